#include "src/base/error.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

/* A message that is too long loses its middle, as its end says what would work. It stays one line,
 * whatever it quotes. */
__attribute__((format(printf, 2, 0))) static void set_message(struct error *error,
                                                              const char *format, va_list arguments)
{
    const int room = sizeof error->message;
    const int kept = room / 2 - (int)sizeof "...";
    char *whole;
    int length = vasprintf(&whole, format, arguments);
    if (length < 0) {
        snprintf(error->message, room, "out of memory");
        return;
    }
    if (length < room)
        snprintf(error->message, room, "%s", whole);
    else
        snprintf(error->message, room, "%.*s...%s", kept, whole, whole + length - kept);
    free(whole);
    for (char *at = error->message; *at; at++)
        *at = (char)((unsigned char)*at < ' ' ? '?' : *at);
}

bool reject(struct error *error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    set_message(error, format, arguments);
    va_end(arguments);
    error->blame = BLAME_INPUT;
    return false;
}

bool fail(struct error *error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    set_message(error, format, arguments);
    va_end(arguments);
    error->blame = BLAME_WORLD;
    return false;
}

bool error_prefix(struct error *error, const char *format, ...)
{
    struct error place;
    va_list arguments;
    va_start(arguments, format);
    set_message(&place, format, arguments);
    va_end(arguments);
    return (error->blame == BLAME_INPUT ? reject : fail)(error, "%s%s", place.message,
                                                         error->message);
}
