/*
 * The messages between rank 0, the coordinator, and the other ranks, its followers:
 *
 *     coordinator  START         JOB ... DROP ...      STOP
 *     follower           READY         RESULT ...           GOODBYE
 *
 * START and STOP are always sent, and so is GOODBYE, early if the follower fails. So no rank waits for ever, and no
 * message is left over for the next run.
 */
#ifndef BCM_LINK_CLUSTER_H
#define BCM_LINK_CLUSTER_H

#include "bicmid/cluster.h"
#include "link/fingerprint.h"
#include "link/trial.h"

/* The time between two looks for messages. */
#define BCM_POLL_SECONDS 0.002

/* The jobs that a follower holds for each of its threads, so that none waits for a message. */
enum {
    BCM_JOBS_A_THREAD = 4
};

typedef struct {
    unsigned rank, ranks;
    bicmid_send_callback send;
    bicmid_receive_callback receive;
    void *user;
} bcm_cluster;

enum bcm_message_kind {
    BCM_MESSAGE_NONE,
    BCM_MESSAGE_START,
    BCM_MESSAGE_READY,
    BCM_MESSAGE_JOB,
    BCM_MESSAGE_DROP,
    BCM_MESSAGE_RESULT,
    BCM_MESSAGE_STOP,
    BCM_MESSAGE_GOODBYE
};

/* How every message starts. A body follows: a bcm_identity in START, a job's counts in RESULT, a sentence in GOODBYE.
 */
typedef struct {
    uint32_t kind;
    /* READY: the threads. JOB: the frames. GOODBYE: the status. */
    uint32_t count;
    /* JOB: its point. DROP: the first point whose jobs are still wanted. */
    uint32_t point;
    float n0;
    uint64_t ticket, seed, first_frame;
} bcm_header;

/* What all ranks must agree on. */
typedef struct {
    char version[16];
    bcm_fingerprint link;
} bcm_identity;

/* The body holds until the next message is received, and need not be aligned. */
typedef struct {
    unsigned rank;
    bcm_header header;
    const char *body;
    size_t body_bytes;
} bcm_message;

bicmid_status bcm_identity_of(const bicmid_link *link, bcm_identity *identity);

/* The message is a header, and `body_bytes` right after it. */
bicmid_status bcm_cluster_send(const bcm_cluster *cluster, unsigned rank, const bcm_header *message, size_t body_bytes);

/* Gives the kind BCM_MESSAGE_NONE if nothing has arrived. */
bicmid_status bcm_cluster_receive(const bcm_cluster *cluster, bcm_message *message);
bicmid_status bcm_cluster_await(const bcm_cluster *cluster, bcm_message *message);
bicmid_status bcm_refuse_message(const bcm_message *message);

/* A job's counts travel as each frame's passes, followed by the errors after each. Packing returns the bytes. */
size_t bcm_pack_counts(const bcm_job *job, unsigned iterations, uint32_t *words);
bicmid_status bcm_unpack_counts(bcm_job *job, unsigned iterations, const bcm_message *message);

#endif
