/* A code made of subcodes, one after another. Each subcode's engine works in place on its part of the slots. */
#include "bicmid/irregular.h"

#include "code/code.h"
#include "core/status.h"

enum {
    /* Each subcode bounds its own memory; this bounds the sum. */
    LONGEST_SIDE_BY_SIDE = 1 << 16
};

typedef struct {
    bicmid_code base;
    size_t count;
    bicmid_code **subcodes;
} irregular_code;

typedef struct {
    bcm_engine *engine;
    size_t coded_start, info_start;
} part;

typedef struct {
    bcm_engine base;
    size_t count;
    part *parts;
} irregular_engine;

static bicmid_status encode(const bicmid_code *base, size_t frames, const uint8_t *info, uint8_t *coded)
{
    const irregular_code *code = (const irregular_code *)base;
    for (size_t frame = 0; frame < frames; frame++) {
        for (size_t i = 0; i < code->count; i++) {
            const bicmid_code *subcode = code->subcodes[i];
            BCM_TRY(subcode->kind->encode(subcode, 1, info, coded));
            info += subcode->info_bits;
            coded += subcode->coded_bits;
        }
    }
    return BICMID_OK;
}

static bool runs_side_by_side(const bicmid_code *base)
{
    const irregular_code *code = (const irregular_code *)base;
    for (size_t i = 0; i < code->count; i++)
        if (!bcm_runs_side_by_side(code->subcodes[i]))
            return false;
    return base->coded_bits <= LONGEST_SIDE_BY_SIDE;
}

static bicmid_status run_engine(bcm_engine *base, const bcm_decoding *call)
{
    const irregular_engine *engine = (const irregular_engine *)base;
    for (size_t i = 0; i < engine->count; i++) {
        const part *own = &engine->parts[i];
        bcm_decoding own_call = *call;
        own_call.llrs += own->coded_start * base->coded.width;
        own_call.extrinsic += own->coded_start * base->coded.width;
        own_call.info += own->info_start * base->info.width;
        BCM_TRY(own->engine->run(own->engine, &own_call));
    }
    return BICMID_OK;
}

static void place(bcm_layout *whole, size_t start, const bcm_layout *own, uint32_t *first_bit)
{
    uint32_t *bit_of_slot = bcm_layout_open_part(whole, start);
    for (size_t slot = 0; slot < own->slots; slot++) {
        const uint32_t bit = bcm_bit_of_slot(own, slot);
        bit_of_slot[slot] = bit < BCM_SLOT_ERASED ? *first_bit + bit : bit;
    }
    *first_bit += (uint32_t)own->bits;
}

static bicmid_status create_engine(bcm_engine **out, bcm_pool *pool, const bicmid_code *base,
                                   const bcm_engine_options *options)
{
    const irregular_code *code = (const irregular_code *)base;
    irregular_engine *engine = BCM_NEW(pool, irregular_engine, 1);
    part *parts = BCM_NEW(pool, part, code->count);
    if (!engine || !parts)
        return BICMID_ERROR_MEMORY;
    *engine = (irregular_engine){.base.run = run_engine, .count = code->count, .parts = parts};
    size_t coded_slots = 0;
    size_t info_slots = 0;
    for (size_t i = 0; i < code->count; i++) {
        BCM_TRY(code->subcodes[i]->kind->create_engine(&parts[i].engine, pool, code->subcodes[i], options));
        parts[i].coded_start = bcm_layout_reserve_part(&coded_slots, &parts[i].engine->coded);
        parts[i].info_start = bcm_layout_reserve_part(&info_slots, &parts[i].engine->info);
    }
    BCM_TRY(bcm_layout_init(&engine->base.coded, pool, options->width, base->coded_bits, coded_slots));
    BCM_TRY(bcm_layout_init(&engine->base.info, pool, options->width, base->info_bits, info_slots));
    uint32_t coded_bit = 0;
    uint32_t info_bit = 0;
    for (size_t i = 0; i < code->count; i++) {
        place(&engine->base.coded, parts[i].coded_start, &parts[i].engine->coded, &coded_bit);
        place(&engine->base.info, parts[i].info_start, &parts[i].engine->info, &info_bit);
    }
    *out = &engine->base;
    return BICMID_OK;
}

static void digest_decoder(const bicmid_code *base, uint64_t *digest)
{
    const irregular_code *code = (const irregular_code *)base;
    for (size_t i = 0; i < code->count; i++)
        if (code->subcodes[i]->kind->digest_decoder)
            code->subcodes[i]->kind->digest_decoder(code->subcodes[i], digest);
}

static void release(bicmid_code *base)
{
    const irregular_code *code = (const irregular_code *)base;
    for (size_t i = 0; i < code->count; i++)
        bicmid_code_destroy(code->subcodes[i]);
}

static const bcm_code_kind irregular_kind = {.encode = encode,
                                             .runs_side_by_side = runs_side_by_side,
                                             .create_engine = create_engine,
                                             .digest_decoder = digest_decoder,
                                             .release = release};

static bicmid_status append(irregular_code *code, const bicmid_code *subcode)
{
    BCM_REQUIRE(code->count < BICMID_MAX_SUBCODES, "the code would have more than %d subcodes", BICMID_MAX_SUBCODES);
    code->subcodes[code->count++] = bcm_retain(subcode);
    code->base.info_bits += subcode->info_bits;
    code->base.coded_bits += subcode->coded_bits;
    BCM_TRY(bcm_check_info_bits(code->base.info_bits));
    return bcm_check_coded_bits((double)code->base.coded_bits);
}

/* An irregular subcode gives its own subcodes, so calls never nest deeply. */
static bicmid_status build(irregular_code *code, const bicmid_code *const *subcodes, size_t count)
{
    code->subcodes = BCM_NEW(&code->base.shared.pool, bicmid_code *, BICMID_MAX_SUBCODES);
    BCM_TRY(bcm_pool_status(&code->base.shared.pool));
    for (size_t i = 0; i < count; i++) {
        BCM_REQUIRE(subcodes[i], "subcodes[%zu] is NULL", i);
        if (subcodes[i]->kind != &irregular_kind) {
            BCM_TRY(append(code, subcodes[i]));
            continue;
        }
        const irregular_code *nested = (const irregular_code *)subcodes[i];
        for (size_t j = 0; j < nested->count; j++)
            BCM_TRY(append(code, nested->subcodes[j]));
    }
    return BICMID_OK;
}

bicmid_status bicmid_code_create_irregular(bicmid_code **out, const bicmid_code *const *subcodes, size_t count)
{
    BCM_CLEAR_OUT(out);
    BCM_REQUIRE(count >= 1 && count <= BICMID_MAX_SUBCODES, "count is %zu, but a code has from 1 to %d subcodes", count,
                BICMID_MAX_SUBCODES);
    BCM_REQUIRE_POINTER(subcodes);
    irregular_code *code = bcm_code_new(sizeof *code, &irregular_kind);
    if (!code)
        return BICMID_ERROR_MEMORY;
    BCM_RETURN_BUILT(out, &code->base, build(code, subcodes, count), bicmid_code_destroy);
}
