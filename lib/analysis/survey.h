/* Feeds a block model priors at each point of a curve, on threads, and measures what comes out. */
#ifndef BCM_ANALYSIS_SURVEY_H
#define BCM_ANALYSIS_SURVEY_H

#include "analysis/exit_meter.h"
#include "analysis/sent_bits.h"

typedef struct bcm_probe bcm_probe;

/* One thread's block under test. A kind's own probe starts with this. */
struct bcm_probe {
    /* The bits that the priors and the extrinsic LLRs are about. */
    bcm_sent_bits sent;
    /* Prepares the frames from `first_frame` on, for curve number `curve`, and fills `sent.bits`. */
    bicmid_status (*load)(bcm_probe *probe, uint64_t first_frame, size_t curve);
    bicmid_status (*run)(bcm_probe *probe, const float *prior, float *extrinsic);
    /* The last run's errors among the information bits, if the block decides any. */
    uint64_t errors;
};

typedef struct {
    const bicmid_exit_meter *meter;
    bicmid_progress_callback progress;
    void *user;
    const bcm_kernels *kernels;
    unsigned width;
    size_t frame_bits;
    /* The probe lives in the pool. */
    bicmid_status (*create_probe)(bcm_probe **out, bcm_pool *pool, const bcm_kernels *kernels, unsigned width,
                                  const void *subject);
    const void *subject;
    size_t curves, count;
    const double *ia;
    double *ie;
    /* For one curve only. May be NULL. */
    double *errors_a_frame;
} bcm_survey;

/* Checks the points too. */
bicmid_status bcm_survey_run(const bcm_survey *survey);

#endif
