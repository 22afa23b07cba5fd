/* The worker: draws the gains, filters, and adds the noise. */
#include "channel/channel.h"

#include <math.h>

#include "channel/custom.h"
#include "channel/fades.h"
#include "channel/filter.h"
#include "channel/pulse.h"
#include "core/cpu.h"
#include "core/status.h"
#include "kernels/screen.h"

enum {
    MOST_GAINS = 1 << 30
};

struct bicmid_channel {
    bcm_pool pool;
    bcm_channel_shape shape;
    bcm_channel_filter filter;
    bcm_pulse_mixer mixer;
    /* For callers that do not ask for the gains. */
    float *gains;
    bool draws_alike;
};

void bcm_channel_draw_alike(bicmid_channel *channel, bool alike)
{
    channel->draws_alike = alike;
}

static bcm_stream stream_of(const bicmid_channel *channel, uint64_t seed, float n0, uint64_t frame,
                            enum bcm_purpose purpose)
{
    return bcm_stream_for(seed, channel->draws_alike ? 0 : n0, frame, purpose);
}

static bicmid_status build(bicmid_channel *channel)
{
    const bicmid_channel_model *model = channel->shape.model;
    if (bicmid_channel_gains(channel) == 0)
        return BICMID_OK;
    channel->gains = BCM_NEW(&channel->pool, float, 2 * bicmid_channel_gains(channel));
    if (model->spreads)
        BCM_TRY(bcm_pulse_mixer_init(&channel->mixer, &channel->shape, &channel->pool));
    if (!model->custom.propagate)
        BCM_TRY(bcm_channel_filter_init(&channel->filter, &channel->shape, &channel->pool));
    return bcm_pool_status(&channel->pool);
}

bicmid_status bicmid_channel_create(bicmid_channel **out, const bicmid_channel_model *model, size_t blocks,
                                    size_t block_length)
{
    BCM_CLEAR_OUT(out);
    BCM_REQUIRE_POINTER(model);
    BCM_REQUIRE((double)blocks * (double)block_length <= BICMID_MAX_FRAME_BITS,
                "blocks is %zu and block_length is %zu, but a frame has at most %d samples", blocks, block_length,
                BICMID_MAX_FRAME_BITS);
    BCM_REQUIRE((double)blocks * (double)bcm_gains_a_block(model) <= MOST_GAINS,
                "the frame has %zu blocks of %zu gains, but at most %d gains fit; use longer blocks", blocks,
                bcm_gains_a_block(model), MOST_GAINS);
    BCM_REQUIRE(blocks == 0 || model->fades <= blocks, "the model has %zu fades a frame, but blocks is only %zu",
                model->fades, blocks);
    bicmid_channel *channel = BCM_NEW_HANDLE(bicmid_channel);
    if (!channel)
        return BICMID_ERROR_MEMORY;
    channel->shape = (bcm_channel_shape){bcm_kernels_choose(), bcm_retain(model), blocks, block_length};
    BCM_RETURN_BUILT(out, channel, build(channel), bicmid_channel_destroy);
}

void bicmid_channel_destroy(bicmid_channel *channel)
{
    if (!channel)
        return;
    bicmid_channel_model_destroy(channel->shape.model);
    bcm_pool_free(&channel->pool);
}

size_t bicmid_channel_sent_samples(const bicmid_channel *channel)
{
    return channel ? bcm_instants(&channel->shape) * channel->shape.model->transmit : 0;
}

size_t bicmid_channel_received_samples(const bicmid_channel *channel)
{
    return channel ? bcm_instants(&channel->shape) * channel->shape.model->receive : 0;
}

size_t bicmid_channel_gains(const bicmid_channel *channel)
{
    return channel ? channel->shape.blocks * bcm_gains_a_block(channel->shape.model) : 0;
}

bicmid_status bcm_channel_draw(bicmid_channel *channel, uint64_t seed, uint64_t frame, float n0, float *gains)
{
    if (bicmid_channel_gains(channel) == 0)
        return BICMID_OK;
    const bcm_stream stream = stream_of(channel, seed, n0, frame, BCM_PURPOSE_FADING);
    if (channel->shape.model->custom.draw)
        return bcm_custom_draw(&channel->shape, stream, frame, gains);
    if (channel->shape.model->spreads)
        bcm_pulse_mixer_draw(&channel->mixer, channel->shape.model, stream, gains);
    else
        bcm_draw_fades(&channel->shape, stream, gains);
    return BICMID_OK;
}

bicmid_status bcm_channel_pass(bicmid_channel *channel, uint64_t seed, uint64_t frame, float n0, const float *gains,
                               const float *sent, float *received)
{
    const bcm_channel_shape *shape = &channel->shape;
    if (bcm_instants(shape) == 0)
        return BICMID_OK;
    const bcm_stream noise = stream_of(channel, seed, n0, frame, BCM_PURPOSE_NOISE);
    if (shape->model->custom.propagate)
        return bcm_custom_propagate(shape, noise, frame, n0, gains, sent, received);
    if (gains)
        bcm_channel_filter_run(&channel->filter, shape, gains, sent, received);
    shape->kernels->add_gaussian(&noise, 2 * bicmid_channel_received_samples(channel), sqrtf(n0 / 2),
                                 gains ? received : sent, received);
    return BICMID_OK;
}

bicmid_status bcm_channel_send(bicmid_channel *channel, uint64_t seed, uint64_t frame, float n0, const float *sent,
                               float *received, float *gains)
{
    if (!gains || !channel->gains)
        gains = channel->gains;
    BCM_TRY(bcm_channel_draw(channel, seed, frame, n0, gains));
    return bcm_channel_pass(channel, seed, frame, n0, gains, sent, received);
}

static bicmid_status check_call(const bicmid_channel *channel, float n0)
{
    BCM_REQUIRE_POINTER(channel);
    BCM_REQUIRE(n0 >= 0 && isfinite(n0), "n0 is %g, but the noise variance must be finite and not negative", n0);
    return BICMID_OK;
}

static bicmid_status check_samples(const bicmid_channel *channel, const float *sent, const float *received)
{
    const size_t sent_floats = 2 * bcm_instants(&channel->shape) * channel->shape.model->transmit;
    if (sent_floats == 0)
        return BICMID_OK;
    BCM_REQUIRE_POINTER(sent);
    BCM_REQUIRE_POINTER(received);
    const bool apart = (uintptr_t)(sent + sent_floats) <= (uintptr_t)received ||
                       (uintptr_t)(received + 2 * bicmid_channel_received_samples(channel)) <= (uintptr_t)sent;
    const bool adds_only = channel->shape.model->kind == BCM_CHANNEL_AWGN && channel->shape.model->receive == 1;
    BCM_REQUIRE(apart || (sent == received && adds_only),
                "sent and received overlap; only AWGN at one antenna works in place");
    return bcm_check_complex(channel->shape.kernels, "sent", sent, sent_floats);
}

bicmid_status bicmid_channel_run(bicmid_channel *channel, uint64_t seed, uint64_t frame, float n0, const float *sent,
                                 float *received, float *gains)
{
    BCM_TRY(check_call(channel, n0));
    BCM_TRY(check_samples(channel, sent, received));
    const bcm_float_mode mode = bcm_float_mode_enter();
    const bicmid_status status = bcm_channel_send(channel, seed, frame, n0, sent, received, gains);
    bcm_float_mode_leave(mode);
    return status;
}

bicmid_status bicmid_channel_draw(bicmid_channel *channel, uint64_t seed, uint64_t frame, float n0, float *gains)
{
    BCM_TRY(check_call(channel, n0));
    BCM_REQUIRE(gains || bicmid_channel_gains(channel) == 0, "gains is NULL");
    const bcm_float_mode mode = bcm_float_mode_enter();
    const bicmid_status status = bcm_channel_draw(channel, seed, frame, n0, gains);
    bcm_float_mode_leave(mode);
    return status;
}
