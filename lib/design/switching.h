/* The binary switching algorithm: swaps the points of two labels as long as that lowers a cost. */
#ifndef BCM_DESIGN_SWITCHING_H
#define BCM_DESIGN_SWITCHING_H

#include "bicmid/mapping.h"
#include "core/memory.h"
#include "core/random.h"

/* The cost is the sum, over all pairs of labels, of weight[bits in which they differ] * pair_cost[their points]. */
typedef struct {
    unsigned bits;
    size_t points;
    /* [point][point], symmetric. */
    const double *pair_cost;
    double weight[BICMID_MAX_LABEL_BITS + 1];
} bcm_labeling_cost;

/* One thread's tables. It lives in the pool, and keeps a pointer to the cost. */
typedef struct bcm_switcher bcm_switcher;
bicmid_status bcm_switcher_create(bcm_switcher **out, bcm_pool *pool, const bcm_labeling_cost *cost);

/*
 * Shuffles `point_of_label` and switches, `starts` times, leaves the best there, and returns its cost. Each point keeps
 * its count.
 */
double bcm_switch_labels(bcm_switcher *state, unsigned starts, bcm_random *random, uint32_t *point_of_label);

/* Fills in the Chernoff bounds exp(-|a - b|^2 / (4 N0)) of complex points. */
void bcm_chernoff_costs(size_t count, const double *points, double n0, double *pair_cost);

#endif
