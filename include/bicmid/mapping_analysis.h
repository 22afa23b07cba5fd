/**
 * @file
 * What a mapping's geometry says of it: distance spectra, harmonic means and the density of its LLRs.
 *
 * Every function takes the mapping at unit energy over its labels, as a link does, and refuses one without energy.
 */
#ifndef BICMID_MAPPING_ANALYSIS_H
#define BICMID_MAPPING_ANALYSIS_H

#include "bicmid/mapping.h"

#ifdef __cplusplus
extern "C" {
#endif

/**
 * Computes the distance spectra: the mean number of labels at each distance that compete with a sent bit.
 *
 * Without priors, every label with the other bit value competes. With perfect priors, only the label that differs in
 * that bit alone does. Distances within 1e-4 of each other count as one.
 *
 * @param mapping        the mapping
 * @param capacity       the entries that each array has room for; 0 asks for `count` alone
 * @param distance2      the squared distances, rising; an extended mapping starts at 0. May be NULL.
 * @param without_prior  the numbers without priors, which add up to half the labels. May be NULL.
 * @param with_prior     the numbers with perfect priors, which add up to 1. May be NULL.
 * @param count          the distances that occur. If that exceeds `capacity`, only the shortest are written.
 */
BICMID_API bicmid_status bicmid_mapping_spectrum(const bicmid_mapping *mapping, size_t capacity, double *distance2,
                                                 double *without_prior, double *with_prior, size_t *count);

/**
 * Computes the harmonic mean, over labels and bits, of the squared distance to the nearest competitor. It sets the
 * error rate in Rayleigh fading at high SNR, and is 0 if a competitor shares the sent point.
 *
 * @param mapping  the mapping
 * @param before   the mean without priors. May be NULL.
 * @param after    the mean with perfect priors. May be NULL.
 */
BICMID_API bicmid_status bicmid_mapping_harmonic_means(const bicmid_mapping *mapping, double *before, double *after);

/**
 * Computes the density of the max-log LLR on AWGN without priors, by Desiderà's six closed forms.
 *
 * The LLR is signed so that positive is right, and the density is the mean over labels and bits. Only the nearest
 * competitors count, so it is an approximation, which gets better as the SNR rises.
 *
 * @param mapping  the mapping
 * @param esn0_db  Es/N0, from -100 to 100 dB
 * @param count    the number of LLRs
 * @param llr      where to evaluate it; NaN is refused
 * @param density  one value for each LLR
 * @return BICMID_ERROR_UNSUPPORTED for an extended mapping, or one whose competitors fit none of the six cases
 */
BICMID_API bicmid_status bicmid_mapping_llr_density(const bicmid_mapping *mapping, double esn0_db, size_t count,
                                                    const double *llr, double *density);

/**
 * Measures the density that bicmid_mapping_llr_density() approximates, by running the max-log demapper.
 *
 * @param mapping   any mapping with one sample a symbol
 * @param esn0_db   Es/N0, from -100 to 100 dB
 * @param seed      selects the bits and the noise
 * @param symbols   the number to send, from 1 to 1e9
 * @param low       the lower edge of the first bin
 * @param high      the upper edge of the last bin. LLRs beyond the edges count in the total, but in no bin.
 * @param bins      the number of bins, all of one width
 * @param density   each bin's share of the LLRs over its width
 * @param progress  may be NULL
 * @param user      handed to `progress`
 */
BICMID_API bicmid_status bicmid_mapping_llr_histogram(const bicmid_mapping *mapping, double esn0_db, uint64_t seed,
                                                      size_t symbols, double low, double high, size_t bins,
                                                      double *density, bicmid_progress_callback progress, void *user);

#ifdef __cplusplus
}
#endif

#endif
