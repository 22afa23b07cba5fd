#include "core/memory.h"

#include <stdlib.h>

#include "core/free_memory.h"
#include "core/status.h"
#include "core/system.h"

enum {
    ALIGNMENT = 64
};

struct bcm_block {
    struct bcm_block *next;
    void (*release)(void *object);
    void *object;
    size_t bytes;
};

static _Thread_local size_t allowance = SIZE_MAX;

void bcm_set_allowance(size_t bytes)
{
    allowance = bytes;
}

bcm_budget bcm_budget_open(size_t bytes)
{
    /* SIZE_MAX would lift the allowance, and nothing would be counted. */
    const bcm_budget budget = {allowance, bcm_min(bcm_min(bytes, allowance), SIZE_MAX / 2)};
    allowance = budget.allowed;
    return budget;
}

size_t bcm_budget_close(bcm_budget budget)
{
    const size_t used = budget.allowed - bcm_min(allowance, budget.allowed);
    allowance = budget.before == SIZE_MAX ? SIZE_MAX : budget.before - used;
    return used;
}

void *bcm_pool_array(bcm_pool *pool, size_t count, size_t size)
{
    const size_t head = sizeof(struct bcm_block) + ALIGNMENT;
    const bool fits = size == 0 || count <= (PTRDIFF_MAX - head) / size;
    if (fits && count * size > allowance) {
        pool->failed = true;
        bcm_set_error("out of memory: the work needs more than is free; use a shorter frame or fewer threads");
        return NULL;
    }
    if (fits && bcm_check_room((double)(count * size), "one array") != BICMID_OK) {
        pool->failed = true;
        return NULL;
    }
    struct bcm_block *block = fits ? calloc(1, head + count * size) : NULL;
    if (!block) {
        pool->failed = true;
        bcm_set_error("out of memory for %zu items of %zu bytes", count, size);
        return NULL;
    }
    block->bytes = count * size;
    if (allowance != SIZE_MAX)
        allowance -= block->bytes;
    block->next = pool->blocks;
    pool->blocks = block;
    char *data = (char *)(block + 1);
    data += ALIGNMENT - (uintptr_t)data % ALIGNMENT;
    bcm_prefer_huge_pages(data, count * size);
    return data;
}

bicmid_status bcm_pool_adopt(bcm_pool *pool, void (*release)(void *object), void *object)
{
    if (!bcm_pool_array(pool, 0, 0)) {
        release(object);
        return BICMID_ERROR_MEMORY;
    }
    pool->blocks->release = release;
    pool->blocks->object = object;
    return BICMID_OK;
}

void bcm_pool_free(bcm_pool *pool)
{
    struct bcm_block *block = pool->blocks;
    *pool = (bcm_pool){0};
    while (block) {
        struct bcm_block *next = block->next;
        if (block->release)
            block->release(block->object);
        if (allowance < SIZE_MAX - block->bytes)
            allowance += block->bytes;
        free(block);
        block = next;
    }
}

void *bcm_handle_new(size_t size)
{
    bcm_pool pool = {0};
    bcm_pool *handle = bcm_pool_array(&pool, 1, size);
    if (handle)
        *handle = pool;
    return handle;
}

void *bcm_retain(const void *description)
{
    bcm_shared *shared = (bcm_shared *)description;
    if (shared)
        atomic_fetch_add(&shared->other_owners, 1);
    return shared;
}

bool bcm_release(void *description)
{
    bcm_shared *shared = description;
    return shared && atomic_fetch_sub(&shared->other_owners, 1) == 0;
}
