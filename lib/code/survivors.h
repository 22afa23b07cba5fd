/* One Viterbi search over whole frames: either one frame a lane, or one frame cut into a piece for each lane. */
#ifndef BCM_CODE_SURVIVORS_H
#define BCM_CODE_SURVIVORS_H

#include "kernels/layout.h"

typedef struct {
    const bcm_kernels *kernels;
    bcm_incoming branches, tail_branches;
    /* A single frame has `piece` steps in every lane, and the rest after them in lane 0. Side by side it is 0. */
    size_t piece;
    size_t rows, tail_rows;
    /* One row for each state, and one lane for each frame. The caller sets the start, and reads the end. */
    float *metrics;
    /* What the end's metrics lack of their true value. */
    double offset[BCM_MAX_LANES];
    /* One row of branches for each of the `rows`. */
    uint32_t *path;
    uint32_t *decisions;
    float *scratch, *starts, *checkpoint, *ends;
} bcm_survivors;

/* The last `tail_steps` of the `steps` take only the branches that `tail_branches` allows. */
bicmid_status bcm_survivors_init(bcm_survivors *survivors, bcm_pool *pool, const bcm_kernels *kernels, unsigned width,
                                 const bcm_incoming *branches, const bcm_incoming *tail_branches, size_t steps,
                                 size_t tail_steps);

/* The slot of value `index` of a step, in a layout of that width with `count` values a step. */
size_t bcm_survivors_slot(const bcm_survivors *survivors, unsigned width, size_t step, unsigned count, unsigned index);

/* Carries the metrics from the start of the frames to their end. */
void bcm_survivors_extend(bcm_survivors *survivors, const float *llrs);

/* Gives the state with the largest metric in each lane. */
void bcm_survivors_best_states(const bcm_survivors *survivors, uint32_t state[BCM_MAX_LANES]);

/* Fills the path that ends in each frame's `state`, which becomes the state that it starts in. */
void bcm_survivors_trace(bcm_survivors *survivors, uint32_t state[BCM_MAX_LANES]);

#endif
