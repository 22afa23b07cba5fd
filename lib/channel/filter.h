/* Linear convolution in time, with taps that change between blocks and silence before the frame. */
#ifndef BCM_CHANNEL_FILTER_H
#define BCM_CHANNEL_FILTER_H

#include "channel/shape.h"

typedef struct {
    /* Each transmit antenna's samples in a row of `row` floats, after taps - 1 zeros. NULL if no filter is needed. */
    float *rows;
    size_t row;
    bcm_filter_term *terms;
    /* One block of one receive antenna. */
    float *output;
} bcm_channel_filter;

bicmid_status bcm_channel_filter_init(bcm_channel_filter *filter, const bcm_channel_shape *shape, bcm_pool *pool);
void bcm_channel_filter_run(bcm_channel_filter *filter, const bcm_channel_shape *shape, const float *gains,
                            const float *sent, float *received);

#endif
