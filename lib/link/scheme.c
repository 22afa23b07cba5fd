#include "link/scheme.h"

#include <math.h>

#include "channel/channel.h"
#include "core/status.h"
#include "link/joint.h"

static bicmid_status refuse_block_options(const bicmid_link_builder *builder)
{
    const bcm_waveform *waveform = &builder->waveform;
    BCM_REQUIRE(waveform->kind == BICMID_WAVEFORM_SINGLE, "channel.waveform = ofdm needs channel.type = multipath");
    BCM_REQUIRE(waveform->block_length == 0, "channel.block_length needs channel.type = multipath");
    BCM_REQUIRE(!waveform->has_prefix, "channel.prefix needs channel.type = multipath");
    return BICMID_OK;
}

bicmid_status bcm_scheme_for(const bcm_scheme **out, const bicmid_link_builder *builder,
                             const bicmid_channel_model *channel)
{
    const bool is_ofdm = builder->waveform.kind == BICMID_WAVEFORM_OFDM;
    if (!channel->is_multipath)
        BCM_TRY(refuse_block_options(builder));
    BCM_REQUIRE(is_ofdm || builder->loading.count == 0,
                "mapping.subcarriers and mapping.powers need channel.waveform = ofdm");
    for (size_t i = 0; i < builder->loading.count; i++)
        BCM_REQUIRE(bicmid_mapping_samples_per_symbol(builder->loading.mappings[i]) <= 1,
                    "mapping.subcarriers cannot hold an orthogonal mapping (fsk, ppm)");
    const bool is_orthogonal = builder->mapping->dimensions > 1;
    BCM_REQUIRE(builder->receiver.phase == BICMID_PHASE_KNOWN || is_orthogonal || builder->differential,
                "receiver.phase = unknown needs mapping.differential = yes, or an orthogonal mapping.name (fsk, ppm)");
    if (builder->differential && !is_ofdm)
        *out = &bcm_differential_scheme;
    else if (is_orthogonal && !builder->differential)
        *out = &bcm_orthogonal_scheme;
    else if (is_ofdm)
        *out = &bcm_ofdm_scheme;
    else
        *out = channel->is_multipath ? &bcm_single_carrier_scheme : &bcm_flat_scheme;
    return BICMID_OK;
}

static bool joins_antennas(const bcm_receiver_options *receiver, const bicmid_channel_model *channel)
{
    return receiver->detection == BICMID_DETECTION_JOINT && channel->transmit > 1;
}

bicmid_status bcm_check_without_code(const bicmid_link_builder *builder)
{
    const bicmid_channel_model *channel = builder->channel;
    const bcm_scheme *scheme = NULL;
    if (!channel)
        return BICMID_OK;
    BCM_TRY(bcm_scheme_for(&scheme, builder, channel));
    const bool joins =
        joins_antennas(&builder->receiver, channel) && (scheme == &bcm_flat_scheme || scheme == &bcm_ofdm_scheme);
    /* Otherwise the frame's length decides which mappings meet. */
    const bool has_one_mapping = builder->doping.count == 0 && builder->loading.count == 0;
    return joins && has_one_mapping ? bcm_check_joint_labels(builder->mapping, channel->transmit) : BICMID_OK;
}

bicmid_status bcm_finish_modulation(bicmid_link *link)
{
    for (size_t s = 0; s < link->modulation->stretch_count; s++) {
        const bcm_stretch *stretch = &link->modulation->stretches[s];
        link->point_bits += (double)stretch->symbols * log2((double)bicmid_mapping_distinct_points(stretch->mapping));
    }
    return joins_antennas(&link->receiver, link->channel) ? bcm_join_modulation(link) : BICMID_OK;
}

bicmid_status bcm_plan_modulation(bicmid_link *link, const bicmid_link_builder *builder)
{
    const bcm_mapping_list *doping = &builder->doping;
    BCM_TRY(bicmid_modulation_create(&link->modulation, bicmid_code_coded_bits(link->code), builder->mapping,
                                     (const bicmid_mapping *const *)doping->mappings, doping->weights, doping->count,
                                     builder->accumulator));
    return bcm_finish_modulation(link);
}

/* With joint detection, one symbol of the modulation is a whole vector. */
static unsigned symbols_a_vector(const bicmid_link *link)
{
    return link->channel->transmit / link->modulation->dimensions;
}

bicmid_status bcm_plan_vectors(bicmid_link *link, const bicmid_link_builder *builder, size_t *vectors)
{
    BCM_TRY(bcm_plan_modulation(link, builder));
    *vectors = bcm_divide_up(link->modulation->symbols, symbols_a_vector(link));
    return BICMID_OK;
}

void bcm_pad_vectors(bicmid_link *link, size_t vectors)
{
    bcm_modulation_pad(link->modulation, vectors * symbols_a_vector(link));
}

bicmid_status bcm_plan_blocks(bicmid_link *link, const bicmid_link_builder *builder, size_t blocks, size_t block_length)
{
    const bicmid_channel_model *channel = link->channel;
    const size_t prefix = builder->waveform.has_prefix ? builder->waveform.prefix : channel->taps - 1;
    BCM_REQUIRE(prefix + 1 >= channel->taps,
                "channel.prefix is %zu, but the channel has %zu taps and needs at least %zu", prefix, channel->taps,
                channel->taps - 1);
    BCM_REQUIRE(channel->fades <= blocks,
                "channel.blocks is %zu, but the taps can change only between the frame's %zu blocks", channel->fades,
                blocks);
    BCM_REQUIRE(!channel->has_doppler || blocks > 1,
                "channel.doppler changes the taps from block to block, but the frame is one block; set %s",
                builder->waveform.kind == BICMID_WAVEFORM_OFDM ? "fewer channel.subcarriers" : "channel.block_length");
    BCM_REQUIRE((double)blocks * (double)(block_length + prefix) <= BICMID_MAX_FRAME_BITS,
                "with channel.prefix = %zu, the frame has more than %d samples", prefix, BICMID_MAX_FRAME_BITS);
    link->framing = (bcm_framing){blocks * block_length * channel->transmit, blocks, block_length, prefix};
    return BICMID_OK;
}
