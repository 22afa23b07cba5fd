/* Add, compare and select, and the way back. */
#include "kernels/viterbi.h"

#include <math.h>

#include "kernels/vector/domain.h"

BCM_VITERBI_KERNELS(DECLARE_KERNEL)

enum {
    /* Even, so that the metrics are back in their own buffer. Small, so that they keep their precision. */
    STEPS_BETWEEN_RESCALING = 16,
    MASK_BYTES = (LANES + 7) / 8
};

/* Stores one bit for each lane in which the condition holds. */
INLINE void store_mask(uint8_t *mask, ivec condition)
{
#if defined(X86) && LANES == 16
    const unsigned bits = _mm512_movepi32_mask((__m512i)condition);
#elif defined(X86)
    const unsigned bits = (unsigned)X86(movemask_ps)((vec)condition);
#elif defined(NEON)
    const unsigned bits = vaddvq_u32((uint32x4_t)(condition & (ivec){1, 2, 4, 8}));
#else
    unsigned bits = 0;
    for (int lane = 0; lane < LANES; lane++)
        bits |= (unsigned)(condition[lane] & 1) << lane;
#endif
    for (int i = 0; i < MASK_BYTES; i++)
        mask[i] = (uint8_t)(bits >> 8 * i);
}

INLINE void weigh_words(const bcm_incoming *branches, unsigned outputs, const vec *llrs, vec *bits, vec *weights)
{
    for (size_t j = 0; j < outputs; j++)
        bit_weights(MAX_LOG, llrs[j], BCM_LLR_KNOWN, bits + 2 * j);
    for (size_t w = 0; w < branches->word_count; w++) {
        const uint32_t word = branches->words[w];
        vec sum = bits[word & 1];
        for (size_t j = 1; j < outputs; j++)
            sum += bits[2 * j + (word >> j & 1)];
        weights[w] = sum;
    }
}

/* As store_mask(), for two masks in a row at each of two places. */
INLINE void store_four_masks(uint8_t *first, uint8_t *second, const ivec conditions[4])
{
#if defined(X86) && LANES == 8
    /* Moving bits out of a vector is the slowest step, so four masks go at once. */
    const __m256i low = _mm256_packs_epi32((__m256i)conditions[0], (__m256i)conditions[1]);
    const __m256i high = _mm256_packs_epi32((__m256i)conditions[2], (__m256i)conditions[3]);
    const __m256i order = _mm256_setr_epi32(0, 4, 1, 5, 2, 6, 3, 7);
    const uint32_t bits =
        (uint32_t)_mm256_movemask_epi8(_mm256_permutevar8x32_epi32(_mm256_packs_epi16(low, high), order));
    memcpy(first, &(uint16_t){(uint16_t)bits}, 2);
    memcpy(second, &(uint16_t){(uint16_t)(bits >> 16)}, 2);
#else
    UNROLL
    for (size_t i = 0; i < 4; i++)
        store_mask((i < 2 ? first : second) + i % 2 * MASK_BYTES, conditions[i]);
#endif
}

INLINE void step_butterflies(const bcm_incoming *branches, const vec *weights, const vec *old, vec *next,
                             uint8_t *decisions)
{
    const size_t half = branches->states / 2;
    for (size_t first = 0; first < half; first += 2) {
        ivec odd_wins[4];
        UNROLL
        for (size_t i = 0; i < 2; i++) {
            const size_t s = first + i;
            const vec straight = weights[branches->word[2 * s]];
            const vec crossed = weights[branches->word[2 * s + 1]];
            const vec even = old[2 * s];
            const vec odd = old[2 * s + 1];
            odd_wins[i] = odd + crossed > even + straight;
            next[s] = vmax(odd + crossed, even + straight);
            odd_wins[2 + i] = odd + straight > even + crossed;
            next[s + half] = vmax(odd + straight, even + crossed);
        }
        store_four_masks(decisions + first * MASK_BYTES, decisions + (first + half) * MASK_BYTES, odd_wins);
    }
}

INLINE void step_any(const bcm_incoming *branches, unsigned inputs, const vec *weights, const vec *old, vec *next,
                     uint8_t *decisions)
{
    for (size_t s = 0; s < branches->states; s++, decisions += (size_t)inputs * MASK_BYTES) {
        const uint32_t *from = branches->from + (s << inputs);
        const uint32_t *word = branches->word + (s << inputs);
        vec best = old[from[0]] + weights[word[0]];
        ivec choice = {0};
        for (int c = 1; c < 1 << inputs; c++) {
            const vec metric = old[from[c]] + weights[word[c]];
            if (inputs == 1)
                store_mask(decisions, metric > best);
            choice = (ivec)choose(metric > best, (vec)((ivec){0} + c), (vec)choice);
            best = vmax(metric, best);
        }
        next[s] = best;
        for (size_t i = 0; inputs > 1 && i < inputs; i++)
            store_mask(decisions + i * MASK_BYTES, (choice & (1 << i)) != 0);
    }
}

INLINE void rescale(size_t states, const vec *from, vec *to, double *offset)
{
    vec largest[2] = {from[0], from[0]};
    for (size_t s = 0; s + 1 < states; s += 2) {
        largest[0] = vmax(from[s], largest[0]);
        largest[1] = vmax(from[s + 1], largest[1]);
    }
    const vec best = vmax(largest[0], largest[1]);
    for (size_t s = 0; s < states; s++)
        to[s] = from[s] - best;
    for (int lane = 0; lane < LANES; lane++)
        offset[lane] += best[lane];
}

void KERNEL(extend_survivors)(const bcm_incoming *branches, size_t steps, const float *llrs, float *metrics,
                              uint8_t *decisions, double *offset, float *scratch)
{
    /* Stores of bytes could alias the caller's struct, but not this copy. */
    const bcm_incoming own = *branches;
    const vec *row = (const vec *)llrs;
    vec *old = (vec *)metrics;
    vec *next = (vec *)scratch;
    vec *weights = next + own.states;
    vec *bits = weights + own.word_count + 1;
    weights[own.word_count] = splat(-INFINITY);
    for (size_t step = 0; step < steps; step++, row += own.outputs, decisions += bcm_decision_bytes(&own, LANES)) {
        if (own.outputs == 2)
            weigh_words(&own, 2, row, bits, weights);
        else
            weigh_words(&own, own.outputs, row, bits, weights);
        if (own.has_butterflies && own.states >= 4)
            step_butterflies(&own, weights, old, next, decisions);
        else if (own.inputs == 1)
            step_any(&own, 1, weights, old, next, decisions);
        else if (own.inputs == 2)
            step_any(&own, 2, weights, old, next, decisions);
        else
            step_any(&own, own.inputs, weights, old, next, decisions);
        vec *const written = next;
        next = old;
        old = written;
        if ((step + 1) % STEPS_BETWEEN_RESCALING == 0 || step + 1 == steps)
            rescale(own.states, old, (vec *)metrics, offset);
    }
}

INLINE void trace(const bcm_incoming *branches, unsigned inputs, size_t steps, const uint8_t *decisions,
                  uint32_t *state, uint32_t *path)
{
    const uint32_t *from = branches->from;
    const size_t stride = bcm_decision_bytes(branches, LANES);
    uint32_t at[LANES];
    memcpy(at, state, sizeof at);
    for (size_t step = steps; step-- > 0;) {
        UNROLL
        for (unsigned lane = 0; lane < LANES; lane++) {
            const uint32_t branch = bcm_surviving_branch(decisions + step * stride, inputs, LANES, lane, at[lane]);
            path[step * LANES + lane] = branch;
            at[lane] = from[branch];
        }
    }
    memcpy(state, at, sizeof at);
}

void KERNEL(trace_survivors)(const bcm_incoming *branches, size_t steps, const uint8_t *decisions, uint32_t *state,
                             uint32_t *path)
{
    if (branches->inputs == 1)
        trace(branches, 1, steps, decisions, state, path);
    else
        trace(branches, branches->inputs, steps, decisions, state, path);
}

#define BITS_IN(lane, branches) bits_of_branch[(branches)[lane]]

void KERNEL(write_path)(size_t steps, const uint32_t *path, const uint32_t *bits_of_branch, unsigned count, float size,
                        float *rows)
{
    vec *row = (vec *)rows;
    for (size_t step = 0; step < steps; step++, path += LANES) {
        uvec bits = {EACH_LANE(BITS_IN, path)};
        for (unsigned i = 0; i < count; i++, bits >>= 1)
            *row++ = flip_sign(splat(size), (ivec)(bits << 31));
    }
}
