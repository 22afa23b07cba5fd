/* What a simulation has counted, as the caller reads it. */
#include <math.h>

#include "core/status.h"
#include "link/simulation.h"

size_t bicmid_simulation_points(const bicmid_simulation *simulation)
{
    return simulation ? simulation->point_count : 0;
}

uint64_t bicmid_simulation_count(const bicmid_simulation *simulation, size_t point, bicmid_count count)
{
    if (point >= bicmid_simulation_points(simulation))
        return 0;
    const bcm_tally *tally = &simulation->points[point].tally;
    switch (count) {
    case BICMID_COUNT_FRAMES:
        return tally->frames;
    case BICMID_COUNT_BIT_ERRORS:
        return tally->bit_errors;
    case BICMID_COUNT_FRAME_ERRORS:
        return tally->frame_errors;
    }
    return 0;
}

double bicmid_simulation_statistic(const bicmid_simulation *simulation, size_t point, bicmid_statistic statistic)
{
    if (point >= bicmid_simulation_points(simulation))
        return NAN;
    const bcm_point *at = &simulation->points[point];
    const size_t bits = bicmid_link_info_bits(simulation->link);
    const double frames = fmax((double)at->tally.frames, 1);
    switch (statistic) {
    case BICMID_STATISTIC_ESN0_DB:
        return at->esn0_db;
    case BICMID_STATISTIC_EBN0_DB:
        return at->esn0_db - 10 * log10(bicmid_link_efficiency(simulation->link));
    case BICMID_STATISTIC_BER:
        return (double)at->tally.bit_errors / (frames * (double)bits);
    case BICMID_STATISTIC_BER_LOW:
        return bcm_tally_ber_interval(&at->tally, bits).low;
    case BICMID_STATISTIC_BER_HIGH:
        return bcm_tally_ber_interval(&at->tally, bits).high;
    case BICMID_STATISTIC_BER_MEDIAN:
        return bcm_tally_median_errors(&at->tally) / (double)bits;
    case BICMID_STATISTIC_FER:
        return (double)at->tally.frame_errors / frames;
    case BICMID_STATISTIC_FER_LOW:
        return bcm_tally_fer_interval(&at->tally).low;
    case BICMID_STATISTIC_FER_HIGH:
        return bcm_tally_fer_interval(&at->tally).high;
    case BICMID_STATISTIC_MEAN_ITERATIONS:
        return (double)at->tally.passes / frames;
    case BICMID_STATISTIC_SECONDS:
        return at->seconds;
    }
    return NAN;
}

static bicmid_status check_point(const bicmid_simulation *simulation, size_t point)
{
    BCM_REQUIRE_POINTER(simulation);
    BCM_REQUIRE(point < simulation->point_count, "point is %zu, but the simulation has %zu", point,
                simulation->point_count);
    return BICMID_OK;
}

bicmid_status bicmid_simulation_ber_by_iteration(const bicmid_simulation *simulation, size_t point, double *ber)
{
    BCM_TRY(check_point(simulation, point));
    BCM_REQUIRE_POINTER(ber);
    bcm_tally_ber_by_pass(&simulation->points[point].tally, bicmid_link_info_bits(simulation->link),
                          bicmid_link_iterations(simulation->link), ber);
    return BICMID_OK;
}

size_t bicmid_simulation_histogram_bins(const bicmid_simulation *simulation, size_t point)
{
    return point < bicmid_simulation_points(simulation) ? simulation->points[point].tally.class_count : 0;
}

bicmid_status bicmid_simulation_histogram(const bicmid_simulation *simulation, size_t point, uint64_t *bit_errors,
                                          uint64_t *frames)
{
    BCM_TRY(check_point(simulation, point));
    BCM_REQUIRE_POINTER(bit_errors);
    BCM_REQUIRE_POINTER(frames);
    const bcm_tally *tally = &simulation->points[point].tally;
    for (size_t i = 0; i < tally->class_count; i++) {
        bit_errors[i] = tally->classes[i].errors;
        frames[i] = tally->classes[i].frames;
    }
    return BICMID_OK;
}
