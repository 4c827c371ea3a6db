/* Live curves, with real sweeps behind them. */
#include "ui/curves/curves.h"

#include "src/base/memory.h"
#include "src/search/search.h"
#include "src/setup/finish.h"
#include "src/setup/settings.h"
#include "src/theory/bound.h"
#include "tests/tap.h"
#include "ui/canvas/grid.h"
#include "ui/curves/snr_range.h"

#include <string.h>
#include <unistd.h>

enum { TRIALS = 600 };

/* From names and values with spaces between. */
static struct setup setup_of(const char *settings)
{
    struct setup setup = setup_default();
    struct error error;
    char *words = copy_string(settings);
    bool good = true;
    for (char *rest = words; good && rest;) {
        const char *name = strsep(&rest, " ");
        good = setup_set(&setup, name, strsep(&rest, " "), &error);
    }
    free(words);
    if (good && setup_finish(&setup, &error))
        return setup;
    printf("Bail out! %s\n", error.message);
    exit(1);
}

static void show(struct curves *curves, const char *settings)
{
    struct setup setup = setup_of(settings);
    struct source *source = source_create(&setup.link, setup.seed);
    curves_show(curves, &setup, source);
    source_destroy(source);
}

static void finish(struct curves *curves)
{
    while (curves_busy(curves)) {
        usleep(500);
        curves_poll(curves);
    }
}

static struct curves *finished(const char *settings)
{
    struct curves *curves = curves_create();
    curves_limit_trials(curves, TRIALS);
    show(curves, settings);
    finish(curves);
    return curves;
}

/* The caller frees it. */
static char *picture(struct curves *curves, int columns, int rows)
{
    struct grid *grid = grid_create(columns, rows, (struct grid_options){0});
    struct buffer dump = {0};
    curves_draw(curves, grid_canvas(grid), canvas_box(grid_canvas(grid)));
    grid_dump(grid, &dump);
    curves_describe(curves, &dump);
    grid_destroy(grid);
    return dump.data;
}

static bool shows(struct curves *curves, int columns, int rows, const char *text)
{
    char *dump = picture(curves, columns, rows);
    bool found = strstr(dump, text);
    free(dump);
    return found;
}

/* The point's trials again, one at a time, through the detector that the stepper shows. */
static bool agrees_with_replay(const char *settings, struct curves_point point)
{
    struct setup setup = setup_of(settings);
    struct source *source = source_create(&setup.link, setup.seed);
    struct trial *trial = trial_create(source);
    struct search *search = search_create(point.detector, source, &setup.rule);
    struct tally tally = {0};
    for (uint64_t number = 0; number < point.tally.trials; number++) {
        trial_draw(trial, number);
        trial_receive(trial, point.snr_db);
        search_run(search, trial);
        uint64_t wrong = (uint64_t)__builtin_popcountll(search->best ^ trial->sent);
        tally_add(&tally, &(struct tally){1, wrong > 0, wrong, .first_failure = number});
    }
    search_destroy(search);
    trial_destroy(trial);
    source_destroy(source);
    return tally.word_errors > 0 && tally.first_failure == point.tally.first_failure &&
           within(point.ber.value, (double)tally.bit_errors / TRIALS / link_bits(&setup.link),
                  1e-12);
}

static void test_points(struct tap *tap)
{
    const char *settings = "nt 2 nr 2 order 4 ebn0 5 trial 9 word 101";
    struct curves *curves = finished(settings);
    curves_aim(curves, &sm_rx, 11);
    struct curves_point point = curves_point(curves);
    check(tap, point.detector == &sm_rx && fabs(point.snr_db - 11) <= 1.5,
          "the cursor goes to the nearest point of a detector");
    check(tap, agrees_with_replay(settings, point), "a point's BER and first failure are real");
    curves_move(curves, -4, 99);
    point = curves_point(curves);
    check(tap, point.detector == &sm_ml && point.cost_share == 1 && point.ber.value == 0,
          "the cursor goes round the detectors and stops at the last level");
    check(tap, shows(curves, 80, 20, "no error in 600 trials, so the BER is below"),
          "a point with no error gives its limit");
    curves_destroy(curves);
}

/* Where the cursor's left bracket is drawn. */
static struct point bracket(struct curves *curves)
{
    struct grid *grid = grid_create(100, 30, (struct grid_options){0});
    curves_draw(curves, grid_canvas(grid), canvas_box(grid_canvas(grid)));
    struct point at = {-1, -1};
    for (int column = 99; column >= 0; column--)
        for (int row = 0; row < 30; row++)
            if (grid_cell(grid, column, row).codes[0] == '[')
                at = (struct point){column + 0.5, row + 0.5};
    grid_destroy(grid);
    return at;
}

static void test_clicks(struct tap *tap)
{
    struct curves *curves = finished("nt 2 nr 2 order 4 snr 0,4,8");
    curves_aim(curves, &sm_rx, 4);
    struct point at = bracket(curves);
    at.x++;
    bool each = true;
    const struct detector *turns[] = {&sm_tx, &sm_ml, &sm_rx};
    for (int i = 0; i < COUNT_OF(turns); i++)
        each &= curves_click(curves, at) && curves_point(curves).detector == turns[i] &&
                curves_point(curves).snr_db == 4;
    check(tap, each, "clicks on points that coincide reach each in turn");
    check(tap, shows(curves, 80, 20, "Same BER here: SM-ML, SM-Tx"), "and they are named");
    check(tap, !curves_click(curves, (struct point){50.5, 29.5}), "a click on no plot is refused");
    curves_destroy(curves);
}

static bool look_alike(struct curves *a, struct curves *b)
{
    char *first = picture(a, 120, 30);
    char *second = picture(b, 120, 30);
    bool same = strcmp(first, second) == 0;
    free(first);
    free(second);
    return same;
}

static void test_changes(struct tap *tap)
{
    struct curves *curves = finished("order 4 nr 2 snr 0:4:12");
    show(curves, "order 4 nr 2 snr 8 trial 5");
    check(tap, !curves_busy(curves), "another trial at one level changes nothing");
    /* Finished curves are kept however quick they were, so these must not finish. */
    curves_limit_trials(curves, UINT64_MAX);
    show(curves, "order 4 nr 3 snr 58,60");
    curves_limit_trials(curves, TRIALS);
    show(curves, "order 4 nr 4");
    do {
        show(curves, "order 4 nr 4");
        usleep(1000);
        curves_pause(curves);
    } while (!curves_busy(curves) && !shows(curves, 80, 20, "done"));
    check(tap, shows(curves, 80, 20, "Nr = 2"),
          "the last curves stay for comparison, but not those passed on the way");
    curves_forget(curves);
    struct curves *unbroken = finished("order 4 nr 4");
    check(tap, look_alike(curves, unbroken), "pauses do not change the result");
    show(curves, "order 2");
    finish(curves);
    show(curves, "order 4 nr 4");
    check(tap, !curves_busy(curves) && shows(curves, 80, 20, "BPSK"),
          "going back to the faint curves needs no new sweep");
    curves_destroy(unbroken);
    curves_destroy(curves);
}

static void test_hopeless_link(struct tap *tap)
{
    struct curves *curves = curves_create();
    show(curves, "scheme smx nt 16 nr 2 order 16 snr 0,1");
    usleep(20000);
    curves_poll(curves);
    check(tap, curves_busy(curves) && shows(curves, 80, 20, "no trial has finished"),
          "a search that would take years is drawn, and can be left");
    show(curves, "scheme smx nt 6 nr 6 order 16");
    check(tap, curves_point(curves).detector == &smx_sd && shows(curves, 80, 20, "too slow"),
          "a slow exhaustive search does not hold up the sphere decoder");
    curves_destroy(curves);
}

static bool stays_in_box(struct curves *curves, struct box box)
{
    int columns = (int)box.width + 4;
    int rows = (int)box.height + 2;
    struct grid *grid = grid_create(columns, rows, (struct grid_options){.ascii = rows % 2});
    curves_draw(curves, grid_canvas(grid), box);
    bool inside = true;
    int cursors = 0;
    for (int row = 0; row < rows; row++) {
        for (int column = 0; column < columns; column++) {
            uint32_t code = grid_cell(grid, column, row).codes[0];
            inside &= code == ' ' || box_holds(box, (struct point){column, row});
            cursors += code == '[';
        }
    }
    grid_destroy(grid);
    return inside && (cursors > 0 || box.width < 44 || box.height < 12);
}

static void test_boxes(struct tap *tap)
{
    struct curves *curves = finished("nt 2 order 2");
    bool good = true;
    for (int width = 2; width <= 200; width += 14)
        for (int height = 1; height <= 56; height += 11)
            good &= stays_in_box(curves, (struct box){2, 1, width, height});
    check(tap, good, "any box holds its picture, and from 44×12 the cursor shows");
    curves_destroy(curves);
}

/* The union bound is close to the truth at the far end, and far above it at the near end. */
static bool range_suits(const char *settings)
{
    struct setup setup = setup_of(settings);
    struct source *source = source_create(&setup.link, 1);
    snr_range_choose(&setup, source);
    struct bound *bound = bound_create(&setup.link);
    double first = bound_at(bound, setup_snr_db(&setup, 0));
    double last = bound_at(bound, setup_snr_db(&setup, setup.level_count - 1));
    printf("# %g to %g dB: %.2g to %.2g\n", setup.levels_db[0],
           setup.levels_db[setup.level_count - 1], first, last);
    bound_destroy(bound);
    source_destroy(source);
    return first > 0.03 && last < 3e-4 && last > 1e-7;
}

int main(void)
{
    static const char *const links[] = {"nt 4",
                                        "nr 1",
                                        "nr 2 ebn0 3",
                                        "nr 64",
                                        "order 1024",
                                        "nt 64 order 1",
                                        "nt 1 order 2",
                                        "order 32 constellation psk",
                                        "scheme smx nt 8 nr 8"};
    struct tap tap = {0};
    test_points(&tap);
    test_clicks(&tap);
    test_changes(&tap);
    test_hopeless_link(&tap);
    test_boxes(&tap);
    for (int i = 0; i < COUNT_OF(links); i++)
        check(&tap, range_suits(links[i]), "the range suits %s", links[i]);
    return tap_finish(&tap);
}
