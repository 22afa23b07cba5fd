/* The program as one of several ranks, started by mpirun or srun. Alone, none of this does anything. */
#ifndef CLI_CLUSTER_H
#define CLI_CLUSTER_H

#include <bicmid/bicmid.h>

#include "arguments.h"

/*
 * Joins the other ranks, if there are any. Only rank 0 returns, and so only it reads the link and writes results.
 * The others run its frames, and end when it does. All must have the same arguments.
 */
void cluster_join(const struct arguments *arguments);

/* bicmid_simulation_run() on all ranks, each with so many threads; 0 is its share of the machine's cores. */
bicmid_status cluster_run(bicmid_simulation *simulation, bicmid_settings *settings, unsigned threads,
                          bicmid_progress_callback progress, void *user);

/* Lets the other ranks go. */
void cluster_leave(void);

#endif
