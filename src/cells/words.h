/* Whole words in headings. A word ends where the letters end or change case, so "simBER" and
 * "SNRdB" hold two each, and "number" has no "ber". Lists are in lower case with '|' between the
 * words and nothing else but letters and digits: "ebn0" is found in "Eb/N0". A stem that starts
 * no other word may end in *, and so take in what is run on to it: "snr*" is all of "snrlist". */
#pragma once

#include "src/base/phrase.h"

#include <string.h>

#define DIGITS "0123456789"
#define WORDS_DIGITS "0|1|2|3|4|5|6|7|8|9"
#define WORDS_EBN0 "ebn|ebn0*|ebno*|snrperbit"
#define WORDS_SNR "snr*|sinr|esn0*|esno*|esn₀|signaltonoise"
#define WORDS_LINEAR "lin|linear|snrlin*|ebn0lin*|ebnolin*|esn0lin*|esnolin*"
#define WORDS_LEVEL WORDS_EBN0 "|" WORDS_SNR

/* How a heading or a caption scales its numbers: in words, and as patterns for prefix_length. */
#define WORDS_SCALE "ppm|‰|permille|log10"
#define FACTORS "×~1|*~1|x~1e|x~10^|x~10-|\\times~1|(1e-|[1e-|(10^|[10^|(10⁻|/1e"

bool words_in(const char *heading, const char *words);

/* The letters and digits of the heading's other words, in lower case. */
struct phrase words_besides(const char *heading, const char *words);

/* Whether it has some of these words and no others. */
bool words_only(const char *heading, const char *words);

/* The same, but it may have numbers too, as x1 does. */
bool words_numbered(const char *heading, const char *words);

/* Whether two headings differ only in case, blanks and punctuation, as snr_db and "Snr Db". */
bool words_same(const char *first, const char *second);

/* Whether they differ only from their first digits on, as Tx1 and Tx2. */
bool words_are_siblings(const char *first, const char *second);

static inline bool is_one_of(char character, const char *set)
{
    return character && strchr(set, character);
}

/* The length of the start of the text that fits the first of these patterns, or 0. In a pattern, 9
 * is a whole number, ~ is any blanks, @ is a name, and ? is all up to the character after it. */
size_t prefix_numbers(const char *text, const char *patterns, int *numbers);
#define prefix_length(text, patterns) prefix_numbers(text, patterns, NULL)

static inline bool starts_with(const char *text, const char *patterns)
{
    return prefix_length(text, patterns) > 0;
}
