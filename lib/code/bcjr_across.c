#include "code/bcjr_across.h"

#include "code/bcjr_branches.h"
#include "core/status.h"

enum {
    /* Pieces win once each has this many steps for each state. */
    STEPS_A_STATE = 4,
    /* The weights of every step are kept. */
    MOST_STEPS = 4096
};

typedef struct {
    bcm_engine base;
    const bcm_kernels *kernels;
    bcm_across_plan plan;
} across_engine;

bool bcm_bcjr_across_suits(const bcm_convolutional *code, const bcm_engine_options *options)
{
    const size_t lanes = options->kernels->lanes;
    int systematic = 0;
    return options->width == 1 && code->termination != BICMID_TERMINATION_TAILBITING &&
           code->trellis.states >= 2 * lanes &&
           code->steps <= bcm_min(lanes * STEPS_A_STATE * code->trellis.states, MOST_STEPS) &&
           bcm_has_butterflies(&code->trellis, &systematic);
}

static bicmid_status run_engine(bcm_engine *engine, const bcm_decoding *call)
{
    const across_engine *own = (const across_engine *)engine;
    own->kernels->decode_across(&own->plan, call->llrs, call->wants_extrinsic ? call->extrinsic : NULL, call->info);
    return BICMID_OK;
}

/* The steps are in order, and erased ones fill the last row. */
static bicmid_status lay_out(bcm_engine *engine, bcm_pool *pool, const bcm_convolutional *code, unsigned lanes)
{
    const size_t steps = bcm_round_up(code->steps, lanes);
    const unsigned outputs = code->trellis.outputs;
    BCM_TRY(bcm_layout_init(&engine->coded, pool, 1, code->base.coded_bits, steps * outputs));
    BCM_TRY(bcm_layout_init(&engine->info, pool, 1, code->base.info_bits, steps));
    uint32_t coded_bit = 0;
    for (size_t step = 0; step < steps; step++) {
        const unsigned sent = step < code->steps ? code->sent[step % code->period] : 0;
        engine->info.bit_of_slot[step] = step < code->info_steps ? (uint32_t)step : BCM_SLOT_ERASED;
        for (unsigned j = 0; j < outputs; j++)
            engine->coded.bit_of_slot[step * outputs + j] =
                sent >> (outputs - 1 - j) & 1 ? coded_bit++ : BCM_SLOT_ERASED;
    }
    return BICMID_OK;
}

bicmid_status bcm_bcjr_across_create_engine(bcm_engine **out, bcm_pool *pool, const bicmid_code *code,
                                            const bcm_engine_options *options)
{
    const bcm_convolutional *own = bcm_as_convolutional(code);
    const bcm_trellis *trellis = &own->trellis;
    across_engine *engine = BCM_NEW(pool, across_engine, 1);
    uint8_t *symbols = BCM_NEW(pool, uint8_t, trellis->states / 2);
    float *forward = bcm_pool_array(pool, own->steps, trellis->states * sizeof(float));
    float *scratch = bcm_pool_array(pool, 2, trellis->states * sizeof(float));
    BCM_TRY(bcm_pool_status(pool));
    for (size_t j = 0; j < trellis->states / 2; j++)
        symbols[j] = (uint8_t)bcm_straight_symbol(trellis, j);
    *engine = (across_engine){.base.run = run_engine,
                              .kernels = options->kernels,
                              .plan = {.outputs = trellis->outputs,
                                       .memory = trellis->memory,
                                       .states = trellis->states,
                                       .steps = own->steps,
                                       .info_steps = own->info_steps,
                                       .max_log = options->metric == BICMID_METRIC_MAX_LOG,
                                       .symbols = symbols,
                                       .forward = forward,
                                       .scratch = scratch}};
    bcm_has_butterflies(trellis, &engine->plan.systematic);
    *out = &engine->base;
    return lay_out(&engine->base, pool, own, options->kernels->lanes);
}
