/* Add, compare and select, and the way back. */
#include "kernels/viterbi.h"

#include <math.h>

#include "kernels/vector/domain.h"

BCM_VITERBI_KERNELS(DECLARE_KERNEL)

enum {
    /* Even, so that the metrics are back in their own buffer. Small, so that they keep their precision. */
    STEPS_BETWEEN_RESCALING = 16
};

/* Decisions stay in their lanes, because moving bits out of a vector is slow. The states go from the last down. */
INLINE uvec shift_in(uvec decisions, ivec condition)
{
    return decisions + decisions - (uvec)condition;
}

INLINE void weigh_words(const bcm_incoming *branches, unsigned outputs, const vec *llrs, vec *bits, vec *weights)
{
    for (size_t j = 0; j < outputs; j++)
        log_weights(llrs[j], BCM_LLR_KNOWN, bits + 2 * j);
    for (size_t w = 0; w < branches->word_count; w++) {
        const uint32_t word = branches->words[w];
        vec sum = bits[word & 1];
        for (size_t j = 1; j < outputs; j++)
            sum += bits[2 * j + (word >> j & 1)];
        weights[w] = sum;
    }
}

/* Takes the butterflies that lead to states `first` to `first` + `count` - 1, and to those half the states on. */
INLINE void run_butterflies(const bcm_incoming *branches, size_t first, size_t count, const vec *weights,
                            const vec *old, vec *next, uvec odd_wins[2])
{
    const size_t half = branches->states / 2;
    odd_wins[0] = odd_wins[1] = (uvec){0};
#pragma GCC unroll 4
    for (size_t left = count; left > 0; left--) {
        const size_t s = first + left - 1;
        const vec straight = weights[branches->word[2 * s]];
        const vec crossed = weights[branches->word[2 * s + 1]];
        const vec even = old[2 * s];
        const vec odd = old[2 * s + 1];
        odd_wins[0] = shift_in(odd_wins[0], odd + crossed > even + straight);
        next[s] = vmax(odd + crossed, even + straight);
        odd_wins[1] = shift_in(odd_wins[1], odd + straight > even + crossed);
        next[s + half] = vmax(odd + straight, even + crossed);
    }
}

INLINE void step_butterflies(const bcm_incoming *branches, const vec *weights, const vec *old, vec *next,
                             uvec *decisions)
{
    const unsigned half = branches->states / 2;
    const size_t rows = half / BCM_STATES_A_DECISION_ROW;
    uvec odd_wins[2];
    if (rows == 0) {
        run_butterflies(branches, 0, half, weights, old, next, odd_wins);
        decisions[0] = odd_wins[0] | odd_wins[1] << half;
    }
    for (size_t row = 0; row < rows; row++) {
        run_butterflies(branches, row * BCM_STATES_A_DECISION_ROW, BCM_STATES_A_DECISION_ROW, weights, old, next,
                        odd_wins);
        decisions[row] = odd_wins[0];
        decisions[rows + row] = odd_wins[1];
    }
}

INLINE void step_any(const bcm_incoming *branches, unsigned inputs, const vec *weights, const vec *old, vec *next,
                     uvec *decisions)
{
    for (size_t s = branches->states; s-- > 0;) {
        const uint32_t *from = branches->from + (s << inputs);
        const uint32_t *word = branches->word + (s << inputs);
        vec best = old[from[0]] + weights[word[0]];
        ivec choice = {0};
        for (int c = 1; c < 1 << inputs; c++) {
            const vec metric = old[from[c]] + weights[word[c]];
            choice = (ivec)choose(metric > best, (vec)((ivec){0} + c), (vec)choice);
            best = vmax(metric, best);
        }
        next[s] = best;
        uvec *rows = decisions + s / BCM_STATES_A_DECISION_ROW * inputs;
        for (size_t i = 0; i < inputs; i++)
            rows[i] = shift_in(rows[i], (choice & (1 << i)) != 0);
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
                              uint32_t *decisions, double *offset, float *scratch)
{
    /* Stores of decisions could alias the caller's struct, but not this copy. */
    const bcm_incoming own = *branches;
    const vec *row = (const vec *)llrs;
    vec *old = (vec *)metrics;
    vec *next = (vec *)scratch;
    vec *weights = next + own.states;
    vec *bits = weights + own.word_count + 1;
    weights[own.word_count] = splat(-INFINITY);
    for (size_t step = 0; step < steps; step++, row += own.outputs, decisions += bcm_decision_words(&own, LANES)) {
        if (own.outputs == 2)
            weigh_words(&own, 2, row, bits, weights);
        else
            weigh_words(&own, own.outputs, row, bits, weights);
        if (own.has_butterflies && own.states >= 4)
            step_butterflies(&own, weights, old, next, (uvec *)decisions);
        else if (own.inputs == 1)
            step_any(&own, 1, weights, old, next, (uvec *)decisions);
        else if (own.inputs == 2)
            step_any(&own, 2, weights, old, next, (uvec *)decisions);
        else
            step_any(&own, own.inputs, weights, old, next, (uvec *)decisions);
        vec *const written = next;
        next = old;
        old = written;
        if ((step + 1) % STEPS_BETWEEN_RESCALING == 0 || step + 1 == steps)
            rescale(own.states, old, (vec *)metrics, offset);
    }
}

INLINE void trace(const bcm_incoming *branches, unsigned inputs, size_t steps, const uint32_t *decisions,
                  uint32_t *state, uint32_t *path)
{
    const uint32_t *from = branches->from;
    const size_t stride = bcm_decision_words(branches, LANES);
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

/* A state's number tells where it came from, so all lanes walk back at once. */
INLINE void trace_butterflies(size_t states, size_t steps, const uvec *decisions, uint32_t *state, uvec *path)
{
    const size_t rows = (states + BCM_STATES_A_DECISION_ROW - 1) / BCM_STATES_A_DECISION_ROW;
    uvec at;
    memcpy(&at, state, sizeof at);
    for (size_t step = steps; step-- > 0;) {
        vec word = (vec)decisions[step * rows];
        for (uint32_t row = 1; row < rows; row++)
            word = choose(at / BCM_STATES_A_DECISION_ROW == row, (vec)decisions[step * rows + row], word);
        path[step] = at + at + ((uvec)word >> at % BCM_STATES_A_DECISION_ROW & 1);
        at = path[step] & (uint32_t)(states - 1);
    }
    memcpy(state, &at, sizeof at);
}

void KERNEL(trace_survivors)(const bcm_incoming *branches, size_t steps, const uint32_t *decisions, uint32_t *state,
                             uint32_t *path)
{
    if (branches->has_butterflies && branches->states <= LANES * BCM_STATES_A_DECISION_ROW)
        trace_butterflies(branches->states, steps, (const uvec *)decisions, state, (uvec *)path);
    else if (branches->inputs == 1)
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
