/* As many threads as fit in memory, each with a trial of its own. */
#ifndef BCM_LINK_CREW_H
#define BCM_LINK_CREW_H

#include "core/team.h"
#include "link/trial.h"

typedef bicmid_status bcm_crew_job(bcm_team *team, bcm_trial *trial, void *context);

typedef struct {
    const bicmid_link *link;
    const bcm_kernels *kernels;
    unsigned threads;
    /* The trial by which the memory was measured, for the first thread that starts. It belongs to the pool. */
    bcm_trial *_Atomic first;
    bcm_crew_job *work;
    bcm_team_job *lead;
    void *context;
} bcm_crew;

/* Fails if not even one trial fits in `free_bytes`. */
bicmid_status bcm_crew_init(bcm_crew *crew, bcm_pool *pool, const bicmid_link *link, const bcm_kernels *kernels,
                            unsigned threads, size_t free_bytes);

/* As bcm_team_lead(). */
bicmid_status bcm_crew_run(bcm_crew *crew, bcm_crew_job *work, bcm_team_job *lead, void *context);

#endif
