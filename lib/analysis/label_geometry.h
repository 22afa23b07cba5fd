/* Distances between a mapping's labels, at unit energy. */
#ifndef BCM_ANALYSIS_LABEL_GEOMETRY_H
#define BCM_ANALYSIS_LABEL_GEOMETRY_H

#include "core/status.h"
#include "mapping/mapping.h"

typedef struct {
    const float *points;
    size_t labels;
    size_t coordinates; /* real ones, of one label */
    unsigned bits;
    double energy;
} bcm_geometry;

static inline bicmid_status bcm_geometry_init(bcm_geometry *out, const bicmid_mapping *mapping)
{
    BCM_REQUIRE_POINTER(mapping);
    *out =
        (bcm_geometry){mapping->points, (size_t)1 << mapping->bits, 2 * (size_t)mapping->dimensions, mapping->bits, 0};
    for (size_t i = 0; i < out->labels * out->coordinates; i++)
        out->energy += (double)out->points[i] * out->points[i] / (double)out->labels;
    BCM_REQUIRE(out->energy > 0, "the mapping has no energy: all its points are 0");
    return BICMID_OK;
}

/* The scalar product of the steps from the label `from` to the labels a and b. */
static inline double bcm_step_product(const bcm_geometry *geometry, size_t from, size_t a, size_t b)
{
    const size_t count = geometry->coordinates;
    double sum = 0;
    for (size_t i = 0; i < count; i++) {
        const double origin = geometry->points[from * count + i];
        sum += (geometry->points[a * count + i] - origin) * (geometry->points[b * count + i] - origin);
    }
    return sum / geometry->energy;
}

static inline double bcm_label_distance2(const bcm_geometry *geometry, size_t a, size_t b)
{
    return bcm_step_product(geometry, a, b, b);
}

#endif
