/* Differential PSK. A symbol turns the phase by its mapping's offset, which is known, and by whole steps. */
#ifndef BCM_MAPPING_DIFFERENTIAL_H
#define BCM_MAPPING_DIFFERENTIAL_H

#include "bicmid/differential.h"
#include "mapping/label_detector.h"

struct bicmid_differential {
    bcm_shared shared;
    bicmid_modulation *modulation;
    size_t block_length, blocks;
    /* The steps in a full turn, and the complex value of each. */
    unsigned order;
    float *ring;
    /* For each stretch, the angle of label 0. */
    double *offsets;
    /* For each sample, the complex turn by all offsets since the reference. */
    float *drift;
};

/* The steps by which a point of this stretch lies beyond that of label 0. */
unsigned bcm_differential_step(const bicmid_differential *differential, size_t stretch, const float *point);

void bcm_differential_encode(const bicmid_differential *differential, const float *symbols, float *samples);

/*
 * Gains come for each block; or, as a channel gives them, for each sample. Then an unknown phase may be trusted for
 * only `window` symbols at a time; 0 is the whole block. With a `doppler`, in cycles a symbol, the window
 * shrinks as the SNR rises.
 */
bicmid_status bcm_differential_detector_create(bcm_label_detector **out, bcm_pool *pool,
                                               const bicmid_differential *differential,
                                               const bcm_label_options *options, bool gains_by_sample, size_t window,
                                               double doppler);

#define BCM_FULL_TURN 6.28318530717958647692

#endif
