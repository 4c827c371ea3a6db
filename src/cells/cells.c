#include "src/cells/cells.h"

#include "src/base/memory.h"
#include "src/cells/words.h"

#include <limits.h>
#include <stdlib.h>

#define FUNCTIONS                                                                                  \
    "sqrt|exp|cos|sin|tan|cosd|sind|log|ln|pow|frac|conj|complex|abs|rand|randn|db2mag|db2pow"

enum { MOST_CELLS = 1 << 24, WIDEST_ROW = 10000, ROWS_SAMPLED = 100, LONGEST_FORMULA = 100 };

struct scanner {
    const char *at;
    const char *counted; /* lines have been, up to here */
    int line;
    int indent;
    char *out;
    size_t count;
    size_t capacity;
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
    return strchr("\n\r\f", *at) || (*at == '\\' && prefix_length(at, "\\\\~\n|\\\\~\\"));
}

/* Among blanks, a comma with a blank after it is one more of them. */
static size_t delimiter_length(const char *at, char delimiter)
{
    if (delimiter == ' ')
        return *at == ',' ? ends_row(at + 1) || blank_length(at + 1, 0) : blank_length(at, 0);
    return *at == delimiter ? 1 : delimiter == '|' ? prefix_length(at, "│|┃|║|┆") : 0;
}

bool cell_starts_comment(const char *text)
{
    size_t code = *text == '#' ? 1 + strspn(text + 1, "ABCDEFGHIJKLMNOPQRSTUVWXYZ/0") : 0;
    return code ? !is_one_of(text[code], code > 1 ? "!?" : ",;") &&
                      !prefix_length(text, "#N/A|#NV|#NA|#ND")
                : prefix_length(text, "%|//|>>");
}

/* A remark follows a blank. Words may hold # and %, so after them it must be the last cell, and
 * stand apart from its mark; and "BER % ML" is one heading. */
static bool starts_remark(const char *at, char delimiter, bool follows_number)
{
    const char *mark = skip_blanks(at, 0);
    if (mark == at || !cell_starts_comment(mark))
        return false;
    bool is_last =
        delimiter == ' ' || mark[strcspn(mark, (char[]){delimiter, '\n', 0})] != delimiter;
    if (skip_blanks(at, delimiter) < mark)
        return follows_number && is_last && mark[1] && !is_one_of(mark[1], "#\n");
    return follows_number ||
           (is_last && prefix_length(mark, "# |% |//") && !ends_row(skip_blanks(mark + 1, 0)) &&
            (*mark != '%' || mark > at + 1));
}

static bool ends_cell(const char *at, char delimiter, bool is_number)
{
    return ends_row(at) || delimiter_length(at, delimiter) ||
           (delimiter && starts_remark(at, delimiter, is_number));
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

/* Dates, "4x4", "16-QAM" and "1:" start with a digit, but are words. O.5 is a mistyped number. */
static unsigned kind_of(const char *text)
{
    const char *start = text + strspn(text, "'([{+-<>~$");
    const char *rest = text + strspn(text, DIGITS "-");
    if (!*text || strcmp(text, "=") == 0 || text[strlen(text) - 1] == ':' ||
        prefix_length(text, "9-9-9|9/9/9|9.9.9") >= 8 ||
        (*start > '9' && strlen(text) > LONGEST_FORMULA))
        return *text ? CELL_WORD : CELL_EMPTY;
    if (cell_is_missing(start) || words_only(text, "nan|nani|nanj|inf|infi|infinity|none|null|0") ||
        (*text == '#' && !strchr(",; ", text[1])) || prefix_length(start, "…|⋮|⋯|½|¼|¾|O.|o.|l.") ||
        is_formula(text))
        return CELL_BROKEN;
    bool word = rest > text && *text != '-' &&
                (prefix_length(rest, "×|element") ||
                 is_one_of((char)(*rest | 0x20), "abcfghklmnopqrstuvwxyz"));
    return word || !is_one_of(*start, DIGITS ".") ? CELL_WORD : CELL_BROKEN;
}

/* A spreadsheet keeps text from being a formula with an apostrophe. */
static struct numeral scan_number(const char *text, char delimiter)
{
    bool guarded = *text == '\'';
    unsigned spelling = delimiter == ' ' && !guarded ? AMONG_BLANKS : 0;
    for (unsigned mark = 0; mark <= (delimiter == ',' ? 0 : DECIMAL_COMMA); mark++) {
        struct numeral number = numeral_scan(text + (guarded || *text == '='), spelling | mark);
        const char *end = number.end += guarded && *number.end == '\'';
        if (number.form && (ends_cell(end, delimiter, true) ||
                            ends_cell(skip_blanks(end, delimiter), delimiter, true)))
            return number;
    }
    return (struct numeral){0};
}

/* Among blanks, a unit in brackets stays with its name, and so does the number in "row 1:". */
static const char *scan_other(const char *start, char delimiter)
{
    bool is_name = delimiter == ' ' && *start >= 'A' && !prefix_length(start, "dB |[?] ");
    for (const char *at = start, *end = start;; end = ++at) {
        bool has_unit = is_name && prefix_length(at, " (| [| 9:") && !scan_number(at + 1, ' ').form;
        if (!has_unit && (ends_cell(at, delimiter, false) ||
                          ends_cell(at = skip_blanks(at, delimiter), delimiter, false)))
            return end;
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
    size_t open =
        prefix_length(*start, "**|`|$|\\textbf{|\\mathbf{|\\bm{|\\num{|\\emph{|\\underline{|{");
    bool is_braced = is_one_of(**start, "\\{");
    size_t close = is_braced ? 1 : open;
    if (!open || (size_t)(*end - *start) < open + close ||
        memcmp(*end - close, is_braced ? "}" : *start, close) != 0)
        return false;
    *start += open;
    *end -= close;
    return true;
}

static bool scan_cell(struct scanner *scanner, char delimiter, struct row *row, struct cell *cell)
{
    const char *at = scanner->at;
    for (; scanner->counted < at; scanner->counted++) {
        scanner->line += is_one_of(*scanner->counted, "\n\v");
        scanner->indent = *scanner->counted == '\n' ? 0 : scanner->indent + 1;
    }
    *cell = (struct cell){.text = scanner->out, scanner->line, ++row->count, scanner->indent};
    cell->is_close =
        row->count > 1 && at[-1] == delimiter && (delimiter != ' ' || !is_one_of(at[-2], " \t,"));
    bool is_wrapped = cell->is_quoted = !row->is_comment && at[*at == '='] == '"';
    if (cell->is_quoted && !unquote(scanner))
        return false;
    at = scanner->at;
    struct numeral number = scan_number(cell->is_quoted ? "" : at, delimiter);
    const char *end = scanner->at = number.form ? number.end : scan_other(at, delimiter);
    while (is_one_of(delimiter, "|&") && strip_marks(&at, &end))
        is_wrapped = true;
    memcpy(scanner->out, at, (size_t)(end - at));
    scanner->out += end - at + 1;
    number = is_wrapped ? scan_number(skip_blanks(cell->text, 0), 0) : number;
    cell->kind = number.form && !strchr(cell->text, '\n') ? number.form : kind_of(cell->text);
    cell->value = number.value;
    return true;
}

/* The lines of Markdown, of boxes and of LaTeX, and a typist's underlining. */
static bool is_rule(const char *at)
{
    size_t length = strspn(at, "-=_*|:+ \t");
    bool has_stroke =
        prefix_length(at, "│ --- |\xE2\x94|\xE2\x95") > 2 * !!delimiter_length(at, '|');
    for (size_t i = 0; i < length && ends_row(at + length); i++)
        has_stroke |= prefix_length(at + i, "--|==|__|**|:-|-:") > 0;
    return has_stroke ||
           prefix_length(at,
                         "```|\\hline\n|\\toprule|\\midrule|\\bottomrule|\\begin{tab|\\end{tab");
}

/* A comment without the delimiter is cut at its blanks, as it may still name the columns. */
static bool scan_row(struct scanner *scanner, struct cells *cells, struct row *row,
                     struct error *error)
{
    char delimiter = cells->delimiter;
    const char *start = skip_blanks(scanner->at, 0);
    row->is_comment = cell_starts_comment(start) && !prefix_length(start, "#\t|##\t|####");
    row->follows_gap |= *start == '\n' && scanner->at[-(scanner->at > scanner->counted)] == '\n';
    scanner->at = row->is_comment ? start + strspn(start, "#%/>") : scanner->at;
    if (row->is_comment && !memchr(scanner->at, delimiter, strcspn(scanner->at, "\n")))
        delimiter = ' ';
    bool over = is_rule(skip_blanks(scanner->at, 0));
    while (!over && !ends_row(scanner->at = skip_blanks(scanner->at, delimiter))) {
        cells->all =
            reserve(cells->all, &scanner->capacity, scanner->count + 1, sizeof *cells->all);
        struct cell *cell = &cells->all[scanner->count++];
        if (!scan_cell(scanner, delimiter, row, cell))
            return reject(error, "%d: the quotation mark on this line is never closed", cell->line);
        if (scanner->count > MOST_CELLS || row->count > WIDEST_ROW)
            return reject(error, "%d: the cells pass the limit of %d, or %d in a row", cell->line,
                          MOST_CELLS, WIDEST_ROW);
        over = starts_remark(scanner->at, delimiter, cell->kind != CELL_WORD);
        scanner->at = skip_blanks(scanner->at, delimiter);
        scanner->at += delimiter_length(scanner->at, delimiter);
    }
    scanner->at += strcspn(scanner->at, "\n\r\f");
    for (; row->count > 0 && cells->all[scanner->count - 1].kind == CELL_EMPTY; row->count--)
        scanner->count--;
    return true;
}

/* Prose has no margin, and beside a boxed or indented table nor has a comment. */
static void cut_margin(struct cells *cells)
{
    int margin = INT_MAX;
    for (const struct row *row = cells->rows; row < cells->rows + cells->count; row++)
        if (row->count > 1 && !(row->is_comment && is_one_of(cells->delimiter, "|\t")))
            for (int c = 0; c < margin; c++)
                margin = row->cells[c].kind == CELL_EMPTY ? margin : c;
    for (struct row *row = cells->rows; row < cells->rows + cells->count; row++)
        for (int c = 0; c < margin && row->cells->kind == CELL_EMPTY; c++, row->count--)
            row->cells++;
}

static bool split(struct cells *cells, const char *text, char delimiter, int line, int most_rows,
                  struct error *error)
{
    *cells = (struct cells){.delimiter = delimiter, .texts = allocate(2 * strlen(text) + 1, 1)};
    struct scanner scanner = {text, text, line, 0, cells->texts};
    struct row row = {0};
    size_t capacity = 0;
    bool ok = true;
    do {
        cells->rows = reserve(cells->rows, &capacity, cells->count + 1U, sizeof row);
        if ((ok = scan_row(&scanner, cells, &row, error)) && row.count > 0) {
            most_rows -= !row.is_comment * (1 + row.count / 100);
            cells->rows[cells->count++] = row;
            row = (struct row){0};
        }
        row.starts_slice |= *scanner.at == '\f';
    } while (ok && most_rows > 0 && *scanner.at++);
    for (int i = 0, first = 0; i < cells->count; first += cells->rows[i++].count)
        cells->rows[i].cells = cells->all + first;
    return ok;
}

bool cell_hides_number(const struct cell *cell)
{
    for (const char *at = cell->text; cell->kind == CELL_WORD && !cell->is_quoted && *at; at++) {
        size_t gap = *at == '|' ? 1 : prefix_length(at, ",|;|\t|&|│|: |  |9 ");
        struct numeral number = numeral_scan(gap ? skip_blanks(at + gap, 0) : "", AMONG_BLANKS);
        if (number.form && *number.end != ')')
            return true;
    }
    return false;
}

/* Another delimiter on its own is one too, and thousands such as 10 000 are none. */
static bool is_fault(const struct cell *cell)
{
    struct numeral measure = numeral_scan(cell->text, AS_MEASURE);
    return cell->kind == CELL_BROKEN
               ? (!measure.form || *measure.end) && !cell_is_missing(cell->text)
               : cell_hides_number(cell) || delimiter_length(cell->text, '|') ||
                     is_one_of(*cell->text, "&;");
}

/* Each row scores the share of its numbers that come out whole. Blanks cut any sentence into
 * numbers and words, so they get little for prose. Rows of words only break a tie. */
static double merit_of(const struct cells *cells)
{
    bool blanks = cells->delimiter == ' ';
    bool parts = blanks;
    double merit = 0;
    double words = 0;
    for (const struct row *row = cells->rows; row < cells->rows + cells->count; row++) {
        int numbers = row->is_comment ? 0 : row_count(row, CELL_NUMBER);
        int faults = 0;
        for (int i = 0; numbers && i < row->count; i++)
            faults += is_fault(&row->cells[i]);
        bool is_prose = blanks && (row->count > 2 || cell_at(row, 1)->is_close) &&
                        (faults || !row_is_data(row)) &&
                        !row_count(row, numbers > 1 ? HAS_FRACTION : HAS_COMMA);
        merit += numbers ? (is_prose ? 1e-6 : 1) * numbers / (numbers + faults) : 0;
        merit += blanks && numbers > 1 && row->cells->kind & HAS_COMMA &&
                         !strchr(row->cells[1].text, '.')
                     ? 0.001
                     : 0;
        parts |= numbers > 0 && row->count > 1;
        words += blanks || row->is_comment ? 0 : 1e-12 * (row->count - 1);
    }
    return (parts ? merit : 0) + words;
}

/* Of two delimiters that make equal sense, the earlier holds. Excel takes one from "sep=;". */
bool cells_split(struct cells *cells, const char *text, const char *delimiters, int line,
                 struct error *error)
{
    if (prefix_length(text, "sep=|SEP=|Sep=") && is_one_of(text[4], ",;|\t") && text[5] == '\n')
        return cells_split(cells, text + 5, (char[]){text[4], '\0'}, line, error);
    char best = delimiters[strlen(delimiters) - 1];
    double best_merit = 0;
    for (const char *candidate = delimiters; delimiters[1] && *candidate; candidate++) {
        split(cells, text, *candidate, line, ROWS_SAMPLED, &(struct error){0});
        double merit = merit_of(cells);
        cells_free(cells);
        double margin = *candidate != ' ' ? 1 : best == ',' ? 1.0001 : 1.02;
        if (merit > best_merit * margin) {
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
