/*
 * Pieces join exactly. Each starts from a guess, then again from where its neighbour ended, until its new metrics
 * merge with the old. The trellis forgets quickly, so the second run is short; at worst there is one for each lane.
 */
#include "code/survivors.h"

#include <math.h>
#include <string.h>

#include "core/status.h"

enum {
    /* Metrics are compared after this many steps for each bit of the state, and a few more. */
    MERGING_STEPS = 32
};

/* A few roundings of a float. */
#define SAME_WITHIN 2e-6

bicmid_status bcm_survivors_init(bcm_survivors *survivors, bcm_pool *pool, const bcm_kernels *kernels, unsigned width,
                                 const bcm_incoming *branches, const bcm_incoming *tail_branches, size_t steps,
                                 size_t tail_steps)
{
    const size_t row = kernels->lanes * sizeof(float);
    const size_t piece = width == 1 ? (steps - tail_steps) / kernels->lanes : 0;
    const size_t rows = steps - piece * (kernels->lanes - 1);
    *survivors = (bcm_survivors){
        .kernels = kernels,
        .branches = *branches,
        .tail_branches = *tail_branches,
        .piece = piece,
        .rows = rows,
        .tail_rows = tail_steps,
        .metrics = bcm_pool_array(pool, branches->states, row),
        .path = bcm_pool_array(pool, rows, kernels->lanes * sizeof(uint32_t)),
        .decisions = bcm_pool_array(pool, rows, bcm_decision_words(branches, kernels->lanes) * sizeof(uint32_t)),
        .scratch = bcm_pool_array(pool, bcm_viterbi_scratch_rows(branches), row),
        .starts = bcm_pool_array(pool, branches->states, row),
        .checkpoint = bcm_pool_array(pool, branches->states, row),
        .ends = bcm_pool_array(pool, branches->states, row),
    };
    return bcm_pool_status(pool);
}

size_t bcm_survivors_slot(const bcm_survivors *survivors, unsigned width, size_t step, unsigned count, unsigned index)
{
    if (width > 1)
        return step * count + index;
    const size_t lanes = survivors->kernels->lanes;
    const size_t piece = survivors->piece;
    if (step < piece * lanes)
        return (step % piece * count + index) * lanes + step / piece;
    return ((step - piece * (lanes - 1)) * count + index) * lanes;
}

static uint32_t *decisions_at(const bcm_survivors *survivors, size_t row)
{
    return survivors->decisions + row * bcm_decision_words(&survivors->branches, survivors->kernels->lanes);
}

static void extend_rows(bcm_survivors *survivors, const bcm_incoming *branches, const float *llrs, size_t first,
                        size_t end, double *offset)
{
    const bcm_kernels *kernels = survivors->kernels;
    kernels->extend_survivors(branches, end - first, llrs + first * branches->outputs * kernels->lanes,
                              survivors->metrics, decisions_at(survivors, first), offset, survivors->scratch);
}

/* Even a metric near 0 has been rounded at the size to which all drift between two rescalings. */
static bool has_merged(const bcm_survivors *survivors, const double *offset, size_t steps)
{
    const unsigned lanes = survivors->kernels->lanes;
    for (size_t i = 0; i < (size_t)survivors->branches.states * lanes; i++) {
        const double now = survivors->metrics[i];
        const double before = survivors->checkpoint[i];
        const double size = fabs(fmax(now, before)) + 16 * fabs(offset[i % lanes]) / (double)steps;
        if (now != before && fabs(now - before) > SAME_WITHIN * size)
            return false;
    }
    return true;
}

static void extend_pieces(bcm_survivors *survivors, const float *llrs)
{
    const unsigned lanes = survivors->kernels->lanes;
    const size_t floats = (size_t)survivors->branches.states * lanes;
    const size_t memory = (size_t)__builtin_ctz(survivors->branches.states);
    const size_t head = bcm_min(survivors->piece, MERGING_STEPS * (memory + 1));
    double head_offset[BCM_MAX_LANES] = {0};
    double rest_offset[BCM_MAX_LANES] = {0};
    for (size_t i = 0; i < floats; i++)
        survivors->starts[i] = i % lanes == 0 ? survivors->metrics[i] : 0;
    for (unsigned round = 0; round < lanes; round++) {
        memcpy(survivors->metrics, survivors->starts, floats * sizeof(float));
        memset(head_offset, 0, sizeof head_offset);
        extend_rows(survivors, &survivors->branches, llrs, 0, head, head_offset);
        if (round > 0 && has_merged(survivors, head_offset, head))
            break;
        memcpy(survivors->checkpoint, survivors->metrics, floats * sizeof(float));
        memset(rest_offset, 0, sizeof rest_offset);
        extend_rows(survivors, &survivors->branches, llrs, head, survivors->piece, rest_offset);
        memcpy(survivors->ends, survivors->metrics, floats * sizeof(float));
        for (size_t i = 0; i < floats; i += lanes)
            memcpy(survivors->starts + i + 1, survivors->ends + i, (lanes - 1) * sizeof(float));
    }
    for (size_t i = 0; i < floats; i += lanes)
        for (unsigned lane = 0; lane < lanes; lane++)
            survivors->metrics[i + lane] = survivors->ends[i + lanes - 1];
    for (unsigned lane = 0; lane < lanes; lane++)
        survivors->offset[0] += head_offset[lane] + rest_offset[lane];
}

void bcm_survivors_extend(bcm_survivors *survivors, const float *llrs)
{
    const size_t tail = survivors->rows - survivors->tail_rows;
    memset(survivors->offset, 0, sizeof survivors->offset);
    if (survivors->piece)
        extend_pieces(survivors, llrs);
    extend_rows(survivors, &survivors->branches, llrs, survivors->piece, tail, survivors->offset);
    extend_rows(survivors, &survivors->tail_branches, llrs, tail, survivors->rows, survivors->offset);
}

void bcm_survivors_best_states(const bcm_survivors *survivors, uint32_t state[BCM_MAX_LANES])
{
    const size_t lanes = survivors->kernels->lanes;
    for (size_t lane = 0; lane < lanes; lane++) {
        state[lane] = 0;
        for (uint32_t s = 1; s < survivors->branches.states; s++)
            if (survivors->metrics[s * lanes + lane] > survivors->metrics[state[lane] * lanes + lane])
                state[lane] = s;
    }
}

/* Walks back through one piece from its true end, until it meets the path from the guessed end. Returns its start. */
static uint32_t retrace_piece(bcm_survivors *survivors, unsigned lane, uint32_t state)
{
    const bcm_incoming *branches = &survivors->branches;
    const unsigned lanes = survivors->kernels->lanes;
    for (size_t row = survivors->piece; row-- > 0;) {
        const uint32_t branch =
            bcm_surviving_branch(decisions_at(survivors, row), branches->inputs, lanes, lane, state);
        if (survivors->path[row * lanes + lane] == branch)
            break;
        survivors->path[row * lanes + lane] = branch;
        state = branches->from[branch];
    }
    return branches->from[survivors->path[lane]];
}

void bcm_survivors_trace(bcm_survivors *survivors, uint32_t state[BCM_MAX_LANES])
{
    const bcm_kernels *kernels = survivors->kernels;
    const size_t piece = survivors->piece;
    kernels->trace_survivors(&survivors->branches, survivors->rows - piece, decisions_at(survivors, piece), state,
                             survivors->path + piece * kernels->lanes);
    if (!piece)
        return;
    uint32_t guess[BCM_MAX_LANES] = {0};
    kernels->trace_survivors(&survivors->branches, piece, survivors->decisions, guess, survivors->path);
    for (unsigned lane = kernels->lanes; lane-- > 0;)
        state[0] = retrace_piece(survivors, lane, state[0]);
}
