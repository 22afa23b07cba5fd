/* Quasi-cyclic files: a line of shifts for each block row, and perhaps a line of flags, 0 for a punctured block. */
#include "format/matrix_file.h"

static bicmid_status read_line(bcm_matrix_file *file, const char *what, int32_t low, int32_t high, int32_t *values,
                               size_t block_columns)
{
    size_t count = 0;
    for (int32_t surplus = 0; file->line.rest; count++)
        BCM_TRY(bcm_matrix_file_number(file, what, low, high, count < block_columns ? &values[count] : &surplus));
    if (count < block_columns && !*file->table.text.rest)
        return bcm_malformed("the file is cut short: its last line has %zu of %zu numbers", count, block_columns);
    if (count != block_columns)
        return bcm_malformed("the line has %zu number%s, but the header gives %zu block columns", count,
                             count == 1 ? "" : "s", block_columns);
    return BICMID_OK;
}

/* Leaves NULL in `punctured` if the file ends with the shifts. */
static bicmid_status read_flags(bcm_matrix_file *file, size_t block_columns, uint8_t **punctured)
{
    BCM_TRY(bcm_matrix_file_next_line(file));
    if (!file->line.rest)
        return BICMID_OK;
    int32_t *sent = BCM_NEW(&file->pool, int32_t, block_columns);
    *punctured = BCM_NEW(&file->pool, uint8_t, block_columns);
    BCM_TRY(bcm_pool_status(&file->pool));
    BCM_TRY(read_line(file, "after the last block row, a puncturing flag", 0, 1, sent, block_columns));
    for (size_t i = 0; i < block_columns; i++)
        (*punctured)[i] = !sent[i];
    BCM_TRY(bcm_matrix_file_next_line(file));
    return file->line.rest ? bcm_malformed("the file goes on after the puncturing flags") : BICMID_OK;
}

bicmid_status bcm_read_quasi_cyclic(bicmid_matrix **out, bcm_matrix_file *file, size_t block_rows, size_t block_columns,
                                    size_t lifting)
{
    const uint64_t blocks = (uint64_t)block_rows * block_columns;
    int32_t *shifts = BCM_NEW(&file->pool, int32_t, blocks < file->most_numbers ? blocks : file->most_numbers);
    if (!shifts)
        return BICMID_ERROR_MEMORY;
    for (size_t row = 0; row < block_rows; row++) {
        BCM_TRY(bcm_matrix_file_next_line(file));
        if (!file->line.rest)
            return bcm_malformed("the file is cut short: it ends after %zu of %zu block rows", row, block_rows);
        BCM_TRY(read_line(file, "a shift", -1, INT32_MAX, shifts + row * block_columns, block_columns));
    }
    uint8_t *punctured = NULL;
    BCM_TRY(read_flags(file, block_columns, &punctured));
    return bicmid_matrix_create_quasi_cyclic(out, block_rows, block_columns, lifting, shifts, punctured);
}
