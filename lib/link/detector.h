/* The inner half of the loop: it turns samples and prior LLRs into extrinsic LLRs. */
#ifndef BCM_LINK_DETECTOR_H
#define BCM_LINK_DETECTOR_H

#include "kernels/layout.h"
#include "link/link.h"

typedef struct bcm_detector bcm_detector;

/* A kind's own detector starts with this. */
struct bcm_detector {
    bcm_layout layout;
    /* Takes in up to layout.width checked frames, as the channel gave them. They stay valid until the last run. */
    void (*load)(bcm_detector *detector, size_t frames, const float *received, const float *gains, float n0);
    /* The buffers are distinct. */
    void (*run)(bcm_detector *detector, const float *prior, float *extrinsic);
};

/* The detector that the link's channel calls for. It lives in the pool, whose owner keeps the link alive. */
bicmid_status bcm_detector_create(bcm_detector **out, bcm_pool *pool, const bcm_kernels *kernels,
                                  const bicmid_link *link, unsigned width);

#endif
