#include "src/matrix/sheet.h"

#include "src/base/memory.h"

#include <math.h>
#include <stdlib.h>

#define WORDS_INDEX "id|idx|index|n|no|nr|r|k|rx|tx|row|ant|antenna|unnamed0"
#define LABEL_OR_ENTRY                                                                             \
    "may be a label or an entry; write an entry as 1.0, and take labels or sizes away or head "    \
    "the columns Tx1, Tx2... or rx, tx, h"

/* A run of 0, 1, 2, 3 is no coincidence. */
enum { LONG_RUN = 4 };

/* Whether the cells from here, across or down each slice, are 0, 1, 2... or 1, 2, 3... */
static bool counts(const struct entry_grid *sheet, int from, int column, bool down)
{
    const struct row *row = &sheet->rows[from];
    int start = cell_at(row, column)->value == 1;
    for (int due = start; row < sheet->rows + sheet->count && (down || column < row->count);
         row += down) {
        const struct cell *cell = cell_at(row, down ? column : column++);
        if (!down && cell->kind == CELL_WORD)
            break;
        due = down && row->starts_slice ? start : due;
        if (cell->kind != CELL_BARE || cell->value != due++)
            return false;
    }
    return true;
}

/* Judges so many counting numbers by how the entries from this row and column on are written. If
 * they are taken for entries, the user is told. Programs that print a matrix do not number it. */
static bool are_labels(const struct entry_grid *sheet, const struct cell *first, int run, int row,
                       int column)
{
    struct matrix_input *input = sheet->input;
    const struct row *rows = sheet->rows + row;
    int count = sheet->count - row;
    int total = rows_count(rows, count, column, CELL_NUMBER);
    int bare = total - rows_count(rows, count, column, HAS_IMAGINARY | HAS_FRACTION);
    bool has_fractions = rows_count(rows, count, column, HAS_FRACTION);
    if (input->notes.is_code || input->notes.last_column || input->stated[0])
        return false;
    if (run >= LONG_RUN && bare == 0 && has_fractions &&
        2 * rows_count(rows, count, column, HAS_IMAGINARY) > total)
        return true;
    if (run >= LONG_RUN ? bare < total : run > 1 && 2 * bare < total && has_fractions)
        refuse_cell(input, first, LABEL_OR_ENTRY);
    reading_say(input->reading, "%s %d holds entries, not labels", row ? "line" : "column",
                row ? first->line : first->column);
    return false;
}

/* ",0,1,2" and "rx,1,2,3" have a corner unlike the cell below it; pandas prints none. Some programs
 * put "rows columns" on the first line, which only two columns can hide. */
static bool top_is_header(const struct entry_grid *sheet)
{
    const struct row *top = sheet->rows;
    int corner = 0;
    while (corner < top->count - 1 && !(top->cells[corner].kind & CELL_NUMBER))
        corner++;
    const struct cell *last = cell_at(top, corner - 1);
    bool sizes = top->count == 2 && sheet->count > 2 && strcmp(top->cells[1].text, "2") == 0 &&
                 strcmp(top->cells->text, phrase_of("%d", sheet->count - 1).text) == 0;
    if (sheet->count < 2 || sheet->input->notes.is_code || last->kind == CELL_BROKEN ||
        entries_are_headed(&sheet->header) || !(sizes || counts(sheet, 0, corner, false)))
        return false;
    if (strcmp(last->text, "#") == 0 || (last->kind == CELL_WORD && corner + 1 == top->count))
        return *last->text == '#' || words_only(last->text, WORDS_INDEX "|y|h|col|column");
    const char *below = cell_at(top + 1, corner - 1)->text;
    bool is_word = strlen(last->text) > 1 && !strpbrk(last->text, DIGITS);
    bool names_labels = strpbrk(below, DIGITS) || (is_word && words_only(last->text, WORDS_INDEX));
    bool is_label = strcmp(last->text, below) == 0 || words_are_siblings(last->text, below);
    bool is_marked = corner == 0 ? top[1].count > top->count && counts(sheet, 1, 0, true)
                                 : last->kind != cell_at(top + 1, corner - 1)->kind ||
                                       (names_labels && !is_label);
    return is_marked ||
           ((!*last->text || is_word) &&
            are_labels(sheet, &top->cells[corner], row_count(top, CELL_NUMBER), 1, corner));
}

/* A column before the entries may merely number the rows, as in "Rx 1" among blanks. Two columns of
 * whole numbers may be indices whose headings mean nothing here. */
static bool numbers_rows(const struct entry_grid *sheet, int c)
{
    const struct column *column = &sheet->columns[c];
    const struct cell *top = cell_at(sheet->rows, c);
    const char *before = cell_at(sheet->rows, c - 1)->text;
    bool is_run = counts(sheet, 0, c, true);
    bool is_headed = sheet->header.count && column->kinds < CELL_EMPTY &&
                     !(column->kinds & HAS_IMAGINARY) &&
                     !*words_besides(column->heading->text, WORDS_INDEX).text;
    bool is_named = top->is_close && words_only(before, WORDS_INDEX) && strlen(before) > 1;
    bool is_beside_y = sheet->input->request.kind == MATRIX_VECTOR && sheet->width == c + 2 &&
                       sheet->count > 1 && column[1].kinds & HAS_IMAGINARY;
    bool are_indices = sheet->count >= LONG_RUN && is_one_of(*top->text, "01") &&
                       c + 2 < sheet->width && (column->kinds | column[1].kinds) == CELL_BARE;
    if (is_headed && !is_run)
        refuse_cell(sheet->input, top, LABEL_OR_ENTRY);
    return is_run ? is_headed || is_named || is_beside_y ||
                        are_labels(sheet, top, sheet->count, 0, c + 1)
                  : are_indices && are_labels(sheet, top, 2, 0, c + 2);
}

int index_in(const char *name)
{
    return (int)(strtoul(name + strcspn(name, DIGITS), NULL, 10) % MOST_INDEX);
}

unsigned read_address(const char *name, const char *first, int at[2])
{
    const char *digits = name + strcspn(name, DIGITS);
    size_t length = strspn(digits, DIGITS);
    const char *second = strpbrk(digits + length, DIGITS);
    bool rx = words_in(name, "rx|receive|receiver*");
    bool tx = words_in(name, "tx|transmit|transmitter*");
    bool tx_leads = tx && (!rx || (*name | 0x20) == 't');
    bool is_gain = words_in(name, "h|g|s|csi|hr|hi|hre|him|reh|imh");
    bool packed = length == 2 && is_gain && prefix_length(first + strcspn(first, DIGITS), "11|00");
    bool has_both = packed || (second && (is_gain || (rx && tx)));
    if (*digits && (has_both || rx || tx))
        at[tx_leads] = packed ? *digits - '0' : index_in(digits);
    if (has_both)
        at[!tx_leads] = index_in(packed ? digits + 1 : second);
    return has_both ? BOTH : tx_leads ? TX : rx ? RX : 0;
}

/* Whether any of these headings is one of a series such as Tx1, Tx2, alone or in pairs. */
static bool has_series(const struct row *header, int from, int to)
{
    for (int i = from; i < to; i++)
        for (int k = i - 2; k <= i + 2; k++)
            if (words_are_siblings(cell_at(header, i)->text, cell_at(header, k)->text) &&
                !words_same(cell_at(header, i)->text, cell_at(header, k)->text))
                return true;
    return false;
}

/* A comment must read as headings to its end. */
int entries_are_headed(const struct row *row)
{
    int last = row->count - 1;
    if (last < 1 || row_count(row, CELL_NUMBER) ||
        (row->is_comment && (*row->cells[1].text < 'A' ||
                             !(has_series(row, last, last + 1) ||
                               words_in(row->cells[last].text, WORDS_IMAGINARY "|i|q|h|value")))))
        return 0;
    bool is_known = has_series(row, 0, row->count) ||
                    (row_has(row, WORDS_REAL "|r|i", words_in) &&
                     row_has(row, WORDS_IMAGINARY "|i|q", words_in) &&
                     row_has(row, WORDS_REAL "|" WORDS_IMAGINARY "|r|i|j|q", words_in) > 1) ||
                    (last > 1 && row_has(row, "rx", words_only) && row_has(row, "tx", words_only));
    return is_known ? HEADINGS_SURE : 0;
}

/* A part's word may have taken the matrix's letter with it, as imagh does. */
static bool are_same_stem(const char *real, const char *imaginary)
{
    return strcmp(real + strspn(real, "hy"), imaginary + strspn(imaginary, "hy")) == 0;
}

/* Pairs headings that differ only in their words for the two parts. Single letters count only if
 * some of them pair up. */
static void pair_parts(struct entry_grid *sheet, const char *real, const char *imaginary,
                       bool is_sure)
{
    struct column *end = sheet->columns + sheet->width;
    for (struct column *im = sheet->columns; im < end; im++) {
        struct phrase rest = words_besides(im->heading->text, imaginary);
        bool is_imaginary = words_in(im->heading->text, imaginary);
        for (struct column *re = sheet->columns; is_imaginary && !im->role && re < end; re++) {
            if (re->role || !(words_in(re->heading->text, real) || (is_sure && *rest.text)) ||
                !are_same_stem(words_besides(re->heading->text, real).text, rest.text))
                continue;
            re->imaginary = (int)(im - re);
            re->role = ROLE_ENTRY;
            im->role = ROLE_IMAGINARY;
            sheet->has_parts = true;
        }
    }
    for (struct column *lone = sheet->columns; (is_sure || sheet->has_parts) && lone < end; lone++)
        if (!lone->role && (words_in(lone->heading->text, imaginary) ||
                            (sheet->has_parts && words_in(lone->heading->text, real))))
            refuse_cell(sheet->input, lone->heading, HALVES);
}

/* A column that counts 1, 2, 3 is no set of channels with one row each, unless the user says so.
 * RxA and RxB side by side head entries. */
static unsigned axes_of(const struct entry_grid *sheet, int c)
{
    const struct column *column = &sheet->columns[c];
    const char *heading = column->heading->text;
    const char *top = cell_at(sheet->rows, c)->text;
    bool is_words = column->kinds == CELL_WORD;
    bool may_label = *heading || !(cell_at(sheet->rows, c - 1)->kind & CELL_NUMBER ||
                                   cell_hides_number(cell_at(sheet->rows, c)));
    unsigned named = is_words && may_label ? read_address(top, top, (int[2]){0}) : 0;
    if (named || strpbrk(heading, DIGITS) || column->kinds & HAS_IMAGINARY)
        return named;
    if (words_in(heading, WORDS_CHANNEL) &&
        (sheet->input->request.rows == 1 || !counts(sheet, 0, c, true)))
        return c + 1 < sheet->width && entries_are_headed(&sheet->header) ? CHANNEL : 0;
    if (column->kinds != CELL_BARE && !is_words)
        return 0;
    if (words_only(heading, sheet->row_axes & RX ? "col|column|j|t|nt" : "col|column|j"))
        return TX;
    unsigned axes = read_address(heading, heading, (int[2]){0});
    const char *beside = column[c > 0 ? -1 : 1].heading->text;
    bool is_series = !is_words && axes == read_address(beside, beside, (int[2]){0});
    return words_only(heading, "row|i|r|nr") ? RX : is_series ? 0 : axes;
}

/* Where some headings are known to be those of entries, the others are not. pandas calls the second
 * of two columns H and H.1. Words with no heading are a spoilt entry if they hide a number, as
 * "Rx1: 0.5" does; or if they follow one and are short, or have numbers after them. */
static bool could_be_entry(const struct entry_grid *sheet, int c, bool in_series, bool follows)
{
    const struct column *column = &sheet->columns[c];
    const char *heading = column->heading->text;
    int place = c - (sheet->width - sheet->header.count);
    if (column->kinds & HAS_IMAGINARY || has_series(&sheet->header, place, place + 1))
        return true;
    if ((sheet->row_axes & BOTH) == BOTH && *heading)
        return sheet->width <= 3 || words_only(heading, "h|value|val|gain|entry|coefficient|csi") ||
               (!follows && c + 1 == sheet->width && words_in(heading, WORDS_PHASE));
    if ((*heading || !follows) && in_series)
        return *heading && column->kinds & CELL_NUMBER &&
               words_are_siblings(phrase_of("%s.0", heading).text,
                                  cell_at(&sheet->header, place + 1)->text);
    const struct cell *top = cell_at(sheet->rows, c);
    bool is_spoilt = follows ? strlen(top->text) < 3 || rows_count(sheet->rows, 1, c, CELL_NUMBER)
                             : cell_hides_number(top);
    return column->kinds & CELL_NUMBER ||
           (column->kinds & CELL_BROKEN && !(*heading && column->kinds & CELL_WORD)) ||
           (is_spoilt && !*heading) || sheet->input->notes.is_code;
}

/* Real entries under two series of headings, as in amp1, ph1, amp2, ph2, are halves too. */
static void read_heading(struct entry_grid *sheet, struct column *column, const char *first)
{
    const char *heading = column->heading->text;
    const char *number = strpbrk(first, DIGITS);
    bool is_twin = number && strcmp(heading + strcspn(heading, DIGITS), number) == 0 &&
                   !words_are_siblings(first, heading);
    unsigned axes = read_address(heading, first, column->at);
    sheet->column_axes |= axes;
    if (!axes && words_are_siblings(first, heading) && index_in(heading) < sheet->last_index)
        refuse_cell(sheet->input, column->heading,
                    "is out of order; put the columns in rising order, or head them Tx1, Tx2...");
    sheet->last_index = index_in(heading);
    if (!sheet->has_parts && !(column->kinds & HAS_IMAGINARY) &&
        (is_twin || words_in(heading, WORDS_PHASE "|db")))
        refuse_cell(sheet->input, column->heading, HALVES);
}

/* The corner above the labels may describe the entries. */
static void find_labels(struct entry_grid *sheet)
{
    for (int c = 0; c < sheet->width && sheet->width > 1 && !sheet->input->notes.is_code; c++) {
        struct column *column = &sheet->columns[c];
        sheet->row_axes |= column->axes = column->role ? 0 : axes_of(sheet, c) & ~sheet->row_axes;
        column->role = column->axes ? ROLE_LABEL : column->role;
        if (column->axes && words_in(column->heading->text, "db"))
            refuse_cell(sheet->input, column->heading, HAS_A_UNIT);
    }
}

static void find_entries(struct entry_grid *sheet)
{
    struct matrix_input *input = sheet->input;
    bool in_series = has_series(&sheet->header, 0, sheet->header.count);
    const char *first = NULL;
    for (int c = 0; c < sheet->width; c++) {
        struct column *column = &sheet->columns[c];
        const char *heading = column->heading->text;
        if (!column->role && !sheet->has_parts && could_be_entry(sheet, c, in_series, first) &&
            (first || in_series || c + 1 == sheet->width || !numbers_rows(sheet, c)))
            column->role = ROLE_ENTRY;
        if (column->role == ROLE_ENTRY)
            read_heading(sheet, column, first = first ? first : heading);
        if (!column->role && (*heading || column->kinds != CELL_EMPTY))
            reading_add_unused(input->reading,
                               *heading ? heading : phrase_of("column %d", c + 1).text);
    }
    if (!first)
        refuse_cell(input, sheet->rows->cells,
                    "starts a row with no entries; write each as 0.5-1.2i, under h or Tx1, Tx2...");
}

void sheet_find_roles(struct entry_grid *sheet)
{
    static const char *const parts[][2] = {
        {WORDS_REAL, WORDS_IMAGINARY}, {"r|hr|yr", "i|hi|yi"}, {"i|hi|yi", "q|hq|yq"}};
    for (int i = 0; i < COUNT_OF(parts) && !sheet->has_parts; i++)
        pair_parts(sheet, parts[i][0], parts[i][1], i == 0);
    find_labels(sheet);
    find_entries(sheet);
}

/* numpy.savetxt writes even an index as 1.000e+00. */
static unsigned kinds_under(const struct entry_grid *sheet, const char *heading, int c)
{
    bool is_index = words_only(heading, "rx|tx|row|col|column|i|j");
    unsigned kinds = 0;
    for (int r = 0; r < sheet->count; r++) {
        const struct cell *cell = cell_at(&sheet->rows[r], c);
        bool is_whole = is_index && cell->value == round(cabs(cell->value));
        kinds |= is_whole ? cell->kind & ~(HAS_FRACTION | HAS_COMMA) : cell->kind;
    }
    return kinds;
}

/* The width is that of most rows, so that the blame falls on the odd one even if it is first.
 * pandas and R put no heading above the rows' labels. */
void sheet_survey(struct entry_grid *sheet)
{
    if (top_is_header(sheet)) {
        sheet->header = *sheet->rows++;
        sheet->count--;
    }
    const struct row *rows = sheet->rows;
    int width = sheet->count > 2 && rows[1].count == rows[2].count ? rows[1].count : rows->count;
    int corner = width - sheet->header.count;
    bool has_labels =
        cell_at(rows, corner - 1)->kind == CELL_WORD || counts(sheet, 0, corner - 1, true);
    if (corner < 0 ||
        (sheet->header.count && !(has_labels && cell_at(rows, width - 1)->kind & CELL_NUMBER)))
        corner = 0;
    sheet->width = sheet->header.count + corner;
    if (sheet->header.count && sheet->input->count == 0)
        reading_say(sheet->input->reading, "line %d heads the columns", sheet->header.cells->line);
    sheet->columns = allocate(sheet->width, sizeof *sheet->columns);
    for (int c = 0; c < sheet->width; c++) {
        const struct cell *heading = cell_at(&sheet->header, c - corner);
        sheet->columns[c] = (struct column){heading, .at = {-1, -1}};
        sheet->columns[c].kinds = kinds_under(sheet, heading->text, c);
    }
}
