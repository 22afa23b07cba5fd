/* Exact detection of all transmit antennas at once: their labels join into one, whose point is a vector. */
#ifndef BCM_LINK_JOINT_H
#define BCM_LINK_JOINT_H

#include "link/detector.h"

/* Refuses a mapping whose labels get too long when every antenna sends it. */
bicmid_status bcm_check_joint_labels(const bicmid_mapping *mapping, unsigned transmit);

/* Gives the link's modulation one dimension for each transmit antenna, or refuses labels that get too long. */
bicmid_status bcm_join_modulation(bicmid_link *link);

/* Loads samples [vector][receive] and gains [vector][receive][transmit], one vector for each modulation symbol. */
bicmid_status bcm_joint_detector_create(bcm_detector **out, const bcm_detector_plan *plan);

#endif
