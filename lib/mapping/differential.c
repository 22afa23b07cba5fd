#include "mapping/differential.h"

#include "core/status.h"

enum {
    HIGHEST_ORDER = 1024
};

/* In radians, and as a share of the radius. Points typed with four digits pass. */
#define TOLERANCE 2e-4

static double angle_of(const float *point)
{
    return atan2((double)point[1], (double)point[0]);
}

static bool is_on_grid(double angle, unsigned order)
{
    return fabs(remainder(angle, BCM_FULL_TURN / order)) < TOLERANCE;
}

/* Rounding in the point must not add up along a block, so an angle near the finest grid moves onto it. */
static double offset_of(const bicmid_mapping *mapping)
{
    const double angle = angle_of(mapping->points);
    return is_on_grid(angle, HIGHEST_ORDER) ? angle - remainder(angle, BCM_FULL_TURN / HIGHEST_ORDER) : angle;
}

static bicmid_status raise_order(unsigned *order, const bicmid_mapping *mapping, double offset)
{
    const double energy = bcm_energy(mapping->points);
    for (size_t label = 0; label < (size_t)1 << mapping->bits; label++) {
        const float *point = mapping->points + 2 * label;
        BCM_REQUIRE(mapping->dimensions == 1 && fabs(bcm_energy(point) - energy) < 4 * TOLERANCE * energy &&
                        is_on_grid(angle_of(point) - offset, HIGHEST_ORDER),
                    "mapping.differential needs PSK, also in mapping.doping: points on one circle, whole %dths of a "
                    "turn apart",
                    HIGHEST_ORDER);
        while (*order < HIGHEST_ORDER && !is_on_grid(angle_of(point) - offset, *order))
            *order *= 2;
    }
    return BICMID_OK;
}

static void set_turn(float *value, double angle)
{
    value[0] = (float)cos(angle);
    value[1] = (float)sin(angle);
}

static void find_drift(bicmid_differential *differential)
{
    const bicmid_modulation *modulation = differential->modulation;
    float *drift = differential->drift;
    double angle = 0;
    for (size_t s = 0, k = 0; s < modulation->stretch_count; s++) {
        for (size_t i = 0; i < modulation->stretches[s].symbols; i++, k++, drift += 2) {
            if (k % differential->block_length == 0) {
                angle = 0;
                set_turn(drift, angle);
                drift += 2;
            }
            angle = remainder(angle + differential->offsets[s], BCM_FULL_TURN);
            set_turn(drift, angle);
        }
    }
}

static bicmid_status build(bicmid_differential *differential)
{
    bcm_pool *pool = &differential->shared.pool;
    const bicmid_modulation *modulation = differential->modulation;
    differential->offsets = BCM_NEW(pool, double, modulation->stretch_count);
    differential->drift = BCM_NEW(pool, float, 2 * bicmid_differential_samples(differential));
    differential->ring = BCM_NEW(pool, float, (size_t)2 * HIGHEST_ORDER);
    BCM_TRY(bcm_pool_status(pool));
    differential->order = 2;
    for (size_t s = 0; s < modulation->stretch_count; s++) {
        differential->offsets[s] = offset_of(modulation->stretches[s].mapping);
        BCM_TRY(raise_order(&differential->order, modulation->stretches[s].mapping, differential->offsets[s]));
    }
    for (size_t step = 0; step < differential->order; step++)
        set_turn(differential->ring + 2 * step, BCM_FULL_TURN * (double)step / differential->order);
    find_drift(differential);
    return BICMID_OK;
}

bicmid_status bicmid_differential_create(bicmid_differential **out, const bicmid_modulation *modulation,
                                         size_t block_length)
{
    BCM_CLEAR_OUT(out);
    BCM_REQUIRE_POINTER(modulation);
    bicmid_differential *differential = BCM_NEW_HANDLE(bicmid_differential);
    if (!differential)
        return BICMID_ERROR_MEMORY;
    differential->modulation = bcm_retain(modulation);
    differential->block_length = block_length ? bcm_min(block_length, modulation->symbols) : modulation->symbols;
    differential->blocks = bcm_divide_up(modulation->symbols, differential->block_length);
    BCM_RETURN_BUILT(out, differential, build(differential), bicmid_differential_destroy);
}

void bicmid_differential_destroy(bicmid_differential *differential)
{
    if (!bcm_release(differential))
        return;
    bicmid_modulation_destroy(differential->modulation);
    bcm_pool_free(&differential->shared.pool);
}

size_t bicmid_differential_blocks(const bicmid_differential *differential)
{
    return differential ? differential->blocks : 0;
}

size_t bicmid_differential_samples(const bicmid_differential *differential)
{
    return differential ? differential->modulation->symbols + differential->blocks : 0;
}

unsigned bcm_differential_step(const bicmid_differential *differential, size_t stretch, const float *point)
{
    const double turns = (atan2f(point[1], point[0]) - differential->offsets[stretch]) / BCM_FULL_TURN;
    return (unsigned)lround(turns * differential->order) & (differential->order - 1);
}

/* Counting steps, where multiplying samples would let the phase wander. */
void bcm_differential_encode(const bicmid_differential *differential, const float *symbols, float *samples)
{
    const bicmid_modulation *modulation = differential->modulation;
    size_t state = 0;
    for (size_t s = 0, k = 0, at = 0; s < modulation->stretch_count; s++) {
        for (size_t i = 0; i < modulation->stretches[s].symbols; i++, k++, at += 2) {
            if (k % differential->block_length == 0) {
                state = 0;
                samples[at++] = 1;
                samples[at++] = 0;
            }
            state = (state + bcm_differential_step(differential, s, symbols + 2 * k)) & (differential->order - 1);
            const float *step = differential->ring + 2 * state;
            const float *drift = differential->drift + at;
            samples[at] = step[0] * drift[0] - step[1] * drift[1];
            samples[at + 1] = step[0] * drift[1] + step[1] * drift[0];
        }
    }
}

bicmid_status bicmid_differential_encode(const bicmid_differential *differential, size_t frames, const float *symbols,
                                         float *samples)
{
    BCM_REQUIRE_POINTER(differential);
    const size_t in = 2 * differential->modulation->symbols;
    const size_t out = 2 * bicmid_differential_samples(differential);
    BCM_TRY(bcm_check_count("frames", frames, out));
    if (frames == 0)
        return BICMID_OK;
    BCM_REQUIRE_POINTER(symbols);
    BCM_REQUIRE_POINTER(samples);
    BCM_REQUIRE(samples != symbols, "samples is the buffer of symbols, but must be another");
    for (size_t i = 0; i < frames * in; i++)
        BCM_REQUIRE(isfinite(symbols[i]), "symbols: symbol %zu is not finite", i / 2);
    for (size_t frame = 0; frame < frames; frame++)
        bcm_differential_encode(differential, symbols + frame * in, samples + frame * out);
    return BICMID_OK;
}
