/* One complex number as people and programs write it: 1+2i, 1 - j2, 2*I, (1+2j), (1,2), 3×10⁻². */
#pragma once

#include <complex.h>

/* How a number is written. A fraction is a decimal mark or an exponent, and a unit is % or dB. */
enum { HAS_REAL = 1, HAS_IMAGINARY = 2, HAS_FRACTION = 4, HAS_COMMA = 8, HAS_UNIT = 16 };
enum { HAS_PARTS = HAS_REAL | HAS_IMAGINARY };

enum spelling {
    DECIMAL_COMMA = 1,
    AMONG_BLANKS = 2, /* blanks separate entries, so "1 -2i" and "1 i" are two */
    AS_MEASURE = 4,   /* its thousands may be grouped, and it may start with its comma */
};

struct numeral {
    double complex value; /* may be infinite */
    const char *end;
    unsigned form; /* 0 if the text does not start with a number */
};

struct numeral numeral_scan(const char *text, unsigned spelling);
