/* Fukawa's linear program for the node degrees of a repetition code, and the search over its check degree. */
#ifndef BCM_DESIGN_FUKAWA_H
#define BCM_DESIGN_FUKAWA_H

#include "design/family.h"

typedef struct {
    unsigned check;
    /* Of the coded bits, from degree 1 on. */
    double shares[BCM_MOST_NODE_DEGREE];
} bcm_fukawa_code;

/* Table 3 and section 5.1.1 of the paper. */
extern const bcm_tunnel_shape bcm_fukawa_tunnel;

/* `context` is a bcm_fukawa_code. */
bicmid_status bcm_fukawa_solve(void *context, const bcm_tunnel *tunnel, double *code_rate);

#endif
