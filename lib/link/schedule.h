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
    /* Tickets are numbered from 0. */
    uint64_t number;
    bool finished;
} bcm_ticket;

typedef struct {
    bicmid_simulation *simulation;
    unsigned width;
    unsigned workers;
    size_t frames_a_job;
    /* The tickets that are out, oldest first, in a ring. */
    bcm_ticket *tickets;
    size_t room;
    uint64_t issued, counted;
    size_t open_point, next_point;
    uint64_t next_frame;
    double last_count_time;
} bcm_schedule;

/* The frames to which jobs are aligned, and the most that a job has. Both are the same on every rank of a cluster. */
unsigned bcm_job_alignment(const bicmid_simulation *simulation, const bcm_kernels *kernels);
size_t bcm_frames_a_job(const bicmid_simulation *simulation, const bcm_kernels *kernels);

/* No more of the workers than the frames that are left can keep busy. */
unsigned bcm_useful_workers(const bicmid_simulation *simulation, const bcm_kernels *kernels, unsigned workers);

bicmid_status bcm_schedule_init(bcm_schedule *schedule, bcm_pool *pool, bicmid_simulation *simulation,
                                const bcm_kernels *kernels, unsigned workers);

/* Returns NULL if there is no job to be had now. */
bcm_ticket *bcm_schedule_take(bcm_schedule *schedule);

/* Takes back a job that has run, or that was abandoned. */
bicmid_status bcm_schedule_finish(bcm_schedule *schedule, bcm_ticket *ticket);

/* Abandons every job that is out, and hands out no more. */
void bcm_schedule_abandon(bcm_schedule *schedule);

/* Returns the ticket of this number if it is out, or NULL. */
bcm_ticket *bcm_schedule_find(const bcm_schedule *schedule, uint64_t number);

/* Whether so much is left to hand out that no worker will lack a job because another has taken a spare one. */
bool bcm_schedule_has_plenty(const bcm_schedule *schedule);

/* The first point that has not ended, or the number of points. */
size_t bcm_schedule_open_point(bcm_schedule *schedule);

bool bcm_schedule_is_done(bcm_schedule *schedule);
double bcm_schedule_progress(const bcm_schedule *schedule);

#endif
