/* The distribution of a subcarrier's fading power, summed over the receive antennas, as a rule of quadrature. */
#ifndef BCM_ANALYSIS_GAIN_NODES_H
#define BCM_ANALYSIS_GAIN_NODES_H

#include "channel/channel.h"

enum {
    BCM_MAX_GAIN_NODES = 1024
};

/* The weights sum to 1. A channel that does not fade has one node. */
typedef struct {
    size_t count;
    double gain[BCM_MAX_GAIN_NODES];
    double weight[BCM_MAX_GAIN_NODES];
} bcm_gain_nodes;

void bcm_place_gain_nodes(bcm_gain_nodes *nodes, const bicmid_channel_model *model);

#endif
