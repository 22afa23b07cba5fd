#include "support/fail.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "support/output.h"
#include "support/progress.h"
#include "support/text.h"

static __attribute__((format(printf, 1, 0))) void print_line(const char *format, va_list values)
{
    char line[8192];
    vsnprintf(line, sizeof line, format, values);
    text_flatten(line);
    progress_clear();
    fflush(stdout);
    fprintf(stderr, "bicmid: %s\n", line);
}

void complain(const char *format, ...)
{
    va_list values;
    va_start(values, format);
    print_line(format, values);
    va_end(values);
}

static void (*last_call)(void);

void fail_after(void (*farewell)(void))
{
    last_call = farewell;
}

void fail(enum exit_status status, const char *format, ...)
{
    output_remove_unfinished();
    va_list values;
    va_start(values, format);
    print_line(format, values);
    va_end(values);
    if (last_call)
        last_call();
    _Exit((int)status);
}

void check(bicmid_status status)
{
    if (status == BICMID_OK || status == BICMID_CANCELLED)
        return;
    int our_fault = status == BICMID_ERROR_MEMORY || status == BICMID_ERROR_CALLBACK;
    fail(our_fault ? STATUS_FAILED : STATUS_BAD_INPUT, "%s", bicmid_last_error());
}

void require_memory(double bytes, double available)
{
    if (bytes > available)
        fail(STATUS_FAILED, "out of memory: one thread needs %.0f MB for this link, but %.0f MB are free", bytes / 1e6,
             available / 1e6);
}

void *allocated(void *block)
{
    if (!block)
        fail(STATUS_FAILED, "out of memory");
    return block;
}

void *allocate(size_t count, size_t size)
{
    return allocated(calloc(count ? count : 1, size));
}

void *resize(void *block, size_t count, size_t size)
{
    if (count > SIZE_MAX / size)
        fail(STATUS_FAILED, "out of memory");
    return allocated(realloc(block, (count ? count : 1) * size));
}
