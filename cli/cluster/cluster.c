#include "cluster/cluster.h"

#include <stdlib.h>
#include <string.h>

#include "support/fail.h"

/* The ranks that Open MPI, MPICH or Slurm's PMIx say they have started. */
static long launched_ranks(void)
{
    const char *count = getenv("OMPI_COMM_WORLD_SIZE");
    if (!count)
        count = getenv("PMI_SIZE");
    if (!count && getenv("PMIX_RANK"))
        count = getenv("SLURM_STEP_NUM_TASKS");
    return count ? strtol(count, NULL, 10) : 1;
}

#ifdef HAVE_MPI

#include <unistd.h>
#include <zlib.h>

#include "cluster/ranks.h"
#include "support/progress.h"
#include "support/signals.h"

static struct ranks ranks;

/* What rank 0 broadcasts before a run, followed by the link's text. No text means that it is done. */
struct order {
    uint64_t text_bytes, threads;
};

/* Ranks that are not bound to cores of their own would each start a thread for every core of the machine. */
static void enlist(bicmid_simulation *simulation, unsigned threads)
{
    const long share = sysconf(_SC_NPROCESSORS_ONLN) / (long)ranks.neighbours;
    if (threads == 0 && share < (long)bicmid_cores())
        threads = share > 1 ? (unsigned)share : 1;
    check(bicmid_simulation_set_threads(simulation, threads));
    check(bicmid_simulation_set_cluster(simulation, ranks.rank, ranks.count, ranks_send, ranks_receive, NULL));
}

static uint32_t checksum(char **words)
{
    uLong sum = 0;
    for (; *words; words++)
        sum = crc32_z(sum, (const Bytef *)*words, strlen(*words) + 1);
    return (uint32_t)sum;
}

/* A failure of the run goes to rank 0, which reports it. An earlier one ends this rank, and so the whole job. */
static void follow(struct order order)
{
    char *text = allocate(order.text_bytes + 1, 1);
    ranks_broadcast(text, order.text_bytes);
    bicmid_settings *settings;
    bicmid_link *link;
    bicmid_simulation *simulation;
    check(bicmid_settings_create(&settings));
    if (bicmid_settings_read_text(settings, text) != BICMID_OK ||
        bicmid_link_create_from_settings(&link, settings) != BICMID_OK)
        fail(STATUS_FAILED, "rank %u: %s", ranks.rank, bicmid_last_error());
    check(bicmid_simulation_create(&simulation, link));
    enlist(simulation, (unsigned)order.threads);
    (void)bicmid_simulation_run(simulation, progress_callback, "");
    bicmid_simulation_destroy(simulation);
    bicmid_link_destroy(link);
    bicmid_settings_destroy(settings);
    free(text);
}

void cluster_join(const struct arguments *arguments)
{
    if (launched_ranks() <= 1)
        return;
    ranks = ranks_start();
    if (ranks.count == 1)
        fail(STATUS_BAD_INPUT,
             "%ld ranks were started, but MPI sees one; use the launcher of the MPI that bicmid was built with",
             launched_ranks());
    const bool is_one_run = ranks_agree(checksum(arguments->words));
    if (ranks.rank == 0) {
        fail_after(cluster_leave);
        if (!is_one_run)
            fail(STATUS_BAD_INPUT,
                 "the ranks were given different arguments; with --no-mpi each runs a simulation of its own");
        return;
    }
    fail_after(ranks_abort);
    signals_defer();
    for (struct order order; ranks_broadcast(&order, sizeof order), order.text_bytes > 0;)
        follow(order);
    ranks_finish();
    _Exit(STATUS_DONE);
}

bicmid_status cluster_run(bicmid_simulation *simulation, bicmid_settings *settings, unsigned threads,
                          bicmid_progress_callback progress, void *user)
{
    if (ranks.count <= 1)
        return bicmid_simulation_run(simulation, progress, user);
    const char *text;
    check(bicmid_settings_text(settings, &text));
    enlist(simulation, threads);
    struct order order = {strlen(text), threads};
    ranks_broadcast(&order, sizeof order);
    ranks_broadcast((char *)text, order.text_bytes);
    /* In the middle of a run the others would not hear a farewell. */
    fail_after(ranks_abort);
    const bicmid_status status = bicmid_simulation_run(simulation, progress, user);
    fail_after(cluster_leave);
    return status;
}

void cluster_leave(void)
{
    if (ranks.count <= 1)
        return;
    ranks.count = 0;
    ranks_broadcast(&(struct order){0}, sizeof(struct order));
    ranks_finish();
}

#else

void cluster_join(const struct arguments *arguments)
{
    (void)arguments;
    if (launched_ranks() > 1)
        fail(STATUS_BAD_INPUT, "this bicmid was built without MPI, so all %ld ranks would run the same frames",
             launched_ranks());
}

bicmid_status cluster_run(bicmid_simulation *simulation, bicmid_settings *settings, unsigned threads,
                          bicmid_progress_callback progress, void *user)
{
    (void)settings;
    (void)threads;
    return bicmid_simulation_run(simulation, progress, user);
}

void cluster_leave(void)
{
}

#endif
