/* Runs one function on several threads, while the calling thread reports progress. */
#ifndef BCM_CORE_TEAM_H
#define BCM_CORE_TEAM_H

#include <stdbool.h>

#include "bicmid/common.h"

typedef struct bcm_team bcm_team;

/* The threads that a user's request stands for: 0 is one for each core. */
unsigned bcm_thread_count(unsigned requested);

/*
 * Returns when every member has, with the status and the sentence of the first that failed.
 * `report` may be NULL. It runs under the lock, at the start and about ten times a second, and false cancels.
 */
bicmid_status bcm_team_run(unsigned members, bicmid_status (*work)(bcm_team *team, void *context),
                           bool (*report)(void *context), void *context);

/* True after a failure or a cancel: members should then return soon. */
bool bcm_team_is_stopping(bcm_team *team);

void bcm_team_lock(bcm_team *team);
void bcm_team_unlock(bcm_team *team);

/* Under the lock: sleeps until another member calls bcm_team_wake(), or the team starts to stop. */
void bcm_team_wait(bcm_team *team);
void bcm_team_wake(bcm_team *team);

#endif
