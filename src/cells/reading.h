/* How a file was read, gathered for the one line that tells the user. */
#pragma once

#include "src/base/buffer.h"
#include "src/base/phrase.h"

/* Start from {0}. */
struct reading {
    struct buffer said;
    struct buffer unused;
    int line_count; /* of the unused lines; the first few are named */
    int last_line;
    struct phrase lines;
    struct phrase unheeded; /* the first remark that may ask for other numbers */
};

/* Neither repeats itself, and both take the user's text. */
PRINTF_LIKE(2) void reading_say(struct reading *reading, const char *format, ...);
void reading_add_unused(struct reading *reading, const char *name);
void reading_skip_line(struct reading *reading, int line);

/* Adds the line "name: what; was; said; unused: a, b" to `out`, if that is not NULL and there is
 * anything to say, and frees the reading. */
void reading_finish(struct reading *reading, const char *name, struct buffer *out);
