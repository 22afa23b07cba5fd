/* What the readers of alist and quasi-cyclic files share. Their errors get the file and line from their caller. */
#ifndef BCM_FORMAT_MATRIX_FILE_H
#define BCM_FORMAT_MATRIX_FILE_H

#include "code/matrix.h"
#include "core/status.h"
#include "format/table.h"

typedef struct {
    bcm_pool pool;
    bcm_table table;
    bcm_numbers line; /* `line.rest` is NULL once the line is used up. */
    /* No more numbers than this follow the header. It bounds what a header can make a reader allocate. */
    size_t most_numbers;
} bcm_matrix_file;

#define bcm_malformed(...) bcm_fail(BICMID_ERROR_FORMAT, __VA_ARGS__)

/* Moves to the next line with numbers. At the end of the file, `line.rest` stays NULL. */
bicmid_status bcm_matrix_file_next_line(bcm_matrix_file *file);

/* Reads a whole number from `low` to `high` from a line that is not used up. */
bicmid_status bcm_matrix_file_number(bcm_matrix_file *file, const char *what, int32_t low, int32_t high,
                                     int32_t *value);

/* These read what follows the header, whose sizes are within the limits. */
bicmid_status bcm_read_alist(bicmid_matrix **out, bcm_matrix_file *file, size_t rows, size_t columns);
bicmid_status bcm_read_quasi_cyclic(bicmid_matrix **out, bcm_matrix_file *file, size_t block_rows, size_t block_columns,
                                    size_t lifting);

#endif
