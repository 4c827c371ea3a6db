#include "src/cells/words.h"

#include <stdlib.h>

#define LETTERS "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_"

static bool is_lower(char character)
{
    return character >= 'a' && character <= 'z';
}

static bool is_upper(char character)
{
    return character >= 'A' && character <= 'Z';
}

/* 0 for a blank or punctuation. */
static char folded(char character)
{
    bool kept = is_lower(character) || (character >= '0' && character <= '9') || character & 0x80;
    return (char)(is_upper(character) ? character | 0x20 : kept ? character : 0);
}

static bool is_boundary(const char *heading, const char *at)
{
    if (at == heading || !is_lower(folded(at[-1])) || !is_lower(folded(*at)))
        return true;
    if (is_upper(*at))
        return is_lower(at[-1]) || is_lower(at[1]);
    return is_upper(at[-1]) && at - 1 > heading && is_upper(at[-2]);
}

/* The end of the longest of the words that starts here, or `start`. */
static const char *match(const char *heading, const char *start, const char *words)
{
    const char *longest = start;
    while (*words && folded(*start) && is_boundary(heading, start)) {
        const char *at = start;
        for (; *at && !strchr("|*", *words) && (!folded(*at) || folded(*at) == *words); at++)
            words += folded(*at) != 0;
        while (*words == '*' && !is_boundary(heading, at))
            at++;
        size_t unmatched = strcspn(words, "|");
        if (unmatched == (*words == '*') && at > longest && is_boundary(heading, at))
            longest = at;
        words += unmatched + (words[unmatched] == '|');
    }
    return longest;
}

bool words_in(const char *heading, const char *words)
{
    for (const char *at = heading; *at; at++)
        if (match(heading, at, words) > at)
            return true;
    return false;
}

struct phrase words_besides(const char *heading, const char *words)
{
    struct phrase rest = {0};
    size_t length = 0;
    for (const char *at = heading; *at && length + 1 < sizeof rest.text;) {
        const char *end = match(heading, at, words);
        if (end == at && folded(*end++))
            rest.text[length++] = folded(*at);
        at = end;
    }
    return rest;
}

bool words_only(const char *heading, const char *words)
{
    return !*words_besides(heading, words).text && words_in(heading, words);
}

bool words_numbered(const char *heading, const char *words)
{
    struct phrase rest = words_besides(heading, words);
    return !rest.text[strspn(rest.text, DIGITS)] && words_in(heading, words);
}

bool words_same(const char *first, const char *second)
{
    for (;; first++, second++) {
        while (*first && !folded(*first))
            first++;
        while (*second && !folded(*second))
            second++;
        if (!*first || folded(*first) != folded(*second))
            return !*first && !*second;
    }
}

bool words_are_siblings(const char *first, const char *second)
{
    size_t stem = strcspn(first, DIGITS);
    return first[stem] && strncmp(first, second, stem) == 0 && is_one_of(second[stem], DIGITS);
}

static inline size_t fit_one(const char *at, const char *want)
{
    if (*want == '@')
        return strspn(at, LETTERS) ? strspn(at, LETTERS DIGITS ".") : 0;
    if (*want == '?')
        return strcspn(at, (char[]){want[1], '\n', '\0'});
    return *want == '9' ? strspn(at, DIGITS) : *want == '~' ? strspn(at, " \t") : *at == *want;
}

size_t prefix_numbers(const char *text, const char *patterns, int *numbers)
{
    for (const char *want = patterns;; want++) {
        const char *at = text;
        int *number = numbers;
        for (size_t length; *want && *want != '|' && ((length = fit_one(at, want)) || *want == '~');
             want++) {
            if (*want == '9' && number)
                *number++ = (int)(strtol(at, NULL, 10) & 0xFFFFFF);
            at += length;
        }
        if (!*want || *want == '|')
            return (size_t)(at - text);
        while (*++want != '|')
            if (!*want)
                return 0;
    }
}
