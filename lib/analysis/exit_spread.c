/* What the curves of many channel draws say together. */
#include <math.h>
#include <stdlib.h>

#include "bicmid/exit.h"
#include "core/memory.h"
#include "core/status.h"

static bicmid_status check_curves(size_t draws, size_t count, const double *curves)
{
    BCM_REQUIRE(draws > 0, "draws is 0, but at least one curve is needed");
    BCM_TRY(bcm_check_count("count", count, 2));
    BCM_TRY(bcm_check_count("draws", draws, 2 * bcm_max(count, 1)));
    BCM_REQUIRE(curves || count == 0, "curves is NULL");
    for (size_t i = 0; i < draws * count; i++)
        BCM_REQUIRE(isfinite(curves[i]), "curves[%zu] is %g, which is no information", i, curves[i]);
    return BICMID_OK;
}

static int compare(const void *a, const void *b)
{
    const double first = *(const double *)a;
    const double second = *(const double *)b;
    return (first > second) - (first < second);
}

bicmid_status bicmid_exit_quantile(size_t draws, size_t count, const double *curves, double share, double *ie)
{
    BCM_TRY(check_curves(draws, count, curves));
    BCM_REQUIRE(share >= 0 && share <= 1, "share is %g, but must be from 0 to 1", share);
    BCM_REQUIRE(ie || count == 0, "ie is NULL");
    bcm_pool pool = {0};
    double *column = BCM_NEW(&pool, double, draws);
    if (!column)
        return BICMID_ERROR_MEMORY;
    const double rank = share * (double)(draws - 1);
    const size_t below = (size_t)rank;
    const size_t above = bcm_min(below + 1, draws - 1);
    for (size_t point = 0; point < count; point++) {
        for (size_t draw = 0; draw < draws; draw++)
            column[draw] = curves[draw * count + point];
        qsort(column, draws, sizeof *column, compare);
        ie[point] = column[below] + (rank - (double)below) * (column[above] - column[below]);
    }
    bcm_pool_free(&pool);
    return BICMID_OK;
}

bicmid_status bicmid_exit_closed_probability(size_t draws, size_t count, const double *ia, const double *curves,
                                             const double *outer_ie, double goal, double *probability)
{
    BCM_REQUIRE_POINTER(curves);
    BCM_REQUIRE_POINTER(probability);
    BCM_TRY(check_curves(draws, count, curves));
    size_t closed = 0;
    for (size_t draw = 0; draw < draws; draw++) {
        bicmid_chart *chart = NULL;
        double width = 0;
        BCM_TRY(bicmid_chart_create(&chart, ia, curves + draw * count, count, ia, outer_ie, count));
        const bicmid_status status = bicmid_chart_tunnel(chart, goal, &width, NULL);
        bicmid_chart_destroy(chart);
        BCM_TRY(status);
        closed += width <= 0;
    }
    *probability = (double)closed / (double)draws;
    return BICMID_OK;
}
