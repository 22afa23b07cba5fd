/**
 * @file
 * Detection of the symbols that several antennas send at once over flat fading, or on one subcarrier.
 */
#ifndef BICMID_MIMO_H
#define BICMID_MIMO_H

#include "bicmid/channel.h"
#include "bicmid/mapping.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Soft-cancellation MMSE detection of vectors y = H x + noise. A worker. */
typedef struct bicmid_mimo_detector bicmid_mimo_detector;

/** Creates a detector for up to `vectors` vectors at once, with 1 to BICMID_MAX_ANTENNAS antennas on each side. */
BICMID_API bicmid_status bicmid_mimo_detector_create(bicmid_mimo_detector **out, size_t vectors, unsigned transmit,
                                                     unsigned receive);

/** Releases a detector. */
BICMID_API void bicmid_mimo_detector_destroy(bicmid_mimo_detector *detector);

/** Copies the complex samples [vector][receive], the gains [vector][receive][transmit] and the noise variance. */
BICMID_API bicmid_status bicmid_mimo_detector_load(bicmid_mimo_detector *detector, size_t vectors,
                                                   const float *received, const float *gains, float n0);

/**
 * Detects the loaded vectors. All four arrays are [vector][transmit]. Each estimate is the sent symbol plus noise of
 * the given variance, ready for bicmid_demapper_run_varying(), and ignores the symbol's own mean and variance.
 *
 * \f[ z_k = \frac{h_k^H C_k^{-1} (y - \sum_{j \ne k} h_j m_j)}{h_k^H C_k^{-1} h_k}, \quad
 *     \sigma_k^2 = \frac{1}{h_k^H C_k^{-1} h_k}, \quad C_k = N_0 I + \sum_{j \ne k} v_j h_j h_j^H \f]
 *
 * @param detector  the worker
 * @param mean      the complex soft symbols, or NULL for 0
 * @param variance  their variances, none negative, or NULL for 1
 * @param estimate  receives the complex estimates; 0 for an antenna that is not heard
 * @param noise     receives their noise variances, which are positive and finite; 1e30 for an antenna that is not heard
 * @return BICMID_ERROR_UNSUPPORTED in a build without LAPACKE, if a vector's sum of (v + 0.1) |h|^2 / N0 exceeds 1e8
 */
BICMID_API bicmid_status bicmid_mimo_detector_run(bicmid_mimo_detector *detector, const float *mean,
                                                  const float *variance, float *estimate, float *noise);

/** Demaps the labels of all transmit antennas at once, over every vector that they can send. A worker. */
typedef struct bicmid_joint_demapper bicmid_joint_demapper;

/** Creates a joint demapper. All antennas use the mapping, with at most BICMID_MAX_LABEL_BITS bits together. */
BICMID_API bicmid_status bicmid_joint_demapper_create(bicmid_joint_demapper **out, const bicmid_mapping *mapping,
                                                      bicmid_metric metric, unsigned transmit, unsigned receive);

/** Releases a joint demapper. */
BICMID_API void bicmid_joint_demapper_destroy(bicmid_joint_demapper *demapper);

/**
 * Computes the extrinsic LLR of every bit as bicmid_demapper_run() does, with the distance |y - H x|^2.
 *
 * @param demapper   the worker
 * @param vectors    the number of vectors
 * @param received   complex samples [vector][receive]
 * @param gains      complex gains [vector][receive][transmit]
 * @param n0         the variance of the complex noise
 * @param prior      LLRs [vector][transmit][bit], or NULL for none
 * @param extrinsic  receives LLRs in the same order; it may be `prior`
 */
BICMID_API bicmid_status bicmid_joint_demapper_run(bicmid_joint_demapper *demapper, size_t vectors,
                                                   const float *received, const float *gains, float n0,
                                                   const float *prior, float *extrinsic);

#ifdef __cplusplus
}
#endif

#endif
