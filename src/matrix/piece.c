#include "src/matrix/piece.h"

#include "src/base/memory.h"
#include "src/matrix/brackets.h"
#include "src/matrix/entries.h"

#include <stdlib.h>

/* Semicolons part the rows of a matrix that is typed on one line, and of no other. No mark parts
 * a block that is headed as one column. */
static bool split(struct matrix_input *input, char *piece, int line, struct cells *cells)
{
    for (char *end = piece; (end = strchr(end, '\n')); end++)
        for (char *at = end - 1; at >= piece && strchr("; ", *at) && at[-(at > piece)] != '='; at--)
            *at = ' ';
    bool is_one_column = input->notes.last_column == input->notes.first_column + 1;
    const char *known = is_one_column ? " " : input->delimiter;
    const char *delimiters = *known ? known : ANY_DELIMITER;
    if (!cells_split(cells, piece, delimiters, line, &input->later))
        return reject(refusal(input), ", line %s", phrase_of("%s", input->later.message).text);
    int rows = 0;
    bool is_broken = false;
    for (const struct row *row = cells->rows; row < cells->rows + cells->count; row++)
        if (row_is_data(row) && rows++ == 0)
            is_broken = row_count(row, CELL_BROKEN) || row_has(row, ";|?;", starts_with);
    if (rows != 1 || !is_broken || !strchr(piece, ';'))
        return true;
    for (char *at = piece; (at = strchr(at, ';'));)
        *at = '\r';
    cells_free(cells);
    *input->delimiter = '\0';
    return split(input, piece, line, cells);
}

/* Code has no titles among its rows, so every row from its bracket on is data. */
static struct body find_code(struct matrix_input *input, const struct cells *cells)
{
    struct body body = {.rows = allocate(cells->count, sizeof *body.rows)};
    for (struct row *row = cells->rows; row < cells->rows + cells->count; row++) {
        if (body.count > 0 || row->starts_slice)
            body.rows[body.count++] = *row;
        else if (row_is_data(row))
            refuse_cell(input, row->cells, "stands outside the brackets; start a remark with #");
        else
            body_pass_over(row, input->reading);
    }
    return body;
}

/* No remark may go on to change the numbers, or speak of both parts if they are real. */
static void check_remarks(struct matrix_input *input, const struct cells *cells,
                          const struct body *body, bool is_real)
{
    static const char *const words[] = {WORDS_REAL, WORDS_IMAGINARY, WORDS_SIZE, WORDS_PHASE};
    bool said[COUNT_OF(words)] = {false};
    for (const struct row *row = cells->rows; row < cells->rows + cells->count; row++) {
        bool is_remark = row->is_comment || !row_count(row, CELL_NUMBER);
        for (int i = 0; is_real && is_remark && i < COUNT_OF(words); i++)
            said[i] |= row_has(row, words[i], words_in) > 0;
        if ((said[0] && said[1]) || (said[2] && said[3]))
            refuse_cell(input, row->cells, HALVES);
        if (!row->is_comment && row->cells > body->rows->cells && strchr(row->cells->text, '='))
            refuse_cell(input, row->cells, "is not a number; start a remark with #");
    }
}

/* As the 1 of "Rx 1". */
static bool is_index(const struct cell *cell)
{
    return cell->kind == CELL_BARE && cell_follows_word(cell) &&
           !strpbrk(cell[-1].text, DIGITS ":=");
}

static bool is_loose(const struct row *row, int i)
{
    return i < row->count && !is_index(&row->cells[i - 1]) &&
           (row->cells[i - 1].kind & HAS_PARTS) == HAS_REAL &&
           (row->cells[i].kind & HAS_PARTS) == HAS_IMAGINARY &&
           is_one_of(*row->cells[i].text, "+-");
}

static void join_row(struct row *row)
{
    int kept = 0;
    for (int i = 0; i < row->count; i++) {
        struct cell cell = row->cells[i];
        if (is_loose(row, i + 1)) {
            cell.value += row->cells[++i].value;
            cell.kind |= row->cells[i].kind;
        }
        row->cells[kept++] = cell;
    }
    row->count = kept;
}

/* "1 -2i" is one entry to NumPy and two to MATLAB. It is joined where only that makes a matrix or
 * the style shows it, and refused where both readings hold. */
static void join_loose(struct matrix_input *input, struct body *body)
{
    const struct cell *first = NULL;
    bool lone = false; /* some entry has one part however it is read */
    bool plus = false;
    bool numpy = input->notes.is_code;
    bool fits_apart = input->request.kind == MATRIX_ANY || body->count == 1;
    bool fits_joined = true;
    int width = 0;
    for (const struct row *row = body->rows; row < body->rows + body->count; row++) {
        int joined = 0;
        for (int i = 0; i < row->count; i++, joined++) {
            const struct cell *cell = &row->cells[i];
            if (!is_loose(row, i + 1)) {
                lone |= cell->kind & HAS_PARTS && ~cell->kind & HAS_PARTS && !is_index(cell);
                continue;
            }
            first = first ? first : cell + 1;
            plus |= *row->cells[++i].text == '+';
            numpy &= cell->kind & HAS_FRACTION && strchr(cell[1].text, 'j');
        }
        fits_apart &= row->count == body->rows->count;
        fits_joined &= row == body->rows || joined == width;
        width = joined;
    }
    bool evident = !lone && !input->notes.has_semicolons && (numpy || (plus && width > 1));
    if (first && fits_apart && fits_joined && !evident)
        refuse_cell(input, first,
                    "may be an entry or the end of the one before it; close the gap, "
                    "or put commas between the entries");
    for (int r = 0; r < body->count && (evident || (!fits_apart && (fits_joined || !lone))); r++)
        join_row(&body->rows[r]);
}

/* The comma in a cell, or else before it, seems decimal after one digit and before several. */
static bool seems_decimal(const struct row *row, const struct cell *cell)
{
    const char *comma = cell->kind & HAS_COMMA ? strchr(cell->text, ',') : NULL;
    const char *whole = comma ? cell->text : row->cells->text;
    return strspn(whole + (*whole == '-'), DIGITS) == 1 &&
           strspn(comma ? comma + 1 : cell->text, DIGITS) > 1;
}

/* Whether the row is one number, if the commas that cut it are decimal marks. */
static bool may_be_one(const struct row *row)
{
    struct phrase whole =
        phrase_of("%s,%s,%s", row->cells->text, cell_at(row, 1)->text, cell_at(row, 2)->text);
    struct numeral number = numeral_scan(whole.text, DECIMAL_COMMA);
    bool is_tight =
        !row->cells->is_quoted &&
        (row->count == 1 || (row->cells[1].is_close && row->cells[row->count - 1].is_close));
    return row->count <= 3 && is_tight && number.form && !(number.form & HAS_UNIT) &&
           !number.end[strspn(number.end, ",")];
}

/* 1,2 is a row and 0,25;0,5 has decimal commas, but 0,25 alone and 1,2;3,4 could be either. Nobody
 * writes 125e-2 for itself. */
static void check_commas(struct matrix_input *input, const struct body *body, char delimiter,
                         bool is_real)
{
    const struct cell *with_comma = NULL;
    bool has_point = input->notes.is_code;
    bool are_single = delimiter == ',' && !has_point && !cell_at(&body->header, 1)->is_close;
    bool has_decimals = false;
    bool is_cut = false;
    for (const struct row *row = body->rows; row < body->rows + body->count; row++) {
        are_single = are_single && may_be_one(row);
        for (const struct cell *cell = row->cells; cell < row->cells + row->count; cell++) {
            with_comma = cell->kind & HAS_COMMA && !with_comma ? cell : with_comma;
            has_point |= cell->kind & CELL_NUMBER && strchr(cell->text, '.');
            has_decimals |= seems_decimal(row, cell);
            is_cut |= cell->is_close && strspn(cell->text, DIGITS) > 2 &&
                      prefix_length(cell->text, "9e|9E");
        }
    }
    if (with_comma && has_point)
        refuse_cell(input, with_comma, MIXED_MARKS);
    bool is_one_line =
        with_comma && body->count == 1 && delimiter == ';' && is_real && !input->notes.last_column;
    if ((is_cut && delimiter == ',') || (has_decimals ? are_single : is_one_line))
        refuse_cell(input, body->rows->cells,
                    "may have decimal commas; use points, or put a space after each comma");
    if (with_comma)
        reading_say(input->reading, "decimal commas");
    else if (are_single && body->rows->count > 1)
        reading_say(input->reading, "commas part the entries");
}

/* Whether a heading, or the first cells of two blocks, say that the second continues the first. */
static bool goes_on(const struct matrix_input *input, const struct cell *a, const struct cell *b)
{
    return input->notes.last_column || input->stated[0] ||
           (a->kind == CELL_WORD && words_are_siblings(a->text, b->text) &&
            strcmp(a->text, b->text) != 0 && !words_numbered(a->text, WORDS_CHANNEL));
}

/* A comment speaks of a channel, or is one of a series such as "Position 1", "Position 2". */
static bool titles_slice(const char *title, const char *first)
{
    return title &&
           (words_in(title, WORDS_CHANNEL "|matrix") || words_numbered(title, "t|h") ||
            (first && *title >= 'A' && words_are_siblings(first, title) &&
             strcmp(first, title) != 0 && !words_in(title, "rx|receive*|row|rows|ant|antenna*")));
}

/* Blocks of equal height with gaps between them are a set, unless two make up a square. Two real
 * ones may be the parts of one matrix. */
static void find_slices(struct matrix_input *input, struct body *body, bool is_real)
{
    int all = body->count;
    int starts[] = {0, all, all};
    for (int i = 1, found = 1; i < all; i++) {
        struct row *row = &body->rows[i];
        row->starts_slice = row->follows_gap || titles_slice(row->title, body->rows->title);
        if (row->starts_slice && found < COUNT_OF(starts))
            starts[found++] = i;
    }
    int height = starts[1];
    const char *titles[] = {body->rows->title, body->rows[height % all].title};
    bool are_named = height < all && titles[0] && titles[1] &&
                     words_numbered(titles[0], WORDS_CHANNEL) &&
                     words_are_siblings(titles[0], titles[1]);
    int told = are_named && input->request.rows != all ? height : input->request.rows;
    bool is_told = told == height || told == all;
    bool is_open = !is_told && !goes_on(input, body->rows->cells, body->rows[height % all].cells) &&
                   height > 1 && starts[2] == 2 * height;
    bool is_set = is_open ? all > 2 * height || all != body->rows->count : told == height;
    if (is_open && is_real && all == 2 * height)
        refuse_cell(input, body->rows[height].cells,
                    "starts a second block, which may be more rows, another channel "
                    "or imaginary parts; give --nr, or write each entry as 0.5-1.2i");
    if (is_open)
        reading_say(input->reading, "its blocks of lines are %s, unless --nr is %d",
                    is_set ? "a channel each" : "one channel", is_set ? all : height);
    for (int i = 0; i < all; i++)
        body->rows[i].starts_slice &= is_set;
}

/* Above complex entries, a remark that names their parts heads no columns. */
static void read_body(struct matrix_input *input, const struct cells *cells, struct body *body)
{
    bool is_real = !rows_count(body->rows, body->count, 0, HAS_IMAGINARY);
    if (!is_real && body->header.is_comment &&
        row_has(&body->header, WORDS_IMAGINARY "|i|q", words_in))
        body->header = (struct row){0};
    bool may_be_halves = is_real && !entries_are_headed(&body->header);
    if (cells->delimiter == ' ' && !is_real)
        join_loose(input, body);
    check_commas(input, body, cells->delimiter, is_real);
    check_remarks(input, cells, body, may_be_halves);
    if (!input->notes.is_code)
        find_slices(input, body, may_be_halves);
    entries_read(input, body);
    *input->delimiter =
        (char)(body->rows->count > 1 && !input->notes.last_column ? cells->delimiter : 0);
}

void piece_read(struct matrix_input *input, char *piece, char *end, int line)
{
    struct cells cells = {0};
    struct body body = {0};
    char kept = *end;
    *end = '\0';
    brackets_unwrap(input, piece);
    if (!input->is_refused && split(input, piece, line, &cells) && cells.count > 0)
        body = input->notes.is_code ? find_code(input, &cells)
                                    : body_find(&cells, 1, entries_are_headed, input->reading);
    *end = kept;
    if (body.count > 0)
        read_body(input, &cells, &body);
    else
        reject(refusal(input), "%s holds no numbers; write a row to a line, as in 0.5-1.2i, 0.3+2i",
               kept || line > 1 ? phrase_of(", line %d starts a slice that", line).text : "");
    free(body.rows);
    cells_free(&cells);
}
