/* What two curves say about the iterations between their blocks. */
#include "bicmid/chart.h"

#include <math.h>

#include "analysis/curve.h"
#include "bicmid/link.h"
#include "core/memory.h"
#include "core/status.h"

/* Its outputs never fall. */
typedef struct {
    size_t count;
    double *ia, *ie;
} curve;

/* A corner of the tunnel: at the detector's input x, the detector's curve lies `gap` above the decoder's. */
typedef struct {
    double x, gap;
} corner;

struct bicmid_chart {
    bcm_pool pool;
    curve inner, outer;
    /* From left to right, with a straight gap between them. The last has x = 1 and no positive gap. */
    size_t corner_count;
    corner *corners;
};

static double output_at(const curve *block, double ia)
{
    return bcm_interpolate(block->count, block->ia, block->ie, ia);
}

static bicmid_status copy_curve(curve *copy, bcm_pool *pool, size_t count, const double *ia, const double *ie)
{
    *copy = (curve){count, BCM_NEW(pool, double, count), BCM_NEW(pool, double, count)};
    BCM_TRY(bcm_pool_status(pool));
    double highest = 0;
    for (size_t i = 0; i < count; i++) {
        copy->ia[i] = ia[i];
        copy->ie[i] = highest = fmax(highest, ie[i]);
    }
    return BICMID_OK;
}

/* Follows the decoder's curve, and then the chart's upper edge, and stops at the points of both curves. */
static bicmid_status find_corners(bicmid_chart *chart)
{
    const curve *inner = &chart->inner;
    const curve *outer = &chart->outer;
    corner *next = chart->corners = BCM_NEW(&chart->pool, corner, inner->count + outer->count + 1);
    if (!next)
        return BICMID_ERROR_MEMORY;
    double x = outer->ie[0];
    double y = 0;
    for (size_t o = 0, i = 0; o <= outer->count; o++) {
        const double to_x = o < outer->count ? outer->ie[o] : 1;
        const double to_y = o < outer->count ? outer->ia[o] : 1;
        for (; inner->ia[i] < to_x; i++)
            if (inner->ia[i] > x)
                *next++ = (corner){inner->ia[i], inner->ie[i] - bcm_between(y, to_y, (inner->ia[i] - x) / (to_x - x))};
        x = to_x;
        y = to_y;
        *next++ = (corner){x, output_at(inner, x) - y};
    }
    chart->corner_count = (size_t)(next - chart->corners);
    return BICMID_OK;
}

bicmid_status bicmid_chart_create(bicmid_chart **out, const double *inner_ia, const double *inner_ie,
                                  size_t inner_count, const double *outer_ia, const double *outer_ie,
                                  size_t outer_count)
{
    BCM_CLEAR_OUT(out);
    BCM_TRY(bcm_check_curve_inputs("inner_ia", inner_count, inner_ia));
    BCM_TRY(bcm_check_unit_values("inner_ie", inner_count, inner_ie));
    BCM_TRY(bcm_check_curve_inputs("outer_ia", outer_count, outer_ia));
    BCM_TRY(bcm_check_unit_values("outer_ie", outer_count, outer_ie));
    bicmid_chart *chart = BCM_NEW_HANDLE(bicmid_chart);
    if (!chart)
        return BICMID_ERROR_MEMORY;
    bicmid_status status = copy_curve(&chart->inner, &chart->pool, inner_count, inner_ia, inner_ie);
    if (status == BICMID_OK)
        status = copy_curve(&chart->outer, &chart->pool, outer_count, outer_ia, outer_ie);
    BCM_RETURN_BUILT(out, chart, status == BICMID_OK ? find_corners(chart) : status, bicmid_chart_destroy);
}

void bicmid_chart_destroy(bicmid_chart *chart)
{
    if (chart)
        bcm_pool_free(&chart->pool);
}

static bicmid_status check_goal(double goal)
{
    BCM_REQUIRE(goal >= 0 && goal <= 1, "goal is %g, but must be from 0 to 1", goal);
    return BICMID_OK;
}

bicmid_status bicmid_chart_tunnel(const bicmid_chart *chart, double goal, double *width, double *position)
{
    BCM_REQUIRE_POINTER(chart);
    BCM_TRY(check_goal(goal));
    corner narrowest = chart->corners[0];
    for (const corner *from = chart->corners; from->x < goal; from++) {
        corner to = from[1];
        if (to.x > goal)
            to = (corner){goal, bcm_between(from->gap, to.gap, (goal - from->x) / (to.x - from->x))};
        if (to.gap < narrowest.gap)
            narrowest = to;
    }
    if (width)
        *width = narrowest.gap;
    if (position)
        *position = narrowest.x;
    return BICMID_OK;
}

static double crossing_input(const bicmid_chart *chart)
{
    const corner *to = chart->corners;
    while (to->gap > 0)
        to++;
    return to == chart->corners ? to->x : bcm_between(to[-1].x, to->x, to[-1].gap / (to[-1].gap - to->gap));
}

bicmid_status bicmid_chart_crossing(const bicmid_chart *chart, double *ia, double *ie)
{
    BCM_REQUIRE_POINTER(chart);
    const double x = crossing_input(chart);
    if (ia)
        *ia = x;
    if (ie)
        *ie = output_at(&chart->inner, x);
    return BICMID_OK;
}

bicmid_status bicmid_chart_iterations(const bicmid_chart *chart, double goal, unsigned *iterations)
{
    BCM_REQUIRE_POINTER(chart);
    BCM_REQUIRE_POINTER(iterations);
    BCM_TRY(check_goal(goal));
    *iterations = 0;
    if (crossing_input(chart) < goal)
        return BICMID_OK;
    double x = 0;
    for (unsigned pass = 1; pass <= BICMID_MAX_ITERATIONS && !*iterations; pass++) {
        x = output_at(&chart->outer, output_at(&chart->inner, x));
        if (x >= goal)
            *iterations = pass;
    }
    return BICMID_OK;
}

bicmid_status bicmid_chart_staircase(const bicmid_chart *chart, unsigned iterations, double *inner_ie, double *outer_ie)
{
    BCM_REQUIRE_POINTER(chart);
    BCM_REQUIRE(iterations <= BICMID_MAX_ITERATIONS, "iterations is %u, but the most is %d", iterations,
                BICMID_MAX_ITERATIONS);
    BCM_REQUIRE((inner_ie && outer_ie) || iterations == 0, "%s is NULL", inner_ie ? "outer_ie" : "inner_ie");
    for (size_t pass = 0; pass < iterations; pass++) {
        inner_ie[pass] = output_at(&chart->inner, pass ? outer_ie[pass - 1] : 0);
        outer_ie[pass] = output_at(&chart->outer, inner_ie[pass]);
    }
    return BICMID_OK;
}

bicmid_status bicmid_chart_ber(const bicmid_chart *chart, const double *outer_ber, double *ber)
{
    BCM_REQUIRE_POINTER(chart);
    BCM_REQUIRE_POINTER(ber);
    const double x = crossing_input(chart);
    const double y = output_at(&chart->inner, x);
    if (!outer_ber) {
        *ber = bcm_gaussian_llr_ber(bcm_llr_variance(x) + bcm_llr_variance(y));
        return BICMID_OK;
    }
    BCM_TRY(bcm_check_unit_values("outer_ber", chart->outer.count, outer_ber));
    const bcm_spot spot = bcm_find_spot(chart->outer.count, chart->outer.ia, y);
    const double from = outer_ber[spot.index];
    const double to = outer_ber[spot.index + 1];
    *ber = from > 0 && to > 0 ? from * pow(to / from, spot.share) : bcm_between(from, to, spot.share);
    return BICMID_OK;
}
