/* A designed link, the link-file keys that turn the base into it, and what its check measured. */
#ifndef BCM_DESIGN_OUTCOME_H
#define BCM_DESIGN_OUTCOME_H

#include "core/status.h"
#include "link/link.h"

enum {
    BCM_MOST_CHOSEN_KEYS = 16
};

typedef struct {
    const char *name;
    char *value;
    size_t length, room;
} bcm_chosen_key;

/* Starts zeroed. Writing keys needs no checks: the pool remembers a failure. */
typedef struct {
    bcm_pool pool;
    bicmid_link *link;
    size_t key_count;
    bcm_chosen_key keys[BCM_MOST_CHOSEN_KEYS];
    double esn0_db, frames, ber, fer, outage;
    /* Over the frames that converged. */
    double converged_ber;
    /* In the pool, and NULL unless the doping share was sought. */
    struct bcm_doping_curve *doping_curve;
    /* 0 unless the code was designed on the Gaussian chart. */
    double chart_efficiency;
} bcm_outcome;

void bcm_outcome_free(bcm_outcome *outcome);

/*
 * Starts a key, whose name is a literal. An empty value unsets it. Choosing the type of the code or of the interleaver
 * drops the base's other keys of that section, and choosing a mapping drops the other ways to give it.
 */
void bcm_outcome_key(bcm_outcome *outcome, const char *name, const char *text);

/* Both add to the last key. A number is written with at most so many decimals, whatever the locale. */
void bcm_outcome_text(bcm_outcome *outcome, const char *text);
void bcm_outcome_number(bcm_outcome *outcome, double value, int decimals);

/* Starts a key that is one number. */
void bcm_outcome_value(bcm_outcome *outcome, const char *name, double value, int decimals);

/* Writes mapping.points. */
void bcm_outcome_points(bcm_outcome *outcome, const bicmid_mapping *mapping);

/* What bcm_outcome_number() writes. Build the link from this, so that its file gives the same link. */
double bcm_rounded(double value, int decimals);

#endif
