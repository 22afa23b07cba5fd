/**
 * @file
 * One simulation on many processes. The library decides who does what, and the caller carries its messages, for
 * instance with MPI.
 */
#ifndef BICMID_CLUSTER_H
#define BICMID_CLUSTER_H

#include "bicmid/simulation.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The most ranks in a cluster. */
#define BICMID_MAX_RANKS 65536

/**
 * Sends a message, without waiting for it to be received. Messages to one rank must arrive in order.
 *
 * @param user     the pointer that was given with the callback
 * @param rank     the receiver
 * @param message  the bytes, which hold only during the call
 * @param bytes    their number
 * @return 0, or anything else to end the run with BICMID_ERROR_CALLBACK
 */
typedef int (*bicmid_send_callback)(void *user, unsigned rank, const void *message, size_t bytes);

/**
 * Hands over the next message that has arrived, without waiting for one.
 *
 * @param user     the pointer that was given with the callback
 * @param rank     receives the sender
 * @param message  receives the bytes, which must hold until the next call; it is left NULL if nothing has arrived
 * @param bytes    receives their number
 * @return 0, or anything else to end the run with BICMID_ERROR_CALLBACK
 */
typedef int (*bicmid_receive_callback)(void *user, unsigned *rank, const void **message, size_t *bytes);

/**
 * Makes a simulation one rank of a cluster. Every rank has the same link, and calls bicmid_simulation_run().
 *
 * Rank 0 has the points, the seed, the stopping rule, the checkpoint and the counts. It hands out frames as the ranks
 * become free, and runs frames too. Of another rank's simulation only the link and the threads matter; its run returns
 * when that of rank 0 ends. The counts are those of one thread. A failure or a cancel on any rank ends the run of
 * rank 0 with that status. The callbacks are called only by the thread that runs the simulation.
 *
 * @param simulation  the simulation
 * @param rank        this process, from 0 to ranks - 1
 * @param ranks       the number of processes; with 1, the callbacks may be NULL
 * @param send        sends a message
 * @param receive     looks for a message
 * @param user        handed to both
 */
BICMID_API bicmid_status bicmid_simulation_set_cluster(bicmid_simulation *simulation, unsigned rank, unsigned ranks,
                                                       bicmid_send_callback send, bicmid_receive_callback receive,
                                                       void *user);

#ifdef __cplusplus
}
#endif

#endif
