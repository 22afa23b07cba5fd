/* Cores, clocks and pages, the same on every operating system. */
#ifndef BCM_CORE_SYSTEM_H
#define BCM_CORE_SYSTEM_H

#include <pthread.h>
#include <stdbool.h>
#include <stddef.h>

/* The cores that this process may run on. */
unsigned bcm_core_count(void);

/* Seconds on a clock that never steps. */
double bcm_seconds(void);

void bcm_sleep(double seconds);

/* A condition with a timed wait that setting the time of day neither lengthens nor shortens. */
bool bcm_condition_init(pthread_cond_t *condition);
void bcm_condition_wait(pthread_cond_t *condition, pthread_mutex_t *lock, double seconds);

/* A hint for large arrays: an interleaver's scattered reads otherwise miss the TLB. */
void bcm_prefer_huge_pages(void *memory, size_t bytes);

#endif
