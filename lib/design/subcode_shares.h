/* The shares of an irregular convolutional code, from the measured curves of its subcodes. */
#ifndef BCM_DESIGN_SUBCODE_SHARES_H
#define BCM_DESIGN_SUBCODE_SHARES_H

#include "bicmid/design.h"
#include "code/subcodes.h"

typedef struct {
    size_t count;
    bcm_subcode *subcodes;
    /* What code.subcodes calls each. */
    char **names;
} bcm_subcode_list;

bicmid_status bcm_design_subcode_shares(bicmid_design *design, const bicmid_link_builder *base,
                                        const bcm_subcode_list *list, bicmid_progress_callback progress, void *user);

#endif
