/* The union bound under block fading: cut at 1/2 for each frame's fades, and only then averaged over them. */
#ifndef BCM_ANALYSIS_TRUNCATED_BOUND_H
#define BCM_ANALYSIS_TRUNCATED_BOUND_H

#include "analysis/metric_transform.h"
#include "bicmid/spectrum.h"

enum {
    BCM_FADE_LEVELS = 4096
};

#define BCM_TRUNCATED_GRID_STEP 0.35

/* The bit errors for each information bit, at the distances from `first` on. */
typedef struct {
    size_t first, count;
    double weights[BICMID_MAX_SPECTRUM_TERMS];
} bcm_union_terms;

/* E[exp(-L / 2)], and the same times L and times L^2. */
typedef struct {
    double total, first, second;
} bcm_metric_moments;

/* Scratch: the SNRs that a block can have, with their distribution as it is and as it is in deep fades. */
typedef struct {
    bcm_metric_moments moments[BCM_FADE_LEVELS];
    double true_cdf[BCM_FADE_LEVELS], deep_cdf[BCM_FADE_LEVELS];
    double deep_over_true[BCM_FADE_LEVELS];
} bcm_fade_levels;

double bcm_truncated_bound(bcm_fade_levels *levels, bcm_density_grid *grid, const bcm_union_terms *terms, double m,
                           size_t blocks, double snr);

#endif
