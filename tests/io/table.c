/* The CSV reader on what spreadsheets and students save, and its writer on awkward text. */
#include "src/io/table.h"

#include "src/base/memory.h"
#include "tests/fuzz.h"
#include "tests/tap.h"

/* Each has snr −2.5 and 10, and ber 0.125 and 0.001. */
static const char *const same_table[] = {
    "snr,ber\n-2.5,0.125\n10,1e-3",
    "BER,SNR\n.125,−2.5\n1.0E-03,+10\n",
    "snr;ber\n-2,5;0,125\n10;0,001\n;\n",
    "snr\tber\n-2,5\t0,125\n\n10\t1,00E-03",
    "\"snr\",\"ber\"\n\"-2,5\",\"0,125\"\n\"10\",\"0,001\"",
    "sep=;\nsnr;ber\n-2.5;12.5%\n10;0.1 %",
    "My results,\n,\n snr , ber \n -2.5 , 0.125 \n10,0.001,",
    "# measured\n# snr ber\n-2.5   0.125\n10 0.001 # noisy",
    "name,snr,ber\n\"a, \"\"b\"\"\nc\",-2.5,0.125\nname,snr,ber\nd,10,0.001",
    "```csv\nsnr,ber\ndB,-\n-2.5,0.125\n10,0.001\n```",
    ",snr,ber\n0,-2.5,0.125\n1,10,0.001",
};

/* A table, and the message for it or for the first number under ber. */
static const char *const refused[][2] = {
    {"", "t:1: the file is empty"},
    {"snr,ber\n1,\"0.5\n2,0.1", "t:2: the quotation mark"},
    {"snr,ber\n1,0,5\n2,0,25", "t:2: this row has 3 cells"},
    {"snr,ber\n\n1,NaN\n2,0.1", "t:3: \"NaN\" in column 2 (ber)"},
    {"snr,ber\n1,\n2,0.1", "t:2: \"\" in column 2 (ber)"},
    {"snr,ber\n1,1e999\n2,0.1", "t:2: \"1e999\""},
    {"snr;ber\n1;1,234", "t:2: \"1,234\" in column 2 (ber) may be"},
};

static bool holds(const struct table *table, int row, const char *name, double expected)
{
    double value;
    struct error error;
    return table_real(table, row, table_column(table, name), &value, &error) &&
           within(value, expected, 0);
}

static void test_same(struct tap *tap, int index)
{
    struct error error;
    struct table *table = table_parse("t", same_table[index], false, &error);
    check(tap,
          table && table->row_count == 2 && holds(table, 0, "snr", -2.5) &&
              holds(table, 1, "snr", 10) && holds(table, 0, "ber", 0.125) &&
              holds(table, 1, "ber", 0.001),
          "form %d", index);
    table_destroy(table);
}

static void test_refused(struct tap *tap, int index)
{
    double value;
    struct error error = {0};
    struct table *table = table_parse("t", refused[index][0], false, &error);
    bool read = table && table_real(table, 0, table_column(table, "ber"), &value, &error);
    check(tap, !read && strstr(error.message, refused[index][1]), "%s", error.message);
    table_destroy(table);
}

static void test_counts(struct tap *tap)
{
    struct error error;
    uint64_t counts[4];
    struct table *table =
        table_parse("t", "a;b;c;d\n18446744073709551615;1.000.000;1,00E+06;0,5", false, &error);
    check(tap,
          table && table_count(table, 0, 0, counts, &error) && counts[0] == UINT64_MAX &&
              table_count(table, 0, 1, counts + 1, &error) && counts[1] == 1000000 &&
              table_count(table, 0, 2, counts + 2, &error) && counts[2] == 1000000 &&
              !table_count(table, 0, 3, counts + 3, &error),
          "counts are exact to 64 bits, may be grouped, and must be whole");
    table_destroy(table);
    table = table_parse("t", "0 0.5\n2 0.25", false, &error);
    check(tap, table && !table->has_header && table->row_count == 2, "a header is optional");
    table_destroy(table);
}

static bool survives_writing(const char *text)
{
    struct buffer csv = {0};
    struct error error;
    buffer_puts(&csv, "name,a,b,c\n");
    table_add_cell(&csv, text);
    buffer_puts(&csv, ",1,2,3\n");
    const char *first = csv.data + strlen("name,a,b,c\n");
    struct table *table = table_parse("t", csv.data, false, &error);
    bool same = table && table->row_count == 1 && strcmp(table_cell(table, 0, 0), text) == 0 &&
                !strchr("=@", first[*first == '"']);
    if (!same)
        printf("# %s", csv.data);
    table_destroy(table);
    buffer_free(&csv);
    return same;
}

static void test_writing(struct tap *tap)
{
    static const char *const pieces[] = {"=", "+", "-",  "@",  "'", "\"",     ",",
                                         ";", " ", "\t", "\n", "#", "%",      "/",
                                         "|", ">", "1",  "a",  "σ", "\u00A0", NULL};
    struct fuzz fuzz = fuzz_start();
    struct buffer text = {0};
    bool same = true;
    for (int round = 0; same && round < fuzz_rounds(3000); round++) {
        buffer_clear(&text);
        for (int count = 1 + fuzz_below(&fuzz, 6); count > 0; count--)
            buffer_puts(&text, fuzz_pick(&fuzz, pieces));
        same = survives_writing(text.data);
    }
    buffer_free(&text);
    check(tap, same, "any text is read back as written, and is never a formula");
}

int main(void)
{
    struct tap tap = {0};
    for (int i = 0; i < COUNT_OF(same_table); i++)
        test_same(&tap, i);
    for (int i = 0; i < COUNT_OF(refused); i++)
        test_refused(&tap, i);
    test_counts(&tap);
    test_writing(&tap);
    return tap_finish(&tap);
}
