#include "core/random.h"

#include <Random123/philox.h>
#include <string.h>

#include "core/memory.h"

bcm_stream bcm_stream_for(uint64_t seed, float n0, uint64_t frame, enum bcm_purpose purpose)
{
    uint32_t noise_bits;
    memcpy(&noise_bits, &n0, sizeof noise_bits);
    /* The purpose takes the place of the frame's top byte. A user's stream has no SNR, so the byte moves there. */
    if (purpose == BCM_PURPOSE_USER)
        noise_bits ^= (uint32_t)(frame >> 56);
    const uint32_t high = ((uint32_t)(frame >> 32) & 0xffffffU) | (uint32_t)purpose << 24;
    return (bcm_stream){{(uint32_t)seed, (uint32_t)(seed >> 32)}, {noise_bits, (uint32_t)frame, high}};
}

bcm_random bcm_random_start(bcm_stream stream)
{
    return (bcm_random){.stream = stream};
}

uint32_t bcm_random_word(bcm_random *random)
{
    if (random->words_left == 0) {
        const bcm_stream *stream = &random->stream;
        const philox4x32_key_t key = {{stream->key[0], stream->key[1]}};
        const philox4x32_ctr_t counter = {
            {random->next_block++, stream->counter[0], stream->counter[1], stream->counter[2]}};
        const philox4x32_ctr_t block = philox4x32_R(10, counter, key);
        memcpy(random->words, block.v, sizeof random->words);
        random->words_left = 4;
    }
    return random->words[4 - random->words_left--];
}

uint32_t bcm_random_below(bcm_random *random, uint32_t bound)
{
    /* Lemire's method: scale a word, and draw again in the few cases that would favour some results. */
    uint64_t scaled = (uint64_t)bcm_random_word(random) * bound;
    if ((uint32_t)scaled < bound) {
        const uint32_t surplus = (0U - bound) % bound;
        while ((uint32_t)scaled < surplus)
            scaled = (uint64_t)bcm_random_word(random) * bound;
    }
    return (uint32_t)(scaled >> 32);
}

double bcm_random_uniform(bcm_random *random)
{
    const uint64_t high = bcm_random_word(random);
    const uint64_t low = bcm_random_word(random);
    return ((double)(high << 20 | low >> 12) + 0.5) * 0x1p-52;
}

void bcm_random_shuffle(bcm_random *random, uint32_t *items, size_t count)
{
    /* Fisher-Yates. Partners are drawn a batch ahead, so that their cache misses overlap. */
    uint32_t partners[64];
    while (count > 1) {
        const size_t batch = bcm_min(BCM_COUNT(partners), count - 1);
        for (size_t i = 0; i < batch; i++) {
            partners[i] = bcm_random_below(random, (uint32_t)(count - i));
            __builtin_prefetch(&items[partners[i]]);
        }
        for (size_t i = 0; i < batch; i++) {
            const uint32_t last = items[--count];
            items[count] = items[partners[i]];
            items[partners[i]] = last;
        }
    }
}
