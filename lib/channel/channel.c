#include "channel/channel.h"

#include <math.h>

#include "bicmid/code.h"
#include "core/cpu.h"
#include "core/status.h"
#include "kernels/screen.h"

struct bicmid_channel {
    bcm_pool pool;
    const bcm_kernels *kernels;
    size_t samples;
};

bicmid_status bicmid_channel_model_create_awgn(bicmid_channel_model **out)
{
    BCM_CLEAR_OUT(out);
    *out = BCM_NEW_HANDLE(bicmid_channel_model);
    if (!*out)
        return BICMID_ERROR_MEMORY;
    (*out)->transmit = (*out)->receive = 1;
    return BICMID_OK;
}

void bicmid_channel_model_destroy(bicmid_channel_model *model)
{
    if (bcm_release(model))
        bcm_pool_free(&model->shared.pool);
}

bicmid_status bicmid_channel_create(bicmid_channel **out, const bicmid_channel_model *model, size_t blocks,
                                    size_t block_length)
{
    BCM_CLEAR_OUT(out);
    BCM_REQUIRE_POINTER(model);
    BCM_REQUIRE((double)blocks * (double)block_length <= BICMID_MAX_FRAME_BITS,
                "blocks is %zu and block_length is %zu, but a frame has at most %d samples", blocks, block_length,
                BICMID_MAX_FRAME_BITS);
    bicmid_channel *channel = BCM_NEW_HANDLE(bicmid_channel);
    if (!channel)
        return BICMID_ERROR_MEMORY;
    channel->kernels = bcm_kernels_choose();
    channel->samples = blocks * block_length;
    *out = channel;
    return BICMID_OK;
}

void bicmid_channel_destroy(bicmid_channel *channel)
{
    if (channel)
        bcm_pool_free(&channel->pool);
}

size_t bicmid_channel_received_samples(const bicmid_channel *channel)
{
    return channel ? channel->samples : 0;
}

size_t bicmid_channel_gains(const bicmid_channel *channel)
{
    (void)channel;
    return 0;
}

bicmid_status bcm_channel_send(bicmid_channel *channel, uint64_t seed, uint64_t frame, float n0, const float *sent,
                               float *received, float *gains)
{
    (void)gains;
    const bcm_stream noise = bcm_stream_for(seed, n0, frame, BCM_PURPOSE_NOISE);
    channel->kernels->add_gaussian(&noise, 2 * channel->samples, sqrtf(n0 / 2), sent, received);
    return BICMID_OK;
}

bicmid_status bicmid_channel_run(bicmid_channel *channel, uint64_t seed, uint64_t frame, float n0, const float *sent,
                                 float *received, float *gains)
{
    BCM_REQUIRE_POINTER(channel);
    BCM_REQUIRE(n0 >= 0 && isfinite(n0), "n0 is %g, but the noise variance must be finite and not negative", n0);
    BCM_REQUIRE(sent || channel->samples == 0, "sent is NULL");
    BCM_REQUIRE(received || channel->samples == 0, "received is NULL");
    BCM_TRY(bcm_check_finite(channel->kernels, "sent", sent, 2 * channel->samples));
    const bcm_float_mode mode = bcm_float_mode_enter();
    const bicmid_status status = bcm_channel_send(channel, seed, frame, n0, sent, received, gains);
    bcm_float_mode_leave(mode);
    return status;
}
