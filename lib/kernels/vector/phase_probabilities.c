/*
 * The exact trellis over an unknown phase, in probabilities. No step leads from one of the phases between two steps to
 * another, so these are trellises of their own, side by side in the lanes. The wrong ones fall ever further behind,
 * and each has its own exponent.
 */
#include <math.h>

#include "kernels/vector/phase_trellis.h"

enum {
    MOST_VECTORS = 64 / LANES,
    /* The vectors that hold one state of each trellis. */
    PARTS = (BCM_PHASES_A_STEP + LANES - 1) / LANES,
    EXPONENT_BIAS = 127,
    /* An exponent falls by less than 2^8 a symbol, and must stay within 32 bits. */
    MOST_SYMBOLS = 1 << 22
};

/* A sample that large would take the opposite phase out of range. */
#define LARGEST_MATCH 40.0F

typedef struct {
    vec weight[MOST_VECTORS];
    ivec exponent[PARTS];
} phase_weights;

/* Turns logarithms into scaled probabilities, or back. */
INLINE void convert(bool to_probabilities, size_t count, float *values)
{
    for (size_t i = 0; i < count; i += LANES) {
        const bool is_whole = i + LANES <= count;
        vec x = is_whole ? load(values + i) : splat(1);
        if (!is_whole)
            memcpy(&x, values + i, (count - i) * sizeof *values);
        x = to_probabilities ? vexp(x + LOG_OF_TOP_WEIGHT) : vlog_ratio(x, splat(TOP_WEIGHT * TOP_WEIGHT));
        if (is_whole)
            store(values + i, x);
        else
            memcpy(values + i, &x, (count - i) * sizeof *values);
    }
}

INLINE void start(size_t vectors, phase_weights *states)
{
    for (size_t v = 0; v < vectors; v++)
        states->weight[v] = splat(TOP_WEIGHT * TOP_WEIGHT);
    for (size_t part = 0; part < PARTS; part++)
        states->exponent[part] = (ivec){0};
}

/* Adds a sample to the states and scales them. The ring holds them twice, so that a turn is one load. */
INLINE void observe(size_t vectors, const bcm_phase_trellis *trellis, const float *z, phase_weights *states,
                    float *ring, vec *smallest)
{
    const float best = sqrtf(z[0] * z[0] + z[1] * z[1]);
    vec total[PARTS] = {{0}};
    UNROLL
    for (size_t v = 0; v < vectors; v++) {
        states->weight[v] *= vexp_of_limited(log_likelihood_of_phases(trellis, z, v * LANES) - best);
        *smallest = vmin_positive(*smallest, states->weight[v]);
        total[v % PARTS] += states->weight[v];
    }
    vec scale[PARTS];
    UNROLL
    for (size_t part = 0; part < PARTS; part++) {
        if (LANES > BCM_PHASES_A_STEP)
            total[part] += SHUFFLE(total[part], total[part], PARTNER, BCM_PHASES_A_STEP);
        scale[part] = inverse_scale(vmax(total[part], splat(0x1p-60F))) * TOP_WEIGHT;
        states->exponent[part] += ((ivec)splat(1 / TOP_WEIGHT) - (ivec)scale[part]) >> MANTISSA_BITS;
    }
    UNROLL
    for (size_t v = 0; v < vectors; v++) {
        states->weight[v] *= scale[v % PARTS];
        store(ring + v * LANES, states->weight[v]);
        store(ring + (vectors + v) * LANES, states->weight[v]);
    }
}

INLINE ivec larger_integer(ivec a, ivec b)
{
    return (ivec)choose(a > b, (vec)a, (vec)b);
}

INLINE ivec largest_integer(ivec x)
{
    x = larger_integer(x, SHUFFLE(x, x, PARTNER, 1));
    x = larger_integer(x, SHUFFLE(x, x, PARTNER, 2));
    return larger_integer(x, SHUFFLE(x, x, PARTNER, 4));
}

#define OF_PHASE(lane, values) (values)[(lane) % BCM_PHASES_A_STEP]

/* Each trellis's share as two factors, which have twice the range of one. */
INLINE void share_out(const int32_t *forward_exponents, const ivec *backward_exponents, vec share[PARTS][2])
{
    ivec exponent[PARTS];
    UNROLL
    for (size_t part = 0; part < PARTS; part++)
        exponent[part] = (ivec){EACH_LANE(OF_PHASE, forward_exponents + part * LANES)} + backward_exponents[part];
    const ivec largest = largest_integer(larger_integer(exponent[0], exponent[PARTS - 1]));
    UNROLL
    for (size_t part = 0; part < PARTS; part++) {
        const ivec power = larger_integer(exponent[part] - largest, (ivec){0} - 2 * EXPONENT_BIAS);
        share[part][0] = (vec)(((power >> 1) + EXPONENT_BIAS) << MANTISSA_BITS);
        share[part][1] = (vec)((((power + 1) >> 1) + EXPONENT_BIAS) << MANTISSA_BITS);
    }
}

/* `labels` holds each label's prior on the way in, and its likelihood on the way out. */
INLINE bool run(size_t vectors, const bcm_phase_trellis *given, size_t symbols, const bcm_phase_steps *const *steps,
                const float *matched, float *labels)
{
    const bcm_phase_trellis trellis = *given;
    const size_t count = vectors * LANES;
    float ring[2 * MOST_VECTORS * LANES] __attribute__((aligned(sizeof(vec))));
    phase_weights states;
    vec smallest = splat(1);
    start(vectors, &states);
    for (size_t k = 0; k < symbols; k++) {
        observe(vectors, &trellis, matched + 2 * k, &states, ring, &smallest);
        if (any(smallest < BCM_SMALLEST_TRUSTED * TOP_WEIGHT))
            return false;
        memcpy(trellis.forward_exponents + k * BCM_PHASES_A_STEP, states.exponent, BCM_PHASES_A_STEP * sizeof(int32_t));
        UNROLL
        for (size_t v = 0; v < vectors; v++) {
            store(trellis.forward + k * count + v * LANES, states.weight[v]);
            states.weight[v] = splat(0);
        }
        for (size_t label = 0; label < 1U << steps[k]->bits; label++, labels++) {
            UNROLL
            for (size_t v = 0; v < vectors; v++)
                states.weight[v] += load(ring + count + v * LANES - steps[k]->of_label[label]) * *labels;
        }
    }

    vec least_likelihood = splat(1);
    start(vectors, &states);
    for (size_t k = symbols; k-- > 0;) {
        observe(vectors, &trellis, matched + 2 * (k + 1), &states, ring, &smallest);
        vec share[PARTS][2];
        share_out(trellis.forward_exponents + k * BCM_PHASES_A_STEP, states.exponent, share);
        UNROLL
        for (size_t v = 0; v < vectors; v++)
            states.weight[v] = splat(0);
        const bcm_phase_steps turns = *steps[k];
        labels -= 1U << turns.bits;
        for (size_t label = 0; label < 1U << turns.bits; label++) {
            vec paths[PARTS] = {{0}};
            UNROLL
            for (size_t v = 0; v < vectors; v++) {
                const vec after = load(ring + v * LANES + turns.of_label[label]);
                states.weight[v] += after * labels[label];
                paths[v % PARTS] += after * load(trellis.forward + k * count + v * LANES);
            }
            vec sum = paths[0] * share[0][0] * share[0][1];
            if (PARTS > 1)
                sum += paths[PARTS - 1] * share[PARTS - 1][0] * share[PARTS - 1][1];
            sum = sum_of_lanes(sum);
            least_likelihood = vmin_positive(least_likelihood, sum);
            labels[label] = sum[0];
        }
    }
    return !any((smallest < BCM_SMALLEST_TRUSTED * TOP_WEIGHT) | (least_likelihood < BCM_SMALLEST_TRUSTED));
}

bool KERNEL(try_phase_probabilities)(const bcm_phase_trellis *trellis, size_t symbols,
                                     const bcm_phase_steps *const *steps, const float *matched, const float *prior,
                                     float *likelihoods)
{
    if (!trellis->forward_exponents || trellis->states > (size_t)MOST_VECTORS * LANES || symbols > MOST_SYMBOLS)
        return false;
    for (size_t k = 0; k <= symbols; k++)
        if (matched[2 * k] * matched[2 * k] + matched[2 * k + 1] * matched[2 * k + 1] > LARGEST_MATCH * LARGEST_MATCH)
            return false;
    size_t labels = 0;
    for (size_t k = 0; k < symbols; k++) {
        weigh_labels(steps[k]->bits, prior, likelihoods + labels);
        prior += steps[k]->bits;
        labels += (size_t)1 << steps[k]->bits;
    }
    convert(true, labels, likelihoods);
    const bool is_accurate = trellis->states == 16   ? run(16 / LANES, trellis, symbols, steps, matched, likelihoods)
                             : trellis->states == 32 ? run(32 / LANES, trellis, symbols, steps, matched, likelihoods)
                                                     : run(64 / LANES, trellis, symbols, steps, matched, likelihoods);
    if (is_accurate)
        convert(false, labels, likelihoods);
    return is_accurate;
}
