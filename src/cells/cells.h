/* Text cut into rows of cells, for matrices and tables alike. It gives no cell a meaning. */
#pragma once

#include "src/base/error.h"
#include "src/cells/row.h"

#include <stddef.h>

#define ANY_DELIMITER "\t;|&, "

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

/* Whether another delimiter would cut a number out of this word, as out of "Rx1: 0.5". */
bool cell_hides_number(const struct cell *cell);
