/* Constellations with a label length and a number of labels for each point, before any labeling. */
#ifndef BCM_DESIGN_SHAPING_H
#define BCM_DESIGN_SHAPING_H

#include "bicmid/mapping.h"

enum {
    BCM_MOST_SHAPE_BITS = 10,
    BCM_MOST_SHAPE_LABELS = 1 << BCM_MOST_SHAPE_BITS,
    BCM_MOST_SHAPES = 4
};

typedef struct {
    unsigned bits;
    size_t point_count;
    double points[2 * BCM_MOST_SHAPE_LABELS];
    uint32_t point_of_label[BCM_MOST_SHAPE_LABELS];
} bcm_shape;

typedef struct {
    size_t count;
    bcm_shape shape[BCM_MOST_SHAPES];
} bcm_shapes;

/* The mapping's distinct points, equally often, with the label lengths that are worth a try. */
bicmid_status bcm_uniform_shapes(bcm_shapes *shapes, const bicmid_mapping *constellation);

/* Points of the square grid, the inner ones more often, with the most capacity at this SNR for a few label lengths. */
bicmid_status bcm_best_shapes(bcm_shapes *shapes, double esn0_db);

/* The shape's points, as they are, under the given labeling. */
bicmid_status bcm_shape_mapping(bicmid_mapping **out, const bcm_shape *shape, const uint32_t *point_of_label);

double bcm_shape_energy(const bcm_shape *shape);

#endif
