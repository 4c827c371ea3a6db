#include "src/matrix/input.h"

#include "src/base/memory.h"
#include "src/base/text.h"

#include <stdlib.h>
#include <strings.h>

struct error *refusal(struct matrix_input *input)
{
    struct error *error = input->is_refused ? &input->later : input->error;
    input->is_refused = true;
    return error;
}

void refuse_text(struct matrix_input *input, const char *at, const char *reason)
{
    const char *original = input->original + (at - input->text);
    int line = 1;
    int character = 1;
    for (const char *c = input->original; c < original && !input->is_refused; c++) {
        line += *c == '\n';
        character = *c == '\n' ? 1 : character + ((*c & 0xC0) != 0x80);
    }
    reject(refusal(input), ", line %d, character %d: \"%s\" %s", line, character,
           text_excerpt(original, strcspn(original, "\n")).text, reason);
}

void refuse_cell(struct matrix_input *input, const struct cell *cell, const char *reason)
{
    reject(refusal(input), ", line %d, column %d: \"%s\" %s", cell->line, cell->column,
           text_excerpt(cell->text, strlen(cell->text)).text, reason);
}

char *erase_text(char *start, const char *end)
{
    for (; start < end; start++)
        *start = *start == '\n' ? '\n' : ' ';
    return start;
}

/* By its whole name; or else as the only array with that last part, as H is data.H. Unasked, its
 * case does not matter, and the only array needs no name. */
static int find_name(const struct phrase *names, int count, const char *wanted, bool is_asked)
{
    int found = -1;
    for (int i = 0, matches = 0; i < count; i++) {
        const char *dot = strrchr(names[i].text, '.');
        if (strcmp(names[i].text, wanted) == 0 || (count == 1 && !is_asked))
            return i;
        if ((is_asked ? strcmp : strcasecmp)(dot ? dot + 1 : names[i].text, wanted) == 0)
            found = matches++ ? -1 : i;
    }
    return found;
}

int input_choose(struct matrix_input *input, const struct phrase *names, int count)
{
    const char *asked = input->request.variable;
    const char *usual = input->request.kind == MATRIX_VECTOR ? "y" : "H";
    const char *partner = input->request.partner;
    int chosen = find_name(names, count, asked ? asked : usual, asked);
    int taken = partner ? find_name(names, count, partner, false) : -1;
    struct buffer list = {0};
    for (int i = 0; i < count; i++) {
        buffer_printf(&list, "%s%s", i ? ", " : "",
                      text_excerpt(names[i].text, strlen(names[i].text)).text);
        if (i != chosen && i != taken && (!partner || *partner))
            reading_add_unused(input->reading, names[i].text);
    }
    if (chosen < 0)
        reject(refusal(input), " has no array called %s; choose with --variable %s among: %s",
               asked ? asked : usual, *usual == 'y' ? "H,Y" : "NAME", list.data);
    else if (count > 1)
        reading_say(input->reading, "variable %s", names[chosen].text);
    input->matrix->is_variable = true;
    buffer_free(&list);
    return chosen;
}

void input_add(struct matrix_input *input, struct entry entry)
{
    if (input->count == MATRIX_MAX_ENTRIES)
        reject(refusal(input), ", line %d " PAST_THE_LIMIT, entry.line);
    input->entries = reserve(input->entries, &input->capacity, input->count + 1U, sizeof entry);
    for (int axis = AXIS_RX; axis <= AXIS_TX; axis++) {
        if (input->count == 0 || entry.at[axis] < input->least[axis])
            input->least[axis] = entry.at[axis];
        if (entry.at[axis] > input->most[axis])
            input->most[axis] = entry.at[axis];
    }
    input->entries[input->count++] = entry;
}

/* The k-th entry for a place belongs to the k-th channel. */
void input_assemble(struct matrix_input *input)
{
    int rows = input->most[AXIS_RX] - input->least[AXIS_RX] + 1;
    int columns = input->most[AXIS_TX] - input->least[AXIS_TX] + 1;
    int count = input->count / rows / columns;
    double complex *values = allocate(input->count, sizeof *values);
    int *seen = allocate(input->count, sizeof *seen);
    int *channels = allocate(count + 1U, sizeof *channels);
    const struct entry *entry = input->entries;
    for (int started = 0; count > 0 && entry < input->entries + input->count; entry++) {
        int place = (entry->at[AXIS_TX] - input->least[AXIS_TX]) * rows + entry->at[AXIS_RX] -
                    input->least[AXIS_RX];
        int k = seen[place]++;
        if (k == started)
            channels[started++] = entry->at[AXIS_CHANNEL];
        if (k == count || channels[k] != entry->at[AXIS_CHANNEL])
            break;
        values[k * rows * columns + place] = entry->value;
    }
    if (entry < input->entries + input->count)
        reject(refusal(input),
               ", line %d, column %d: the entries do not fill matrices of %d by %d; give each "
               "channel every entry once",
               entry->line, entry->column, rows, columns);
    *input->matrix = (struct matrix){rows, columns, values, count, input->matrix->is_variable};
    free(seen);
    free(channels);
}
