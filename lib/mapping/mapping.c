#include "mapping/mapping.h"

#include <math.h>
#include <string.h>

#include "core/status.h"

static bicmid_status build_points(bicmid_mapping *mapping, const float *points, size_t labels)
{
    bcm_pool *pool = &mapping->shared.pool;
    mapping->points = BCM_NEW(pool, float, 2 * labels);
    if (!mapping->points)
        return BICMID_ERROR_MEMORY;
    memcpy(mapping->points, points, 2 * labels * sizeof *points);
    return bcm_demap_plan_init(&mapping->plan, pool, mapping->bits, points);
}

bicmid_status bicmid_mapping_create(bicmid_mapping **out, const float *points, size_t labels)
{
    BCM_CLEAR_OUT(out);
    BCM_REQUIRE_POINTER(points);
    BCM_REQUIRE(labels >= 2 && labels <= 1U << BICMID_MAX_LABEL_BITS && (labels & (labels - 1)) == 0,
                "the mapping has %zu labels, but needs a power of two from 2 to %u", labels,
                1U << BICMID_MAX_LABEL_BITS);
    for (size_t i = 0; i < 2 * labels; i++)
        BCM_REQUIRE(isfinite(points[i]), "points: the point of label %zu is not finite", i / 2);

    bicmid_mapping *mapping = BCM_NEW_HANDLE(bicmid_mapping);
    if (!mapping)
        return BICMID_ERROR_MEMORY;
    mapping->bits = (unsigned)__builtin_ctz((unsigned)labels);
    mapping->dimensions = 1;
    BCM_RETURN_BUILT(out, mapping, build_points(mapping, points, labels), bicmid_mapping_destroy);
}

static bicmid_status build_vectors(bicmid_mapping *mapping)
{
    bcm_pool *pool = &mapping->shared.pool;
    mapping->points = BCM_NEW(pool, float, (size_t)2 * mapping->dimensions << mapping->bits);
    BCM_TRY(bcm_pool_status(pool));
    return bcm_demap_plan_init_labels(&mapping->plan, pool, mapping->bits);
}

bicmid_status bcm_mapping_create_vectors(bicmid_mapping **out, unsigned bits, unsigned dimensions)
{
    bicmid_mapping *mapping = BCM_NEW_HANDLE(bicmid_mapping);
    if (!mapping)
        return BICMID_ERROR_MEMORY;
    mapping->bits = bits;
    mapping->dimensions = dimensions;
    BCM_RETURN_BUILT(out, mapping, build_vectors(mapping), bicmid_mapping_destroy);
}

bool bcm_same_mapping(const bicmid_mapping *a, const bicmid_mapping *b)
{
    if (a->bits != b->bits || a->dimensions != b->dimensions)
        return false;
    for (size_t i = 0; a != b && i < (size_t)2 * a->dimensions << a->bits; i++)
        if (a->points[i] != b->points[i])
            return false;
    return true;
}

bicmid_status bcm_mapping_with_unit_energy(bicmid_mapping **out, const bicmid_mapping *mapping)
{
    const size_t labels = (size_t)1 << mapping->bits;
    BCM_REQUIRE(mapping->plan.whole.points > 1, "all labels of the mapping share one point, so it carries nothing");
    double energy = 0;
    for (size_t i = 0; i < 2 * labels * mapping->dimensions; i++)
        energy += (double)mapping->points[i] * mapping->points[i] / (double)labels;
    /* Scaling again would only add rounding; vector mappings are made at their final scale. */
    if (fabs(energy - 1) < 3e-7 || mapping->dimensions > 1) {
        *out = bcm_retain(mapping);
        return BICMID_OK;
    }
    float points[2 << BICMID_MAX_LABEL_BITS] = {0};
    for (size_t i = 0; i < 2 * labels; i++)
        points[i] = (float)(mapping->points[i] / sqrt(energy));
    return bicmid_mapping_create(out, points, labels);
}

void bicmid_mapping_destroy(bicmid_mapping *mapping)
{
    if (bcm_release(mapping))
        bcm_pool_free(&mapping->shared.pool);
}

unsigned bicmid_mapping_label_bits(const bicmid_mapping *mapping)
{
    return mapping ? mapping->bits : 0;
}

size_t bicmid_mapping_samples_per_symbol(const bicmid_mapping *mapping)
{
    return mapping ? mapping->dimensions : 0;
}

size_t bicmid_mapping_distinct_points(const bicmid_mapping *mapping)
{
    return mapping ? mapping->plan.whole.points : 0;
}

const float *bicmid_mapping_points(const bicmid_mapping *mapping)
{
    return mapping ? mapping->points : NULL;
}

bicmid_status bicmid_mapping_map(const bicmid_mapping *mapping, size_t symbols, const uint8_t *bits, float *samples)
{
    BCM_REQUIRE_POINTER(mapping);
    BCM_TRY(bcm_check_count("symbols", symbols, (size_t)BICMID_MAX_LABEL_BITS * mapping->dimensions));
    BCM_REQUIRE(samples || symbols == 0, "samples is NULL");
    const unsigned length = mapping->bits;
    BCM_TRY(bcm_check_bits("bits", bits, symbols * length));
    for (size_t i = 0; i < symbols; i++) {
        const size_t label = bcm_read_label(bits + i * length, length, (symbols - i) * length);
        bcm_copy_point(mapping, label, samples + 2 * i * mapping->dimensions);
    }
    return BICMID_OK;
}
