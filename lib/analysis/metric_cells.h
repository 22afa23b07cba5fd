/*
 * The max-log metric of a bit is linear wherever the nearest point with a 0 and the nearest with a 1 stay the same.
 * Those regions are convex polygons, the cells, and do not depend on the SNR.
 */
#ifndef BCM_ANALYSIS_METRIC_CELLS_H
#define BCM_ANALYSIS_METRIC_CELLS_H

#include "mapping/modulation.h"

typedef struct {
    double x, y;
} bcm_vertex;

typedef struct bcm_metric_cell {
    struct bcm_metric_cell *next;
    /* Between the two points. In the cell's own axes they lie at x = +-distance / 2, the one with the 0 at plus. */
    double distance;
    bcm_vertex origin, axis;
    /* The probability of one label and this bit, or with a perfect prior of all pairs at this distance. */
    double weight;
    /* NULL with a perfect prior: the cell is then the whole plane, and only its own two points are sent. */
    const bicmid_mapping *mapping;
    size_t bit_mask;
    /* In the cell's own axes, with the box around them. */
    size_t corner_count;
    bcm_vertex *corners, low, high;
} bcm_metric_cell;

typedef struct {
    bcm_metric_cell *first;
    /* The least distance, which is 0 where labels share a point, and the least that is not 0. */
    double least, least_positive;
} bcm_metric_cells;

/* The pool's owner keeps the modulation alive. */
bicmid_status bcm_metric_cells_init(bcm_metric_cells *cells, bcm_pool *pool, const bicmid_modulation *modulation,
                                    bool perfect_prior);

static inline bcm_vertex bcm_label_vertex(const bicmid_mapping *mapping, size_t label)
{
    return (bcm_vertex){mapping->points[2 * label], mapping->points[2 * label + 1]};
}

static inline bcm_vertex bcm_in_cell_axes(const bcm_metric_cell *cell, bcm_vertex point)
{
    const double x = point.x - cell->origin.x;
    const double y = point.y - cell->origin.y;
    return (bcm_vertex){x * cell->axis.x + y * cell->axis.y, y * cell->axis.x - x * cell->axis.y};
}

#endif
