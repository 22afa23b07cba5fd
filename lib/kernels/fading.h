/* Kernels that draw fades and send samples through them. Nothing needs alignment. */
#ifndef BCM_KERNELS_FADING_H
#define BCM_KERNELS_FADING_H

#include <stddef.h>
#include <stdint.h>

#define BCM_FADING_KERNELS(X) X(apply_gains) X(convolve) X(keep_gammas) X(set_powers) X(sum_rays)

enum {
    BCM_FILTER_PADDING = 64,
    BCM_RAYS = 64
};

/* Multiplies each instant's vector by its own matrix, [receive][transmit]. */
typedef void bcm_apply_gains_kernel(size_t instants, size_t transmit, size_t receive, const float *gains,
                                    const float *sent, float *received);

typedef struct {
    size_t offset; /* In floats. */
    float real, imaginary;
} bcm_filter_term;

/* Sums the terms' gains times the input from their offsets on. Both streams need BCM_FILTER_PADDING more floats. */
typedef void bcm_convolve_kernel(size_t samples, const bcm_filter_term *terms, size_t count, const float *input,
                                 float *output);

/*
 * The rejection method of Marsaglia and Tsang for the gamma shape d + 1/3. Takes a multiple of 16 standard normal
 * values and random words, moves the accepted gamma values, divided by d, to the front, and returns their number.
 */
typedef size_t bcm_keep_gammas_kernel(size_t count, float d, const uint32_t *words, float *values);

/* Keeps each gain's phase, and changes its power p to scale powers[i] exp(-decay p). */
typedef void bcm_set_powers_kernel(size_t count, const float *powers, float scale, float decay, float *gains);

typedef struct {
    float real[BCM_RAYS], imaginary[BCM_RAYS];
} bcm_phasors;

/* Writes the sum of rays[r] steps[r]^i to gains + i stride. */
typedef void bcm_sum_rays_kernel(size_t count, const bcm_phasors *rays, const bcm_phasors *steps, size_t stride,
                                 float *gains);

#endif
