#include "src/matrix/mat.h"

#ifdef HAVE_MATIO

#include "src/base/memory.h"
#include "src/base/text.h"
#include "src/matrix/array.h"
#include "src/matrix/matio_calls.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

enum { MOST_ARRAYS = 1000, DEEPEST_FIELD = 8, HEADER_BYTES = 128, MOST_SECONDS = 60 };

/* The arrays of numbers in a file, with the fields of its structures as data.H. */
struct catalogue {
    struct matio_calls matio;
    mat_t *file;
    matvar_t *arrays[MOST_ARRAYS];
    struct phrase names[MOST_ARRAYS];
    int count;
};

/* Its failures show in what it returns. */
static void ignore_message(int level, char *message) /* NOLINT(readability-non-const-parameter) */
{
    (void)level;
    (void)message;
}

static void list_arrays(struct catalogue *catalogue, matvar_t *variable, const char *name,
                        int depth)
{
    bool is_record = variable->class_type == MAT_C_STRUCT && variable->rank == 2 &&
                     variable->dims[0] == 1 && variable->dims[1] == 1 && variable->data;
    if (is_record && depth < DEEPEST_FIELD) {
        char *const *fields = catalogue->matio.field_names(variable);
        for (unsigned i = 0; fields && i < catalogue->matio.field_count(variable); i++) {
            matvar_t *field = catalogue->matio.field(variable, i, 0);
            if (field && fields[i])
                list_arrays(catalogue, field, phrase_of("%s.%s", name, fields[i]).text, depth + 1);
        }
    } else if (variable->class_type != MAT_C_CHAR && *name && catalogue->count < MOST_ARRAYS) {
        catalogue->arrays[catalogue->count] = variable;
        catalogue->names[catalogue->count++] = phrase_of("%s", name);
    }
}

/* matio fills out with zeros what a file of version 5 or 7 lacks. Each of its variables starts with
 * a type and a length. */
static bool is_whole(const char *path)
{
    FILE *file = fopen(path, "rb");
    unsigned char header[HEADER_BYTES];
    unsigned char tag[8];
    bool whole = file && fread(header, 1, sizeof header, file) == sizeof header;
    for (size_t got; whole && (got = fread(tag, 1, sizeof tag, file)) > 0;) {
        long length = 0;
        for (int i = 0; i < 4 && got == sizeof tag; i++)
            length = (length & 0x7FFFFF) << 8 | tag[header[126] == 'I' ? 7 - i : 4 + i];
        whole = got == sizeof tag && fseek(file, length - 1, SEEK_CUR) == 0 && getc(file) != EOF;
    }
    if (file)
        fclose(file);
    return whole;
}

static bool refuse_damage(const struct matrix_input *input)
{
    return reject(input->error, " is damaged or cut short; copy or save it again");
}

static bool read_array(struct matrix_input *input, const struct catalogue *catalogue, int index)
{
    const struct matio_calls *matio = &catalogue->matio;
    matvar_t *variable = catalogue->arrays[index];
    const char *name = catalogue->names[index].text;
    static const char kinds[] = {
        [MAT_C_DOUBLE] = 'f', [MAT_C_SINGLE] = 'f', [MAT_C_INT8] = 'i',  [MAT_C_UINT8] = 'u',
        [MAT_C_INT16] = 'i',  [MAT_C_UINT16] = 'u', [MAT_C_INT32] = 'i', [MAT_C_UINT32] = 'u',
        [MAT_C_INT64] = 'i',  [MAT_C_UINT64] = 'u'};
    /* matio loses the last letter of a class's name as h5py writes it. HDF5 converts to double. */
    if (variable->class_type == MAT_C_EMPTY && matio->version(catalogue->file) == MAT_FT_MAT73) {
        variable->class_type = MAT_C_DOUBLE;
        variable->data_type = MAT_T_DOUBLE;
    }
    enum matio_classes class = variable->class_type;
    if (class >= sizeof kinds || !kinds[class] || variable->rank > ARRAY_MAX_RANK)
        return reject(input->error, ": %s is not a plain array of numbers; save %s",
                      text_excerpt(name, strlen(name)).text,
                      class == MAT_C_SPARSE ? "full(H)"
                      : class == MAT_C_CELL ? "cat(3, H{:})"
                                            : "one of Nr by Nt by N");
    struct array array = {variable->rank, .first_is_fastest = true, .kind = kinds[class],
                          .width = (int)matio->class_size((int)class)};
    size_t entries;
    for (int i = 0; i < array.rank; i++)
        array.sizes[i] = variable->dims[i];
    array.step = (size_t)array.width;
    if (!array_check(input, &array, &entries))
        return false;
    if (matio->read_data(catalogue->file, variable) != 0 || !variable->data ||
        variable->nbytes < entries * array.step)
        return refuse_damage(input);
    const mat_complex_split_t *parts = variable->data;
    array.real = variable->isComplex ? parts->Re : variable->data;
    array.imaginary = variable->isComplex ? parts->Im : NULL;
    return array_take(input, &array);
}

/* Only the child process calls this, and it ends without freeing anything. */
static bool read_file(struct matrix_input *input, const char *path)
{
    struct catalogue *catalogue = allocate(1, sizeof *catalogue);
    const struct matio_calls *matio = &catalogue->matio;
    if (!matio_load(&catalogue->matio, input->error))
        return false;
    matio->set_logger("spherelab", ignore_message);
    mat_t *file = catalogue->file = matio->open(path, MAT_ACC_RDONLY);
    if (!file || (matio->version(file) == MAT_FT_MAT5 && !is_whole(path)))
        return refuse_damage(input);
    for (matvar_t *variable;
         catalogue->count < MOST_ARRAYS && (variable = matio->next_variable(file));)
        list_arrays(catalogue, variable, variable->name ? variable->name : "", 0);
    if (catalogue->count == 0)
        return reject(input->error, " holds no array of numbers, or is cut short");
    int chosen = input_choose(input, catalogue->names, catalogue->count);
    return chosen >= 0 && read_array(input, catalogue, chosen);
}

/* What the child sends first. The reading's two texts and the entries follow. */
struct answer {
    bool read;
    struct error error;
    struct matrix matrix;
    size_t lengths[3];
};

/* A crash here must leave no trace: no message, no core, and no handler that resets the terminal.
 */
static _Noreturn void answer_parent(struct matrix_input *input, const char *path, FILE *pipe)
{
    static const int crashes[] = {SIGSEGV, SIGBUS, SIGABRT, SIGFPE, SIGILL, SIGXCPU};
    for (int i = 0; i < COUNT_OF(crashes); i++)
        signal(crashes[i], SIG_DFL);
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    setrlimit(RLIMIT_CPU, &(struct rlimit){MOST_SECONDS, MOST_SECONDS});
    dup2(open("/dev/null", O_WRONLY), STDERR_FILENO);
    struct reading reading = {0};
    struct answer answer = {0};
    const struct matrix *matrix = input->matrix = &answer.matrix;
    input->reading = &reading;
    input->error = &answer.error;
    answer.read = read_file(input, path);
    const void *parts[] = {reading.said.data, reading.unused.data, matrix->entries};
    answer.lengths[0] = reading.said.length;
    answer.lengths[1] = reading.unused.length;
    answer.lengths[2] =
        answer.read * sizeof *matrix->entries * matrix->rows * matrix->columns * matrix->count;
    fwrite(&answer, sizeof answer, 1, pipe);
    for (int i = 0; i < COUNT_OF(parts); i++)
        if (answer.lengths[i] > 0)
            fwrite(parts[i], answer.lengths[i], 1, pipe);
    _exit(fflush(pipe) != 0);
}

static bool take_answer(struct matrix_input *input, FILE *pipe)
{
    struct answer answer;
    void *parts[COUNT_OF(answer.lengths)] = {0};
    bool whole = fread(&answer, sizeof answer, 1, pipe) == 1;
    for (int i = 0; whole && i < COUNT_OF(parts); i++) {
        parts[i] = allocate(answer.lengths[i] + 1, 1);
        whole = fread(parts[i], 1, answer.lengths[i], pipe) == answer.lengths[i];
    }
    if (whole) {
        buffer_puts(&input->reading->said, parts[0]);
        buffer_puts(&input->reading->unused, parts[1]);
        *input->error = answer.error;
        *input->matrix = answer.matrix;
    }
    input->matrix->entries = parts[2];
    free(parts[0]);
    free(parts[1]);
    return whole ? answer.read : refuse_damage(input);
}

/* A damaged file can crash HDF5 or send it round in circles, so a child process reads it. */
bool mat_read(struct matrix_input *input, const char *path)
{
    int ends[2];
    input->by_column = true;
    if (pipe(ends) != 0)
        return fail(input->error, " cannot be read: %s", strerror(errno));
    pid_t child = fork();
    close(ends[child != 0]);
    FILE *end = child < 0 ? NULL : fdopen(ends[child == 0], child == 0 ? "wb" : "rb");
    if (child == 0 && end)
        answer_parent(input, path, end);
    if (child == 0)
        _exit(1);
    bool read =
        end ? take_answer(input, end) : fail(input->error, " cannot be read: %s", strerror(errno));
    if (end)
        fclose(end);
    else
        close(ends[0]);
    while (child > 0 && waitpid(child, NULL, 0) < 0 && errno == EINTR)
        continue;
    return read;
}

#else

bool mat_read(struct matrix_input *input, const char *path)
{
    (void)path;
    return fail(input->error,
                " is a MATLAB file, and this spherelab was built without matio; install it "
                "(libmatio-dev) and build again, or export H with writematrix");
}

#endif
