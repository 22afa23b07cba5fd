#include "link/cluster.h"

#include <stdio.h>
#include <string.h>

#include "core/status.h"
#include "core/system.h"
#include "link/simulation.h"

bicmid_status bicmid_simulation_set_cluster(bicmid_simulation *simulation, unsigned rank, unsigned ranks,
                                            bicmid_send_callback send, bicmid_receive_callback receive, void *user)
{
    BCM_REQUIRE_POINTER(simulation);
    BCM_REQUIRE(ranks >= 1 && ranks <= BICMID_MAX_RANKS, "ranks is %u, but must be from 1 to %d", ranks,
                BICMID_MAX_RANKS);
    BCM_REQUIRE(rank < ranks, "rank is %u, but there are %u ranks", rank, ranks);
    BCM_REQUIRE(send || ranks == 1, "send is NULL");
    BCM_REQUIRE(receive || ranks == 1, "receive is NULL");
    simulation->cluster = (bcm_cluster){rank, ranks, send, receive, user};
    return BICMID_OK;
}

bicmid_status bcm_identity_of(const bicmid_link *link, bcm_identity *identity)
{
    *identity = (bcm_identity){0};
    (void)snprintf(identity->version, sizeof identity->version, "%s", bicmid_version());
    return bcm_fingerprint_of(link, &identity->link);
}

bicmid_status bcm_cluster_send(const bcm_cluster *cluster, unsigned rank, const bcm_header *message, size_t body_bytes)
{
    const int result = cluster->send(cluster->user, rank, message, sizeof *message + body_bytes);
    return result ? bcm_fail(BICMID_ERROR_CALLBACK, "the cluster's send callback returned %d", result) : BICMID_OK;
}

bicmid_status bcm_refuse_message(const bcm_message *message)
{
    return bcm_fail(BICMID_ERROR_CALLBACK, "a message from rank %u is damaged or out of order", message->rank);
}

bicmid_status bcm_cluster_receive(const bcm_cluster *cluster, bcm_message *message)
{
    const void *bytes = NULL;
    size_t count = 0;
    *message = (bcm_message){0};
    const int result = cluster->receive(cluster->user, &message->rank, &bytes, &count);
    if (result)
        return bcm_fail(BICMID_ERROR_CALLBACK, "the cluster's receive callback returned %d", result);
    if (!bytes)
        return BICMID_OK;
    if (count < sizeof message->header || message->rank >= cluster->ranks ||
        (message->rank == 0) == (cluster->rank == 0))
        return bcm_refuse_message(message);
    memcpy(&message->header, bytes, sizeof message->header);
    message->body = (const char *)bytes + sizeof message->header;
    message->body_bytes = count - sizeof message->header;
    return BICMID_OK;
}

bicmid_status bcm_cluster_await(const bcm_cluster *cluster, bcm_message *message)
{
    for (;;) {
        BCM_TRY(bcm_cluster_receive(cluster, message));
        if (message->header.kind != BCM_MESSAGE_NONE)
            return BICMID_OK;
        bcm_sleep(BCM_POLL_SECONDS);
    }
}

size_t bcm_pack_counts(const bcm_job *job, unsigned iterations, uint32_t *words)
{
    size_t count = 0;
    for (size_t frame = 0; frame < job->frames; frame++) {
        words[count++] = job->passes[frame];
        for (uint32_t pass = 0; pass < job->passes[frame]; pass++)
            words[count++] = job->errors[frame * iterations + pass];
    }
    return count * sizeof *words;
}

bicmid_status bcm_unpack_counts(bcm_job *job, unsigned iterations, const bcm_message *message)
{
    const size_t word = sizeof(uint32_t);
    const char *next = message->body;
    size_t left = message->body_bytes / word;
    for (size_t frame = 0; frame < job->frames; frame++) {
        uint32_t passes = 0;
        if (left > 0)
            memcpy(&passes, next, word);
        if (passes == 0 || passes > iterations || passes >= left)
            return bcm_refuse_message(message);
        job->passes[frame] = passes;
        memcpy(job->errors + frame * iterations, next + word, passes * word);
        next += (1 + passes) * word;
        left -= 1 + passes;
    }
    return left == 0 ? BICMID_OK : bcm_refuse_message(message);
}
