/* A sparse parity-check matrix, row after row. */
#ifndef BCM_CODE_MATRIX_H
#define BCM_CODE_MATRIX_H

#include "bicmid/matrix.h"
#include "core/memory.h"

/* It has at least one entry. Rows and columns may be empty. */
struct bicmid_matrix {
    bcm_shared shared;
    size_t rows, columns;
    uint32_t *row_start;       /* rows + 1 of them. */
    uint32_t *column_of_entry; /* Strictly rising within a row. */
    uint8_t *punctured;        /* One flag a column, or NULL if every bit is sent. */
};

/* These take doubles, so that a product of sizes cannot wrap around. */
bicmid_status bcm_check_matrix_size(double rows, double columns);
bicmid_status bcm_check_matrix_entries(double entries);

#endif
