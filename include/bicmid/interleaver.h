/**
 * @file
 * Interleavers: output[i] = input[permutation[i]]. Values are moved as they are, unchecked.
 */
#ifndef BICMID_INTERLEAVER_H
#define BICMID_INTERLEAVER_H

#include "bicmid/common.h"

#ifdef __cplusplus
extern "C" {
#endif

/** A permutation of a frame. A description. */
typedef struct bicmid_interleaver bicmid_interleaver;

/** Creates an interleaver from a permutation of 0 to `length` - 1, or the identity from NULL. */
BICMID_API bicmid_status bicmid_interleaver_create(bicmid_interleaver **out, size_t length,
                                                   const uint32_t *permutation);

/** Creates a uniformly random interleaver. */
BICMID_API bicmid_status bicmid_interleaver_create_random(bicmid_interleaver **out, size_t length, uint64_t seed);

/**
 * Creates a random interleaver that takes any two bits at most `spread` apart to more than `spread` apart.
 * A spread of 0 picks the largest that is found, up to sqrt(length) / 2.
 *
 * @return BICMID_ERROR_ARGUMENT if no permutation with the given spread is found
 */
BICMID_API bicmid_status bicmid_interleaver_create_s_random(bicmid_interleaver **out, size_t length, size_t spread,
                                                            uint64_t seed);

/** Creates an interleaver that writes `rows` rows and reads the columns. Cells past `length` are skipped. */
BICMID_API bicmid_status bicmid_interleaver_create_block(bicmid_interleaver **out, size_t length, size_t rows);

/** Creates one random interleaver for each label bit: a bit keeps its position modulo `label_bits`. */
BICMID_API bicmid_status bicmid_interleaver_create_per_bit(bicmid_interleaver **out, size_t length, unsigned label_bits,
                                                           uint64_t seed);

/**
 * Creates an interleaver for block fading. It deals the bits in turn to `blocks` parts of the frame, and shuffles each
 * part. The parts are as even as whole instants of `instant_bits` bits allow; one that is full is passed over.
 */
BICMID_API bicmid_status bicmid_interleaver_create_blockwise(bicmid_interleaver **out, size_t length, size_t blocks,
                                                             size_t instant_bits, uint64_t seed);

/**
 * Creates the quadratic permutation polynomial interleaver: permutation[i] = (f1 i + f2 i^2) mod `length`.
 *
 * @return BICMID_ERROR_ARGUMENT if that is no permutation
 */
BICMID_API bicmid_status bicmid_interleaver_create_qpp(bicmid_interleaver **out, size_t length, size_t f1, size_t f2);

/** Releases an interleaver. */
BICMID_API void bicmid_interleaver_destroy(bicmid_interleaver *interleaver);

/** Returns the length of a frame. */
BICMID_API size_t bicmid_interleaver_length(const bicmid_interleaver *interleaver);

/** Returns the permutation. The array lives as long as the interleaver. */
BICMID_API const uint32_t *bicmid_interleaver_permutation(const bicmid_interleaver *interleaver);

/** Interleaves frames of bits into another buffer. */
BICMID_API bicmid_status bicmid_interleave_bits(const bicmid_interleaver *interleaver, size_t frames,
                                                const uint8_t *input, uint8_t *output);

/** Undoes bicmid_interleave_bits(). */
BICMID_API bicmid_status bicmid_deinterleave_bits(const bicmid_interleaver *interleaver, size_t frames,
                                                  const uint8_t *input, uint8_t *output);

/** Interleaves frames of LLRs into another buffer. */
BICMID_API bicmid_status bicmid_interleave_llrs(const bicmid_interleaver *interleaver, size_t frames,
                                                const float *input, float *output);

/** Undoes bicmid_interleave_llrs(). */
BICMID_API bicmid_status bicmid_deinterleave_llrs(const bicmid_interleaver *interleaver, size_t frames,
                                                  const float *input, float *output);

#ifdef __cplusplus
}
#endif

#endif
