/* Exit statuses, and the one way in which the program gives up. */
#ifndef CLI_FAIL_H
#define CLI_FAIL_H

#include <bicmid/common.h>

enum exit_status {
    STATUS_DONE = 0,
    STATUS_FAILED = 1,
    STATUS_BAD_INPUT = 2
};

/* Prints one line on standard error. */
void complain(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* Prints one line, removes unfinished output files and ends the program. */
_Noreturn void fail(enum exit_status status, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* Has fail() call this just before it ends the program. */
void fail_after(void (*farewell)(void));

/* Fails with the library's own sentence, unless its call succeeded or was cancelled. */
void check(bicmid_status status);

/* Fails if the buffers of one thread need more bytes than are available. */
void require_memory(double bytes, double available);

/* These end the program when memory runs out. New blocks from allocate() are zeroed. */
void *allocate(size_t count, size_t size) __attribute__((returns_nonnull));
void *resize(void *block, size_t count, size_t size) __attribute__((returns_nonnull));
void *allocated(void *block) __attribute__((returns_nonnull));

#endif
