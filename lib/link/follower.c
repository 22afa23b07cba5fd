#include "link/follower.h"

#include <stdio.h>
#include <string.h>

#include "core/free_memory.h"
#include "core/status.h"
#include "core/system.h"
#include "link/crew.h"
#include "link/schedule.h"

typedef struct {
    enum {
        EMPTY,
        WAITING,
        RUNNING,
        FINISHED
    } state;
    bcm_header order;
    bcm_job job;
} job_slot;

typedef struct {
    bcm_pool pool;
    const bicmid_simulation *simulation;
    bicmid_progress_callback progress;
    void *user;
    bcm_crew crew;
    size_t slot_count, frames_a_job;
    job_slot *slots;
    bcm_header *result;
    /* Whether the threads should leave, and whether STOP has come or never can. */
    bool leaving, stopped;
} follower;

static job_slot *oldest_waiting(const follower *self)
{
    job_slot *oldest = NULL;
    for (job_slot *slot = self->slots; slot < self->slots + self->slot_count; slot++)
        if (slot->state == WAITING && (!oldest || slot->order.ticket < oldest->order.ticket))
            oldest = slot;
    return oldest;
}

static bicmid_status run_jobs(bcm_team *team, bcm_trial *trial, void *context)
{
    follower *self = context;
    bicmid_status status = BICMID_OK;
    bcm_team_lock(team);
    while (status == BICMID_OK && !self->leaving) {
        job_slot *slot = oldest_waiting(self);
        if (!slot) {
            bcm_team_wait(team);
            continue;
        }
        slot->state = RUNNING;
        bcm_team_unlock(team);
        status = atomic_load(&slot->job.abandoned) ? BICMID_OK : bcm_trial_run(trial, &slot->job);
        bcm_team_lock(team);
        if (status == BICMID_OK || status == BICMID_CANCELLED) {
            slot->state = FINISHED;
            status = BICMID_OK;
        }
    }
    bcm_team_unlock(team);
    return status;
}

static bicmid_status accept_job(follower *self, const bcm_message *message)
{
    const bcm_header *order = &message->header;
    const unsigned alignment = bcm_job_alignment(self->simulation, self->crew.kernels);
    job_slot *slot = self->slots;
    while (slot < self->slots + self->slot_count && slot->state != EMPTY)
        slot++;
    if (order->kind != BCM_MESSAGE_JOB || slot == self->slots + self->slot_count || order->count > self->frames_a_job ||
        order->count % alignment != 0 || !(order->n0 > 0))
        return bcm_refuse_message(message);
    slot->state = WAITING;
    slot->order = *order;
    slot->job.seed = order->seed;
    slot->job.n0 = order->n0;
    slot->job.first_frame = order->first_frame;
    slot->job.frames = order->count;
    atomic_store(&slot->job.abandoned, false);
    return BICMID_OK;
}

static void drop_jobs_before(follower *self, size_t point)
{
    for (size_t i = 0; i < self->slot_count; i++)
        if (self->slots[i].order.point < point)
            atomic_store(&self->slots[i].job.abandoned, true);
}

static bicmid_status note_transport(follower *self, bicmid_status status)
{
    self->stopped |= status != BICMID_OK;
    return status;
}

static bicmid_status send_results(follower *self)
{
    const unsigned iterations = bicmid_link_iterations(self->simulation->link);
    for (job_slot *slot = self->slots; slot < self->slots + self->slot_count; slot++) {
        if (slot->state != FINISHED)
            continue;
        *self->result = (bcm_header){.kind = BCM_MESSAGE_RESULT, .ticket = slot->order.ticket};
        const size_t bytes = atomic_load(&slot->job.abandoned)
                                 ? 0
                                 : bcm_pack_counts(&slot->job, iterations, (uint32_t *)(self->result + 1));
        slot->state = EMPTY;
        BCM_TRY(note_transport(self, bcm_cluster_send(&self->simulation->cluster, 0, self->result, bytes)));
    }
    return BICMID_OK;
}

static bicmid_status take_orders(follower *self, bcm_team *team)
{
    while (!self->stopped) {
        bcm_message message;
        BCM_TRY(note_transport(self, bcm_cluster_receive(&self->simulation->cluster, &message)));
        if (message.header.kind == BCM_MESSAGE_NONE)
            break;
        if (message.header.kind == BCM_MESSAGE_STOP)
            self->stopped = true;
        else if (message.header.kind == BCM_MESSAGE_DROP)
            drop_jobs_before(self, message.header.point);
        else
            BCM_TRY(accept_job(self, &message));
        bcm_team_wake(team);
    }
    return BICMID_OK;
}

static bicmid_status exchange_until_stopped(follower *self, bcm_team *team)
{
    const bcm_header ready = {.kind = BCM_MESSAGE_READY, .count = self->crew.threads};
    BCM_TRY(note_transport(self, bcm_cluster_send(&self->simulation->cluster, 0, &ready, 0)));
    double next_report = 0;
    do {
        BCM_TRY(send_results(self));
        BCM_TRY(take_orders(self, team));
        if (self->progress && bcm_is_due(&next_report, BCM_REPORT_SECONDS) && self->progress(self->user, 0) != 0)
            return bcm_cancel();
    } while (!self->stopped && bcm_team_pause(team, BCM_POLL_SECONDS));
    return BICMID_OK;
}

static bicmid_status lead(bcm_team *team, void *context)
{
    follower *self = context;
    const bicmid_status status = exchange_until_stopped(self, team);
    drop_jobs_before(self, SIZE_MAX);
    self->leaving = true;
    bcm_team_wake(team);
    return status;
}

static bicmid_status check_identity(const bicmid_link *link, const bcm_message *start)
{
    bcm_identity own, theirs;
    if (start->header.kind != BCM_MESSAGE_START || start->body_bytes != sizeof theirs)
        return bcm_refuse_message(start);
    memcpy(&theirs, start->body, sizeof theirs);
    BCM_TRY(bcm_identity_of(link, &own));
    BCM_REQUIRE(memcmp(own.version, theirs.version, sizeof own.version) == 0,
                "the library's version is %s, but that of rank 0 is %.15s", own.version, theirs.version);
    const char *part = bcm_fingerprint_difference(&own.link, &theirs.link);
    BCM_REQUIRE(!part, "the link's %s differs from that of rank 0", part);
    return BICMID_OK;
}

static bicmid_status serve(follower *self, const bcm_message *start)
{
    const bicmid_link *link = self->simulation->link;
    bcm_pool *pool = &self->pool;
    BCM_TRY(check_identity(link, start));
    BCM_TRY(bcm_crew_init(&self->crew, pool, link, bcm_kernels_choose(), bcm_thread_count(self->simulation->threads),
                          bcm_free_memory()));
    self->frames_a_job = bcm_frames_a_job(self->simulation, self->crew.kernels);
    self->slot_count = (size_t)BCM_JOBS_A_THREAD * self->crew.threads;
    self->slots = BCM_NEW(pool, job_slot, self->slot_count);
    self->result = bcm_pool_array(
        pool, 1, sizeof(bcm_header) + self->frames_a_job * (1 + link->receiver.iterations) * sizeof(uint32_t));
    for (size_t i = 0; i < self->slot_count && !pool->failed; i++)
        bcm_job_make_room(&self->slots[i].job, pool, link, self->frames_a_job);
    BCM_TRY(bcm_pool_status(pool));
    return bcm_crew_run(&self->crew, run_jobs, lead, self);
}

bicmid_status bcm_follow(const bicmid_simulation *simulation, bicmid_progress_callback progress, void *user)
{
    const bcm_cluster *cluster = &simulation->cluster;
    follower self = {.simulation = simulation, .progress = progress, .user = user};
    bcm_message message;
    BCM_TRY(bcm_cluster_await(cluster, &message));
    const bicmid_status status = serve(&self, &message);
    bcm_pool_free(&self.pool);

    struct {
        bcm_header header;
        char sentence[BCM_ERROR_SIZE];
    } goodbye = {.header = {.kind = BCM_MESSAGE_GOODBYE, .count = status}};
    (void)snprintf(goodbye.sentence, sizeof goodbye.sentence, "%s", status == BICMID_OK ? "" : bicmid_last_error());
    BCM_TRY(bcm_cluster_send(cluster, 0, &goodbye.header, strlen(goodbye.sentence)));
    for (; !self.stopped; self.stopped = message.header.kind == BCM_MESSAGE_STOP)
        BCM_TRY(bcm_cluster_await(cluster, &message));
    return status;
}
