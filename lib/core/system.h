/* Every call that differs between operating systems. */
#ifndef BCM_CORE_SYSTEM_H
#define BCM_CORE_SYSTEM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>
#include <time.h>

enum {
    BCM_LONGEST_PATH = 4096
};

/* The cores that this process may run on. */
unsigned bcm_core_count(void);

/* Seconds on a clock that never steps. */
double bcm_seconds(void);

/* The time of day after a delay of under a second, as pthread_cond_timedwait takes it. */
struct timespec bcm_deadline(long nanoseconds);

/* A hint for large arrays: an interleaver's scattered reads otherwise miss the TLB. */
void bcm_prefer_huge_pages(void *memory, size_t bytes);

/* Windows has two separators, and drive letters. */
bool bcm_is_path_separator(char c);
bool bcm_is_absolute_path(const char *path);

/* Writes the working directory, with "/" between its parts. Windows gives it as UTF-8. */
bool bcm_working_directory(char *path, size_t size);

/* Opens a file for reading bytes, or sets errno. Windows takes the path as UTF-8, or failing that in its code page. */
FILE *bcm_open_file(const char *path);

/* strerror, safe in threads. */
void bcm_describe_errno(int cause, char *text, size_t size);

#endif
