/**
 * @file
 * Turbo codes: two recursive convolutional codes in parallel, the second behind a permutation.
 */
#ifndef BICMID_TURBO_H
#define BICMID_TURBO_H

#include "bicmid/convolutional.h"
#include "bicmid/interleaver.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The most iterations inside one run of a turbo decoder. */
#define BICMID_MAX_TURBO_ITERATIONS 1000

/**
 * Creates a turbo code.
 *
 * Each step sends the information bit, the first code's parity bits, and the second's. Then come the first code's tail
 * and the second's, each with all its outputs, as in LTE. Inside a receiver, the decoder keeps its messages from one
 * outer iteration to the next. bicmid_code_create_punctured() raises the rate.
 *
 * @param out          receives the code
 * @param first        a convolutional code with one input and a systematic output, not punctured, with any ending
 * @param second       another with as many information bits, or the same
 * @param permutation  the second code's bit i is information bit permutation[i]
 * @param iterations   how often one run of the decoder goes through both codes
 * @param scale        with max-log, multiplies the extrinsic LLRs that the two pass on: above 0 and at most 1
 */
BICMID_API bicmid_status bicmid_code_create_turbo(bicmid_code **out, const bicmid_code *first,
                                                  const bicmid_code *second, const bicmid_interleaver *permutation,
                                                  unsigned iterations, double scale);

#ifdef __cplusplus
}
#endif

#endif
