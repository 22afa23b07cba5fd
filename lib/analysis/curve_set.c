#include "analysis/curve_set.h"

#include <math.h>
#include <string.h>

#include "analysis/curve.h"
#include "core/status.h"
#include "link/simulation.h"

/* Keeps the slopes finite. */
static const double LEAST_STEP_DB = 1e-6;

bicmid_status bcm_check_curve_grid(size_t mappings, size_t snrs, const double *esn0_db, size_t points, const double *ia)
{
    BCM_REQUIRE(mappings >= 1 && mappings <= BICMID_MAX_STORED, "a set holds from 1 to %d mappings, not %zu",
                BICMID_MAX_STORED, mappings);
    BCM_REQUIRE(snrs >= 2 && snrs <= BICMID_MAX_STORED, "a set holds from 2 to %d SNRs, not %zu", BICMID_MAX_STORED,
                snrs);
    BCM_REQUIRE(points <= BICMID_MAX_STORED, "a stored curve has at most %d points, not %zu", BICMID_MAX_STORED,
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
static double slope_at(const bicmid_curve_set *set, const double *ie, size_t snr)
{
    const size_t stride = set->points;
    if (set->snrs == 2)
        return (ie[stride] - ie[0]) / (set->esn0_db[1] - set->esn0_db[0]);
    const size_t first = bcm_min(snr ? snr - 1 : 0, set->snrs - 3);
    const double *db = set->esn0_db + first;
    ie += first * stride;
    const double left = (ie[stride] - ie[0]) / (db[1] - db[0]);
    const double right = (ie[2 * stride] - ie[stride]) / (db[2] - db[1]);
    const double slope = left + (right - left) / (db[2] - db[0]) * (2 * set->esn0_db[snr] - db[0] - db[1]);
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

static bicmid_status find_slopes(bicmid_curve_set *set)
{
    double *slope = set->slopes = BCM_NEW(&set->pool, double, set->mappings * set->snrs * set->points);
    BCM_TRY(bcm_pool_status(&set->pool));
    for (size_t m = 0; m < set->mappings; m++)
        for (size_t s = 0; s < set->snrs; s++)
            for (size_t p = 0; p < set->points; p++)
                *slope++ = slope_at(set, set->ie + m * set->snrs * set->points + p, s);
    return BICMID_OK;
}

bicmid_status bicmid_curve_set_create(bicmid_curve_set **out, size_t mappings, const unsigned *label_bits, size_t snrs,
                                      const double *esn0_db, size_t points, const double *ia, const double *ie)
{
    BCM_CLEAR_OUT(out);
    BCM_TRY(bcm_check_curve_grid(mappings, snrs, esn0_db, points, ia));
    BCM_TRY(bcm_check_unit_values("ie", mappings * snrs * points, ie));
    BCM_REQUIRE_POINTER(label_bits);
    for (size_t m = 0; m < mappings; m++)
        BCM_REQUIRE(label_bits[m] >= 1 && label_bits[m] <= BICMID_MAX_LABEL_BITS,
                    "label_bits[%zu] is %u, but must be from 1 to %d", m, label_bits[m], BICMID_MAX_LABEL_BITS);
    bicmid_curve_set *set = BCM_NEW_HANDLE(bicmid_curve_set);
    if (!set)
        return BICMID_ERROR_MEMORY;
    set->mappings = mappings;
    set->snrs = snrs;
    set->points = points;
    set->label_bits = copy_into(&set->pool, label_bits, mappings, sizeof *label_bits);
    set->esn0_db = copy_into(&set->pool, esn0_db, snrs, sizeof *esn0_db);
    set->ia = copy_into(&set->pool, ia, points, sizeof *ia);
    set->ie = copy_into(&set->pool, ie, mappings * snrs * points, sizeof *ie);
    BCM_RETURN_BUILT(out, set, find_slopes(set), bicmid_curve_set_destroy);
}

void bicmid_curve_set_destroy(bicmid_curve_set *set)
{
    if (set)
        bcm_pool_free(&set->pool);
}

size_t bicmid_curve_set_mappings(const bicmid_curve_set *set)
{
    return set ? set->mappings : 0;
}

size_t bicmid_curve_set_snrs(const bicmid_curve_set *set)
{
    return set ? set->snrs : 0;
}

size_t bicmid_curve_set_points(const bicmid_curve_set *set)
{
    return set ? set->points : 0;
}

const unsigned *bicmid_curve_set_label_bits(const bicmid_curve_set *set)
{
    return set ? set->label_bits : NULL;
}

const double *bicmid_curve_set_esn0_db(const bicmid_curve_set *set)
{
    return set ? set->esn0_db : NULL;
}

const double *bicmid_curve_set_ia(const bicmid_curve_set *set)
{
    return set ? set->ia : NULL;
}

const double *bicmid_curve_set_ie(const bicmid_curve_set *set)
{
    return set ? set->ie : NULL;
}
