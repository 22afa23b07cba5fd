#include "core/team.h"

#include <fenv.h>
#include <pthread.h>
#include <stdio.h>

#include "bicmid/simulation.h"
#include "core/cpu.h"
#include "core/free_memory.h"
#include "core/memory.h"
#include "core/status.h"
#include "core/system.h"

struct bcm_team {
    pthread_mutex_t lock;
    pthread_cond_t changed, member_left;
    bcm_team_job *work;
    void *context;
    size_t allowance;
    int rounding;
    bcm_float_mode mode;
    unsigned working;
    atomic_bool stopping;
    bicmid_status status;
    char error[BCM_ERROR_SIZE];
};

unsigned bcm_thread_count(unsigned requested)
{
    return (unsigned)bcm_min(requested ? requested : bcm_core_count(), BICMID_MAX_THREADS);
}

unsigned bicmid_cores(void)
{
    return bcm_thread_count(0);
}

bool bcm_team_is_stopping(bcm_team *team)
{
    return atomic_load(&team->stopping);
}

void bcm_team_lock(bcm_team *team)
{
    (void)pthread_mutex_lock(&team->lock);
}

void bcm_team_unlock(bcm_team *team)
{
    (void)pthread_mutex_unlock(&team->lock);
}

void bcm_team_wait(bcm_team *team)
{
    (void)pthread_cond_wait(&team->changed, &team->lock);
}

void bcm_team_wake(bcm_team *team)
{
    (void)pthread_cond_broadcast(&team->changed);
}

static void stop(bcm_team *team, bicmid_status status, const char *error)
{
    if (atomic_exchange(&team->stopping, true))
        return;
    team->status = status;
    (void)snprintf(team->error, sizeof team->error, "%s", error);
    bcm_team_wake(team);
}

static void *member(void *argument)
{
    bcm_team *team = argument;
    bcm_set_allowance(team->allowance);
    /* A new thread inherits no floating-point mode on Windows, and nowhere the one to which callbacks return. */
    (void)fesetround(team->rounding);
    bcm_float_mode_leave(team->mode);
    const bicmid_status status = team->work(team, team->context);
    bcm_team_lock(team);
    if (status != BICMID_OK)
        stop(team, status, bicmid_last_error());
    team->working--;
    (void)pthread_cond_signal(&team->member_left);
    bcm_team_unlock(team);
    return NULL;
}

bool bcm_team_pause(bcm_team *team, double seconds)
{
    if (team->working > 0)
        bcm_condition_wait(&team->member_left, &team->lock, seconds);
    return team->working > 0 && !bcm_team_is_stopping(team);
}

bool bcm_is_due(double *next, double period)
{
    const double now = bcm_seconds();
    if (now < *next - period / 10)
        return false;
    *next = now + period;
    return true;
}

bicmid_status bcm_cancel(void)
{
    return bcm_fail(BICMID_CANCELLED, "the progress callback cancelled the run");
}

bicmid_status bcm_team_lead(unsigned members, bcm_team_job *work, bcm_team_job *lead, void *context)
{
    bcm_team team = {.lock = PTHREAD_MUTEX_INITIALIZER,
                     .changed = PTHREAD_COND_INITIALIZER,
                     .work = work,
                     .context = context,
                     .allowance = bcm_free_memory() / bcm_max(members, 1),
                     .rounding = fegetround(),
                     .mode = bcm_float_mode_now()};
    if (!bcm_condition_init(&team.member_left))
        return bcm_fail(BICMID_ERROR_SYSTEM, "the system refused a timer for the threads");
    pthread_t threads[BICMID_MAX_THREADS];
    unsigned started = 0;
    bcm_team_lock(&team);
    /* If the system refuses a thread, those that started do all the work. */
    while (started < bcm_min(members, BICMID_MAX_THREADS) &&
           pthread_create(&threads[started], NULL, member, &team) == 0)
        started++;
    team.working = started;
    if (members > 0 && started == 0)
        stop(&team, BICMID_ERROR_SYSTEM, "the system refused to start a thread");
    const bicmid_status status = started > 0 ? lead(&team, context) : BICMID_OK;
    if (status != BICMID_OK)
        stop(&team, status, bicmid_last_error());
    bcm_team_unlock(&team);
    for (unsigned i = 0; i < started; i++)
        (void)pthread_join(threads[i], NULL);
    (void)pthread_cond_destroy(&team.member_left);
    (void)pthread_cond_destroy(&team.changed);
    (void)pthread_mutex_destroy(&team.lock);
    return team.status == BICMID_OK ? BICMID_OK : bcm_fail(team.status, "%s", team.error);
}

typedef struct {
    bcm_team_job *work;
    bool (*report)(void *context);
    void *context;
} reported_run;

static bicmid_status work_for_report(bcm_team *team, void *context)
{
    const reported_run *run = context;
    return run->work(team, run->context);
}

static bicmid_status keep_reporting(bcm_team *team, void *context)
{
    const reported_run *run = context;
    do {
        if (run->report && !run->report(run->context))
            return bcm_cancel();
    } while (bcm_team_pause(team, BCM_REPORT_SECONDS));
    return BICMID_OK;
}

bicmid_status bcm_team_run(unsigned members, bcm_team_job *work, bool (*report)(void *context), void *context)
{
    return bcm_team_lead(members, work_for_report, keep_reporting, &(reported_run){work, report, context});
}
