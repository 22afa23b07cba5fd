/* The worker that draws from a channel model, as the links drive it. */
#ifndef BCM_CHANNEL_CHANNEL_H
#define BCM_CHANNEL_CHANNEL_H

#include "channel/model.h"

/* Whether a frame has the same gains, and the same noise but for its scale, at every SNR. By default it has not. */
void bcm_channel_draw_alike(bicmid_channel *channel, bool alike);

/* bicmid_channel_draw() and bicmid_channel_run() for checked arguments, in the kernels' floating-point mode. */
bicmid_status bcm_channel_draw(bicmid_channel *channel, uint64_t seed, uint64_t frame, float n0, float *gains);
bicmid_status bcm_channel_send(bicmid_channel *channel, uint64_t seed, uint64_t frame, float n0, const float *sent,
                               float *received, float *gains);

/* Sends a frame through gains that are already drawn, which are NULL if the channel has none. */
bicmid_status bcm_channel_pass(bicmid_channel *channel, uint64_t seed, uint64_t frame, float n0, const float *gains,
                               const float *sent, float *received);

#endif
