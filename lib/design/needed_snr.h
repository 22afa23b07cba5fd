/* The SNR at which a link's simulated frame error rate falls to a target. */
#ifndef BCM_DESIGN_NEEDED_SNR_H
#define BCM_DESIGN_NEEDED_SNR_H

#include "design/design.h"

/* No crossing is sought beyond this |Es/N0| in dB. */
#define BCM_FARTHEST_SNR_DB 100.0

typedef struct {
    /* Infinite if the target is never reached. */
    double esn0_db;
    /* Between the two measured SNRs around it: small on a steep curve. */
    double width_db;
} bcm_needed_snr;

/* The frames of a measurement at the target. */
uint64_t bcm_frames_for_fer(double fer);

/* Runs on the search's seed, and keeps the progress at the start of the stage. */
bicmid_status bcm_find_needed_snr(bcm_needed_snr *crossing, bcm_search *search, const bicmid_link *link, double fer,
                                  double guess_db);

#endif
