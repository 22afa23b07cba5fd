/* Encloses the SNR at which each of several samples of frames reaches a bit error rate. */
#ifndef BCM_ANALYSIS_THRESHOLD_SAMPLES_H
#define BCM_ANALYSIS_THRESHOLD_SAMPLES_H

#include "link/link.h"

enum {
    BCM_CROSSING_LIMIT_DB = 80
};

typedef struct {
    double missed_db, reached_db;
    /* The coded bits that went through the loop, counted in each pass. */
    double work;
} bcm_crossing;

typedef struct {
    const bicmid_link *link;
    double ber;
    uint64_t seed;
    unsigned threads;
    /* Of each sample, from bcm_sample_frames(). */
    size_t frames;
    /* The search leaves the guess in steps that double, and then halves them down to the width. */
    double guess_db, first_step_db, width_db;
    /* These samples cover the part from `from` to `to` of the caller's progress. */
    bicmid_progress_callback progress;
    void *user;
    double from, to;
} bcm_crossing_plan;

/* The frames that hold `bits`, in whole runs of the decoder. */
size_t bcm_sample_frames(const bicmid_link *link, double bits);

/* Fills crossings[first] to crossings[end - 1]. */
bicmid_status bcm_find_crossings(const bcm_crossing_plan *plan, size_t first, size_t end, bcm_crossing *crossings);

#endif
