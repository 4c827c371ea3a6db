#include "src/matrix/npy.h"

#include "src/base/memory.h"
#include "src/base/text.h"
#include "src/matrix/array.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST_HEADER = 10000 };

static bool read_header(FILE *file, char header[LONGEST_HEADER + 1])
{
    unsigned char start[12] = {0};
    if (fread(start, 1, 10, file) != 10 || start[6] < 1 || start[6] > 3 ||
        (start[6] > 1 && fread(start + 10, 1, 2, file) != 2))
        return false;
    size_t length = start[8] + 256U * start[9];
    return !start[10] && !start[11] && length <= LONGEST_HEADER &&
           fread(header, 1, length, file) == length;
}

/* What follows a key and its colon, or "". */
static const char *value_of(const char *header, const char *key)
{
    const char *at = strstr(header, key);
    return at ? at + strlen(key) + strspn(at + strlen(key), "'\": ") : "";
}

/* Python 2 wrote sizes as 4L. */
static bool read_shape(const char *at, struct array *array)
{
    if (*at++ != '(')
        return false;
    for (char *end; *at >= '0' && *at <= '9' && array->rank < ARRAY_MAX_RANK;
         at = end + strspn(end, "L, "))
        array->sizes[array->rank++] = strtoul(at, &end, 10);
    return *at == ')';
}

/* Such as <c16: the order of the bytes, a kind, and the bytes of an entry. */
static bool read_type(const char *type, struct array *array)
{
    if (!*type || !strchr("<>|=", type[0]) || !type[1] || !strchr("cfiu", type[1]))
        return false;
    const uint16_t one = 1;
    array->step = strtoul(type + 2, NULL, 10) % 1000;
    array->kind = (char)(type[1] == 'c' ? 'f' : type[1]);
    array->width = (int)(type[1] == 'c' ? array->step / 2 : array->step);
    array->is_swapped = type[0] == (*(const unsigned char *)&one ? '>' : '<');
    return array->width == 8 || array->width == 4 || array->width == 2 ||
           (array->width == 1 && array->kind != 'f');
}

static bool read_entries(struct matrix_input *input, FILE *file, struct array *array,
                         size_t entries)
{
    unsigned char *bytes = allocate(entries, array->step);
    array->real = bytes;
    array->imaginary = array->step > (size_t)array->width ? bytes + array->width : NULL;
    bool read = fread(bytes, array->step, entries, file) == entries ||
                reject(input->error, " is cut short; copy or save it again");
    if (read && getc(file) != EOF)
        read = reject(input->error,
                      " goes on after its array; join arrays with numpy.stack, and save once");
    read = read && array_take(input, array);
    free(bytes);
    return read;
}

bool npy_read(struct matrix_input *input, FILE *file)
{
    char header[LONGEST_HEADER + 1] = {0};
    struct array array = {0};
    size_t entries;
    if (!read_header(file, header) || !read_shape(value_of(header, "shape"), &array) ||
        !*value_of(header, "fortran_order"))
        return reject(input->error, " has a damaged header; save it again with numpy.save");
    const char *type = value_of(header, "descr");
    if (!read_type(type, &array))
        return reject(input->error,
                      " holds %s, and not plain numbers; save numpy.asarray(H, complex)",
                      *type == '[' ? "records" : text_excerpt(type, strcspn(type, "'\"")).text);
    array.first_is_fastest = *value_of(header, "fortran_order") == 'T';
    return array_check(input, &array, &entries) && read_entries(input, file, &array, entries);
}
