#include "link/schedule.h"

#include "core/status.h"
#include "core/system.h"

/* A job is about a millisecond's work or more, and a slow one holds the others up only after several more each. */
enum {
    CODED_BITS_A_JOB = 1 << 18,
    ERROR_COUNTS_A_JOB = 1 << 14,
    TICKETS_A_WORKER = 8
};

static bool has_ended(const bcm_schedule *schedule, size_t point)
{
    return bcm_point_progress(schedule->simulation, &schedule->simulation->points[point]) >= 1;
}

/* A point that was left in the middle of a width runs that width again. */
static uint64_t first_frame_to_run(const bcm_schedule *schedule, size_t point)
{
    const bicmid_simulation *simulation = schedule->simulation;
    return point < simulation->point_count ? simulation->points[point].tally.frames / schedule->width * schedule->width
                                           : 0;
}

static unsigned useful_workers(const bcm_schedule *schedule, unsigned workers)
{
    uint64_t batches = 0;
    for (size_t point = 0; point < schedule->simulation->point_count && batches < workers; point++)
        if (!has_ended(schedule, point))
            batches += (schedule->simulation->frames - first_frame_to_run(schedule, point) - 1) / schedule->width + 1;
    return batches < workers ? (unsigned)batches : workers;
}

bicmid_status bcm_schedule_init(bcm_schedule *schedule, bcm_pool *pool, bicmid_simulation *simulation, unsigned width,
                                unsigned workers)
{
    const unsigned iterations = bicmid_link_iterations(simulation->link);
    const size_t frames =
        bcm_min(CODED_BITS_A_JOB / bicmid_link_coded_bits(simulation->link), ERROR_COUNTS_A_JOB / iterations);
    *schedule = (bcm_schedule){.simulation = simulation,
                               .width = width,
                               .frames_a_job = bcm_max(frames / width, 1) * width,
                               .last_count_time = bcm_seconds()};
    schedule->next_frame = first_frame_to_run(schedule, 0);
    schedule->workers = useful_workers(schedule, workers);
    schedule->room = (size_t)TICKETS_A_WORKER * schedule->workers;
    schedule->tickets = BCM_NEW(pool, bcm_ticket, schedule->room);
    for (size_t i = 0; i < schedule->room && !pool->failed; i++) {
        schedule->tickets[i].job.passes = BCM_NEW(pool, uint32_t, schedule->frames_a_job);
        schedule->tickets[i].job.errors = BCM_NEW(pool, uint32_t, schedule->frames_a_job * iterations);
    }
    return bcm_pool_status(pool);
}

bool bcm_schedule_has_jobs_left(bcm_schedule *schedule)
{
    const bicmid_simulation *simulation = schedule->simulation;
    while (schedule->next_point < simulation->point_count &&
           (schedule->next_frame >= simulation->frames || has_ended(schedule, schedule->next_point)))
        schedule->next_frame = first_frame_to_run(schedule, ++schedule->next_point);
    return schedule->next_point < simulation->point_count;
}

bcm_ticket *bcm_schedule_take(bcm_schedule *schedule)
{
    if (!bcm_schedule_has_jobs_left(schedule) || schedule->issued - schedule->counted == schedule->room)
        return NULL;
    const bicmid_simulation *simulation = schedule->simulation;
    bcm_ticket *ticket = &schedule->tickets[schedule->issued++ % schedule->room];
    /* Jobs shrink towards the end, so that the workers finish together. */
    const uint64_t share = (simulation->frames - schedule->next_frame) / (UINT64_C(2) * schedule->workers);
    const size_t frames = share < schedule->frames_a_job ? (size_t)share : schedule->frames_a_job;
    ticket->point = schedule->next_point;
    ticket->finished = false;
    ticket->job.seed = simulation->seed;
    ticket->job.n0 = bcm_n0_of(simulation->points[ticket->point].esn0_db);
    ticket->job.first_frame = schedule->next_frame;
    ticket->job.frames = bcm_max(frames / schedule->width, 1) * schedule->width;
    atomic_store(&ticket->job.abandoned, false);
    schedule->next_frame += ticket->job.frames;
    return ticket;
}

static bicmid_status count_frames(bcm_schedule *schedule, const bcm_ticket *ticket)
{
    bcm_point *point = &schedule->simulation->points[ticket->point];
    const bcm_job *job = &ticket->job;
    const size_t iterations = bicmid_link_iterations(schedule->simulation->link);
    for (size_t i = 0; i < job->frames && !has_ended(schedule, ticket->point); i++)
        if (job->first_frame + i == point->tally.frames)
            BCM_TRY(bcm_tally_add(&point->tally, job->passes[i], job->errors + i * iterations));
    const double now = bcm_seconds();
    point->seconds += now - schedule->last_count_time;
    schedule->last_count_time = now;
    return BICMID_OK;
}

static void abandon_needless_jobs(bcm_schedule *schedule, bool all)
{
    for (uint64_t i = schedule->counted; i < schedule->issued; i++) {
        bcm_ticket *ticket = &schedule->tickets[i % schedule->room];
        if (all || has_ended(schedule, ticket->point))
            atomic_store(&ticket->job.abandoned, true);
    }
}

bicmid_status bcm_schedule_finish(bcm_schedule *schedule, bcm_ticket *ticket)
{
    ticket->finished = true;
    while (schedule->counted < schedule->issued && schedule->tickets[schedule->counted % schedule->room].finished) {
        bcm_ticket *oldest = &schedule->tickets[schedule->counted++ % schedule->room];
        if (atomic_load(&oldest->job.abandoned))
            continue;
        BCM_TRY(count_frames(schedule, oldest));
        if (has_ended(schedule, oldest->point))
            abandon_needless_jobs(schedule, false);
    }
    return BICMID_OK;
}

void bcm_schedule_abandon(bcm_schedule *schedule)
{
    abandon_needless_jobs(schedule, true);
    schedule->next_point = schedule->simulation->point_count;
}

double bcm_schedule_progress(const bcm_schedule *schedule)
{
    const bicmid_simulation *simulation = schedule->simulation;
    double sum = 0;
    for (size_t point = 0; point < simulation->point_count; point++)
        sum += bcm_point_progress(simulation, &simulation->points[point]);
    return simulation->point_count ? sum / (double)simulation->point_count : 1;
}
