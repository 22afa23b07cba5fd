/**
 * @file
 * Random bits and Gaussian values. They are a function of (seed, stream) alone, from Philox4x32-10.
 */
#ifndef BICMID_RANDOM_H
#define BICMID_RANDOM_H

#include "bicmid/common.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Writes `count` fair bits. A longer request starts with the bits of a shorter one. */
BICMID_API bicmid_status bicmid_random_bits(uint64_t seed, uint64_t stream, size_t count, uint8_t *bits);

/** Writes `count` real Gaussian values of mean 0 and variance 1. The tails reach 7.5 sigma. */
BICMID_API bicmid_status bicmid_random_gaussian(uint64_t seed, uint64_t stream, size_t count, float *values);

#ifdef __cplusplus
}
#endif

#endif
