/* What the two searches for a code share: finish.c on real densities, and family.c on the Gaussian chart. */
#ifndef BCM_DESIGN_ATTEMPT_H
#define BCM_DESIGN_ATTEMPT_H

#include "design/targets.h"

enum {
    BCM_SHARE_DECIMALS = 5
};

/* The standard deviation of the SNR that a frame's complex noise samples have, in dB, is this over sqrt(symbols). */
#define BCM_DEVIATION_DB 4.34

typedef struct {
    /* All but the code, the interleaver and the iterations. */
    const bicmid_link_builder *builder;
    /* Writes the keys in which it differs from the base. May be NULL. */
    void (*write_keys)(const void *context, bcm_outcome *outcome);
    const void *context;
} bcm_inner;

/* The target's length if there is one, or else about `usual_bits`. */
size_t bcm_attempt_frame_bits(const bcm_targets *targets, double usual_bits);

/* Builds the outcome's link around the code, which it takes over, and writes the keys outside [frame] and [code]. */
bicmid_status bcm_attempt_link(bcm_outcome *outcome, const bcm_targets *targets, const bcm_inner *inner,
                               bicmid_code *code);

/* Where to check a code that was designed at `design_db`. */
double bcm_attempt_check_db(const bicmid_design *design, double design_db, double margin_db);

/* Whether a checked outcome beats the design's result. */
bool bcm_attempt_improves(const bicmid_design *design, const bcm_outcome *outcome);

/* What a search has seen on its way, for the case that it ends without a link. */
typedef struct {
    /* The last detector's curve, without priors and with the best. */
    double esn0_db, curve_start, curve_end;
    /* The highest rate for which the linear program had a solution, in bits a symbol. */
    double most_efficiency;
    /* The last check, if there was one. */
    bool has_checked;
    double ber, outage;
} bcm_attempt_notes;

void bcm_note_solution(bcm_attempt_notes *notes, double esn0_db, double curve_start, double curve_end,
                       double efficiency);
void bcm_note_check(bcm_attempt_notes *notes, const bcm_outcome *outcome);

/* Fails with the reason. `codes` is as in "no ... opens the tunnel", and none gets going below `least_start`. */
bicmid_status bcm_explain_failure(const bcm_attempt_notes *notes, const bicmid_design *design,
                                  const bcm_targets *targets, const char *codes, double least_start);

#endif
