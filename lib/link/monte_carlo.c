/* Runs a simulation's schedule on threads. */
#include "core/status.h"
#include "core/team.h"
#include "link/schedule.h"

typedef struct {
    const bcm_kernels *kernels;
    bcm_schedule schedule;
    bicmid_progress progress;
    void *user;
} shared_run;

static bicmid_status run_jobs(bcm_team *team, bcm_schedule *schedule, bcm_trial *trial)
{
    bicmid_status status = BICMID_OK;
    bcm_team_lock(team);
    while (status == BICMID_OK && !bcm_team_is_stopping(team) && bcm_schedule_has_jobs_left(schedule)) {
        bcm_ticket *ticket = bcm_schedule_take(schedule);
        if (!ticket) {
            bcm_team_wait(team);
            continue;
        }
        bcm_team_unlock(team);
        status = bcm_trial_run(trial, &ticket->job);
        bcm_team_lock(team);
        if (status == BICMID_OK || status == BICMID_CANCELLED)
            status = bcm_schedule_finish(schedule, ticket);
        bcm_team_wake(team);
    }
    if (status != BICMID_OK)
        bcm_schedule_abandon(schedule);
    bcm_team_unlock(team);
    return status;
}

static bicmid_status work(bcm_team *team, void *context)
{
    shared_run *run = context;
    bcm_trial *trial = NULL;
    BCM_TRY(bcm_trial_create(&trial, run->schedule.simulation->link, run->kernels));
    const bicmid_status status = run_jobs(team, &run->schedule, trial);
    bcm_trial_destroy(trial);
    return status;
}

static bool report(void *context)
{
    shared_run *run = context;
    if (!run->progress || run->progress(run->user, bcm_schedule_progress(&run->schedule)) == 0)
        return true;
    bcm_schedule_abandon(&run->schedule);
    return false;
}

bicmid_status bicmid_simulation_run(bicmid_simulation *simulation, bicmid_progress progress, void *user)
{
    BCM_REQUIRE_POINTER(simulation);
    shared_run run = {.kernels = bcm_kernels_choose(), .progress = progress, .user = user};
    bcm_pool pool = {0};
    bicmid_status status =
        bcm_schedule_init(&run.schedule, &pool, simulation, bcm_code_width(simulation->link->code, run.kernels),
                          bcm_thread_count(simulation->threads));
    if (status == BICMID_OK)
        status = bcm_team_run(run.schedule.workers, work, report, &run);
    bcm_pool_free(&pool);
    return status;
}
