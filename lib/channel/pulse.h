/* Rayleigh paths seen through a raised-cosine pulse: each path spreads over the taps around its delay. */
#ifndef BCM_CHANNEL_PULSE_H
#define BCM_CHANNEL_PULSE_H

#include "channel/shape.h"

/* A worker's part. It draws the paths as if they were taps, and then mixes them. */
typedef struct {
    bcm_channel_shape by_path;
    float *path_gains;
} bcm_pulse_mixer;

bicmid_status bcm_pulse_mixer_init(bcm_pulse_mixer *mixer, const bcm_channel_shape *shape, bcm_pool *pool);
void bcm_pulse_mixer_draw(const bcm_pulse_mixer *mixer, const bicmid_channel_model *model, bcm_stream stream,
                          float *gains);

/* The mean power of a fading channel at a frequency in cycles a symbol. Only a pulse makes it differ from 1. */
double bcm_mean_power_at(const bicmid_channel_model *model, double frequency);

#endif
