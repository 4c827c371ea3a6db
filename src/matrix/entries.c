#include "src/matrix/entries.h"

#include "src/link/constellation.h"
#include "src/matrix/sheet.h"

#include <math.h>
#include <stdlib.h>

static const char *fault_of(const struct entry_grid *sheet, const struct cell *cell)
{
    const char *text = cell->text;
    if (sheet->has_parts && cell->kind & HAS_IMAGINARY)
        return "is complex, but its heading says that it is one part";
    if (cell->kind & HAS_UNIT)
        return HAS_A_UNIT;
    if (cell->kind & CELL_NUMBER)
        return cabs(cell->value * sheet->input->notes.scale) <= MATRIX_MAX_ENTRY
                   ? NULL
                   : "is larger than the limit of 1e30; scale H and y down";
    if (!*text)
        return "is empty; write 0 if that is meant";
    if (words_in(text, "nan|na|nani|nanj|inf|infi") || *text == '#')
        return "is not a finite number; every entry needs a value";
    if (strstr(text, "...") || prefix_length(text, "…|⋮|⋯"))
        return "stands for entries left out; save them all, as with numpy.save";
    if (strchr(text, '/') || words_in(text, "sqrt|exp|pi|cos|sin"))
        return "is not worked out here; write it in decimals, such as 0.5-1.2i";
    return strpbrk(text, ",; ") && cell->kind == CELL_BROKEN
               ? MIXED_MARKS
               : "is not a number; write one such as 0.5-1.2i, and start a remark with #";
}

static void check_headings(const struct entry_grid *sheet)
{
    for (int c = 0; c < sheet->header.count; c++) {
        const struct cell *heading = &sheet->header.cells[c];
        if (heading->kind == CELL_BROKEN && !entries_are_headed(&sheet->header))
            refuse_cell(sheet->input, heading, fault_of(sheet, heading));
    }
}

/* Past the last column that is used, a row may be short or, with a remark among blanks, long. */
static void check_row(const struct entry_grid *sheet, const struct row *row)
{
    int needed = sheet->width;
    while (!sheet->columns[needed - 1].role)
        needed--;
    for (int c = 0; c < needed && c < row->count; c++)
        if (sheet->columns[c].role >= ROLE_ENTRY && fault_of(sheet, &row->cells[c]))
            refuse_cell(sheet->input, &row->cells[c], fault_of(sheet, &row->cells[c]));
    bool is_long = row->count > sheet->width &&
                   (needed == sheet->width || row->cells[needed].kind & CELL_NUMBER);
    if (row->count < needed || is_long)
        refuse_cell(sheet->input, &row->cells[is_long ? sheet->width : row->count - 1],
                    phrase_of("is in a row of %d where %s %d; every row needs the same number",
                              row->count, sheet->header.count ? "the heading has" : "others have",
                              sheet->width)
                        .text);
}

/* Rows are counted afresh in each channel, which is known by a hash of its label. */
static void read_labels(const struct entry_grid *sheet, const struct row *row, int at[3])
{
    bool turned = sheet->input->is_turned;
    unsigned channel = (unsigned)(sheet->input->slice += row->starts_slice && row > sheet->rows);
    for (int c = 0; c < sheet->width; c++)
        for (const char *label = cell_at(row, c)->text; sheet->columns[c].axes == CHANNEL && *label;
             label++)
            channel = channel * 1000003 + (unsigned char)*label;
    at[turned] = at[AXIS_CHANNEL] == (int)channel ? at[turned] + 1 : 0;
    at[AXIS_CHANNEL] = (int)channel;
    for (int c = 0; c < sheet->width; c++) {
        unsigned axes = sheet->columns[c].axes;
        const struct cell *label = cell_at(row, c);
        if ((axes == RX || axes == TX) && strpbrk(label->text, DIGITS))
            at[axes == TX] = label->kind & HAS_FRACTION ? (int)fmin(cabs(label->value), MOST_INDEX)
                                                        : index_in(label->text);
        if (axes == BOTH)
            read_address(label->text, cell_at(sheet->rows, c)->text, at);
    }
}

static void add_row(const struct entry_grid *sheet, const struct row *row, const int labels[3])
{
    struct matrix_input *input = sheet->input;
    const struct slice_notes *notes = &input->notes;
    int position = notes->first_column;
    for (int c = 0; c < sheet->width && !input->is_refused; c++) {
        const struct column *column = &sheet->columns[c];
        if (column->role != ROLE_ENTRY)
            continue;
        const struct cell *cell = &row->cells[c];
        double complex value = cell->value;
        if (column->imaginary)
            value = complex_of(creal(value), creal(cell[column->imaginary].value));
        value = notes->scale * (notes->conjugated ? conj(value) : value);
        struct entry entry = {value, {0, 0, labels[AXIS_CHANNEL]}, cell->line, c + 1};
        for (int axis = AXIS_RX; axis <= AXIS_TX; axis++) {
            int own =
                axis == input->is_turned || sheet->row_axes >> axis & 1 ? labels[axis] : position;
            entry.at[axis ^ notes->transposed] = column->at[axis] >= 0 ? column->at[axis] : own;
        }
        position++;
        input_add(input, entry);
    }
    if (notes->last_column && position != notes->last_column)
        refuse_cell(input, row->cells, "starts a row that does not end where its heading says");
}

void entries_read(struct matrix_input *input, const struct body *body)
{
    struct entry_grid sheet = {input, body->header, body->rows, body->count};
    sheet_survey(&sheet);
    check_headings(&sheet);
    sheet_find_roles(&sheet);
    unsigned rows = sheet.row_axes & BOTH;
    input->is_turned |= (rows == TX || sheet.column_axes == RX) && rows != sheet.column_axes;
    if (sheet.has_parts)
        reading_say(input->reading, "pairs of columns are real and imaginary parts");
    if (rows == BOTH || sheet.column_axes == BOTH)
        reading_say(input->reading, "one %s a line", rows == BOTH ? "entry" : "channel");
    else if (input->is_turned && input->request.kind == MATRIX_ANY)
        reading_say(input->reading, "its labels say that the rows are transmit antennas");
    for (int r = 0, at[3] = {0, 0, -1}; !input->is_refused && r < sheet.count; r++) {
        read_labels(&sheet, &sheet.rows[r], at);
        check_row(&sheet, &sheet.rows[r]);
        add_row(&sheet, &sheet.rows[r], at);
    }
    free(sheet.columns);
}
