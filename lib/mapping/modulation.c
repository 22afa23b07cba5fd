#include "mapping/modulation.h"

#include <math.h>
#include <string.h>

#include "bicmid/code.h"
#include "core/status.h"

enum {
    MOST_DOPING_MAPPINGS = 65536
};

bicmid_status bcm_check_doping(const bicmid_mapping *const *doping, const double *shares, size_t count)
{
    BCM_REQUIRE(count <= MOST_DOPING_MAPPINGS, "there are %zu doping mappings, but at most %d are allowed", count,
                MOST_DOPING_MAPPINGS);
    BCM_REQUIRE(count == 0 || (doping && shares), "the list of doping mappings or of their shares is NULL");
    double total = 0;
    for (size_t i = 0; i < count; i++) {
        BCM_REQUIRE(doping[i], "doping mapping %zu is NULL", i);
        BCM_REQUIRE(shares[i] >= 0 && shares[i] <= 1, "a doping share is %g, but must be from 0 to 1", shares[i]);
        total += shares[i];
    }
    BCM_REQUIRE(total <= 1 + 1e-9, "the doping shares add up to %g, but may be at most 1", total);
    return BICMID_OK;
}

static bicmid_status create_empty(bicmid_modulation **out, size_t bits, size_t most_stretches, unsigned accumulator)
{
    bicmid_modulation *modulation = BCM_NEW_HANDLE(bicmid_modulation);
    if (!modulation)
        return BICMID_ERROR_MEMORY;
    modulation->bits = bits;
    modulation->accumulator = accumulator;
    modulation->stretches = BCM_NEW(&modulation->shared.pool, bcm_stretch, most_stretches);
    BCM_RETURN_BUILT(out, modulation, bcm_pool_status(&modulation->shared.pool), bicmid_modulation_destroy);
}

static size_t placed_bits(const bicmid_modulation *modulation)
{
    if (modulation->stretch_count == 0)
        return 0;
    const bcm_stretch *last = &modulation->stretches[modulation->stretch_count - 1];
    return last->first_bit + last->symbols * last->mapping->bits;
}

static void add_stretch(bicmid_modulation *modulation, const bicmid_mapping *mapping, size_t symbols)
{
    if (symbols == 0)
        return;
    const size_t first_bit = placed_bits(modulation);
    modulation->stretches[modulation->stretch_count++] =
        (bcm_stretch){bcm_retain(mapping), symbols, modulation->symbols, first_bit};
    modulation->symbols += symbols;
    modulation->dimensions = mapping->dimensions;
}

/* Adds up to `symbols` symbols, but none after the frame's last bit. */
static void add_needed(bicmid_modulation *modulation, const bicmid_mapping *mapping, size_t symbols)
{
    const size_t left = modulation->bits - bcm_min(placed_bits(modulation), modulation->bits);
    add_stretch(modulation, mapping, bcm_min(symbols, bcm_divide_up(left, mapping->bits)));
}

bicmid_status bcm_modulation_from_stretches(bicmid_modulation **out, size_t bits, const bicmid_mapping *const *mappings,
                                            const size_t *symbols, size_t count, unsigned accumulator)
{
    BCM_TRY(create_empty(out, bits, count, accumulator));
    for (size_t i = 0; i < count; i++)
        add_stretch(*out, mappings[i], symbols[i]);
    return BICMID_OK;
}

static void destroy_modulation(void *modulation)
{
    bicmid_modulation_destroy(modulation);
}

bicmid_status bcm_modulation_by_label(const bicmid_modulation **out, bcm_pool *pool, const bicmid_modulation *original)
{
    bicmid_modulation *modulation = NULL;
    BCM_TRY(create_empty(&modulation, original->bits, original->stretch_count, original->accumulator));
    BCM_TRY(bcm_pool_adopt(pool, destroy_modulation, modulation));
    for (size_t s = 0; s < original->stretch_count; s++) {
        bicmid_mapping *mapping = NULL;
        BCM_TRY(bcm_mapping_create_vectors(&mapping, original->stretches[s].mapping->bits, 1));
        add_stretch(modulation, mapping, original->stretches[s].symbols);
        bicmid_mapping_destroy(mapping);
    }
    *out = modulation;
    return BICMID_OK;
}

void bcm_modulation_pad(bicmid_modulation *modulation, size_t symbols)
{
    modulation->stretches[modulation->stretch_count - 1].symbols += symbols - modulation->symbols;
    modulation->symbols = symbols;
}

bicmid_status bicmid_modulation_create(bicmid_modulation **out, size_t bits, const bicmid_mapping *mapping,
                                       const bicmid_mapping *const *doping, const double *doping_shares,
                                       size_t doping_count, unsigned accumulator)
{
    BCM_CLEAR_OUT(out);
    BCM_REQUIRE_POINTER(mapping);
    BCM_REQUIRE(bits >= 1 && bits <= BICMID_MAX_FRAME_BITS, "bits is %zu, but a frame has from 1 to %d", bits,
                BICMID_MAX_FRAME_BITS);
    BCM_TRY(bcm_check_doping(doping, doping_shares, doping_count));
    for (size_t i = 0; i < doping_count; i++)
        BCM_REQUIRE(doping[i]->dimensions == mapping->dimensions,
                    "mapping.doping sends a symbol as %u samples, but the main mapping as %u", doping[i]->dimensions,
                    mapping->dimensions);
    BCM_TRY(create_empty(out, bits, doping_count + 1, accumulator));
    bicmid_modulation *modulation = *out;

    double mean_label_bits = mapping->bits;
    for (size_t i = 0; i < doping_count; i++)
        mean_label_bits += doping_shares[i] * ((double)doping[i]->bits - mapping->bits);
    const double symbols = ceil((double)bits / mean_label_bits - 1e-6);
    /* Rounding the running total keeps many small shares from drifting. */
    double share_so_far = 0;
    for (size_t i = 0; i < doping_count; i++) {
        share_so_far += doping_shares[i];
        add_needed(modulation, doping[i], (size_t)round(share_so_far * symbols) - modulation->symbols);
    }
    add_needed(modulation, mapping, SIZE_MAX);
    return BICMID_OK;
}

void bicmid_modulation_destroy(bicmid_modulation *modulation)
{
    if (!bcm_release(modulation))
        return;
    for (size_t i = 0; i < modulation->stretch_count; i++)
        bicmid_mapping_destroy(modulation->stretches[i].mapping);
    bcm_pool_free(&modulation->shared.pool);
}

size_t bicmid_modulation_bits(const bicmid_modulation *modulation)
{
    return modulation ? modulation->bits : 0;
}

size_t bicmid_modulation_symbols(const bicmid_modulation *modulation)
{
    return modulation ? modulation->symbols : 0;
}

size_t bicmid_modulation_samples(const bicmid_modulation *modulation)
{
    return modulation ? modulation->symbols * modulation->dimensions : 0;
}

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
