/* Kernels that draw random numbers. A stream's values are the same for any number of lanes. */
#ifndef BCM_KERNELS_NOISE_H
#define BCM_KERNELS_NOISE_H

#include "core/random.h"

#define BCM_NOISE_KERNELS(X) X(random_words) X(random_bits) X(add_gaussian)

/* Blocks come in groups of 16. Entry 64 g + 16 w + b is word w of Philox block 16 g + b. */
typedef void bcm_random_words_kernel(const bcm_stream *stream, size_t count, uint32_t *words);

typedef void bcm_random_bits_kernel(const bcm_stream *stream, size_t count, uint8_t *bits);

/* output = input + Gaussian values of standard deviation `sigma`. The input may be NULL, or the output. */
typedef void bcm_add_gaussian_kernel(const bcm_stream *stream, size_t count, float sigma, const float *input,
                                     float *output);

#endif
