/* A channel's curve from stored AWGN curves: Lueders, Schmalen and Vary, equations 8 to 11. */
#include <float.h>
#include <math.h>
#include <string.h>

#include "analysis/curve.h"
#include "analysis/curve_table.h"
#include "bicmid/chart.h"
#include "core/status.h"
#include "link/simulation.h"

static const double DB_PER_LOG = 4.342944819032518;

typedef struct {
    size_t count;
    const double *gains;
    const unsigned *mappings;
    const double *powers;
} subcarriers;

static double power_of(const subcarriers *channel, size_t k)
{
    return channel->powers ? channel->powers[k] : 1;
}

static bicmid_status check_subcarriers(const subcarriers *channel, size_t mappings)
{
    BCM_REQUIRE(channel->count > 0, "count is 0, but a channel needs a gain");
    BCM_REQUIRE(channel->gains, "gains is NULL");
    BCM_TRY(bcm_check_count("gains", channel->count, sizeof(double) / sizeof(float)));
    bool has_power = false;
    for (size_t k = 0; k < channel->count; k++) {
        const double gain = channel->gains[k];
        const double power = power_of(channel, k);
        BCM_REQUIRE(gain >= 0 && gain <= FLT_MAX, "gains[%zu] is %g, but must be from 0 to %g", k, gain, FLT_MAX);
        BCM_REQUIRE(power >= 0 && power <= FLT_MAX, "powers[%zu] is %g, but must be from 0 to %g", k, power, FLT_MAX);
        BCM_REQUIRE(!channel->mappings || channel->mappings[k] < mappings,
                    "mappings[%zu] is %u, but the table's last mapping is %zu", k, channel->mappings[k], mappings - 1);
        has_power |= power > 0;
    }
    BCM_REQUIRE(has_power, "powers gives no subcarrier any power");
    return BICMID_OK;
}

static double equivalent_db(const subcarriers *channel, double esn0_db)
{
    const double esn0 = exp(esn0_db / DB_PER_LOG);
    double capacity = 0;
    double used = 0;
    for (size_t k = 0; k < channel->count; k++) {
        capacity += log1p(esn0 * channel->gains[k] * power_of(channel, k));
        used += power_of(channel, k) > 0;
    }
    return DB_PER_LOG * log(expm1(capacity / used));
}

bicmid_status bicmid_equivalent_esn0_db(double esn0_db, size_t count, const double *gains, const double *powers,
                                        double *equivalent_esn0_db)
{
    const subcarriers channel = {count, gains, NULL, powers};
    BCM_REQUIRE_POINTER(equivalent_esn0_db);
    BCM_TRY(bcm_check_snr(esn0_db));
    BCM_TRY(check_subcarriers(&channel, 1));
    *equivalent_esn0_db = equivalent_db(&channel, esn0_db);
    return BICMID_OK;
}

/* How much of one stored curve, and of its slope, the sum holds. Gathering these first visits each curve once. */
typedef struct {
    double value, slope;
} weight;

static void weigh(weight *weights, const bicmid_curve_table *table, double db)
{
    const double *stored = table->esn0_db;
    if (db <= stored[0]) {
        weights[0].value += exp((db - stored[0]) / DB_PER_LOG);
    } else if (db >= stored[table->snrs - 1]) {
        weights[table->snrs - 1].value += 1;
    } else {
        const bcm_spot spot = bcm_find_spot(table->snrs, stored, db);
        const double t = spot.share;
        const double upper = t * t * (3 - 2 * t);
        const double bend = (stored[spot.index + 1] - stored[spot.index]) * t * (1 - t);
        weights[spot.index].value += 1 - upper;
        weights[spot.index].slope += bend * (1 - t);
        weights[spot.index + 1].value += upper;
        weights[spot.index + 1].slope -= bend * t;
    }
}

/* Adds the curves of one mapping's subcarriers, each times its bits, and returns those bits. */
static double add_mapping(double *ie, const bicmid_curve_table *table, size_t mapping, const subcarriers *channel,
                          bicmid_approximation approximation, double esn0_db)
{
    weight weights[BICMID_MAX_TABLE_SIDE];
    memset(weights, 0, table->snrs * sizeof *weights);
    size_t used = 0;
    for (size_t k = 0; k < channel->count; k++) {
        const double power = power_of(channel, k);
        if (power == 0 || (channel->mappings ? channel->mappings[k] : 0) != mapping)
            continue;
        const double gain = approximation == BICMID_APPROXIMATION_WEIGHTED ? channel->gains[k] : 1;
        const double change = approximation == BICMID_APPROXIMATION_EQUIVALENT ? 0 : DB_PER_LOG * log(gain * power);
        weigh(weights, table, esn0_db + change);
        used++;
    }
    const double bits = table->label_bits[mapping];
    for (size_t s = 0; s < table->snrs; s++) {
        const size_t first = (mapping * table->snrs + s) * table->points;
        for (size_t p = 0; weights[s].value != 0 && p < table->points; p++)
            ie[p] += bits * (weights[s].value * table->ie[first + p] + weights[s].slope * table->slopes[first + p]);
    }
    return bits * (double)used;
}

bicmid_status bicmid_curve_table_predict(const bicmid_curve_table *table, bicmid_approximation approximation,
                                         double esn0_db, size_t count, const double *gains, const unsigned *mappings,
                                         const double *powers, double *ie)
{
    const subcarriers channel = {count, gains, mappings, powers};
    BCM_REQUIRE_POINTER(table);
    BCM_REQUIRE_POINTER(ie);
    BCM_REQUIRE((unsigned)approximation <= BICMID_APPROXIMATION_FLAT,
                "approximation is %d, which is not weighted (0), equivalent (1) or flat (2)", (int)approximation);
    BCM_TRY(bcm_check_snr(esn0_db));
    BCM_TRY(check_subcarriers(&channel, table->mappings));
    if (approximation == BICMID_APPROXIMATION_EQUIVALENT)
        esn0_db = equivalent_db(&channel, esn0_db);
    memset(ie, 0, table->points * sizeof *ie);
    double bits = 0;
    for (size_t mapping = 0; mapping < (mappings ? table->mappings : 1); mapping++)
        bits += add_mapping(ie, table, mapping, &channel, approximation, esn0_db);
    for (size_t p = 0; p < table->points; p++)
        ie[p] = fmin(fmax(ie[p] / bits, 0), 1);
    return BICMID_OK;
}

bicmid_status bicmid_curve_table_iterations(const bicmid_curve_table *table, double esn0_db, size_t count,
                                            const double *gains, const unsigned *mappings, const double *powers,
                                            const double *outer_ie, double goal, unsigned *iterations)
{
    double ie[BICMID_MAX_TABLE_SIDE];
    BCM_TRY(
        bicmid_curve_table_predict(table, BICMID_APPROXIMATION_WEIGHTED, esn0_db, count, gains, mappings, powers, ie));
    bicmid_chart *chart = NULL;
    BCM_TRY(bicmid_chart_create(&chart, table->ia, ie, table->points, table->ia, outer_ie, table->points));
    const bicmid_status status = bicmid_chart_iterations(chart, goal, iterations);
    bicmid_chart_destroy(chart);
    return status;
}
