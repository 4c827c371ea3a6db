/* Which rows of cells are data, which heads them, and which are remarks. */
#pragma once

#include "src/cells/cells.h"
#include "src/cells/reading.h"

/* It points into the cells. A row that is not there has no cells. */
struct body {
    struct row above; /* the header */
    struct row header;
    struct row units;
    struct row *rows; /* the caller frees these */
    int count;
    int corner; /* how many columns of labels come before the first heading */
};

/* How surely a row's words are headings: 0 if nothing says so. Sure ones are even beside numbers.
 */
enum { HEADINGS_LIKELY = 1, HEADINGS_SURE };
typedef int heading_merit(const struct row *row);

/* Data starts with a row of at least `least_width` cells. Remarks are skipped lines. */
struct body body_find(struct cells *cells, int least_width, heading_merit *merit,
                      struct reading *reading);

/* Makes a remark one cell and accounts for it. No remark changes a number, so one that may mean to
 * is quoted. */
void body_pass_over(struct row *remark, struct reading *reading);
