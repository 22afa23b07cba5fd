/* How a frame's bits are shared among its mappings. */
#ifndef BCM_MAPPING_MODULATION_H
#define BCM_MAPPING_MODULATION_H

#include "bicmid/modulation.h"
#include "mapping/mapping.h"

/* A stretch of at least one symbol of one mapping. */
typedef struct {
    bicmid_mapping *mapping;
    size_t symbols;
    size_t first_symbol;
    size_t first_bit;
} bcm_stretch;

struct bicmid_modulation {
    bcm_shared shared;
    size_t bits;
    size_t symbols;
    unsigned accumulator;
    /* The same in all its mappings. */
    unsigned dimensions;
    size_t stretch_count;
    bcm_stretch *stretches;
};

bicmid_status bcm_check_doping(const bicmid_mapping *const *doping, const double *shares, size_t count);

/* A modulation with the given symbols of each mapping. They hold at least `bits`; known zeros fill the rest. */
bicmid_status bcm_modulation_from_stretches(bicmid_modulation **out, size_t bits, const bicmid_mapping *const *mappings,
                                            const size_t *symbols, size_t count, unsigned accumulator);

/* A twin without points, whose demapper takes the likelihood of each label. It lives as long as the pool. */
bicmid_status bcm_modulation_by_label(const bicmid_modulation **out, bcm_pool *pool, const bicmid_modulation *original);

/* Lengthens a modulation that is not shared yet to so many symbols. The dummy symbols carry known zeros. */
void bcm_modulation_pad(bicmid_modulation *modulation, size_t symbols);

/* One frame of checked bits. Bit i is bits[order[i]], or bits[i] if `order` is NULL. */
void bcm_modulate(const bicmid_modulation *modulation, const uint32_t *order, const uint8_t *bits, float *samples);

#endif
