/* The labels of all transmit antennas, joined into one whose point is a vector. */
#ifndef BCM_EQUALIZER_JOINT_LABELS_H
#define BCM_EQUALIZER_JOINT_LABELS_H

#include "kernels/mmse.h"
#include "mapping/mapping.h"

/* Takes one mapping for each antenna. The first antenna's bits come first. */
bicmid_status bcm_join_mappings(bicmid_mapping **out, const bicmid_mapping *const *mappings, unsigned transmit);

bicmid_status bcm_joint_labels_init(bcm_joint_labels *labels, bcm_pool *pool, const bicmid_mapping *joined,
                                    unsigned receive);

#endif
