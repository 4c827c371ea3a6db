/* What the steps of reading one matrix file share. Text is edited in place, so that a position in
 * it still names a line of the file. */
#pragma once

#include "src/cells/body.h"
#include "src/cells/words.h"
#include "src/matrix/matrix.h"

#define PAST_THE_LIMIT "is past the limit of 16777216 entries, or 1048576 channels of 4 by 4"

enum { AXIS_RX, AXIS_TX, AXIS_CHANNEL };

/* Of its channel, it only counts whether another's is the same. */
struct entry {
    double complex value;
    int at[3];
    int line;
    int column;
};

/* What the text around one slice says about its numbers. */
struct slice_notes {
    double scale;
    bool is_code;
    bool has_semicolons; /* between rows, as only MATLAB, Octave and Julia have them */
    bool transposed;
    bool conjugated;
    int first_column; /* from 0, under "Columns 3 through 4" */
    int last_column;
};

struct matrix_input {
    struct matrix_request request;
    struct matrix *matrix;
    struct reading *reading;
    struct error *error;
    struct error later; /* takes the reasons after the first, so that checks may run on */
    bool is_refused;
    bool by_column; /* MATLAB's order, in which the last axis counts the matrices */
    bool is_turned; /* labels said that the rows are transmit antennas */

    char *original; /* with typographic signs and blanks made plain */
    char *text;
    char delimiter[2]; /* of the slice before, as guessing is slow; or "" */
    int slice;
    int stated[3]; /* rows, columns and matrices, where Octave states them */
    struct slice_notes notes;
    struct entry *entries;
    int count;
    size_t capacity;
    int least[2]; /* of their indices */
    int most[2];
};

/* Where to put a reason to refuse the file, whose name will go before it. */
struct error *refusal(struct matrix_input *input);
void refuse_text(struct matrix_input *input, const char *at, const char *reason);
void refuse_cell(struct matrix_input *input, const struct cell *cell, const char *reason);

/* Blanks the text but for its line ends, and returns `end`. */
char *erase_text(char *start, const char *end);

/* Which of the file's arrays to read; or -1, having refused. */
int input_choose(struct matrix_input *input, const struct phrase *names, int count);

/* Entries are gathered in any order, and then must fill each channel's every place once. */
void input_add(struct matrix_input *input, struct entry entry);
void input_assemble(struct matrix_input *input);
