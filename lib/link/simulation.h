/* A simulation's state, for the code that runs it. */
#ifndef BCM_LINK_SIMULATION_H
#define BCM_LINK_SIMULATION_H

#include "bicmid/simulation.h"
#include "link/link.h"
#include "link/tally.h"

typedef struct {
    double esn0_db;
    double seconds;
    bcm_tally tally;
} bcm_point;

struct bicmid_simulation {
    bcm_pool pool;
    bicmid_link *link;
    uint64_t seed;
    unsigned threads;
    uint64_t frames, frame_errors;
    size_t point_count;
    bcm_point *points;
};

bicmid_status bcm_check_snr(double esn0_db);

/* Rounded to a millionth of a dB, so that 0.1 + 0.2 draws the same noise as 0.3. */
float bcm_n0_of(double esn0_db);

/* The share of its frames or of its frame errors that a point has reached; 1 when it has ended. */
double bcm_point_progress(const bicmid_simulation *simulation, const bcm_point *point);

#endif
