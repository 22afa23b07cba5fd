/*
 * Kernels that make model priors and measure information. `sent` is +1 for a 0 and -1 for a 1. A slot that holds no
 * bit has the LLR that belongs there, 0 or BCM_LLR_KNOWN: priors copy it, and measurements leave the slot out.
 */
#ifndef BCM_KERNELS_INFORMATION_H
#define BCM_KERNELS_INFORMATION_H

#include <stddef.h>
#include <stdint.h>

#define BCM_INFORMATION_KERNELS(X) X(gaussian_priors) X(erasure_priors) X(sum_losses) X(sum_entropies) X(count_llrs)

/* The bins of |LLR| are the leading bits of its float, from 2^-24 to 2^24. Those outside fall in the end bins. */
enum {
    BCM_BIN_MANTISSA_BITS = 4,
    BCM_BIN_LOWEST_EXPONENT = -24,
    BCM_MAGNITUDE_BINS = 48 << BCM_BIN_MANTISSA_BITS
};

typedef struct {
    /* [magnitude][the LLR is negative][bit]. The last magnitude takes the slots that are left out. */
    uint32_t counts[BCM_MAGNITUDE_BINS + 1][2][2];
} bcm_llr_counts;

/* priors = sent (mean + sigma noise) */
typedef void bcm_gaussian_priors_kernel(size_t rows, const float *sent, const float *noise, float mean, float sigma,
                                        float *priors);

/* A bit is known where its noise is below the limit, and else erased. */
typedef void bcm_erasure_priors_kernel(size_t rows, const float *sent, const float *noise, float limit, float *priors);

/* Both sum in nats, and add the number of slots that count to `used`. A loss is ln(1 + exp(-sent LLR)). */
typedef double bcm_sum_losses_kernel(size_t rows, const float *llrs, const float *sent, uint64_t *used);

/* A bit's entropy is the loss that its LLR expects. */
typedef double bcm_sum_entropies_kernel(size_t rows, const float *llrs, const float *sent, uint64_t *used);

/* Adds to the counts. */
typedef void bcm_count_llrs_kernel(size_t rows, const float *llrs, const float *sent, bcm_llr_counts *counts);

#endif
