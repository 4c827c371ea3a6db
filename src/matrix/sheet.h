/* Which columns of a matrix's cells hold entries, their parts or their indices. */
#pragma once

#include "src/matrix/entries.h"

#define HAS_A_UNIT "has a unit; write each entry as a plain number, such as 0.5-1.2i"

enum { MOST_INDEX = 100000 };
enum { RX = 1 << AXIS_RX, TX = 1 << AXIS_TX, BOTH = RX | TX, CHANNEL = 1 << AXIS_CHANNEL };
enum role { ROLE_UNUSED, ROLE_LABEL, ROLE_ENTRY, ROLE_IMAGINARY };

struct column {
    const struct cell *heading;
    unsigned kinds; /* of all its cells */
    enum role role;
    int imaginary; /* how far on an entry's other part is, or 0 */
    unsigned axes; /* a bit for each that a label numbers */
    int at[2];     /* what an entry's heading numbers, or -1 */
};

struct entry_grid {
    struct matrix_input *input;
    struct row header;
    const struct row *rows;
    int count;
    struct column *columns;
    int width;
    unsigned row_axes; /* that the labels name */
    unsigned column_axes;
    int last_index; /* in the heading of the entry before */
    bool has_parts;
};

/* In this order. The caller frees the columns. */
void sheet_survey(struct entry_grid *sheet);
void sheet_find_roles(struct entry_grid *sheet);

/* The axes that a name such as Rx1, tx2_rx1 or H(1,2) numbers, and its indices; h12 has two if the
 * first of its kind is h11. Of "rx\tx", the first counts. */
unsigned read_address(const char *name, const char *first, int at[2]);
int index_in(const char *name);
