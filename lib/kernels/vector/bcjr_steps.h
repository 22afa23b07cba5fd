/*
 * A block of butterflies is worked through a few steps at a time, in three loops: weights, recursion, LLRs. The long
 * chains of the exponentials and logarithms then overlap with each other, and don't hold up the recursion.
 */
#ifndef BCM_KERNELS_VECTOR_BCJR_STEPS_H
#define BCM_KERNELS_VECTOR_BCJR_STEPS_H

#include "kernels/vector/bcjr_block.h"

enum {
    MOST_SYMBOLS = 1 << BCM_MOST_BUTTERFLY_OUTPUTS,
    STEPS_AT_A_TIME = 16,
    /* Probabilities at most double in a step. */
    STEPS_PER_NORMALIZATION = 4
};

typedef struct {
    /* The weights of each output symbol, and of each output bit's values. */
    vec symbol[MOST_SYMBOLS];
    vec bit[BCM_MOST_BUTTERFLY_OUTPUTS][2];
    /* Sums over the paths through the branches that send a symbol, without those branches' own weight. */
    vec mass[MOST_SYMBOLS];
    /* Without feedback: sums over the paths with each input. */
    vec input[2];
} trellis_step;

INLINE void multiply_out(domain d, unsigned outputs, vec bit[][2], vec *symbol)
{
    UNROLL
    for (unsigned s = 0; s < 1U << outputs; s++) {
        vec product = bit[0][s >> (outputs - 1)];
        UNROLL
        for (unsigned i = 1; i < outputs; i++)
            product = times(d, product, bit[i][s >> (outputs - 1 - i) & 1]);
        symbol[s] = product;
    }
}

/* Sums the paths with each value of an output, without that output's own weight. */
INLINE void sum_by_output(domain d, unsigned outputs, unsigned output, const trellis_step *step, vec sum[2])
{
    const vec *mass = step->mass;
    UNROLL
    for (unsigned value = 0; value < 2; value++) {
        const unsigned own = value << (outputs - 1 - output);
        const unsigned a = output == 0 ? 1 : 0;
        const unsigned a_set = 1U << (outputs - 1 - a);
        sum[value] = sum_of_products(d, mass[own], step->bit[a][0], mass[own | a_set], step->bit[a][1]);
        if (outputs == 3) {
            const unsigned b = 3 - output - a;
            const unsigned with_b = own | 1U << (2 - b);
            const vec other = sum_of_products(d, mass[with_b], step->bit[a][0], mass[with_b | a_set], step->bit[a][1]);
            sum[value] = sum_of_products(d, sum[value], step->bit[b][0], other, step->bit[b][1]);
        }
    }
}

/* Both take the block's steps from `first` on, and return false if probabilities came too near to underflow. */
bool KERNEL(weigh_steps)(domain d, bool forward, const trellis_block *block, size_t first, size_t count,
                         trellis_step *steps);
bool KERNEL(write_step_llrs)(domain d, const trellis_block *block, size_t first, size_t count,
                             const trellis_step *steps);

#endif
