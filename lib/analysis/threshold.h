/* A threshold search's state. */
#ifndef BCM_ANALYSIS_THRESHOLD_H
#define BCM_ANALYSIS_THRESHOLD_H

#include "analysis/threshold_samples.h"
#include "bicmid/threshold.h"

enum {
    BCM_THRESHOLD_MAX_SAMPLES = 1024
};

struct bicmid_threshold {
    bcm_pool pool;
    bicmid_link *link;
    /* The same link with a shorter frame, which finds the neighbourhood cheaply. May be NULL. */
    bicmid_link *scout;
    double ber, tolerance_db;
    uint64_t seed;
    unsigned threads;
    bool skips_chart;
    double chart_db;
    size_t samples, sample_frames;
    bcm_crossing crossings[BCM_THRESHOLD_MAX_SAMPLES];
};

/* Gives the lowest Es/N0 at which the EXIT chart reaches the BER, or NaN if there is none. */
bicmid_status bcm_chart_threshold(const bicmid_threshold *threshold, bicmid_progress_callback progress, void *user,
                                  double *esn0_db);

#endif
