/*
 * Hands out a simulation's frames as jobs, and counts the finished ones in the order of their frames. So the counts
 * do not depend on who ran what, or when. The caller serializes the calls.
 */
#ifndef BCM_LINK_SCHEDULE_H
#define BCM_LINK_SCHEDULE_H

#include "link/simulation.h"
#include "link/trial.h"

typedef struct {
    bcm_job job;
    size_t point;
    bool finished;
} bcm_ticket;

typedef struct {
    bicmid_simulation *simulation;
    unsigned width;
    /* No more than there are jobs for. */
    unsigned workers;
    size_t frames_a_job;
    /* The tickets that are out, oldest first, in a ring. */
    bcm_ticket *tickets;
    size_t room;
    uint64_t issued, counted;
    size_t next_point;
    uint64_t next_frame;
    double last_count_time;
} bcm_schedule;

bicmid_status bcm_schedule_init(bcm_schedule *schedule, bcm_pool *pool, bicmid_simulation *simulation, unsigned width,
                                unsigned workers);

/* Returns NULL if there is no job to be had now. */
bcm_ticket *bcm_schedule_take(bcm_schedule *schedule);

/* Takes back a job that has run, or that was abandoned. */
bicmid_status bcm_schedule_finish(bcm_schedule *schedule, bcm_ticket *ticket);

/* Abandons every job that is out, and hands out no more. */
void bcm_schedule_abandon(bcm_schedule *schedule);

bool bcm_schedule_has_jobs_left(bcm_schedule *schedule);
double bcm_schedule_progress(const bcm_schedule *schedule);

#endif
