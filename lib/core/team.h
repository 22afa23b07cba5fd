/* Runs one function on several threads, while the calling thread reports progress. */
#ifndef BCM_CORE_TEAM_H
#define BCM_CORE_TEAM_H

#include <stdbool.h>

#include "bicmid/common.h"

typedef struct bcm_team bcm_team;
typedef bicmid_status bcm_team_job(bcm_team *team, void *context);

#define BCM_REPORT_SECONDS 0.1

/* The threads that a user's request stands for: 0 is one for each core. */
unsigned bcm_thread_count(unsigned requested);

/*
 * Returns when every member has, with the status and the sentence of the first that failed.
 * `report` may be NULL. It runs under the lock, at the start and about ten times a second, and false cancels.
 */
bicmid_status bcm_team_run(unsigned members, bcm_team_job *work, bool (*report)(void *context), void *context);

/*
 * The same, with the calling thread in `lead`. That runs once, under the lock, and calls bcm_team_pause() until it
 * returns false. A failure of its own stops the team.
 */
bicmid_status bcm_team_lead(unsigned members, bcm_team_job *work, bcm_team_job *lead, void *context);

/* Lets go of the lock for up to so many seconds, under one. Returns whether the team is still at work. */
bool bcm_team_pause(bcm_team *team, double seconds);

/* Whether the time `next`, which starts at 0, has about come. If so, it moves on by the period. */
bool bcm_is_due(double *next, double period);

/* Fails with BICMID_CANCELLED. */
bicmid_status bcm_cancel(void);

/* True after a failure or a cancel: members should then return soon. */
bool bcm_team_is_stopping(bcm_team *team);

void bcm_team_lock(bcm_team *team);
void bcm_team_unlock(bcm_team *team);

/* Under the lock: sleeps until another member calls bcm_team_wake(), or the team starts to stop. */
void bcm_team_wait(bcm_team *team);
void bcm_team_wake(bcm_team *team);

#endif
