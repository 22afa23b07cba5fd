/* How much memory this process can still use without being killed for it. */
#ifndef BCM_CORE_FREE_MEMORY_H
#define BCM_CORE_FREE_MEMORY_H

#include "bicmid/common.h"

/* In bytes: what Linux calls available, within the limits of a container or a batch job. SIZE_MAX if it is unknown. */
size_t bcm_free_memory(void);

/* The same, with /proc and /sys in the folder `root`. */
size_t bcm_free_memory_under(const char *root);

/* Refuses a large amount that is not free, in a sentence whose subject is `what`. */
bicmid_status bcm_check_room(double bytes, const char *what);

#endif
