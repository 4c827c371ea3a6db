/* Checks each row and places its entries. An entry's place is its position, unless its heading or
 * the labels of its row name another. */
#pragma once

#include "src/matrix/input.h"

#define WORDS_REAL                                                                                 \
    "re|real|reals|realpart|reh|rey|hre|yre|hreal|yreal|inphase|realteil|reell|réelle|reale|ℜ"
#define WORDS_IMAGINARY                                                                            \
    "im|imag|imags|imagpart|imagina*|imaginarypart|imh|imy|him|yim|himag|yimag|imagh|"             \
    "imagy|quadrature|imaginär*|ℑ"
#define WORDS_SIZE "magnitude|mag|abs|amplitude"
#define WORDS_PHASE "phase|angle|ang|arg|deg|rad"
#define WORDS_CHANNEL                                                                              \
    "channel|slice|snapshot|realization|realisation|trial|sample|frame|packet|subcarrier|page|"    \
    "time"
#define MIXED_MARKS "is not one number; keep to one decimal mark and one kind of separator"
#define HALVES                                                                                     \
    "suggests that these real numbers are halves of complex ones; write each as 0.5-1.2i, or "     \
    "put each beside its other half under the headings re, im, re, im"

/* Whether headings name entries, as Tx1 or re do. */
int entries_are_headed(const struct row *row);

void entries_read(struct matrix_input *input, const struct body *body);
