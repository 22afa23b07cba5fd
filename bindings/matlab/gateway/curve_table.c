// Stored AWGN curves, and what they predict. The host numbers mappings from 1.
#include "links.h"

#include <float.h>
#include <math.h>

BCM_MEX_KIND(curve_table, "bicmid.CurveTable");

typedef struct {
    size_t count;
    const double *gains, *powers;
    unsigned *mappings;
} subcarriers;

static const bicmid_curve_table *table_of(bcm_mex_call *call)
{
    return bcm_mex_lookup(call, 0, "table", &bcm_mex_curve_table_kind).pointer;
}

static void curve_table_create(bcm_mex_call *call)
{
    size_t mappings, snrs, points, values;
    const unsigned *bits = bcm_mex_integers(call, 0, "label_bits", 1, BICMID_MAX_LABEL_BITS, NULL, &mappings);
    const double *esn0 = bcm_mex_snrs(call, 1, "esn0_db", &snrs);
    const double *ia = bcm_mex_within(call, 2, "ia", 0, 1, &points);
    const double *ie = bcm_mex_doubles(call, 3, "ie", &values);
    if (mxGetM(call->in[3]) != points || values / points != bcm_mex_product(call, snrs, mappings))
        bcm_mex_fail(call, "shape", "ie must be %zu by %zu by %zu: points, SNRs and mappings", points, snrs, mappings);
    bicmid_curve_table *table;
    bcm_mex_check(call, bicmid_curve_table_create(&table, bits, mappings, esn0, snrs, ia, points, ie));
    bcm_mex_result_object(call, &bcm_mex_curve_table_kind, (bcm_mex_object){.pointer = table});
}

// After the meter come a link, or [] and mappings with a metric.
static void curve_table_measure(bcm_mex_call *call)
{
    size_t snrs, points;
    const double *esn0 = bcm_mex_snrs(call, 8, "esn0", &snrs);
    const double *ia = bcm_mex_within(call, 9, "ia", 0, 1, &points);
    const bicmid_exit_meter *meter = bcm_mex_meter(call);
    bicmid_curve_table *table;
    if (bcm_mex_given(call, 5)) {
        bcm_mex_check(call, bicmid_curve_table_create_for_link(&table, meter, bcm_mex_link(call, 5), esn0, snrs, ia,
                                                               points, bcm_mex_progress, NULL));
    } else {
        size_t count;
        void **mappings = bcm_mex_lookup_all(call, 6, "mappings", &bcm_mex_mapping_kind, &count);
        bcm_mex_check(call, bicmid_curve_table_create_measured(&table, meter, bcm_mex_metric(call, 7),
                                                               (const bicmid_mapping *const *)mappings, count, esn0,
                                                               snrs, ia, points, bcm_mex_progress, NULL));
    }
    bcm_mex_result_object(call, &bcm_mex_curve_table_kind, (bcm_mex_object){.pointer = table});
}

static void curve_table_stored(bcm_mex_call *call)
{
    const bicmid_curve_table *table = table_of(call);
    const size_t mappings = bicmid_curve_table_mappings(table), snrs = bicmid_curve_table_snrs(table);
    double *bits = bcm_mex_put_matrix(call, "label_bits", mappings, 1);
    for (size_t i = 0; i < mappings; i++)
        bits[i] = bicmid_curve_table_label_bits(table)[i];
    bcm_mex_put_column(call, "esn0_db", bicmid_curve_table_esn0_db(table), snrs);
    bcm_mex_put_column(call, "ia", bicmid_curve_table_ia(table), bicmid_curve_table_points(table));
    bcm_mex_put_column(call, "ie", bicmid_curve_table_ie(table), mappings * snrs * bicmid_curve_table_points(table));
}

// Reads the gains at `index` and the powers after them.
static subcarriers gains_and_powers(bcm_mex_call *call, int index)
{
    subcarriers all = {0};
    all.gains = bcm_mex_within(call, index, "powerGains", 0, DBL_MAX, &all.count);
    if (bcm_mex_given(call, index + 1))
        all.powers = bcm_mex_exactly(call, index + 1, "Powers", 0, DBL_MAX, all.count);
    return all;
}

static subcarriers subcarriers_of(bcm_mex_call *call, const bicmid_curve_table *table)
{
    subcarriers all = gains_and_powers(call, 2);
    if (!bcm_mex_given(call, 4))
        return all;
    size_t count;
    all.mappings = bcm_mex_integers(call, 4, "Mappings", 1, (unsigned)bicmid_curve_table_mappings(table), NULL, &count);
    if (count != all.count)
        bcm_mex_fail(call, "shape", "Mappings has %zu values, but needs %zu", count, all.count);
    for (size_t i = 0; i < count; i++)
        all.mappings[i]--;
    return all;
}

static bicmid_approximation approximation_of(bcm_mex_call *call, int index)
{
    static const char *const names[] = {"weighted", "equivalent", "flat", NULL};
    return (bicmid_approximation)bcm_mex_choice(call, index, "Approximation", names);
}

static void curve_table_predict(bcm_mex_call *call)
{
    const bicmid_curve_table *table = table_of(call);
    const double esn0 = bcm_mex_esn0(call, 1);
    const subcarriers all = subcarriers_of(call, table);
    double *ie = bcm_mex_result_doubles(call, 0, bicmid_curve_table_points(table), 1);
    bcm_mex_check(call, bicmid_curve_table_predict(table, approximation_of(call, 5), esn0, all.count, all.gains,
                                                   all.mappings, all.powers, ie));
}

static void curve_table_iterations(bcm_mex_call *call)
{
    const bicmid_curve_table *table = table_of(call);
    const double esn0 = bcm_mex_esn0(call, 1);
    const subcarriers all = subcarriers_of(call, table);
    const double *outer = bcm_mex_exactly(call, 5, "outerIe", 0, 1, bicmid_curve_table_points(table));
    unsigned iterations;
    bcm_mex_check(call, bicmid_curve_table_iterations(table, esn0, all.count, all.gains, all.mappings, all.powers,
                                                      outer, *bcm_mex_exactly(call, 6, "Goal", 0, 1, 1), &iterations));
    bcm_mex_result_double(call, 0, iterations ? (double)iterations : HUGE_VAL);
}

static void curve_table_predict_link(bcm_mex_call *call)
{
    const bicmid_curve_table *table = table_of(call);
    const bicmid_link *link = bcm_mex_link(call, 1);
    const double esn0 = bcm_mex_esn0(call, 2);
    const uint64_t seed = bcm_mex_seed(call, 3, "Seed"), frame = bcm_mex_size(call, 4, "Frame");
    double *ie = bcm_mex_result_doubles(call, 0, bicmid_curve_table_points(table), 1);
    bcm_mex_check(call, bicmid_curve_table_predict_link(table, approximation_of(call, 5), link, esn0, seed, frame, ie));
}

static void equivalent_esn0(bcm_mex_call *call)
{
    const double esn0 = bcm_mex_esn0(call, 0);
    const subcarriers all = gains_and_powers(call, 1);
    double *equivalent = bcm_mex_result_doubles(call, 0, 1, 1);
    bcm_mex_check(call, bicmid_equivalent_esn0_db(esn0, all.count, all.gains, all.powers, equivalent));
}

static void symbol_gains(bcm_mex_call *call)
{
    const bicmid_link *link = bcm_mex_link(call, 0);
    const double esn0 = bcm_mex_esn0(call, 1);
    const uint64_t seed = bcm_mex_seed(call, 2, "Seed"), frame = bcm_mex_size(call, 3, "Frame");
    const size_t symbols = bicmid_link_symbols(link);
    double *gains = bcm_mex_result_doubles(call, 0, symbols, 1);
    double *numbers = bcm_mex_result_doubles(call, 1, symbols, 1);
    double *powers = bcm_mex_result_doubles(call, 2, symbols, 1);
    unsigned *mappings = bcm_mex_temporary(call, symbols, sizeof *mappings);
    bcm_mex_check(call, bicmid_link_symbol_gains(link, esn0, seed, frame, gains, mappings, powers));
    for (size_t i = 0; i < symbols; i++)
        numbers[i] = mappings[i] + 1;
}

const bcm_mex_command bcm_mex_curve_table_commands[] = {
    {"curve_table_create", curve_table_create, 4},
    {"curve_table_measure", curve_table_measure, 10},
    {"curve_table_stored", curve_table_stored, 1},
    {"curve_table_predict", curve_table_predict, 6},
    {"curve_table_iterations", curve_table_iterations, 7},
    {"curve_table_predict_link", curve_table_predict_link, 6},
    {"equivalent_esn0", equivalent_esn0, 3},
    {"symbol_gains", symbol_gains, 4},
    {NULL, NULL, 0},
};
