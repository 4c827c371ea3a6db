/* A row of cells, and what readers ask of one. */
#pragma once

#include "src/cells/numeral.h"

#include <stdbool.h>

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
    bool follows_gap;  /* a blank line or a remark */
    const char *title; /* the remark or comment above it, which the body sets; or NULL */
};

/* Outside the row, an empty cell. */
const struct cell *cell_at(const struct row *row, int column);

/* How many cells pass a test of words.h. */
int row_has(const struct row *row, const char *words, bool (*test)(const char *, const char *));
bool rows_are_same(const struct row *a, const struct row *b);

/* How many cells of so many rows are of these kinds, from this column on. */
int rows_count(const struct row *rows, int count, int column, unsigned kinds);
#define row_count(row, kinds) rows_count(row, 1, 0, kinds)

/* Whether numbers outweigh its words. A title or a header may hold a number or two. */
bool row_is_data(const struct row *row);

/* Undoes the cut before one cell; or before all of these kinds that follow a word, as among blanks
 * the "errors" of "bit errors" and the 1 of "Tx 1" do. */
void row_join(struct row *row, int column);
void row_join_phrases(struct row *row, unsigned kinds);
int row_count_phrases(const struct row *row, unsigned kinds);
bool cell_follows_word(const struct cell *cell);
