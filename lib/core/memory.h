/* Memory that is freed together, and the reference counts of shared descriptions. */
#ifndef BCM_CORE_MEMORY_H
#define BCM_CORE_MEMORY_H

#include <stdatomic.h>
#include <stdbool.h>

#include "bicmid/common.h"

#define BCM_COUNT(array) (sizeof(array) / sizeof((array)[0]))

/* Owns any number of arrays. A failure is remembered, so a run of allocations needs one check. Starts zeroed. */
typedef struct {
    struct bcm_block *blocks;
    bool failed;
} bcm_pool;

/* Returns zeroed memory, aligned for any vector, or NULL with the error sentence set. */
void *bcm_pool_array(bcm_pool *pool, size_t count, size_t size);
#define BCM_NEW(pool, type, count) ((type *)bcm_pool_array((pool), (count), sizeof(type)))

static inline bicmid_status bcm_pool_status(const bcm_pool *pool)
{
    return pool->failed ? BICMID_ERROR_MEMORY : BICMID_OK;
}

/* Has bcm_pool_free() call release(object) while older arrays still stand. A failure calls it at once. */
bicmid_status bcm_pool_adopt(bcm_pool *pool, void (*release)(void *object), void *object);

/* Frees every array. The pool may itself lie in one of them. */
void bcm_pool_free(bcm_pool *pool);

/*
 * Systems promise memory that they do not have, and kill the program when it is used. So a thread can be given an
 * allowance, which its pools use up and give back. SIZE_MAX, as at the start, lifts it.
 */
void bcm_set_allowance(size_t bytes);

/* Narrows the allowance while one thing is built. Closing gives the bytes that the thing holds. */
typedef struct {
    size_t before, allowed;
} bcm_budget;

bcm_budget bcm_budget_open(size_t bytes);
size_t bcm_budget_close(bcm_budget budget);

/* Returns a zeroed struct whose first member is a pool that owns the struct too, or NULL. */
void *bcm_handle_new(size_t size);
#define BCM_NEW_HANDLE(type) ((type *)bcm_handle_new(sizeof(type)))

/* The head of a shared description. It starts with one owner. */
typedef struct {
    bcm_pool pool;
    atomic_size_t other_owners;
} bcm_shared;

/* Adds an owner to a description that starts with bcm_shared, and returns it. Takes NULL. */
void *bcm_retain(const void *description);

/* Drops an owner, and returns whether it was the last. Takes NULL. */
bool bcm_release(void *description);

static inline size_t bcm_min(size_t a, size_t b)
{
    return a < b ? a : b;
}

static inline size_t bcm_max(size_t a, size_t b)
{
    return a > b ? a : b;
}

static inline size_t bcm_divide_up(size_t count, size_t unit)
{
    return count / unit + (count % unit != 0);
}

static inline size_t bcm_round_up(size_t count, size_t unit)
{
    return bcm_divide_up(count, unit) * unit;
}

#endif
