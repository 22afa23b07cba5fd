/* Single-carrier blocks with a cyclic prefix over multipath, and their turbo equalizer. */
#include <string.h>

#include "bicmid/equalizer.h"
#include "channel/channel.h"
#include "channel/fft.h"
#include "core/status.h"
#include "link/scheme.h"

/* Dummy symbols may cost less than one part in this many of the rate, to reach a fast FFT. */
enum {
    PADDING_PARTS = 100
};

static bicmid_status plan_link(bicmid_link *link, const bicmid_link_builder *builder)
{
    BCM_REQUIRE(link->receiver.detection == BICMID_DETECTION_MMSE,
                "receiver.detection = joint would have to sum over a whole block of a single carrier, whose symbols "
                "all overlap; use mmse, or channel.waveform = ofdm");
    size_t vectors = 0;
    BCM_TRY(bcm_plan_vectors(link, builder, &vectors));
    size_t length = builder->waveform.block_length;
    const size_t blocks = length ? bcm_divide_up(vectors, length) : bcm_min(bcm_max(link->channel->fades, 1), vectors);
    if (!length) {
        length = bcm_divide_up(vectors, blocks);
        length = bcm_fastest_fft_length(length, length + (length - 1) / PADDING_PARTS);
    }
    BCM_TRY(bcm_plan_blocks(link, builder, blocks, length));
    bcm_pad_vectors(link, blocks * length);
    return BICMID_OK;
}

typedef struct {
    bcm_shaper base;
    const bicmid_link *link;
} prefixer;

static bicmid_status add_prefixes(bcm_shaper *base, const float *symbols, float *samples)
{
    const bicmid_link *link = ((const prefixer *)base)->link;
    const size_t instant = 2 * (size_t)link->channel->transmit;
    const size_t block = link->framing.block_length * instant;
    const size_t prefix = link->framing.prefix * instant;
    for (size_t b = 0; b < link->framing.blocks; b++, symbols += block, samples += prefix + block) {
        memcpy(samples + prefix, symbols, block * sizeof *samples);
        /* Backwards, so that a prefix longer than the block repeats it. */
        for (size_t i = prefix; i-- > 0;)
            samples[i] = samples[i + block];
    }
    return BICMID_OK;
}

static bicmid_status create_shaper(bcm_shaper **out, bcm_pool *pool, const bicmid_link *link)
{
    prefixer *shaper = BCM_NEW(pool, prefixer, 1);
    if (!shaper)
        return BICMID_ERROR_MEMORY;
    *shaper = (prefixer){{add_prefixes}, link};
    *out = &shaper->base;
    return BICMID_OK;
}

static bicmid_status load_equalizer(void *equalizer, size_t blocks, const float *received, const float *gains, float n0)
{
    return bicmid_equalizer_load(equalizer, blocks, received, gains, n0);
}

static bicmid_status run_equalizer(void *equalizer, const float *mean, const float *variance, float *estimate,
                                   float *noise)
{
    return bicmid_equalizer_run(equalizer, mean, variance, estimate, noise);
}

static void destroy_equalizer(void *equalizer)
{
    bicmid_equalizer_destroy(equalizer);
}

static bicmid_status create_detector(bcm_detector **out, const bcm_detector_plan *plan)
{
    const bcm_framing *framing = &plan->link->framing;
    const bicmid_channel_model *channel = plan->link->channel;
    bicmid_equalizer *equalizer = NULL;
    BCM_TRY(bicmid_equalizer_create(&equalizer, framing->blocks * plan->width, framing->block_length, framing->prefix,
                                    channel->taps, channel->transmit, channel->receive));
    BCM_TRY(bcm_pool_adopt(plan->pool, destroy_equalizer, equalizer));
    return bcm_cancelling_detector_create(out, plan,
                                          &(bcm_canceller){equalizer, framing->blocks, load_equalizer, run_equalizer});
}

const bcm_scheme bcm_single_carrier_scheme = {plan_link, create_shaper, create_detector};
