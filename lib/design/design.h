/* What every kind of design shares: the targets, the clock, the threads, and the checked result. */
#ifndef BCM_DESIGN_DESIGN_H
#define BCM_DESIGN_DESIGN_H

#include "bicmid/design.h"
#include "design/outcome.h"

/* Among the targets, 0 is "not set". */
struct bicmid_design {
    bcm_pool pool;
    bool has_esn0;
    double esn0_db, rate, ber, outage, seconds;
    unsigned iterations, threads;
    size_t frame_bits;
    uint64_t seed;
    bcm_outcome result;
};

/* One search. The progress of each step is reported within the stage's part of the whole. */
typedef struct {
    bicmid_design *design;
    const bicmid_link_builder *base;
    bicmid_progress_callback progress;
    void *user;
    double start_time;
    double stage_start, stage_end;
    double reported;
    bool out_of_time;
} bcm_search;

/* Checks the arguments, and drops the result of the search before. */
bicmid_status bcm_search_begin(bcm_search *search, bicmid_design *design, const bicmid_link_builder *base,
                               bicmid_progress_callback progress, void *user);

/* Turns the end of the time budget into success, or into an error if no link was checked by then. */
bicmid_status bcm_search_end(const bcm_search *search, bicmid_status status);

/* What follows takes the progress from where it is up to `end`. */
void bcm_search_stage(bcm_search *search, double end);

/* A bicmid_progress_callback on a search, for `fraction` of its stage. It also watches the time budget. */
int bcm_search_report(void *context, double fraction);

/* The share of the time budget that has gone, or 0 without one. */
double bcm_search_time_used(const bcm_search *search);

/* `member` tells the threads apart, from 0 to below bcm_search_threads(). */
typedef bicmid_status (*bcm_task)(void *context, unsigned member, size_t index);

/* Runs tasks 0 to count - 1 on the search's threads, or, with a NULL search, on this one. */
bicmid_status bcm_search_each(bcm_search *search, size_t count, bcm_task task, void *context);
unsigned bcm_search_threads(const bcm_search *search);

/* Makes the outcome the design's result, and leaves it empty. */
void bcm_search_keep(bcm_search *search, bcm_outcome *outcome);

#endif
