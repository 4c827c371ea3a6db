#include "src/cells/reading.h"

#include "src/base/text.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

enum { LINES_NAMED = 6 };

static void add_once(struct buffer *list, const char *separator, const char *item)
{
    const char *all = buffer_text(list);
    for (const char *at = all; *at && (at = strstr(at, item)); at++)
        if ((at == all || (at > all + 1 && at[-2] == *separator)) &&
            strchr(separator, at[strlen(item)]) && at[strlen(item)] != ' ')
            return;
    buffer_puts(list, *all ? separator : "");
    text_add_printable(list, item);
}

void reading_say(struct reading *reading, const char *format, ...)
{
    char item[4096];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(item, sizeof item, format, arguments);
    va_end(arguments);
    add_once(&reading->said, "; ", item);
}

void reading_add_unused(struct reading *reading, const char *name)
{
    add_once(&reading->unused, ", ", text_excerpt(name, strlen(name)).text);
}

void reading_skip_line(struct reading *reading, int line)
{
    if (line != reading->last_line && reading->line_count++ < LINES_NAMED)
        reading->lines = phrase_of("%s, line %d", reading->lines.text, line);
    reading->last_line = line;
}

void reading_finish(struct reading *reading, const char *name, struct buffer *out)
{
    if (*reading->unheeded.text)
        reading_say(reading, "the numbers are read as written, whatever \"%s\" means",
                    reading->unheeded.text);
    buffer_puts(&reading->unused, reading->lines.text + (reading->unused.length ? 0 : 2));
    if (reading->line_count > LINES_NAMED)
        buffer_printf(&reading->unused, ", %d more lines", reading->line_count - LINES_NAMED);
    if (reading->unused.length > 0)
        buffer_printf(&reading->said, "%sunused: %s", reading->said.length ? "; " : "",
                      reading->unused.data);
    if (out && reading->said.length > 0) {
        text_add_printable(out, name);
        buffer_printf(out, ": %s\n", reading->said.data);
    }
    buffer_free(&reading->said);
    buffer_free(&reading->unused);
}
