/**
 * @file
 * The soft demapper for one mapping, and soft symbols.
 */
#ifndef BICMID_DEMAPPER_H
#define BICMID_DEMAPPER_H

#include "bicmid/mapping.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Turns samples and prior LLRs into extrinsic LLRs. A worker. */
typedef struct bicmid_demapper bicmid_demapper;

/** Creates a demapper. An orthogonal mapping is refused: it needs a bicmid_orthogonal_detector. */
BICMID_API bicmid_status bicmid_demapper_create(bicmid_demapper **out, const bicmid_mapping *mapping,
                                                bicmid_metric metric);

/** Releases a demapper. */
BICMID_API void bicmid_demapper_destroy(bicmid_demapper *demapper);

/**
 * Computes the extrinsic LLR of every label bit. LLRs are in stream order: all bits of one symbol, then the next.
 *
 * \f[ L_j = \ln \frac{\sum_{s: b_j = 0} w_j(s)}{\sum_{s: b_j = 1} w_j(s)}, \quad
 *     w_j(s) = \exp\Big(-|y - g s|^2 / N_0 - \sum_{i \ne j} b_i A_i\Big) \f]
 *
 * @param demapper   the worker
 * @param symbols    the number of symbols
 * @param received   one complex sample y for each symbol
 * @param gains      one complex gain g for each symbol, or NULL for 1
 * @param n0         the variance of the complex noise
 * @param prior      one LLR A for each bit, or NULL for none
 * @param extrinsic  receives one LLR for each bit; may be `prior`
 * @return BICMID_ERROR_ARGUMENT unless n0 is positive, n0, samples and gains are finite, and no prior is NaN
 */
BICMID_API bicmid_status bicmid_demapper_run(bicmid_demapper *demapper, size_t symbols, const float *received,
                                             const float *gains, float n0, const float *prior, float *extrinsic);

/** As bicmid_demapper_run(), with one noise variance for each symbol. */
BICMID_API bicmid_status bicmid_demapper_run_varying(bicmid_demapper *demapper, size_t symbols, const float *received,
                                                     const float *gains, const float *n0, const float *prior,
                                                     float *extrinsic);

/**
 * Computes each symbol's complex mean E[s] and its real variance E|s - E[s]|^2 from the LLRs of its bits.
 * A NULL `prior` means no knowledge. Either output may be NULL.
 */
BICMID_API bicmid_status bicmid_demapper_soft_symbols(bicmid_demapper *demapper, size_t symbols, const float *prior,
                                                      float *mean, float *variance);

#ifdef __cplusplus
}
#endif

#endif
