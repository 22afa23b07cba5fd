/*
 * A block of butterflies is worked through a few steps at a time, in three loops: weights, recursion, LLRs. The long
 * chains of the exponentials and logarithms then overlap with each other, and don't hold up the recursion.
 */
#ifndef BCM_KERNELS_VECTOR_BCJR_STEPS_H
#define BCM_KERNELS_VECTOR_BCJR_STEPS_H

#include "kernels/vector/bcjr_block.h"

enum {
    MOST_SYMBOLS = 1 << BCM_MOST_BUTTERFLY_OUTPUTS,
    STEPS_AT_A_TIME = 16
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

/* Both take the block's steps from `first` on, and return false if probabilities came too near to underflow. */
bool KERNEL(weigh_steps)(domain d, bool forward, const trellis_block *block, size_t first, size_t count,
                         trellis_step *steps);
bool KERNEL(write_step_llrs)(domain d, const trellis_block *block, size_t first, size_t count,
                             const trellis_step *steps);

#endif
