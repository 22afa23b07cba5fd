/* Tells from the information LLRs alone when more iterations would change nothing. */
#ifndef BCM_LINK_STOPPING_H
#define BCM_LINK_STOPPING_H

#include "kernels/layout.h"

typedef struct {
    const bcm_kernels *kernels;
    bcm_layout layout;
    /* Whether the LLRs are only decisions. */
    bool is_hard;
    float *memory;
    unsigned still_passes[BCM_MAX_LANES];
} bcm_stopping;

bicmid_status bcm_stopping_init(bcm_stopping *stopping, bcm_pool *pool, const bcm_kernels *kernels,
                                const bcm_layout *info, bool is_hard);

/* Forgets the frames before. */
void bcm_stopping_reset(bcm_stopping *stopping);

/* Takes in one pass, and returns a bit for each frame that is done or stuck. */
uint32_t bcm_stopping_settled(bcm_stopping *stopping, const float *info);

#endif
