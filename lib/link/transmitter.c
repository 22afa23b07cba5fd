#include "link/transmitter.h"

#include "code/code.h"
#include "core/status.h"
#include "link/scheme.h"

struct bicmid_transmitter {
    bcm_pool pool;
    bicmid_link *link;
    /* The frames encoded in one call, which lets an encoder take short ones together. */
    size_t batch;
    uint8_t *coded;
    bcm_shaper *shaper;
    float *symbols;
};

static bicmid_status build(bicmid_transmitter *transmitter)
{
    bcm_pool *pool = &transmitter->pool;
    const bicmid_link *link = transmitter->link;
    transmitter->batch = bcm_code_width(link->code, bcm_kernels_choose());
    transmitter->coded = bcm_pool_array(pool, transmitter->batch, link->code->coded_bits);

    if (link->scheme->create_shaper) {
        BCM_TRY(link->scheme->create_shaper(&transmitter->shaper, pool, link));
        transmitter->symbols = BCM_NEW(pool, float, 2 * link->modulation->symbols * link->modulation->dimensions);
    }
    return bcm_pool_status(pool);
}

bicmid_status bicmid_transmitter_create(bicmid_transmitter **out, const bicmid_link *link)
{
    BCM_CLEAR_OUT(out);
    BCM_REQUIRE_POINTER(link);
    bicmid_transmitter *transmitter = BCM_NEW_HANDLE(bicmid_transmitter);
    if (!transmitter)
        return BICMID_ERROR_MEMORY;
    transmitter->link = bcm_retain(link);
    BCM_RETURN_BUILT(out, transmitter, build(transmitter), bicmid_transmitter_destroy);
}

void bicmid_transmitter_destroy(bicmid_transmitter *transmitter)
{
    if (!transmitter)
        return;
    bicmid_link_destroy(transmitter->link);
    bcm_pool_free(&transmitter->pool);
}

bicmid_status bcm_transmit_coded(bicmid_transmitter *transmitter, const uint32_t *order, const uint8_t *bits,
                                 float *samples)
{
    bcm_shaper *shaper = transmitter->shaper;
    bcm_modulate(transmitter->link->modulation, order, bits, shaper ? transmitter->symbols : samples);
    return shaper ? shaper->run(shaper, transmitter->symbols, samples) : BICMID_OK;
}

bicmid_status bcm_transmit(bicmid_transmitter *transmitter, size_t frames, const uint8_t *info, float *samples)
{
    const bicmid_link *link = transmitter->link;
    const bicmid_code *code = link->code;
    for (size_t frame = 0; frame < frames; frame++) {
        const size_t in_batch = frame % transmitter->batch;
        if (in_batch == 0)
            BCM_TRY(code->kind->encode(code, bcm_min(transmitter->batch, frames - frame),
                                       info + frame * code->info_bits, transmitter->coded));
        BCM_TRY(bcm_transmit_coded(transmitter, bicmid_interleaver_permutation(link->interleaver),
                                   transmitter->coded + in_batch * code->coded_bits,
                                   samples + 2 * frame * bicmid_link_sent_samples(link)));
    }
    return BICMID_OK;
}

bicmid_status bicmid_transmitter_run(bicmid_transmitter *transmitter, size_t frames, const uint8_t *info,
                                     float *samples)
{
    BCM_REQUIRE_POINTER(transmitter);
    const bicmid_link *link = transmitter->link;
    BCM_TRY(bcm_check_count("frames", frames, bcm_max(link->code->info_bits, 2 * bicmid_link_sent_samples(link))));
    BCM_REQUIRE(samples || frames == 0, "samples is NULL");
    BCM_TRY(bcm_check_bits("info", info, frames * link->code->info_bits));
    return bcm_transmit(transmitter, frames, info, samples);
}
