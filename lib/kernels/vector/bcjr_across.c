/*
 * The BCJR algorithm over one short frame, with the states across the lanes: pieces of it would spend most of their
 * time on joining. The trellis is linear, so the symbols of a vector of butterflies differ from those of its first in
 * the same way in every vector. Each lane therefore flips the signs of the LLRs, and then acts like the first.
 */
#include "kernels/vector/bcjr_steps.h"
#include "kernels/vector/lanes.h"

BCM_BCJR_KERNELS(DECLARE_KERNEL)

typedef struct {
    /* Known at compile time. */
    domain d;
    unsigned outputs;
    bcm_across_plan plan;
    /* The vectors of butterflies. Twice as many hold the states. */
    size_t half;
    ivec is_flipped[BCM_MOST_BUTTERFLY_OUTPUTS];
    const float *llrs;
} frame;

/* For each LLR of LANES steps, the lanes' sums over the paths with a 0 and with a 1. */
typedef struct {
    vec coded[2][LANES * BCM_MOST_BUTTERFLY_OUTPUTS], info[2][LANES];
} lane_sums;

/* Weighs the steps of a row of LLRs, and returns their number. */
INLINE size_t weigh_row(const frame *f, size_t row, trellis_step *steps, vec *smallest)
{
    const size_t left = f->plan.steps - row * LANES;
    const size_t count = left < LANES ? left : LANES;
    const float *llrs = f->llrs + row * LANES * f->outputs;
    for (size_t k = 0; k < count; k++) {
        vec least = splat(BRANCH_HEADROOM);
        UNROLL
        for (unsigned i = 0; i < f->outputs; i++) {
            const vec llr = flip_sign(splat(*llrs++), f->is_flipped[i] & INT32_MIN);
            least = times(f->d, least, weigh(f->d, llr, steps[k].bit[i]));
        }
        watch(f->d, smallest, least, least);
        multiply_out(f->d, f->outputs, steps[k].bit, steps[k].symbol);
    }
    return count;
}

INLINE void start_weights(const frame *f, bool only_zero, vec *weights)
{
    const vec top = f->d == PROBABILITIES ? splat(TOP_WEIGHT) : splat(0);
    for (size_t v = 0; v < 2 * f->half; v++)
        weights[v] = only_zero ? impossible(f->d) : top;
    weights[0][0] = top[0];
}

/* Near a known end, the states with any of the `impossible_bits` are rightly 0. */
INLINE void finish_step(const frame *f, size_t index, int32_t impossible_bits, vec *weights, vec *smallest)
{
    for (size_t v = 0; f->d == PROBABILITIES && impossible_bits && v < 2 * f->half; v++) {
        const ivec state = (ivec){EACH_LANE(LANE_PLUS, 0)} + (int32_t)(v * LANES);
        *smallest = vmin_positive(*smallest, choose((state & impossible_bits) == 0, weights[v], splat(1)));
    }
    for (size_t v = 0; f->d == PROBABILITIES && !impossible_bits && v < f->half; v++)
        watch(f->d, smallest, weights[2 * v], weights[2 * v + 1]);
    if (index % STEPS_PER_NORMALIZATION == 0)
        scale_down(f->d, 2 * f->half, largest_lane(largest_of(2 * f->half, weights)), weights);
}

/* Keeps the weights before the step as a vector of even states and one of odd ones in turn. */
INLINE void step_forward(const frame *f, const trellis_step *step, vec *kept, vec *weights)
{
    for (size_t v = 0; v < f->half; v++) {
        kept[2 * v] = SHUFFLE(weights[2 * v], weights[2 * v + 1], EVERY_SECOND, 0);
        kept[2 * v + 1] = SHUFFLE(weights[2 * v], weights[2 * v + 1], EVERY_SECOND, 1);
    }
    for (size_t v = 0; v < f->half; v++) {
        const vec straight = step->symbol[f->plan.symbols[v * LANES]];
        const vec crossed = step->symbol[f->plan.symbols[v * LANES] ^ ((1U << f->outputs) - 1)];
        weights[v] = sum_of_products(f->d, kept[2 * v], straight, kept[2 * v + 1], crossed);
        weights[v + f->half] = sum_of_products(f->d, kept[2 * v], crossed, kept[2 * v + 1], straight);
    }
}

INLINE bool run_forward(const frame *f)
{
    vec *weights = (vec *)f->plan.scratch;
    vec smallest = splat(1);
    start_weights(f, true, weights);
    for (size_t row = 0; row * LANES < f->plan.steps && !underflowed(f->d, smallest); row++) {
        trellis_step steps[LANES];
        for (size_t k = 0, count = weigh_row(f, row, steps, &smallest); k < count; k++) {
            const size_t index = row * LANES + k;
            step_forward(f, steps + k, (vec *)f->plan.forward + index * 2 * f->half, weights);
            const int32_t unreached = index < f->plan.memory ? (int32_t)((f->plan.states - 1) >> (index + 1)) : 0;
            finish_step(f, index, unreached, weights, &smallest);
        }
    }
    return !underflowed(f->d, smallest);
}

INLINE void step_backward(const frame *f, const vec *forward, const vec *later, vec *earlier, trellis_step *step)
{
    const domain d = f->d;
    UNROLL
    for (unsigned s = 0; s < 1U << f->outputs; s++)
        step->mass[s] = nothing(d);
    vec input[2] = {nothing(d), nothing(d)};
    for (size_t v = 0; v < f->half; v++) {
        const unsigned s = f->plan.symbols[v * LANES];
        const unsigned complement = s ^ ((1U << f->outputs) - 1);
        const vec straight = step->symbol[s];
        const vec crossed = step->symbol[complement];
        const vec from[2] = {forward[2 * v], forward[2 * v + 1]};
        const vec low = later[v];
        const vec high = later[v + f->half];
        const vec even = sum_of_products(d, low, straight, high, crossed);
        const vec odd = sum_of_products(d, low, crossed, high, straight);
        earlier[2 * v] = SHUFFLE(even, odd, ZIPPED, 0);
        earlier[2 * v + 1] = SHUFFLE(even, odd, ZIPPED, LANES / 2);
        step->mass[s] = sum_of(d, step->mass[s], sum_of_products(d, from[0], low, from[1], high));
        step->mass[complement] = sum_of(d, step->mass[complement], sum_of_products(d, from[0], high, from[1], low));
        if (f->plan.systematic >= 0)
            continue;
        input[0] = sum_of(d, input[0], times(d, low, sum_of_products(d, from[0], straight, from[1], crossed)));
        input[1] = sum_of(d, input[1], times(d, high, sum_of_products(d, from[0], crossed, from[1], straight)));
    }
    step->input[0] = input[0];
    step->input[1] = input[1];
}

INLINE void keep_sums(const frame *f, size_t index, const trellis_step *step, lane_sums *sums)
{
    const size_t place = index % LANES;
    vec input[2] = {step->input[0], step->input[1]};
    UNROLL
    for (unsigned i = 0; i < f->outputs; i++) {
        vec sum[2];
        sum_by_output(f->d, f->outputs, i, step, sum);
        UNROLL
        for (unsigned value = 0; value < 2; value++) {
            sums->coded[value][place * f->outputs + i] = choose(f->is_flipped[i], sum[1 - value], sum[value]);
            if ((int)i == f->plan.systematic)
                input[value] = choose(f->is_flipped[i], times(f->d, sum[1 - value], step->bit[i][1 - value]),
                                      times(f->d, sum[value], step->bit[i][value]));
        }
    }
    for (unsigned value = 0; value < 2 && index < f->plan.info_steps; value++)
        sums->info[value][place] = input[value];
}

/* Lane i of the result is the sum of the lanes of rows[i]. */
INLINE vec sum_each(domain d, const vec *rows)
{
    vec folded[LANES / 2];
    UNROLL
    for (size_t count = LANES / 2; count > 0; count /= 2) {
        const vec *from = count == LANES / 2 ? rows : folded;
        UNROLL
        for (size_t i = 0; i < count; i++)
            folded[i] = sum_of(d, SHUFFLE(from[2 * i], from[2 * i + 1], EVERY_SECOND, 0),
                               SHUFFLE(from[2 * i], from[2 * i + 1], EVERY_SECOND, 1));
    }
    return folded[0];
}

INLINE void write_llrs(domain d, size_t count, const vec *zeros, const vec *ones, vec *llrs, vec *smallest)
{
    for (size_t i = 0; i < count; i++)
        llrs[i] = bit_llr(d, smallest, sum_each(d, zeros + i * LANES), sum_each(d, ones + i * LANES));
}

INLINE bool run_backward(const frame *f, vec *extrinsic, vec *info)
{
    vec *later = (vec *)f->plan.scratch;
    vec *earlier = later + 2 * f->half;
    lane_sums sums;
    for (size_t i = 0; i < sizeof sums / sizeof(vec); i++)
        ((vec *)&sums)[i] = certain(f->d);
    vec smallest = splat(1);
    const size_t tail = f->plan.steps - f->plan.info_steps;
    start_weights(f, tail > 0, later);
    for (size_t row = (f->plan.steps + LANES - 1) / LANES; row-- > 0 && !underflowed(f->d, smallest);) {
        trellis_step steps[LANES];
        const size_t count = weigh_row(f, row, steps, &smallest);
        for (size_t k = count; k-- > 0;) {
            const size_t index = row * LANES + k;
            const size_t left = f->plan.steps - index;
            step_backward(f, (const vec *)f->plan.forward + index * 2 * f->half, later, earlier, steps + k);
            finish_step(f, index, left < tail ? -(int32_t)(1U << left) : 0, earlier, &smallest);
            vec *spare = later;
            later = earlier;
            earlier = spare;
        }
        for (size_t k = 0; k < count; k++)
            keep_sums(f, row * LANES + k, steps + k, &sums);
        write_llrs(f->d, 1, sums.info[0], sums.info[1], info + row, &smallest);
        if (extrinsic)
            write_llrs(f->d, f->outputs, sums.coded[0], sums.coded[1], extrinsic + row * f->outputs, &smallest);
    }
    return !underflowed(f->d, smallest);
}

#define SYMBOL_OF(lane, symbols) (symbols)[lane]

INLINE bool run(domain d, unsigned outputs, const bcm_across_plan *plan, const float *llrs, float *extrinsic,
                float *info)
{
    frame f = {.d = d, .outputs = outputs, .plan = *plan, .half = plan->states / 2 / LANES, .llrs = llrs};
    const ivec symbols = {EACH_LANE(SYMBOL_OF, plan->symbols)};
    UNROLL
    for (unsigned i = 0; i < outputs; i++)
        f.is_flipped[i] = (symbols & (1 << (outputs - 1 - i))) != 0;
    return run_forward(&f) && run_backward(&f, (vec *)extrinsic, (vec *)info);
}

INLINE bool run_in(domain d, const bcm_across_plan *plan, const float *llrs, float *extrinsic, float *info)
{
    return plan->outputs == 2 ? run(d, 2, plan, llrs, extrinsic, info) : run(d, 3, plan, llrs, extrinsic, info);
}

void KERNEL(decode_across)(const bcm_across_plan *plan, const float *llrs, float *extrinsic, float *info)
{
    if (plan->max_log)
        run_in(MAX_LOG, plan, llrs, extrinsic, info);
    else if (!run_in(PROBABILITIES, plan, llrs, extrinsic, info))
        run_in(LOGARITHMS, plan, llrs, extrinsic, info);
}
