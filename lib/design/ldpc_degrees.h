/*
 * The column degrees of an LDPC code. The chart is ten Brink, Kramer and Ashikhmin's: the detector and the variable
 * nodes on one side, and the checks on the other. The tunnel's points are the information that goes into the checks.
 */
#ifndef BCM_DESIGN_LDPC_DEGREES_H
#define BCM_DESIGN_LDPC_DEGREES_H

#include "design/family.h"

typedef struct {
    /* The degrees to choose from. */
    unsigned lowest, highest;
    double rate;
    /* Of the edges, from degree 1 on. */
    double shares[BCM_MOST_NODE_DEGREE];
} bcm_ldpc_degrees;

/* `context` is a bcm_ldpc_degrees. */
bicmid_status bcm_ldpc_degrees_solve(void *context, const bcm_tunnel *tunnel, double *code_rate);

#endif
