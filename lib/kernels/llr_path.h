/* Where a demapper finds its priors and leaves its extrinsic LLRs. */
#ifndef BCM_KERNELS_LLR_PATH_H
#define BCM_KERNELS_LLR_PATH_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* The two constant slots with which every buffer of a route starts. */
enum {
    BCM_KNOWN_SOURCE = 0,
    BCM_ERASED_SOURCE = 1
};

/*
 * Either in its own layout, or in the decoder's buffer, through the interleaver's table. There each extrinsic LLR
 * replaces its prior, so a bit's cache line is fetched once in an iteration, and while other symbols are summed.
 */
typedef struct {
    /* Distinct buffers in the demapper's layout. Where one is NULL, the route serves. */
    const float *prior;
    float *extrinsic;

    /* The demapper's slot i is slot source[i] of `slots`. A slot has `width` floats: 1, or a whole row. */
    const uint32_t *source;
    float *slots;
    unsigned width;
    size_t rows;
    /* Whether every bit's prior is 0, whatever its slot holds. */
    bool is_blank;
} bcm_llr_path;

#endif
