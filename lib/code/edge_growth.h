/* Grows a parity-check matrix from the degrees of its columns. */
#ifndef BCM_CODE_EDGE_GROWTH_H
#define BCM_CODE_EDGE_GROWTH_H

#include "code/matrix.h"

/* The arguments of bicmid_matrix_create_peg(). */
typedef struct {
    size_t rows, columns;
    const unsigned *degrees;
    const double *shares;
    size_t count;
    uint64_t seed;
    /* Whether the search is as short as that of the largest matrices. */
    bool searches_briefly;
} bcm_growth;

bicmid_status bcm_grow_matrix(bicmid_matrix **out, const bcm_growth *wanted);

#endif
