#include "design/measure.h"

#include <math.h>

#include "link/simulation.h"

/* A frame with more errors than this has not passed the tunnel. */
#define UNCONVERGED_BER 1e-2

/* Searches draw on the design's seed, and checks on a different one. */
#define CHECK_SEED_MASK UINT64_C(0x9E3779B97F4A7C15)

bicmid_exit_meter bcm_search_meter(const bcm_search *search, uint64_t bits, bicmid_estimator estimator)
{
    return (bicmid_exit_meter){
        .seed = search->design->seed, .threads = search->design->threads, .bits = bits, .estimator = estimator};
}

bicmid_status bcm_search_simulation(bicmid_simulation **out, const bcm_search *search, const bicmid_link *link,
                                    double esn0_db, uint64_t frames)
{
    BCM_TRY(bicmid_simulation_create(out, link));
    BCM_TRY(bicmid_simulation_set_seed(*out, search->design->seed));
    BCM_TRY(bicmid_simulation_set_threads(*out, search->design->threads));
    BCM_TRY(bicmid_simulation_set_frames(*out, frames));
    return bicmid_simulation_add_point(*out, esn0_db);
}

static void record(bcm_outcome *outcome, const bicmid_simulation *simulation)
{
    const bcm_tally *tally = &simulation->points[0].tally;
    outcome->frames = (double)tally->frames;
    outcome->ber = bicmid_simulation_statistic(simulation, 0, BICMID_STATISTIC_BER);
    outcome->fer = bicmid_simulation_statistic(simulation, 0, BICMID_STATISTIC_FER);
    double converged = 0;
    double their_ber = 0;
    for (size_t i = 0; i < tally->class_count; i++) {
        const double ber = tally->classes[i].errors / (double)bicmid_link_info_bits(outcome->link);
        const double count = ber <= UNCONVERGED_BER ? (double)tally->classes[i].frames : 0;
        converged += count;
        their_ber += count * ber;
    }
    outcome->outage = 1 - converged / outcome->frames;
    outcome->converged_ber = their_ber / fmax(converged, 1);
}

static bicmid_status measure(bcm_search *search, uint64_t seed, bcm_outcome *outcome, double esn0_db, uint64_t frames)
{
    BCM_TRY(bcm_pool_status(&outcome->pool));
    outcome->esn0_db = esn0_db;
    bicmid_simulation *simulation = NULL;
    bicmid_status status = bcm_search_simulation(&simulation, search, outcome->link, esn0_db, frames);
    if (status == BICMID_OK)
        status = bicmid_simulation_set_seed(simulation, seed);
    if (status == BICMID_OK)
        status = bicmid_simulation_run(simulation, bcm_search_report, search);
    if (status == BICMID_OK)
        record(outcome, simulation);
    bicmid_simulation_destroy(simulation);
    return status;
}

bicmid_status bcm_search_check(bcm_search *search, bcm_outcome *outcome, double esn0_db, uint64_t frames)
{
    return measure(search, search->design->seed ^ CHECK_SEED_MASK, outcome, esn0_db, frames);
}

bicmid_status bcm_search_measure(bcm_search *search, bcm_outcome *outcome, double esn0_db, uint64_t frames)
{
    return measure(search, search->design->seed, outcome, esn0_db, frames);
}
