#include "analysis/curve.h"

#include <math.h>

#include "bicmid/chart.h"
#include "bicmid/information.h"
#include "core/status.h"

/* From here on, J is 1 and the BER is 0 in double precision. */
static const double CERTAIN_SIGMA = 100;

bcm_spot bcm_find_spot(size_t count, const double *rising, double value)
{
    size_t low = 0;
    for (size_t pieces = count - 1; pieces > 1; pieces -= pieces / 2)
        low += rising[low + pieces / 2] <= value ? pieces / 2 : 0;
    return (bcm_spot){low, (value - rising[low]) / (rising[low + 1] - rising[low])};
}

double bcm_interpolate(size_t count, const double *x, const double *y, double at)
{
    const bcm_spot spot = bcm_find_spot(count, x, at);
    return bcm_between(y[spot.index], y[spot.index + 1], fmin(fmax(spot.share, 0), 1));
}

bicmid_status bcm_check_unit_values(const char *name, size_t count, const double *values)
{
    BCM_REQUIRE(values || count == 0, "%s is NULL", name);
    BCM_TRY(bcm_check_count(name, count, sizeof(double) / sizeof(float)));
    for (size_t i = 0; i < count; i++)
        BCM_REQUIRE(values[i] >= 0 && values[i] <= 1, "%s[%zu] is %g, but must be from 0 to 1", name, i, values[i]);
    return BICMID_OK;
}

bicmid_status bcm_check_curve_inputs(const char *name, size_t count, const double *ia)
{
    BCM_TRY(bcm_check_unit_values(name, count, ia));
    BCM_REQUIRE(count >= 2 && ia[0] == 0 && ia[count - 1] == 1, "%s must start at 0 and end at 1", name);
    for (size_t i = 1; i < count; i++)
        BCM_REQUIRE(ia[i] > ia[i - 1], "%s must rise, but %g follows %g", name, ia[i], ia[i - 1]);
    return BICMID_OK;
}

double bcm_llr_variance(double information)
{
    const double sigma = information < 1 ? bicmid_j_inverse(information) : CERTAIN_SIGMA;
    return sigma * sigma;
}

double bcm_gaussian_llr_ber(double variance)
{
    return erfc(sqrt(variance / 8)) / 2;
}

bicmid_status bicmid_curve_area(size_t count, const double *ia, const double *ie, double *area)
{
    BCM_REQUIRE_POINTER(area);
    BCM_TRY(bcm_check_curve_inputs("ia", count, ia));
    BCM_TRY(bcm_check_unit_values("ie", count, ie));
    *area = 0;
    for (size_t i = 1; i < count; i++)
        *area += (ia[i] - ia[i - 1]) * (ie[i] + ie[i - 1]) / 2;
    return BICMID_OK;
}
