/* Labels the points of a base's mapping anew, for any weights of Fukawa's costs. */
#ifndef BCM_DESIGN_LABELER_H
#define BCM_DESIGN_LABELER_H

#include "design/design.h"

typedef struct {
    bcm_search *search;
    unsigned bits, starts;
    size_t labels, point_count;
    /* The distinct points, as complex values, and the cost of confusing any two. */
    float *points;
    double *pair_cost;
    /* The point of each label, before any search. */
    uint32_t *unswitched;
} bcm_labeler;

/* The arrays live in the pool. `label_bits` and `starts` may be 0, as in bicmid_design_labeling(). */
bicmid_status bcm_labeler_init(bcm_labeler *labeler, bcm_pool *pool, bcm_search *search, unsigned label_bits,
                               unsigned starts);

/* Turns the weights of Z_0 to Z_(bits - 1) into those of the Hamming distances 0 to `bits`. */
void bcm_distance_weights(unsigned bits, const double *of_known_bits, double *of_distance);

/* Creates the cheapest mapping that the random starts find, for one weight for each label bit. */
bicmid_status bcm_labeler_run(const bcm_labeler *labeler, const double *weights, bicmid_mapping **out);

bicmid_status bcm_relabeled_link_create(bicmid_link **out, const bicmid_link_builder *base,
                                        const bicmid_mapping *mapping);

/* Makes the base with this mapping the design's result, after a check if it has a code. */
bicmid_status bcm_labeler_keep(const bcm_labeler *labeler, const bicmid_mapping *mapping);

#endif
