/* Fourier transforms of any length. */
#ifndef BCM_CHANNEL_FFT_H
#define BCM_CHANNEL_FFT_H

#include "channel/fft_plan.h"
#include "kernels/kernels.h"

enum {
    BCM_LONGEST_FFT = 1 << 30
};

typedef struct {
    const bcm_kernels *kernels;
    size_t length;
    /* The groups of `lanes` tones that hold a spectrum. */
    size_t groups;
    bcm_fft_plan plan;
    /* Two arrays from bcm_fft_arrays(), for the owner's use. */
    float *time, *spectrum;
    /* Only for a length with a large prime factor, whose transform is a convolution of length `padded`. */
    size_t padded;
    float *chirp, *chirp_spectrum, *work[3];
} bcm_fft;

/* The smallest length from `least` on that has no prime factor above 13, or 0 if there is none. */
size_t bcm_smooth_length(size_t least);

/* The length from `least` to `most` that suits FFTW best; `least` if none is smooth. */
size_t bcm_fastest_fft_length(size_t least, size_t most);

bicmid_status bcm_fft_init(bcm_fft *fft, bcm_pool *pool, const bcm_kernels *kernels, size_t length);

/* The floats from one array to the next: whole groups, and aligned as a pool's arrays are. */
static inline size_t bcm_fft_stride(const bcm_fft *fft)
{
    return 2 * bcm_round_up(fft->length, BCM_MAX_LANES);
}

static inline float *bcm_fft_arrays(const bcm_fft *fft, bcm_pool *pool, size_t count)
{
    return bcm_pool_array(pool, count, bcm_fft_stride(fft) * sizeof(float));
}

/* Transforms one array from bcm_fft_arrays() into another. It keeps `in`, and leaves the padding alone. */
void bcm_fft_run(const bcm_fft *fft, bcm_fft_direction direction, const float *in, float *out);

/* Transforms `factor` times the complex values that lie `stride` apart. Overwrites fft->time. */
void bcm_fft_of_stream(const bcm_fft *fft, bcm_fft_direction direction, const float *stream, size_t stride,
                       float factor, float *out);

/* The same for an impulse response, which wraps around if it is longer than the transform. */
void bcm_fft_of_taps(const bcm_fft *fft, size_t taps, const float *response, size_t stride, float factor, float *out);

#endif
