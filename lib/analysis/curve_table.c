#include "analysis/curve_table.h"

#include <math.h>
#include <string.h>

#include "analysis/curve.h"
#include "core/status.h"
#include "link/simulation.h"

/* Keeps the slopes finite. */
static const double LEAST_STEP_DB = 1e-6;

bicmid_status bcm_check_curve_grid(size_t mappings, size_t snrs, const double *esn0_db, size_t points, const double *ia)
{
    BCM_REQUIRE(mappings >= 1 && mappings <= BICMID_MAX_TABLE_SIDE, "a table holds from 1 to %d mappings, not %zu",
                BICMID_MAX_TABLE_SIDE, mappings);
    BCM_REQUIRE(snrs >= 2 && snrs <= BICMID_MAX_TABLE_SIDE, "a table holds from 2 to %d SNRs, not %zu",
                BICMID_MAX_TABLE_SIDE, snrs);
    BCM_REQUIRE(points <= BICMID_MAX_TABLE_SIDE, "a stored curve has at most %d points, not %zu", BICMID_MAX_TABLE_SIDE,
                points);
    BCM_REQUIRE_POINTER(esn0_db);
    for (size_t s = 0; s < snrs; s++) {
        BCM_TRY(bcm_check_snr(esn0_db[s]));
        BCM_REQUIRE(s == 0 || esn0_db[s] - esn0_db[s - 1] >= LEAST_STEP_DB, "esn0_db must rise, but %g follows %g",
                    esn0_db[s], esn0_db[s - 1]);
    }
    return bcm_check_curve_inputs("ia", points, ia);
}

/* The slope of the parabola through three neighbours, limited so that no cubic piece overshoots its ends. */
static double slope_at(const bicmid_curve_table *table, const double *ie, size_t snr)
{
    const size_t stride = table->points;
    if (table->snrs == 2)
        return (ie[stride] - ie[0]) / (table->esn0_db[1] - table->esn0_db[0]);
    const size_t first = bcm_min(snr ? snr - 1 : 0, table->snrs - 3);
    const double *db = table->esn0_db + first;
    ie += first * stride;
    const double left = (ie[stride] - ie[0]) / (db[1] - db[0]);
    const double right = (ie[2 * stride] - ie[stride]) / (db[2] - db[1]);
    const double slope = left + (right - left) / (db[2] - db[0]) * (2 * table->esn0_db[snr] - db[0] - db[1]);
    const double before = snr == first + 2 ? right : left;
    const double after = snr == first ? left : right;
    if (slope * before <= 0 || slope * after <= 0)
        return 0;
    return copysign(fmin(fabs(slope), 3 * fmin(fabs(before), fabs(after))), slope);
}

static void *copy_into(bcm_pool *pool, const void *values, size_t count, size_t size)
{
    void *copy = bcm_pool_array(pool, count, size);
    return copy ? memcpy(copy, values, count * size) : NULL;
}

static bicmid_status find_slopes(bicmid_curve_table *table)
{
    double *slope = table->slopes = BCM_NEW(&table->pool, double, table->mappings * table->snrs * table->points);
    BCM_TRY(bcm_pool_status(&table->pool));
    for (size_t m = 0; m < table->mappings; m++)
        for (size_t s = 0; s < table->snrs; s++)
            for (size_t p = 0; p < table->points; p++)
                *slope++ = slope_at(table, table->ie + m * table->snrs * table->points + p, s);
    return BICMID_OK;
}

bicmid_status bicmid_curve_table_create(bicmid_curve_table **out, const unsigned *label_bits, size_t mappings,
                                        const double *esn0_db, size_t snrs, const double *ia, size_t points,
                                        const double *ie)
{
    BCM_CLEAR_OUT(out);
    BCM_TRY(bcm_check_curve_grid(mappings, snrs, esn0_db, points, ia));
    BCM_TRY(bcm_check_unit_values("ie", mappings * snrs * points, ie));
    BCM_REQUIRE_POINTER(label_bits);
    for (size_t m = 0; m < mappings; m++)
        BCM_REQUIRE(label_bits[m] >= 1 && label_bits[m] <= BICMID_MAX_LABEL_BITS,
                    "label_bits[%zu] is %u, but must be from 1 to %d", m, label_bits[m], BICMID_MAX_LABEL_BITS);
    bicmid_curve_table *table = BCM_NEW_HANDLE(bicmid_curve_table);
    if (!table)
        return BICMID_ERROR_MEMORY;
    table->mappings = mappings;
    table->snrs = snrs;
    table->points = points;
    table->label_bits = copy_into(&table->pool, label_bits, mappings, sizeof *label_bits);
    table->esn0_db = copy_into(&table->pool, esn0_db, snrs, sizeof *esn0_db);
    table->ia = copy_into(&table->pool, ia, points, sizeof *ia);
    table->ie = copy_into(&table->pool, ie, mappings * snrs * points, sizeof *ie);
    BCM_RETURN_BUILT(out, table, find_slopes(table), bicmid_curve_table_destroy);
}

void bicmid_curve_table_destroy(bicmid_curve_table *table)
{
    if (table)
        bcm_pool_free(&table->pool);
}

size_t bicmid_curve_table_mappings(const bicmid_curve_table *table)
{
    return table ? table->mappings : 0;
}

size_t bicmid_curve_table_snrs(const bicmid_curve_table *table)
{
    return table ? table->snrs : 0;
}

size_t bicmid_curve_table_points(const bicmid_curve_table *table)
{
    return table ? table->points : 0;
}

const unsigned *bicmid_curve_table_label_bits(const bicmid_curve_table *table)
{
    return table ? table->label_bits : NULL;
}

const double *bicmid_curve_table_esn0_db(const bicmid_curve_table *table)
{
    return table ? table->esn0_db : NULL;
}

const double *bicmid_curve_table_ia(const bicmid_curve_table *table)
{
    return table ? table->ia : NULL;
}

const double *bicmid_curve_table_ie(const bicmid_curve_table *table)
{
    return table ? table->ie : NULL;
}
