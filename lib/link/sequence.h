/* Trellis-coded modulation: each step of a convolutional code is one label, and is weighed as a whole symbol. */
#ifndef BCM_LINK_SEQUENCE_H
#define BCM_LINK_SEQUENCE_H

#include "link/detector.h"

/* Refuses a link in which a symbol does not depend on one branch of the code's trellis alone. */
bicmid_status bcm_check_sequence_parts(const bicmid_link_builder *builder, const bicmid_channel_model *channel);
bicmid_status bcm_check_sequence_interleaver(const bicmid_link *link);

/* Finds the likeliest path of symbols, and gives the decoder its bits. Loads what the flat detector does. */
bicmid_status bcm_sequence_detector_create(bcm_detector **out, const bcm_detector_plan *plan);

#endif
