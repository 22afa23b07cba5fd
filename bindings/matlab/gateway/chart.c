// Reading EXIT charts, and the curves that have a closed form.
#include "links.h"

#include <math.h>

BCM_MEX_DESTROYER(chart)

enum {
    CLOSED_PASSES = 100 // The length of the staircase in a closed tunnel.
};

static void segment_curve(bcm_mex_call *call)
{
    const unsigned degree = bcm_mex_unsigned(call, 0, "degree"), check = bcm_mex_unsigned(call, 1, "check");
    size_t count;
    const double *ia = bcm_mex_within(call, 2, "ia", 0, 1, &count);
    bcm_mex_check(call, bicmid_curve_of_segment(degree, check, count, ia, bcm_mex_result_like(call, 0, 2)));
}

static void check_curve(bcm_mex_call *call)
{
    const unsigned check = bcm_mex_unsigned(call, 0, "check");
    size_t count;
    const double *ia = bcm_mex_within(call, 1, "ia", 0, 1, &count);
    bcm_mex_check(call, bicmid_curve_of_check(check, count, ia, bcm_mex_result_like(call, 0, 1)));
}

static void repetition_code_curve(bcm_mex_call *call)
{
    const bicmid_code *code = bcm_mex_code_of(call, 0);
    size_t count;
    const double *ia = bcm_mex_within(call, 2, "ia", 0, 1, &count);
    double *ie = bcm_mex_result_like(call, 0, 2), *ber = bcm_mex_result_like(call, 1, 2);
    bcm_mex_check(call, bicmid_curve_of_repetition_code(code, count, ia, ie, ber));
}

static double *put_scalar(bcm_mex_call *call, const char *field)
{
    return bcm_mex_put_matrix(call, field, 1, 1);
}

static void put_tunnel(bcm_mex_call *call, const bicmid_chart *chart, double goal)
{
    double width, position;
    unsigned iterations;
    bcm_mex_blame(call, "Goal", bicmid_chart_tunnel(chart, goal, &width, &position));
    bcm_mex_check(call, bicmid_chart_iterations(chart, goal, &iterations));
    bcm_mex_put_array(call, "open", mxCreateLogicalScalar(width > 0));
    bcm_mex_put(call, "narrowest_width", width);
    bcm_mex_put(call, "narrowest_ia", position);
    bcm_mex_put(call, "iterations", iterations ? (double)iterations : HUGE_VAL);
    const unsigned passes = iterations ? iterations : CLOSED_PASSES;
    double *inner = bcm_mex_result_doubles(call, 1, passes, 1), *outer = bcm_mex_result_doubles(call, 2, passes, 1);
    bcm_mex_check(call, bicmid_chart_staircase(chart, passes, inner, outer));
}

static void read_chart(bcm_mex_call *call)
{
    size_t inner_count, outer_count;
    const double *inner_ia = bcm_mex_within(call, 0, "ia", 0, 1, &inner_count);
    const double *inner_ie = bcm_mex_exactly(call, 1, "innerIe", -INFINITY, INFINITY, inner_count);
    const double *outer_ia = bcm_mex_within(call, 2, "OuterIa", 0, 1, &outer_count);
    const double *outer_ie = bcm_mex_exactly(call, 3, "outerIe", -INFINITY, INFINITY, outer_count);
    const double *ber = bcm_mex_given(call, 4) ? bcm_mex_exactly(call, 4, "OuterBer", 0, 1, outer_count) : NULL;
    bicmid_chart *chart;
    bcm_mex_check(call, bicmid_chart_create(&chart, inner_ia, inner_ie, inner_count, outer_ia, outer_ie, outer_count));
    bcm_mex_defer(call, chart, destroy_chart);
    put_tunnel(call, chart, bcm_mex_double(call, 5, "Goal"));
    double *crossing_ia = put_scalar(call, "crossing_ia"), *crossing_ie = put_scalar(call, "crossing_ie");
    bcm_mex_check(call, bicmid_chart_crossing(chart, crossing_ia, crossing_ie));
    bcm_mex_check(call, bicmid_chart_ber(chart, ber, put_scalar(call, "crossing_ber")));
    bcm_mex_check(call, bicmid_curve_area(inner_count, inner_ia, inner_ie, put_scalar(call, "inner_area")));
    double area;
    bcm_mex_check(call, bicmid_curve_area(outer_count, outer_ia, outer_ie, &area));
    bcm_mex_put(call, "outer_area", 1 - area); // The chart draws this curve mirrored.
}

const bcm_mex_command bcm_mex_chart_commands[] = {
    {"segment_curve", segment_curve, 3},
    {"check_curve", check_curve, 2},
    {"repetition_code_curve", repetition_code_curve, 3},
    {"read_chart", read_chart, 6},
    {NULL, NULL, 0},
};
