/* Curves of straight pieces, and the Gaussian LLRs that their closed forms assume. */
#ifndef BCM_ANALYSIS_CURVE_H
#define BCM_ANALYSIS_CURVE_H

#include "bicmid/common.h"

/* A spot among rising values: `share` of the way from values[index] to the next. */
typedef struct {
    size_t index;
    double share;
} bcm_spot;

/* Needs two values or more. Beyond either end, the share leaves [0, 1]. */
bcm_spot bcm_find_spot(size_t count, const double *rising, double value);

static inline double bcm_between(double from, double to, double share)
{
    return share == 1 ? to : from + share * (to - from);
}

/* Reads a curve whose `x` rises, and holds it level beyond its ends. */
double bcm_interpolate(size_t count, const double *x, const double *y, double at);

/* Refuses a value outside [0, 1]. */
bicmid_status bcm_check_unit_values(const char *name, size_t count, const double *values);

/* Refuses inputs that do not rise from 0 to 1. */
bicmid_status bcm_check_curve_inputs(const char *name, size_t count, const double *ia);

/* The variance of a Gaussian LLR with this information. It is finite at 1, so that variances add and subtract. */
double bcm_llr_variance(double information);

double bcm_gaussian_llr_ber(double variance);

#endif
