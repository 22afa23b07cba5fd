#include "mapping/modulation.h"

#include <math.h>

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
