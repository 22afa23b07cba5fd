/* What the phase trellis in probabilities shares with the one in logarithms. */
#ifndef BCM_KERNELS_VECTOR_PHASE_TRELLIS_H
#define BCM_KERNELS_VECTOR_PHASE_TRELLIS_H

#include "kernels/phase.h"
#include "kernels/vector/functions.h"
#include "kernels/vector/lanes.h"

/* Returns false if the trellis is not one for probabilities, or if they came too near to underflow. */
bool KERNEL(try_phase_probabilities)(const bcm_phase_trellis *trellis, size_t symbols,
                                     const bcm_phase_steps *const *steps, const float *matched, const float *prior,
                                     float *likelihoods);

/* The logarithm of each label's prior. The largest is 0. */
INLINE void weigh_labels(unsigned bits, const float *prior, float *weight)
{
    weight[0] = 0;
    for (unsigned j = 0; j < bits; j++) {
        const float llr = prior[bits - 1 - j];
        const float zero = vmin(splat(llr), splat(0))[0];
        for (size_t label = 0; label < 1U << j; label++) {
            weight[label + (1U << j)] = weight[label] + (zero - llr);
            weight[label] += zero;
        }
    }
}

INLINE vec log_likelihood_of_phases(const bcm_phase_trellis *trellis, const float *z, size_t first)
{
    return z[0] * load(trellis->cosine + first) + z[1] * load(trellis->sine + first);
}

#endif
