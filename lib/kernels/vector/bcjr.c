/*
 * The BCJR algorithm, block by block. An exact block is tried with probabilities and, if they would underflow, done
 * again with logarithms.
 *
 * Pieces join exactly. Each starts from a guess, then again from where its neighbour ended, until the new weights
 * merge with the old. A trellis forgets quickly, so the second run is short; at worst there is one for each piece.
 */
#include "kernels/vector/bcjr_block.h"

BCM_BCJR_KERNELS(DECLARE_KERNEL)

enum {
    LAPS_OF_A_CIRCLE = 2
};

static trellis_block block_at(const trellis_block *frame, size_t index)
{
    const bcm_bcjr_plan *plan = frame->plan;
    const size_t first = plan->block_start[index];
    trellis_block block = *frame;
    block.first_step = first;
    block.steps = plan->block_start[index + 1] - first;
    block.is_last = index + 1 == plan->blocks;
    block.llrs += first * plan->trellis.outputs;
    block.info += first * plan->trellis.inputs;
    if (block.prior)
        block.prior += first * plan->trellis.inputs;
    if (block.extrinsic)
        block.extrinsic += first * plan->trellis.outputs;
    if (plan->keeps_all)
        block.forward += (first + index) * plan->trellis.states;
    if (plan->keeps_all && block.kept_weights)
        block.kept_weights += first * plan->trellis.outputs;
    return block;
}

static vec *border(const bcm_bcjr_plan *plan, bool forward, size_t index)
{
    return (vec *)(forward ? plan->forward_borders : plan->backward_borders) + index * plan->trellis.states;
}

static bool run_block(domain d, bool forward, const trellis_block *block)
{
    const bcm_branches *trellis = &block->plan->trellis;
    if (trellis->butterflies && !block->is_last && (!block->prior || trellis->systematic >= 0))
        return KERNEL(run_butterflies)(d, forward, block);
    return KERNEL(run_branches)(d, forward, block);
}

static bool try_probabilities(bool forward, const trellis_block *block, const vec *start)
{
    vec *weights = forward ? block->forward : block->backward;
    vec smallest = splat(1);
    for (size_t state = 0; state < block->plan->trellis.states; state++) {
        weights[state] = vexp(start[state] + LOG_OF_TOP_WEIGHT);
        smallest = vmin(smallest, weights[state]);
    }
    return !underflowed(PROBABILITIES, smallest) && run_block(PROBABILITIES, forward, block);
}

static void run_logarithms(bool forward, const trellis_block *block, const vec *start)
{
    memcpy(forward ? block->forward : block->backward, start, block->plan->trellis.states * sizeof(vec));
    run_block(block->plan->max_log ? MAX_LOG : LOGARITHMS, forward, block);
}

static void make_border(size_t states, bool from_probabilities, const vec *weights, vec *logarithms)
{
    const vec largest = largest_of(states, weights);
    for (size_t state = 0; state < states; state++)
        logarithms[state] = from_probabilities ? vlog_ratio(weights[state], largest) : weights[state] - largest;
}

static void pass_forward(const trellis_block *block, size_t index, vec *end)
{
    const bcm_bcjr_plan *plan = block->plan;
    const vec *start = border(plan, true, index);
    const bool probabilities = !plan->max_log && !block->is_last && try_probabilities(true, block, start);
    if (!probabilities)
        run_logarithms(true, block, start);
    plan->holds_probabilities[index] = probabilities;
    make_border(plan->trellis.states, probabilities, block->forward + block->steps * plan->trellis.states, end);
}

static void pass_backward(const trellis_block *block, size_t index, vec *end)
{
    const bcm_bcjr_plan *plan = block->plan;
    const vec *start = border(plan, false, index + 1);
    if (!plan->keeps_all)
        pass_forward(block, index, end);
    bool *probabilities = &plan->holds_probabilities[index];
    if (*probabilities && !try_probabilities(false, block, start)) {
        for (size_t i = 0; i < (block->steps + 1) * plan->trellis.states; i++)
            block->forward[i] = vlog_ratio(block->forward[i], splat(TOP_WEIGHT));
        *probabilities = false;
    }
    if (!*probabilities)
        run_logarithms(false, block, start);
    make_border(plan->trellis.states, *probabilities, block->backward, end);
}

/* Returns false, and keeps the old weights, if the new ones differ by no more than rounding. */
static bool update(size_t states, bool is_first_round, const vec *weights, vec *stored)
{
    bool differ = is_first_round;
    for (size_t state = 0; state < states && !differ; state++)
        differ = any(vabs(weights[state] - stored[state]) > 5e-5F + 3e-7F * vabs(weights[state]));
    if (differ)
        memcpy(stored, weights, states * sizeof(vec));
    return differ;
}

static void choose_start(const bcm_bcjr_plan *plan, bool forward, bool is_first_round, vec *start)
{
    const vec *end = border(plan, forward, forward ? plan->blocks : 0);
    const float *edge = forward ? plan->first_weights : plan->last_weights;
    for (size_t state = 0; state < plan->trellis.states; state++) {
        vec weights = is_first_round ? splat(0) : end[state];
        if (plan->pieces == 1) {
            start[state] = plan->circular ? weights : splat(edge[state]);
            continue;
        }
        for (unsigned lane = 0; lane < LANES; lane++)
            start[state][lane] = weights[(forward ? lane + LANES - 1 : lane + 1) % LANES];
        if (!plan->circular)
            start[state][forward ? 0 : LANES - 1] = edge[state];
    }
}

static void sweep(const trellis_block *frame, bool forward, vec *weights)
{
    const bcm_bcjr_plan *plan = frame->plan;
    const size_t states = plan->trellis.states;
    const unsigned rounds = plan->pieces + (plan->circular ? LAPS_OF_A_CIRCLE : 0);
    for (unsigned round = 0; round < rounds; round++) {
        choose_start(plan, forward, round == 0, weights);
        for (size_t done = 0;; done++) {
            if (!update(states, round == 0, weights, border(plan, forward, forward ? done : plan->blocks - done)))
                return;
            if (done == plan->blocks)
                break;
            const size_t index = forward ? done : plan->blocks - 1 - done;
            const trellis_block block = block_at(frame, index);
            (forward ? pass_forward : pass_backward)(&block, index, weights);
        }
    }
}

void KERNEL(decode_trellis)(const bcm_bcjr_plan *plan, const float *llrs, const float *prior, float *extrinsic,
                            float *info)
{
    vec *weights = (vec *)plan->scratch;
    const trellis_block frame = {.plan = plan,
                                 .llrs = (const vec *)llrs,
                                 .prior = (const vec *)prior,
                                 .extrinsic = (vec *)extrinsic,
                                 .info = (vec *)info,
                                 .forward = (vec *)plan->forward,
                                 .kept_weights = (vec *)plan->kept_weights,
                                 .backward = weights + plan->trellis.states,
                                 .scratch = weights + 2 * plan->trellis.states};
    sweep(&frame, true, weights);
    sweep(&frame, false, weights);
}
