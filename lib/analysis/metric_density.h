/*
 * The density of a bit's metric L at one SNR without fading. It is kept times exp(-L / 2), which centres it on the
 * values that cause errors, so that it is as accurate at a BER of 1e-100 as at 1e-2.
 */
#ifndef BCM_ANALYSIS_METRIC_DENSITY_H
#define BCM_ANALYSIS_METRIC_DENSITY_H

#include "analysis/metric_cells.h"

enum {
    BCM_DENSITY_REACH = 160,
    BCM_DENSITY_BINS = 2 * BCM_DENSITY_REACH + 1
};

typedef struct {
    /* ln E[exp(-L / 2)]. The masses and the tie are divided by that mean, so they add up to 1. */
    double log_total;
    /* Bin k lies at (k - BCM_DENSITY_REACH) spacing. */
    double spacing;
    double mass[BCM_DENSITY_BINS];
    /* The mass of exactly 0, from labels that share a point. */
    double tie;
    /* The first two moments of these masses. */
    double mean, square;
} bcm_metric_density;

void bcm_metric_density_at(bcm_metric_density *density, const bcm_metric_cells *cells, double snr);

static inline double bcm_bin_metric(const bcm_metric_density *density, int bin)
{
    return (bin - BCM_DENSITY_REACH) * density->spacing;
}

#endif
