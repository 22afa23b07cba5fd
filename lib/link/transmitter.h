/* The transmitter, for the parts of the library that drive it. */
#ifndef BCM_LINK_TRANSMITTER_H
#define BCM_LINK_TRANSMITTER_H

#include "bicmid/transceiver.h"

/* bicmid_transmitter_run() for checked arguments. */
bicmid_status bcm_transmit(bicmid_transmitter *transmitter, size_t frames, const uint8_t *info, float *samples);

/* The part after the encoder, for one frame. `order` is the interleaver's permutation, or NULL if it has been applied.
 */
bicmid_status bcm_transmit_coded(bicmid_transmitter *transmitter, const uint32_t *order, const uint8_t *bits,
                                 float *samples);

#endif
