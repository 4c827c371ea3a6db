#include "src/matrix/read.h"

#include "src/base/memory.h"
#include "src/base/text.h"
#include "src/matrix/markup.h"
#include "src/matrix/mat.h"
#include "src/matrix/npy.h"

#include <stdlib.h>
#include <sys/stat.h>

static void transpose(struct matrix *matrix)
{
    int rows = matrix->rows;
    int size = rows * matrix->columns;
    double complex *turned = allocate((size_t)size * matrix->count, sizeof *turned);
    for (int i = 0; i < size * matrix->count; i++)
        turned[i - i % size + i % rows * matrix->columns + i % size / rows] = matrix->entries[i];
    free(matrix->entries);
    *matrix = (struct matrix){matrix->columns, rows, turned, matrix->count, matrix->is_variable};
}

/* Octave lists the entries of three dimensions in one column. */
static void check_stated(struct matrix_input *input, struct matrix *matrix, const int *stated)
{
    if (matrix->columns == 1 && (double)stated[0] * stated[1] * stated[2] == input->count)
        *matrix =
            (struct matrix){stated[0], stated[1], matrix->entries, stated[2], matrix->is_variable};
    if (stated[0] != matrix->rows || stated[1] != matrix->columns)
        reject(refusal(input),
               ": the matrix is %d by %d, but the file says %d by %d; save it again", matrix->rows,
               matrix->columns, stated[0], stated[1]);
}

static void shape_vectors(struct matrix_input *input, struct matrix *matrix)
{
    bool is_set = matrix->count == 1 && input->request.count > 1 &&
                  (input->by_column ? matrix->columns : matrix->rows) == input->request.count &&
                  (input->by_column ? matrix->rows : matrix->columns) == input->request.rows;
    if (is_set && !input->by_column)
        transpose(matrix);
    if (!is_set && matrix->rows > 1 && matrix->columns > 1)
        reject(refusal(input), " is a matrix of %d by %d, and y must be one row or one column%s",
               matrix->rows, matrix->columns,
               matrix->columns == 2 ? "; if these are its parts, head the columns re, im" : "");
    matrix->count = is_set ? matrix->columns : matrix->count;
    matrix->rows *= is_set ? 1 : matrix->columns;
    matrix->columns = 1;
}

static bool finish(struct matrix_input *input, const char *name, bool read)
{
    if (read && input->stated[1])
        check_stated(input, input->matrix, input->stated);
    if (read && input->request.transposed && !input->is_turned)
        transpose(input->matrix);
    if (read && input->request.kind == MATRIX_VECTOR)
        shape_vectors(input, input->matrix);
    if (read && !input->is_refused)
        return true;
    free(input->matrix->entries);
    *input->matrix = (struct matrix){0};
    return error_prefix(input->error, "%s", name);
}

bool matrix_read_text(const char *name, const char *text, struct matrix_request request,
                      struct matrix *matrix, struct reading *reading, struct error *error)
{
    struct matrix_input input = {request, matrix, reading, error};
    *matrix = (struct matrix){0};
    markup_read(&input, text);
    return finish(&input, name, !input.is_refused);
}

bool matrix_parse(const char *name, const char *text, enum matrix_kind kind, struct matrix *matrix,
                  struct error *error)
{
    struct reading reading = {0};
    bool read =
        matrix_read_text(name, text, (struct matrix_request){kind}, matrix, &reading, error);
    reading_finish(&reading, name, NULL);
    if (matrix->count <= 1)
        return read;
    free(matrix->entries);
    *matrix = (struct matrix){0};
    return reject(error, "%s holds several matrices; give one", name);
}

/* Only a plain file can be looked into and then read from its start. Version 4 of .mat has no
 * signature, but starts with a small number. */
bool matrix_read(const char *path, struct matrix_request request, struct matrix *matrix,
                 struct reading *reading, struct error *error)
{
    struct matrix_input input = {request, matrix, reading, error};
    struct buffer text = {0};
    struct stat status;
    char start[20] = {0};
    *matrix = (struct matrix){0};
    bool is_plain = strcmp(path, "-") != 0 && stat(path, &status) == 0 && S_ISREG(status.st_mode);
    FILE *file = is_plain ? fopen(path, "rb") : NULL;
    bool has_start = file && fread(start, sizeof start - 1, 1, file) && !fseek(file, 0, SEEK_SET);
    bool read;
    if (has_start && prefix_length(start, "\x93NUMPY"))
        read = finish(&input, text_name(path), npy_read(&input, file));
    else if (has_start && (prefix_length(start, "MATLAB~9.9~MAT-file") ||
                           (strstr(path, ".mat") && !start[1] && !start[2])))
        read = finish(&input, text_name(path), mat_read(&input, path));
    else
        read =
            text_read(path, MATRIX_MAX_TEXT_BYTES, &text, error) &&
            matrix_read_text(text_name(path), buffer_text(&text), request, matrix, reading, error);
    if (file)
        fclose(file);
    buffer_free(&text);
    return read;
}
