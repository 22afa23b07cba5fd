/* Random draws of the built-in models. */
#ifndef BCM_CHANNEL_FADES_H
#define BCM_CHANNEL_FADES_H

#include "channel/shape.h"

/* Writes the gains of every block of a frame, which has at least one. */
void bcm_draw_fades(const bcm_channel_shape *shape, bcm_stream stream, float *gains);

#endif
