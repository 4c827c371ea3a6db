#include "src/cells/numeral.h"

#include "src/base/text.h"
#include "src/cells/words.h"
#include "src/link/constellation.h"

#include <stdio.h>
#include <stdlib.h>
#include <wchar.h>

#define NAMES "complex(|Complex(|COMPLEX(|complex128(|complex64(|float64(|float32("
#define MINUS "-|−|–"
#define SPACE " |\u00A0|\u202F"
#define UNITS "im|i|j|I|J"
#define ONE_I "1i|1j|1I|1J"

enum { LONGEST_NUMBER = 500, MOST_POWER = 100000 };

static const char *skip_spaces(const char *text)
{
    return text + strspn(text, " \v");
}

/* Moves on to the end of a pattern, if one fits at `start`, and gives its length. */
static size_t take(const char **at, const char *start, const char *patterns)
{
    size_t length = prefix_length(start, patterns);
    *at = length ? start + length : *at;
    return length;
}

/* As typed, in TeX's braces, or raised, which a copy from a PDF loses: ×10−2. D is Fortran's,
 * and *^ Mathematica's. */
static int scan_power(const char **end)
{
    const char *at = *end;
    size_t times = take(&at, skip_spaces(at), "*|x|×|·|\\times|\\cdot");
    size_t ten = times ? take(&at, skip_spaces(at), "10^{|10^|10|^") : 0;
    if (!ten && !take(&at, *end, "e|E|d|D"))
        return 0;
    int sign = !take(&at, at, "+") && take(&at, at, MINUS "|⁻") ? -1 : 1;
    bool is_raised = ten == 2 && !(times == strlen("×") && sign < 0);
    const wchar_t *digits = is_raised ? L"⁰¹²³⁴⁵⁶⁷⁸⁹" : L"0123456789⁰¹²³⁴⁵⁶⁷⁸⁹";
    int power = 0;
    for (const wchar_t *digit;
         *at && power < MOST_POWER && (digit = wcschr(digits, (wchar_t)text_next(&at))); *end = at)
        power = 10 * power + (int)(digit - digits) % 10;
    *end += ten == 4 && **end == '}';
    return sign * power;
}

/* The other mark, spaces and apostrophes may group a measure's thousands. A % with words after it
 * starts a comment. */
static struct numeral scan_size(const char *text, unsigned spelling)
{
    bool comma = spelling & DECIMAL_COMMA;
    bool is_measure = spelling & AS_MEASURE;
    const char *at = text + strspn(text, DIGITS);
    bool may_group = is_measure && at > text && at - text <= 3 && *text != '0';
    for (const char *next = at; may_group &&
                                take(&next, at, comma ? ".|'|’|" SPACE : ",|'|’|" SPACE) &&
                                take(&next, next, "9") == 3 && !is_one_of(*next, "eE");)
        at = next;
    int decimals = *at == (comma ? ',' : '.') ? (int)strspn(at + 1, DIGITS) : 0;
    bool marked = decimals > 0 || (*at == '.' && !comma);
    if ((at == text && (!decimals || (comma && !is_measure))) ||
        at - text + decimals > LONGEST_NUMBER)
        return (struct numeral){0, text};
    char plain[LONGEST_NUMBER + 16];
    int length = 0;
    for (at += marked + decimals; text < at; text++)
        if (*text >= '0' && *text <= '9')
            plain[length++] = *text;
    int power = scan_power(&at) - decimals;
    unsigned form = (marked || at > text ? HAS_FRACTION : 0) | (marked && comma ? HAS_COMMA : 0);
    const char *unit = at + prefix_length(at, SPACE);
    size_t unit_length =
        prefix_length(at, " %@| % @| % 9 @| % \"| % (| %%| dB@") ? 0 : take(&at, unit, "%|dB");
    form |= unit_length ? HAS_UNIT : 0;
    snprintf(plain + length, 16, "e%d", power - 2 * (unit_length == 1));
    return (struct numeral){strtod(plain, NULL), at, HAS_REAL | form};
}

/* Past the "*" or the blanks that may stand between two factors. */
static const char *skip_times(const char *text, unsigned spelling)
{
    const char *next = skip_spaces(text);
    return *next == '*' ? skip_spaces(next + 1) : spelling & AMONG_BLANKS ? text : next;
}

/* No number, unless it was a real one. */
static struct numeral times_i(struct numeral real)
{
    unsigned form = (real.form & HAS_PARTS) == HAS_REAL ? real.form ^ HAS_PARTS : 0;
    return (struct numeral){complex_of(0, creal(real.value)), real.end, form};
}

/* A sign, and then a size, a unit, or both in either order. Julia writes 2im, and NumPy 1+-2j. */
static struct numeral scan_term(const char *at, unsigned spelling, bool is_spaced)
{
    at += *at == '+';
    bool is_negative = take(&at, at, MINUS);
    at = is_spaced ? skip_spaces(at) : at;
    bool leads = take(&at, at, prefix_length(at, "1i*|1j*|1I*|1J*") ? ONE_I : "i|j|I|J");
    struct numeral term = scan_size(leads ? skip_times(at, spelling) : at, spelling);
    const char *units = *skip_spaces(term.end) == '*' ? ONE_I "|" UNITS : UNITS;
    if (leads || (term.form && take(&term.end, skip_times(term.end, spelling), units)))
        term = times_i(term.form ? term : (struct numeral){1, at, HAS_REAL});
    term.value = is_negative ? -term.value : term.value;
    return term;
}

/* No number, unless each of the two gives a part that the other lacks. */
static struct numeral sum_of(struct numeral a, struct numeral b)
{
    bool fits = a.form && b.form && !(a.form & b.form & HAS_PARTS);
    return (struct numeral){a.value + b.value, b.end, fits ? a.form | b.form : 0};
}

/* Among blanks, "1 + j 2" could be one entry or two, but "1 + 2 i" can only be one. */
static struct numeral scan_sum(const char *text, unsigned spelling)
{
    bool blanks = spelling & AMONG_BLANKS;
    struct numeral first = scan_term(text, spelling, !blanks);
    const char *sign = skip_spaces(first.end);
    if (!first.form || !is_one_of(*sign, "+-") || (blanks && sign > first.end && sign[1] != ' '))
        return first;
    struct numeral second = scan_term(sign, spelling, true);
    if (first.form & second.form & HAS_REAL)
        second = scan_term(sign, spelling & ~AMONG_BLANKS, true);
    if (blanks && sign[1] == ' ' && prefix_length(second.end, " 9") &&
        strpbrk(sign, DIGITS) > second.end)
        second.form = 0;
    struct numeral sum = sum_of(first, second);
    return !sum.form && blanks && sign > first.end && !is_one_of(*second.end, ".,") ? first : sum;
}

/* In parentheses, (1+2j) or (1,2). A lone (1) is refused, as a spreadsheet may mean −1 by it. */
struct numeral numeral_scan(const char *text, unsigned spelling)
{
    const char *at = text;
    bool is_named = *at > '9' && take(&at, at + prefix_length(at, "np."), NAMES);
    if (!is_named && !take(&at, at, "("))
        return scan_sum(text, spelling);
    struct numeral number = scan_sum(skip_spaces(at), spelling & ~AMONG_BLANKS);
    if (take(&at, skip_spaces(number.end), ","))
        number = sum_of(number, times_i(scan_sum(skip_spaces(at), spelling & ~AMONG_BLANKS)));
    if (!take(&number.end, skip_spaces(number.end), ")") ||
        !(is_named || number.form & HAS_IMAGINARY))
        number.form = 0;
    return number;
}
