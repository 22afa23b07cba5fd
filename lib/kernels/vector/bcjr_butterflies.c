/*
 * The BCJR recursions for the usual codes of rate 1/2 and 1/3, whose generators all tap both ends of the register.
 * Small trellises are unrolled, so that their weights stay in registers.
 */
#include "kernels/vector/bcjr_block.h"

enum {
    MOST_SYMBOLS = 1 << BCM_MOST_BUTTERFLY_OUTPUTS,
    MOST_UNROLLED_STATES = 8,
    /* Probabilities at most double in a step. */
    STEPS_PER_NORMALIZATION = 4
};

/* Known at compile time. */
typedef struct {
    domain d;
    unsigned outputs;
    /* 0 for any number. */
    size_t states;
} form;

typedef struct {
    vec bit[BCM_MOST_BUTTERFLY_OUTPUTS][2];
} step_weights;

/* The prior of a systematic code joins the LLR of the bit that repeats the input. */
INLINE step_weights weigh_symbols(form f, const trellis_block *block, int systematic, size_t step, vec *symbol,
                                  vec *smallest)
{
    step_weights weights;
    vec least = splat(BRANCH_HEADROOM);
    UNROLL
    for (unsigned i = 0; i < f.outputs; i++) {
        vec llr = block->llrs[step * f.outputs + i];
        if (block->prior && (int)i == systematic)
            llr += block->prior[step];
        least = times(f.d, least, weigh(f.d, llr, weights.bit[i]));
    }
    watch(f.d, smallest, least, least);
    UNROLL
    for (unsigned s = 0; s < 1U << f.outputs; s++) {
        vec product = weights.bit[0][s >> (f.outputs - 1)];
        UNROLL
        for (unsigned i = 1; i < f.outputs; i++)
            product = times(f.d, product, weights.bit[i][s >> (f.outputs - 1 - i) & 1]);
        symbol[s] = product;
    }
    return weights;
}

INLINE void copy_weights(size_t states, const vec *from, vec *to)
{
    UNROLL
    for (size_t state = 0; state < states; state++)
        to[state] = from[state];
}

INLINE bool run_forward(form f, const trellis_block *given)
{
    const trellis_block block = *given;
    const bcm_branches trellis = block.plan->trellis;
    const size_t states = f.states ? f.states : trellis.states;
    const size_t half = states / 2;
    bcm_butterfly own[MOST_UNROLLED_STATES / 2];
    memcpy(own, trellis.butterflies, f.states / 2 * sizeof *own);
    const bcm_butterfly *butterflies = f.states ? own : trellis.butterflies;
    vec held[2][MOST_UNROLLED_STATES];
    copy_weights(f.states, block.forward, held[0]);
    vec symbol[MOST_SYMBOLS];
    vec smallest = splat(1);
    for (size_t step = 0; step < block.steps; step++) {
        vec *stored = block.forward + (step + 1) * states;
        const vec *before = f.states ? held[0] : stored - states;
        vec *after = f.states ? held[1] : stored;
        weigh_symbols(f, &block, trellis.systematic, step, symbol, &smallest);
        UNROLL_BY_4
        for (size_t j = 0; j < half; j++) {
            const vec straight = symbol[butterflies[j].symbol];
            const vec crossed = symbol[butterflies[j].symbol ^ ((1U << f.outputs) - 1)];
            const vec low = sum_of_products(f.d, before[2 * j], straight, before[2 * j + 1], crossed);
            const vec high = sum_of_products(f.d, before[2 * j], crossed, before[2 * j + 1], straight);
            watch(f.d, &smallest, low, high);
            after[j] = low;
            after[j + half] = high;
        }
        if (step % STEPS_PER_NORMALIZATION == STEPS_PER_NORMALIZATION - 1) {
            if (underflowed(f.d, smallest))
                return false;
            normalize(f.d, states, after);
        }
        copy_weights(f.states, after, stored);
        copy_weights(f.states, after, held[0]);
    }
    return !underflowed(f.d, smallest);
}

/* mass[s] sums the paths through the branches that send s, without those branches' own weight. */
INLINE vec extrinsic_of(form f, unsigned output, const step_weights *weights, const vec *mass, vec *smallest)
{
    vec sum[2];
    UNROLL
    for (unsigned value = 0; value < 2; value++) {
        const unsigned own = value << (f.outputs - 1 - output);
        const unsigned a = output == 0 ? 1 : 0;
        const unsigned a_set = 1U << (f.outputs - 1 - a);
        sum[value] = sum_of_products(f.d, mass[own], weights->bit[a][0], mass[own | a_set], weights->bit[a][1]);
        if (f.outputs == 3) {
            const unsigned b = 3 - output - a;
            const unsigned with_b = own | 1U << (2 - b);
            const vec other =
                sum_of_products(f.d, mass[with_b], weights->bit[a][0], mass[with_b | a_set], weights->bit[a][1]);
            sum[value] = sum_of_products(f.d, sum[value], weights->bit[b][0], other, weights->bit[b][1]);
        }
    }
    return bit_llr(f.d, smallest, sum[0], sum[1]);
}

/* Without feedback, a step's input is the highest bit of the state after it. */
INLINE vec newest_bit(domain d, size_t half, const vec *forward, const vec *backward, vec *smallest)
{
    vec zero = times(d, forward[0], backward[0]);
    vec one = times(d, forward[half], backward[half]);
    UNROLL_BY_4
    for (size_t j = 0; j < half - 1; j++) {
        zero = sum_of(d, zero, times(d, forward[j + 1], backward[j + 1]));
        one = sum_of(d, one, times(d, forward[j + 1 + half], backward[j + 1 + half]));
    }
    return bit_llr(d, smallest, zero, one);
}

INLINE void write_coded_llrs(form f, const trellis_block *block, int systematic, size_t step,
                             const step_weights *weights, const vec *mass, vec *smallest)
{
    UNROLL
    for (unsigned i = 0; i < f.outputs; i++) {
        if (!block->extrinsic && (int)i != systematic)
            continue;
        vec llr = extrinsic_of(f, i, weights, mass, smallest);
        if ((int)i == systematic) {
            block->info[step] = vclamp(llr + block->llrs[step * f.outputs + i], BCM_LLR_KNOWN);
            if (block->prior)
                llr = vclamp(llr + block->prior[step], BCM_LLR_KNOWN);
        }
        if (block->extrinsic)
            block->extrinsic[step * f.outputs + i] = llr;
    }
}

INLINE bool run_backward(form f, const trellis_block *given)
{
    const trellis_block block = *given;
    const bcm_branches trellis = block.plan->trellis;
    const size_t states = f.states ? f.states : trellis.states;
    const size_t half = states / 2;
    const bool needs_mass = block.extrinsic || trellis.systematic >= 0;
    bcm_butterfly own[MOST_UNROLLED_STATES / 2];
    memcpy(own, trellis.butterflies, f.states / 2 * sizeof *own);
    const bcm_butterfly *butterflies = f.states ? own : trellis.butterflies;
    vec held[2][MOST_UNROLLED_STATES];
    copy_weights(f.states, block.backward, held[0]);
    vec *later = f.states ? held[0] : block.backward;
    vec *earlier = f.states ? held[1] : block.scratch;
    vec symbol[MOST_SYMBOLS];
    vec mass[MOST_SYMBOLS];
    for (unsigned s = 0; s < MOST_SYMBOLS; s++)
        mass[s] = nothing(f.d);
    vec smallest = splat(1);
    for (size_t step = block.steps; step-- > 0;) {
        const vec *forward = block.forward + step * states;
        if (trellis.systematic < 0)
            block.info[step] = newest_bit(f.d, half, forward + states, later, &smallest);
        const step_weights weights = weigh_symbols(f, &block, trellis.systematic, step, symbol, &smallest);
        UNROLL_BY_4
        for (size_t j = 0; j < half; j++) {
            const unsigned straight = butterflies[j].symbol;
            const unsigned crossed = straight ^ ((1U << f.outputs) - 1);
            const vec low = later[j];
            const vec high = later[j + half];
            const vec even = sum_of_products(f.d, low, symbol[straight], high, symbol[crossed]);
            const vec odd = sum_of_products(f.d, low, symbol[crossed], high, symbol[straight]);
            watch(f.d, &smallest, even, odd);
            earlier[2 * j] = even;
            earlier[2 * j + 1] = odd;
            if (!needs_mass)
                continue;
            vec straight_mass = sum_of_products(f.d, forward[2 * j], low, forward[2 * j + 1], high);
            vec crossed_mass = sum_of_products(f.d, forward[2 * j], high, forward[2 * j + 1], low);
            if (!butterflies[j].is_first) {
                straight_mass = sum_of(f.d, straight_mass, mass[straight]);
                crossed_mass = sum_of(f.d, crossed_mass, mass[crossed]);
            }
            mass[straight] = straight_mass;
            mass[crossed] = crossed_mass;
        }
        write_coded_llrs(f, &block, trellis.systematic, step, &weights, mass, &smallest);
        if (step % STEPS_PER_NORMALIZATION == 0) {
            if (underflowed(f.d, smallest))
                return false;
            normalize(f.d, states, earlier);
        }
        if (f.states) {
            copy_weights(f.states, earlier, later);
        } else {
            vec *spare = later;
            later = earlier;
            earlier = spare;
        }
    }
    copy_weights(states, later, block.backward);
    return true;
}

INLINE bool run(form f, bool forward, const trellis_block *block)
{
    return forward ? run_forward(f, block) : run_backward(f, block);
}

/* Logarithms are bound by their arithmetic, and gain nothing from unrolling. */
INLINE bool run_in_domain(domain d, bool forward, const trellis_block *block)
{
    const bcm_branches *trellis = &block->plan->trellis;
    if (trellis->outputs == 3)
        return run((form){d, 3, 0}, forward, block);
    if (d != LOGARITHMS && trellis->states == 4)
        return run((form){d, 2, 4}, forward, block);
    if (d != LOGARITHMS && trellis->states == 8)
        return run((form){d, 2, 8}, forward, block);
    return run((form){d, 2, 0}, forward, block);
}

bool KERNEL(run_butterflies)(domain d, bool forward, const trellis_block *block)
{
    if (d == PROBABILITIES)
        return run_in_domain(PROBABILITIES, forward, block);
    return d == MAX_LOG ? run_in_domain(MAX_LOG, forward, block) : run_in_domain(LOGARITHMS, forward, block);
}
