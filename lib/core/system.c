#define _GNU_SOURCE
#include "core/system.h"

#include <stdint.h>
#include <time.h>

#ifdef _WIN32
#include <windows.h>
#else
#include <sched.h>
#include <sys/mman.h>
#include <unistd.h>
#endif

unsigned bcm_core_count(void)
{
#ifdef _WIN32
    SYSTEM_INFO system;
    GetSystemInfo(&system);
    return system.dwNumberOfProcessors;
#else
#ifdef __linux__
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return (unsigned)CPU_COUNT(&allowed);
#endif
    const long online = sysconf(_SC_NPROCESSORS_ONLN);
    return online > 0 ? (unsigned)online : 1;
#endif
}

double bcm_seconds(void)
{
    struct timespec now = {0};
    (void)clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

static struct timespec time_of(double seconds)
{
    return (struct timespec){(time_t)seconds, (long)((seconds - (double)(time_t)seconds) * 1e9)};
}

void bcm_sleep(double seconds)
{
    const struct timespec delay = time_of(seconds);
    (void)nanosleep(&delay, NULL);
}

#if defined(_WIN32) || defined(__APPLE__)
/* These cannot give a condition another clock, but can wait for a span of time. */
bool bcm_condition_init(pthread_cond_t *condition)
{
    return pthread_cond_init(condition, NULL) == 0;
}

void bcm_condition_wait(pthread_cond_t *condition, pthread_mutex_t *lock, double seconds)
{
    const struct timespec delay = time_of(seconds);
    (void)pthread_cond_timedwait_relative_np(condition, lock, &delay);
}
#else
bool bcm_condition_init(pthread_cond_t *condition)
{
    pthread_condattr_t attributes;
    if (pthread_condattr_init(&attributes) != 0)
        return false;
    const bool made =
        pthread_condattr_setclock(&attributes, CLOCK_MONOTONIC) == 0 && pthread_cond_init(condition, &attributes) == 0;
    (void)pthread_condattr_destroy(&attributes);
    return made;
}

void bcm_condition_wait(pthread_cond_t *condition, pthread_mutex_t *lock, double seconds)
{
    const struct timespec until = time_of(bcm_seconds() + seconds);
    (void)pthread_cond_timedwait(condition, lock, &until);
}
#endif

void bcm_prefer_huge_pages(void *memory, size_t bytes)
{
#ifdef MADV_HUGEPAGE
    const size_t huge_page = (size_t)2 << 20;
    const size_t skipped = -(uintptr_t)memory % huge_page;
    if (bytes >= skipped + huge_page)
        (void)madvise((char *)memory + skipped, (bytes - skipped) / huge_page * huge_page, MADV_HUGEPAGE);
#else
    (void)memory;
    (void)bytes;
#endif
}
