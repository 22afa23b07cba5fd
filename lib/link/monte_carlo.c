/* Runs a simulation's schedule on threads, while the calling thread reports, saves, and feeds the other ranks. */
#include <math.h>

#include "core/free_memory.h"
#include "core/status.h"
#include "core/system.h"
#include "link/coordinator.h"
#include "link/crew.h"
#include "link/follower.h"

static const double SAVE_SECONDS = 3;
static const double MOST_SHARE_SAVING = 0.005;
/* One save that stalled, or during which the job was suspended, must not put off the next for hours. */
static const double MOST_SAVE_SECONDS = 300;

typedef struct {
    bcm_pool pool;
    bicmid_simulation *simulation;
    bicmid_progress_callback progress;
    void *user;
    bcm_schedule schedule;
    bcm_coordinator coordinator;
    double next_report, next_save;
} shared_run;

static bicmid_status run_jobs(bcm_team *team, bcm_trial *trial, void *context)
{
    bcm_schedule *schedule = &((shared_run *)context)->schedule;
    bicmid_status status = BICMID_OK;
    bcm_team_lock(team);
    while (status == BICMID_OK && !bcm_team_is_stopping(team) && !bcm_schedule_is_done(schedule)) {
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
    bcm_team_unlock(team);
    return status;
}

double bcm_save_interval(double seconds_a_save)
{
    return fmin(fmax(SAVE_SECONDS, seconds_a_save / MOST_SHARE_SAVING), MOST_SAVE_SECONDS);
}

static bicmid_status save(shared_run *run)
{
    bcm_store *store = run->simulation->store;
    if (!store)
        return BICMID_OK;
    const double start = bcm_seconds();
    BCM_TRY(store->save(store, run->simulation));
    const double end = bcm_seconds();
    run->next_save = end + (store->interval > 0 ? store->interval : bcm_save_interval(end - start));
    return BICMID_OK;
}

static bicmid_status watch(shared_run *run, bcm_team *team)
{
    const bicmid_simulation *simulation = run->simulation;
    double pause = simulation->cluster.ranks > 1 ? BCM_POLL_SECONDS : BCM_REPORT_SECONDS;
    if (simulation->store && simulation->store->interval > 0)
        pause = fmin(pause, simulation->store->interval);
    do {
        const uint64_t counted = run->schedule.counted;
        BCM_TRY(bcm_coordinator_exchange(&run->coordinator, &run->schedule));
        if (run->schedule.counted != counted)
            bcm_team_wake(team);
        if (run->progress && bcm_is_due(&run->next_report, BCM_REPORT_SECONDS) &&
            run->progress(run->user, bcm_schedule_progress(&run->schedule)) != 0)
            return bcm_cancel();
        if (bcm_seconds() >= run->next_save)
            BCM_TRY(save(run));
    } while (bcm_team_pause(team, pause));
    return BICMID_OK;
}

/* The last save does not wait for the threads, because a kill often follows a request to stop. */
static bicmid_status lead(bcm_team *team, void *context)
{
    shared_run *run = context;
    const bicmid_status status = watch(run, team);
    bcm_schedule_abandon(&run->schedule);
    BCM_TRY(save(run));
    return status;
}

static bicmid_status coordinate(shared_run *run)
{
    bicmid_simulation *simulation = run->simulation;
    const bcm_kernels *kernels = bcm_kernels_choose();
    BCM_TRY(bcm_coordinator_start(&run->coordinator, &run->pool, simulation));
    const unsigned threads = bcm_useful_workers(simulation, kernels, bcm_thread_count(simulation->threads));
    if (threads == 0)
        return BICMID_OK;
    bcm_crew crew;
    BCM_TRY(bcm_crew_init(&crew, &run->pool, simulation->link, kernels, threads, bcm_free_memory()));
    BCM_TRY(
        bcm_schedule_init(&run->schedule, &run->pool, simulation, kernels, crew.threads + run->coordinator.threads));
    return bcm_crew_run(&crew, run_jobs, lead, run);
}

bicmid_status bicmid_simulation_run(bicmid_simulation *simulation, bicmid_progress_callback progress, void *user)
{
    BCM_REQUIRE_POINTER(simulation);
    if (simulation->cluster.rank > 0)
        return bcm_follow(simulation, progress, user);
    shared_run run = {.simulation = simulation, .progress = progress, .user = user};
    const bicmid_status status = bcm_coordinator_stop(&run.coordinator, coordinate(&run));
    bcm_pool_free(&run.pool);
    return status;
}
