/* The kernel of differential modulation. */
#ifndef BCM_KERNELS_PHASE_H
#define BCM_KERNELS_PHASE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define BCM_PHASE_KERNELS(X) X(phase_trellis)

enum {
    /* The states between two steps, among which an unknown phase is sought. */
    BCM_PHASES_A_STEP = 8
};

/* How many states each label of a mapping moves the phase on. */
typedef struct {
    unsigned bits;
    const uint16_t *of_label;
} bcm_phase_steps;

/* A trellis whose states are equally spaced phases. They lie across the lanes, so one long block fills the vectors. */
typedef struct {
    /* A power of two, and at least BCM_MAX_LANES. */
    size_t states;
    const float *cosine, *sine;
    bool max_log;
    bool starts_at_zero;
    /* `states` floats for each symbol of a block. */
    float *forward;
    /* BCM_PHASES_A_STEP for each symbol if the metric is exact and every step a multiple of that; else NULL. */
    int32_t *forward_exponents;
    /* 3 * states floats, and one for each label. */
    float *scratch;
} bcm_phase_trellis;

/*
 * The state of phase p has the log-likelihood Re(z e^-jp), with one complex z in `matched` for the reference and one
 * for each symbol. Gives the log-likelihoods of each symbol's labels from all priors but the symbol's own.
 */
typedef void bcm_phase_trellis_kernel(const bcm_phase_trellis *trellis, size_t symbols,
                                      const bcm_phase_steps *const *steps, const float *matched, const float *prior,
                                      float *likelihoods);

#endif
