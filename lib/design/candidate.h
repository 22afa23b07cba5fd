/* One choice of labeling, accumulator and doping, as the few numbers that it is made from. */
#ifndef BCM_DESIGN_CANDIDATE_H
#define BCM_DESIGN_CANDIDATE_H

#include "design/finish.h"
#include "design/shaping.h"

typedef struct {
    const bcm_shape *shape;
    /*
     * The labeling comes from binary switching. Behind the accumulator, an error of two bits in a label is the first
     * that leaves the state right, so those pairs have weight 1; these are the weights of pairs one and three apart.
     */
    double one_apart, three_apart;
    /* The SNR of the Chernoff bounds, and the switching's random starts. */
    double cost_esn0_db;
    uint64_t labeling_seed;
    unsigned period;
    double doping_share;
    /* What the best code for it carries. */
    double efficiency;
} bcm_candidate;

/* A candidate's handles. The builder borrows from the base, and this struct must stay where it is. */
typedef struct {
    bicmid_link_builder builder;
    bcm_inner inner;
    bicmid_mapping *spelled, *doping;
    const char *doping_name;
    double doping_share;
} bcm_built_candidate;

/* Free it even if this fails. */
bicmid_status bcm_candidate_build(bcm_built_candidate *built, const bcm_candidate *candidate,
                                  const bicmid_link_builder *base);
void bcm_candidate_free(bcm_built_candidate *built);

#endif
