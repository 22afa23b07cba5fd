#include "cluster/ranks.h"

#include <mpi.h>

#include <stdlib.h>
#include <string.h>

#include "support/fail.h"

/* A message on its way. Nothing blocks, so a slow rank holds up no other. MPI's own errors end all ranks. */
struct transfer {
    struct transfer *next;
    MPI_Request request;
    int peer, bytes;
    char data[];
};

struct queue {
    struct transfer *first, *last;
};

static struct queue outgoing, incoming;
static struct transfer *handed_over;

static struct transfer *append(struct queue *queue, int peer, int bytes)
{
    struct transfer *transfer = allocated(malloc(sizeof *transfer + (size_t)bytes));
    *transfer = (struct transfer){NULL, MPI_REQUEST_NULL, peer, bytes};
    *(queue->first ? &queue->last->next : &queue->first) = transfer;
    return queue->last = transfer;
}

static struct transfer *take_if_complete(struct queue *queue)
{
    struct transfer *transfer = queue->first;
    int complete = 0;
    if (transfer)
        MPI_Test(&transfer->request, &complete, MPI_STATUS_IGNORE);
    if (!complete)
        return NULL;
    queue->first = transfer->next;
    return transfer;
}

static void forget_sent(void)
{
    for (struct transfer *sent; (sent = take_if_complete(&outgoing));)
        free(sent);
}

struct ranks ranks_start(void)
{
    int level, rank, count, neighbours;
    MPI_Comm machine;
    MPI_Init_thread(NULL, NULL, MPI_THREAD_FUNNELED, &level);
    if (level < MPI_THREAD_FUNNELED)
        fail(STATUS_FAILED, "this MPI does not allow threads beside the one that calls it");
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &count);
    MPI_Comm_split_type(MPI_COMM_WORLD, MPI_COMM_TYPE_SHARED, 0, MPI_INFO_NULL, &machine);
    MPI_Comm_size(machine, &neighbours);
    MPI_Comm_free(&machine);
    return (struct ranks){(unsigned)rank, (unsigned)count, (unsigned)neighbours};
}

void ranks_broadcast(void *bytes, size_t count)
{
    MPI_Bcast(bytes, (int)count, MPI_BYTE, 0, MPI_COMM_WORLD);
}

bool ranks_agree(uint32_t value)
{
    uint32_t common[] = {value, ~value};
    MPI_Allreduce(MPI_IN_PLACE, common, 2, MPI_UINT32_T, MPI_BAND, MPI_COMM_WORLD);
    return common[0] == ~common[1];
}

// NOLINTBEGIN(clang-analyzer-optin.mpi.MPI-Checker): the queues complete the requests, in other functions.
int ranks_send(void *user, unsigned rank, const void *message, size_t bytes)
{
    (void)user;
    struct transfer *transfer = append(&outgoing, (int)rank, (int)bytes);
    memcpy(transfer->data, message, bytes);
    return MPI_Isend(transfer->data, transfer->bytes, MPI_BYTE, transfer->peer, 0, MPI_COMM_WORLD, &transfer->request);
}
// NOLINTEND(clang-analyzer-optin.mpi.MPI-Checker)

static bool start_receiving(void)
{
    int found = 0, bytes = 0;
    MPI_Message message;
    MPI_Status status;
    /* A probe that finds nothing may itself bring a message in. */
    for (int attempt = 0; attempt < 2 && !found; attempt++)
        MPI_Improbe(MPI_ANY_SOURCE, 0, MPI_COMM_WORLD, &found, &message, &status);
    if (found) {
        MPI_Get_count(&status, MPI_BYTE, &bytes);
        struct transfer *transfer = append(&incoming, status.MPI_SOURCE, bytes);
        MPI_Imrecv(transfer->data, bytes, MPI_BYTE, &message, &transfer->request);
    }
    return found;
}

int ranks_receive(void *user, unsigned *rank, const void **message, size_t *bytes)
{
    (void)user;
    forget_sent();
    free(handed_over);
    while (!(handed_over = take_if_complete(&incoming)))
        if (!start_receiving())
            return 0;
    *rank = (unsigned)handed_over->peer;
    *message = handed_over->data;
    *bytes = (size_t)handed_over->bytes;
    return 0;
}

void ranks_finish(void)
{
    while (outgoing.first)
        forget_sent();
    free(handed_over);
    MPI_Finalize();
}

void ranks_abort(void)
{
    MPI_Abort(MPI_COMM_WORLD, STATUS_FAILED);
}
