/*
 * The coded layout is each BCJR's own, followed by the systematic bits in the first one's information layout. These
 * reach the BCJRs as part of the prior, so what comes back is extrinsic without a subtraction that could cancel.
 */
#include <string.h>

#include "code/bcjr.h"
#include "code/turbo.h"
#include "core/status.h"

enum {
    FIRST,
    SECOND,
    SYSTEMATIC,
    PARTS
};

typedef struct {
    bcm_engine base;
    const bcm_kernels *kernels;
    const bcm_turbo *code;
    float scale;
    bcm_engine *bcjr[2];
    size_t start[PARTS];
    bcm_route interleave, deinterleave;
    /* What the second code says about the information bits, in the first one's layout. It outlasts a run. */
    float *message;
    float *scratch[2];
} turbo_engine;

static bicmid_status run_engine(bcm_engine *base, const bcm_decoding *call)
{
    const turbo_engine *engine = (const turbo_engine *)base;
    const bcm_kernels *kernels = engine->kernels;
    const size_t rows = bcm_layout_rows(&base->info, kernels);
    const float scale = engine->scale;
    const float *llrs[PARTS];
    float *extrinsic[PARTS];
    for (size_t part = 0; part < PARTS; part++) {
        llrs[part] = call->llrs + engine->start[part] * base->coded.width;
        extrinsic[part] = call->extrinsic + engine->start[part] * base->coded.width;
    }
    if (call->new_frames)
        memset(engine->message, 0, rows * kernels->lanes * sizeof(float));

    float *prior = engine->scratch[0];
    float *found = engine->scratch[1];
    for (unsigned left = engine->code->iterations; left-- > 0;) {
        const bool hands_out = left == 0 && call->wants_extrinsic;
        float *from_first = hands_out ? extrinsic[SYSTEMATIC] : found;
        float *for_second = left == 0 ? call->info : found;
        kernels->add_scaled_llrs(rows, llrs[SYSTEMATIC], scale, engine->message, prior);
        bcm_bcjr_run(engine->bcjr[FIRST], llrs[FIRST], prior, hands_out ? extrinsic[FIRST] : NULL, from_first);
        kernels->add_scaled_llrs(rows, llrs[SYSTEMATIC], scale, from_first, for_second);
        bcm_route_run(&engine->interleave, kernels, for_second, prior);
        bcm_bcjr_run(engine->bcjr[SECOND], llrs[SECOND], prior, hands_out ? extrinsic[SECOND] : NULL, found);
        bcm_route_run(&engine->deinterleave, kernels, found, engine->message);
    }
    kernels->add_scaled_llrs(rows, call->info, 1, engine->message, call->info);
    if (call->wants_extrinsic)
        kernels->add_scaled_llrs(rows, engine->message, scale, extrinsic[SYSTEMATIC], extrinsic[SYSTEMATIC]);
    return BICMID_OK;
}

/* Gives each bit of each part its number in the frame, in the order of the encoder, or erases it. */
static void number_bits(const bcm_turbo *code, uint32_t *const numbers[PARTS])
{
    uint32_t next = 0;
    for (size_t step = 0; step < code->base.info_bits; step++) {
        uint32_t sent = code->sent[step % code->period];
        numbers[SYSTEMATIC][step] = sent & 1 ? next++ : BCM_SLOT_ERASED;
        for (size_t part = FIRST; part <= SECOND; part++) {
            const unsigned outputs = code->parts[part].code->trellis.outputs;
            for (unsigned output = 0; output < outputs; output++) {
                const bool is_parity = output != code->parts[part].systematic;
                sent >>= is_parity;
                numbers[part][step * outputs + output] = is_parity && sent & 1 ? next++ : BCM_SLOT_ERASED;
            }
        }
    }
    for (size_t part = FIRST; part <= SECOND; part++) {
        const bcm_convolutional *own = code->parts[part].code;
        for (size_t bit = own->base.coded_bits - bcm_tail_bits(own); bit < own->base.coded_bits; bit++)
            numbers[part][bit] = next++;
    }
}

static bicmid_status lay_out(turbo_engine *engine, bcm_pool *pool, bcm_pool *temporary, unsigned width)
{
    const bcm_layout *layouts[PARTS] = {&engine->bcjr[FIRST]->coded, &engine->bcjr[SECOND]->coded, &engine->base.info};
    uint32_t *numbers[PARTS];
    size_t slots = 0;
    for (size_t part = 0; part < PARTS; part++) {
        engine->start[part] = bcm_layout_reserve_part(&slots, layouts[part]);
        numbers[part] = BCM_NEW(temporary, uint32_t, layouts[part]->bits);
    }
    BCM_TRY(bcm_pool_status(temporary));
    BCM_TRY(bcm_layout_init(&engine->base.coded, pool, width, engine->code->base.coded_bits, slots));
    number_bits(engine->code, numbers);
    for (size_t part = 0; part < PARTS; part++) {
        uint32_t *bit_of_slot = bcm_layout_open_part(&engine->base.coded, engine->start[part]);
        for (size_t slot = 0; slot < layouts[part]->slots; slot++) {
            const uint32_t bit = bcm_bit_of_slot(layouts[part], slot);
            bit_of_slot[slot] = bit < BCM_SLOT_ERASED ? numbers[part][bit] : bit;
        }
    }
    return BICMID_OK;
}

bicmid_status bcm_turbo_create_engine(bcm_engine **out, bcm_pool *pool, const bicmid_code *base,
                                      const bcm_engine_options *options)
{
    const bcm_turbo *code = (const bcm_turbo *)base;
    turbo_engine *engine = BCM_NEW(pool, turbo_engine, 1);
    if (!engine)
        return BICMID_ERROR_MEMORY;
    *engine = (turbo_engine){.base.run = run_engine, .kernels = options->kernels, .code = code};
    engine->scale = options->metric == BICMID_METRIC_MAX_LOG ? code->scale : 1;
    for (size_t part = FIRST; part <= SECOND; part++)
        BCM_TRY(bcm_bcjr_create_engine(&engine->bcjr[part], pool, &code->parts[part].code->base, options));
    const bcm_layout *first = &engine->bcjr[FIRST]->info;
    const bcm_layout *second = &engine->bcjr[SECOND]->info;
    const uint32_t *permutation = bicmid_interleaver_permutation(code->permutation);
    engine->base.info = *first;
    BCM_TRY(bcm_route_init(&engine->interleave, pool, first, second, permutation, BCM_INTERLEAVE));
    BCM_TRY(bcm_route_init(&engine->deinterleave, pool, second, first, permutation, BCM_DEINTERLEAVE));
    engine->message = bcm_slots_new(pool, options->width, first->slots);
    for (size_t i = 0; i < BCM_COUNT(engine->scratch); i++)
        engine->scratch[i] = bcm_slots_new(pool, options->width, bcm_max(first->slots, second->slots));
    BCM_TRY(bcm_pool_status(pool));
    bcm_pool temporary = {0};
    const bicmid_status status = lay_out(engine, pool, &temporary, options->width);
    bcm_pool_free(&temporary);
    *out = &engine->base;
    return status;
}
