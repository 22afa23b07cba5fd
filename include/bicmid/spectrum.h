/**
 * @file
 * The distance spectrum of a convolutional or repetition code.
 *
 * An error event of a convolutional code leaves state 0 and ends at its first return. The spectrum counts those that
 * start within one period of the puncturing pattern, or in one step if there is none, in a frame without ends.
 * For a repetition code it counts the words of each node, or of each check's nodes, over the whole frame.
 */
#ifndef BICMID_SPECTRUM_H
#define BICMID_SPECTRUM_H

#include "bicmid/code.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The most distances in a spectrum. */
#define BICMID_MAX_SPECTRUM_TERMS 100

/**
 * Counts the error events at each Hamming distance from the free distance on.
 *
 * @param code           a convolutional code of any rate, punctured or not, or a repetition code
 * @param terms          the number of consecutive distances, from 1 to BICMID_MAX_SPECTRUM_TERMS
 * @param free_distance  receives the distance of the first term
 * @param paths          receives the events at each distance, exact up to 2^53
 * @param info_weights   receives the information bits that the events at each distance get wrong, all together
 * @param info_bits      receives the information bits in which those events start: the union bound's divisor
 * @return BICMID_ERROR_ARGUMENT also for a catastrophic code
 */
BICMID_API bicmid_status bicmid_code_spectrum(const bicmid_code *code, size_t terms, size_t *free_distance,
                                              double *paths, double *info_weights, size_t *info_bits);

#ifdef __cplusplus
}
#endif

#endif
