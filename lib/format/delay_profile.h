/* Files with the delay and the power of one path on each line. */
#ifndef BCM_FORMAT_DELAY_PROFILE_H
#define BCM_FORMAT_DELAY_PROFILE_H

#include "core/memory.h"

typedef struct {
    double *delays, *powers; /* In the pool. The powers are linear. */
    size_t count;
    bool in_seconds; /* Whether the header names a unit of time. If not, the delays are as written. */
} bcm_delay_profile;

bicmid_status bcm_delay_profile_read(bcm_delay_profile *out, bcm_pool *pool, const char *path);

#endif
