/* The forward and backward recursions of a trellis with two states. */
#ifndef BCM_KERNELS_VECTOR_TWO_STATES_H
#define BCM_KERNELS_VECTOR_TWO_STATES_H

#include "kernels/demap.h"
#include "kernels/vector/domain.h"

/* One step, and the state weights at its start. One more of these, with no step, holds those at the end. */
typedef struct {
    vec transition[2][2];
    vec forward[2];
    vec backward[2];
} trellis_step;

_Static_assert(sizeof(trellis_step) == BCM_TRELLIS_ROWS * sizeof(vec), "callers allocate BCM_TRELLIS_ROWS");

/*
 * Fills in the forward or backward weights of `steps` steps, from `edge`, and leaves the far end's weights in `edge`.
 * If the lanes are pieces, they join into one trellis. Returns false if probabilities underflowed.
 */
bool KERNEL(run_two_states)(domain d, bool forward, bool lanes_are_pieces, size_t steps, trellis_step *trellis,
                            vec edge[2]);

#endif
