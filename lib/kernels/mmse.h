/* The kernels of MIMO detection. Each lane holds one tone: a vector y = H x + noise with its own H. */
#ifndef BCM_KERNELS_MMSE_H
#define BCM_KERNELS_MMSE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define BCM_MMSE_KERNELS(X) X(mmse) X(mmse_estimates) X(joint_likelihoods)

enum {
    BCM_MMSE_ANTENNAS = 8
};

/*
 * The largest sum of v_k |h_k|^2 / N0 over a tone's antennas that single precision serves. Errors grow with its
 * square root. An 8x8 system has 6.4e7 at 60 dB.
 */
#define BCM_MMSE_REACH 1e8F

/* The noise variance of an estimate that says nothing, and of one that leaves no doubt. */
#define BCM_MMSE_MOST_NOISE 1e30F
#define BCM_MMSE_LEAST_NOISE 1e-30F

/*
 * Groups of `lanes` tones, as to_lanes gives them; a complex value is two rows. With the columns h_k of H, the
 * variances v_k on the diagonal of V, and C = H V H^H + N0 I, antenna k is estimated as mean + filtered / gain, with
 * a noise variance of error / gain. A single-carrier equalizer first averages gain and error over a block's tones.
 */
typedef struct {
    unsigned transmit, receive;
    size_t groups;
    float n0;
    /* Complex [group][receive][transmit], [group][receive] and [group][transmit]. */
    const float *gains, *received, *mean;
    /* [group][transmit], or just [transmit] if all groups share it. None is negative. */
    const float *variance;
    bool shares_variance;
    /* Complex [group][transmit]: h_k^H C^-1 (y - H mean). */
    float *filtered;
    /* [group][transmit]: h_k^H C^-1 h_k, and 1 - v_k gain. Neither suffers from cancellation. */
    float *gain, *error;
} bcm_mmse_tones;

/*
 * Returns whether it solved every tone. The others are beyond its reach, and have a negative error for antenna 0.
 * Call it through bcm_solve_tones(), which solves those too.
 */
typedef bool bcm_mmse_kernel(const bcm_mmse_tones *tones);

/* Turns solved tones into finite estimates and noise variances, in place of `filtered` and `error`. */
typedef void bcm_mmse_estimates_kernel(const bcm_mmse_tones *tones);

/* Every vector that the antennas can send. */
typedef struct {
    unsigned transmit, receive;
    size_t count;
    /* Complex [label][transmit]. */
    const double *points;
    /* The first antenna whose point differs from that of the label before. */
    const uint8_t *first_changed;
    /* One row for each label. */
    float *scratch;
} bcm_joint_labels;

/* Works on streams. Gives [vector][label] of -|y - H x|^2 / N0, shifted so that each vector's largest is 0. */
typedef void bcm_joint_likelihoods_kernel(const bcm_joint_labels *labels, size_t vectors, const float *received,
                                          const float *gains, float n0, float *likelihoods);

#endif
