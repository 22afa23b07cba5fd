#include <Random123/philox.h>

#include "kernels/noise.h"
#include "kernels/vector/functions.h"

BCM_NOISE_KERNELS(DECLARE_KERNEL)

enum {
    GROUP_BLOCKS = 16,
    GROUP_VECTORS = GROUP_BLOCKS / LANES,
    GROUP_WORDS = 4 * GROUP_BLOCKS
};

typedef uint64_t wide_vec __attribute__((vector_size(4 * LANES)));

INLINE wide_vec multiply_even_lanes(wide_vec x, uint32_t factor)
{
#ifdef X86
    return (wide_vec)X86(mul_epu32)((X86_INTEGERS)x, X86(set1_epi32)((int)factor));
#else
    return (x & UINT32_MAX) * factor;
#endif
}

/* Both shuffles keep within each four lanes, which takes one instruction. */
#define SPREAD_PAIR(lane, pair) ((lane) / 4 * 4 + 2 * (pair) + (lane) % 4 / 2)
#define HALF_OF_PRODUCT(lane, half) ((lane) % 4 / 2 * LANES + (lane) / 4 * 4 + (lane) % 2 * 2 + (half))

INLINE void multiply(uvec x, uint32_t factor, uvec *high, uvec *low)
{
    const vec first = (vec)multiply_even_lanes((wide_vec)SHUFFLE(x, x, SPREAD_PAIR, 0), factor);
    const vec second = (vec)multiply_even_lanes((wide_vec)SHUFFLE(x, x, SPREAD_PAIR, 1), factor);
    *high = (uvec)SHUFFLE(first, second, HALF_OF_PRODUCT, 1);
    *low = (uvec)SHUFFLE(first, second, HALF_OF_PRODUCT, 0);
}

/* One block a lane. result[w][v] holds word w of blocks v LANES, v LANES + 1, ... of the group. */
INLINE void philox_group(const bcm_stream *stream, size_t group, uvec result[4][GROUP_VECTORS])
{
    uvec word[4][GROUP_VECTORS];
    UNROLL
    for (uint32_t v = 0; v < GROUP_VECTORS; v++) {
        word[0][v] = (uvec){EACH_LANE(LANE_PLUS, 0)} + ((uint32_t)group * GROUP_BLOCKS + v * LANES);
        for (int w = 1; w < 4; w++)
            word[w][v] = (uvec){EACH_LANE(SAME_IN, stream->counter[w - 1])};
    }
    UNROLL
    for (uint32_t round = 0; round < 10; round++) {
        UNROLL
        for (int v = 0; v < GROUP_VECTORS; v++) {
            uvec high[2];
            uvec low[2];
            multiply(word[0][v], PHILOX_M4x32_0, &high[0], &low[0]);
            multiply(word[2][v], PHILOX_M4x32_1, &high[1], &low[1]);
            word[0][v] = high[1] ^ word[1][v] ^ (stream->key[0] + round * PHILOX_W32_0);
            word[1][v] = low[1];
            word[2][v] = high[0] ^ word[3][v] ^ (stream->key[1] + round * PHILOX_W32_1);
            word[3][v] = low[0];
        }
    }
    UNROLL
    for (int i = 0; i < 4 * GROUP_VECTORS; i++)
        result[i / GROUP_VECTORS][i % GROUP_VECTORS] = word[i / GROUP_VECTORS][i % GROUP_VECTORS];
}

/* Lets the whole groups be copied with a constant size. */
INLINE void copy_group(void *to, const void *from, size_t left, size_t whole)
{
    if (left >= whole)
        memcpy(to, from, whole);
    else
        memcpy(to, from, left);
}

void KERNEL(random_words)(const bcm_stream *stream, size_t count, uint32_t *words)
{
    for (size_t done = 0; done < count; done += GROUP_WORDS) {
        uvec word[4][GROUP_VECTORS];
        philox_group(stream, done / GROUP_WORDS, word);
        copy_group(words + done, word, (count - done) * sizeof *words, sizeof word);
    }
}

void KERNEL(random_bits)(const bcm_stream *stream, size_t count, uint8_t *bits)
{
    uvec spread[8][4][GROUP_VECTORS];
    for (size_t done = 0; done < count; done += sizeof spread) {
        uvec word[4][GROUP_VECTORS];
        philox_group(stream, done / sizeof spread, word);
        for (int shift = 0; shift < 8; shift++)
            for (int w = 0; w < 4; w++)
                for (int v = 0; v < GROUP_VECTORS; v++)
                    spread[shift][w][v] = word[w][v] >> shift & 0x01010101;
        copy_group(bits + done, spread, count - done, sizeof spread);
    }
}

INLINE vec to_float(uvec below_2_to_31)
{
    return __builtin_convertvector((ivec)below_2_to_31, vec);
}

/* Box and Muller, with 40 bits for the radius, so that the tails are smooth to 7 sigma, and 24 for the angle. */
INLINE vec radius_of(uvec first, uvec second, float sigma)
{
    const vec low_bits = to_float((first & 1) << 8 | (second & 0xFF)) + 0.5F;
    const vec uniform = to_float(first >> 1) * 0x1p-31F + low_bits * 0x1p-40F;
    return sigma * vsqrt(vmax(-2.0F * vlog(uniform), splat(0)));
}

INLINE void gaussian_pair(vec radius, uvec second, vec *x, vec *y)
{
    /* An angle within 45 degrees of the x axis; a turn by 180 degrees and a swap of x and y reach the rest. */
    const vec angle = (to_float(second >> 8 & 0x3FFFFF) - (0x1p21F - 0.5F)) * (1.57079633F * 0x1p-22F);
    const vec a2 = angle * angle;
    const vec sine = angle * (((a2 * (-1.0F / 5040) + 1.0F / 120) * a2 - 1.0F / 6) * a2 + 1.0F);
    const vec cosine = (((a2 * (1.0F / 40320) - 1.0F / 720) * a2 + 1.0F / 24) * a2 - 0.5F) * a2 + 1.0F;
    const vec turned = flip_sign(radius, sign_bit((vec)second));
    const ivec swapped = (ivec)(second << 1) < 0;
    *x = turned * choose(swapped, sine, cosine);
    *y = turned * choose(swapped, cosine, sine);
}

INLINE void add_group(vec noise[4][GROUP_VECTORS], size_t left, const float *input, float *output)
{
    if (left >= GROUP_WORDS) {
        UNROLL
        for (size_t i = 0; i < GROUP_WORDS / LANES; i++) {
            const vec value = noise[i / GROUP_VECTORS][i % GROUP_VECTORS];
            store(output + i * LANES, input ? load(input + i * LANES) + value : value);
        }
        return;
    }
    float last[GROUP_WORDS];
    memcpy(last, noise, sizeof last);
    for (size_t i = 0; i < left; i++)
        output[i] = input ? input[i] + last[i] : last[i];
}

/* Each of the three steps is one long chain, so it is done for several groups before the next. */
void KERNEL(add_gaussian)(const bcm_stream *stream, size_t count, float sigma, const float *input, float *output)
{
    enum {
        MOST_GROUPS = 8
    };
    uvec word[MOST_GROUPS][4][GROUP_VECTORS];
    vec radius[MOST_GROUPS][2][GROUP_VECTORS];
    for (size_t done = 0; done < count;) {
        const size_t left = (count - done - 1) / GROUP_WORDS + 1;
        const size_t groups = left < MOST_GROUPS ? left : MOST_GROUPS;
        for (size_t g = 0; g < groups; g++)
            philox_group(stream, done / GROUP_WORDS + g, word[g]);
        for (size_t g = 0; g < groups; g++)
            for (size_t pair = 0; pair < 2; pair++)
                for (int v = 0; v < GROUP_VECTORS; v++)
                    radius[g][pair][v] = radius_of(word[g][2 * pair][v], word[g][2 * pair + 1][v], sigma);
        for (size_t g = 0; g < groups; g++, done += GROUP_WORDS) {
            vec noise[4][GROUP_VECTORS];
            UNROLL
            for (size_t i = 0; i < (size_t)2 * GROUP_VECTORS; i++) {
                const size_t pair = i / GROUP_VECTORS, v = i % GROUP_VECTORS;
                gaussian_pair(radius[g][pair][v], word[g][2 * pair + 1][v], &noise[2 * pair][v],
                              &noise[2 * pair + 1][v]);
            }
            add_group(noise, count - done, input ? input + done : NULL, output + done);
        }
    }
}
