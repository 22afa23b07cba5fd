#include "analysis/threshold_samples.h"

#include <math.h>

#include "core/cpu.h"
#include "core/status.h"
#include "core/team.h"
#include "link/simulation.h"
#include "link/trial.h"

enum {
    /* The passes over which a frame's pace is measured, and the multiple of that pace with which it is credited. */
    PACE_PASSES = 16,
    PACE_MARGIN = 4,
    TYPICAL_RUNS = 4
};

/* A frame that cannot shed this share of its errors in the passes that are left has not left its bottleneck. */
#define ESCAPE_SHARE 0.1

typedef struct {
    bcm_trial *trial;
    bcm_job job;
} worker;

typedef struct {
    const bcm_crossing_plan *plan;
    bcm_crossing *crossings;
    worker *workers;
    unsigned worker_count;
    double allowed_errors;
    size_t first, end;
    atomic_size_t next_worker, next_sample, runs;
} search;

size_t bcm_sample_frames(const bicmid_link *link, double bits)
{
    /* A code that rounds its length down a little still makes a sample of one frame. */
    const size_t frames = (size_t)ceil(0.95 * bits / (double)link->code->info_bits);
    return bcm_round_up(frames, bcm_code_width(link->code, bcm_kernels_choose()));
}

static double mean_errors(const uint32_t *errors)
{
    double sum = 0;
    for (unsigned pass = 0; pass < PACE_PASSES; pass++)
        sum += errors[pass];
    return sum / PACE_PASSES;
}

/* Only the search sees the errors. They end a run whose outcome is plain, and never reach the receiver. */
static bool has_decided(const void *context, const uint32_t *errors, unsigned passes)
{
    const search *s = context;
    if (s->plan->frames == 1 && errors[passes - 1] <= s->allowed_errors / 2)
        return true;
    if (passes < 2 * PACE_PASSES)
        return false;
    const double now = mean_errors(errors + passes - PACE_PASSES);
    const double pace = fabs(mean_errors(errors + passes - 2 * (size_t)PACE_PASSES) - now) / PACE_PASSES;
    const unsigned left = s->plan->link->receiver.iterations - passes;
    const double hope = PACE_MARGIN * (pace + 0.1 * sqrt(now) / PACE_PASSES) * left;
    return now > 10 * s->allowed_errors && hope < ESCAPE_SHARE * now;
}

/* Counts until the sample ends or has missed the target. Gives the BER of the frames that ran. */
static bicmid_status run_sample(search *s, worker *w, size_t sample, double esn0_db, bool *reached, double *ber)
{
    const bicmid_link *link = s->plan->link;
    bcm_job *job = &w->job;
    double errors = 0;
    size_t done = 0;
    job->n0 = bcm_n0_of(esn0_db);
    for (; done < s->plan->frames && errors <= s->allowed_errors; done += job->frames) {
        job->first_frame = (uint64_t)sample * s->plan->frames + done;
        const bicmid_status status = bcm_trial_run(w->trial, job);
        if (atomic_load(&job->abandoned))
            return BICMID_CANCELLED;
        if (status != BICMID_OK && status != BICMID_CANCELLED)
            return status;
        for (size_t frame = 0; frame < job->frames; frame++) {
            errors += job->errors[frame * link->receiver.iterations + job->passes[frame] - 1];
            s->crossings[sample].work += (double)job->passes[frame] * (double)link->code->coded_bits;
        }
    }
    atomic_fetch_add(&s->runs, 1);
    *reached = errors <= s->allowed_errors;
    *ber = errors / ((double)done * (double)link->code->info_bits);
    return BICMID_OK;
}

static bicmid_status enclose(search *s, worker *w, size_t sample)
{
    const bcm_crossing_plan *plan = s->plan;
    bcm_crossing *found = &s->crossings[sample];
    *found = (bcm_crossing){-INFINITY, INFINITY, 0};
    /* Each sample has its own grid, so that the rounding to it averages out. */
    double esn0_db = plan->guess_db + plan->width_db * (fmod(0.618034 * (double)sample, 1) - 0.5);
    double step = plan->first_step_db;
    for (unsigned run = 0; found->reached_db - found->missed_db > 1.001 * plan->width_db; run++) {
        bool reached;
        double ber;
        BCM_TRY(run_sample(s, w, sample, esn0_db, &reached, &ber));
        BCM_REQUIRE(reached || esn0_db < BCM_CROSSING_LIMIT_DB,
                    "the link has an error floor: at Es/N0 = %d dB its BER is still %.1e, above the target of %g",
                    BCM_CROSSING_LIMIT_DB, ber, plan->ber);
        BCM_REQUIRE(!reached || esn0_db > -BCM_CROSSING_LIMIT_DB,
                    "the link reaches a BER of %g even at Es/N0 = -%d dB, so it has no threshold", plan->ber,
                    BCM_CROSSING_LIMIT_DB);
        *(reached ? &found->reached_db : &found->missed_db) = esn0_db;
        step *= run > 1 ? 2 : 1;
        if (isfinite(found->reached_db - found->missed_db))
            esn0_db = (found->reached_db + found->missed_db) / 2;
        else
            esn0_db = fmax(-BCM_CROSSING_LIMIT_DB, fmin(esn0_db + (reached ? -step : step), BCM_CROSSING_LIMIT_DB));
    }
    return BICMID_OK;
}

static bicmid_status work(bcm_team *team, void *context)
{
    search *s = context;
    worker *w = &s->workers[atomic_fetch_add(&s->next_worker, 1)];
    while (!bcm_team_is_stopping(team)) {
        const size_t sample = atomic_fetch_add(&s->next_sample, 1);
        if (sample >= s->end)
            break;
        BCM_TRY(enclose(s, w, sample));
    }
    return BICMID_OK;
}

static bool report(void *context)
{
    search *s = context;
    const bcm_crossing_plan *plan = s->plan;
    const double share = fmin((double)atomic_load(&s->runs) / (double)(TYPICAL_RUNS * (s->end - s->first)), 1);
    if (!plan->progress || !plan->progress(plan->user, plan->from + share * (plan->to - plan->from)))
        return true;
    for (unsigned i = 0; i < s->worker_count; i++)
        atomic_store(&s->workers[i].job.abandoned, true);
    return false;
}

static void release_trial(void *trial)
{
    bcm_trial_destroy(trial);
}

static bicmid_status hire_workers(search *s, bcm_pool *pool)
{
    const bicmid_link *link = s->plan->link;
    const bcm_kernels *kernels = bcm_kernels_choose();
    const size_t width = bcm_code_width(link->code, kernels);
    s->workers = BCM_NEW(pool, worker, s->worker_count);
    if (!s->workers)
        return BICMID_ERROR_MEMORY;
    for (worker *w = s->workers; w < s->workers + s->worker_count; w++) {
        w->job = (bcm_job){
            .seed = s->plan->seed, .frames = width, .draws_alike = true, .has_decided = has_decided, .context = s};
        bcm_job_make_room(&w->job, pool, link, width);
        BCM_TRY(bcm_trial_create(&w->trial, link, kernels));
        BCM_TRY(bcm_pool_adopt(pool, release_trial, w->trial));
    }
    return bcm_pool_status(pool);
}

bicmid_status bcm_find_crossings(const bcm_crossing_plan *plan, size_t first, size_t end, bcm_crossing *crossings)
{
    search s = {.plan = plan,
                .crossings = crossings,
                .worker_count = (unsigned)bcm_min(bcm_thread_count(plan->threads), end - first),
                .allowed_errors = plan->ber * (double)plan->frames * (double)plan->link->code->info_bits,
                .first = first,
                .end = end,
                .next_sample = first};
    bcm_pool pool = {0};
    bicmid_status status = hire_workers(&s, &pool);
    if (status == BICMID_OK)
        status = bcm_team_run(s.worker_count, work, report, &s);
    bcm_pool_free(&pool);
    return status;
}
