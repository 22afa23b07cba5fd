#include "api/heap.h"

#include <errno.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdint.h>

void *__real_malloc(size_t size), *__wrap_malloc(size_t size);
void *__real_calloc(size_t count, size_t size), *__wrap_calloc(size_t count, size_t size);
void *__real_realloc(void *block, size_t size), *__wrap_realloc(void *block, size_t size);
char *__real_realpath(const char *path, char *real), *__wrap_realpath(const char *path, char *real);
void __real_free(void *block), __wrap_free(void *block);

static atomic_size_t made, failing = SIZE_MAX;
static atomic_long in_use;

void fail_allocation(size_t number)
{
    made = 0;
    failing = number;
}

size_t allocations_made(void)
{
    return made;
}

long blocks_in_use(void)
{
    return in_use;
}

/* A small machine refuses a gigabyte, and so a huge size that slips through costs the test no time. */
static bool fails(size_t bytes)
{
    if (atomic_fetch_add(&made, 1) != failing && bytes < (size_t)1 << 30)
        return false;
    errno = ENOMEM;
    return true;
}

static void *counted(void *block)
{
    in_use += block != NULL;
    return block;
}

void *__wrap_malloc(size_t size)
{
    return fails(size) ? NULL : counted(__real_malloc(size));
}

void *__wrap_calloc(size_t count, size_t size)
{
    return fails(count * size) ? NULL : counted(__real_calloc(count, size));
}

void *__wrap_realloc(void *block, size_t size)
{
    if (!block)
        return __wrap_malloc(size);
    return fails(size) ? NULL : __real_realloc(block, size);
}

char *__wrap_realpath(const char *path, char *real)
{
    if (real)
        return __real_realpath(path, real);
    return fails(0) ? NULL : counted(__real_realpath(path, NULL));
}

void __wrap_free(void *block)
{
    in_use -= block != NULL;
    __real_free(block);
}
