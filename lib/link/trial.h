/* One thread's whole chain: random bits, transmitter, channel, receiver and error counter. */
#ifndef BCM_LINK_TRIAL_H
#define BCM_LINK_TRIAL_H

#include "link/loop.h"

/* Consecutive frames at one SNR, and what became of them. */
typedef struct {
    uint64_t seed;
    float n0;
    /* Both are multiples of the width, so a frame always has the same neighbours and so the same rounding. */
    uint64_t first_frame;
    size_t frames;
    /* When it turns true, the run ends with BICMID_CANCELLED. */
    atomic_bool abandoned;
    /* For each frame the passes that it took, and the link's number of iterations of room for their errors. */
    uint32_t *passes;
    uint32_t *errors;
    /* Whether a frame has the same bits, gains and noise at every SNR. */
    bool draws_alike;
    /* May be NULL. It sees a lone frame's errors in each pass so far, and true ends the run with BICMID_CANCELLED. */
    bool (*has_decided)(const void *context, const uint32_t *errors, unsigned passes);
    const void *context;
} bcm_job;

/* Gives a job its arrays for so many frames. The pool remembers a failure. */
void bcm_job_make_room(bcm_job *job, bcm_pool *pool, const bicmid_link *link, size_t frames);

typedef struct bcm_trial bcm_trial;

bicmid_status bcm_trial_create(bcm_trial **out, const bicmid_link *link, const bcm_kernels *kernels);
void bcm_trial_destroy(bcm_trial *trial);
bicmid_status bcm_trial_run(bcm_trial *trial, bcm_job *job);

#endif
