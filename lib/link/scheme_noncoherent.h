/* The parts of differential PSK that OFDM shares. */
#ifndef BCM_LINK_SCHEME_NONCOHERENT_H
#define BCM_LINK_SCHEME_NONCOHERENT_H

#include "link/detector.h"

/* Plans one differential block along each subcarrier of each fade, so that a fade's first OFDM block is references. */
bicmid_status bcm_plan_differential_subcarriers(bicmid_link *link, const bicmid_link_builder *builder);

/* For orthogonal or differential symbols, each sample of which has met a flat channel. */
bicmid_status bcm_noncoherent_detector_create(bcm_detector **out, const bcm_detector_plan *plan);

#endif
