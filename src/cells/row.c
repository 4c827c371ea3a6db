#include "src/cells/row.h"

#include "src/cells/words.h"

static const struct cell empty_cell = {.text = (char[]){""}, .kind = CELL_EMPTY};

const struct cell *cell_at(const struct row *row, int column)
{
    return column >= 0 && column < row->count ? &row->cells[column] : &empty_cell;
}

int row_has(const struct row *row, const char *words, bool (*test)(const char *, const char *))
{
    int found = 0;
    for (int i = 0; i < row->count; i++)
        found += test(row->cells[i].text, words);
    return found;
}

/* The texts of a row lie end to end, so it does not matter where blanks have cut them. */
bool rows_are_same(const struct row *a, const struct row *b)
{
    if (a->count == 0 || b->count == 0)
        return false;
    const char *first = a->cells->text;
    const char *second = b->cells->text;
    const char *end = strchr(a->cells[a->count - 1].text, '\0');
    if (end - first != strchr(b->cells[b->count - 1].text, '\0') - second)
        return false;
    while (first < end && (*first ? *first : ' ') == (*second ? *second : ' '))
        first++, second++;
    return first == end;
}

int rows_count(const struct row *rows, int count, int column, unsigned kinds)
{
    int found = 0;
    for (int r = 0; r < count; r++)
        for (int c = column; c < rows[r].count; c++)
            found += (rows[r].cells[c].kind & kinds) != 0;
    return found;
}

/* Prose neither starts with a fraction nor holds a complex number. */
bool row_is_data(const struct row *row)
{
    bool is_sure = row->cells->kind & HAS_FRACTION;
    for (const struct cell *cell = row->cells; cell < row->cells + row->count; cell++)
        is_sure |= cell->kind & HAS_IMAGINARY && strpbrk(cell->text, DIGITS);
    int words = row_count(row, CELL_WORD);
    int numbers = row_count(row, words > 1 ? CELL_NUMBER : CELL_NUMBER | CELL_BROKEN);
    return !row->is_comment && (is_sure || numbers > words);
}

void row_join(struct row *row, int column)
{
    struct cell *cell = &row->cells[column];
    cell->text[-1] = ' ';
    memmove(cell, cell + 1, (size_t)(--row->count - column) * sizeof *cell);
}

void row_join_phrases(struct row *row, unsigned kinds)
{
    for (int i = row->count - 1; i > 0; i--)
        if (row->cells[i].kind & kinds && cell_follows_word(&row->cells[i]))
            row_join(row, i);
}

int row_count_phrases(const struct row *row, unsigned kinds)
{
    int count = row->count;
    for (const struct cell *cell = row->cells; cell < row->cells + row->count; cell++)
        count -= cell->kind & kinds && cell_follows_word(cell);
    return count;
}

bool cell_follows_word(const struct cell *cell)
{
    return cell->is_close && cell[-1].kind == CELL_WORD;
}
