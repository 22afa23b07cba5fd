/* A 64-bit digest of a run of values. Checkpoints hold these, so the arithmetic must never change. */
#ifndef BCM_CORE_DIGEST_H
#define BCM_CORE_DIGEST_H

#include <math.h>
#include <stdint.h>
#include <string.h>

/* Each step is a bijection of either argument, so one changed value always changes the result. */
static inline void bcm_digest(uint64_t *digest, uint64_t value)
{
    uint64_t mixed = (*digest ^ value) + UINT64_C(0x9E3779B97F4A7C15);
    mixed = (mixed ^ mixed >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
    mixed = (mixed ^ mixed >> 27) * UINT64_C(0x94D049BB133111EB);
    *digest = mixed ^ mixed >> 31;
}

/* Takes 18 leading bits, and a value near 0 as 0, so that the rounding of another C library changes nothing. */
static inline void bcm_digest_real(uint64_t *digest, double value)
{
    const float single = fabs(value) < 1e-14 ? 0 : (float)value;
    uint32_t bits = 0;
    memcpy(&bits, &single, sizeof bits);
    bcm_digest(digest, (bits + 32) >> 6);
}

#endif
