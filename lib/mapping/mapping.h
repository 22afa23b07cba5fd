/* A mapping, and what the demapper's kernels need to know of it. */
#ifndef BCM_MAPPING_MAPPING_H
#define BCM_MAPPING_MAPPING_H

#include "bicmid/mapping.h"
#include "core/memory.h"
#include "kernels/demap.h"

struct bicmid_mapping {
    bcm_shared shared;
    unsigned bits;
    /* The complex values that a label is sent as: more than one for tones or for antennas. */
    unsigned dimensions;
    float *points;
    bcm_demap_plan plan;
};

/* A plan without axes, in which every label is a point. */
bicmid_status bcm_demap_plan_init_labels(bcm_demap_plan *plan, bcm_pool *pool, unsigned bits);

/* Finds the distinct points and levels, and whether the axes can be demapped apart. */
bicmid_status bcm_demap_plan_init(bcm_demap_plan *plan, bcm_pool *pool, unsigned bits, const float *points);

/*
 * A mapping whose points are vectors, [label][dimension], all 0 for the caller to fill in. Its demapper takes the
 * log-likelihood of each label in place of a sample.
 */
bicmid_status bcm_mapping_create_vectors(bicmid_mapping **out, unsigned bits, unsigned dimensions);

bool bcm_same_mapping(const bicmid_mapping *a, const bicmid_mapping *b);

/* The same mapping with a mean energy of 1 over its labels. */
bicmid_status bcm_mapping_with_unit_energy(bicmid_mapping **out, const bicmid_mapping *mapping);

static inline void bcm_copy_point(const bicmid_mapping *mapping, size_t label, float *sample)
{
    const size_t floats = 2 * (size_t)mapping->dimensions;
    if (floats == 2)
        __builtin_memcpy(sample, mapping->points + 2 * label, 2 * sizeof *sample);
    else
        __builtin_memcpy(sample, mapping->points + floats * label, floats * sizeof *sample);
}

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
