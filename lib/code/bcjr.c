/* Plans the BCJR kernel's work on a frame: its pieces, its blocks, its ends and its memory. */
#include "code/bcjr.h"

#include "code/bcjr_branches.h"
#include "core/status.h"

enum {
    /* A piece is longer than any tail. */
    SHORTEST_PIECE = 16,
    /* Long enough to pay for the conversions at the borders, and short enough for an underflow to cost little. */
    BLOCK_STEPS = 64,
    BLOCK_STEPS_WITH_COPIES = 16,
    /* Beyond this, computing the forward weights twice is faster than fetching them. */
    MOST_BYTES_KEPT = 4 << 20,
    /* In this many constraint lengths a trellis forgets its start, so that going round a tail-biting frame is exact. */
    CONSTRAINT_LENGTHS_TO_FORGET = 32,
    /* Above rate 1/2 it takes as many parity bits as at 1/2, and so up to this many times the steps. */
    MOST_STRETCH = 4,
    MOST_BRANCHES_WITH_COPIES = 1 << 17
};

typedef struct {
    bcm_engine base;
    const bcm_kernels *kernels;
    bcm_bcjr_plan plan;
} bcjr_engine;

void bcm_bcjr_run(bcm_engine *engine, const float *llrs, const float *prior, float *extrinsic, float *info)
{
    const bcjr_engine *own = (const bcjr_engine *)engine;
    own->kernels->decode_trellis(&own->plan, llrs, prior, extrinsic, info);
}

static bicmid_status run_engine(bcm_engine *engine, const bcm_decoding *call)
{
    bcm_bcjr_run(engine, call->llrs, NULL, call->wants_extrinsic ? call->extrinsic : NULL, call->info);
    return BICMID_OK;
}

/* A short tail-biting frame gets one copy of the trellis for each state in which it may start and end. */
static size_t count_copies(const bcm_convolutional *code)
{
    const bcm_trellis *trellis = &code->trellis;
    const size_t span = (size_t)CONSTRAINT_LENGTHS_TO_FORGET * (trellis->memory + 1);
    const bool has_little_parity = code->base.coded_bits <= code->base.info_bits + span;
    const bool is_short = code->steps <= (has_little_parity ? MOST_STRETCH * span : span);
    const bool fits = bcm_trellis_branches(trellis) * trellis->states <= MOST_BRANCHES_WITH_COPIES;
    return code->termination == BICMID_TERMINATION_TAILBITING && is_short && fits ? trellis->states : 1;
}

static bicmid_status set_ends(bcm_bcjr_plan *plan, bcm_pool *pool, const bcm_convolutional *code, size_t copies)
{
    const bool bites_tail = code->termination == BICMID_TERMINATION_TAILBITING;
    const size_t states = code->trellis.states;
    plan->circular = bites_tail && copies == 1;
    plan->trellis.tail_input = code->steps > code->info_steps ? code->trellis.tail_input : NULL;
    plan->first_weights = BCM_NEW(pool, float, plan->trellis.states);
    plan->last_weights = BCM_NEW(pool, float, plan->trellis.states);
    BCM_TRY(bcm_pool_status(pool));
    for (size_t state = 0; state < plan->trellis.states; state++) {
        plan->first_weights[state] = state % states == state / states ? 0 : -BCM_LLR_KNOWN;
        plan->last_weights[state] = code->termination == BICMID_TERMINATION_NONE ? 0 : plan->first_weights[state];
    }
    return BICMID_OK;
}

/* Returns the steps in which every lane has information bits. */
static size_t set_lanes(bcm_bcjr_plan *plan, const bcm_convolutional *code, unsigned lanes)
{
    size_t common = code->info_steps;
    for (unsigned lane = 0; lane < lanes; lane++) {
        const unsigned piece = lane % plan->pieces;
        const size_t start = bcm_piece_start(code->steps, plan->pieces, piece);
        const size_t end = bcm_piece_start(code->steps, plan->pieces, piece + 1);
        plan->steps[lane] = (int32_t)(end - start);
        plan->info_steps[lane] = (int32_t)(bcm_min(end, code->info_steps) - start);
        common = bcm_min(common, (size_t)plan->info_steps[lane]);
    }
    return common;
}

/* Near a known end some states are impossible, which takes logarithms. So the first and last blocks are short. */
static bicmid_status cut_blocks(bcm_bcjr_plan *plan, bcm_pool *pool, const bcm_convolutional *code, unsigned lanes,
                                size_t block_steps)
{
    const size_t steps = bcm_divide_up(code->steps, plan->pieces);
    const size_t memory = code->trellis.memory;
    const size_t last = bcm_min(set_lanes(plan, code, lanes), steps - bcm_min(steps, memory));
    plan->block_start = BCM_NEW(pool, size_t, last / block_steps + 4);
    BCM_TRY(bcm_pool_status(pool));
    for (size_t step = 0; step < last; step += step == 0 ? memory + 1 : block_steps)
        plan->block_start[plan->blocks++] = step;
    plan->block_start[plan->blocks++] = last;
    plan->block_start[plan->blocks] = steps;

    const size_t row = lanes * sizeof(float);
    const size_t set = plan->trellis.states * row;
    plan->keeps_all = steps + plan->blocks <= MOST_BYTES_KEPT / set;
    plan->forward = bcm_pool_array(pool, plan->keeps_all ? steps + plan->blocks : bcm_min(steps, block_steps) + 1, set);
    if (plan->trellis.butterflies && !plan->max_log)
        plan->kept_weights = bcm_pool_array(pool, plan->keeps_all ? steps : block_steps, plan->trellis.outputs * row);
    plan->forward_borders = bcm_pool_array(pool, plan->blocks + 1, set);
    plan->backward_borders = bcm_pool_array(pool, plan->blocks + 1, set);
    plan->holds_probabilities = BCM_NEW(pool, bool, plan->blocks);
    plan->scratch = bcm_pool_array(
        pool, BCM_BCJR_SCRATCH_PER_STATE * plan->trellis.states + BCM_BCJR_SCRATCH_PER_LABEL * plan->trellis.labels,
        row);
    return bcm_pool_status(pool);
}

bicmid_status bcm_bcjr_create_engine(bcm_engine **out, bcm_pool *pool, const bicmid_code *code,
                                     const bcm_engine_options *options)
{
    const bcm_convolutional *own = bcm_as_convolutional(code);
    const unsigned lanes = options->kernels->lanes;
    const size_t copies = count_copies(own);
    bcjr_engine *engine = BCM_NEW(pool, bcjr_engine, 1);
    if (!engine)
        return BICMID_ERROR_MEMORY;
    engine->base.run = run_engine;
    engine->kernels = options->kernels;
    bcm_bcjr_plan *plan = &engine->plan;
    plan->max_log = options->metric == BICMID_METRIC_MAX_LOG;
    plan->pieces = options->width == 1 && copies == 1 && own->steps / lanes >= SHORTEST_PIECE ? lanes : 1;
    BCM_TRY(bcm_convolutional_lay_out(own, pool, options->width, lanes, plan->pieces, &engine->base.coded,
                                      &engine->base.info));
    plan->steps_with_info_rows = bcm_layout_rows(&engine->base.info, options->kernels) / own->trellis.inputs;
    BCM_TRY(bcm_branches_init(&plan->trellis, pool, &own->trellis, copies));
    BCM_TRY(set_ends(plan, pool, own, copies));
    BCM_TRY(cut_blocks(plan, pool, own, lanes, copies > 1 ? BLOCK_STEPS_WITH_COPIES : BLOCK_STEPS));
    *out = &engine->base;
    return BICMID_OK;
}
