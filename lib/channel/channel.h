/* Channel models, and the worker that draws from them. */
#ifndef BCM_CHANNEL_CHANNEL_H
#define BCM_CHANNEL_CHANNEL_H

#include "bicmid/channel.h"
#include "core/memory.h"

struct bicmid_channel_model {
    bcm_shared shared;
    unsigned transmit, receive;
    /* The length of the impulse response: 1 for flat fading, and 0 where there are no gains to tell. */
    size_t taps;
    bool is_multipath;
    /* The independent draws in a frame, or 0 for the model's own default. */
    size_t fades;
    bool has_doppler;
};

/* A block's gains are [tap][receive][transmit]. */
static inline size_t bcm_gains_a_block(const bicmid_channel_model *model)
{
    return model->taps * model->receive * model->transmit;
}

/* bicmid_channel_run() for checked arguments, in the kernels' floating-point mode. */
bicmid_status bcm_channel_send(bicmid_channel *channel, uint64_t seed, uint64_t frame, float n0, const float *sent,
                               float *received, float *gains);

#endif
