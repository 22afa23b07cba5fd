#include "code/matrix.h"

#include <stdlib.h>
#include <string.h>

#include "core/status.h"

bicmid_status bcm_check_matrix_size(double rows, double columns)
{
    BCM_REQUIRE(rows >= 1 && rows <= BICMID_MAX_MATRIX_SIDE, "a matrix has from 1 to %d rows, not %.0f",
                BICMID_MAX_MATRIX_SIDE, rows);
    BCM_REQUIRE(columns >= 1 && columns <= BICMID_MAX_MATRIX_SIDE, "a matrix has from 1 to %d columns, not %.0f",
                BICMID_MAX_MATRIX_SIDE, columns);
    return BICMID_OK;
}

bicmid_status bcm_check_matrix_entries(double entries)
{
    BCM_REQUIRE(entries >= 1 && entries <= BICMID_MAX_MATRIX_ENTRIES, "a matrix has from 1 to %d ones, not %.0f",
                BICMID_MAX_MATRIX_ENTRIES, entries);
    return BICMID_OK;
}

static bicmid_status allocate(bicmid_matrix *matrix, size_t rows, size_t columns, size_t entries)
{
    if (!matrix)
        return BICMID_ERROR_MEMORY;
    matrix->rows = rows;
    matrix->columns = columns;
    matrix->row_start = BCM_NEW(&matrix->shared.pool, uint32_t, rows + 1);
    matrix->column_of_entry = BCM_NEW(&matrix->shared.pool, uint32_t, entries);
    return bcm_pool_status(&matrix->shared.pool);
}

/* Each flag stands for `lifting` columns. */
static bicmid_status puncture(bicmid_matrix *matrix, const uint8_t *flags, size_t lifting)
{
    const size_t count = matrix->columns / lifting;
    if (!flags)
        return BICMID_OK;
    BCM_TRY(bcm_check_bits("punctured", flags, count));
    BCM_REQUIRE(memchr(flags, 0, count), "every column is punctured, so nothing would be sent");
    if (!memchr(flags, 1, count))
        return BICMID_OK;
    matrix->punctured = BCM_NEW(&matrix->shared.pool, uint8_t, matrix->columns);
    if (!matrix->punctured)
        return BICMID_ERROR_MEMORY;
    for (size_t i = 0; i < count; i++)
        memset(matrix->punctured + i * lifting, flags[i], lifting);
    return BICMID_OK;
}

static int compare_columns(const void *first, const void *second)
{
    const uint32_t a = *(const uint32_t *)first, b = *(const uint32_t *)second;
    return (a > b) - (a < b);
}

static bicmid_status sort_rows(bicmid_matrix *matrix)
{
    for (size_t row = 0; row < matrix->rows; row++) {
        uint32_t *columns = matrix->column_of_entry + matrix->row_start[row];
        const size_t count = matrix->row_start[row + 1] - matrix->row_start[row];
        qsort(columns, count, sizeof *columns, compare_columns);
        for (size_t i = 1; i < count; i++)
            BCM_REQUIRE(columns[i] != columns[i - 1], "the entry in row %zu, column %u is given twice", row,
                        (unsigned)columns[i]);
    }
    return BICMID_OK;
}

static bicmid_status build_from_entries(bicmid_matrix *matrix, size_t rows, size_t columns,
                                        const uint32_t *row_of_entry, const uint32_t *column_of_entry, size_t entries,
                                        const uint8_t *punctured)
{
    BCM_TRY(allocate(matrix, rows, columns, entries));
    for (size_t i = 0; i < entries; i++) {
        BCM_REQUIRE(row_of_entry[i] < rows && column_of_entry[i] < columns,
                    "entry %zu is in row %u, column %u, outside a matrix of %zu by %zu", i, (unsigned)row_of_entry[i],
                    (unsigned)column_of_entry[i], rows, columns);
        matrix->row_start[row_of_entry[i]]++;
    }
    /* Each row fills from its end, which leaves its start behind. */
    for (size_t row = 0; row < rows; row++)
        matrix->row_start[row + 1] += matrix->row_start[row];
    for (size_t i = entries; i-- > 0;)
        matrix->column_of_entry[--matrix->row_start[row_of_entry[i]]] = column_of_entry[i];
    BCM_TRY(sort_rows(matrix));
    return puncture(matrix, punctured, 1);
}

bicmid_status bicmid_matrix_create(bicmid_matrix **out, size_t rows, size_t columns, const uint32_t *row_of_entry,
                                   const uint32_t *column_of_entry, size_t entries, const uint8_t *punctured)
{
    BCM_CLEAR_OUT(out);
    BCM_TRY(bcm_check_matrix_size((double)rows, (double)columns));
    BCM_TRY(bcm_check_matrix_entries((double)entries));
    BCM_REQUIRE_POINTER(row_of_entry);
    BCM_REQUIRE_POINTER(column_of_entry);
    bicmid_matrix *matrix = BCM_NEW_HANDLE(bicmid_matrix);
    BCM_RETURN_BUILT(out, matrix,
                     build_from_entries(matrix, rows, columns, row_of_entry, column_of_entry, entries, punctured),
                     bicmid_matrix_destroy);
}

/* Fills the rows from `first_row` on, whose start is known, with one row of blocks. */
static void lift_block_row(bicmid_matrix *matrix, size_t first_row, size_t lifting, const int32_t *shifts)
{
    const size_t block_columns = matrix->columns / lifting;
    uint32_t *next = matrix->column_of_entry + matrix->row_start[first_row];
    for (size_t i = 0; i < lifting; i++) {
        for (size_t block = 0; block < block_columns; block++)
            if (shifts[block] >= 0)
                *next++ = (uint32_t)(block * lifting + (i + (size_t)shifts[block]) % lifting);
        matrix->row_start[first_row + i + 1] = (uint32_t)(next - matrix->column_of_entry);
    }
}

static bicmid_status build_from_shifts(bicmid_matrix *matrix, size_t block_rows, size_t block_columns, size_t lifting,
                                       const int32_t *shifts, const uint8_t *punctured)
{
    size_t blocks = 0;
    for (size_t i = 0; i < block_rows * block_columns; i++) {
        BCM_REQUIRE(shifts[i] >= -1, "shifts[%zu] is %d, but a shift is -1 or more", i, (int)shifts[i]);
        blocks += shifts[i] >= 0;
    }
    BCM_TRY(bcm_check_matrix_entries((double)blocks * (double)lifting));
    BCM_TRY(allocate(matrix, block_rows * lifting, block_columns * lifting, blocks * lifting));
    for (size_t row = 0; row < block_rows; row++)
        lift_block_row(matrix, row * lifting, lifting, shifts + row * block_columns);
    return puncture(matrix, punctured, lifting);
}

bicmid_status bicmid_matrix_create_quasi_cyclic(bicmid_matrix **out, size_t block_rows, size_t block_columns,
                                                size_t lifting, const int32_t *shifts, const uint8_t *punctured)
{
    BCM_CLEAR_OUT(out);
    BCM_REQUIRE(lifting >= 1, "the lifting size must be at least 1");
    BCM_TRY(bcm_check_matrix_size((double)block_rows * (double)lifting, (double)block_columns * (double)lifting));
    BCM_REQUIRE((double)block_rows * (double)block_columns <= BICMID_MAX_MATRIX_ENTRIES,
                "%zu by %zu blocks are more than the limit of %d", block_rows, block_columns,
                BICMID_MAX_MATRIX_ENTRIES);
    BCM_REQUIRE_POINTER(shifts);
    bicmid_matrix *matrix = BCM_NEW_HANDLE(bicmid_matrix);
    BCM_RETURN_BUILT(out, matrix, build_from_shifts(matrix, block_rows, block_columns, lifting, shifts, punctured),
                     bicmid_matrix_destroy);
}

void bicmid_matrix_destroy(bicmid_matrix *matrix)
{
    if (bcm_release(matrix))
        bcm_pool_free(&matrix->shared.pool);
}

size_t bicmid_matrix_rows(const bicmid_matrix *matrix)
{
    return matrix ? matrix->rows : 0;
}

size_t bicmid_matrix_columns(const bicmid_matrix *matrix)
{
    return matrix ? matrix->columns : 0;
}

size_t bicmid_matrix_entries(const bicmid_matrix *matrix)
{
    return matrix ? matrix->row_start[matrix->rows] : 0;
}

const uint32_t *bicmid_matrix_row_starts(const bicmid_matrix *matrix)
{
    return matrix ? matrix->row_start : NULL;
}

const uint32_t *bicmid_matrix_entry_columns(const bicmid_matrix *matrix)
{
    return matrix ? matrix->column_of_entry : NULL;
}

const uint8_t *bicmid_matrix_punctured(const bicmid_matrix *matrix)
{
    return matrix ? matrix->punctured : NULL;
}
