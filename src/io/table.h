/* A table with headings: CSV as we write it or as a spreadsheet saves it again, and the aligned,
 * ruled or boxed tables that programs print. Readers go by column name. */
#pragma once

#include "src/base/phrase.h"
#include "src/cells/body.h"

#include <stdint.h>

enum { TABLE_MAX_BYTES = 16 << 20, TABLE_MAX_COLUMNS = 1000 };

/* Each text is "" if the table has none. Borders and margins are no columns. */
struct table_column {
    const char *heading;
    const char *unit;   /* what stands under the heading */
    const char *group;  /* and above it */
    struct phrase name; /* for people: its group and heading, or "column 3" */
    int place;          /* among the cells */
};

struct table {
    char *name;
    int row_count; /* may be 0 */
    int column_count;
    struct table_column *columns;
    bool has_header;
    bool is_transposed;
    struct reading skipped; /* it has no buffers, so a copy is free to grow */

    struct cells cells;
    struct body body;
    char decimal_mark; /* 0 if the cells do not settle it */
};

/* `name` stands for the text in messages. Unasked, headings are only seen to run down the first
 * column if the first row is of levels. */
struct table *table_parse(const char *name, const char *text, bool transposed, struct error *error);
struct table *table_read(const char *path, struct error *error);
void table_destroy(struct table *table);

/* The column of this name, whatever its case, blanks and punctuation, or -1. */
int table_column(const struct table *table, const char *name);

/* The row of cells in which a row starts, which knows its title; and its line, from 1. */
const struct row *table_row(const struct table *table, int row);
int table_line(const struct table *table, int row);

/* A cell, trimmed and unquoted; "" for column -1. */
const char *table_cell(const struct table *table, int row, int column);

/* Refuses with the file, line, value and column, and then the reason. */
bool table_refuse(const struct table *table, int row, int column, const char *reason,
                  struct error *error);

bool table_real(const struct table *table, int row, int column, double *value, struct error *error);
bool table_count(const struct table *table, int row, int column, uint64_t *value,
                 struct error *error);

/* Adds one cell for writing, quoted if need be and so that no spreadsheet takes it as a formula. */
void table_add_cell(struct buffer *out, const char *text);
