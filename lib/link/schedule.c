#include "link/schedule.h"

#include "core/status.h"
#include "core/system.h"

/* A job is about a millisecond's work or more, and a slow one holds the others up only after several more each. */
enum {
    CODED_BITS_A_JOB = 1 << 18,
    ERROR_COUNTS_A_JOB = 1 << 14,
    TICKETS_A_WORKER = 8,
    /* Jobs for other ranks spend milliseconds on the way and in queues. */
    LONGER_IN_CLUSTER = 4,
    TICKETS_A_WORKER_IN_CLUSTER = 12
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

unsigned bcm_job_alignment(const bicmid_simulation *simulation, const bcm_kernels *kernels)
{
    const unsigned width = bcm_code_width(simulation->link->code, kernels);
    return width > 1 && simulation->cluster.ranks > 1 ? BCM_MAX_LANES : width;
}

size_t bcm_frames_a_job(const bicmid_simulation *simulation, const bcm_kernels *kernels)
{
    const size_t scale = simulation->cluster.ranks > 1 ? LONGER_IN_CLUSTER : 1;
    const size_t frames = bcm_min(scale * CODED_BITS_A_JOB / bicmid_link_coded_bits(simulation->link),
                                  scale * ERROR_COUNTS_A_JOB / bicmid_link_iterations(simulation->link));
    const unsigned width = bcm_job_alignment(simulation, kernels);
    return bcm_max(frames / width, 1) * width;
}

unsigned bcm_useful_workers(const bicmid_simulation *simulation, const bcm_kernels *kernels, unsigned workers)
{
    const unsigned width = bcm_job_alignment(simulation, kernels);
    uint64_t batches = 0;
    for (size_t i = 0; i < simulation->point_count && batches < workers; i++)
        if (bcm_point_progress(simulation, &simulation->points[i]) < 1)
            batches += (simulation->frames - 1) / width + 1 - simulation->points[i].tally.frames / width;
    return batches < workers ? (unsigned)batches : workers;
}

bicmid_status bcm_schedule_init(bcm_schedule *schedule, bcm_pool *pool, bicmid_simulation *simulation,
                                const bcm_kernels *kernels, unsigned workers)
{
    *schedule = (bcm_schedule){.simulation = simulation,
                               .width = bcm_job_alignment(simulation, kernels),
                               .workers = bcm_useful_workers(simulation, kernels, workers),
                               .frames_a_job = bcm_frames_a_job(simulation, kernels),
                               .last_count_time = bcm_seconds()};
    schedule->next_frame = first_frame_to_run(schedule, 0);
    schedule->room =
        (size_t)schedule->workers * (simulation->cluster.ranks > 1 ? TICKETS_A_WORKER_IN_CLUSTER : TICKETS_A_WORKER);
    schedule->tickets = BCM_NEW(pool, bcm_ticket, schedule->room);
    for (size_t i = 0; i < schedule->room && !pool->failed; i++)
        bcm_job_make_room(&schedule->tickets[i].job, pool, simulation->link, schedule->frames_a_job);
    return bcm_pool_status(pool);
}

static bool has_jobs_left(bcm_schedule *schedule)
{
    const bicmid_simulation *simulation = schedule->simulation;
    while (schedule->next_point < simulation->point_count &&
           (schedule->next_frame >= simulation->frames || has_ended(schedule, schedule->next_point)))
        schedule->next_frame = first_frame_to_run(schedule, ++schedule->next_point);
    return schedule->next_point < simulation->point_count;
}

bcm_ticket *bcm_schedule_take(bcm_schedule *schedule)
{
    if (!has_jobs_left(schedule) || schedule->issued - schedule->counted == schedule->room)
        return NULL;
    const bicmid_simulation *simulation = schedule->simulation;
    bcm_ticket *ticket = &schedule->tickets[schedule->issued % schedule->room];
    ticket->number = schedule->issued++;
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
    schedule->open_point = schedule->next_point = schedule->simulation->point_count;
}

bcm_ticket *bcm_schedule_find(const bcm_schedule *schedule, uint64_t number)
{
    if (number < schedule->counted || number >= schedule->issued)
        return NULL;
    bcm_ticket *ticket = &schedule->tickets[number % schedule->room];
    return ticket->finished ? NULL : ticket;
}

bool bcm_schedule_has_plenty(const bcm_schedule *schedule)
{
    const bicmid_simulation *simulation = schedule->simulation;
    const uint64_t reserve = (uint64_t)schedule->workers * schedule->width;
    uint64_t wanted = schedule->next_frame + reserve;
    for (size_t point = schedule->next_point; point < simulation->point_count; point++) {
        if (simulation->frames > wanted)
            return true;
        wanted -= simulation->frames;
    }
    return false;
}

size_t bcm_schedule_open_point(bcm_schedule *schedule)
{
    while (schedule->open_point < schedule->simulation->point_count && has_ended(schedule, schedule->open_point))
        schedule->open_point++;
    return schedule->open_point;
}

bool bcm_schedule_is_done(bcm_schedule *schedule)
{
    return bcm_schedule_open_point(schedule) == schedule->simulation->point_count;
}

double bcm_schedule_progress(const bcm_schedule *schedule)
{
    const bicmid_simulation *simulation = schedule->simulation;
    double sum = 0;
    for (size_t point = 0; point < simulation->point_count; point++)
        sum += bcm_point_progress(simulation, &simulation->points[point]);
    return simulation->point_count ? sum / (double)simulation->point_count : 1;
}
