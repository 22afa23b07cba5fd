/* The segments (node degree, check degree) that a designed repetition code is mixed from. */
#ifndef BCM_DESIGN_SEGMENTS_H
#define BCM_DESIGN_SEGMENTS_H

#include "design/density.h"

enum {
    BCM_NODE_DEGREES = 13,
    BCM_CHECK_DEGREES = 10,
    BCM_SEGMENT_KINDS = BCM_NODE_DEGREES * BCM_CHECK_DEGREES
};

unsigned bcm_segment_degree(size_t kind);
unsigned bcm_segment_check(size_t kind);

/* Information bits for each coded bit. */
double bcm_segment_rate(size_t kind);

/* The density of the extrinsic LLRs of every kind of segment, if all its input LLRs have the given density. */
void bcm_segments_decode(const bcm_density_tables *tables, const bcm_density *input,
                         bcm_density extrinsic[BCM_SEGMENT_KINDS]);

#endif
