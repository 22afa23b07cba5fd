/* The schemes that can do without the carrier's phase: orthogonal modulation and differential PSK. */
#include "link/scheme_noncoherent.h"

#include "channel/channel.h"
#include "core/status.h"
#include "link/scheme.h"
#include "mapping/differential.h"

typedef struct {
    bcm_detector base;
    bcm_label_detector *labels;
} label_adapter;

static bicmid_status load(bcm_detector *base, size_t frames, const float *received, const float *gains, float n0)
{
    bcm_label_detector *labels = ((label_adapter *)base)->labels;
    labels->load(labels, frames, received, gains, n0);
    return BICMID_OK;
}

static bicmid_status refine(bcm_detector *base, const float *prior, float *spare)
{
    bcm_label_detector *labels = ((label_adapter *)base)->labels;
    labels->refine(labels, prior, spare);
    return BICMID_OK;
}

/* In cycles from one sample of a differential block to the next. On OFDM, those lie a block apart. */
static double doppler_a_symbol(const bicmid_link *link)
{
    return link->channel->doppler * (double)(link->framing.prefix + link->framing.block_length);
}

/* The symbols for which an unknown phase holds, or 0 for a whole fade. Of a user's channel, only two samples are
 * trusted. */
static size_t steady_symbols(const bicmid_link *link)
{
    /* Gains that lie this many Doppler cycles apart still have a correlation of 0.98. */
    const double steady_cycles = 0.04;
    const bicmid_channel_model *channel = link->channel;
    if (link->receiver.phase == BICMID_PHASE_KNOWN)
        return 0;
    if (channel->has_doppler)
        return (size_t)fmax(1, fmin(steady_cycles / doppler_a_symbol(link), BICMID_MAX_FRAME_BITS));
    return channel->kind == BCM_CHANNEL_CUSTOM && channel->taps ? 1 : 0;
}

bicmid_status bcm_noncoherent_detector_create(bcm_detector **out, const bcm_detector_plan *plan)
{
    const bicmid_link *link = plan->link;
    const bcm_label_options options = {plan->kernels,          link->receiver.metric, link->receiver.phase,
                                       link->channel->receive, plan->width,           bcm_prior_limit(link)};
    const double doppler = link->receiver.phase == BICMID_PHASE_UNKNOWN ? doppler_a_symbol(link) : 0;
    label_adapter *adapter = BCM_NEW(plan->pool, label_adapter, 1);
    if (!adapter)
        return BICMID_ERROR_MEMORY;
    BCM_TRY(link->differential
                ? bcm_differential_detector_create(&adapter->labels, plan->pool, link->differential, &options, true,
                                                   steady_symbols(link), doppler)
                : bcm_orthogonal_detector_create(&adapter->labels, plan->pool, link->modulation, &options));
    adapter->base = (bcm_detector){.demapper = &adapter->labels->demapper,
                                   .layout = adapter->labels->demapper.layout,
                                   .load = load,
                                   .refine = adapter->labels->refine ? refine : NULL};
    *out = &adapter->base;
    return BICMID_OK;
}

static bicmid_status plan_modulation(bicmid_link *link, const bicmid_link_builder *builder, const char *what)
{
    BCM_REQUIRE(link->channel->transmit == 1,
                "%s needs one transmit antenna, since its detector cannot part streams, but channel.transmit is %u",
                what, link->channel->transmit);
    BCM_TRY(bcm_plan_modulation(link, builder));
    BCM_REQUIRE(link->channel->fades <= link->modulation->symbols,
                "channel.blocks is %zu, but a frame has only %zu symbols", link->channel->fades,
                link->modulation->symbols);
    return BICMID_OK;
}

static bicmid_status set_framing(bicmid_link *link, size_t symbols, size_t samples_a_symbol)
{
    BCM_REQUIRE((double)symbols * (double)samples_a_symbol <= BICMID_MAX_FRAME_BITS,
                "with this mapping, a frame has more than %d samples; lower frame.bits", BICMID_MAX_FRAME_BITS);
    link->framing = (bcm_framing){symbols, symbols, samples_a_symbol, 0};
    return BICMID_OK;
}

static bicmid_status plan_orthogonal(bicmid_link *link, const bicmid_link_builder *builder)
{
    BCM_REQUIRE(!link->channel->is_multipath,
                "an orthogonal mapping.name (fsk, ppm) needs AWGN or flat fading, "
                "where the samples of a symbol stay apart and share one gain, but channel.type is multipath");
    BCM_TRY(plan_modulation(link, builder, "an orthogonal mapping.name (fsk, ppm)"));
    return set_framing(link, link->modulation->symbols, link->modulation->dimensions);
}

/* Each block has a reference of its own, and padding makes them equally long. */
static bicmid_status cut_into_blocks(bicmid_link *link, size_t blocks)
{
    const size_t block_length = bcm_divide_up(link->modulation->symbols, blocks);
    bcm_modulation_pad(link->modulation, blocks * block_length);
    return bicmid_differential_create(&link->differential, link->modulation, block_length);
}

static bicmid_status plan_differential(bicmid_link *link, const bicmid_link_builder *builder)
{
    const bicmid_channel_model *channel = link->channel;
    BCM_REQUIRE(!channel->is_multipath,
                "mapping.differential has no equalizer, so on multipath it needs channel.waveform = ofdm");
    BCM_TRY(plan_modulation(link, builder, "mapping.differential"));
    BCM_REQUIRE(channel->fades || channel->kind == BCM_CHANNEL_AWGN || channel->has_doppler ||
                    channel->kind == BCM_CHANNEL_CUSTOM,
                "mapping.differential needs a channel that holds still, but each symbol has a new fade; set "
                "channel.blocks or channel.doppler");
    BCM_TRY(cut_into_blocks(link, bcm_max(channel->fades, 1)));
    return set_framing(link, bicmid_differential_samples(link->differential), 1);
}

bicmid_status bcm_plan_differential_subcarriers(bicmid_link *link, const bicmid_link_builder *builder)
{
    BCM_REQUIRE(builder->loading.count == 0, "mapping.differential sends a run of symbols along each subcarrier, so "
                                             "it takes no mapping.subcarriers or mapping.powers");
    BCM_TRY(plan_modulation(link, builder, "mapping.differential"));
    const size_t subcarriers = builder->waveform.block_length, fades = bcm_max(link->channel->fades, 1);
    const size_t blocks_a_fade = 1 + bcm_divide_up(bcm_divide_up(link->modulation->symbols, fades), subcarriers);
    BCM_TRY(bcm_plan_blocks(link, builder, fades * blocks_a_fade, subcarriers));
    BCM_TRY(cut_into_blocks(link, fades * subcarriers));
    bcm_tone *tone = BCM_NEW(&link->shared.pool, bcm_tone, link->framing.symbols);
    if (!tone)
        return BICMID_ERROR_MEMORY;
    link->tones = tone;
    for (size_t fade = 0; fade < fades; fade++)
        for (size_t k = 0; k < subcarriers; k++)
            for (size_t block = fade * blocks_a_fade; block < (fade + 1) * blocks_a_fade; block++)
                *tone++ = (bcm_tone){(uint32_t)(block * subcarriers + k), 1};
    return BICMID_OK;
}

typedef struct {
    bcm_shaper base;
    const bicmid_differential *differential;
} differential_shaper;

static bicmid_status encode(bcm_shaper *shaper, const float *symbols, float *samples)
{
    bcm_differential_encode(((differential_shaper *)shaper)->differential, symbols, samples);
    return BICMID_OK;
}

static bicmid_status create_shaper(bcm_shaper **out, bcm_pool *pool, const bicmid_link *link)
{
    differential_shaper *shaper = BCM_NEW(pool, differential_shaper, 1);
    if (!shaper)
        return BICMID_ERROR_MEMORY;
    *shaper = (differential_shaper){{encode}, link->differential};
    *out = &shaper->base;
    return BICMID_OK;
}

const bcm_scheme bcm_orthogonal_scheme = {.plan = plan_orthogonal, .create_detector = bcm_noncoherent_detector_create};
const bcm_scheme bcm_differential_scheme = {
    .plan = plan_differential, .create_shaper = create_shaper, .create_detector = bcm_noncoherent_detector_create};
