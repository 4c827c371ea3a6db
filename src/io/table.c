#include "src/io/table.h"

#include "src/base/memory.h"
#include "src/base/text.h"
#include "src/cells/words.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* NAN unless all of the cell is one finite real number. */
static double real_in(const char *cell, unsigned mark)
{
    struct numeral number = numeral_scan(cell, AS_MEASURE | mark);
    bool is_real = (number.form & HAS_PARTS) == HAS_REAL && !*number.end;
    return is_real && isfinite(creal(number.value)) ? creal(number.value) : NAN;
}

/* Row -1 is that of a transposed table's headings. */
static const struct cell *cell_of(const struct table *table, int row, int place)
{
    return table->is_transposed && place >= 0
               ? cell_at(&table->body.rows[place], row + table->has_header)
               : cell_at(table_row(table, row), place);
}

/* "# BER curve" and "# high SNR" are titles, and "# time ber" is a header. */
static int names_curves(const struct row *row)
{
    int levels = row_has(row, WORDS_LEVEL, words_in);
    int rates = row_has(row, "ber*|biterror*|pb|pe", words_in);
    if ((levels && (rates || row_count(row, CELL_NUMBER))) || row_has(row, "x|y", words_only) > 1)
        return HEADINGS_SURE;
    if (row->count == 2)
        return words_in(row->cells->text, WORDS_LEVEL) || words_only(row->cells[1].text, "ber");
    return levels || (rates && (row->count == 1 || row->is_comment));
}

/* A first row of levels runs along the top if names stand below its first cell. With numbers there,
 * as under "SNR,2,4,8", it is the header. */
static void find_direction(struct table *table)
{
    struct body *body = &table->body;
    const struct cell *top = body->count > 1 ? body->rows[0].cells : NULL;
    const struct cell *next = top ? body->rows[1].cells : NULL;
    if (!top || table->is_transposed || words_same(top->text, next->text))
        return;
    bool names_level = words_only(top->text, WORDS_LEVEL "|db|in");
    table->is_transposed =
        next->kind == CELL_WORD && body->rows[1].count > 2 &&
        (names_level || (!body->header.count && strstr(cell_at(body->rows, 1)->text, "dB")));
    if ((names_level || words_in(top->text, WORDS_LEVEL)) && next->kind & CELL_NUMBER) {
        if (body->header.count)
            reading_skip_line(&table->skipped, body->header.cells->line);
        body->header = body->rows[0];
        memmove(body->rows, body->rows + 1, --body->count * sizeof *body->rows);
    }
}

/* Among blanks, a row that is short must show that its last cells are the ones left out: by its
 * alignment with a full row or the header, or because a full row has remarks there. */
static bool ends_early(const struct row *row, const struct row *full)
{
    bool has_data = row_count(full, CELL_NUMBER);
    for (int c = 0; has_data && c < row->count; c++)
        if (cell_at(row, c)->kind & CELL_NUMBER && cell_at(full, c)->kind == CELL_WORD)
            return false;
    return full->count > row->count &&
           ((has_data && !rows_count(full, 1, row->count, CELL_NUMBER | CELL_BROKEN)) ||
            2 * cell_at(row, row->count - 1)->indent <
                cell_at(full, row->count - 1)->indent + cell_at(full, row->count)->indent);
}

/* Sionna prints rows that it then overwrites, and a spreadsheet may end in totals. */
static bool check_rows(struct table *table, int width, struct error *error)
{
    struct body *body = &table->body;
    bool blanks = table->cells.delimiter == ' ';
    const struct row *first = body->rows;
    struct row full = body->header;
    for (int i = body->count - 1; i >= 0; i--)
        full = first[i].count >= width ? first[i] : full;
    for (struct row *row = body->rows; row < first + body->count; row++) {
        if (blanks && row->count > width)
            row_join_phrases(row, CELL_WORD);
        const struct cell *last = &row->cells[row->count - 1];
        if (row->count > width || (row->count < width && blanks && !ends_early(row, &full)))
            return reject(error, "%d: this row has %d cells where the %s has %d; %s", last->line,
                          row->count, table->has_header ? "header" : "first", width,
                          row->count < width
                              ? "write NaN in an empty cell, or separate the cells with commas"
                              : "start a remark with #; and if commas are decimal marks, separate "
                                "the cells with semicolons");
        if (!row_count(row, CELL_NUMBER) && row->cells->kind == CELL_WORD &&
            words_same(row->cells->text, cell_at(&body->header, 0)->text))
            return reject(error, "%d: a second table starts here; put each in its own file",
                          last->line);
        bool is_total = row > first && row + 1 == first + body->count &&
                        words_only(row->cells->text, "total|sum|mean|average") &&
                        !words_same(row->cells->text, row[-1].cells->text);
        if (is_total || prefix_length(last->text, "iter: "))
            reading_skip_line(&table->skipped, last->line);
        else
            body->rows[table->row_count++] = *row;
    }
    body->count = table->row_count;
    return true;
}

/* Headings that repeat may be told apart by a second line, as in "BER" above "(ZF)". */
static struct phrase name_of(const struct table_column *column, int index, bool repeats)
{
    const char *parts[] = {column->group, column->heading, repeats ? column->unit : ""};
    struct phrase name = {""};
    for (int i = 0; i < COUNT_OF(parts); i++)
        name = phrase_of("%s%s%s", name.text, *name.text && *parts[i] ? " " : "",
                         text_excerpt(parts[i], strlen(parts[i])).text);
    return *column->heading ? name : phrase_of("column %d", index + 1);
}

/* A group's name holds until the next; with no heading below it, it is the heading. */
static void find_columns(struct table *table, int width)
{
    const struct body *body = &table->body;
    int corner = body->corner;
    const char *group = "";
    table->columns = allocate(width, sizeof *table->columns);
    for (int place = 0; place < width; place++) {
        const char *above = cell_at(&body->above, place - corner)->text;
        const char *heading = table->is_transposed ? cell_of(table, -1, place)->text
                                                   : cell_at(&body->header, place - corner)->text;
        heading = place < corner ? cell_at(&body->units, place)->text : heading;
        group = *above ? above : group;
        struct table_column column = {*heading ? heading : above,
                                      cell_at(&body->units, place - corner)->text,
                                      *heading ? group : "", .place = place};
        column.name =
            name_of(&column, table->column_count, row_has(&body->header, heading, words_same) > 1);
        bool filled = *heading;
        for (int row = 0; !filled && row < table->row_count; row++)
            filled = *cell_of(table, row, place)->text;
        if (filled)
            table->columns[table->column_count++] = column;
    }
}

/* 0,5 and 1.000.000 can be read in one way only, and so say how to read 1,000 and 1.000. */
static char find_decimal_mark(const struct table *table)
{
    bool point = false;
    bool comma = false;
    for (int i = 0; i < table->row_count * table->column_count; i++) {
        const char *cell = table_cell(table, i / table->column_count, i % table->column_count);
        point |= !isnan(real_in(cell, 0)) && isnan(real_in(cell, DECIMAL_COMMA));
        comma |= isnan(real_in(cell, 0)) && !isnan(real_in(cell, DECIMAL_COMMA));
    }
    if (point != comma)
        return point ? '.' : ',';
    return table->cells.delimiter == ',' && !comma ? '.' : '\0';
}

static bool read_cells(struct table *table, struct error *error)
{
    struct body *body = &table->body;
    *body = body_find(&table->cells, 2, names_curves, &table->skipped);
    if (!body->header.count && !body->count)
        return reject(error, "1: the file is empty or no table; it needs a header and numbers");
    find_direction(table);
    int width = body->header.count ? body->header.count + body->corner : body->rows->count;
    table->has_header = body->header.count;
    table->is_transposed &= body->count > 0;
    if (table->is_transposed) {
        if (table->has_header)
            reading_skip_line(&table->skipped, body->header.cells->line);
        body->above.count = body->units.count = body->corner = 0;
        table->has_header = !(body->rows->cells->kind & CELL_NUMBER);
        for (width = 0; width < body->count; width++) {
            if (table->cells.delimiter == ' ')
                row_join_phrases(&body->rows[width], CELL_WORD);
            if (body->rows[width].count - table->has_header > table->row_count)
                table->row_count = body->rows[width].count - table->has_header;
        }
    }
    if (width > TABLE_MAX_COLUMNS)
        return reject(error, "1: %d columns are more than the limit of %d", width,
                      TABLE_MAX_COLUMNS);
    if (!table->is_transposed && !check_rows(table, width, error))
        return false;
    find_columns(table, width);
    table->decimal_mark = find_decimal_mark(table);
    return true;
}

struct table *table_parse(const char *name, const char *text, bool transposed, struct error *error)
{
    struct table *table = allocate(1, sizeof *table);
    *table = (struct table){copy_string(name), .is_transposed = transposed};
    if (cells_split(&table->cells, text, ANY_DELIMITER, 1, error) && read_cells(table, error))
        return table;
    error_prefix(error, "%s:", name);
    table_destroy(table);
    return NULL;
}

struct table *table_read(const char *path, struct error *error)
{
    struct buffer text = {0};
    struct table *table = NULL;
    if (text_read(path, TABLE_MAX_BYTES, &text, error))
        table = table_parse(text_name(path), buffer_text(&text), false, error);
    buffer_free(&text);
    return table;
}

void table_destroy(struct table *table)
{
    if (!table)
        return;
    cells_free(&table->cells);
    free(table->body.rows);
    free(table->columns);
    free(table->name);
    free(table);
}

int table_column(const struct table *table, const char *name)
{
    for (int c = 0; c < table->column_count; c++)
        if (*table->columns[c].heading && words_same(table->columns[c].heading, name))
            return c;
    return -1;
}

const struct row *table_row(const struct table *table, int row)
{
    return &table->body.rows[table->is_transposed ? 0 : row];
}

int table_line(const struct table *table, int row)
{
    return table_row(table, row)->cells->line;
}

/* Less the apostrophe with which table_add_cell keeps text from being a formula. */
const char *table_cell(const struct table *table, int row, int column)
{
    const char *cell = cell_of(table, row, column < 0 ? -1 : table->columns[column].place)->text;
    return cell + (*cell == '\'' && is_one_of(cell[strspn(cell, "'")], "=+-@\t"));
}

bool table_refuse(const struct table *table, int row, int column, const char *reason,
                  struct error *error)
{
    const char *cell = table_cell(table, row, column);
    const struct table_column *own = column < 0 ? NULL : &table->columns[column];
    bool turned = own && table->is_transposed;
    return reject(error, "%s:%d: \"%s\" in column %d%s %s", table->name,
                  table->body.rows[turned ? own->place : row].cells->line,
                  text_excerpt(cell, strlen(cell)).text,
                  1 + (turned ? row + table->has_header : column),
                  own && *own->heading ? phrase_of(" (%s)", own->name.text).text : "", reason);
}

bool table_real(const struct table *table, int row, int column, double *value, struct error *error)
{
    const char *cell = table_cell(table, row, column);
    double point = real_in(cell, 0);
    double comma = strpbrk(cell, ".,") ? real_in(cell, DECIMAL_COMMA) : NAN;
    *value = isnan(point) || (table->decimal_mark == ',' && !isnan(comma)) ? comma : point;
    if (!isnan(point + comma) && !table->decimal_mark && strchr(cell, ','))
        return table_refuse(table, row, column,
                            "may be a fraction or thousands; write it without the comma", error);
    return !isnan(*value) || table_refuse(table, row, column, "is not a finite number", error);
}

/* A double holds too few digits for a seed. */
bool table_count(const struct table *table, int row, int column, uint64_t *value,
                 struct error *error)
{
    const char *cell = table_cell(table, row, column);
    double real;
    return table_real(table, row, column, &real, error) &&
           (number_parse_count(cell[strspn(cell, DIGITS)] ? phrase_of("%.17g", real).text : cell,
                               value) ||
            table_refuse(table, row, column, "is not a whole number from 0 up", error));
}

void table_add_cell(struct buffer *out, const char *text)
{
    double ignored;
    char first = text[strspn(text, "'")];
    bool formula = first && strchr("=+-@\t", first) && !number_parse(text, &ignored);
    bool plain_start = !*text || (*text > ' ' && *text < 0x7F && !strchr("#%/>", *text));
    const char *last = *text ? text + strlen(text) - 1 : "x";
    bool quoted = strpbrk(text, ",;\"\n\t#|&") || !plain_start || *last <= ' ' || *last >= 0x7F;
    buffer_puts(out, quoted ? "\"" : "");
    buffer_puts(out, formula ? "'" : "");
    for (; *text; text++) {
        buffer_puts(out, *text == '"' ? "\"" : "");
        buffer_add(out, text, 1);
    }
    buffer_puts(out, quoted ? "\"" : "");
}
