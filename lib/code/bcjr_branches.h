/* A trellis in the form that the BCJR kernel reads. */
#ifndef BCM_CODE_BCJR_BRANCHES_H
#define BCM_CODE_BCJR_BRANCHES_H

#include "code/trellis.h"
#include "kernels/bcjr.h"

/* Lists `copies` separate copies of the trellis, one after another, as one. */
bicmid_status bcm_branches_init(bcm_branches *branches, bcm_pool *pool, const bcm_trellis *trellis, size_t copies);

/* Whether the trellis consists of butterflies that the kernels take. If so, gives `systematic` as in bcm_branches. */
bool bcm_has_butterflies(const bcm_trellis *trellis, int *systematic);

/* The symbol that is sent on the way from state 2j to state j. */
unsigned bcm_straight_symbol(const bcm_trellis *trellis, size_t j);

#endif
