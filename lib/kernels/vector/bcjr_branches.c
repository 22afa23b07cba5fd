/* The BCJR recursions over any trellis, from its lists of branches. */
#include "kernels/vector/bcjr_block.h"

typedef vec bit_table[BCM_MOST_BRANCH_BITS][2];

/* Bit 0 of a label is its last output. */
INLINE void weigh_labels(domain d, const trellis_block *block, size_t step, bit_table bit, vec *label, vec *smallest)
{
    const bcm_branches *trellis = &block->plan->trellis;
    const unsigned outputs = trellis->outputs;
    const bool has_prior = block->prior && block->first_step + step < block->plan->steps_with_info_rows;
    const unsigned weighed = outputs + (has_prior ? trellis->inputs : 0);
    vec least = splat(BRANCH_HEADROOM);
    for (unsigned i = 0; i < outputs; i++)
        least = times(d, least, weigh(d, block->llrs[(step + 1) * outputs - 1 - i], bit[i]));
    for (unsigned i = 0; i < trellis->inputs; i++) {
        const vec prior = has_prior ? block->prior[(step + 1) * trellis->inputs - 1 - i] : splat(0);
        least = times(d, least, weigh(d, prior, bit[outputs + i]));
    }
    watch(d, smallest, least, least);
    for (size_t l = 0; l < trellis->labels; l++) {
        const uint32_t bits = trellis->label_bits[l];
        vec product = bit[0][bits & 1];
        for (unsigned i = 1; i < weighed; i++)
            product = times(d, product, bit[i][bits >> i & 1]);
        label[l] = product;
    }
}

/* The lanes for which a step lies at or past their own limit. */
INLINE ivec has_reached(const int32_t *limits, size_t step)
{
    ivec limit;
    memcpy(&limit, limits, sizeof limit);
    return limit <= (int32_t)step;
}

/* A tail has only one branch out of each state. */
INLINE vec obey_tail(domain d, const bcm_branches *trellis, ivec in_tail, size_t state, uint32_t label, vec weight)
{
    if (!trellis->tail_input || trellis->label_bits[label] >> trellis->outputs == trellis->tail_input[state])
        return weight;
    return choose(in_tail, times(d, weight, impossible(d)), weight);
}

/* Lanes whose piece has ended keep their weights. */
INLINE void finish_step(domain d, const trellis_block *block, size_t step, const vec *before, vec *after)
{
    const size_t states = block->plan->trellis.states;
    if (block->is_last) {
        const ivec ended = has_reached(block->plan->steps, block->first_step + step);
        for (size_t state = 0; state < states; state++)
            after[state] = choose(ended, before[state], after[state]);
    }
    normalize(d, states, after);
}

INLINE bool run_forward(domain d, const trellis_block *block)
{
    const bcm_branches trellis = block->plan->trellis;
    const bool is_last = d != PROBABILITIES && block->is_last;
    const size_t fan = (size_t)1 << trellis.inputs;
    vec *label = block->scratch;
    vec smallest = splat(1);
    bit_table bit;
    for (size_t step = 0; step < block->steps && !underflowed(d, smallest); step++) {
        const ivec in_tail = has_reached(block->plan->info_steps, block->first_step + step);
        const vec *before = block->forward + step * trellis.states;
        vec *after = block->forward + (step + 1) * trellis.states;
        weigh_labels(d, block, step, bit, label, &smallest);
        const bcm_branch *branch = trellis.entering;
        for (size_t state = 0; state < trellis.states; state++) {
            vec sum = nothing(d);
            for (size_t i = 0; i < fan; i++, branch++) {
                vec path = times(d, before[branch->state], label[branch->label]);
                if (is_last)
                    path = obey_tail(d, &trellis, in_tail, branch->state, branch->label, path);
                sum = i == 0 ? path : sum_of(d, sum, path);
            }
            watch(d, &smallest, sum, sum);
            after[state] = sum;
        }
        finish_step(d, block, step, before, after);
    }
    return !underflowed(d, smallest);
}

/* A bit's own weight is left out of its sums, not subtracted from them, so that it may be infinite. */
INLINE void write_llrs(domain d, const trellis_block *block, size_t step, bit_table bit, const vec *mass, vec *smallest)
{
    const bcm_branches *trellis = &block->plan->trellis;
    const unsigned outputs = trellis->outputs;
    const unsigned count = outputs + trellis->inputs;
    const unsigned first_wanted = block->extrinsic ? 0 : outputs;
    bit_table sum;
    for (unsigned i = 0; i < count; i++)
        sum[i][0] = sum[i][1] = nothing(d);
    for (size_t l = 0; l < trellis->labels; l++) {
        const uint32_t bits = trellis->label_bits[l];
        vec below[BCM_MOST_BRANCH_BITS];
        below[0] = mass[l];
        for (unsigned i = 1; i < count; i++)
            below[i] = times(d, below[i - 1], bit[i - 1][bits >> (i - 1) & 1]);
        vec above = certain(d);
        for (unsigned i = count; i-- > first_wanted;) {
            const unsigned value = bits >> i & 1;
            sum[i][value] = sum_of(d, sum[i][value], times(d, below[i], above));
            above = times(d, above, bit[i][value]);
        }
    }
    for (unsigned i = first_wanted; i < outputs; i++)
        block->extrinsic[(step + 1) * outputs - 1 - i] = bit_llr(d, smallest, sum[i][0], sum[i][1]);
    for (unsigned i = outputs; i < count && block->first_step + step < block->plan->steps_with_info_rows; i++)
        block->info[step * trellis->inputs + count - 1 - i] = bit_llr(d, smallest, sum[i][0], sum[i][1]);
}

INLINE bool run_backward(domain d, const trellis_block *block)
{
    const bcm_branches trellis = block->plan->trellis;
    const bool is_last = d != PROBABILITIES && block->is_last;
    const size_t fan = (size_t)1 << trellis.inputs;
    vec *label = block->scratch;
    vec *mass = label + trellis.labels;
    vec *later = block->backward;
    vec *earlier = mass + trellis.labels;
    vec smallest = splat(1);
    bit_table bit;
    for (size_t step = block->steps; step-- > 0 && !underflowed(d, smallest);) {
        const ivec in_tail = has_reached(block->plan->info_steps, block->first_step + step);
        const vec *forward = block->forward + step * trellis.states;
        weigh_labels(d, block, step, bit, label, &smallest);
        for (size_t l = 0; l < trellis.labels; l++)
            mass[l] = nothing(d);
        const bcm_branch *branch = trellis.leaving;
        for (size_t state = 0; state < trellis.states; state++) {
            vec sum = nothing(d);
            for (size_t i = 0; i < fan; i++, branch++) {
                vec rest = later[branch->state];
                if (is_last)
                    rest = obey_tail(d, &trellis, in_tail, state, branch->label, rest);
                mass[branch->label] = sum_of(d, mass[branch->label], times(d, forward[state], rest));
                const vec path = times(d, rest, label[branch->label]);
                sum = i == 0 ? path : sum_of(d, sum, path);
            }
            watch(d, &smallest, sum, sum);
            earlier[state] = sum;
        }
        write_llrs(d, block, step, bit, mass, &smallest);
        finish_step(d, block, step, later, earlier);
        vec *spare = later;
        later = earlier;
        earlier = spare;
    }
    memmove(block->backward, later, trellis.states * sizeof(vec));
    return !underflowed(d, smallest);
}

bool KERNEL(run_branches)(domain d, bool forward, const trellis_block *block)
{
    if (d == PROBABILITIES)
        return forward ? run_forward(PROBABILITIES, block) : run_backward(PROBABILITIES, block);
    if (d == MAX_LOG)
        return forward ? run_forward(MAX_LOG, block) : run_backward(MAX_LOG, block);
    return forward ? run_forward(LOGARITHMS, block) : run_backward(LOGARITHMS, block);
}
