/*
 * The kernels of frequency-domain processing. A spectrum is a stream of complex tones, aligned and padded to `groups`
 * whole groups of `lanes` tones.
 */
#ifndef BCM_KERNELS_TONES_H
#define BCM_KERNELS_TONES_H

#include <stdbool.h>
#include <stddef.h>

#define BCM_TONES_KERNELS(X)                                                                                           \
    X(multiply) X(scale) X(add_matched) X(filter_tones) X(correct_means) X(sum_of) X(split_tones) X(join_tones)

/* out = a b, or a conj(b), for `count` complex values. `out` may be `a`. */
typedef void bcm_multiply_kernel(size_t count, const float *a, const float *b, bool conjugate, float *out);

/* out = factor in, for `count` complex values that lie the given numbers of complex values apart. */
typedef void bcm_scale_kernel(size_t count, float factor, const float *in, size_t in_stride, float *out,
                              size_t out_stride);

/* Adds conj(H) Y to the spectrum `matched`, and |H|^2 to `power`, in filter_tones' own order, unless NULL. */
typedef void bcm_add_matched_kernel(size_t groups, const float *response, const float *received, float *matched,
                                    float *power);

/* The MMSE filter of one transmit antenna. A tone's weight is 1 / (variance power + n0). */
typedef struct {
    size_t tones;
    float variance, n0;
    const float *matched, *power;
    /* The sums over all tones of weight and of weight times power. */
    double weight, gain;
} bcm_tone_filter;

/* Turns the spectrum of the means into weight (matched - power mean), and sets the sums. */
typedef void bcm_filter_tones_kernel(bcm_tone_filter *filter, float *spectrum);

/* estimate = mean + factor correction, kept finite, for `count` complex values; and `count` copies of a noise level. */
typedef void bcm_correct_means_kernel(size_t count, const float *mean, float factor, const float *correction,
                                      float level, float *estimate, float *noise);

/* Adds up `count` floats, of which every `lanes` lie together and `stride` rows from the next. NaN if one is below 0.
 */
typedef double bcm_sum_of_kernel(size_t count, size_t stride, const float *values);

/* Gives each tone of a spectrum a lane: two rows for each group, and `stride` rows from group to group. */
typedef void bcm_split_tones_kernel(size_t groups, const float *spectrum, size_t stride, float *rows);

/* Undoes split_tones. */
typedef void bcm_join_tones_kernel(size_t groups, const float *rows, size_t stride, float *spectrum);

#endif
