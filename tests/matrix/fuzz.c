/* Damaged matrices and CSV files are read sanely or refused in one printable line. For a long run
 * guided by coverage, build this with -DFUZZ_GUIDED -fsanitize=fuzzer,address,undefined. */
#include "tests/fuzz.h"

#include "src/base/memory.h"
#include "src/base/text.h"

#include "src/matrix/read.h"
#include "tests/tap.h"
#include "ui/plot/data/read_curves.h"

static bool is_one_plain_line(const struct error *error)
{
    for (const char *at = error->message; *at; at++)
        if ((unsigned char)*at < ' ')
            return false;
    return error->blame == BLAME_INPUT && *error->message;
}

static bool matrix_is_sane(const char *text, enum matrix_kind kind)
{
    struct matrix matrix;
    struct error error;
    struct reading reading = {0};
    bool read =
        matrix_read_text("H", text, (struct matrix_request){kind}, &matrix, &reading, &error);
    reading_finish(&reading, "H", NULL);
    if (!read)
        return is_one_plain_line(&error);
    bool sane =
        matrix.rows > 0 && matrix.columns > 0 && (kind == MATRIX_ANY || matrix.columns == 1);
    for (int i = 0; sane && i < matrix.rows * matrix.columns * matrix.count; i++)
        sane = cabs(matrix.entries[i]) <= 2 * MATRIX_MAX_ENTRY;
    free(matrix.entries);
    return sane;
}

static bool table_is_sane(const char *text)
{
    struct error error;
    struct table *table = table_parse("t", text, false, &error);
    bool sane = table || is_one_plain_line(&error);
    for (int row = 0; table && row < table->row_count; row++) {
        for (int column = 0; sane && column < table->column_count; column++) {
            double value;
            uint64_t count;
            sane = table_real(table, row, column, &value, &error) ? isfinite(value)
                                                                  : is_one_plain_line(&error);
            sane &= table_count(table, row, column, &count, &error) || is_one_plain_line(&error);
        }
    }
    struct graph graph = {.options.says_reading = true};
    sane = sane && (!table || graph_read(&graph, table, EMPHASIS_NORMAL, &error) ||
                    is_one_plain_line(&error));
    graph_free(&graph);
    table_destroy(table);
    return sane;
}

static bool readers_are_sane(const void *bytes, size_t length)
{
    struct buffer decoded = {0};
    struct error error;
    bool is_text = text_decode(bytes, length, &decoded, &error);
    /* An exact copy, so that reading past its end shows. */
    char *text = copy_string(buffer_text(&decoded));
    bool sane = is_text ? matrix_is_sane(text, MATRIX_ANY) && matrix_is_sane(text, MATRIX_VECTOR) &&
                              table_is_sane(text)
                        : is_one_plain_line(&error);
    free(text);
    buffer_free(&decoded);
    return sane;
}

#ifdef FUZZ_GUIDED

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length);

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length)
{
    if (!readers_are_sane(bytes, length))
        abort();
    return 0;
}

#else

static void test_sample(struct tap *tap, const char *name)
{
    static const char *const words[] = {
        "[",    "]",   "(",       ")",        "{",       ",",          ";",        "\t",
        " ",    "\n",  "\r",      "\"",       "'",       "#",          "%",        "...",
        "*",    "+",   "-",       "−",        "i",       "j",          "e",        "1e999",
        "nan",  "0",   "1",       "H =",      "re,im\n", "Column 1\n", "\\begin{", "\\end{x}",
        "\\\\", ">> ", "sep=;\n", "\xFF\xFE", NULL};
    struct fuzz fuzz = fuzz_start();
    struct buffer sample = {0};
    struct buffer bytes = {0};
    struct error error;
    buffer_printf(&bytes, "%s/tests/data/%s", source_dir(), name);
    bool sane = text_read(bytes.data, 1 << 20, &sample, &error);
    int round = 0;
    for (; sane && round < fuzz_rounds(100); round++) {
        fuzz_mutate(&fuzz, sample.data, words, &bytes);
        sane = readers_are_sane(bytes.data, bytes.length);
    }
    check(tap, sane, "%d mutations of %s", round, name);
    buffer_free(&sample);
    buffer_free(&bytes);
}

int main(void)
{
    struct tap tap = {0};
    test_sample(&tap, "saved-by-users/H-numpy-printed.txt");
    test_sample(&tap, "saved-by-users/H-octave-displayed.txt");
    test_sample(&tap, "saved-by-users/H-octave-save.txt");
    test_sample(&tap, "saved-by-users/H-spreadsheet-de.csv");
    test_sample(&tap, "saved-by-users/H-typed-as-matlab.txt");
    test_sample(&tap, "saved-by-users/y-as-a-row.csv");
    test_sample(&tap, "radius.csv");
    check(&tap,
          table_is_sane("scheme,nt,nr,order,detector,snr_db,ebn0_db,ber,ber_low,ber_high\n"
                        "sm,4,4,\4,sm-ml,0,-7.78,0.2,0.19,0.21\n"),
          "a control character in a setting's cell stays out of the refusal");
    return tap_finish(&tap);
}

#endif
