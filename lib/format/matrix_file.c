/* Matrix files: the header, which tells the format, and the numbers after it. */
#include "format/matrix_file.h"

#include <math.h>
#include <string.h>

bicmid_status bcm_matrix_file_next_line(bcm_matrix_file *file)
{
    return bcm_table_open_row(&file->table, &file->line);
}

bicmid_status bcm_matrix_file_number(bcm_matrix_file *file, const char *what, int32_t low, int32_t high, int32_t *value)
{
    bcm_number number;
    BCM_TRY(bcm_numbers_next(&file->line, &number));
    if (number.is_complex || number.real != floor(number.real) || number.real < low || number.real > high)
        return bcm_malformed("%s is a whole number from %d to %d, not %.*s", what, (int)low, (int)high, number.length,
                             number.text);
    *value = (int32_t)number.real;
    return BICMID_OK;
}

static bicmid_status read_after_header(bicmid_matrix **out, bcm_matrix_file *file, const bcm_number *header,
                                       size_t count)
{
    if (count != 2 && count != 3)
        return bcm_malformed("the header has %zu number%s, but an alist file starts with columns and rows, and a "
                             "quasi-cyclic file with block columns, block rows and the lifting size",
                             count, count == 1 ? "" : "s");
    for (size_t i = 0; i < count; i++)
        if (!header[i].is_whole || header[i].whole == 0)
            return bcm_malformed("a size is a whole number from 1 up, not %.*s", header[i].length, header[i].text);
    const double lifting = count == 3 ? header[2].real : 1;
    BCM_TRY(bcm_check_matrix_size(header[1].real * lifting, header[0].real * lifting));
    file->most_numbers = strlen(file->table.text.rest) / 2 + 1;
    if (count == 2)
        return bcm_read_alist(out, file, header[1].whole, header[0].whole);
    return bcm_read_quasi_cyclic(out, file, header[1].whole, header[0].whole, header[2].whole);
}

static bicmid_status read_matrix(bicmid_matrix **out, bcm_matrix_file *file, const char *path)
{
    bcm_number header[3];
    size_t count = 0;
    BCM_TRY(bcm_table_open(&file->table, &file->pool, path, BCM_WHOLE_LIST));
    BCM_TRY(bcm_table_next_row(&file->table, header, BCM_COUNT(header), &count));
    if (count == 0)
        return bcm_malformed("%s has no row of numbers, so it holds no matrix", path);
    const bicmid_status status = read_after_header(out, file, header, count);
    return bcm_text_blame(&file->table.text, status == BICMID_ERROR_ARGUMENT ? BICMID_ERROR_FORMAT : status);
}

bicmid_status bicmid_matrix_create_from_file(bicmid_matrix **out, const char *path)
{
    BCM_CLEAR_OUT(out);
    BCM_REQUIRE_POINTER(path);
    bcm_matrix_file file = {0};
    bicmid_matrix *matrix = NULL;
    const bicmid_status status = read_matrix(&matrix, &file, path);
    bcm_pool_free(&file.pool);
    BCM_RETURN_BUILT(out, matrix, status, bicmid_matrix_destroy);
}
