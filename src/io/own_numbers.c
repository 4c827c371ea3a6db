#include "src/io/own_numbers.h"

#include "src/base/memory.h"
#include "src/base/output.h"
#include "src/base/text.h"
#include "src/matrix/read.h"
#include "src/setup/finish.h"
#include "src/setup/settings.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Beyond these, a channel most likely includes a path loss or a receiver's gain. */
enum { LEAST_USUAL_GAIN_DB = -10, MOST_USUAL_GAIN_DB = 15 };

/* H and y as they are read. */
struct own {
    struct matrix channel;
    struct matrix received;
    struct reading readings[2];
};

static const char *plural(int count)
{
    return count == 1 ? "" : "s";
}

/* `side` is the setting, nt or nr, that this many rows or columns of H decide. */
static bool check_side(const struct setup *setup, const char *side, int asked, int count,
                       struct error *error)
{
    bool transmit = strcmp(side, "nt") == 0;
    const char *name = text_name(setup->channel_file);
    int most = (int)setting_find(side)->high;
    if (count > most)
        return reject(error, "%s has %d %s, one for each %s antenna, and the limit is %d", name,
                      count, transmit ? "columns" : "rows", transmit ? "transmit" : "receive",
                      most);
    if (setup_given(setup, side) && asked != count)
        return reject(error, "%s %d: %s has %d %s%s, which sets %s; leave out one or the other",
                      side, asked, name, count, transmit ? "column" : "row", plural(count), side);
    return true;
}

/* A set may have some dead channels, as when a measurement lost a packet. */
static bool check_strength(const char *name, struct own *own, struct error *error)
{
    int size = own->channel.rows * own->channel.columns;
    const double complex *h = own->channel.entries;
    double largest = 0;
    int dead = 0;
    for (int k = 0; k < own->channel.count; k++) {
        bool is_dead = true;
        for (int i = 0; i < size; i++, h++) {
            largest = fmax(largest, fmax(fabs(creal(*h)), fabs(cimag(*h))));
            is_dead &= *h == 0;
        }
        dead += is_dead;
    }
    if (largest == 0)
        return reject(error,
                      "%s is all zeros: nothing gets through, so every word is equally near to y "
                      "and there is nothing to search for; give H an entry that is not zero",
                      name);
    if (largest < 1 / MATRIX_MAX_ENTRY)
        return reject(error,
                      "%s: its largest entry, %g, is below the limit of %g; scale H and y up", name,
                      largest, 1 / MATRIX_MAX_ENTRY);
    if (dead > 0)
        reading_say(own->readings, "%d channel%s all zeros", dead, dead == 1 ? " is" : "s are");
    return true;
}

static bool read_numbers(const struct setup *setup, struct matrix_request request, struct own *own,
                         struct error *error)
{
    bool is_channel = request.kind == MATRIX_ANY;
    const char *given = is_channel ? setup->channel_file : setup->received_file;
    struct matrix *matrix = is_channel ? &own->channel : &own->received;
    struct reading *reading = &own->readings[!is_channel];
    if (request.variable && !*request.variable)
        request.variable = NULL;
    if (is_channel ? setup->channel_is_typed : setup->received_is_typed)
        return matrix_read_text(is_channel ? "channel-values" : "received-values", given, request,
                                matrix, reading, error);
    return matrix_read(given, request, matrix, reading, error);
}

static bool read_channel(const struct setup *setup, struct own *own, struct error *error)
{
    const char *names = setup->variable.text;
    struct phrase variable = phrase_of("%.*s", (int)strcspn(names, ","), names);
    struct matrix_request request = {MATRIX_ANY, variable.text, .transposed = setup->transpose};
    if (strcmp(setup->channel_file, setup->received_file) == 0)
        request.partner = strchr(names, ',') ? strchr(names, ',') + 1 : "y";
    if (setup_given(setup, setup->transpose ? "nt" : "nr"))
        request.rows = setup->transpose ? setup->link.nt : setup->link.nr;
    if (strcmp(setup->channel_file, "-") == 0 && strcmp(setup->received_file, "-") == 0)
        return reject(error, "H and y cannot both come from standard input; put one in a file");
    return read_numbers(setup, request, own, error) &&
           check_strength(text_name(setup->channel_file), own, error);
}

/* A lone name that H has no use for is y's. */
static bool read_received(const struct setup *setup, struct own *own, struct error *error)
{
    const struct matrix *channel = &own->channel;
    const struct matrix *received = &own->received;
    const char *comma = strchr(setup->variable.text, ',');
    const char *variable = comma ? comma + 1 : channel->is_variable ? NULL : setup->variable.text;
    struct matrix_request request = {MATRIX_VECTOR, variable, .rows = channel->rows,
                                     .count = channel->count};
    request.partner = strcmp(setup->channel_file, setup->received_file) == 0 ? "" : NULL;
    if (!read_numbers(setup, request, own, error))
        return false;
    if (received->count != 1 && received->count != channel->count)
        return reject(
            error,
            "%s has %d vectors, but %s has %d channel%s; give one y, or one for each channel",
            text_name(setup->received_file), received->count, text_name(setup->channel_file),
            channel->count, plural(channel->count));
    if (received->rows == channel->rows)
        return true;
    return reject(
        error, "%s has %d number%s, but %s has %d row%s; y needs one for each row of H%s",
        text_name(setup->received_file), received->rows, plural(received->rows),
        text_name(setup->channel_file), channel->rows, plural(channel->rows),
        received->rows == channel->columns ? ", so H may need transposing, with --transpose" : "");
}

static bool take_sizes(struct setup *setup, const struct matrix *channel, struct error *error)
{
    if (!check_side(setup, "nt", setup->link.nt, channel->columns, error) ||
        !check_side(setup, "nr", setup->link.nr, channel->rows, error))
        return false;
    setup->link.nt = channel->columns;
    setup->link.nr = channel->rows;
    return setup->channel_index < channel->count ||
           reject(error, "channel-index %d: %s has %d channel%s, counted from 0",
                  setup->channel_index, text_name(setup->channel_file), channel->count,
                  plural(channel->count));
}

static bool read_files(struct setup *setup, struct own *own, struct error *error)
{
    if (!read_channel(setup, own, error) || !take_sizes(setup, &own->channel, error) ||
        (*setup->received_file && !read_received(setup, own, error)))
        return false;
    return !*setup->variable.text || own->channel.is_variable || own->received.is_variable ||
           reject(error, "variable %s: %s has no named arrays; leave it out", setup->variable.text,
                  text_name(setup->channel_file));
}

static void scale(struct matrix *matrix, double factor)
{
    for (int i = 0; i < matrix->rows * matrix->columns * matrix->count; i++)
        matrix->entries[i] *= factor;
}

/* One factor serves the whole set, so that its channels fade against each other as measured. And y
 * goes with H, so that the same word stays nearest. */
static void settle_gain(const struct setup *setup, struct own *own, double gain)
{
    double gain_db = round(100 * log10(gain)) / 10 + 0.0;
    if (setup->normalise) {
        scale(&own->channel, 1 / sqrt(gain));
        scale(&own->received, 1 / sqrt(gain));
        reading_say(own->readings, "normalised from a mean gain of %.1f dB%s", gain_db,
                    own->received.entries ? ", and y with it" : "");
    } else if (gain_db < LEAST_USUAL_GAIN_DB || gain_db > MOST_USUAL_GAIN_DB) {
        reading_say(own->readings,
                    "H's mean gain is %.0f dB, which adds to the SNR; --normalise scales it to 1",
                    gain_db);
    }
}

static void install(const struct setup *setup, struct own *own, struct source *source)
{
    source->own_store = allocate(1, sizeof *source->own_store);
    *source->own_store = (struct own_store){1, own->channel.entries, own->received.entries};
    source->own_channel = own->channel.entries;
    source->own_count = own->channel.count;
    source->own_received = own->received.entries;
    source->own_received_count = own->received.count;
    if (own->channel.count > 1 ||
        own->readings->said.length + own->readings->unused.length + own->readings->line_count > 0)
        reading_say(own->readings, "%d channel%s with Nr = %d, Nt = %d", own->channel.count,
                    plural(own->channel.count), own->channel.rows, own->channel.columns);
    settle_gain(setup, own, source_mean_gain(source));
    for (int i = 0; i < 2; i++) {
        bool is_typed = i ? setup->received_is_typed : setup->channel_is_typed;
        reading_finish(&own->readings[i],
                       is_typed ? i ? "y" : "H"
                                : text_name(i ? setup->received_file : setup->channel_file),
                       &source->reading);
    }
}

/* A refusal of nt would puzzle someone who never typed it. */
static bool finish(struct setup *setup, struct error *error)
{
    if (setup_finish(setup, error))
        return true;
    if (*setup->channel_file && strncmp(error->message, "nt ", 3) == 0)
        error_prefix(error, "%s has %d column%s, and so ", text_name(setup->channel_file),
                     setup->link.nt, plural(setup->link.nt));
    return false;
}

/* What was inferred may be the cause of a refusal. */
static void give_up(struct own *own, struct error *error)
{
    size_t length = strlen(error->message);
    if (own->channel.entries && own->readings->said.length > 0)
        snprintf(error->message + length, sizeof error->message - length, " (as read: %s)",
                 own->readings->said.data);
    reading_finish(&own->readings[0], "", NULL);
    reading_finish(&own->readings[1], "", NULL);
    free(own->channel.entries);
    free(own->received.entries);
}

struct source *source_reopen(struct setup *setup, const struct source *earlier, struct error *error)
{
    struct own own = {0};
    bool shares = *setup->channel_file && earlier;
    bool reads = *setup->channel_file && !earlier;
    if ((shares && !take_sizes(setup,
                               &(struct matrix){earlier->link.nr, earlier->link.nt,
                                                .count = earlier->own_count},
                               error)) ||
        (reads && !read_files(setup, &own, error)) || !finish(setup, error)) {
        give_up(&own, error);
        return NULL;
    }
    struct source *source = source_create(&setup->link, setup->seed);
    pencil_install(setup->pencil, source);
    if (shares)
        source_share(source, earlier, true);
    if (reads)
        install(setup, &own, source);
    source->own_index = setup->channel_index;
    return source;
}

struct source *source_open(struct setup *setup, struct error *error)
{
    return source_reopen(setup, NULL, error);
}

bool own_numbers_have_same_files(const struct setup *a, const struct setup *b)
{
    return strcmp(a->channel_file, b->channel_file) == 0 &&
           strcmp(a->received_file, b->received_file) == 0 &&
           strcmp(a->variable.text, b->variable.text) == 0 && a->transpose == b->transpose &&
           a->normalise == b->normalise;
}

/* With j, which MATLAB and Octave take as well as i, and NumPy insists on. */
static bool save(const char *path, const double complex *entries, int rows, int columns,
                 struct error *error)
{
    struct buffer text = {0};
    for (int row = 0; row < rows; row++) {
        for (int column = 0; column < columns; column++) {
            double complex entry = entries[column * rows + row];
            buffer_printf(&text, "%s%c%sj%c", number_exact(creal(entry)).text,
                          cimag(entry) < 0 ? '-' : '+', number_exact(fabs(cimag(entry))).text,
                          column + 1 < columns ? ',' : '\n');
        }
    }
    bool saved = output_write(path, &text, error);
    buffer_free(&text);
    return saved;
}

bool own_numbers_save(const struct trial *trial, const char *channel_path,
                      const char *received_path, struct error *error)
{
    const struct link *link = &trial->source->link;
    if (strcmp(channel_path, received_path) == 0)
        return reject(error, "H and y cannot both be saved as %s; name two files", channel_path);
    return output_check(channel_path, error) && output_check(received_path, error) &&
           save(channel_path, trial->estimate, link->nr, link->nt, error) &&
           save(received_path, trial->received, link->nr, 1, error);
}
