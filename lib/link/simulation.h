/* A simulation's state, for the code that runs it. */
#ifndef BCM_LINK_SIMULATION_H
#define BCM_LINK_SIMULATION_H

#include "bicmid/simulation.h"
#include "link/cluster.h"
#include "link/link.h"
#include "link/tally.h"

/* The random streams tell this many frames apart. */
#define BCM_MOST_FRAMES (UINT64_C(1) << 56)

typedef struct {
    double esn0_db;
    double seconds;
    bcm_tally tally;
} bcm_point;

/* Where the counts are kept between runs. A store's own state starts with this. */
typedef struct bcm_store {
    bcm_pool pool;
    /* In seconds; 0 leaves the choice to the run. */
    double interval;
    /* Gives a new point what has been counted for it before. */
    void (*restore)(struct bcm_store *store, bcm_point *point);
    bicmid_status (*save)(struct bcm_store *store, const bicmid_simulation *simulation);
    void (*close)(struct bcm_store *store);
} bcm_store;

/* The interval of a store that leaves the choice to the run. */
double bcm_save_interval(double seconds_a_save);

struct bicmid_simulation {
    bcm_pool pool;
    bicmid_link *link;
    uint64_t seed;
    unsigned threads;
    uint64_t frames, frame_errors;
    size_t point_count;
    bcm_point *points;
    /* May be NULL. */
    bcm_store *store;
    bcm_cluster cluster;
};

bicmid_status bcm_check_snr(double esn0_db);

/* SNRs are rounded to a millionth of a dB, so that 0.1 + 0.2 draws the same noise as 0.3. */
int64_t bcm_micro_db(double esn0_db);
float bcm_n0_of(double esn0_db);

/* The share of its frames or of its frame errors that a point has reached; 1 when it has ended. */
double bcm_point_progress(const bicmid_simulation *simulation, const bcm_point *point);

#endif
