/* A link as information theory sees it: parallel flat channels, each with a mapping. */
#ifndef BCM_ANALYSIS_RATE_LIMITS_H
#define BCM_ANALYSIS_RATE_LIMITS_H

#include "analysis/gain_nodes.h"
#include "analysis/rate_table.h"
#include "bicmid/link_limits.h"

/* The symbols of one mapping on one subcarrier. */
typedef struct {
    const bcm_term_table *table;
    size_t subcarrier;
    double share;
    /* The transmit power, times the squared response if the taps are fixed. */
    double power;
    /* The mean of the fading power on the subcarrier, for each pair of antennas. */
    double mean_gain;
} bcm_symbol_class;

struct bicmid_limits {
    bcm_pool pool;
    bicmid_channel_model *channel;
    /* The frequencies that are told apart: 1 if they are all alike. */
    size_t subcarriers;
    bool has_interference, is_loaded;
    /* Complex: exp(-2 pi i k / subcarriers). */
    double *turns;
    size_t table_count, class_count;
    bcm_term_table *tables;
    bcm_symbol_class *classes;
    bcm_gain_nodes fading;
    uint64_t seed, frames;
    unsigned threads;
};

/* Refuses NULL, and a limit that is not computed for this link. */
bicmid_status bcm_check_covered(const bicmid_limits *limits, bicmid_limit limit);

/* The coded-modulation capacity without noise. */
double bcm_entropy_of_points(const bicmid_limits *limits);

/* The complex response of each pair of antennas at a subcarrier. The gains are complex, [tap][pair]. */
void bcm_subcarrier_response(const bicmid_limits *limits, const float *gains, size_t pairs, size_t subcarrier,
                             double *response);

/* Its square, summed over the receive antennas of one transmit antenna. */
double bcm_subcarrier_power(const bicmid_limits *limits, const float *gains, unsigned antennas, size_t subcarrier);

#endif
