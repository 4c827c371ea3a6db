#include "ui/plot/data/columns.h"

#include "src/base/memory.h"
#include "src/base/text.h"
#include "src/cells/words.h"
#include "src/setup/settings.h"

#include <limits.h>
#include <math.h>
#include <stdlib.h>

#define BER "ber|bers|aber|bep|abep|pb|biterrorrat*|biterrorprob*|simber|theoryber"
#define WER "wer|worderrorrate"
#define MULTS "mult|mults|multiplications"
#define MEASURES                                                                                   \
    BER "|" WER "|" MULTS "|fer|bler|ser|sep|symbolerrorrate|frameerrorrate|blockerrorrate|mi|"    \
        "information|capacity|throughput|thr|mse|nmse|evm|outage|nodes"
#define DEVIATION "std|stdev|stddev|stderr|sem|var|variance"
#define SPREAD                                                                                     \
    DEVIATION                                                                                      \
    "|min|max|err|error|errors|count|gap|gain|diff|delta|ratio|rel|abs|improvement|reduction"
#define LOW "low|lower|lo"
#define HIGH "high|upper|hi"
#define HALF "halfwidth|margin|moe|pm|uncertainty|±|errorbar|errorbars|yerr|ci|conf|confidence"
#define COMPANION SPREAD "|" LOW "|" HIGH "|" HALF
#define FILLER "95|interval|limit|width|half|percent|pct|mean|avg|of"
#define THEORY                                                                                     \
    "theory|theo|theor|theoretical|analytic|analytical|analysis|bound|bounds|union|ub|lb|exact|"   \
    "asymptote|asymptotic|approx|approximation|closedform|formula|theoryber"
#define ASIDE                                                                                      \
    "std|stderr|var|variance|sigma|noise|errors|count|trial|trials|frames|blocks|bits|time|"       \
    "runtime|elapsed|seconds|status|note|notes|remark|remarks|comment|comments|date|gap|unnamed"
#define CURVE                                                                                      \
    "limit|sim|simulated|simulation|measured|reference|awgn|rayleigh|uncoded|coded|ml|zf|mmse|"    \
    "lmmse|mrc|sic|sd|sm|smx|kbest|proposed|conventional|baseline|genie|ideal|optimal|optimum"

static const char *const metric_words[] = {
    [METRIC_BER] = (BER),
    [METRIC_WER] = WER,
    [METRIC_COMPLEXITY] = MULTS,
    [METRIC_SER] = "ser|sep|symbolerrorrate",
    [METRIC_INFORMATION] = "mi|information|capacity",
    [METRIC_NODES] = "nodes",
    [METRIC_MAX_COST] = "multsmax|maxmults|maxcost",
};

/* A column's words, and what its cells are. */
struct survey {
    const char *heading;
    const char *name; /* with its group's */
    int numbers;
    int others;
    int rates; /* from 0 to 1 */
    bool has_negative;
    bool has_between; /* a value other than 0 and 1, which flags and indices have */
    bool rises;
    bool recurs;       /* its first and last values other than 0 come again, as a setting's do */
    bool is_companion; /* by its heading, it may describe another */
};

/* Until they are gathered at the end, the values lie at their columns' places. */
struct finder {
    const struct table *table;
    const struct plot_options *options;
    struct column_roles *columns;
    unsigned char *roles;
    struct survey *surveys;
    int count;
    struct error *error;
};

bool column_is_aside(const char *heading)
{
    return words_in(heading, MEASURES "|" ASIDE) ||
           words_only(heading, COMPANION "|index|id|fra|be|fe");
}

bool name_is_theory(const char *name)
{
    return words_in(name, THEORY);
}

/* "95% CI" is not in per cent, and nor is a heading with a remark, as in "ber % second run". But
 * "BER % ML" and "BER % sim" may be. */
static bool is_percent(const struct table_column *column)
{
    const char *sign = strrchr(column->heading, '%');
    if (sign && sign[1] == ' ' && (sign[2] >= 'a' || prefix_length(sign, "% 9 @")) &&
        !words_only(sign, THEORY "|" CURVE))
        sign = NULL;
    while (sign && sign > column->heading && sign[-1] == ' ')
        sign--;
    return (sign && (sign == column->heading || !is_one_of(sign[-1], DIGITS))) ||
           words_in(column->heading, "percent|percentage|pct") || strchr(column->unit, '%');
}

static double value_at(const struct table *table, int row, int column)
{
    double value;
    return table_real(table, row, column, &value, &(struct error){0}) ? value : NAN;
}

static struct survey survey(const struct table *table, int c)
{
    struct survey found = {table->columns[c].heading, table->columns[c].name.text, .rises = true};
    double top = is_percent(&table->columns[c]) ? 100 : 1;
    double previous = -INFINITY;
    double ends[2] = {0, 0};
    int again[2] = {0, 0};
    for (int row = 0; row < table->row_count; row++) {
        double value = value_at(table, row, c);
        found.others += isnan(value) && !cell_is_missing(table_cell(table, row, c));
        if (isnan(value))
            continue;
        found.numbers++;
        found.rates += value >= 0 && value <= top;
        found.has_negative |= value < 0;
        found.has_between |= value != 0 && value != top;
        found.rises &= value > previous;
        previous = value;
        ends[0] = ends[0] == 0 ? value : ends[0];
        ends[1] = value == 0 ? ends[1] : value;
    }
    for (int i = 0; i < 2 * table->row_count; i++)
        again[i % 2] += value_at(table, i / 2, c) == ends[i % 2];
    found.recurs = again[0] > 1 && again[1] > 1;
    found.is_companion = strcmp(words_besides(found.heading, MEASURES).text,
                                words_besides(found.heading, MEASURES "|" COMPANION).text) != 0;
    return found;
}

static bool refuse_lack(const struct finder *finder, const char *wanted, const char *option)
{
    struct buffer names = {0};
    for (int c = 0; c < finder->count; c++)
        buffer_printf(&names, "%s%s", c ? ", " : "", finder->table->columns[c].name.text);
    reject(finder->error,
           "%s: no column is called %s; %s takes the headings or numbers of these: %s",
           finder->table->name, wanted, option, buffer_text(&names));
    buffer_free(&names);
    return false;
}

/* Exact headings come first, so that "a+b" and "a-b" stay apart; and numbers last. */
static bool assign_name(struct finder *finder, const char *name, enum role role)
{
    bool found = false;
    for (int pass = 0; pass < 3 && !found && *name; pass++) {
        for (int c = 0; c < finder->count; c++) {
            const struct table_column *column = &finder->table->columns[c];
            if (pass == 1 ? words_same(name, column->name.text) || words_same(name, column->heading)
                          : strcmp(name, pass ? phrase_of("%d", c + 1).text : column->heading) == 0)
                found = (finder->roles[c] = role);
        }
    }
    return found;
}

/* Gives the role to each column that an option lists, with commas between. */
static bool assign(struct finder *finder, const char *option, const char *list, enum role role)
{
    if (!list || assign_name(finder, list, role))
        return true;
    for (size_t length; *list; list += length + (list[length] == ',')) {
        list += strspn(list, " ");
        length = strcspn(list, ",");
        if (!assign_name(finder, phrase_of("%.*s", (int)length, list).text, role))
            return refuse_lack(finder, phrase_of("\"%s\"", text_excerpt(list, length).text).text,
                               option);
    }
    return true;
}

static bool is_level(unsigned char role)
{
    return role == ROLE_SNR || role == ROLE_EBN0;
}

/* "BER_ESN" and "High SNR limit" are curves, and "snr_gap" is no axis beside "snr". */
static bool names_level(const struct survey *column, bool is_first)
{
    const char *heading = column->heading;
    bool may_be_rate = column->rates == column->numbers &&
                       (words_in(heading, MEASURES) ||
                        (!is_first && !column->rises && !words_only(heading, WORDS_LEVEL "|db")));
    return words_in(heading, WORDS_LEVEL) && !words_in(heading, WORDS_LINEAR) && !may_be_rate &&
           (column->numbers > 0 || (is_first && !column->others)) &&
           (is_first || !words_in(heading, SPREAD "|loss|penalty"));
}

/* As "ber = [0.1 0.05 0.01];", whose brackets would cost it its first and last numbers. */
static bool is_code(const struct table *table)
{
    for (int c = 0; c < table->column_count && table->row_count > 0; c++) {
        const char *cell = table_cell(table, 0, c);
        if (strchr(cell, '[') && !strchr(cell, ']'))
            return true;
    }
    return false;
}

/* A heading that does not say which level it holds is taken to hold the axis's. */
static void find_ebn0(struct finder *finder)
{
    for (int c = 0; c < finder->count; c++) {
        const char *heading = finder->surveys[c].heading;
        if (is_level(finder->roles[c]) &&
            (words_in(heading, WORDS_EBN0) ||
             (!words_in(heading, WORDS_SNR) && finder->options->x_axis == X_AXIS_EBN0)))
            finder->roles[c] = ROLE_EBN0;
    }
}

static bool find_levels(struct finder *finder)
{
    const struct plot_options *options = finder->options;
    const char *given =
        options->x_column || !options->x_setting ? options->x_column : options->x_setting->name;
    bool by_place =
        (!finder->table->has_header || finder->table->is_transposed) && !is_code(finder->table);
    bool named = given;
    if (!assign(finder, "--x-column", given, ROLE_SNR))
        return false;
    for (int pass = 0; pass < 2 && !named; pass++) {
        for (int c = 0; c < finder->count; c++) {
            const struct survey *column = &finder->surveys[c];
            if (!finder->roles[c] && (pass == 0 ? names_level(column, !named)
                                                : (by_place && !named && column->numbers) ||
                                                      words_numbered(column->heading, "x|db")))
                named = (finder->roles[c] = ROLE_SNR);
        }
    }
    if (!options->x_setting)
        find_ebn0(finder);
    return named || refuse_lack(finder, "SNR or Eb/N0, in dB", "--x-column");
}

/* Beside columns that name the metric, one that does not is a curve only by a name that curves
 * have. A table such as SNR,ML,ZF names its curves and not what they measure. */
static bool is_value(const struct finder *finder, const struct survey *column, int pass, bool any)
{
    enum metric metric = finder->options->metric;
    const char *heading = column->heading;
    bool is_rate =
        column->numbers > 0 && column->numbers >= column->others &&
        (column->rates == column->numbers || (name_is_theory(heading) && !column->has_negative));
    bool is_named = words_in(column->name, metric_words[metric]);
    if (pass == 0)
        return is_named && (!metric_is_rate(metric) || is_rate ||
                            (!column->has_negative && 2 * column->rates > column->numbers));
    if (pass == 1)
        return !any && (is_named || (!finder->table->has_header && column->numbers > 0) ||
                        words_numbered(heading, "y"));
    return metric == METRIC_BER && is_rate && column->has_between && !column->recurs &&
           !column_is_aside(heading) &&
           !words_only(heading, "rho|coderate|loss|accuracy|acc|train|val|test|gain|db") &&
           (!any || words_in(heading, "ber*") ||
            ((!column->rises || column->numbers == 1) && words_in(heading, THEORY "|" CURVE)));
}

/* "BER_ML_low" belongs to "BER_ML", and a bare "low" to the only curve. "BER_low_complexity"
 * belongs to none, and so it is a curve. */
static int owner_of(const struct finder *finder, int column)
{
    const char *name = finder->surveys[column].name;
    struct phrase rest = words_besides(name, MEASURES "|" FILLER "|" COMPANION);
    int owner = -1;
    int only = -1;
    if (words_in(name, MEASURES) &&
        strncmp(words_besides(name, MEASURES "|" FILLER).text, rest.text, strlen(rest.text)) != 0)
        return -1;
    for (int c = 0, curves = 0; c < finder->count; c++) {
        const struct survey *other = &finder->surveys[c];
        if (finder->roles[c] != ROLE_VALUE || (other->is_companion && !finder->options->y_columns))
            continue;
        only = curves++ ? -1 : c;
        if ((owner < 0 || c < column) &&
            strcmp(words_besides(other->name, MEASURES "|" FILLER).text, rest.text) == 0)
            owner = c;
    }
    return owner < 0 && !*rest.text && !(words_in(name, MEASURES) && words_in(name, SPREAD))
               ? only
               : owner;
}

/* A column that describes another is no curve, be it drawn or not. A limit lies on its own side. */
static void attach(struct finder *finder, int column)
{
    const char *heading = finder->surveys[column].heading;
    int owner = owner_of(finder, column);
    if (words_only(heading, MEASURES "|" DEVIATION) && words_in(heading, DEVIATION))
        finder->roles[column] = ROLE_UNUSED;
    if (owner < 0 ||
        (words_in(heading, MEASURES) && !words_in(heading, metric_words[finder->options->metric])))
        return;
    int side = words_in(heading, LOW) ? -1 : words_in(heading, HIGH);
    bool crosses = false;
    for (int row = 0; side && row < finder->table->row_count; row++)
        crosses |=
            side * (value_at(finder->table, row, column) - value_at(finder->table, row, owner)) < 0;
    struct value_column *value = &finder->columns->values[owner];
    int *place = side < 0 ? &value->low : side > 0 ? &value->high : &value->half_width;
    bool is_interval =
        side ? !crosses && !words_in(heading, "err|error|yerr|delta")
             : words_in(heading, HALF) && !words_in(heading, "rel|relative|std|ciwidth");
    if (is_interval && *place < 0 && finder->surveys[column].others == 0)
        finder->roles[ *place = column] = ROLE_INTERVAL;
    else if (!crosses || words_in(heading, HALF "|" SPREAD))
        finder->roles[column] = ROLE_UNUSED;
}

static struct value_column value_of(const struct table *table, int c)
{
    return (struct value_column){c,
                                 {-1, -1},
                                 -1,
                                 -1,
                                 -1,
                                 -1,
                                 -1,
                                 is_percent(&table->columns[c]),
                                 name_is_theory(table->columns[c].heading)};
}

/* A second curve called "bound" is the first's, as in a sweep's results. */
static void find_values(struct finder *finder)
{
    struct column_roles *columns = finder->columns;
    bool given = finder->options->y_columns;
    for (int pass = 0; pass < 3 && !given; pass++) {
        bool any = memchr(finder->roles, ROLE_VALUE, finder->count);
        for (int c = 0; c < finder->count; c++)
            if (!finder->roles[c] && is_value(finder, &finder->surveys[c], pass, any))
                finder->roles[c] = ROLE_VALUE;
    }
    for (int c = 0; c < finder->count; c++)
        if (finder->surveys[c].is_companion &&
            (!finder->roles[c] || (finder->roles[c] == ROLE_VALUE && !given)))
            attach(finder, c);
    for (int c = 0; c < finder->count; c++)
        if (finder->roles[c] == ROLE_VALUE)
            columns->values[columns->value_count++] = columns->values[c];
    if (columns->value_count == 2 && !given &&
        columns->values[1].column == table_column(finder->table, "bound"))
        finder->roles[columns->values->bound = columns->values[--columns->value_count].column] =
            ROLE_INTERVAL;
}

/* How well a level suits a column of values: by sharing its name, as SNR_B does BER_B's; then by
 * having fewer curves between, on the side where the table keeps its levels; then by saying dB.
 * The level at which a detector was trained is seldom the axis. */
static int affinity(const struct finder *finder, int level, int value)
{
    struct phrase rest = words_besides(finder->surveys[level].name, WORDS_LEVEL "|db|in|x");
    int first = 0;
    while (!is_level(finder->roles[first]))
        first++;
    int between = (level < value) == (first < finder->columns->values->column) ? 0 : finder->count;
    for (int c = level < value ? level : value; c < level || c < value; c++)
        between += finder->roles[c] == ROLE_VALUE;
    if (*rest.text &&
        strcmp(rest.text, words_besides(finder->surveys[value].name, MEASURES "|y").text) == 0)
        between = -1;
    const char *heading = finder->surveys[level].heading;
    bool is_plain =
        words_only(heading, "snr|snrs|snrdb|sinr|esn0|esno|ebn0|ebno|ebn0db|ebnodb|db|in|x");
    return -4 * between + 2 * words_in(heading, "db|snrdb|ebn0db|ebnodb") + is_plain -
           words_in(heading, "train|training");
}

/* The other measure is another curve's if it stands apart from this one's. */
static bool pair_levels(struct finder *finder, struct value_column *value)
{
    const struct column_roles *columns = finder->columns;
    int best[LEVEL_COUNT] = {INT_MIN, INT_MIN};
    int rivals[LEVEL_COUNT] = {-1, -1};
    for (int c = 0; c < finder->count; c++) {
        enum level level = finder->roles[c] == ROLE_EBN0 ? LEVEL_EBN0 : LEVEL_SNR;
        int merit = is_level(finder->roles[c]) ? affinity(finder, c, value->column) : INT_MIN;
        if (merit == INT_MIN || merit < best[level])
            continue;
        rivals[level] = merit == best[level] ? c : -1;
        value->levels[level] = merit == best[level] ? value->levels[level] : c;
        best[level] = merit;
    }
    for (int level = 0; level < LEVEL_COUNT; level++) {
        bool trails = value->levels[level] > columns->values[columns->value_count - 1].column;
        if (best[level] + 3 < best[!level] && !trails)
            value->levels[level] = -1;
        else if (rivals[level] >= 0 && columns->value_count > 1)
            return reject(finder->error,
                          "%s: %s may go with column %d or column %d; choose with --x-column",
                          finder->table->name, finder->surveys[value->column].name,
                          value->levels[level] + 1, rivals[level] + 1);
    }
    return true;
}

/* In "BER % new run", the sign may be a unit or start a remark. */
static bool check_scale(const struct table *table, int c, struct error *error)
{
    struct phrase name = phrase_of("%s %s", table->columns[c].name.text, table->columns[c].unit);
    const char *sign = strstr(table->columns[c].heading, " %");
    bool scaled =
        words_in(name.text, WORDS_SCALE) ||
        (sign && sign[2] && is_percent(&table->columns[c]) && !prefix_length(sign, " %)| %]| %~("));
    for (const char *at = name.text + 1; *at; at++)
        scaled |= prefix_length(at, FACTORS "|x~10|(1e|[1e") && !is_one_of(at[-1], DIGITS "TR");
    return !scaled || reject(error,
                             "%s: the heading of column %d, \"%s\", seems to scale its cells; "
                             "multiply them out, or rename it",
                             table->name, c + 1, table->columns[c].name.text);
}

static bool find_theirs(struct finder *finder)
{
    const struct plot_options *options = finder->options;
    struct column_roles *columns = finder->columns;
    for (int c = 0; c < finder->count; c++) {
        finder->surveys[c] = survey(finder->table, c);
        columns->values[c] = value_of(finder->table, c);
    }
    if (!assign(finder, "--y-columns", options->y_columns, ROLE_VALUE) ||
        !assign(finder, "--group-by", options->group_by, ROLE_KEY) || !find_levels(finder))
        return false;
    find_values(finder);
    for (int i = 0; i < columns->value_count; i++)
        if (!check_scale(finder->table, columns->values[i].column, finder->error) ||
            !pair_levels(finder, &columns->values[i]))
            return false;
    return columns->value_count > 0 ||
           refuse_lack(finder, metric_type_of(options->metric)->column, "--y-columns");
}

static int named(struct finder *finder, const char *name, const char *ending, enum role role)
{
    int column = table_column(finder->table, phrase_of("%s%s", name, ending).text);
    if (column >= 0)
        finder->roles[column] = role;
    return column;
}

static bool find_ours(struct finder *finder)
{
    const struct table *table = finder->table;
    enum metric metric = finder->options->metric;
    const char *name = metric_type_of(metric)->column;
    for (int c = 0, first; c < finder->count; c++)
        if (*table->columns[c].heading &&
            (first = table_column(table, table->columns[c].heading)) != c)
            return reject(finder->error, "%s: columns %d and %d are both called \"%s\"; rename one",
                          table->name, first + 1, c + 1, table->columns[c].name.text);
    int column = named(finder, name, "", ROLE_VALUE);
    if (column < 0 && table_column(table, "check") >= 0 &&
        table_column(table, "details_check") < 0 && metric > METRIC_COMPLEXITY)
        return reject(finder->error,
                      "%s was written before sweeps counted %s; run its sweep again to plot that",
                      table->name, name);
    if (column < 0)
        return refuse_lack(finder, name, "--y-columns");
    struct value_column *value = &finder->columns->values[finder->columns->value_count++];
    *value = value_of(table, column);
    value->levels[LEVEL_SNR] = named(finder, "snr", "_db", ROLE_SNR);
    value->levels[LEVEL_EBN0] = named(finder, "ebn0", "_db", ROLE_EBN0);
    value->low = named(finder, name, "_low", ROLE_INTERVAL);
    value->high = named(finder, name, "_high", ROLE_INTERVAL);
    value->bound = metric == METRIC_BER ? table_column(table, "bound") : -1;
    if (value->levels[LEVEL_SNR] >= 0 || value->levels[LEVEL_EBN0] >= 0)
        return true;
    for (int c = 0; c < finder->count; c++)
        finder->surveys[c] = survey(table, c);
    return find_levels(finder) && pair_levels(finder, value);
}

bool columns_find(const struct table *table, const struct plot_options *options,
                  struct column_roles *columns, struct error *error)
{
    *columns = (struct column_roles){traits_are_given(table)};
    struct finder finder = {table,
                            options,
                            columns,
                            columns->roles,
                            allocate(table->column_count, sizeof(struct survey)),
                            table->column_count,
                            error};
    bool found = (columns->is_ours ? find_ours : find_theirs)(&finder);
    if (columns->value_count == 1 && metric_is_rate(options->metric))
        columns->values->errors = table_column(table, metric_type_of(options->metric)->errors);
    free(finder.surveys);
    return found;
}
