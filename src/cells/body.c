#include "src/cells/body.h"

#include "src/base/memory.h"
#include "src/cells/words.h"

static bool is_labelled_like(const struct row *row, const struct row *known)
{
    return known->cells->kind == CELL_WORD &&
           words_are_siblings(row->cells->text, known->cells->text);
}

/* Words beside numbers may be a labelled or a spoilt row, which must not pass as a title.
 * "Table 2" is one, and so is "SNR 10 dB", unless the rows have units too. */
static bool is_like(const struct row *row, const struct row *known)
{
    int numbers = row_count(row, CELL_NUMBER);
    int clashes = 0;
    for (int i = 0; i < row->count; i++)
        clashes += row->cells[i].kind == CELL_WORD && cell_at(known, i)->kind & CELL_NUMBER;
    bool is_caption =
        row->count == 2 && row->cells[1].kind == CELL_BARE && known->cells->kind != CELL_WORD &&
        words_only(row->cells->text, "table|figure|fig|run|seed|test|case|exercise|problem");
    if (row->is_comment || numbers == 0 || is_caption ||
        (numbers == 1 && row_count(row, HAS_UNIT) && !row_count(known, HAS_UNIT)))
        return false;
    return (row->count == known->count &&
            clashes <= (row->cells->kind != CELL_WORD || known->cells->kind != CELL_WORD)) ||
           is_labelled_like(row, known) ||
           (numbers == row_count(known, CELL_NUMBER) &&
            (row->cells->kind & CELL_NUMBER || row->cells[row->count - 1].kind & HAS_FRACTION ||
             (numbers > 1 && !clashes)));
}

/* "I1,Q1" and "i,j,h" are headings, though I1, i and j are numbers too. */
static void find_lettered_headings(struct row *row, const struct row *next)
{
    bool lettered = row->cells[row->count - 1].kind == CELL_WORD ||
                    (2 * row_count(row, CELL_WORD) >= row->count && next->cells->kind != CELL_WORD);
    for (const struct cell *cell = row->cells; cell < row->cells + row->count; cell++)
        lettered &= !(cell->kind & CELL_NUMBER) ||
                    (is_one_of(*cell->text, "ijIJ") && !(cell->kind & HAS_FRACTION));
    for (struct cell *cell = row->cells; lettered && cell < row->cells + row->count; cell++)
        if (cell->kind & CELL_NUMBER)
            *cell = (struct cell){.text = cell->text, cell->line, cell->column, .kind = CELL_WORD};
}

/* Such as "dB,-", or the types that a data frame prints. */
static bool states_units(const struct row *row)
{
    bool marked = row_has(row, "db|f64|i64|dbl|float64|double", words_only);
    for (int i = 0; i < row->count; i++)
        marked |= prefix_length(row->cells[i].text, "-|%|(%|[%") > 0;
    return marked && !row_count(row, CELL_NUMBER) && !row_has(row, WORDS_LEVEL, words_in);
}

/* The first row that is neither prose nor units; failing any, the last that has a number. Or NULL.
 */
static struct row *find_typical(struct cells *cells, int least_width)
{
    struct row *found = NULL;
    for (int i = 0; i < cells->count; i++) {
        struct row *row = &cells->rows[i];
        if (i + 1 < cells->count)
            find_lettered_headings(row, row + 1);
        if (row->is_comment || row->count < least_width ||
            (states_units(row) && row_has(row, "db", words_only)))
            continue;
        if (row_is_data(row))
            return row;
        found = row_count(row, CELL_NUMBER) > 0 ? row : found;
    }
    return found;
}

/* Such as "BER vs SNR", "H =", "Nt=4, Nr=4", or a comment with punctuation. */
static bool is_sentence(const struct row *row)
{
    int settings = 0;
    bool is_punctuated = false;
    for (const struct cell *cell = row->cells; cell < row->cells + row->count; cell++) {
        settings += strchr(cell->text, '=') != NULL;
        is_punctuated |=
            strcmp(cell->text, "=") == 0 ||
            (row->is_comment && strpbrk(cell->text, ":;") && !words_only(cell->text, "unnamed0"));
    }
    return settings == row->count || is_punctuated ||
           row_has(row, "vs|versus|against|in|of|by|and|are|is|for|with|the", words_only);
}

/* A header has a cell for each column. Blanks make several cells of any title, so among them the
 * count must be exact, or lack only the corner above a label. */
static bool fits(const struct row *row, const struct row *first, int width, bool blanks)
{
    const struct cell *label = cell_at(first, 0);
    if (row->count == width || row->is_comment || !blanks)
        return row->is_comment ? row->count == width : row->count >= width;
    return row->count == width - 1 && row->cells->indent > label->indent &&
           (label->kind == CELL_WORD || label->kind == CELL_BARE);
}

/* Blanks may have cut up a heading such as "BER ML". Under pandas' headings, which start beyond
 * the rows' labels, one such cut makes the count come out right by chance. */
static bool has_phrases(const struct row *row, const struct row *first, int width)
{
    int cuts = 0;
    for (int i = 0; i < row->count; i++)
        cuts += row->cells[i].is_close;
    return row_count(row, CELL_NUMBER) > 0 || row->count > width ||
           (row->count == width && width > 2 && cuts == 1 && !row->is_comment &&
            row->cells->indent > first->cells->indent + (int)strlen(first->cells->text));
}

/* A header fits or has known words, and a comment needs both. The search ends at the first plain
 * row that fits, as only titles stand above that. */
static struct row *find_header(struct cells *cells, struct row *first, int width,
                               int (*merit)(const struct row *))
{
    struct row *found = NULL;
    bool blanks = cells->delimiter == ' ';
    bool is_plain = false;
    int best = 0;
    for (struct row *row = first; !is_plain && row > cells->rows;) {
        row--;
        if (blanks && has_phrases(row, first, width))
            row_join_phrases(row, true);
        int known = row->count > 1 ? merit(row) : 0;
        if ((row_count(row, CELL_NUMBER) > 0 &&
             (known < 2 || row->count != width || row->is_comment)) ||
            is_sentence(row))
            continue;
        bool is_fit = fits(row, width ? first : row, width, blanks);
        is_plain = is_fit && !row->is_comment && !states_units(row);
        int rank =
            is_fit && (is_plain || known) ? 2 + known : !row->is_comment && (is_fit || known);
        found = rank > best ? row : found;
        best = rank > best ? rank : best;
    }
    return found;
}

/* Rows that are mostly words may stand between a header and its repeat. */
static struct row *first_copy(struct row *row, const struct row *header)
{
    while (row->is_comment != header->is_comment || !rows_are_same(row, header))
        row++;
    return row;
}

/* A sentence is told from a row that has lost its numbers by its width, or by a colon. */
static bool is_remark(const struct row *row, const struct row *typical, int width, char delimiter)
{
    return !row_is_data(row) && !is_like(row, typical) && !is_labelled_like(row, typical) &&
           row->cells->kind & (CELL_WORD | CELL_EMPTY) &&
           (delimiter == ' ' || !row_count(row, CELL_NUMBER)) &&
           (row->count != width || strpbrk(row->cells->text, width > 1 ? ":" : ": "));
}

/* A header in a comment, as AFF3CT's, has more lines around it, which are no titles. */
static void take_rows(struct body *body, struct cells *cells, const struct row *first,
                      const struct row *typical, int width, struct reading *reading)
{
    const char *title = NULL;
    int next_line = 0;
    for (struct row *row = cells->rows; row < cells->rows + cells->count; row++) {
        if (rows_are_same(row, &body->header) || rows_are_same(row, &body->units) ||
            rows_are_same(row, &body->above))
            continue;
        if (row->is_comment || row < first || is_remark(row, typical, width, cells->delimiter)) {
            if (!row->is_comment || !body->header.is_comment || cells->delimiter == ' ')
                title = row_join(row);
            if (!row->is_comment)
                reading_skip_line(reading, row->cells->line);
            next_line += row->is_comment;
            continue;
        }
        row->title = title;
        row->follows_gap = row->cells->line > next_line;
        body->rows[body->count++] = *row;
        next_line = row->cells->line + 1;
        title = NULL;
    }
}

/* Headings that repeat, as a digitiser's X,Y,X,Y do, are told apart by the row above them. */
static bool names_groups(const struct row *above, const struct row *header)
{
    return row_has_twice(header, header->cells[header->count - 1].text) && !above->is_comment &&
           above->count - row_count(above, CELL_EMPTY) > 1 && above->count <= header->count + 1;
}

struct body body_find(struct cells *cells, int least_width, int (*merit)(const struct row *),
                      struct reading *reading)
{
    struct body body = {.rows = allocate(cells->count, sizeof *body.rows)};
    if (cells->count == 0)
        return body;
    struct row *end = cells->rows + cells->count;
    struct row *typical = find_typical(cells, least_width);
    struct row *first = typical ? typical : end;
    int width = typical ? typical->count : 0;
    for (struct row *row = first; typical && row-- > cells->rows;)
        if ((row + 1 == first || row[1].is_comment || !row_is_data(typical)) &&
            is_like(row, typical))
            first = row;
    for (const struct row *row = first; row < end; row++)
        width = row_is_data(row) && row->count > width ? row->count : width;
    struct row *header = find_header(cells, first, width, merit);
    if (header) {
        header = first_copy(cells->rows, header);
        body.header = *header;
        if (header > cells->rows && names_groups(header - 1, header))
            body.above = header[-1];
        if (header + 1 < first && states_units(header + 1))
            body.units = header[1];
    }
    take_rows(&body, cells, header && typical ? header : first, typical,
              header ? header->count : width, reading);
    return body;
}
