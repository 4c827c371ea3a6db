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
};

/* Data starts with a row of at least `least_width` cells. `merit` tells how surely a row's words
 * are headings: 0 if nothing says so, and 2 if they are even beside numbers. Remarks are skipped
 * lines. */
struct body body_find(struct cells *cells, int least_width, int (*merit)(const struct row *),
                      struct reading *reading);
