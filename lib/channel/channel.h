/* Channel models, and the worker that draws from them. */
#ifndef BCM_CHANNEL_CHANNEL_H
#define BCM_CHANNEL_CHANNEL_H

#include "bicmid/channel.h"
#include "core/memory.h"

struct bicmid_channel_model {
    bcm_shared shared;
};

/* bicmid_channel_run() for checked arguments, in the kernels' floating-point mode. */
bicmid_status bcm_channel_send(bicmid_channel *channel, uint64_t seed, uint64_t frame, float n0, const float *sent,
                               float *received, float *gains);

#endif
