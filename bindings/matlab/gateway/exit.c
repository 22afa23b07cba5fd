// Measured EXIT curves. The commands that measure start with the meter's five arguments.
#include "links.h"

BCM_MEX_DESTROYER(exit_meter)

const bicmid_exit_meter *bcm_mex_meter(bcm_mex_call *call)
{
    bicmid_exit_meter *meter;
    bcm_mex_check(call, bicmid_exit_meter_create(&meter));
    bcm_mex_defer(call, meter, destroy_exit_meter);
    if (bcm_mex_given(call, 0))
        bcm_mex_blame(call, "Bits", bicmid_exit_meter_set_bits(meter, bcm_mex_size(call, 0, "Bits")));
    bcm_mex_check(call, bicmid_exit_meter_set_priors(meter, bcm_mex_priors(call, 1)));
    bcm_mex_check(call, bicmid_exit_meter_set_estimator(meter, bcm_mex_estimator(call, 2)));
    bcm_mex_check(call, bicmid_exit_meter_set_seed(meter, bcm_mex_seed(call, 3, "Seed")));
    bcm_mex_check(call, bicmid_exit_meter_set_threads(meter, bcm_mex_threads(call, 4)));
    return meter;
}

static void detector_curve(bcm_mex_call *call)
{
    const bicmid_link *link = bcm_mex_link(call, 5);
    const double esn0 = bcm_mex_esn0(call, 6);
    size_t count;
    const double *ia = bcm_mex_within(call, 7, "ia", 0, 1, &count);
    const float *gains = bcm_mex_link_gains(call, 8, bicmid_link_gains(link), 1);
    double *ie = bcm_mex_result_like(call, 0, 7);
    bcm_mex_check(call, bicmid_exit_detector_curve(bcm_mex_meter(call), link, esn0, gains, count, ia, ie,
                                                   bcm_mex_progress, NULL));
}

static void decoder_curve(bcm_mex_call *call)
{
    const bicmid_code *code = bcm_mex_code_of(call, 5);
    size_t count;
    const double *ia = bcm_mex_within(call, 7, "ia", 0, 1, &count);
    const bicmid_metric metric = bcm_mex_metric(call, 8);
    double *ie = bcm_mex_result_like(call, 0, 7);
    double *ber = call->wanted > 1 ? bcm_mex_result_like(call, 1, 7) : NULL;
    bcm_mex_check(
        call, bicmid_exit_decoder_curve(bcm_mex_meter(call), code, metric, count, ia, ie, ber, bcm_mex_progress, NULL));
}

static void trajectory(bcm_mex_call *call)
{
    const bicmid_link *link = bcm_mex_link(call, 5);
    const double esn0 = bcm_mex_esn0(call, 6);
    const float *gains = bcm_mex_link_gains(call, 7, bicmid_link_gains(link), 1);
    const size_t most = bicmid_link_iterations(link);
    double *inner = bcm_mex_temporary(call, most, 3 * sizeof *inner), *outer = inner + most, *ber = outer + most;
    unsigned passes;
    bcm_mex_check(call, bicmid_exit_trajectory(bcm_mex_meter(call), link, esn0, gains, &passes, inner, outer, ber,
                                               bcm_mex_progress, NULL));
    bcm_mex_put_column(call, "inner_ie", inner, passes);
    bcm_mex_put_column(call, "outer_ie", outer, passes);
    bcm_mex_put_column(call, "ber", ber, passes);
}

static void draw_curves(bcm_mex_call *call)
{
    static const char *const fields[] = {"ie_low", "ie_median", "ie_high"};
    const bicmid_link *link = bcm_mex_link(call, 5);
    const double esn0 = bcm_mex_esn0(call, 6);
    size_t count;
    const double *ia = bcm_mex_within(call, 7, "ia", 0, 1, &count);
    const size_t draws = bcm_mex_count(call, 8, "draws", 1, 1000000);
    const double *shares = bcm_mex_exactly(call, 9, "Quantiles", 0, 1, 3);
    const double *outer = bcm_mex_given(call, 10) ? bcm_mex_exactly(call, 10, "OuterIe", 0, 1, count) : NULL;
    const double goal = *bcm_mex_exactly(call, 11, "Goal", 0, 1, 1);
    bcm_mex_put_column(call, "ia", ia, count);
    double *curves = bcm_mex_put_matrix(call, "ie", count, draws);
    bcm_mex_check(call, bicmid_exit_draw_curves(bcm_mex_meter(call), link, esn0, draws, count, ia, curves,
                                                bcm_mex_progress, NULL));
    for (size_t i = 0; i < 3; i++)
        bcm_mex_check(
            call, bicmid_exit_quantile(draws, count, curves, shares[i], bcm_mex_put_matrix(call, fields[i], count, 1)));
    if (outer)
        bcm_mex_check(call, bicmid_exit_closed_probability(draws, count, ia, curves, outer, goal,
                                                           bcm_mex_put_matrix(call, "closed_probability", 1, 1)));
}

const bcm_mex_command bcm_mex_exit_commands[] = {
    {"detector_curve", detector_curve, 9},
    {"decoder_curve", decoder_curve, 9},
    {"trajectory", trajectory, 8},
    {"draw_curves", draw_curves, 12},
    {NULL, NULL, 0},
};
