#include "analysis/metric_cells.h"

#include <math.h>
#include <string.h>

#include "core/status.h"

enum {
    MAX_LABELS = 1024
};

/* Beyond the reach of the strongest noise. */
static const double FAR = 1e7;

typedef struct {
    size_t count, capacity;
    bcm_vertex *corners, *spare;
} polygon;

static double distance_between(bcm_vertex a, bcm_vertex b)
{
    return hypot(a.x - b.x, a.y - b.y);
}

/* Keeps what is no nearer to the rival than to the point. */
static void clip(polygon *shape, bcm_vertex point, bcm_vertex rival)
{
    const bcm_vertex normal = {point.x - rival.x, point.y - rival.y};
    const double offset = (normal.x * (point.x + rival.x) + normal.y * (point.y + rival.y)) / 2;
    bcm_vertex *kept = shape->spare;
    size_t count = 0;
    for (size_t i = 0; i < shape->count && count + 2 <= shape->capacity; i++) {
        const bcm_vertex from = shape->corners[i];
        const bcm_vertex to = shape->corners[i + 1 < shape->count ? i + 1 : 0];
        const double here = normal.x * from.x + normal.y * from.y - offset;
        const double there = normal.x * to.x + normal.y * to.y - offset;
        if (here >= 0)
            kept[count++] = from;
        if (here * there < 0) {
            const double part = here / (here - there);
            kept[count++] = (bcm_vertex){from.x + part * (to.x - from.x), from.y + part * (to.y - from.y)};
        }
    }
    *shape = (polygon){count, shape->capacity, kept, shape->corners};
}

static void keep_nearest(polygon *shape, const bcm_vertex *points, size_t count, size_t nearest)
{
    /* Neighbours in the list tend to be neighbours in the plane, and empty a polygon soonest. */
    for (size_t step = 1; step < count && shape->count > 2; step++) {
        if (nearest + step < count)
            clip(shape, points[nearest], points[nearest + step]);
        if (step <= nearest)
            clip(shape, points[nearest], points[nearest - step]);
    }
}

static size_t distinct_points(const bicmid_mapping *mapping, size_t mask, size_t value, bcm_vertex *points)
{
    size_t count = 0;
    for (size_t label = 0; label < (size_t)1 << mapping->bits; label++) {
        const bcm_vertex point = bcm_label_vertex(mapping, label);
        bool is_new = (label & mask) == value;
        for (size_t i = 0; i < count && is_new; i++)
            is_new = points[i].x != point.x || points[i].y != point.y;
        if (is_new)
            points[count++] = point;
    }
    return count;
}

static bicmid_status add_cell(bcm_metric_cells *cells, bcm_pool *pool, bcm_metric_cell cell)
{
    bcm_metric_cell *added = BCM_NEW(pool, bcm_metric_cell, 1);
    BCM_TRY(bcm_pool_status(pool));
    *added = cell;
    added->next = cells->first;
    cells->first = added;
    cells->least = fmin(cells->least, cell.distance);
    if (cell.distance > 0)
        cells->least_positive = fmin(cells->least_positive, cell.distance);
    return BICMID_OK;
}

static bicmid_status add_polygon(bcm_metric_cells *cells, bcm_pool *pool, bcm_metric_cell cell, const polygon *shape,
                                 bcm_vertex zero, bcm_vertex one)
{
    cell.distance = distance_between(zero, one);
    cell.origin = (bcm_vertex){(zero.x + one.x) / 2, (zero.y + one.y) / 2};
    cell.axis = (bcm_vertex){1, 0};
    if (cell.distance > 0)
        cell.axis = (bcm_vertex){(zero.x - one.x) / cell.distance, (zero.y - one.y) / cell.distance};
    cell.corner_count = shape->count;
    cell.corners = BCM_NEW(pool, bcm_vertex, shape->count);
    BCM_TRY(bcm_pool_status(pool));
    cell.low = (bcm_vertex){INFINITY, INFINITY};
    cell.high = (bcm_vertex){-INFINITY, -INFINITY};
    for (size_t i = 0; i < shape->count; i++) {
        const bcm_vertex corner = cell.corners[i] = bcm_in_cell_axes(&cell, shape->corners[i]);
        cell.low = (bcm_vertex){fmin(cell.low.x, corner.x), fmin(cell.low.y, corner.y)};
        cell.high = (bcm_vertex){fmax(cell.high.x, corner.x), fmax(cell.high.y, corner.y)};
    }
    /* Where the borders of both sides coincide, rounding leaves slivers. */
    const bool is_sliver = fmin(cell.high.x - cell.low.x, cell.high.y - cell.low.y) < 1e-7;
    return is_sliver ? BICMID_OK : add_cell(cells, pool, cell);
}

static bicmid_status add_cells_of_bit(bcm_metric_cells *cells, bcm_pool *pool, bcm_metric_cell like)
{
    const size_t capacity = ((size_t)1 << like.mapping->bits) + 16;
    bcm_vertex *zeros = BCM_NEW(pool, bcm_vertex, 6 * capacity);
    BCM_TRY(bcm_pool_status(pool));
    bcm_vertex *ones = zeros + capacity;
    polygon region = {0, capacity, zeros + 2 * capacity, zeros + 3 * capacity};
    polygon shape = {0, capacity, zeros + 4 * capacity, zeros + 5 * capacity};
    const size_t zero_count = distinct_points(like.mapping, like.bit_mask, 0, zeros);
    const size_t one_count = distinct_points(like.mapping, like.bit_mask, like.bit_mask, ones);
    const bcm_vertex plane[] = {{-FAR, -FAR}, {FAR, -FAR}, {FAR, FAR}, {-FAR, FAR}};
    for (size_t zero = 0; zero < zero_count; zero++) {
        region.count = BCM_COUNT(plane);
        memcpy(region.corners, plane, sizeof plane);
        keep_nearest(&region, zeros, zero_count, zero);
        for (size_t one = 0; one < one_count; one++) {
            shape.count = region.count;
            memcpy(shape.corners, region.corners, region.count * sizeof *region.corners);
            keep_nearest(&shape, ones, one_count, one);
            if (shape.count > 2)
                BCM_TRY(add_polygon(cells, pool, like, &shape, zeros[zero], ones[one]));
        }
    }
    return BICMID_OK;
}

static bicmid_status add_pairs_of_bit(bcm_metric_cells *cells, bcm_pool *pool, bcm_metric_cell like)
{
    for (size_t label = 0; label < (size_t)1 << like.mapping->bits; label++) {
        const double distance = distance_between(bcm_label_vertex(like.mapping, label),
                                                 bcm_label_vertex(like.mapping, label ^ like.bit_mask));
        bcm_metric_cell *same = cells->first;
        while (same && fabs(same->distance - distance) > 1e-6 * distance)
            same = same->next;
        const bcm_metric_cell pair = {
            .distance = distance, .weight = like.weight, .low = {-FAR, -FAR}, .high = {FAR, FAR}};
        if (same)
            same->weight += like.weight;
        else
            BCM_TRY(add_cell(cells, pool, pair));
    }
    return BICMID_OK;
}

bicmid_status bcm_metric_cells_init(bcm_metric_cells *cells, bcm_pool *pool, const bicmid_modulation *modulation,
                                    bool perfect_prior)
{
    *cells = (bcm_metric_cells){NULL, INFINITY, INFINITY};
    double bits = 0;
    for (size_t i = 0; i < modulation->stretch_count; i++)
        bits += (double)modulation->stretches[i].symbols * modulation->stretches[i].mapping->bits;
    for (size_t i = 0; i < modulation->stretch_count; i++) {
        const bcm_stretch *stretch = &modulation->stretches[i];
        const size_t labels = (size_t)1 << stretch->mapping->bits;
        BCM_REQUIRE(perfect_prior || labels <= MAX_LABELS,
                    "the mapping has %zu labels, but the bound without a prior takes at most %d", labels, MAX_LABELS);
        bcm_metric_cell like = {.mapping = stretch->mapping,
                                .weight = (double)stretch->symbols / bits / (double)labels};
        for (like.bit_mask = 1; like.bit_mask < labels; like.bit_mask *= 2)
            BCM_TRY(perfect_prior ? add_pairs_of_bit(cells, pool, like) : add_cells_of_bit(cells, pool, like));
    }
    if (isinf(cells->least_positive))
        cells->least_positive = 1;
    return BICMID_OK;
}
