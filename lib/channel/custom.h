/* Calls to the callbacks of the caller's own channel. */
#ifndef BCM_CHANNEL_CUSTOM_H
#define BCM_CHANNEL_CUSTOM_H

#include "channel/shape.h"

bicmid_status bcm_custom_draw(const bcm_channel_shape *shape, bcm_stream stream, uint64_t frame, float *gains);
bicmid_status bcm_custom_propagate(const bcm_channel_shape *shape, bcm_stream stream, uint64_t frame, float n0,
                                   const float *gains, const float *sent, float *received);

#endif
