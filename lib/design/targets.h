/* A design's targets with the defaults filled in, and the draws of a fading channel that decide its outage. */
#ifndef BCM_DESIGN_TARGETS_H
#define BCM_DESIGN_TARGETS_H

#include "design/refine.h"

typedef struct {
    bcm_goal goal;
    unsigned iterations;
    /* 0 leaves the choice to the search. */
    size_t frame_bits;
} bcm_targets;

/*
 * Refuses targets that cannot be met. With a rate, goal.esn0_db is a first guess. `constellation` is what the link
 * will send, or NULL if that is still open. The pool owns what the goal points to.
 */
bicmid_status bcm_targets_init(bcm_targets *targets, bcm_pool *pool, bcm_search *search,
                               const bicmid_mapping *constellation);

#endif
