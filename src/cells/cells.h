/* Text cut into rows of cells, for matrices and tables alike. It gives no cell a meaning. */
#pragma once

#include "src/base/error.h"
#include "src/cells/numeral.h"

#include <stddef.h>

#define ANY_DELIMITER "\t;|&, "

/* Bits, so that kinds can be asked for together. A number's are those of its form, and a bare one
 * is written as a label could be: 3, but not 3.0 or 3+0i. A broken cell looks like a number or a
 * formula, or says that a number is missing. It is never a label. */
enum { CELL_BARE = HAS_REAL, CELL_NUMBER = HAS_PARTS };
enum { CELL_EMPTY = 32, CELL_WORD = 64, CELL_BROKEN = 128 };

struct cell {
    double complex value;
    char *text; /* trimmed and unquoted */
    int line;
    int column; /* from 1 */
    int indent; /* in bytes from the start of its line */
    unsigned char kind;
    bool is_close; /* only the delimiter, or among blanks one space, parts it from the last */
    bool is_quoted;
};

/* Never empty. It has no empty cells at its end, nor the margin or border that all rows have. */
struct row {
    struct cell *cells;
    int count;
    bool is_comment;
    bool starts_slice;
    bool follows_gap;  /* a blank line or a remark; this and the title are set by the body */
    const char *title; /* the remark or comment above it, or NULL */
};

struct cells {
    struct row *rows;
    int count;
    char delimiter; /* ' ' for any run of blanks */
    struct cell *all;
    char *texts;
};

/* `line` is the number of the first. Of the delimiters, takes the one that makes the most sense
 * of the text, or else the last. A reader that has rewritten the text keeps its lines' numbers with
 * \v, a line's end that is only a blank; \r, a row's end within a line; and \f, which starts a
 * slice too. A refusal starts with the line's number. Free the cells whatever the outcome. */
bool cells_split(struct cells *cells, const char *text, const char *delimiters, int line,
                 struct error *error);
void cells_free(struct cells *cells);

/* Whether the text says that there is no value: empty, NaN, NA and the like. */
bool cell_is_missing(const char *text);

/* Whether a comment or a prompt starts here. A spreadsheet's #N/A is none. */
bool cell_starts_comment(const char *text);

/* Outside the row, an empty cell. */
const struct cell *cell_at(const struct row *row, int column);

/* Whether some cell passes a test of words.h. */
bool row_has(const struct row *row, const char *words, bool (*test)(const char *, const char *));
bool row_has_twice(const struct row *row, const char *heading);
bool rows_are_same(const struct row *a, const struct row *b);

/* How many cells of so many rows are of these kinds, from this column on. */
int rows_count(const struct row *rows, int count, int column, unsigned kinds);
#define row_count(row, kinds) rows_count(row, 1, 0, kinds)

/* Whether numbers outweigh its words. A title or a header may hold a number or two. */
bool row_is_data(const struct row *row);

/* Makes one cell of the row, and gives its text. */
const char *row_join(struct row *row);

/* Undoes the cut at a single space after a word, as in "bit errors"; or also in "Tx 1". */
void row_join_phrases(struct row *row, bool with_numbers);
