/* What has been counted at one SNR, and what follows from it. */
#ifndef BCM_LINK_TALLY_H
#define BCM_LINK_TALLY_H

#include "bicmid/common.h"

/* How many frames ended with this many bit errors. */
typedef struct {
    uint32_t errors;
    uint64_t frames;
} bcm_error_class;

/* The bit errors after one pass: of the frames that ran it, and of those for which it was the last. */
typedef struct {
    uint64_t running, ending;
} bcm_pass_errors;

/* Starts zeroed. Its memory grows with the variety of the frames, not with their number. */
typedef struct {
    uint64_t frames, bit_errors, frame_errors, passes;
    /* In rising order of errors. */
    size_t class_count, class_room;
    bcm_error_class *classes;
    size_t longest_run;
    bcm_pass_errors *by_pass;
} bcm_tally;

typedef struct {
    double low, high;
} bcm_interval;

/* The 95% interval of a share that was seen in so many independent samples. */
bcm_interval bcm_wilson_interval(double share, double samples);

/* Adds a frame with its errors after each pass. On failure nothing is counted. */
bicmid_status bcm_tally_add(bcm_tally *tally, uint32_t passes, const uint32_t *errors);
void bcm_tally_free(bcm_tally *tally);

double bcm_tally_median_errors(const bcm_tally *tally);
void bcm_tally_ber_by_pass(const bcm_tally *tally, size_t frame_bits, unsigned iterations, double *ber);
bcm_interval bcm_tally_fer_interval(const bcm_tally *tally);
bcm_interval bcm_tally_ber_interval(const bcm_tally *tally, size_t frame_bits);

#endif
