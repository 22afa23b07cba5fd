/* Belief propagation. Both layouts do the same arithmetic in the same order, so a frame decodes alike in either. */
#include "kernels/ldpc.h"
#include "kernels/vector/check_node.h"

BCM_LDPC_KERNELS(DECLARE_KERNEL)

/* Taking a larger message out of a posterior would leave rounding errors in place of the smaller terms. */
#define LARGEST_SUBTRACTED 256.0F

/* Below this a posterior is an erasure, give or take rounding, and its sign satisfies no check. */
#define UNDECIDED_BELOW 1e-5F

#define AT_INDEX(lane, values) (values)[index[lane]]
#define FLAG_OF_LANE(lane, flags) (-(int32_t)((flags) >> (lane)&1))

/* `wide` says that frames lie side by side. It is a constant wherever these functions are inlined. */
INLINE size_t slots_in_row(bool wide)
{
    return wide ? 1 : LANES;
}

INLINE vec fetch(bool wide, const float *values, const uint32_t *index)
{
    return wide ? ((const vec *)values)[*index] : (vec){EACH_LANE(AT_INDEX, values)};
}

INLINE void put(bool wide, float *values, const uint32_t *index, vec row)
{
    if (wide) {
        ((vec *)values)[*index] = row;
        return;
    }
    UNROLL
    for (int lane = 0; lane < LANES; lane++)
        values[index[lane]] = row[lane];
}

/* One bit's value: a row, or a float in lane 0. */
INLINE vec read_slot(bool wide, const float *values, size_t slot)
{
    return wide ? ((const vec *)values)[slot] : (vec){values[slot]};
}

INLINE void write_slot(bool wide, float *values, size_t slot, vec value)
{
    if (wide)
        ((vec *)values)[slot] = value;
    else
        values[slot] = value[0];
}

INLINE vec channel_llr(bool wide, const bcm_ldpc_graph *graph, const float *llrs, size_t bit)
{
    return bit < graph->sent_bits ? read_slot(wide, llrs, bit) : splat(0);
}

INLINE vec add_messages(bool wide, const bcm_ldpc_graph *graph, const float *messages, size_t bit, vec sum)
{
    for (size_t i = graph->bit_start[bit], end = graph->bit_start[bit + 1]; i < end; i++)
        sum += read_slot(wide, messages, graph->messages_of_bit[i]);
    return sum;
}

INLINE void sum_posteriors(bool wide, const bcm_ldpc_state *shared, const float *llrs)
{
    const bcm_ldpc_state state = *shared;
    for (size_t bit = 0; bit < state.graph.bits; bit++) {
        const vec channel = channel_llr(wide, &state.graph, llrs, bit);
        write_slot(wide, state.posterior, bit, add_messages(wide, &state.graph, state.messages, bit, channel));
    }
}

/* What a bit tells the check behind message `slot`, added up term by term. */
INLINE vec sum_others(bool wide, const bcm_ldpc_state *state, const float *llrs, size_t slot)
{
    const bcm_ldpc_graph *graph = &state->graph;
    const size_t bit = graph->bit_of_message[slot];
    vec sum = channel_llr(wide, graph, llrs, bit);
    for (size_t i = graph->bit_start[bit]; i < graph->bit_start[bit + 1]; i++)
        if (graph->messages_of_bit[i] != slot)
            sum += read_slot(wide, state->messages, graph->messages_of_bit[i]);
    return sum;
}

static void redo_large_subtractions(const bcm_ldpc_state *state, const float *llrs, size_t first_row, size_t degree,
                                    vec *input)
{
    for (size_t i = 0; i < degree; i++) {
        const size_t row = first_row + i;
        const ivec large = vabs(((const vec *)state->messages)[row]) > LARGEST_SUBTRACTED;
        if (state->graph.side_by_side) {
            input[i] = choose(large, sum_others(true, state, llrs, row), input[i]);
            continue;
        }
        for (size_t lane = 0; lane < LANES; lane++)
            if (large[lane])
                input[i][lane] = sum_others(false, state, llrs, row * LANES + lane)[0];
    }
}

/* A known bit stays known. */
INLINE vec scaled(vec magnitude, float scale)
{
    return choose(magnitude > BCM_LLR_KNOWN / 2, magnitude, magnitude * scale);
}

/* One copy serves both layouts, so that the compiler fuses the same multiplications for both. */
static __attribute__((noinline)) void sum_product(bcm_ldpc_batch batch, const vec *input,
                                                  const check_summary *summaries, vec *output, vec *scratch)
{
    checks_exact(batch.steps, batch.degree, input, summaries, output, scratch);
}

/* For a single frame, the lanes that run are those that have a check. */
INLINE ivec running_in_step(bool wide, const bcm_ldpc_graph *graph, size_t row, ivec running)
{
    return wide ? running : ((const uvec *)graph->bit_of_message)[row] != (uint32_t)graph->bits;
}

/* Collects what the bits tell the checks of the step that starts at `row`. */
INLINE check_summary hear_bits(bool wide, const bcm_ldpc_state *state, const float *llrs, size_t row, size_t degree,
                               ivec running, vec *input)
{
    const uint32_t *bits = state->graph.bit_of_message + row * slots_in_row(wide);
    const vec *old = (const vec *)state->messages + row;
    const float *posterior = state->posterior;
    check_summary all = summarize_check(0, input);
    vec largest = splat(0);
    for (size_t i = 0; i < degree; i++) {
        largest = vmax(largest, vabs(old[i]));
        input[i] = fetch(wide, posterior, bits + i * slots_in_row(wide)) - old[i];
        add_to_summary(&all, input[i]);
    }
    if (!any(running_in_step(wide, &state->graph, row, running) & (largest > LARGEST_SUBTRACTED)))
        return all;
    redo_large_subtractions(state, llrs, row, degree, input);
    return summarize_check(degree, input);
}

/* Stores the step's messages, and adds them to the posteriors. The lanes that are not running keep what they have. */
INLINE void tell_bits(bool wide, bool min_sum, bool layered, const bcm_ldpc_state *state, size_t row, size_t degree,
                      ivec running, const vec *input, check_summary all, const vec *output)
{
    const uint32_t *bits = state->graph.bit_of_message + row * slots_in_row(wide);
    const vec *old = (const vec *)state->messages + row;
    vec *next = (vec *)state->next_messages + row;
    float *posterior = state->next_posterior;
    const vec to_weakest = scaled(all.second_weakest, state->scale);
    const vec to_others = scaled(all.weakest, state->scale);
    running = running_in_step(wide, &state->graph, row, running);
    for (size_t i = 0; i < degree; i++, bits += slots_in_row(wide)) {
        const vec in = input[i];
        const vec message =
            min_sum ? with_sign_of_others(choose(vabs(in) == all.weakest, to_weakest, to_others), in, &all) : output[i];
        const vec kept = next[i] = choose(running, message, old[i]);
        if (layered)
            put(wide, posterior, bits, choose(running, in + message, wide ? fetch(wide, posterior, bits) : splat(1)));
        else
            put(wide, posterior, bits, fetch(wide, posterior, bits) + kept);
    }
}

INLINE void update_by_min_sum(bool wide, bool layered, const bcm_ldpc_state *state, const float *llrs, size_t row,
                              bcm_ldpc_batch batch, ivec running)
{
    vec *input = (vec *)state->scratch;
    for (size_t step = 0; step < batch.steps; step++, row += batch.degree) {
        const check_summary all = hear_bits(wide, state, llrs, row, batch.degree, running, input);
        tell_bits(wide, true, layered, state, row, batch.degree, running, input, all, NULL);
    }
}

INLINE void update_by_sum_product(bool wide, bool layered, const bcm_ldpc_state *state, const float *llrs, size_t row,
                                  bcm_ldpc_batch batch, ivec running)
{
    const size_t degree = batch.degree, rows = batch.steps * degree;
    vec *input = (vec *)state->scratch, *output = input + rows;
    check_summary all[BCM_LDPC_MOST_STEPS];
    all[0] = hear_bits(wide, state, llrs, row, degree, running, input);
    for (size_t step = 1, at = degree; step < batch.steps; step++, at += degree)
        all[step] = hear_bits(wide, state, llrs, row + at, degree, running, input + at);
    sum_product(batch, input, all, output, output + rows);
    for (size_t step = 0, at = 0; step < batch.steps; step++, at += degree)
        tell_bits(wide, false, layered, state, row + at, degree, running, input + at, all[step], output + at);
}

INLINE void update_checks(bool wide, bool min_sum, bool layered, const bcm_ldpc_state *state, const float *llrs,
                          ivec running)
{
    for (size_t b = 0, row = 0; b < state->graph.batch_count; b++) {
        const bcm_ldpc_batch batch = state->graph.batches[b];
        if (min_sum)
            update_by_min_sum(wide, layered, state, llrs, row, batch, running);
        else
            update_by_sum_product(wide, layered, state, llrs, row, batch, running);
        row += (size_t)batch.steps * batch.degree;
    }
}

/* Returns the running lanes in which a check fails. For a single frame that is all of them or none. */
INLINE ivec still_failing(bool wide, const bcm_ldpc_state *state, ivec running)
{
    const uint32_t *bits = state->graph.bit_of_message;
    ivec failed = {0};
    for (size_t b = 0; b < state->graph.batch_count; b++) {
        const bcm_ldpc_batch batch = state->graph.batches[b];
        for (size_t step = 0; step < batch.steps; step++) {
            ivec parity = {0};
            vec weakest = splat(1);
            for (size_t i = batch.degree; i > 0; i--, bits += slots_in_row(wide)) {
                const vec posterior = fetch(wide, state->posterior, bits);
                parity ^= (ivec)posterior;
                weakest = vmin(weakest, vabs(posterior));
            }
            failed |= (parity < 0) | (weakest < UNDECIDED_BELOW);
        }
        if (wide ? !any(running & ~failed) : any(failed))
            return running;
    }
    return running & failed;
}

/* What the bits know before any check has spoken. */
INLINE void start_posteriors(bool wide, const bcm_ldpc_graph *graph, const float *llrs, float *posterior)
{
    const size_t floats = wide ? LANES : 1;
    memcpy(posterior, llrs, graph->sent_bits * floats * sizeof *llrs);
    memset(posterior + graph->sent_bits * floats, 0, (graph->bits - graph->sent_bits) * floats * sizeof *llrs);
    write_slot(wide, posterior, graph->bits, splat(1));
}

INLINE void swap(float **a, float **b)
{
    float *first = *a;
    *a = *b;
    *b = first;
}

INLINE void iterate(bool wide, bool min_sum, bcm_ldpc_state *state, const float *llrs, ivec running)
{
    if (state->messages == state->next_messages) {
        update_checks(wide, min_sum, true, state, llrs, running);
        return;
    }
    start_posteriors(wide, &state->graph, llrs, state->next_posterior);
    update_checks(wide, min_sum, false, state, llrs, running);
    swap(&state->messages, &state->next_messages);
    swap(&state->posterior, &state->next_posterior);
}

INLINE void decode(bool wide, bcm_ldpc_state *state, ivec running, bool new_frames, const float *llrs, float *extrinsic,
                   float *info)
{
    const bcm_ldpc_graph graph = state->graph;
    if (new_frames) {
        memset(state->messages, 0, graph.message_slots * (wide ? sizeof(vec) : sizeof(float)));
        start_posteriors(wide, &graph, llrs, state->posterior);
    } else {
        sum_posteriors(wide, state, llrs);
    }

    for (unsigned left = state->iterations; left > 0 && any(running); left--) {
        if (state->min_sum)
            iterate(wide, true, state, llrs, running);
        else
            iterate(wide, false, state, llrs, running);
        if (left > 1)
            running = still_failing(wide, state, running);
    }

    for (size_t i = 0; i < graph.info_bits; i++)
        write_slot(wide, info, i, vclamp(read_slot(wide, state->posterior, graph.bit_of_info[i]), BCM_LLR_KNOWN));
    for (size_t bit = 0; extrinsic && bit < graph.sent_bits; bit++)
        write_slot(wide, extrinsic, bit,
                   vclamp(add_messages(wide, &graph, state->messages, bit, splat(0)), BCM_LLR_KNOWN));
}

void KERNEL(decode_ldpc)(bcm_ldpc_state *state, uint32_t active, bool new_frames, const float *llrs, float *extrinsic,
                         float *info)
{
    const ivec running = {EACH_LANE(FLAG_OF_LANE, active)};
    if (state->graph.side_by_side)
        decode(true, state, running, new_frames, llrs, extrinsic, info);
    else
        decode(false, state, running, new_frames, llrs, extrinsic, info);
}
