/**
 * @file
 * Differential PSK: each symbol turns the phase of the sample before it.
 */
#ifndef BICMID_DIFFERENTIAL_H
#define BICMID_DIFFERENTIAL_H

#include "bicmid/modulation.h"

#ifdef __cplusplus
extern "C" {
#endif

/** A modulation cut into blocks, each sent as the reference \f$ s_0 = 1 \f$, then \f$ s_k = s_{k-1} x_k \f$. */
typedef struct bicmid_differential bicmid_differential;

/** Turns differential samples and prior LLRs into extrinsic LLRs. A worker. */
typedef struct bicmid_differential_detector bicmid_differential_detector;

/**
 * Creates a description with `block_length` symbols after each reference, or 0 for the whole frame. The last block
 * may be shorter.
 *
 * @return BICMID_ERROR_ARGUMENT unless each mapping's points lie on one circle, whole 1024ths of a turn apart
 */
BICMID_API bicmid_status bicmid_differential_create(bicmid_differential **out, const bicmid_modulation *modulation,
                                                    size_t block_length);

/** Releases a description. */
BICMID_API void bicmid_differential_destroy(bicmid_differential *differential);

/** Returns the blocks in a frame. */
BICMID_API size_t bicmid_differential_blocks(const bicmid_differential *differential);

/** Returns the complex samples in a frame: the modulation's symbols, and one reference for each block. */
BICMID_API size_t bicmid_differential_samples(const bicmid_differential *differential);

/** Turns frames of symbols from bicmid_modulation_map() into samples of magnitude 1, in another buffer. */
BICMID_API bicmid_status bicmid_differential_encode(const bicmid_differential *differential, size_t frames,
                                                    const float *symbols, float *samples);

/** Creates a detector for 1 to 8 receive antennas. */
BICMID_API bicmid_status bicmid_differential_detector_create(bicmid_differential_detector **out,
                                                             const bicmid_differential *differential,
                                                             bicmid_metric metric, bicmid_phase phase,
                                                             unsigned receive);

/** Releases a detector. */
BICMID_API void bicmid_differential_detector_destroy(bicmid_differential_detector *detector);

/**
 * Computes the extrinsic LLR of every bit that entered the modulation, on a trellis over each block's phases.
 *
 * An unknown phase holds still for a block, and is resolved to an eighth of the smallest step. With unknown phase, a
 * frame whose priors are all 0 gets two-symbol detection instead, in which x has the log-likelihood
 *
 * \f[ \sum_r \ln I_0(2 |g_r| |y_{k-1,r} x + y_{k,r}| / N_0) \f]
 *
 * @param detector   the worker
 * @param frames     the number of frames, which lie one after another
 * @param received   complex samples y, as [sample][antenna]
 * @param gains      complex gains g, as [block][antenna], or NULL for 1
 * @param n0         the variance of the complex noise
 * @param prior      one LLR for each bit, or NULL for none
 * @param extrinsic  receives one LLR for each bit; may be `prior`
 * @return BICMID_ERROR_ARGUMENT unless n0 is positive, n0, samples and gains are finite, and no prior is NaN
 */
BICMID_API bicmid_status bicmid_differential_detector_run(bicmid_differential_detector *detector, size_t frames,
                                                          const float *received, const float *gains, float n0,
                                                          const float *prior, float *extrinsic);

#ifdef __cplusplus
}
#endif

#endif
