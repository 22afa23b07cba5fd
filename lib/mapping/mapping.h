/* A mapping, and what the demapper's kernels need to know of it. */
#ifndef BCM_MAPPING_MAPPING_H
#define BCM_MAPPING_MAPPING_H

#include "bicmid/mapping.h"
#include "core/memory.h"
#include "kernels/demap.h"

struct bicmid_mapping {
    bcm_shared shared;
    unsigned bits;
    float *points;
    bcm_demap_plan plan;
};

/* Finds the distinct points and levels, and whether the axes can be demapped apart. */
bicmid_status bcm_demap_plan_init(bcm_demap_plan *plan, bcm_pool *pool, unsigned bits, const float *points);

/* The same mapping with a mean energy of 1 over its labels. */
bicmid_status bcm_mapping_with_unit_energy(bicmid_mapping **out, const bicmid_mapping *mapping);

/* The label made of the `count` bits at `bits`. `available` bits may be read, and missing ones count as 0. */
static inline unsigned bcm_read_label(const uint8_t *bits, unsigned count, size_t available)
{
#if __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
    if (count <= 8 && available >= 8) {
        /* The multiplication collects the low bit of each byte in the top byte, the first one highest. */
        uint64_t bytes = 0;
        __builtin_memcpy(&bytes, bits, sizeof bytes);
        return (unsigned)(bytes * UINT64_C(0x8040201008040201) >> (64 - count));
    }
#endif
    unsigned label = 0;
    for (unsigned i = 0; i < count; i++)
        label = label << 1 | (i < available ? bits[i] : 0U);
    return label;
}

#endif
