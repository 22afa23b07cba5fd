/* Sums over the labels of a symbol, each label weighted by the priors of its bits. */
#ifndef BCM_KERNELS_VECTOR_LABELS_H
#define BCM_KERNELS_VECTOR_LABELS_H

#include "kernels/demap.h"
#include "kernels/vector/domain.h"

typedef struct {
    const bcm_point_set *set;
    /* A label's own weight is leaves[leaf_of_label[label]]; each row of symbols has set->points leaves. */
    const vec *leaves;
    const uint16_t *leaf_of_label;
    /* The rows of LLRs from one row of symbols to the next. */
    size_t stride;
    /* The LLRs; or, as PROBABILITIES, two rows for each with the weights of the bit's values. */
    const vec *prior;
    float prior_limit;
} weighted_labels;

/*
 * Writes the extrinsic LLRs of up to 32 rows of symbols; or, as PROBABILITIES, the two sums of which each is the log
 * ratio. Returns one bit for each row that underflowed.
 */
uint32_t KERNEL(label_extrinsics)(domain d, const weighted_labels *labels, size_t rows, vec *extrinsic);

INLINE size_t rows_an_llr(domain d)
{
    return d == PROBABILITIES ? 2 : 1;
}

/* For one row of symbols, the total weights of the labels of even and of odd parity. */
void KERNEL(label_parities)(domain d, const weighted_labels *labels, vec total[2]);

/*
 * The products of the weights of every suffix of `bits` bits. Those of the last k bits start at product[2^k], so the
 * array has 2^(bits + 1) rows.
 */
INLINE void suffix_products(domain d, unsigned bits, const vec *weight, vec *product)
{
    product[1] = certain(d);
    UNROLL
    for (unsigned known = 0; known < bits; known++) {
        const size_t size = (size_t)1 << known;
        const vec *pair = weight + 2 * (size_t)(bits - 1 - known);
        UNROLL
        for (size_t i = 0; i < size; i++) {
            product[2 * size + i] = known ? times(d, pair[0], product[size + i]) : pair[0];
            product[3 * size + i] = known ? times(d, pair[1], product[size + i]) : pair[1];
        }
    }
}

#endif
