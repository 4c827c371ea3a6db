#include "src/matrix/brackets.h"

#include "src/base/memory.h"

#include <ctype.h>

#define BLANKS " \t\n\v"

/* NumPy breaks a vector's line only once it is about this long. */
enum { WRAPPED_LINE = 30 };

static const char computed[] =
    "is not worked out here; write the resulting numbers alone, and start a remark with #";

/* Each language's own marks become MATLAB's, or those that the cells know. */
static void translate(char *piece)
{
    static const char *const marks[][2] = {
        {"\\begin{tabular}{?}|\\begin{array}{?}|\\begin{@}", "["},
        {"\\end{@}", "]"},
        {"\\\\", ";"},
        {"&~\n", "&"},
        {";;;", "\f"},
        {"...~@?\n|...~@\n", " "},
        {"...~\n|\\left(|\\left[|\\right)|\\right]|\\hline|\\[|\\]|\\,|\\;|$|```", " "},
        {"np.|numpy.|torch.|tf.|jnp.|array(|Array(|DeviceArray(|asarray(|matrix(|Matrix(", " "},
        {"tensor(|Tensor(|constant(|ComplexF9|Float9", " "},
        {"shape=(?)|dtype=@|device='?'|grad_fn=<?>|requires_grad=@", " "},
    };
    for (char *at = piece; *at; at++) {
        bool starts = isalpha((unsigned char)*at)
                          ? at == piece || !isalnum((unsigned char)at[-1])
                          : is_one_of(*at, "\\$&;`") || (*at == '.' && at[1] == '.');
        for (int i = 0; starts && i < COUNT_OF(marks); i++) {
            size_t length = prefix_length(at, marks[i][0]);
            for (size_t k = 0; k < length; k++)
                at[k] = (char)(k == 0 ? *marks[i][1] : at[k] == '\n' ? '\v' : ' ');
        }
    }
}

static const char *past_openings(const char *at)
{
    while (cell_starts_comment(at += strspn(at, "[{" BLANKS)))
        at += strcspn(at, "\n");
    return at;
}

/* The brackets of a title, as in "H [linear]", "[4x4]" or "from [3]", hold no matrix. */
static char *find_opening(char *piece)
{
    for (char *open = piece; (open = strpbrk(open, "[{")); open += strspn(open, "[{" BLANKS)) {
        const char *start = past_openings(open);
        struct numeral first = numeral_scan(start, AMONG_BLANKS);
        first = first.form ? first : numeral_scan(start, 0);
        bool cites = open > piece + 1 && open[-1] == ' ' && prefix_length(open, "[9]") &&
                     (open[-2] >= 'A' || (open[-2] == ':' && strchr(open + 1, '[')));
        if (first.form && strchr(BLANKS ",;]}/*", *first.end) && !cites)
            return open;
    }
    return NULL;
}

/* Before the bracket may come a name, or a title on a line of its own, but no factor. */
static void erase_name(struct matrix_input *input, const char *piece, char *open)
{
    char *end = open;
    while (end > piece && is_one_of(end[-1], BLANKS))
        end--;
    char *start = end;
    while (start > piece && !is_one_of(start[-1], "\n=:"))
        start--;
    bool is_named = start == end || (end - start > 1 && prefix_length(end - 2, "<-"));
    char *line = start;
    while (line > piece && line[-1] != '\n')
        line--;
    if (!is_named && !cell_starts_comment(line + strspn(line, " \t")) &&
        (!memchr(end, '\n', (size_t)(open - end)) || is_one_of(end[-1], "*/+-(\\")))
        refuse_text(input, start + strspn(start, " \t"), computed);
    erase_text(is_named ? line : open, open);
}

static void erase_suffix(struct matrix_input *input, char *start, bool is_set)
{
    char *at = start;
    for (size_t length = 1; length > 0; at += length) {
        at += strspn(at, BLANKS "\r);,>");
        length = is_set ? 0 : prefix_length(at, "'|.conj().T|.H|^H|^{H}|.'|.T|^T|^{T}");
        input->notes.transposed ^= length > 0;
        input->notes.conjugated ^= length > 0 && !prefix_length(at, ".'|.T|^T|^{T}");
    }
    erase_text(start, at);
    if (*at && strpbrk(at, "=[") && !is_one_of(*at, "+-*/."))
        refuse_text(input, at, "follows the matrix; name each matrix, or put it in its own file");
    if (*at)
        refuse_text(input, at, computed);
}

/* Whether the line ends in one pair of brackets may be Python's, which breaks a long list. */
static bool may_be_wrapped(const char *open)
{
    size_t length = strcspn(open, "\n");
    return open[strcspn(open, ";]")] == ']' && length < strcspn(open, "]") &&
           (length > WRAPPED_LINE || open[length - 1] == ',');
}

/* In one pair of brackets, semicolons and line ends part the rows. Returns where it stopped. */
static char *unwrap_flat(struct matrix_input *input, char *at)
{
    bool joins = input->request.kind == MATRIX_VECTOR && may_be_wrapped(at);
    for (*at++ = ' '; *at && !strchr("[]{}", *at) && (*at != ';' || at[1] != ';'); at++) {
        input->notes.has_semicolons |= *at == ';';
        *at = (char)(*at == ';' ? '\r' : *at == '\n' && joins ? '\v' : *at);
    }
    return at;
}

/* Lists of rows, or of matrices. A row's own brackets are so deep; any within hold a pair. */
static char *unwrap_nested(char *at, int levels, int row)
{
    for (int depth = 0, deepest = 0; *at; at++) {
        if (strchr("[{", *at) && !is_one_of(at[1], "]}") && depth < levels &&
            (deepest < levels || depth >= row - 2)) {
            deepest += ++depth > deepest;
            *at = (char)(depth > row ? '(' : depth == row - 1 ? '\f' : ' ');
        } else if (strchr("]}", *at) && depth > 1) {
            *at = depth-- > row ? ')' : '\r';
        } else if (strchr("\n\v", *at) || (depth < row && strchr(", \t", *at))) {
            *at = strchr("\n\v", *at) ? '\v' : ' ';
        } else if (depth < row || strchr(";[{", *at)) {
            break;
        }
    }
    return at;
}

/* Rows or matrices that are printed one by one each have their own brackets, on their own line.
 * JSON has no complex numbers, so its innermost [re, im] is one. Written with j, and with no "H ="
 * before it, a list that is broken is as likely one row printed by NumPy. */
static void unwrap_lists(struct matrix_input *input, char *open)
{
    const char *first = open;
    const char *before = open > input->text ? input->original + (open - input->text) - 1
                                            : (char[]){'\n', *input->original, 0};
    int levels = 0;
    for (; is_one_of(*first, "[{" BLANKS); first++)
        levels += *first == '[' || *first == '{';
    const char *second = first + strcspn(first, ",]}");
    bool pairs = levels > 2 && *before != '(' && !strpbrk(first, "ijIJ") && *second == ',' &&
                 second[1 + strcspn(second + 1, ",]}")] != ',';
    if (pairs)
        reading_say(input->reading, "the innermost pairs are real and imaginary parts");
    if (levels == 1 && prefix_length(before, "\n[|([") && input->request.kind == MATRIX_ANY &&
        memchr(open, 'j', strcspn(open, "]")) && may_be_wrapped(open))
        refuse_text(input, open, "may be one long row or several; end each row with a semicolon");
    for (bool goes_on = true; goes_on && !input->is_refused;) {
        char *close =
            levels > 1 ? unwrap_nested(open, levels, levels - pairs) : unwrap_flat(input, open);
        if (!is_one_of(*close, "]}")) {
            refuse_text(input, *close ? close : open,
                        *close ? "does not belong here; write [1 2; 3 4] or [[1, 2], [3, 4]]"
                               : "is never closed; the file may be cut short");
            return;
        }
        bool may_repeat = levels > 1 || strcspn(open, "\r\n") > (size_t)(close - open);
        open = close + 1 + strspn(close + 1, " \t,;");
        goes_on =
            may_repeat && *open == '\n' && (int)strspn(open + strspn(open, BLANKS), "[{") == levels;
        open = erase_text(close, open + strspn(open, BLANKS));
        if (!goes_on)
            erase_suffix(input, open, levels - pairs > 2);
    }
}

/* Dots at a line's end continue it, but on a line of their own they stand for rows. */
void brackets_unwrap(struct matrix_input *input, char *piece)
{
    char *open = strstr(piece, "\\begin{");
    open = open && prefix_length(open, "\\begin{@}") ? open : find_opening(piece);
    if (!open)
        return;
    for (char *line = open; (line = strchr(line, '\n'));) {
        line += 1 + strspn(line + 1, " \t");
        if (prefix_length(line, "...\n|...,\n"))
            refuse_text(input, line, "stands for rows left out; save them all with numpy.save");
        if (cell_starts_comment(line))
            erase_text(line, line + strcspn(line, "\n"));
    }
    input->notes.is_code = !prefix_length(open, "\\begin{tabular}");
    translate(piece);
    if (!is_one_of(*open, "[{")) /* it lay within one of the marks */
        refuse_text(input, open, computed);
    erase_name(input, piece, open);
    unwrap_lists(input, open);
    *open = '\f';
}
