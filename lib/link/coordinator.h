/* Rank 0's side of a cluster: it lends the schedule's jobs to the followers. Without followers it does nothing. */
#ifndef BCM_LINK_COORDINATOR_H
#define BCM_LINK_COORDINATOR_H

#include "link/schedule.h"

typedef struct {
    unsigned threads, jobs;
} bcm_follower_load;

typedef struct {
    const bcm_cluster *cluster;
    /* By rank. */
    bcm_follower_load *loads;
    unsigned threads;
    unsigned goodbyes;
    size_t open_point;
    /* A callback has failed, so no farewell can be counted on. */
    bool cut_off;
} bcm_coordinator;

/* Returns when every follower is ready. Whatever its status, bcm_coordinator_stop() must follow. */
bicmid_status bcm_coordinator_start(bcm_coordinator *coordinator, bcm_pool *pool, const bicmid_simulation *simulation);

/* Takes in the results that have arrived, and hands out new jobs. */
bicmid_status bcm_coordinator_exchange(bcm_coordinator *coordinator, bcm_schedule *schedule);

/* Returns when every follower has left, with the run's status unless that was BICMID_OK. */
bicmid_status bcm_coordinator_stop(bcm_coordinator *coordinator, bicmid_status status);

#endif
