/**
 * @file
 * Limits on the rate.
 */
#ifndef BICMID_CAPACITY_H
#define BICMID_CAPACITY_H

#include "bicmid/mapping.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Returns the Es/N0 in dB at which the complex AWGN channel carries `efficiency` bits a symbol: 2^efficiency - 1. */
BICMID_API double bicmid_shannon_limit_db(double efficiency);

/** A limit on the rate, in bits a symbol. All labels are equally likely, so a point counts as often as it repeats. */
typedef enum bicmid_limit {
    /** The capacity with Gaussian input: log2(1 + Es/N0), or M log2(1 + Es/(M N0)) in place of M orthogonal tones. */
    BICMID_LIMIT_GAUSSIAN = 0,
    /** The coded-modulation capacity I(X; Y), which bounds BICM-ID. */
    BICMID_LIMIT_CM = 1,
    /** The sum of I(B; Y) over the label's bits B, which bounds BICM without feedback. */
    BICMID_LIMIT_BICM = 2,
    /** -log2 of the mean Bhattacharyya coefficient of two labels drawn independently. */
    BICMID_LIMIT_CM_CUTOFF = 3,
    /** l (1 - log2(1 + B)), where B is the mean Bhattacharyya coefficient of the l label bits. */
    BICMID_LIMIT_BICM_CUTOFF = 4
} bicmid_limit;

/**
 * Computes a limit of a mapping, scaled to unit energy, on the AWGN channel with known phase. It is good to 1e-4 bits.
 *
 * @return BICMID_ERROR_ARGUMENT unless esn0_db is within BICMID_MAX_SNR_DB of 0
 */
BICMID_API bicmid_status bicmid_mapping_capacity(const bicmid_mapping *mapping, bicmid_limit limit, double esn0_db,
                                                 double *rate);

/**
 * Finds the Es/N0 in dB at which bicmid_mapping_capacity() gives `rate`.
 *
 * @return BICMID_ERROR_ARGUMENT unless the rate is positive, and below the limit's value without noise
 */
BICMID_API bicmid_status bicmid_mapping_capacity_inverse(const bicmid_mapping *mapping, bicmid_limit limit, double rate,
                                                         double *esn0_db);

#ifdef __cplusplus
}
#endif

#endif
