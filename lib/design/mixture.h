/* The linear program that every design solves: the best shares of some parts. */
#ifndef BCM_DESIGN_MIXTURE_H
#define BCM_DESIGN_MIXTURE_H

#include <stdbool.h>

#include "bicmid/common.h"

/* Maximize the sum of gain[j] x[j], for shares x >= 0 that add up to 1, with cost[row][j] x[j] <= limit[row]. */
typedef struct {
    size_t parts, rows;
    const double *gain;
    const double *cost;
    const double *limit;
} bcm_mixture;

/* The shares are written only if there are any that meet the limits. Scale the rows to about 1. */
bicmid_status bcm_mixture_solve(const bcm_mixture *mixture, double *shares, bool *feasible);

#endif
