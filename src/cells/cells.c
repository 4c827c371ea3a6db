#include "src/cells/cells.h"

#include "src/base/memory.h"
#include "src/cells/words.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define FUNCTIONS                                                                                  \
    "sqrt|exp|cos|sin|tan|cosd|sind|log|ln|pow|frac|conj|complex|abs|rand|randn|db2mag|db2pow"

enum { CELLS_MAX = 1 << 24, ROWS_SAMPLED = 100, LONGEST_FORMULA = 100 };

struct scanner {
    const char *at;
    const char *counted; /* lines have been, up to here */
    int line;
    int indent;
    char delimiter;
    char *out;
    int cell_count;
    size_t cell_capacity;
    size_t row_capacity;
};

static size_t blank_length(const char *at, char delimiter)
{
    if (*at == ' ' || *at == '\v' || (*at == '\t' && delimiter != '\t'))
        return 1;
    return *at & 0x80 ? prefix_length(at, "\u00A0|\u202F|\u200B") : 0;
}

static const char *skip_blanks(const char *at, char delimiter)
{
    for (size_t length; (length = blank_length(at, delimiter));)
        at += length;
    return at;
}

static bool ends_row(const char *at)
{
    return !*at || *at == '\n' || *at == '\r' || *at == '\f' ||
           (*at == '\\' && at[1] == '\\' && is_one_of(*skip_blanks(at + 2, 0), "\n\\"));
}

/* Among blanks, a comma with a blank after it is one more of them. */
static size_t delimiter_length(const char *at, char delimiter)
{
    if (delimiter == ' ')
        return *at == ',' && (ends_row(at + 1) || blank_length(at + 1, 0)) ? 1
                                                                           : blank_length(at, 0);
    return *at == delimiter ? 1 : delimiter == '|' ? prefix_length(at, "│|┃|║|┆") : 0;
}

static bool ends_cell(const char *at, char delimiter)
{
    return ends_row(at) || delimiter_length(at, delimiter);
}

bool cell_starts_comment(const char *text)
{
    if (*text != '#')
        return prefix_length(text, "%|//|>>");
    size_t code = 1 + strspn(text + 1, "ABCDEFGHIJKLMNOPQRSTUVWXYZ/0");
    return code == 1 ? !is_one_of(text[1], ",;")
                     : !is_one_of(text[code], "!?") && !prefix_length(text, "#N/A|#NV|#NA|#ND");
}

static bool is_last_cell(const char *at, char delimiter)
{
    return at[strcspn(at, (char[]){delimiter, '\n', '\0'})] != delimiter;
}

/* Words may hold # and %, so after them a remark needs a gap before it, text of its own and no
 * cell after it. */
static bool starts_remark(const char *at, char delimiter)
{
    if (delimiter == ' ' || !(*at == '\t' || (*at == ' ' && at[1] == ' ')))
        return false;
    const char *mark = skip_blanks(at, delimiter);
    return cell_starts_comment(mark) && !ends_row(skip_blanks(mark + 1, delimiter)) &&
           is_last_cell(mark, delimiter);
}

/* After a number any mark starts one, and so does a last cell such as "# note" among tabs. */
static bool remark_follows(const struct cell *cell, const char *at, char delimiter)
{
    const char *next = skip_blanks(at, delimiter);
    const char *mark = skip_blanks(at, 0);
    if (cell->kind == CELL_WORD)
        return starts_remark(at, delimiter) || prefix_length(next, "# |// ");
    return cell_starts_comment(next) ||
           (prefix_length(mark, "# @|% @|// @") && is_last_cell(mark, '\t'));
}

bool cell_is_missing(const char *text)
{
    return !text[prefix_length(text, "--|-|–|—|#N/A|<NA>")] ||
           (words_only(text, "nan|na") && strlen(text) <= 3);
}

/* A sentence may speak of one. */
static bool is_formula(const char *text)
{
    size_t letters =
        strlen(words_besides(text, FUNCTIONS "|np|numpy|math|pi|i|j|e|im|" WORDS_DIGITS).text);
    const char *call = strpbrk(text, "([{");
    bool calls = call && call > text && call[-1] != ' ' && !prefix_length(text, "@ @ ") &&
                 (words_in(phrase_of("%.*s", (int)(call - text), text).text, FUNCTIONS) ||
                  (strpbrk(call, DIGITS) && strpbrk(call, ".*/")));
    return calls || *text == '=' || strstr(text, "√") || strstr(text, "π") || strstr(text, "∠") ||
           (letters <= 1 && strpbrk(text, DIGITS) && strpbrk(text, "*/^+")) ||
           (letters == 0 && words_in(text, "sqrt|pi"));
}

/* "4x4", "16-QAM" and "1:" start with a digit, but are words. O.5 is a mistyped number. */
static unsigned kind_of(const char *text)
{
    const char *start = text + strspn(text, "'([{+-<>~$");
    const char *rest = text + strspn(text, DIGITS "-");
    if (!*text || strcmp(text, "=") == 0 || text[strlen(text) - 1] == ':' ||
        (*start > '9' && strlen(text) > LONGEST_FORMULA))
        return *text ? CELL_WORD : CELL_EMPTY;
    if (cell_is_missing(start) || words_only(text, "nan|nani|nanj|inf|infi|infinity|none|null|0") ||
        (*text == '#' && !strchr(",; ", text[1])) || prefix_length(start, "…|⋮|⋯|½|¼|¾|O.|o.|l.") ||
        is_formula(text))
        return CELL_BROKEN;
    if (!is_one_of(*start, DIGITS "."))
        return CELL_WORD;
    bool word = rest > text && *text != '-' &&
                (prefix_length(rest, "×|element") ||
                 is_one_of((char)(*rest | 0x20), "abcfghklmnopqrstuvwxyz"));
    return word ? CELL_WORD : CELL_BROKEN;
}

/* A spreadsheet keeps text from being a formula with an apostrophe. */
static struct numeral scan_number(const char *text, char delimiter)
{
    bool guarded = *text == '\'';
    unsigned spelling = delimiter == ' ' && !guarded ? AMONG_BLANKS : 0;
    for (unsigned mark = 0; mark <= (delimiter == ',' ? 0 : DECIMAL_COMMA); mark++) {
        struct numeral number = numeral_scan(text + (guarded || *text == '='), spelling | mark);
        const char *end = number.end += guarded && *number.end == '\'';
        const char *next = skip_blanks(end, delimiter);
        if (number.form && (ends_cell(end, delimiter) || ends_cell(next, delimiter) ||
                            (delimiter && next > end && cell_starts_comment(next))))
            return number;
    }
    return (struct numeral){0};
}

/* Among blanks, a unit stays with its name, and a spoilt sum in one piece for its message. */
static const char *scan_other(const char *start, char delimiter)
{
    const char *end = start;
    bool is_unit = prefix_length(start, "dB |- |[?] |(dB) |(%) ");
    for (const char *at = start;;) {
        size_t joint = 0;
        if (delimiter == ' ' && *at == ' ' && !is_unit &&
            !(at[1] == '(' && scan_number(at + 1, ' ').form))
            joint = prefix_length(at, is_one_of(*start, DIGITS "+-.") ? " + | - " : " (| [");
        if (!joint && (ends_cell(at, delimiter) || (at == end && starts_remark(at, delimiter))))
            return end;
        size_t blank = joint ? 0 : blank_length(at, delimiter);
        at += joint + blank > 0 ? joint + blank : 1;
        end = blank ? end : at;
    }
}

static bool unquote(struct scanner *scanner)
{
    for (scanner->at = strchr(scanner->at, '"') + 1; *scanner->at; scanner->at++) {
        if (*scanner->at == '"' && *++scanner->at != '"')
            return true;
        *scanner->out++ = *scanner->at;
    }
    return false;
}

/* Markdown's and TeX's marks around a whole cell are no part of it. Returns whether it had any. */
static bool strip_marks(const char **start, const char **end)
{
    size_t open = prefix_length(*start, "**|`|$|\\textbf{|\\mathbf{|\\bm{|\\emph{|\\underline{");
    size_t close = **start == '\\' ? 1 : open;
    if (!open || (size_t)(*end - *start) <= open + close ||
        memcmp(*end - close, **start == '\\' ? "}" : *start, close) != 0)
        return false;
    *start += open;
    *end -= close;
    return true;
}

static bool scan_cell(struct scanner *scanner, char delimiter, struct cell *cell)
{
    if (cell->is_quoted && !unquote(scanner))
        return false;
    const char *start = scanner->at;
    struct numeral number = scan_number(cell->is_quoted ? "" : start, delimiter);
    const char *end = scanner->at = number.form ? number.end : scan_other(start, delimiter);
    bool is_wrapped = cell->is_quoted;
    while (is_one_of(delimiter, "|&") && strip_marks(&start, &end))
        is_wrapped = true;
    memcpy(scanner->out, start, (size_t)(end - start));
    scanner->out += end - start + 1;
    if (is_wrapped)
        number = scan_number(skip_blanks(cell->text, 0), 0);
    cell->kind = number.form && !strchr(cell->text, '\n') ? number.form : kind_of(cell->text);
    cell->value = number.value;
    return true;
}

static struct cell start_cell(struct scanner *scanner, const struct row *row, char delimiter)
{
    const char *at = scanner->at;
    for (; scanner->counted < at; scanner->counted++, scanner->indent++) {
        scanner->line += is_one_of(*scanner->counted, "\n\v");
        scanner->indent = *scanner->counted == '\n' ? -1 : scanner->indent;
    }
    bool is_close =
        row->count > 0 && at[-1] == delimiter && (delimiter != ' ' || !is_one_of(at[-2], " \t,"));
    return (struct cell){.text = scanner->out,
                         scanner->line,
                         row->count + 1,
                         scanner->indent,
                         .is_close = is_close,
                         !row->is_comment && at[*at == '='] == '"'};
}

/* The lines of Markdown, of boxes and of LaTeX, and a typist's underlining. */
static bool is_rule(const char *at)
{
    int strokes = 0;
    if (prefix_length(at, "```|\\hline\n|\\toprule|\\midrule|\\bottomrule|\\begin{tab|\\end{tab"))
        return true;
    for (size_t length = 1; !ends_row(at); at += length) {
        bool boxed = prefix_length(at, "\xE2\x94|\xE2\x95") && at[2];
        length = boxed ? 3 : 1;
        strokes += (boxed && !delimiter_length(at, '|')) ||
                   (*at == at[1] && is_one_of(*at, "-=_*")) || prefix_length(at, ":-|-:");
        if (!boxed && !is_one_of(*at, "-=_*|:+ \t"))
            return false;
    }
    return strokes >= 2;
}

/* A comment without the delimiter is cut at its blanks, as it may still name the columns. */
static bool scan_row(struct scanner *scanner, struct cells *cells, struct row *row,
                     struct error *error)
{
    char delimiter = scanner->delimiter;
    const char *start = skip_blanks(scanner->at, 0);
    bool is_indented = prefix_length(start, "# |#@|% |%@|//|```");
    scanner->at = is_indented ? start : skip_blanks(scanner->at, delimiter);
    row->is_comment = cell_starts_comment(scanner->at);
    scanner->at += row->is_comment ? strspn(scanner->at, "#%/>") : 0;
    if (row->is_comment && !memchr(scanner->at, delimiter, strcspn(scanner->at, "\n")))
        delimiter = ' ';
    bool over = is_rule(scanner->at);
    while (!over && !ends_row(scanner->at = skip_blanks(scanner->at, delimiter))) {
        struct cell cell = start_cell(scanner, row, delimiter);
        if (!scan_cell(scanner, delimiter, &cell))
            return reject(error, "%d: the quotation mark on this line is never closed", cell.line);
        if (scanner->cell_count == CELLS_MAX)
            return reject(error, "%d: the cells pass the limit of %d", cell.line, CELLS_MAX);
        cells->all =
            reserve(cells->all, &scanner->cell_capacity, scanner->cell_count + 1U, sizeof cell);
        cells->all[scanner->cell_count++] = cell;
        row->count++;
        over = remark_follows(&cell, scanner->at, delimiter);
        scanner->at = skip_blanks(scanner->at, delimiter);
        scanner->at += over ? 0 : delimiter_length(scanner->at, delimiter);
    }
    scanner->at += strcspn(scanner->at, "\n\r\f");
    for (; row->count > 0 && cells->all[scanner->cell_count - 1].kind == CELL_EMPTY; row->count--)
        scanner->cell_count--;
    return true;
}

/* Prose has no margin, and beside a boxed or indented table nor has a comment. */
static void cut_margin(struct cells *cells)
{
    int margin = INT_MAX;
    for (int i = 0; i < cells->count; i++)
        if (cells->rows[i].count > 1 &&
            !(cells->rows[i].is_comment && is_one_of(cells->delimiter, "|\t")))
            for (int c = 0; c < margin; c++)
                margin = cells->rows[i].cells[c].kind == CELL_EMPTY ? margin : c;
    for (struct row *row = cells->rows; row && row < cells->rows + cells->count; row++)
        for (int c = 0; c < margin && row->cells->kind == CELL_EMPTY; c++, row->count--)
            row->cells++;
}

static bool split(struct cells *cells, const char *text, char delimiter, int line, int most_rows,
                  struct error *error)
{
    *cells = (struct cells){.delimiter = delimiter, .texts = allocate(2 * strlen(text) + 1, 1)};
    struct scanner scanner = {text, text, line, 0, delimiter, cells->texts};
    struct row row = {0};
    bool ok = true;
    for (int taken = 0; ok && *scanner.at && taken < most_rows; scanner.at += *scanner.at != 0) {
        ok = scan_row(&scanner, cells, &row, error);
        cells->rows = reserve(cells->rows, &scanner.row_capacity, cells->count + 1U, sizeof row);
        if (row.count > 0)
            cells->rows[cells->count++] = row;
        taken += !row.is_comment && row.count > 0 ? 1 + row.count / 100 : 0;
        row = (struct row){.starts_slice = *scanner.at == '\f' || (row.starts_slice && !row.count)};
    }
    for (int i = 0, first = 0; i < cells->count; first += cells->rows[i++].count)
        cells->rows[i].cells = cells->all + first;
    return ok;
}

/* As the "5+i 1" that commas cut out of "0,5+i 1,5". */
static bool may_straddle(const struct cell *cell)
{
    const char *unit = cell->is_close ? strpbrk(cell->text, "ijIJ") : NULL;
    return unit && cell[-1].kind == CELL_BARE && !strchr(cell->text, '.') &&
           prefix_length(unit + 1, " ~9");
}

/* A cell that another delimiter would part is a whole fault, and any other broken one a small one.
 * A number can only lose a tie. */
static double fault_in(const struct cell *cell)
{
    if (cell->kind & CELL_NUMBER || cell->is_quoted)
        return may_straddle(cell) ? 0.001 : 0;
    struct numeral first = scan_number(cell->text, ' ');
    const char *last = strrchr(cell->text, ' ');
    const char *gap = first.form                                                     ? first.end
                      : last && last > cell->text && is_one_of(last[-1], DIGITS " ") ? last
                                                                                     : NULL;
    bool is_uncut =
        (gap && scan_number(skip_blanks(gap, 0), ' ').form) || delimiter_length(cell->text, '|');
    for (const char *at = cell->text; (at = strpbrk(at, ",;\t|&")); at++)
        is_uncut |= at == cell->text + strspn(cell->text, DIGITS) ||
                    is_one_of(at[1 + strspn(at + 1, " ")], DIGITS "-.(");
    return is_uncut ? 1 : 0.2 * (cell->kind == CELL_BROKEN);
}

/* Each row scores the share of its numbers that come out whole. Blanks cut any sentence into
 * numbers and words, so they get little for prose. Rows of words only break a tie. */
static double merit_of(const struct cells *cells)
{
    bool blanks = cells->delimiter == ' ';
    bool parts = blanks;
    double merit = 0;
    double words = 0;
    for (const struct row *row = cells->rows; row && row < cells->rows + cells->count; row++) {
        int numbers = row->is_comment ? 0 : row_count(row, CELL_NUMBER);
        double all = numbers;
        for (int i = 0; numbers && i < row->count; i++)
            all += fault_in(&row->cells[i]);
        bool is_prose = blanks && (row->count > 2 || cell_at(row, 1)->is_close) &&
                        !row_is_data(row) && !row_count(row, HAS_COMMA);
        merit += numbers ? (is_prose ? 0.01 : 1) * numbers / all : 0;
        parts |= numbers > 0 && row->count > 1;
        words += blanks || row->is_comment ? 0 : 1e-9 * (row->count - 1);
    }
    return (parts ? merit : 0) + words;
}

/* Of two delimiters that make equal sense, the earlier holds. Excel takes one from "sep=;". */
bool cells_split(struct cells *cells, const char *text, const char *delimiters, int line,
                 struct error *error)
{
    if (strncasecmp(text, "sep=", 4) == 0 && is_one_of(text[4], ",;|\t") && text[5] == '\n')
        return cells_split(cells, text + 5, (char[]){text[4], '\0'}, line, error);
    char best = delimiters[strlen(delimiters) - 1];
    double best_merit = 0;
    for (const char *candidate = delimiters; delimiters[1] && *candidate; candidate++) {
        struct cells sample;
        split(&sample, text, *candidate, line, ROWS_SAMPLED, &(struct error){0});
        double merit = merit_of(&sample);
        cells_free(&sample);
        bool is_last_resort = *candidate == ' ' && (best != ',' || strstr(text, ", "));
        if (merit > best_merit * (is_last_resort ? 1.02 : 1)) {
            best = *candidate;
            best_merit = merit;
        }
    }
    bool ok = split(cells, text, best, line, INT_MAX, error);
    cut_margin(cells);
    return ok;
}

void cells_free(struct cells *cells)
{
    free(cells->rows);
    free(cells->all);
    free(cells->texts);
}
