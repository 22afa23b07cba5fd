/* The binary switching algorithm: swaps the points of two labels as long as that lowers a cost. */
#ifndef BCM_DESIGN_SWITCHING_H
#define BCM_DESIGN_SWITCHING_H

#include "bicmid/mapping.h"
#include "core/random.h"

/* The cost is the sum, over all pairs of labels, of weight[bits in which they differ] * pair_cost[their points]. */
typedef struct {
    unsigned bits;
    size_t points;
    /* [point][point], symmetric. */
    const double *pair_cost;
    double weight[BICMID_MAX_LABEL_BITS + 1];
} bcm_labeling_cost;

/* Shuffles `point_of_label` and switches, `starts` times, and leaves the best there. Each point keeps its count. */
bicmid_status bcm_switch_labels(const bcm_labeling_cost *cost, unsigned starts, bcm_random *random,
                                uint32_t *point_of_label, double *lowest);

/* Fills in the Chernoff bounds exp(-|a - b|^2 / (4 N0)) of complex points. */
void bcm_chernoff_costs(size_t count, const double *points, double n0, double *pair_cost);

#endif
