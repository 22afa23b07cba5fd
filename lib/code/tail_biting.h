/* The likeliest path that ends in the state in which it starts. */
#ifndef BCM_CODE_TAIL_BITING_H
#define BCM_CODE_TAIL_BITING_H

#include "code/survivors.h"

typedef struct {
    unsigned width;
    /* The result, laid out as the survivors' own path. */
    uint32_t *path;
    /* For each state and lane: its metric at the start of a search, and the most that a circle through it can have. */
    float *start;
    double *bound;
    double best[BCM_MAX_LANES];
} bcm_circles;

bicmid_status bcm_circles_init(bcm_circles *circles, bcm_pool *pool, const bcm_survivors *survivors, unsigned width);

/* Finds the path of each frame that has a bit in `active`. */
void bcm_circles_search(bcm_circles *circles, bcm_survivors *survivors, const float *llrs, uint32_t active);

#endif
