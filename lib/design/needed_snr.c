#include "design/needed_snr.h"

#include <math.h>

#include "design/measure.h"

/* The frame errors that a measurement expects at the target. A rough pass finds where the fine one starts. */
enum {
    ROUGH_ERRORS = 10,
    FINE_ERRORS = 100
};

/* Between error rates that are this close, or SNRs, the logarithm of the rate counts as straight. */
static const double STRAIGHT_RATIO = 5;
static const double NARROWEST_DB = 0.02;
static const double FIRST_STEP_DB = 0.5;

typedef struct {
    bcm_search *search;
    const bicmid_link *link;
    double target;
    unsigned errors;
} meter;

typedef struct {
    double esn0_db, fer;
} reading;

uint64_t bcm_frames_for_fer(double fer)
{
    return (uint64_t)ceil(FINE_ERRORS / fer);
}

static int report(void *search, double fraction)
{
    (void)fraction;
    return bcm_search_report(search, 0);
}

static bicmid_status count_errors(const meter *with, bicmid_simulation *simulation, reading *at)
{
    BCM_TRY(bicmid_simulation_set_frame_errors(simulation, with->errors + 1));
    BCM_TRY(bicmid_simulation_run(simulation, report, with->search));
    /* Half an error stands for none, which has no logarithm. */
    at->fer = fmax((double)bicmid_simulation_count(simulation, 0, BICMID_COUNT_FRAME_ERRORS), 0.5) /
              (double)bicmid_simulation_count(simulation, 0, BICMID_COUNT_FRAMES);
    return BICMID_OK;
}

/* The new reading replaces the one on its side of the target. */
static bicmid_status narrow(const meter *with, double esn0_db, reading *failing, reading *passing)
{
    if (report(with->search, 0))
        return bcm_fail(BICMID_CANCELLED, "the search was cancelled");
    reading at = {.esn0_db = fmax(-BCM_FARTHEST_SNR_DB, fmin(esn0_db, BCM_FARTHEST_SNR_DB))};
    bicmid_simulation *simulation = NULL;
    bicmid_status status = bcm_search_simulation(&simulation, with->search, with->link, at.esn0_db,
                                                 (uint64_t)ceil(with->errors / with->target));
    if (status == BICMID_OK)
        status = count_errors(with, simulation, &at);
    bicmid_simulation_destroy(simulation);
    *(at.fer > with->target ? failing : passing) = at;
    return status;
}

/* Walks from the crossing so far in doubling steps until the target lies between two readings, and bisects. */
static bicmid_status improve(const meter *with, bcm_needed_snr *crossing)
{
    reading failing = {.esn0_db = -INFINITY};
    reading passing = {.esn0_db = INFINITY};
    BCM_TRY(narrow(with, crossing->esn0_db, &failing, &passing));
    double step = crossing->width_db;
    while (isinf(passing.esn0_db - failing.esn0_db)) {
        if (failing.esn0_db >= BCM_FARTHEST_SNR_DB || passing.esn0_db <= -BCM_FARTHEST_SNR_DB) {
            crossing->esn0_db = passing.esn0_db;
            return BICMID_OK;
        }
        BCM_TRY(
            narrow(with, isinf(passing.esn0_db) ? failing.esn0_db + step : passing.esn0_db - step, &failing, &passing));
        step *= 2;
    }
    while (failing.fer > STRAIGHT_RATIO * passing.fer && passing.esn0_db - failing.esn0_db > NARROWEST_DB)
        BCM_TRY(narrow(with, (failing.esn0_db + passing.esn0_db) / 2, &failing, &passing));
    crossing->width_db = passing.esn0_db - failing.esn0_db;
    crossing->esn0_db =
        failing.esn0_db + crossing->width_db * log(failing.fer / with->target) / log(failing.fer / passing.fer);
    return BICMID_OK;
}

bicmid_status bcm_find_needed_snr(bcm_needed_snr *crossing, bcm_search *search, const bicmid_link *link, double fer,
                                  double guess_db)
{
    *crossing = (bcm_needed_snr){guess_db, FIRST_STEP_DB};
    if (bcm_check_decodable(link) != BICMID_OK) {
        crossing->esn0_db = INFINITY;
        return BICMID_OK;
    }
    BCM_TRY(improve(&(meter){search, link, fer, ROUGH_ERRORS}, crossing));
    return isinf(crossing->esn0_db) ? BICMID_OK : improve(&(meter){search, link, fer, FINE_ERRORS}, crossing);
}
