/* The inside of an interleaver. */
#ifndef BCM_CODE_INTERLEAVER_H
#define BCM_CODE_INTERLEAVER_H

#include "bicmid/interleaver.h"
#include "core/memory.h"
#include "core/random.h"

struct bicmid_interleaver {
    bcm_shared shared;
    size_t length;
    uint32_t *permutation;
};

static inline bcm_random bcm_interleaver_random(uint64_t seed)
{
    return bcm_random_start(bcm_stream_for(seed, 0, 0, BCM_PURPOSE_INTERLEAVER));
}

/* Shuffles whole labels. Bits that fill no label stay at the end. */
bicmid_status bcm_interleaver_create_symbol(bicmid_interleaver **out, size_t length, unsigned label_bits,
                                            uint64_t seed);

#endif
