#include "link/coordinator.h"

#include "core/status.h"

static bicmid_status note_transport(bcm_coordinator *coordinator, bicmid_status status)
{
    coordinator->cut_off |= status != BICMID_OK;
    return status;
}

static bicmid_status tell_all(bcm_coordinator *coordinator, const bcm_header *message, size_t body_bytes)
{
    for (unsigned rank = 1; rank < coordinator->cluster->ranks; rank++)
        BCM_TRY(note_transport(coordinator, bcm_cluster_send(coordinator->cluster, rank, message, body_bytes)));
    return BICMID_OK;
}

/* Before STOP, a follower leaves only because it has failed. */
static bicmid_status fail_on(bcm_coordinator *coordinator, const bcm_message *message)
{
    if (message->header.kind != BCM_MESSAGE_GOODBYE)
        return bcm_refuse_message(message);
    coordinator->goodbyes++;
    if (message->header.count == BICMID_OK || message->header.count > BICMID_CANCELLED)
        return bcm_refuse_message(message);
    return bcm_fail((bicmid_status)message->header.count, "rank %u: %.*s", message->rank,
                    (int)bcm_min(message->body_bytes, BCM_ERROR_SIZE), message->body);
}

bicmid_status bcm_coordinator_start(bcm_coordinator *coordinator, bcm_pool *pool, const bicmid_simulation *simulation)
{
    const bcm_cluster *cluster = &simulation->cluster;
    *coordinator = (bcm_coordinator){.cluster = cluster};
    if (cluster->ranks <= 1)
        return BICMID_OK;
    struct {
        bcm_header header;
        bcm_identity identity;
    } start = {.header.kind = BCM_MESSAGE_START};
    const bicmid_status identified = bcm_identity_of(simulation->link, &start.identity);
    BCM_TRY(tell_all(coordinator, &start.header, sizeof start.identity));
    BCM_TRY(identified);
    coordinator->loads = BCM_NEW(pool, bcm_follower_load, cluster->ranks);
    BCM_TRY(bcm_pool_status(pool));
    for (unsigned ready = 1; ready < cluster->ranks; ready++) {
        bcm_message message;
        BCM_TRY(note_transport(coordinator, bcm_cluster_await(cluster, &message)));
        if (message.header.kind != BCM_MESSAGE_READY || message.header.count > BICMID_MAX_THREADS)
            return fail_on(coordinator, &message);
        coordinator->loads[message.rank].threads = message.header.count;
        coordinator->threads += message.header.count;
    }
    return BICMID_OK;
}

static bicmid_status take_result(bcm_coordinator *coordinator, bcm_schedule *schedule, const bcm_message *message)
{
    bcm_ticket *ticket = bcm_schedule_find(schedule, message->header.ticket);
    bcm_follower_load *load = &coordinator->loads[message->rank];
    if (message->header.kind != BCM_MESSAGE_RESULT || !ticket || load->jobs == 0)
        return fail_on(coordinator, message);
    load->jobs--;
    if (!atomic_load(&ticket->job.abandoned))
        BCM_TRY(bcm_unpack_counts(&ticket->job, bicmid_link_iterations(schedule->simulation->link), message));
    return bcm_schedule_finish(schedule, ticket);
}

/* Every follower gets a job for each thread before any gets a spare one. */
static bicmid_status hand_out(bcm_coordinator *coordinator, bcm_schedule *schedule)
{
    for (unsigned depth = 1; depth <= BCM_JOBS_A_THREAD; depth++) {
        for (unsigned rank = 1; rank < coordinator->cluster->ranks; rank++) {
            for (bcm_follower_load *load = &coordinator->loads[rank]; load->jobs < depth * load->threads;
                 load->jobs++) {
                const bcm_ticket *ticket =
                    depth == 1 || bcm_schedule_has_plenty(schedule) ? bcm_schedule_take(schedule) : NULL;
                if (!ticket)
                    return BICMID_OK;
                const bcm_job *job = &ticket->job;
                const bcm_header message = {BCM_MESSAGE_JOB, (uint32_t)job->frames, (uint32_t)ticket->point,
                                            job->n0,         ticket->number,        job->seed,
                                            job->first_frame};
                BCM_TRY(note_transport(coordinator, bcm_cluster_send(coordinator->cluster, rank, &message, 0)));
            }
        }
    }
    return BICMID_OK;
}

bicmid_status bcm_coordinator_exchange(bcm_coordinator *coordinator, bcm_schedule *schedule)
{
    if (coordinator->cluster->ranks <= 1)
        return BICMID_OK;
    for (;;) {
        bcm_message message;
        BCM_TRY(note_transport(coordinator, bcm_cluster_receive(coordinator->cluster, &message)));
        if (message.header.kind == BCM_MESSAGE_NONE)
            break;
        BCM_TRY(take_result(coordinator, schedule, &message));
    }
    if (bcm_schedule_open_point(schedule) > coordinator->open_point) {
        coordinator->open_point = bcm_schedule_open_point(schedule);
        BCM_TRY(tell_all(coordinator,
                         &(bcm_header){.kind = BCM_MESSAGE_DROP, .point = (uint32_t)coordinator->open_point}, 0));
    }
    return hand_out(coordinator, schedule);
}

bicmid_status bcm_coordinator_stop(bcm_coordinator *coordinator, bicmid_status status)
{
    if (coordinator->cut_off)
        return status;
    BCM_TRY(tell_all(coordinator, &(bcm_header){.kind = BCM_MESSAGE_STOP}, 0));
    while (coordinator->goodbyes + 1 < coordinator->cluster->ranks) {
        bcm_message message;
        BCM_TRY(bcm_cluster_await(coordinator->cluster, &message));
        coordinator->goodbyes += message.header.kind == BCM_MESSAGE_GOODBYE;
    }
    return status;
}
