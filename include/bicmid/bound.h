/**
 * @file
 * Union bounds on a link's bit error rate, and its error floor.
 *
 * \f[ P_b \le \frac{1}{k} \sum_d w_d \, P\Big(\sum_{i=1}^d \Lambda_i < 0\Big) \f]
 *
 * The weights are those of bicmid_code_spectrum(). The metrics are max-log LLRs, signed so that the sent bit is
 * positive, and taken as independent, as behind a long random interleaver. A tie counts as half an error.
 */
#ifndef BICMID_BOUND_H
#define BICMID_BOUND_H

#include "bicmid/link.h"
#include "bicmid/spectrum.h"

#ifdef __cplusplus
extern "C" {
#endif

/** What the demapper knows of the other bits of a label. */
typedef enum bicmid_bound_prior {
    BICMID_BOUND_NO_PRIOR = 0,     /**< Nothing: the bound of the first iteration. */
    BICMID_BOUND_PERFECT_PRIOR = 1 /**< All of them: the error floor that iterations approach. */
} bicmid_bound_prior;

/** How the probability of an error event is found. */
typedef enum bicmid_bound_method {
    BICMID_BOUND_INVERSION = 0,   /**< By numerical inversion of the metric's Laplace transform. */
    BICMID_BOUND_SADDLEPOINT = 1, /**< By the saddlepoint approximation of that inversion. */
    BICMID_BOUND_CLOSED_FORM = 2, /**< By saddlepoint, from the closed forms for the nearest competitors. No prior. */
    BICMID_BOUND_ASYMPTOTIC = 3,  /**< By the form for high SNR, at the free distance alone. No prior. */
    BICMID_BOUND_TRUNCATED = 4    /**< For block fading, and the only one there: cut at 1/2, then averaged. */
} bicmid_bound_method;

/** The bounds of one link. It keeps densities, so a curve costs less than its points. Serves one thread at a time. */
typedef struct bicmid_bound bicmid_bound;

/**
 * Prepares the bounds of a link with a convolutional or repetition code and any mappings, doped too, on AWGN or on
 * Rayleigh or Nakagami fading, by symbol or by block.
 *
 * @param out    receives the handle
 * @param link   the link; its receiver's iterations, metric and feedback play no part
 * @param prior  what the demapper knows; without a prior a mapping may have up to 1024 labels
 * @param terms  the consecutive distances that the sum takes, from 1 to BICMID_MAX_SPECTRUM_TERMS
 * @return BICMID_ERROR_UNSUPPORTED, with a sentence that names the part, for any other modulation or channel;
 *         BICMID_ERROR_ARGUMENT for a code that has no spectrum
 */
BICMID_API bicmid_status bicmid_bound_create(bicmid_bound **out, const bicmid_link *link, bicmid_bound_prior prior,
                                             size_t terms);

/** Releases the bounds. */
BICMID_API void bicmid_bound_destroy(bicmid_bound *bound);

/** Returns BICMID_BOUND_TRUNCATED for block fading, and BICMID_BOUND_INVERSION otherwise. */
BICMID_API bicmid_bound_method bicmid_bound_default_method(const bicmid_bound *bound);

/** Computes the bound on the bit error rate, at most 1/2, at an Es/N0 from -100 to 100 dB. */
BICMID_API bicmid_status bicmid_bound_ber(bicmid_bound *bound, bicmid_bound_method method, double esn0_db, double *ber);

/** Computes the probability of one error event at a Hamming distance from 1 to 10^6. Not for block fading. */
BICMID_API bicmid_status bicmid_bound_pairwise(bicmid_bound *bound, bicmid_bound_method method, double esn0_db,
                                               size_t distance, double *probability);

#ifdef __cplusplus
}
#endif

#endif
