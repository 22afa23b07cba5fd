/* The transmitter, for the parts of the library that drive it. */
#ifndef BCM_LINK_TRANSMITTER_H
#define BCM_LINK_TRANSMITTER_H

#include "bicmid/transceiver.h"

/* bicmid_transmitter_run() for checked arguments. */
bicmid_status bcm_transmit(bicmid_transmitter *transmitter, size_t frames, const uint8_t *info, float *samples);

/* The part after the interleaver, for one frame. */
bicmid_status bcm_transmit_interleaved(bicmid_transmitter *transmitter, const uint8_t *bits, float *samples);

#endif
