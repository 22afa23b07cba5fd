/*
 * Runs LINK [key value ...] under mpirun on the program's own transport. Prints the microseconds of CPU time that a
 * job takes on a follower, and those that its two messages take on the coordinator, with the counting.
 */
#include <mpi.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "cluster/ranks.h"
#include "support/fail.h"

static double busy_seconds, busy_since, messages;

static double seconds_of(clockid_t clock)
{
    struct timespec time;
    clock_gettime(clock, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static int timed_send(void *user, unsigned rank, const void *message, size_t bytes)
{
    const double start = seconds_of(CLOCK_THREAD_CPUTIME_ID);
    const int result = ranks_send(user, rank, message, bytes);
    busy_seconds += seconds_of(CLOCK_THREAD_CPUTIME_ID) - start;
    return result;
}

/* A message is dealt with when the library asks for the next. Looks that find nothing do not grow with the ranks. */
static int timed_receive(void *user, unsigned *rank, const void **message, size_t *bytes)
{
    const double start = seconds_of(CLOCK_THREAD_CPUTIME_ID);
    busy_seconds += busy_since > 0 ? start - busy_since : 0;
    const int result = ranks_receive(user, rank, message, bytes);
    busy_since = *message ? start : 0;
    messages += *message != NULL;
    return result;
}

int main(int argc, char **argv)
{
    const struct ranks ranks = ranks_start();
    bicmid_settings *settings;
    bicmid_link *link;
    bicmid_simulation *simulation;
    check(bicmid_settings_create(&settings));
    check(bicmid_settings_read_file(settings, argc > 1 ? argv[1] : NULL));
    for (int i = 2; i + 1 < argc; i += 2)
        check(bicmid_settings_set(settings, argv[i], argv[i + 1]));
    check(bicmid_link_create_from_settings(&link, settings));
    check(bicmid_simulation_create(&simulation, link));
    check(bicmid_simulation_add_point(simulation, 7));
    check(bicmid_simulation_set_frames(simulation, 200000000 / bicmid_link_coded_bits(link)));
    check(bicmid_simulation_set_threads(simulation, 1));
    check(bicmid_simulation_set_cluster(simulation, ranks.rank, ranks.count, timed_send, timed_receive, NULL));
    const double start = seconds_of(CLOCK_PROCESS_CPUTIME_ID);
    check(bicmid_simulation_run(simulation, NULL, NULL));

    double own = ranks.rank ? seconds_of(CLOCK_PROCESS_CPUTIME_ID) - start : 0, followers = 0;
    MPI_Reduce(&own, &followers, 1, MPI_DOUBLE, MPI_SUM, 0, MPI_COMM_WORLD);
    if (ranks.rank == 0)
        printf("%g %g\n", 1e6 * followers / messages, 1e6 * busy_seconds / messages);
    bicmid_simulation_destroy(simulation);
    bicmid_link_destroy(link);
    bicmid_settings_destroy(settings);
    ranks_finish();
    return 0;
}
