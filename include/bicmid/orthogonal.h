/**
 * @file
 * The detector of orthogonal modulation: FSK or PPM.
 */
#ifndef BICMID_ORTHOGONAL_H
#define BICMID_ORTHOGONAL_H

#include "bicmid/modulation.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Turns the M samples of each symbol, and prior LLRs, into extrinsic LLRs. A worker. */
typedef struct bicmid_orthogonal_detector bicmid_orthogonal_detector;

/** Creates a detector for a modulation of a mapping such as "fsk16", heard by 1 to 8 receive antennas. */
BICMID_API bicmid_status bicmid_orthogonal_detector_create(bicmid_orthogonal_detector **out,
                                                           const bicmid_modulation *modulation, bicmid_metric metric,
                                                           bicmid_phase phase, unsigned receive);

/** Releases a detector. */
BICMID_API void bicmid_orthogonal_detector_destroy(bicmid_orthogonal_detector *detector);

/**
 * Computes the extrinsic LLR of every bit that entered the modulation. Tone m has the log-likelihood
 *
 * \f[ \sum_r 2 \operatorname{Re}(g_r^* y_{m,r}) / N_0 \quad \text{or, with unknown phase,} \quad
 *     \sum_r \ln I_0(2 |g_r| |y_{m,r}| / N_0) \f]
 *
 * @param detector   the worker
 * @param frames     the number of frames, which lie one after another
 * @param received   complex samples y, as [symbol][tone][antenna]
 * @param gains      complex gains g, as [symbol][antenna], or NULL for 1
 * @param n0         the variance of the complex noise in one sample
 * @param prior      one LLR for each bit, or NULL for none
 * @param extrinsic  receives one LLR for each bit; may be `prior`
 * @return BICMID_ERROR_ARGUMENT unless n0 is positive, n0, samples and gains are finite, and no prior is NaN
 */
BICMID_API bicmid_status bicmid_orthogonal_detector_run(bicmid_orthogonal_detector *detector, size_t frames,
                                                        const float *received, const float *gains, float n0,
                                                        const float *prior, float *extrinsic);

#ifdef __cplusplus
}
#endif

#endif
