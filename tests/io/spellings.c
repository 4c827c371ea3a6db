/* Random matrices and curves in random spellings, with random comments. Each is read as the same
 * numbers or refused, and nearly all are read. */
#include "tests/fuzz.h"

#include "src/base/memory.h"
#include "src/matrix/read.h"
#include "tests/tap.h"
#include "ui/plot/data/read_curves.h"

#define PICK(fuzz, ...) fuzz_pick(fuzz, (const char *const[]){__VA_ARGS__, NULL})

enum { MOST = 12 };
enum outcome { SAME, REFUSED, MISREAD };

struct page {
    struct fuzz *fuzz;
    struct buffer text;
    const char *delimiter;
    bool has_commas; /* as decimal marks */
    bool is_quoted;
    bool is_boxed;
    int cells; /* so far in this row */
};

static bool chance(struct fuzz *fuzz, int one_in)
{
    return fuzz_below(fuzz, one_in) == 0;
}

static void add_comment(struct page *page)
{
    buffer_puts(&page->text, PICK(page->fuzz, "#", "# ", "% ", "// "));
    for (int words = 1 + fuzz_below(page->fuzz, 5); words > 0; words--)
        buffer_printf(&page->text, "%s%s",
                      PICK(page->fuzz, "imaging", "real", "imag", "phase", "rx", "tx", "4x4", "2.4",
                           "GHz", "I", "Q", "SNR", "BER", "50%", "[3]", "\"a", "run", "2",
                           "sqrt(2)", "=", "x1", "lab3"),
                      words > 1 ? PICK(page->fuzz, " ", " ", ", ", "; ", ": ") : "\n");
}

static struct page start_page(struct fuzz *fuzz)
{
    struct page page = {fuzz, .delimiter = PICK(fuzz, ",", ", ", ";", "\t", " ", "   ", " | ")};
    page.has_commas = strchr(";\t", *page.delimiter) && chance(fuzz, 2);
    page.is_quoted = strcmp(page.delimiter, ",") == 0 && chance(fuzz, 4);
    page.is_boxed = strchr(page.delimiter, '|') && chance(fuzz, 2);
    if (chance(fuzz, 4))
        buffer_puts(&page.text,
                    PICK(fuzz, "Measured indoors\n", "Second attempt\n\n", "Table 2\n",
                         "2024-03-01\n", "Nt=4, Nr=4\n", "Results of lab 3, second run\n\n"));
    while (chance(fuzz, 2))
        add_comment(&page);
    return page;
}

static void end_page(struct page *page)
{
    if (chance(page->fuzz, 4))
        buffer_puts(&page->text, PICK(page->fuzz, "\nSource: lab 3\n", "\nEnd of the run\n",
                                      "\nElapsed time is 1.25 seconds.\n"));
}

static void add_cell(struct page *page, struct phrase cell)
{
    for (char *point; page->has_commas && (point = strchr(cell.text, '.'));)
        *point = ',';
    buffer_printf(&page->text, page->is_quoted ? "%s\"%s\"" : "%s%s",
                  page->cells++ || page->is_boxed ? page->delimiter : "", cell.text);
}

static void end_row(struct page *page)
{
    buffer_puts(&page->text, page->is_boxed && page->cells ? " |\n" : "\n");
    page->cells = 0;
    if (chance(page->fuzz, 12))
        add_comment(page);
}

static struct phrase spell_real(double value, int style)
{
    return style % 2 ? phrase_of("%.4E", value) : phrase_of("%.5f", value);
}

static struct phrase spell_complex(double complex value, int style)
{
    static const char *const forms[][4] = {{"", "", "", "i"},   {"(", "", "", "j)"},
                                           {"", " ", " ", "i"}, {"", " ", "", "j"},
                                           {"", "", "j", ""},   {"", "", "", "*I"}};
    const char *const *form = forms[style / 2 % COUNT_OF(forms)];
    return phrase_of("%s%s%s%c%s%s%s", form[0], spell_real(creal(value), style).text, form[1],
                     cimag(value) < 0 ? '-' : '+', form[2],
                     spell_real(fabs(cimag(value)), style).text, form[3]);
}

enum layout { PLAIN, LABELLED, TURNED, PARTS, LONG, SLICES, LAYOUT_COUNT };

struct drawn {
    struct matrix matrix;
    enum layout layout;
    bool is_real;
    int style;
};

static void add_entry(struct page *page, const struct drawn *drawn, int k, int r, int t)
{
    const struct matrix *matrix = &drawn->matrix;
    double complex value = matrix->entries[(k * matrix->columns + t) * matrix->rows + r];
    bool is_split = drawn->layout == PARTS;
    add_cell(page, drawn->is_real || is_split ? spell_real(creal(value), drawn->style)
                                              : spell_complex(value, drawn->style));
    if (is_split)
        add_cell(page, spell_real(cimag(value), drawn->style));
}

static void write_long(struct page *page, const struct drawn *drawn)
{
    static const char *const headings[] = {"packet", "tx", "rx", "h"};
    const struct matrix *matrix = &drawn->matrix;
    for (int i = matrix->count == 1; i < COUNT_OF(headings); i++)
        add_cell(page, phrase_of("%s", headings[i]));
    for (int i = 0; i < matrix->count * matrix->rows * matrix->columns; i++) {
        int at[] = {i % matrix->count, i / matrix->count % matrix->columns,
                    i / matrix->count / matrix->columns};
        end_row(page);
        for (int axis = matrix->count == 1; axis < 3; axis++)
            add_cell(page, phrase_of(drawn->style % 3 ? "%.0f" : "%.3e",
                                     at[axis] + drawn->style % 2 * 1.0));
        add_entry(page, drawn, at[0], at[2], at[1]);
    }
}

static void write_header(struct page *page, const struct drawn *drawn, int width)
{
    static const char *const parts[][2] = {
        {"re", "im"}, {"I", "Q"}, {"r_", "i_"}, {"Real_h", "Imag_h"}};
    for (int i = 0; drawn->layout == PARTS && i < 2 * width; i++)
        add_cell(page, phrase_of("%s%d", parts[drawn->style % 4][i % 2], i / 2 + 1));
    for (int i = 0; (drawn->layout == TURNED || drawn->layout == LABELLED) && i <= width; i++)
        add_cell(page, i ? phrase_of("%cx%d", drawn->layout == TURNED ? 'R' : 'T', i)
                         : phrase_of("antenna"));
}

static void write_grid(struct page *page, const struct drawn *drawn, int k)
{
    bool turned = drawn->layout == TURNED;
    bool labelled = turned || drawn->layout == LABELLED;
    int width = turned ? drawn->matrix.rows : drawn->matrix.columns;
    if (drawn->layout == SLICES)
        buffer_printf(&page->text, "csi(:,:,%d) =\n", k + 1);
    write_header(page, drawn, width);
    for (int row = 0; row < (turned ? drawn->matrix.columns : drawn->matrix.rows); row++) {
        end_row(page);
        if (labelled)
            add_cell(page, phrase_of("%cx%d", turned ? 'T' : 'R', row + 1));
        for (int i = 0; i < width; i++)
            add_entry(page, drawn, k, turned ? i : row, turned ? row : i);
    }
    end_row(page);
}

static enum outcome try_matrix(struct page *page)
{
    struct fuzz *fuzz = page->fuzz;
    double complex entries[3 * 4 * 4];
    struct drawn drawn = {{.entries = entries}, fuzz_below(fuzz, LAYOUT_COUNT)};
    drawn.is_real = chance(fuzz, 3);
    drawn.style = fuzz_below(fuzz, 24);
    drawn.matrix.rows = 2 + fuzz_below(fuzz, 3);
    drawn.matrix.columns = 2 + fuzz_below(fuzz, 3);
    drawn.matrix.count = drawn.layout >= LONG ? 1 + fuzz_below(fuzz, 3) : 1;
    for (int i = 0; i < COUNT_OF(entries); i++) {
        entries[i] = (fuzz_below(fuzz, 6000) - 3000) / 1000.0;
        entries[i] += drawn.is_real ? 0 : I * (fuzz_below(fuzz, 6000) - 3000) / 1000.0;
    }
    if (drawn.layout == LONG)
        write_long(page, &drawn);
    for (int k = 0; drawn.layout != LONG && k < drawn.matrix.count; k++)
        write_grid(page, &drawn, k);
    end_page(page);
    struct matrix got;
    struct reading reading = {0};
    struct error error;
    bool read =
        matrix_read_text("H", page->text.data, (struct matrix_request){0}, &got, &reading, &error);
    bool same = got.rows == drawn.matrix.rows && got.columns == drawn.matrix.columns &&
                got.count == drawn.matrix.count;
    for (int i = 0; same && i < got.rows * got.columns * got.count; i++)
        same = cabs(got.entries[i] - entries[i]) < 1e-12;
    reading_finish(&reading, "", NULL);
    free(got.entries);
    return !read ? REFUSED : same ? SAME : MISREAD;
}

enum shape_of_table { WIDE, SIDEWAYS, TALL, PAIRS, TABLE_SHAPE_COUNT };

struct curves {
    enum shape_of_table shape;
    int count;
    int points;
    double x[MOST][MOST];
    double y[MOST][MOST];
    double factor; /* 100 for per cent */
    bool has_status;
    enum { IN_HEADINGS, IN_A_ROW, IN_CELLS } units;
};

static const char *const names[] = {"ESN", "low_complexity", "maxlog", "high_corr", "ZF", "minsum"};

static struct phrase spell_name(const struct curves *curves, int c)
{
    const char *unit = curves->factor > 1 && curves->units == IN_HEADINGS ? "(%)" : "";
    return curves->shape == TALL ? phrase_of("BER%s", unit) : phrase_of("BER_%s%s", names[c], unit);
}

static void add_level(struct page *page, const struct curves *curves, int c, int i)
{
    add_cell(page, phrase_of("%g%s", curves->x[c][i], curves->units == IN_CELLS ? " dB" : ""));
}

static void add_rate(struct page *page, const struct curves *curves, int c, int i)
{
    add_cell(page, phrase_of(chance(page->fuzz, 2) ? "%.10f%s" : "%.3E%s",
                             curves->factor * curves->y[c][i],
                             curves->factor > 1 && curves->units == IN_CELLS ? "%" : ""));
}

/* The headings, or the row of units below them. */
static void write_heading(struct page *page, const struct curves *curves, bool of_units)
{
    const char *level = of_units ? "dB" : PICK(page->fuzz, "SNR", "snr_db", "SNR(dB)", "EsN0");
    if (curves->shape == TALL)
        add_cell(page,
                 phrase_of("%s", of_units ? "-" : PICK(page->fuzz, "method", "rx", "variant")));
    for (int c = 0; c < (curves->shape == TALL ? 1 : curves->count); c++) {
        if (c == 0 || curves->shape == PAIRS)
            add_cell(page, phrase_of("%s", level));
        add_cell(page,
                 of_units ? phrase_of(curves->factor > 1 ? "[%%]" : "-") : spell_name(curves, c));
    }
    if (curves->has_status)
        add_cell(page, phrase_of(of_units ? "-" : "status"));
}

static void write_curves(struct page *page, const struct curves *curves)
{
    bool is_tall = curves->shape == TALL;
    write_heading(page, curves, false);
    end_row(page);
    if (curves->units == IN_A_ROW)
        write_heading(page, curves, true);
    for (int row = 0; row < curves->points * (is_tall ? curves->count : 1); row++) {
        int first = row / curves->points;
        if (page->cells)
            end_row(page);
        if (is_tall)
            add_cell(page, phrase_of("%s", names[first]));
        for (int c = first; c < (is_tall ? first + 1 : curves->count); c++) {
            if (c == first || curves->shape == PAIRS)
                add_level(page, curves, c, row % curves->points);
            add_rate(page, curves, c, row % curves->points);
        }
        if (curves->has_status)
            add_cell(page, phrase_of("%s", PICK(page->fuzz, "done", "stopped")));
    }
    end_row(page);
}

static void write_sideways(struct page *page, const struct curves *curves)
{
    add_cell(page, phrase_of("SNR"));
    for (int i = 0; i < curves->points; i++)
        add_level(page, curves, 0, i);
    for (int c = 0; c < curves->count; c++) {
        end_row(page);
        add_cell(page, spell_name(curves, c));
        for (int i = 0; i < curves->points; i++)
            add_rate(page, curves, c, i);
    }
    end_row(page);
}

static bool are_drawn(const struct graph *graph, const struct curves *curves)
{
    bool same = graph->count == curves->count;
    for (int c = 0; same && c < curves->count; c++) {
        const struct curve *curve = &graph->curves[c];
        same = curve->count == curves->points;
        for (int i = 0; same && i < curve->count; i++)
            same = curve->samples[i].levels[LEVEL_SNR] == curves->x[c][i] &&
                   fabs(curve->samples[i].y / curves->y[c][i] - 1) < 1e-12;
    }
    return same;
}

static enum outcome try_curves(struct page *page)
{
    struct fuzz *fuzz = page->fuzz;
    struct curves curves = {fuzz_below(fuzz, TABLE_SHAPE_COUNT)};
    curves.count = 1 + fuzz_below(fuzz, COUNT_OF(names));
    curves.points = 2 + fuzz_below(fuzz, 5);
    curves.factor = chance(fuzz, 5) ? 100 : 1;
    curves.has_status = chance(fuzz, 3);
    curves.units = chance(fuzz, 4)                               ? IN_CELLS
                   : curves.shape != SIDEWAYS && chance(fuzz, 4) ? IN_A_ROW
                                                                 : IN_HEADINGS;
    for (int c = 0; c < curves.count; c++) {
        double start = curves.shape <= SIDEWAYS ? -2 : fuzz_below(fuzz, 3) - 2;
        for (int i = 0; i < curves.points; i++) {
            curves.x[c][i] = start + 2.5 * i;
            curves.y[c][i] = (100 + fuzz_below(fuzz, 400)) * pow(10, -3 - i);
        }
    }
    (curves.shape == SIDEWAYS ? write_sideways : write_curves)(page, &curves);
    end_page(page);
    struct graph graph = {0};
    struct error error;
    struct table *table = table_parse("t", page->text.data, false, &error);
    bool read = table && graph_read(&graph, table, EMPHASIS_NORMAL, &error);
    bool same = read && are_drawn(&graph, &curves);
    table_destroy(table);
    graph_free(&graph);
    return !read ? REFUSED : same ? SAME : MISREAD;
}

static void test(struct tap *tap, const char *name, enum outcome (*try_one)(struct page *))
{
    struct fuzz fuzz = fuzz_start();
    int counts[MISREAD + 1] = {0};
    int rounds = fuzz_rounds(500);
    for (int round = 0; round < rounds; round++) {
        struct page page = start_page(&fuzz);
        enum outcome outcome = try_one(&page);
        if (counts[outcome]++ < 5 && outcome == MISREAD)
            fprintf(stderr, "misread:\n%s\n", page.text.data);
        buffer_free(&page.text);
    }
    check(tap, counts[MISREAD] == 0, "%d of %d %s are misread", counts[MISREAD], rounds, name);
    check(tap, 40 * counts[REFUSED] < rounds, "and %d are refused", counts[REFUSED]);
}

int main(void)
{
    struct tap tap = {0};
    test(&tap, "matrices", try_matrix);
    test(&tap, "tables", try_curves);
    return tap_finish(&tap);
}
