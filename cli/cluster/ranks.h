/* All that the program asks of MPI. */
#ifndef CLI_RANKS_H
#define CLI_RANKS_H

#include <bicmid/bicmid.h>
#include <stdbool.h>

struct ranks {
    unsigned rank, count;
    /* The ranks on this machine, this one included. */
    unsigned neighbours;
};

struct ranks ranks_start(void);

/* Gives every rank the bytes of rank 0. */
void ranks_broadcast(void *bytes, size_t count);

/* Whether every rank gave the same value. */
bool ranks_agree(uint32_t value);

int ranks_send(void *user, unsigned rank, const void *message, size_t bytes);
int ranks_receive(void *user, unsigned *rank, const void **message, size_t *bytes);

void ranks_finish(void);

/* Ends all ranks. A mere exit would leave the others waiting under a launcher such as srun. */
void ranks_abort(void);

#endif
