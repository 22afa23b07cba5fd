/**
 * @file
 * The J function, model priors, and the mutual information between bits and their LLRs, in bits.
 */
#ifndef BICMID_INFORMATION_H
#define BICMID_INFORMATION_H

#include "bicmid/common.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The distribution of model priors. */
typedef enum bicmid_priors {
    BICMID_PRIORS_GAUSSIAN = 0, /**< Of variance sigma^2 and mean sigma^2 / 2, where J(sigma) is the information. */
    BICMID_PRIORS_ERASURE = 1   /**< Each bit is known with a probability equal to the information, and else 0. */
} bicmid_priors;

/**
 * How mutual information is estimated. LLRs are consistent if they are true log ratios of probabilities; all three
 * then agree. Magnitudes above the average mean overconfident LLRs, and below it timid ones.
 */
typedef enum bicmid_estimator {
    /** From the LLRs' histograms for each bit value. Right for any LLRs: max-log, scaled, clipped or hard. */
    BICMID_ESTIMATOR_HISTOGRAM = 0,
    /** The mean of 1 - log2(1 + exp(-x L)), with x = +1 for a 0. Too low, even negative, unless consistent. */
    BICMID_ESTIMATOR_AVERAGE = 1,
    /** The mean of 1 - H(1 / (1 + exp |L|)). It needs no bits and varies least, but it believes the LLRs. */
    BICMID_ESTIMATOR_MAGNITUDES = 2
} bicmid_estimator;

/**
 * Returns the information in a consistent Gaussian LLR of standard deviation `sigma`.
 *
 * \f[ J(\sigma) = 1 - E \log_2 (1 + e^{-L}), \quad L \sim N(\sigma^2 / 2, \sigma^2) \f]
 *
 * The relative error is below 1e-6 in J, and in 1 - J as far as a double can hold it. J of infinity is 1. A negative
 * sigma or NaN gives NaN, and a sentence in bicmid_last_error().
 */
BICMID_API double bicmid_j(double sigma);

/** Returns the sigma whose J is `information`: 0 for 0, infinity for 1, and NaN with a sentence outside [0, 1]. */
BICMID_API double bicmid_j_inverse(double information);

/**
 * Draws LLRs that carry a given information about the bits. Known bits get infinite LLRs.
 *
 * @param seed         with `stream`, fixes the draw, which is independent of bicmid_random_bits() and _gaussian()
 * @param stream       any number
 * @param kind         the distribution
 * @param information  from 0 to 1
 * @param count        the number of bits
 * @param bits         the bits
 * @param llrs         receives one LLR for each
 */
BICMID_API bicmid_status bicmid_random_priors(uint64_t seed, uint64_t stream, bicmid_priors kind, double information,
                                              size_t count, const uint8_t *bits, float *llrs);

/**
 * Estimates the mutual information between equally likely bits and their LLRs.
 *
 * The histogram has 16 bins an octave, so neither the LLRs' scale nor an outlier matters to it. If all bits are
 * equal, it takes the other value's density as the mirror image.
 *
 * @param estimator    the method
 * @param count        the number of LLRs; none give 0
 * @param llrs         the LLRs
 * @param bits         the true bits; may be NULL for BICMID_ESTIMATOR_MAGNITUDES
 * @param information  receives the estimate
 */
BICMID_API bicmid_status bicmid_mutual_information(bicmid_estimator estimator, size_t count, const float *llrs,
                                                   const uint8_t *bits, double *information);

#ifdef __cplusplus
}
#endif

#endif
