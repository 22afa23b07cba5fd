/* The Laplace transform E[exp(-s L)] of a bit's metric, with fading, and from it the chance that a sum is negative. */
#ifndef BCM_ANALYSIS_METRIC_TRANSFORM_H
#define BCM_ANALYSIS_METRIC_TRANSFORM_H

#include "analysis/metric_density.h"

enum {
    BCM_GRID_SLOTS = 256
};

/* The densities at the SNRs exp(index step), computed on demand. Any BCM_GRID_SLOTS in a row are held together. */
typedef struct {
    bcm_metric_cells cells;
    double step;
    struct {
        bool is_filled;
        long index;
        bcm_metric_density density;
    } slots[BCM_GRID_SLOTS];
} bcm_density_grid;

const bcm_metric_density *bcm_grid_density(bcm_density_grid *grid, long index);

/* How far ln(SNR) falls below and rises above its mode in Nakagami fading, but for a negligible probability. */
double bcm_fade_depth(double m);
double bcm_fade_height(double m);

/* The density under fading, as a mixture. Like one density, it is weighted by exp(-L / 2) and adds up to 1. */
typedef struct {
    double log_total;
    size_t count;
    const bcm_metric_density *parts[BCM_GRID_SLOTS];
    double shares[BCM_GRID_SLOTS];
} bcm_metric_mixture;

/* The step of a grid that is fine enough for bcm_mix_fading(). */
double bcm_fading_step(double m);

/* The mixture holds until the grid is next used. */
void bcm_mix_fading(bcm_metric_mixture *mixture, bcm_density_grid *grid, double m, double snr);

/* Fills probabilities[i] with the chance that the sum of first + i metrics is negative. */
void bcm_invert_transform(const bcm_metric_mixture *mixture, size_t first, size_t count, double *probabilities);

/* The logarithm of a transform at a real s between 0 and 1. */
typedef double bcm_log_transform(const void *source, double s);
bcm_log_transform bcm_mixture_log_transform;

/* As bcm_invert_transform(), by Desiderà's (3.8). */
void bcm_saddlepoint(bcm_log_transform *transform, const void *source, size_t first, size_t count,
                     double *probabilities);

#endif
