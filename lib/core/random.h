/* Counter-based random numbers: a stream is a function of (seed, SNR, frame, purpose) alone. */
#ifndef BCM_CORE_RANDOM_H
#define BCM_CORE_RANDOM_H

#include <stddef.h>
#include <stdint.h>

/* Philox4x32-10's key and its counter words 1 to 3. Word 0 numbers the blocks of four random words. */
typedef struct {
    uint32_t key[2];
    uint32_t counter[3];
} bcm_stream;

enum bcm_purpose {
    BCM_PURPOSE_USER,
    BCM_PURPOSE_BITS,
    BCM_PURPOSE_NOISE,
    BCM_PURPOSE_FADING,
    BCM_PURPOSE_INTERLEAVER,
    BCM_PURPOSE_CODE,
    BCM_PURPOSE_PRIORS,
    BCM_PURPOSE_DESIGN
};

/* n0 enters by its bits, and frame by its low 56 bits, or by all 64 for BCM_PURPOSE_USER. */
bcm_stream bcm_stream_for(uint64_t seed, float n0, uint64_t frame, enum bcm_purpose purpose);

/* Reads a stream one word at a time. */
typedef struct {
    bcm_stream stream;
    uint32_t next_block;
    unsigned words_left;
    uint32_t words[4];
} bcm_random;

bcm_random bcm_random_start(bcm_stream stream);
uint32_t bcm_random_word(bcm_random *random);

/* Exactly uniform from 0 to bound - 1. */
uint32_t bcm_random_below(bcm_random *random, uint32_t bound);

/* Uniform between 0 and 1, and never either. */
double bcm_random_uniform(bcm_random *random);

/* Makes every order of fewer than 2^32 items equally likely. */
void bcm_random_shuffle(bcm_random *random, uint32_t *items, size_t count);

#endif
