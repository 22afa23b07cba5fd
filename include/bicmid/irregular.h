/**
 * @file
 * Irregular codes: several subcodes, each over a share of the frame. The decoder's EXIT curve is the mean of the
 * subcodes' curves, weighted by their shares of the coded bits.
 */
#ifndef BICMID_IRREGULAR_H
#define BICMID_IRREGULAR_H

#include "bicmid/code.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The most subcodes in a code. */
#define BICMID_MAX_SUBCODES 1024

/** Creates the code whose information and coded bits are those of any subcodes, one after another. */
BICMID_API bicmid_status bicmid_code_create_irregular(bicmid_code **out, const bicmid_code *const *subcodes,
                                                      size_t count);

/** Returns the rate of built-in subcode number `index`: 0.1, 0.15, ..., 0.9, and then 0. */
BICMID_API double bicmid_subcode_rate(size_t index);

/** Creates the built-in subcode of a rate: a recursive systematic code of 16 states, with a zero tail. */
BICMID_API bicmid_status bicmid_code_create_subcode(bicmid_code **out, size_t info_bits, double rate);

/**
 * Creates an irregular convolutional code from built-in subcodes. Its rate, but for the tails, is the sum of the rates
 * weighted by the shares. A subcode whose share comes to no information bit is left out.
 *
 * @param out        receives the code
 * @param info_bits  the information bits in a frame
 * @param rates      the subcodes' rates, or NULL for all of bicmid_subcode_rate()
 * @param shares     each subcode's share of the coded bits, 1 in all
 * @param count      the number of subcodes
 */
BICMID_API bicmid_status bicmid_code_create_irregular_convolutional(bicmid_code **out, size_t info_bits,
                                                                    const double *rates, const double *shares,
                                                                    size_t count);

#ifdef __cplusplus
}
#endif

#endif
