/* Sparse lists of indices. */
#ifndef BCM_CODE_LISTS_H
#define BCM_CODE_LISTS_H

#include "core/memory.h"

/* Lists laid end to end: list i is from items[start[i]] to items[start[i + 1]]. */
typedef struct {
    size_t count;
    uint32_t *start, *items;
} bcm_lists;

static inline uint32_t bcm_list_length(const bcm_lists *lists, size_t list)
{
    return lists->start[list + 1] - lists->start[list];
}

/* For each value below `values`, lists the lists that hold it. */
bicmid_status bcm_lists_transpose(bcm_lists *out, bcm_pool *pool, const bcm_lists *lists, size_t values);

#endif
