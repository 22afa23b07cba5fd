/* OFDM: after the transform, each tone is a flat channel. */
#include "bicmid/ofdm.h"
#include "channel/channel.h"
#include "core/status.h"
#include "link/loading.h"
#include "link/scheme.h"
#include "link/scheme_noncoherent.h"
#include "mapping/differential.h"

static bicmid_status plan_link(bicmid_link *link, const bicmid_link_builder *builder)
{
    const size_t subcarriers = builder->waveform.block_length;
    BCM_REQUIRE(subcarriers > 0, "channel.waveform = ofdm needs channel.subcarriers");
    if (builder->differential)
        return bcm_plan_differential_subcarriers(link, builder);
    if (builder->loading.count)
        return bcm_plan_loading(link, builder);
    size_t vectors = 0;
    BCM_TRY(bcm_plan_vectors(link, builder, &vectors));
    const size_t blocks = bcm_divide_up(vectors, subcarriers);
    BCM_TRY(bcm_plan_blocks(link, builder, blocks, subcarriers));
    bcm_pad_vectors(link, blocks * subcarriers);
    return BICMID_OK;
}

static void destroy_ofdm(void *ofdm)
{
    bicmid_ofdm_destroy(ofdm);
}

static bicmid_status create_ofdm(bicmid_ofdm **out, bcm_pool *pool, const bicmid_link *link)
{
    BCM_TRY(bicmid_ofdm_create(out, link->framing.block_length, link->framing.prefix));
    return bcm_pool_adopt(pool, destroy_ofdm, *out);
}

static size_t all_tones(const bicmid_link *link)
{
    return link->framing.blocks * link->framing.block_length;
}

size_t bcm_used_tones(const bicmid_link *link)
{
    if (link->differential)
        return bicmid_differential_samples(link->differential);
    return link->modulation->symbols * link->modulation->dimensions / link->channel->transmit;
}

typedef struct {
    bcm_shaper base;
    const bicmid_link *link;
    bicmid_ofdm *ofdm;
    float *encoded, *tones;
} ofdm_shaper;

static bicmid_status shape(bcm_shaper *base, const float *symbols, float *samples)
{
    const ofdm_shaper *shaper = (const ofdm_shaper *)base;
    const bicmid_link *link = shaper->link;
    const size_t floats = 2 * (size_t)link->channel->transmit;
    if (link->differential) {
        bcm_differential_encode(link->differential, symbols, shaper->encoded);
        symbols = shaper->encoded;
    }
    for (size_t i = 0, count = link->tones ? bcm_used_tones(link) : 0; i < count; i++)
        for (size_t j = 0; j < floats; j++)
            shaper->tones[link->tones[i].position * floats + j] = link->tones[i].amplitude * symbols[i * floats + j];
    return bicmid_ofdm_modulate(shaper->ofdm, link->framing.blocks, link->channel->transmit,
                                link->tones ? shaper->tones : symbols, samples);
}

static bicmid_status create_shaper(bcm_shaper **out, bcm_pool *pool, const bicmid_link *link)
{
    ofdm_shaper *shaper = BCM_NEW(pool, ofdm_shaper, 1);
    if (!shaper)
        return BICMID_ERROR_MEMORY;
    *shaper = (ofdm_shaper){.base = {shape}, .link = link};
    if (link->differential)
        shaper->encoded = BCM_NEW(pool, float, 2 * link->framing.symbols);
    if (link->tones)
        shaper->tones = BCM_NEW(pool, float, 2 * link->framing.symbols);
    *out = &shaper->base;
    BCM_TRY(bcm_pool_status(pool));
    return create_ofdm(&shaper->ofdm, pool, link);
}

typedef struct {
    bcm_detector base;
    const bicmid_link *link;
    bicmid_ofdm *ofdm;
    bcm_detector *flat;
    /* Of every tone; and, if the link lists its tones, of the used ones in the modulation's order. */
    float *received, *gains, *picked_received, *picked_gains;
} ofdm_detector;

static const float *pick_tones(const bicmid_link *link, size_t frames, size_t floats, bool with_amplitude,
                               const float *tones, float *picked)
{
    if (!link->tones)
        return tones;
    float *to = picked;
    for (size_t frame = 0; frame < frames; frame++, tones += all_tones(link) * floats)
        for (size_t i = 0, count = bcm_used_tones(link); i < count; i++)
            for (size_t j = 0; j < floats; j++)
                *to++ = tones[link->tones[i].position * floats + j] * (with_amplitude ? link->tones[i].amplitude : 1);
    return picked;
}

static bicmid_status load(bcm_detector *base, size_t frames, const float *received, const float *gains, float n0)
{
    const ofdm_detector *detector = (const ofdm_detector *)base;
    const bicmid_link *link = detector->link;
    const size_t blocks = frames * link->framing.blocks;
    const unsigned antennas = link->channel->receive;
    const unsigned pairs = antennas * link->channel->transmit;
    BCM_TRY(bicmid_ofdm_demodulate(detector->ofdm, blocks, antennas, received, detector->received));
    BCM_TRY(bicmid_ofdm_response(detector->ofdm, blocks, link->channel->taps, pairs, gains, detector->gains));
    return detector->flat->load(
        detector->flat, frames,
        pick_tones(link, frames, 2 * (size_t)antennas, false, detector->received, detector->picked_received),
        pick_tones(link, frames, 2 * (size_t)pairs, true, detector->gains, detector->picked_gains), n0);
}

static bicmid_status refine(bcm_detector *base, const float *prior, float *spare)
{
    bcm_detector *flat = ((const ofdm_detector *)base)->flat;
    return flat->refine(flat, prior, spare);
}

static bicmid_status create_detector(bcm_detector **out, const bcm_detector_plan *plan)
{
    bcm_pool *pool = plan->pool;
    const bicmid_link *link = plan->link;
    ofdm_detector *detector = BCM_NEW(pool, ofdm_detector, 1);
    if (!detector)
        return BICMID_ERROR_MEMORY;
    BCM_TRY(create_ofdm(&detector->ofdm, pool, link));
    BCM_TRY((link->differential ? bcm_noncoherent_detector_create : bcm_flat_detector_create)(&detector->flat, plan));
    detector->base = *detector->flat;
    detector->base.load = load;
    detector->base.refine = detector->flat->refine ? refine : NULL;
    detector->link = link;
    const size_t floats = 2 * all_tones(link) * plan->width * link->channel->receive;
    detector->received = BCM_NEW(pool, float, floats);
    detector->gains = BCM_NEW(pool, float, floats * link->channel->transmit);
    if (link->tones) {
        detector->picked_received = BCM_NEW(pool, float, floats);
        detector->picked_gains = BCM_NEW(pool, float, floats * link->channel->transmit);
    }
    *out = &detector->base;
    return bcm_pool_status(pool);
}

const bcm_scheme bcm_ofdm_scheme = {plan_link, create_shaper, create_detector};
