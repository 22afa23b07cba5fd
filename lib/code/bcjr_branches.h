/* A trellis in the form that the BCJR kernel reads. */
#ifndef BCM_CODE_BCJR_BRANCHES_H
#define BCM_CODE_BCJR_BRANCHES_H

#include "code/trellis.h"
#include "kernels/bcjr.h"

/* Lists `copies` separate copies of the trellis, one after another, as one. */
bicmid_status bcm_branches_init(bcm_branches *branches, bcm_pool *pool, const bcm_trellis *trellis, size_t copies);

#endif
