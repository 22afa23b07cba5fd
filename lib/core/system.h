/* Every call that differs between operating systems. */
#ifndef BCM_CORE_SYSTEM_H
#define BCM_CORE_SYSTEM_H

#include <stddef.h>

/* The cores that this process may run on. */
unsigned bcm_core_count(void);

/* Seconds on a clock that never steps. */
double bcm_seconds(void);

/* A hint for large arrays: an interleaver's scattered reads otherwise miss the TLB. */
void bcm_prefer_huge_pages(void *memory, size_t bytes);

#endif
