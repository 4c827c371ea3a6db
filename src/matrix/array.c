#include "src/matrix/array.h"

#include "src/base/memory.h"
#include "src/link/constellation.h"

#include <math.h>
#include <stdint.h>
#include <string.h>

struct array_axis {
    size_t size;
    size_t stride;
};

static struct phrase shape_of(const struct array *array)
{
    struct phrase shape = {""};
    for (int i = 0; i < array->rank; i++)
        shape = phrase_of("%s%s%zu", shape.text, i ? " by " : "", array->sizes[i]);
    return shape;
}

bool array_check(const struct matrix_input *input, const struct array *array, size_t *entries)
{
    double count = 1;
    for (int i = 0; i < array->rank; i++)
        count *= (double)array->sizes[i];
    if (count > MATRIX_MAX_ENTRIES)
        return reject(input->error, ": an array of %s " PAST_THE_LIMIT, shape_of(array).text);
    *entries = count > 0 ? (size_t)count : 0;
    return *entries > 0 || reject(input->error, ": the array is empty");
}

static double half_float(uint64_t bits)
{
    int exponent = (int)(bits >> 10 & 31);
    double fraction = (double)(bits & 1023);
    double size = exponent == 0 ? ldexp(fraction, -24) : ldexp(1024 + fraction, exponent - 25);
    return exponent == 31 ? NAN : bits >> 15 ? -size : size;
}

static double number_at(const struct array *array, const unsigned char *bytes)
{
    union {
        unsigned char bytes[8];
        uint8_t u1;
        uint16_t u2;
        uint32_t u4;
        uint64_t u8;
        float f4;
        double f8;
    } number = {{0}};
    int width = array->width;
    for (int i = 0; i < width; i++)
        number.bytes[i] = bytes[array->is_swapped ? width - 1 - i : i];
    if (array->kind == 'f')
        return width == 8 ? number.f8 : width == 4 ? number.f4 : half_float(number.u2);
    uint64_t bits = width == 1   ? number.u1
                    : width == 2 ? number.u2
                    : width == 4 ? number.u4
                                 : number.u8;
    uint64_t sign = array->kind == 'i' ? UINT64_C(1) << (8 * width - 1) : 0;
    return (double)(bits & ~sign) - (double)(bits & sign);
}

/* The axes as channels, rows and columns. Of more than three, those of length 1 do not count. */
static bool find_axes(const struct matrix_input *input, const struct array *array,
                      struct array_axis found[3])
{
    struct array_axis axes[ARRAY_MAX_RANK + 3];
    size_t stride = array->step;
    for (int i = 0; i < array->rank; i++) {
        int at = array->first_is_fastest ? i : array->rank - 1 - i;
        axes[at] = (struct array_axis){array->sizes[at], stride};
        stride *= array->sizes[at];
    }
    int rank = 0;
    for (int i = 0; i < array->rank; i++)
        if (array->rank <= 3 || axes[i].size > 1)
            axes[rank++] = axes[i];
    if (rank > 3)
        return reject(input->error, ": an array of %s has more than three axes; reshape it to %s",
                      shape_of(array).text, input->by_column ? "Nr by Nt by N" : "N by Nr by Nt");
    bool leads = rank == 3 && !input->by_column;
    found[0] = rank == 3 ? axes[leads ? 0 : 2] : (struct array_axis){1};
    found[1] = rank > 1 ? axes[leads] : (struct array_axis){1};
    found[2] = rank > 0 ? axes[rank > 1 ? leads + 1 : 0] : (struct array_axis){1};
    if (rank == 3)
        reading_say(input->reading, "an array of %s, whose %s axis counts", shape_of(array).text,
                    leads ? "first" : "last");
    else if (array->rank > 2)
        reading_say(input->reading, "an array of %s", shape_of(array).text);
    return true;
}

bool array_take(struct matrix_input *input, const struct array *array)
{
    struct array_axis axes[3] = {{0}};
    if (!find_axes(input, array, axes))
        return false;
    struct matrix *matrix = input->matrix;
    matrix->count = (int)axes[0].size;
    matrix->rows = (int)axes[1].size;
    matrix->columns = (int)axes[2].size;
    size_t size = axes[1].size * axes[2].size;
    matrix->entries = allocate(size * axes[0].size, sizeof *matrix->entries);
    for (size_t i = 0; i < size * axes[0].size; i++) {
        size_t row = i % axes[1].size;
        size_t column = i % size / axes[1].size;
        size_t at = i / size * axes[0].stride + row * axes[1].stride + column * axes[2].stride;
        double real = number_at(array, array->real + at);
        double imaginary = array->imaginary ? number_at(array, array->imaginary + at) : 0;
        matrix->entries[i] = complex_of(real, imaginary);
        if (!(fabs(real) <= MATRIX_MAX_ENTRY && fabs(imaginary) <= MATRIX_MAX_ENTRY))
            return reject(input->error, ": row %zu, column %zu%s is %s", row + 1, column + 1,
                          matrix->count > 1 ? phrase_of(" of channel %zu", i / size).text : "",
                          isfinite(real + imaginary) ? "larger than the limit of 1e30"
                                                     : "not a finite number");
    }
    return true;
}
