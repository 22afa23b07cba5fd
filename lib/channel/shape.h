/* What all parts of a channel worker know. */
#ifndef BCM_CHANNEL_SHAPE_H
#define BCM_CHANNEL_SHAPE_H

#include "channel/model.h"
#include "kernels/kernels.h"

typedef struct {
    const bcm_kernels *kernels;
    bicmid_channel_model *model;
    size_t blocks, block_length;
} bcm_channel_shape;

static inline size_t bcm_instants(const bcm_channel_shape *shape)
{
    return shape->blocks * shape->block_length;
}

#endif
