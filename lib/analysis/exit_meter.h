/* The options of an EXIT measurement. */
#ifndef BCM_ANALYSIS_EXIT_METER_H
#define BCM_ANALYSIS_EXIT_METER_H

#include "bicmid/exit.h"
#include "code/code.h"

/* The library's own callers make one on the stack: zeros are Gaussian priors and the histogram. */
struct bicmid_exit_meter {
    bcm_pool pool;
    uint64_t seed;
    unsigned threads;
    uint64_t bits;
    bicmid_priors priors;
    bicmid_estimator estimator;
};

const bicmid_exit_meter *bcm_exit_meter_or_default(const bicmid_exit_meter *meter);

/* The frames side by side: as in the receiver, unless the meter's bits are too few to fill the lanes. */
unsigned bcm_exit_width(const bicmid_exit_meter *meter, const bicmid_code *code, const bcm_kernels *kernels);

/* The runs of `width` frames that hold the meter's bits. They cover the same frames for any number of lanes. */
size_t bcm_exit_batches(const bicmid_exit_meter *meter, size_t frame_bits, unsigned width);

#endif
