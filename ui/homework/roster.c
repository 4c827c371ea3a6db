#include "ui/homework/roster.h"

#include "src/base/memory.h"
#include "src/base/text.h"
#include "src/cells/cells.h"
#include "src/cells/reading.h"
#include "src/cells/words.h"

#include <stdlib.h>
#include <string.h>

enum { LONGEST_FILE = 1 << 20, LONGEST_NAME = 240, MOST_TITLE_ROWS = 10 };

#define NAME_WORDS                                                                                 \
    "name|names|student|students|first|last|surname|forename|vorname|nachname|nom|nombre"
#define HEADING_WORDS NAME_WORDS "|full|given|family|preferred|s|id|number|no|matrikelnummer"
#define TITLE_WORDS "class|course|module|roster|students|semester|exported|possible"

/* Whether a cell heads a column that is part of a name. A student's number is; marks are not. */
static bool is_heading(const struct cell *cell)
{
    return words_only(cell->text, HEADING_WORDS) &&
           words_in(cell->text, NAME_WORDS "|id|matrikelnummer");
}

static const struct row *find_headings(const struct cells *cells)
{
    for (int i = 0; i < cells->count && i < MOST_TITLE_ROWS; i++)
        for (int column = 0; column < cells->rows[i].count; column++)
            if (!cells->rows[i].is_comment && is_heading(&cells->rows[i].cells[column]))
                return &cells->rows[i];
    return NULL;
}

/* Without headings to say otherwise, the comma of Smith, Jo is part of the name. */
static void add_name(const struct cells *cells, const struct row *row, const struct row *headings,
                     struct buffer *name)
{
    bool has_columns = headings && headings->count > 1;
    for (int column = 0; column < row->count; column++) {
        const struct cell *cell = &row->cells[column];
        if (!*cell->text || (has_columns && !is_heading(cell_at(headings, column))))
            continue;
        if (name->length > 0)
            buffer_puts(name,
                        has_columns || cell->is_quoted || cells->delimiter != ',' ? " " : ", ");
        text_add_printable(name, cell->text);
    }
}

static void note_duplicate(const struct roster *roster, int line, struct reading *reading)
{
    const char *name = roster->names[roster->count - 1];
    for (int i = 0; i + 1 < roster->count; i++)
        if (strcmp(roster->names[i], name) == 0) {
            reading_say(reading, "line %d repeats '%s', and gets a sheet too", line,
                        text_excerpt(name, strlen(name)).text);
            return;
        }
}

static bool add_names(struct roster *roster, const char *path, const struct cells *cells,
                      struct reading *reading, struct error *error)
{
    const struct row *headings = find_headings(cells);
    for (int i = 0; i < cells->count; i++) {
        const struct row *row = &cells->rows[i];
        int line = row->cells->line;
        bool is_title = roster->count == 0 && words_in(row->cells->text, TITLE_WORDS);
        struct buffer name = {0};
        if (!row->is_comment && !is_title && (!headings || row > headings))
            add_name(cells, row, headings, &name);
        if (row == headings) {
            reading_say(reading, "line %d is a heading", line);
        } else if (name.length == 0) {
            reading_skip_line(reading, line);
        } else if (name.length > LONGEST_NAME || roster->count == ROSTER_MOST) {
            buffer_free(&name);
            return reject(error, "%s:%d: give at most %d names of up to %d bytes, one a line", path,
                          line, ROSTER_MOST, LONGEST_NAME);
        } else {
            roster->names[roster->count++] = name.data;
            note_duplicate(roster, line, reading);
        }
    }
    return roster->count > 0 || reject(error, "%s has no names; give one name a line", path);
}

bool roster_read(struct roster *roster, const char *count_or_path, struct error *error)
{
    double number = 0;
    *roster = (struct roster){allocate(ROSTER_MOST, sizeof *roster->names)};
    if (number_parse(count_or_path, &number)) {
        if (number < 1 || number > ROSTER_MOST || number != (int)number)
            return reject(error,
                          "--students %s: give a whole number from 1 to %d, or a file of names",
                          count_or_path, ROSTER_MOST);
        while (roster->count < number)
            roster->names[roster->count++] = copy_string("");
        return true;
    }
    struct buffer text = {0};
    struct cells cells = {0};
    struct reading reading = {0};
    const char *name = text_name(count_or_path);
    bool ok = text_read(count_or_path, LONGEST_FILE, &text, error) &&
              (cells_split(&cells, buffer_text(&text), "\t;,", 1, error) ||
               error_prefix(error, "%s:", name)) &&
              add_names(roster, name, &cells, &reading, error);
    reading_finish(&reading, name, &roster->reading);
    cells_free(&cells);
    buffer_free(&text);
    return ok;
}

void roster_free(struct roster *roster)
{
    for (int i = 0; i < roster->count; i++)
        free(roster->names[i]);
    free(roster->names);
    buffer_free(&roster->reading);
}
