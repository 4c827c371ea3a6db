#include "src/cells/row.h"

#include "src/cells/words.h"

static const struct cell empty_cell = {.text = (char[]){""}, .kind = CELL_EMPTY};

const struct cell *cell_at(const struct row *row, int column)
{
    return column >= 0 && column < row->count ? &row->cells[column] : &empty_cell;
}

bool row_has(const struct row *row, const char *words, bool (*test)(const char *, const char *))
{
    for (int i = 0; i < row->count; i++)
        if (test(row->cells[i].text, words))
            return true;
    return false;
}

bool row_has_twice(const struct row *row, const char *heading)
{
    int found = 0;
    for (int i = 0; i < row->count; i++)
        found += words_same(row->cells[i].text, heading);
    return found > 1;
}

bool rows_are_same(const struct row *a, const struct row *b)
{
    for (int i = 0; i < a->count && a->count == b->count; i++)
        if (strcmp(a->cells[i].text, b->cells[i].text) != 0)
            return false;
    return a->count == b->count;
}

int rows_count(const struct row *rows, int count, int column, unsigned kinds)
{
    int found = 0;
    for (int r = 0; r < count; r++)
        for (int c = column; c < rows[r].count; c++)
            found += (rows[r].cells[c].kind & kinds) != 0;
    return found;
}

bool row_is_data(const struct row *row)
{
    int lead = 0;
    for (const struct cell *cell = row->cells; cell < row->cells + row->count; cell++)
        lead += cell->kind & (cell == row->cells ? HAS_IMAGINARY | HAS_FRACTION : HAS_IMAGINARY) &&
                        strpbrk(cell->text, DIGITS)
                    ? row->count
                : cell->kind == CELL_WORD ? -1
                                          : cell->kind != CELL_EMPTY;
    return !row->is_comment && lead > 0;
}

/* The texts of a row lie end to end. */
const char *row_join(struct row *row)
{
    for (; row->count > 1; row->count--)
        row->cells[row->count - 1].text[-1] = ' ';
    return row->cells->text;
}

void row_join_phrases(struct row *row, bool with_numbers)
{
    int kept = 1;
    for (const struct cell *cell = row->cells + 1; cell < row->cells + row->count; cell++) {
        if (cell->is_close && row->cells[kept - 1].kind == CELL_WORD &&
            (with_numbers || cell->kind == CELL_WORD))
            cell->text[-1] = ' ';
        else
            row->cells[kept++] = *cell;
    }
    row->count = kept;
}
