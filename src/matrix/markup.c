#include "src/matrix/markup.h"

#include "src/base/memory.h"
#include "src/base/text.h"
#include "src/matrix/entries.h"
#include "src/matrix/piece.h"

#include <stdlib.h>
#include <wchar.h>

#define LINE_MARKS                                                                                 \
    "~[,9]|~[9,]|Out[9]:|Out[9]//"                                                                 \
    "MatrixForm=|Out[9]=|\\begin{equatio?}|\\end{equatio?}|\\begin{alig?}|\\end{alig?}"

enum { MOST_VARIABLES = 64 };

/* 0 for a character that shows as nothing. Each list starts with the plain form of the rest. */
static uint32_t plain_form(uint32_t code_point)
{
    static const wchar_t *const forms[] = {
        L" \v\f\r\u00A0\u202F\u3000", L"-‐‑‒–—−", L"'‘’", L"\"“”„", L"*·⋅", L"iⅈ𝑖", L"jⅉ𝑗"};
    if (code_point >= 0xFF01 && code_point <= 0xFF5E)
        return code_point - 0xFF01 + '!';
    if ((code_point >= 0x2000 && code_point <= 0x200F) ||
        (code_point >= 0x2060 && code_point <= 0x2062))
        return code_point <= 0x200A ? ' ' : 0;
    for (int i = 0; (code_point < ' ' || code_point > '~') && i < COUNT_OF(forms); i++)
        if (wcschr(forms[i], (wchar_t)code_point))
            return (uint32_t)*forms[i];
    return code_point;
}

static bool has_bracket(const char *line)
{
    return line[strcspn(line, "[{\n")] != '\n';
}

/* A command is no data, unless it is the matrix being typed. A whole line of comment stays, as it
 * may name the columns, but its brackets hold no matrix. R heads its columns [,1] and its rows
 * [1,]. */
static void erase_remarks(char *line, char *end)
{
    size_t length = prefix_length(line, ">>>|>>|>|julia>|octave:9>|In~[9]:=|In~[9]:");
    erase_text(line, length && !has_bracket(line + length) ? end : line + length);
    for (char *at = line; (length = prefix_length(at, LINE_MARKS));)
        at = erase_text(at, at + length);
    bool is_comment = cell_starts_comment(line);
    for (char *at = line; at < end; at++) {
        if (is_comment && (*at == '[' || *at == '{'))
            *at = '(';
        if (!is_comment && cell_starts_comment(at) && (at == line || strchr(" \t;]", at[-1])))
            erase_text(at, end);
    }
}

/* The name that a line gives to an array; "nt = 4" is a mere remark. */
static struct phrase variable_at(const char *line)
{
    size_t length = prefix_length(line, "@~=|@(:,:,9)~=|@~<-");
    size_t octave = prefix_length(line, "# name: @\n# type:") ? prefix_length(line, "# name: ") : 0;
    bool names = octave || (length && !prefix_length(line, "ans(") &&
                            (has_bracket(line) || prefix_length(line + length, "~\n")));
    return phrase_of("%.*s", names ? (int)prefix_length(line + octave, "@") : 0, line + octave);
}

/* Erases the other variables. */
static void choose_variable(struct matrix_input *input)
{
    struct phrase names[MOST_VARIABLES];
    int count = 0;
    for (char *line = input->text, *end; (end = strchr(line, '\n')); line = end + 1) {
        erase_remarks(line + strspn(line, " \t"), end);
        struct phrase name = variable_at(line + strspn(line, " \t"));
        bool is_new = *name.text && count < MOST_VARIABLES;
        for (int i = 0; i < count; i++)
            is_new &= strcmp(names[i].text, name.text) != 0;
        if (is_new)
            names[count++] = name;
    }
    int chosen = count > !input->request.variable ? input_choose(input, names, count) : 0;
    bool keeps = true;
    for (char *line = input->text, *end; count > 1 && chosen >= 0 && (end = strchr(line, '\n'));
         line = end + 1) {
        struct phrase name = variable_at(line + strspn(line, " \t"));
        keeps = *name.text ? strcmp(name.text, names[chosen].text) == 0 : keeps;
        if (!keeps && strcmp(phrase_of("%.*s", (int)prefix_length(line, "@"), line).text,
                             names[chosen].text) == 0)
            refuse_text(input, line, "changes the matrix; write the resulting numbers alone");
        erase_text(line, keeps ? line : end);
    }
}

/* Octave's save states each size; its sparse and diagonal forms list only some entries. MATLAB
 * prints "1.0e-03 *" above entries that it has scaled. */
static void note_line(struct matrix_input *input, char *line, char *end)
{
    size_t type = prefix_length(line, "# type: complex |# type: ");
    prefix_numbers(line, "# rows: 9\n# columns: 9", input->stated);
    if (prefix_numbers(line, "# ndims: 3\n~9~9~9~\n", input->stated))
        erase_text(end, strchr(end + 1, '\n'));
    else if (prefix_length(line, "# ndims:|%%MatrixMarket|(9,9) ~9|(9,9) ~-9") ||
             (type &&
              prefix_length(line + type,
                            "sparse|diagonal|permutation|range|double_range|scalar struct|cell\n")))
        refuse_text(input, line, "is not in rows and columns; save full(H) as a .mat file");
    struct numeral scale = numeral_scan(line, AMONG_BLANKS);
    if ((scale.form & HAS_PARTS) == HAS_REAL && prefix_length(scale.end, "~*~\n")) {
        reading_say(input->reading, "multiplied by the scale above it");
        input->notes.scale = creal(scale.value);
        erase_text(line, end);
    }
    if (!has_bracket(line))
        erase_text(line, line + prefix_length(line, "H~=|h~=|y~=|Y~=|ans~="));
}

/* As MATLAB, Julia and R head a slice, and as people do. */
static size_t slice_heading(const char *line)
{
    size_t length = prefix_length(line, "@~9~\n|@~9:~\n|@~#9~\n|@~=~9~\n");
    if (length && words_numbered(phrase_of("%.*s", (int)length, line).text, WORDS_CHANNEL "|t"))
        return length;
    return prefix_length(
        line, "@(:,~:,~9)~=|@(:,~:,~9,~9)~=|(:,~:,~9)~=|[:,~:,~9]~=|,~,~9~\n|@{9}~=|@[9]~=");
}

/* A heading ends the piece above it, unless it is the first of its kind. MATLAB and Octave head
 * each part of a wide matrix with its columns. */
static void read_pieces(struct matrix_input *input)
{
    char *piece = input->text;
    const char *lone = NULL; /* a heading of some columns that no other has followed */
    bool is_sliced = false;
    int first_line = 1;
    int number = 1;
    struct slice_notes *notes = &input->notes;
    for (char *line = piece, *end; (end = strchr(line, '\n')) && !input->is_refused;
         line = end + 1, number++) {
        int range[2] = {0};
        line += strspn(line, " \t");
        size_t heading = slice_heading(line);
        size_t columns = prefix_numbers(
            line, "Columns 9 @ 9~\n|Columns 9 @ 9:~\n|Column 9~\n|Column 9:~\n", range);
        if ((heading && is_sliced) || (columns && notes->last_column)) {
            piece_read(input, piece, line, first_line);
            piece = line;
            first_line = number;
            input->slice += heading > 0;
            *notes = heading ? (struct slice_notes){.scale = 1} : *notes;
        }
        if (columns && range[0] != notes->last_column + 1)
            refuse_text(input, line,
                        "does not continue the block before it; copy the whole display");
        if (columns) {
            lone = range[0] == 1 && range[1] > 1 ? line : NULL;
            notes->first_column = notes->last_column;
            notes->last_column = range[range[1] > 0];
        }
        is_sliced |= heading > 0;
        erase_text(line, line + heading + columns);
        note_line(input, line, end);
    }
    if (lone)
        refuse_text(input, lone, "is only part of the matrix; copy the whole display");
    piece_read(input, piece, strchr(piece, '\0'), first_line);
}

void markup_read(struct matrix_input *input, const char *text)
{
    struct buffer plain = {0};
    for (uint32_t code_point; (code_point = text_next(&text));)
        if ((code_point = plain_form(code_point)))
            text_add_code_point(&plain, code_point);
    buffer_puts(&plain, "\n");
    input->original = plain.data;
    input->text = copy_string(plain.data);
    input->notes.scale = 1;
    choose_variable(input);
    read_pieces(input);
    if (!input->is_refused)
        input_assemble(input);
    free(input->entries);
    free(input->original);
    free(input->text);
}
