/* From a frame's bits to its samples, through the accumulator and the mappings. */
#include <string.h>

#include "core/status.h"
#include "mapping/modulation.h"

/* The accumulator on its way through a frame. */
typedef struct {
    unsigned period, state;
    size_t next_doped_bit;
} accumulator;

static inline unsigned accumulate(accumulator *sum, unsigned input, size_t end)
{
    const unsigned doped = bcm_doped_bits(&sum->next_doped_bit, end, sum->period);
    const unsigned label = doped ? bcm_accumulated_label(input, doped) ^ (doped & -sum->state) : input;
    sum->state ^= (unsigned)__builtin_parity(input);
    return label;
}

/* Whole labels of a length that is known when this is compiled, each sent as one sample. */
static inline __attribute__((always_inline)) void map_run(unsigned length, const float *points, size_t symbols,
                                                          const uint32_t *order, const uint8_t *bits, float *samples)
{
    for (size_t i = 0; i < symbols; i++, order += length) {
        size_t label = 0;
        for (unsigned j = 0; j < length; j++)
            label = 2 * label + bits[order[j]];
        memcpy(samples + 2 * i, points + 2 * label, 2 * sizeof *samples);
    }
}

/* Returns the symbols that it has mapped, which are none in the rarer cases. */
static size_t map_quickly(const bicmid_modulation *modulation, const bcm_stretch *stretch, const uint32_t *order,
                          const uint8_t *bits, float *samples)
{
    const bicmid_mapping *mapping = stretch->mapping;
    if (!order || modulation->accumulator || mapping->dimensions > 1 || stretch->first_bit >= modulation->bits)
        return 0;
    const size_t symbols = bcm_min(stretch->symbols, (modulation->bits - stretch->first_bit) / mapping->bits);
    order += stretch->first_bit;
    if (mapping->bits == 1)
        map_run(1, mapping->points, symbols, order, bits, samples);
    else if (mapping->bits == 2)
        map_run(2, mapping->points, symbols, order, bits, samples);
    else if (mapping->bits == 3)
        map_run(3, mapping->points, symbols, order, bits, samples);
    else if (mapping->bits == 4)
        map_run(4, mapping->points, symbols, order, bits, samples);
    else
        map_run(mapping->bits, mapping->points, symbols, order, bits, samples);
    return symbols;
}

static inline unsigned label_at(const uint32_t *order, const uint8_t *bits, size_t first, unsigned length, size_t end)
{
    if (!order)
        return first < end ? bcm_read_label(bits + first, length, end - first) : 0;
    unsigned label = 0;
    for (size_t bit = first; bit < first + length; bit++)
        label = label << 1 | (bit < end ? bits[order[bit]] : 0U);
    return label;
}

void bcm_modulate(const bicmid_modulation *modulation, const uint32_t *order, const uint8_t *bits, float *samples)
{
    accumulator sum = {modulation->accumulator, 0, (size_t)modulation->accumulator - 1};
    const size_t frame_bits = modulation->bits;
    for (size_t s = 0; s < modulation->stretch_count; s++) {
        const bcm_stretch stretch = modulation->stretches[s];
        const unsigned length = stretch.mapping->bits;
        const size_t floats = 2 * (size_t)stretch.mapping->dimensions;
        for (size_t i = map_quickly(modulation, &stretch, order, bits, samples); i < stretch.symbols; i++) {
            const size_t bit = stretch.first_bit + i * length;
            const unsigned input = label_at(order, bits, bit, length, frame_bits);
            bcm_copy_point(stretch.mapping, sum.period ? accumulate(&sum, input, bit + length) : input,
                           samples + i * floats);
        }
        samples += stretch.symbols * floats;
    }
}

bicmid_status bicmid_modulation_map(const bicmid_modulation *modulation, size_t frames, const uint8_t *bits,
                                    float *samples)
{
    BCM_REQUIRE_POINTER(modulation);
    BCM_TRY(bcm_check_count("frames", frames, 2 * modulation->bits * modulation->dimensions));
    BCM_REQUIRE(samples || frames == 0, "samples is NULL");
    BCM_TRY(bcm_check_bits("bits", bits, frames * modulation->bits));
    for (size_t frame = 0; frame < frames; frame++)
        bcm_modulate(modulation, NULL, bits + frame * modulation->bits,
                     samples + 2 * frame * modulation->symbols * modulation->dimensions);
    return BICMID_OK;
}
