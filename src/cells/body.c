#include "src/cells/body.h"

#include "src/base/memory.h"
#include "src/base/text.h"
#include "src/cells/words.h"

struct page_survey {
    const struct cells *cells;
    heading_merit *merit;
    const struct row *typical;
    int width;  /* of the widest row of data */
    int narrow; /* the same, if blanks have cut up names such as "sphere decoder" */
    bool blanks;
};

/* Words beside numbers may be a labelled or a spoilt row, which must not pass as a title. But
 * "Table 2" is one, unless the rows start with such words too. */
static bool is_like(const struct page_survey *survey, const struct row *row)
{
    const struct row *known = survey->typical;
    const char *label = known->cells->kind == CELL_WORD ? known->cells->text : "";
    int numbers = row_count(row, CELL_NUMBER);
    int clashes = 0;
    for (int i = 0; i < row->count; i++)
        clashes += row->cells[i].kind == CELL_WORD && cell_at(known, i)->kind & CELL_NUMBER;
    bool is_caption = survey->blanks && numbers == 1 && cell_follows_word(cell_at(row, 1)) &&
                      prefix_length(row->cells->text, "@") > 2 &&
                      (!*label || strpbrk(label, DIGITS));
    bool has_shape =
        row->count == known->count && clashes <= (row->cells->kind != CELL_WORD || !*label);
    bool has_numbers =
        numbers == row_count(known, CELL_NUMBER) &&
        (row->cells->kind & CELL_NUMBER || row->cells[row->count - 1].kind & HAS_FRACTION ||
         (numbers > 1 && !clashes));
    return !row->is_comment && (words_are_siblings(row->cells->text, label) ||
                                (*label && strcmp(row->cells->text, label) == 0) ||
                                (numbers > 0 && !is_caption && (has_shape || has_numbers)));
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
        cell->kind = cell->kind & CELL_NUMBER ? CELL_WORD : cell->kind;
}

/* Such as "dB,-", or the types that a data frame prints. */
static bool states_units(const struct row *row)
{
    return !row_count(row, CELL_NUMBER) && !row_has(row, WORDS_LEVEL, words_in) &&
           (row_has(row, "db|f64|i64|dbl|float64|double", words_only) ||
            row_has(row, "-|%|(%|[%", starts_with));
}

/* Such as "BER vs SNR", "H =", "Nt=4, Nr=4", or a comment with punctuation. */
static bool is_sentence(const struct row *row)
{
    return row_has(row, "?=", starts_with) == row->count || row_has(row, "=", starts_with) ||
           (row->is_comment &&
            row_has(row, "?:|?;", starts_with) > row_has(row, "unnamed0", words_only)) ||
           row_has(row, "vs|versus|against|in|of|by|and|are|is|for|with|the", words_only);
}

/* The first row of data. Failing any, the last with a number, and of those the last that is as wide
 * as the one before it. Or the end of the rows. */
static struct row *find_typical(const struct cells *cells, int least_width)
{
    struct row *end = cells->rows + cells->count;
    struct row *last = end;
    struct row *repeat = NULL;
    for (struct row *row = cells->rows; row < end; row++) {
        if (row + 1 < end)
            find_lettered_headings(row, row + 1);
        if (row->is_comment || row->count < least_width ||
            (states_units(row) && row_has(row, "db", words_only)))
            continue;
        if (row_is_data(row))
            return row;
        if (row_count(row, CELL_NUMBER) && (last == end || !is_sentence(row))) {
            repeat = last < end && last->count == row->count ? row : repeat;
            last = row;
        }
    }
    return repeat && !row_count(last, HAS_FRACTION) ? repeat : last;
}

/* pandas and R put no heading above the rows' labels, which they set to the left or quote. */
static int corner_of(const struct page_survey *survey, const struct row *row)
{
    const struct cell *label = survey->typical->cells;
    int corner = 0;
    while (survey->blanks && corner + 1 < survey->typical->count &&
           label[corner].indent + (int)strlen(label[corner].text) < row->cells->indent)
        corner++;
    return row->is_comment ? 0 : corner ? corner : label->is_quoted && row->cells->is_quoted;
}

/* Blanks cut up headings such as "Tx 1" and "BER ML". Where single spaces also part the headings,
 * a known word starts one. With none of those, the words are a title. */
static void join_headings(const struct page_survey *survey, struct row *row)
{
    if (row->count != survey->width || !survey->merit(row))
        row_join_phrases(row, CELL_BARE);
    int least = row_count_phrases(row, CELL_WORD | CELL_BROKEN);
    bool is_aligned = least >= survey->narrow || least + corner_of(survey, row) == survey->narrow;
    bool is_tight = !is_aligned && survey->merit(row) && !is_sentence(row);
    for (int i = row->count - 1; is_tight && i > 0 && row->count > survey->width; i--)
        if (cell_follows_word(&row->cells[i]) && !survey->merit(&(struct row){&row->cells[i], 1}))
            row_join(row, i);
    if (!is_tight && (row->count > survey->width || (is_aligned && least > 1)))
        row_join_phrases(row, CELL_WORD | CELL_BROKEN);
}

/* A header has a cell for each column, or known words; a comment needs both, and so does a row with
 * numbers. Blanks make cells of any title, so among them more is asked. */
static int rank_of(const struct page_survey *survey, struct row *row)
{
    bool had_numbers = row_count(row, survey->blanks ? CELL_NUMBER | CELL_BROKEN : CELL_NUMBER) &&
                       (!survey->blanks || cell_at(row, 1)->is_close);
    if (survey->blanks)
        join_headings(survey, row);
    int count = row->count + (row->count < survey->narrow ? corner_of(survey, row) : 0);
    int known = survey->merit(row);
    bool fits = count >= survey->narrow &&
                (count <= survey->width || (!row->is_comment && (known || !survey->blanks)));
    if (count < 2 || is_sentence(row) || (!known && strchr(row->cells->text, ':')) ||
        ((had_numbers || row->is_comment) && !(known && fits)) ||
        (row_count(row, CELL_NUMBER) && (known < HEADINGS_SURE || row->is_comment)))
        return 0;
    return fits ? 2 + known - states_units(row) : known > survey->blanks;
}

/* The search ends at the first plain row that fits, as only titles stand above that. It beats a
 * comment of its rank. Rows that are mostly words may lie between a header and its repeat. */
static struct row *find_header(const struct page_survey *survey, struct row *row)
{
    struct row *found = NULL;
    bool is_near = true;
    for (int best = 0; row > survey->cells->rows && (best < 2 || found->is_comment);) {
        int rank = rank_of(survey, --row);
        rank = is_near || survey->merit(row) ? rank : 0;
        is_near &= !survey->blanks || row->is_comment || row->count < 2 || states_units(row);
        found = rank > best - (best >= 2 && !row->is_comment) ? row : found;
        best = rank > best ? rank : best;
    }
    for (row = survey->cells->rows; found && row < found; row++)
        found = row->is_comment == found->is_comment && rows_are_same(row, found) ? row : found;
    return found;
}

/* A sentence is told from a row that has lost its numbers by its width, or by its punctuation. */
static bool is_remark(const struct page_survey *survey, const struct row *row)
{
    int width = survey->width;
    return !row_is_data(row) && !is_like(survey, row) &&
           row->cells->kind & (CELL_WORD | CELL_EMPTY) &&
           (survey->blanks || !row_count(row, CELL_NUMBER)) &&
           (row->count != width || is_sentence(row) ||
            (row->follows_gap && survey->blanks && !survey->merit(row)) ||
            strpbrk(row->cells->text, width > 1 ? ":" : ": ."));
}

/* Such as "Gains (×10^-5)", "all values in per cent" or "rows are transmit antennas". */
static bool may_change_numbers(const char *text)
{
    for (const char *at = text; *at; at++)
        if ((at == text || is_one_of(at[-1], " ([$")) &&
            prefix_length(at, FACTORS "|in %|in~1e-|in~10^|%)|%]"))
            return true;
    return words_in(text, WORDS_SCALE
                    "|percent*|multiplied|multiply|scaledby|dividedby|unitsof|transposed|"
                    "islinear|notdb|notindb|"
                    "rowstx|rowsaretx|rowstransmit*|rowsaretransmit*|rowpertransmit*") ||
           ((words_in(text, "indb") || strstr(text, "(dB)")) &&
            words_in(text, "gain|gains|loss|magnitude*|values|entries") &&
            !words_in(text, WORDS_LEVEL));
}

void body_pass_over(struct row *remark, struct reading *reading)
{
    while (remark->count > 1)
        row_join(remark, remark->count - 1);
    const char *text = remark->cells->text;
    if (!*reading->unheeded.text && may_change_numbers(text))
        reading->unheeded = text_excerpt(text, strlen(text));
    if (!remark->is_comment)
        reading_skip_line(reading, remark->cells->line);
}

/* A header in a comment, as AFF3CT's, has more lines around it, which are no titles. */
static void take_rows(const struct page_survey *survey, struct body *body, const struct row *first,
                      struct reading *reading)
{
    struct row last = {0};
    for (struct row *row = survey->cells->rows; row < survey->cells->rows + survey->cells->count;
         row++) {
        last.follows_gap |= row->follows_gap;
        if (rows_are_same(row, &body->header) || rows_are_same(row, &body->units) ||
            rows_are_same(row, &body->above)) {
            last.follows_gap = true;
        } else if (row->is_comment || row < first || is_remark(survey, row)) {
            body_pass_over(row, reading);
            if (!row->is_comment || !body->header.is_comment || survey->blanks)
                last.title = row->cells->text;
            last.follows_gap |= !row->is_comment;
        } else {
            body->rows[body->count++] =
                (struct row){row->cells, row->count, .follows_gap = last.follows_gap, last.title};
            last = (struct row){0};
        }
    }
}

/* Headings that repeat, as a digitiser's X,Y,X,Y do, are told apart by the row above them. pandas
 * names its labels in the row below. */
static void take_header(const struct page_survey *survey, struct body *body,
                        const struct row *header)
{
    const struct row *above = header - (header > survey->cells->rows);
    body->header = *header;
    body->corner = header->count < survey->narrow ? corner_of(survey, header) : 0;
    if (above < header && !above->is_comment && above->count <= header->count + 1 &&
        above->count - row_count(above, CELL_EMPTY) > 1 &&
        row_has(header, header->cells[header->count - 1].text, words_same) > 1)
        body->above = *above;
    for (const struct row *row = header + 1; survey->typical->count && row < survey->typical; row++)
        if (row->is_comment == header->is_comment &&
            (states_units(row) || (body->corner == row->count && row->cells->kind == CELL_WORD)))
            body->units = *row;
}

struct body body_find(struct cells *cells, int least_width, heading_merit *merit,
                      struct reading *reading)
{
    struct body body = {.rows = allocate(cells->count, sizeof *body.rows)};
    struct row *end = cells->rows + cells->count;
    struct row *first = find_typical(cells, least_width);
    struct row none = {&(struct cell){.text = (char[]){""}}};
    struct page_survey survey = {cells, merit, first < end ? first : &none,
                                 .blanks = cells->delimiter == ' '};
    for (struct row *row = first;
         row-- > cells->rows && (row->is_comment || is_like(&survey, row));)
        first = row->is_comment ? first : row;
    for (const struct row *row = first; row < end; row++)
        if ((row == survey.typical || row_is_data(row)) && row->count > survey.width)
            survey.width = row->count;
    survey.narrow = survey.blanks ? row_count_phrases(survey.typical, CELL_WORD) : survey.width;
    const struct row *header = find_header(&survey, first);
    if (header)
        take_header(&survey, &body, header);
    take_rows(&survey, &body, header && first < end ? header : first, reading);
    return body;
}
