#include "ui/plot/data/read_curves.h"

#include "src/cells/words.h"
#include "src/io/results_csv.h"
#include "src/setup/settings.h"
#include "ui/plot/data/groups.h"
#include "ui/plot/data/sample.h"
#include "ui/plot/data/setting_axis.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* No simulation measures a rate this low. */
#define LEAST_MEASURED 1e-18

struct curve_reader {
    struct graph *graph;
    const struct table *table;
    enum emphasis emphasis;
    struct column_roles columns;
    struct groups groups; /* of a foreign table */
    int first_curve;
    uint64_t left_out;    /* the traits that do not tell its curves apart */
    struct traits traits; /* of the latest row, if its curve goes by them */
    int unplaced;         /* rows with no value of the setting on the axis */
    int uncounted;        /* and rows that have run, but lack the metric */
    struct buffer key;
    struct error *error;
};

/* A foreign curve's key is its name within its file, and on a second line what else sets it apart.
 */
static void add_own_key(const struct curve_reader *reader, int row, int column, struct buffer *key)
{
    const struct table *table = reader->table;
    const char *group = table->columns[column].group;
    const char *name = buffer_text(&reader->groups.names[row]);
    int peers = 0;
    for (int i = 0; *group && i < reader->columns.value_count; i++)
        peers += table->columns[reader->columns.values[i].column].group == group;
    if (peers == 1)
        buffer_puts(key, group);
    else if (reader->columns.value_count > 1)
        buffer_puts(key, *group || *table->columns[column].unit || !*table->columns[column].heading
                             ? table->columns[column].name.text
                             : table->columns[column].heading);
    buffer_printf(key, "%s%s\n%d %d", key->length > 0 && *name ? ", " : "", name, column,
                  reader->groups.runs[row]);
}

static struct curve *start_curve(struct curve_reader *reader, const char *key, int row)
{
    struct curve *curve = graph_add_curve(reader->graph, reader->table->name, key);
    if (!curve) {
        reject(reader->error, "%s:%d: a plot holds at most %d curves; plot fewer at a time",
               reader->table->name, table_line(reader->table, row), GRAPH_MAX_CURVES);
        return NULL;
    }
    curve->emphasis = reader->emphasis;
    curve->is_foreign = !reader->columns.is_ours;
    curve->is_theory = curve->is_foreign && name_is_theory(key);
    if (curve->is_foreign)
        buffer_add(&curve->own_name, key, (size_t)(strrchr(key, '\n') - key));
    else if (!traits_read(reader->table, row, reader->left_out, &curve->traits, reader->error))
        return NULL;
    return curve;
}

/* Then one curve takes in several links or detectors, and those of several files too. */
static bool goes_by_traits(const struct curve_reader *reader)
{
    return reader->columns.is_ours && reader->left_out != trait_bit("snr");
}

static struct curve *find_curve(struct curve_reader *reader, int row, int column,
                                const char *kind_of_curve)
{
    bool by_traits = goes_by_traits(reader);
    buffer_clear(&reader->key);
    buffer_puts(&reader->key, kind_of_curve);
    if (by_traits &&
        !traits_read(reader->table, row, reader->left_out, &reader->traits, reader->error))
        return NULL;
    for (int kind = 0; by_traits && kind < TRAIT_COUNT; kind++)
        buffer_printf(&reader->key, "%s\n", reader->traits.of[kind].words.text);
    if (!reader->columns.is_ours)
        add_own_key(reader, row, column, &reader->key);
    else if (!by_traits)
        traits_add_key(reader->table, row, &reader->key);
    for (int i = reader->graph->count - 1; i >= (by_traits ? 0 : reader->first_curve); i--)
        if (strcasecmp(reader->graph->curves[i].key, buffer_text(&reader->key)) == 0)
            return &reader->graph->curves[i];
    return start_curve(reader, buffer_text(&reader->key), row);
}

/* An exact search beside K-best's widths, or no cap beside the caps, is what the rest are held
 * against. Its two ends are placed once all rows are read. */
static bool gather_level_row(struct curve_reader *reader, struct sample sample)
{
    uint64_t left_out = reader->left_out;
    uint64_t own = trait_bit(reader->graph->options.x_setting->name);
    reader->left_out &= ~own;
    struct curve *curve = find_curve(reader, sample.row, reader->columns.values->column, "level");
    reader->left_out = left_out;
    if (!curve)
        return false;
    curve->traits.of[__builtin_ctzll(own)].is_particular = true;
    curve->is_level = true;
    curve->count = 0;
    sample.bound = 0;
    curve_add_sample(curve, sample);
    curve_add_sample(curve, sample);
    return true;
}

static bool gather_our_row(struct curve_reader *reader, int row)
{
    struct graph *graph = reader->graph;
    const struct table *table = reader->table;
    int curves = graph->count;
    struct curve *curve = find_curve(reader, row, reader->columns.values->column, "");
    struct sample sample;
    if (!curve || !sample_read(table, row, reader->columns.values,
                               goes_by_traits(reader) ? &reader->traits.link : &curve->traits.link,
                               &graph->options, &sample, reader->error))
        return false;
    sample.table = graph->table_count;
    if (graph->options.x_setting)
        sample.levels[LEVEL_SNR] = sample.levels[LEVEL_EBN0] =
            setting_axis_place(graph, table, row, &reader->traits);
    if (isnan(sample.levels[LEVEL_SNR])) {
        graph_truncate(graph, curves);
        if (sample.y > 0 && !sample.is_limit && setting_axis_spans(table, graph->options.x_setting))
            return gather_level_row(reader, sample);
        reader->unplaced++;
        return true;
    }
    if (isnan(sample.y) && *table_cell(table, row, table_column(table, "ber"))) {
        reader->uncounted++;
        graph_truncate(graph, curves);
        return true;
    }
    curve_add_sample(curve, sample);
    return true;
}

/* Curves with levels of their own may end at different rows. */
static bool gather_their_row(struct curve_reader *reader, int row)
{
    const struct column_roles *columns = &reader->columns;
    for (const struct value_column *value = columns->values;
         value < columns->values + columns->value_count; value++) {
        struct sample sample;
        if (!sample_read(reader->table, row, value, NULL, &reader->graph->options, &sample,
                         reader->error))
            return false;
        if (isnan(sample.levels[LEVEL_SNR]) && isnan(sample.levels[LEVEL_EBN0]))
            continue;
        struct curve *curve = find_curve(reader, row, value->column, "");
        if (!curve)
            return false;
        curve->is_theory |= sample.y > 0 && sample.y < LEAST_MEASURED;
        curve_add_sample(curve, sample);
    }
    return true;
}

static double level_of(const struct sample *sample)
{
    return sample->levels[isnan(sample->levels[LEVEL_SNR]) ? LEVEL_EBN0 : LEVEL_SNR];
}

static int by_level(const void *first, const void *second)
{
    const struct sample *a = first;
    const struct sample *b = second;
    if (level_of(a) != level_of(b))
        return level_of(a) < level_of(b) ? -1 : 1;
    return a->table != b->table ? a->table - b->table : a->row - b->row;
}

static void keep_narrower(struct sample *kept, struct sample other)
{
    if (isnan(kept->y) || other.high - other.low < kept->high - kept->low)
        *kept = other;
}

/* Two runs in one file must not zigzag into each other: the repeats go to a curve of their own. But
 * the rows of several detectors give one figure of their link, and the most precise is taken. */
static bool split_repeats(struct curve_reader *reader, int index)
{
    struct graph *graph = reader->graph;
    struct curve whole = graph->curves[index];
    struct curve *rest = NULL;
    bool is_of_link = !whole.is_foreign && metric_type_of(graph->options.metric)->is_of_link;
    int kept = 0;
    qsort(whole.samples, whole.count, sizeof *whole.samples, by_level);
    for (int i = 0; i < whole.count; i++) {
        struct sample sample = whole.samples[i];
        if (kept == 0 || level_of(&sample) != level_of(&whole.samples[kept - 1]))
            whole.samples[kept++] = sample;
        else if (is_of_link)
            keep_narrower(&whole.samples[kept - 1], sample);
        else if (rest || (rest = start_curve(reader, whole.key, sample.row)))
            curve_add_sample(rest, sample);
        else
            return false;
    }
    graph->curves[index].count = kept;
    return true;
}

/* Returns how many the user should hear of. A sweep's point that has not run yet is no news. */
static int drop_empty_points(struct curve *curve, bool keeps_zeros)
{
    memcpy(curve->first, curve->samples[0].levels, sizeof curve->first);
    memcpy(curve->last, curve->samples[curve->count - 1].levels, sizeof curve->last);
    int kept = 0;
    int dropped = 0;
    for (int i = 0; i < curve->count; i++) {
        double y = curve->samples[i].y;
        dropped += (y == 0 && !keeps_zeros) || (curve->is_foreign && isnan(y));
        if (y > 0 || (y == 0 && keeps_zeros))
            curve->samples[kept++] = curve->samples[i];
    }
    curve->count = kept;
    return dropped;
}

static void note_gaps(const struct curve_reader *reader)
{
    struct graph *graph = reader->graph;
    if (reader->unplaced > 0)
        buffer_printf(&graph->notes, "%s: left out %d row%s in which %s is off or does not apply\n",
                      reader->table->name, reader->unplaced, reader->unplaced > 1 ? "s" : "",
                      graph->options.x_setting ? graph->options.x_setting->name : "the level");
    if (reader->uncounted > 0)
        buffer_printf(&graph->notes, "%s: left out %d row%s whose sweep did not measure %s\n",
                      reader->table->name, reader->uncounted, reader->uncounted > 1 ? "s" : "",
                      metric_type_of(graph->options.metric)->column);
}

static bool read_curves(struct curve_reader *reader)
{
    struct graph *graph = reader->graph;
    for (int row = 0; row < reader->table->row_count; row++)
        if (!(reader->columns.is_ours ? gather_our_row : gather_their_row)(reader, row))
            return false;
    int gathered = graph->count;
    int dropped = 0;
    for (int i = goes_by_traits(reader) ? 0 : reader->first_curve; i < graph->count; i++) {
        if (graph->curves[i].count == 0 || graph->curves[i].is_level)
            continue;
        if (!split_repeats(reader, i))
            return false;
        dropped += drop_empty_points(&graph->curves[i], reader->columns.is_ours &&
                                                            !metric_is_rate(graph->options.metric));
    }
    if (graph->count > gathered && !reader->columns.is_ours)
        buffer_printf(&graph->notes,
                      "%s: rows with the same x are put on separate curves; --group-by names the "
                      "columns that tell them apart\n",
                      reader->table->name);
    if (dropped > 0)
        buffer_printf(&graph->notes, "%s: left out %d %s blank, or 0 with no upper limit\n",
                      reader->table->name, dropped,
                      dropped == 1 ? "value that is" : "values that are");
    setting_axis_stretch_levels(graph);
    note_gaps(reader);
    return true;
}

/* Without the link, one measure cannot be turned into the other. */
static bool lacks(const struct curve_reader *reader, enum level level)
{
    for (int i = 0; !reader->columns.is_ours && i < reader->columns.value_count; i++)
        if (reader->columns.values[i].levels[level] < 0)
            return true;
    return false;
}

static bool check_levels(const struct curve_reader *reader)
{
    static const char *const names[LEVEL_COUNT] = {"SNR", "Eb/N0"};
    const struct graph *graph = reader->graph;
    enum level lacked = lacks(reader, LEVEL_SNR) ? LEVEL_SNR : LEVEL_EBN0;
    enum level other = lacked == LEVEL_SNR ? LEVEL_EBN0 : LEVEL_SNR;
    bool is_needed = graph->options.x_axis == X_AXIS_AUTO ? graph->lacking[other] > 0
                                                          : graph_level(graph) == lacked;
    if (!lacks(reader, lacked) || (!is_needed && !lacks(reader, other)))
        return true;
    return reject(reader->error,
                  "%s gives only %s, but the plot is against %s; add that column, as SNR in dB is "
                  "Eb/N0 + 10 log10(bits a word)",
                  reader->table->name, names[other], names[lacked]);
}

static int sample_count(const struct curve_reader *reader)
{
    return reader->table->row_count * reader->columns.value_count;
}

static bool check_room(const struct curve_reader *reader)
{
    if (sample_count(reader) <= GRAPH_MAX_SAMPLES - reader->graph->sample_count)
        return true;
    return reject(reader->error, "%s: with its %d points, the plot passes its limit of %d",
                  reader->table->name, sample_count(reader), GRAPH_MAX_SAMPLES);
}

static const char *unit_of(const struct table *table, const struct value_column *value)
{
    return value->is_percent                                    ? " in per cent"
           : strchr(table->columns[value->column].heading, '%') ? " (not in per cent)"
                                                                : "";
}

static void say_role(const struct curve_reader *reader, const unsigned char *roles, enum role role,
                     const char *lead, struct reading *reading)
{
    struct buffer names = {0};
    const struct value_column *value = reader->columns.values;
    for (int c = 0; c < reader->table->column_count; c++)
        if (roles[c] == role)
            buffer_printf(&names, "%s%s%s", names.length ? ", " : "",
                          reader->table->columns[c].name.text,
                          role == ROLE_VALUE ? unit_of(reader->table, value++) : "");
    if (names.length > 0)
        reading_say(reading, "%s %s", lead, names.data);
    buffer_free(&names);
}

/* Of a sweep's own file, only what has been added to it is news. */
static void describe_ours(const struct curve_reader *reader, struct reading *reading)
{
    const struct plot_options *options = &reader->graph->options;
    const struct table *table = reader->table;
    struct buffer header = {0};
    results_add_header(&header);
    struct table *own = table_parse("", header.data, false, &(struct error){0});
    if (options->x_column || options->y_columns || options->group_by)
        reading_say(reading, "read as a result file, whatever columns the options name");
    for (int c = 0; c < table->column_count; c++)
        if (!reader->columns.roles[c] && table_column(own, table->columns[c].heading) < 0)
            reading_add_unused(reading, table->columns[c].name.text);
    table_destroy(own);
    buffer_free(&header);
}

/* Says which column is what, with this level on the x axis. */
static void describe_theirs(const struct curve_reader *reader, enum level level,
                            struct reading *reading)
{
    const struct table *table = reader->table;
    unsigned char roles[TABLE_MAX_COLUMNS];
    bool is_named = true;
    for (int c = 0; c < table->column_count; c++)
        roles[c] = reader->columns.roles[c] > ROLE_EBN0 ? reader->columns.roles[c] : ROLE_UNUSED;
    for (int i = 0; i < reader->columns.value_count; i++) {
        int x = reader->columns.values[i].levels[level];
        roles[x] = ROLE_SNR;
        is_named &= words_in(table->columns[x].heading, WORDS_LEVEL) &&
                    !words_in(table->columns[x].heading, WORDS_LINEAR);
    }
    say_role(reader, roles, ROLE_SNR, "x is", reading);
    if (!is_named && !reader->graph->options.x_setting)
        reading_say(reading, "x is taken as %s in dB", level == LEVEL_SNR ? "SNR" : "Eb/N0");
    say_role(reader, roles, ROLE_VALUE, "curves", reading);
    say_role(reader, roles, ROLE_KEY, "grouped by", reading);
    say_role(reader, roles, ROLE_INTERVAL, "limits from", reading);
    if (reader->groups.run_count > 1)
        reading_say(reading, "%d runs, one after another", reader->groups.run_count);
    if (table->is_transposed)
        reading_say(reading, "its rows are read as columns");
    for (int c = 0; c < table->column_count; c++)
        if (roles[c] == ROLE_UNUSED)
            reading_add_unused(reading, table->columns[c].name.text);
}

static void record_table(const struct curve_reader *reader)
{
    struct graph *graph = reader->graph;
    const char *swept = reader->table->row_count == 0
                            ? ""
                            : table_cell(reader->table, 0, table_column(reader->table, "swept"));
    for (int level = 0; level < LEVEL_COUNT; level++) {
        graph->lacking[level] += lacks(reader, (enum level)level);
        if (!graph->options.says_reading || lacks(reader, (enum level)level))
            continue;
        struct reading reading = reader->table->skipped;
        if (reader->columns.is_ours)
            describe_ours(reader, &reading);
        else
            describe_theirs(reader, (enum level)level, &reading);
        reading_finish(&reading, reader->table->name, &graph->readings[level]);
    }
    graph->swept[strcmp(swept, "ebn0") == 0 ? LEVEL_EBN0 : LEVEL_SNR]++;
    graph->sample_count += sample_count(reader);
    graph->table_count++;
}

bool graph_read(struct graph *graph, const struct table *table, enum emphasis emphasis,
                struct error *error)
{
    struct curve_reader reader = {graph, table, emphasis, .first_curve = graph->count,
                                  .error = error};
    const struct plot_options *options = &graph->options;
    reader.left_out =
        options->x_setting ? setting_axis_traits(table, options->x_setting) : trait_bit("snr");
    if (metric_type_of(options->metric)->is_of_link)
        reader.left_out |= traits_of_detector();
    bool ok = columns_find(table, &graph->options, &reader.columns, error) &&
              check_levels(&reader) && check_room(&reader);
    if (ok && !reader.columns.is_ours)
        groups_find(&reader.groups, table, &reader.columns, graph->options.group_by);
    ok = ok && read_curves(&reader);
    buffer_free(&reader.key);
    if (ok)
        record_table(&reader);
    else
        graph_truncate(graph, reader.first_curve);
    groups_free(&reader.groups);
    return ok;
}
