/* A search's measurements on the real chain, with its seed and its threads. */
#ifndef BCM_DESIGN_MEASURE_H
#define BCM_DESIGN_MEASURE_H

#include "analysis/exit_meter.h"
#include "bicmid/simulation.h"
#include "design/design.h"

bicmid_exit_meter bcm_search_meter(const bcm_search *search, uint64_t bits, bicmid_estimator estimator);

/* A simulation of one SNR that is ready to run. Destroy it even if this fails. */
bicmid_status bcm_search_simulation(bicmid_simulation **out, const bcm_search *search, const bicmid_link *link,
                                    double esn0_db, uint64_t frames);

/* Simulates the outcome's link on a seed that no search uses, and fills in its figures. */
bicmid_status bcm_search_check(bcm_search *search, bcm_outcome *outcome, double esn0_db, uint64_t frames);

/* The same on the search's own seed. */
bicmid_status bcm_search_measure(bcm_search *search, bcm_outcome *outcome, double esn0_db, uint64_t frames);

#endif
