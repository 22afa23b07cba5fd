/* The kernels of orthogonal modulation and of noncoherent metrics. */
#ifndef BCM_KERNELS_ORTHOGONAL_H
#define BCM_KERNELS_ORTHOGONAL_H

#include <stdbool.h>
#include <stddef.h>

#define BCM_ORTHOGONAL_KERNELS(X) X(add_log_bessel) X(tone_likelihoods)

/* sum += ln I0(|real + j imaginary|). The arrays are rounded up to whole rows, but need no alignment. */
typedef void bcm_add_log_bessel_kernel(size_t count, const float *real, const float *imaginary, float *sum);

typedef struct {
    size_t tones, antennas;
    bool is_coherent;
    /* bcm_tone_bank_rows() rows. */
    float *scratch;
} bcm_tone_bank;

static inline size_t bcm_tone_bank_rows(const bcm_tone_bank *bank)
{
    return 2 * (bank->tones + 1) * bank->antennas + 2 * bank->tones;
}

/*
 * Works on streams: complex [symbol][tone][antenna] samples, and [symbol][antenna] gains or NULL. Gives [symbol][tone]
 * of finite log-likelihoods, shifted so that each symbol's largest is 0.
 */
typedef void bcm_tone_likelihoods_kernel(const bcm_tone_bank *bank, size_t symbols, const float *received,
                                         const float *gains, float n0, float *likelihoods);

#endif
