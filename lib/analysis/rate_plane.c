/*
 * The terms of points in the plane, by the trapezoidal rule over the received sample.
 *
 * All points share one grid, so a logarithm is taken once a cell, not once a cell and point. The Gaussian splits into
 * its axes, so a point costs two short rows of exponentials. Only the tiles of the grid near a point are visited.
 */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "analysis/rate_terms.h"
#include "mapping/mapping.h"

enum {
    /* The grid's cells in one standard deviation of the noise. */
    CELLS_A_SIGMA = 2,
    /* The cells that a point reaches on each side. The square root in the bits' overlap makes far tails count. */
    SHORT_REACH = 11,
    LONG_REACH = 15,
    /* Wider than a point's window, which so touches at most two tiles on each axis. */
    TILE = 32,
    TILE_CELLS = TILE * TILE
};

/* A point's Gaussian on one axis. It sums to 1. */
typedef struct {
    int64_t first;
    int length;
    double mass[TILE];
} window;

typedef struct {
    double place[2];
    double probability;
    /* The share of its labels in which each bit is 1. */
    double ones[BICMID_MAX_LABEL_BITS];
    window axis[2];
} plane_point;

/* The whole mapping, or one axis where each bit moves the point along one axis only. */
typedef struct {
    unsigned bits, axes;
    size_t count;
    plane_point *points;
} point_group;

typedef struct {
    int64_t tile[2];
    size_t point;
} visit;

typedef struct {
    int from[2], to[2];
} box;

/* In nats, or as sums over the bits. */
typedef struct {
    double output_entropy, noise_entropy, bit_equivocation, bit_overlap;
} integrals;

struct bcm_plane {
    unsigned bits, group_count;
    point_group groups[2];
    visit *visits;
    /* One tile of probabilities, and then one for each value of each bit. All zero between tiles. */
    double *layers;
};

static void fill_group(point_group *group, const bcm_point_set *set, double scale)
{
    const size_t labels = (size_t)1 << set->bits;
    for (size_t label = 0; label < labels; label++) {
        plane_point *point = &group->points[set->point_of_label[label]];
        point->probability += 1;
        for (unsigned bit = 0; bit < set->bits; bit++)
            point->ones[bit] += (double)(label >> bit & 1);
    }
    for (size_t i = 0; i < group->count; i++) {
        plane_point *point = &group->points[i];
        for (unsigned bit = 0; bit < set->bits; bit++)
            point->ones[bit] /= point->probability;
        point->probability /= (double)labels;
        for (unsigned axis = 0; axis < set->axes; axis++)
            point->place[axis] = scale * set->axis[axis].level[set->axis[axis].level_of_point[i]];
    }
}

struct bcm_plane *bcm_plane_new(bcm_pool *pool, const bicmid_mapping *mapping)
{
    struct bcm_plane *plane = BCM_NEW(pool, struct bcm_plane, 1);
    if (!plane)
        return NULL;
    const size_t labels = (size_t)1 << mapping->bits;
    double energy = 0;
    for (size_t i = 0; i < 2 * labels; i++)
        energy += (double)mapping->points[i] * mapping->points[i] / (double)labels;

    plane->bits = mapping->bits;
    plane->group_count = mapping->plan.parts;
    plane->visits = BCM_NEW(pool, visit, 4 * (size_t)mapping->plan.whole.points);
    plane->layers = BCM_NEW(pool, double, (1 + 2 * (size_t)mapping->bits) * TILE_CELLS);
    for (unsigned i = 0; i < plane->group_count; i++) {
        const bcm_point_set *set = &mapping->plan.part[i];
        plane->groups[i] = (point_group){set->bits, set->axes, set->points, BCM_NEW(pool, plane_point, set->points)};
        if (plane->groups[i].points)
            fill_group(&plane->groups[i], set, 1 / sqrt(energy));
    }
    return plane;
}

static double distance2_of(const plane_point *a, const plane_point *b)
{
    const double x = a->place[0] - b->place[0], y = a->place[1] - b->place[1];
    return x * x + y * y;
}

double bcm_plane_least_distance2(const struct bcm_plane *plane)
{
    double least = INFINITY;
    for (const point_group *group = plane->groups; group < plane->groups + plane->group_count; group++)
        for (size_t i = 0; i < group->count; i++)
            for (size_t j = 0; j < i; j++) {
                const double distance2 = distance2_of(&group->points[i], &group->points[j]);
                least = distance2 < least ? distance2 : least;
            }
    return least;
}

/* Returns the window's entropy. Taking it from the same cells as the output's makes their errors cancel. */
static double open_window(window *w, double centre, int reach)
{
    const double curvature = 0.5 / (CELLS_A_SIGMA * CELLS_A_SIGMA), turn = exp(-2 * curvature);
    w->first = llround(centre) - reach;
    w->length = 2 * reach + 1;
    const double start = (double)w->first - centre;
    double mass = exp(-curvature * start * start), ratio = exp(-curvature * (2 * start + 1));
    double sum = 0, moment = 0;
    for (int i = 0; i < w->length; i++) {
        w->mass[i] = mass;
        sum += mass;
        moment += mass * (start + i) * (start + i);
        mass *= ratio;
        ratio *= turn;
    }
    for (int i = 0; i < w->length; i++)
        w->mass[i] /= sum;
    return log(sum) + curvature * moment / sum;
}

static int64_t tile_of(int64_t cell)
{
    return (cell < 0 ? cell - (TILE - 1) : cell) / TILE;
}

static int compare_visits(const void *left, const void *right)
{
    const visit *a = left, *b = right;
    for (int axis = 0; axis < 2; axis++)
        if (a->tile[axis] != b->tile[axis])
            return a->tile[axis] < b->tile[axis] ? -1 : 1;
    return (a->point > b->point) - (a->point < b->point);
}

static size_t list_visits(const point_group *group, visit *visits)
{
    size_t count = 0;
    for (size_t i = 0; i < group->count; i++) {
        const window *x = &group->points[i].axis[0], *y = &group->points[i].axis[1];
        for (int64_t column = tile_of(x->first); column <= tile_of(x->first + x->length - 1); column++)
            for (int64_t row = tile_of(y->first); row <= tile_of(y->first + y->length - 1); row++)
                visits[count++] = (visit){{column, row}, i};
    }
    qsort(visits, count, sizeof *visits, compare_visits);
    return count;
}

static void add_window(double *restrict layer, const box *area, const double *restrict x, const double *restrict y,
                       double weight)
{
    const int width = area->to[0] - area->from[0];
    for (int row = area->from[1]; weight > 0 && row < area->to[1]; row++) {
        double *cells = layer + (ptrdiff_t)row * TILE + area->from[0];
        const double height = weight * y[row - area->from[1]];
        for (int i = 0; i < width; i++)
            cells[i] += height * x[i];
    }
}

/* Adds a point to the layers of a tile, and widens `used` to hold it. */
static void add_point(double *layers, const plane_point *point, const int64_t *tile, size_t bits, box *used)
{
    box area;
    const double *mass[2];
    for (int axis = 0; axis < 2; axis++) {
        const window *w = &point->axis[axis];
        const int first = (int)(w->first - tile[axis] * TILE);
        area.from[axis] = first > 0 ? first : 0;
        area.to[axis] = first + w->length < TILE ? first + w->length : TILE;
        mass[axis] = w->mass + (area.from[axis] - first);
        used->from[axis] = area.from[axis] < used->from[axis] ? area.from[axis] : used->from[axis];
        used->to[axis] = area.to[axis] > used->to[axis] ? area.to[axis] : used->to[axis];
    }
    add_window(layers, &area, mass[0], mass[1], point->probability);
    for (size_t bit = 0; bit < bits; bit++) {
        double *zero = layers + (1 + 2 * bit) * TILE_CELLS;
        add_window(zero, &area, mass[0], mass[1], point->probability * (1 - point->ones[bit]));
        add_window(zero + TILE_CELLS, &area, mass[0], mass[1], point->probability * point->ones[bit]);
    }
}

static void integrate_row(const double *cells, int width, size_t bits, integrals *sums)
{
    /* A million such cells hold less than 1e-8 bits. */
    const double negligible = 1e-16;
    double log_cell[TILE], entropy = 0, equivocation = 0, overlap = 0;
    for (int i = 0; i < width; i++) {
        log_cell[i] = cells[i] > negligible ? log(cells[i]) : 0;
        entropy -= cells[i] * log_cell[i];
    }
    for (size_t bit = 0; bit < bits; bit++) {
        const double *zero = cells + (1 + 2 * bit) * TILE_CELLS, *one = zero + TILE_CELLS;
        for (int i = 0; i < width; i++) {
            const double rare = zero[i] < one[i] ? zero[i] : one[i], likely = zero[i] < one[i] ? one[i] : zero[i];
            if (rare == 0)
                continue;
            overlap += 2 * sqrt(rare * likely);
            if (rare > negligible) {
                const double likely_part = rare < 1e-6 * likely ? rare : likely * (log_cell[i] - log(likely));
                equivocation += rare * (log_cell[i] - log(rare)) + likely_part;
            }
        }
    }
    sums->output_entropy += entropy;
    sums->bit_equivocation += equivocation;
    sums->bit_overlap += overlap;
}

static void integrate_group(struct bcm_plane *plane, const point_group *group, double snr, bool with_bits,
                            integrals *sums)
{
    const size_t bits = with_bits ? group->bits : 0;
    const double cells_a_unit = CELLS_A_SIGMA * sqrt(2 * snr);
    /* A small capacity needs a small absolute error. */
    const int reach = with_bits || snr < 0.1 ? LONG_REACH : SHORT_REACH;
    for (size_t i = 0; i < group->count; i++) {
        plane_point *point = &group->points[i];
        for (unsigned axis = 0; axis < 2; axis++)
            sums->noise_entropy +=
                point->probability * open_window(&point->axis[axis], point->place[axis] * cells_a_unit + 0.5 * TILE,
                                                 axis < group->axes ? reach : 0);
    }

    const size_t count = list_visits(group, plane->visits);
    for (size_t next = 0; next < count;) {
        const int64_t *tile = plane->visits[next].tile;
        box used = {{TILE, TILE}, {0, 0}};
        for (; next < count && memcmp(plane->visits[next].tile, tile, 2 * sizeof *tile) == 0; next++)
            add_point(plane->layers, &group->points[plane->visits[next].point], tile, bits, &used);
        const int width = used.to[0] - used.from[0];
        for (int row = used.from[1]; row < used.to[1]; row++) {
            double *cells = plane->layers + (ptrdiff_t)row * TILE + used.from[0];
            integrate_row(cells, width, bits, sums);
            for (size_t layer = 0; layer <= 2 * bits; layer++)
                memset(cells + layer * TILE_CELLS, 0, (size_t)width * sizeof *cells);
        }
    }
}

static double label_overlap(const point_group *group, double snr)
{
    double sum = 0;
    for (size_t i = 0; i < group->count; i++) {
        const plane_point *a = &group->points[i];
        double row = a->probability;
        for (const plane_point *b = group->points; b < a; b++) {
            const double exponent = distance2_of(a, b) * snr / 4;
            row += exponent < 40 ? 2 * b->probability * exp(-exponent) : 0;
        }
        sum += a->probability * row;
    }
    return sum;
}

void bcm_plane_terms(struct bcm_plane *plane, double snr, bcm_term wanted, double *terms)
{
    if (wanted == BCM_TERM_LABEL_OVERLAP) {
        terms[wanted] = 1;
        for (unsigned i = 0; i < plane->group_count; i++)
            terms[wanted] *= label_overlap(&plane->groups[i], snr);
        return;
    }
    integrals sums = {0};
    for (unsigned i = 0; i < plane->group_count; i++)
        integrate_group(plane, &plane->groups[i], snr, wanted != BCM_TERM_CM, &sums);
    if (wanted == BCM_TERM_CM) {
        terms[BCM_TERM_CM] = (sums.output_entropy - sums.noise_entropy) / log(2);
    } else {
        terms[BCM_TERM_BICM] = plane->bits - sums.bit_equivocation / log(2);
        terms[BCM_TERM_BIT_OVERLAP] = sums.bit_overlap / plane->bits;
    }
}
