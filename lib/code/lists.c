#include "code/lists.h"

bicmid_status bcm_lists_transpose(bcm_lists *out, bcm_pool *pool, const bcm_lists *lists, size_t values)
{
    const size_t items = lists->start[lists->count];
    *out = (bcm_lists){values, BCM_NEW(pool, uint32_t, values + 1), BCM_NEW(pool, uint32_t, items)};
    if (!out->start || !out->items)
        return BICMID_ERROR_MEMORY;
    for (size_t i = 0; i < items; i++)
        out->start[lists->items[i]]++;
    for (size_t value = 0; value < values; value++)
        out->start[value + 1] += out->start[value];
    /* Each start is now its list's end, and moves back as the list is filled. */
    for (size_t list = lists->count; list-- > 0;)
        for (size_t i = lists->start[list]; i < lists->start[list + 1]; i++)
            out->items[--out->start[lists->items[i]]] = (uint32_t)list;
    return BICMID_OK;
}
