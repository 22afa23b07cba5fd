/**
 * @file
 * Reading EXIT charts, and the curves that have a closed form.
 *
 * A curve is two arrays: the information `ia` that goes into a block, and the extrinsic information `ie` that comes
 * out, in bits from 0 to 1. Between its points a curve is straight. The chart's horizontal axis is the detector's
 * input, which is the decoder's output; its vertical axis is the detector's output.
 */
#ifndef BICMID_CHART_H
#define BICMID_CHART_H

#include "bicmid/code.h"

#ifdef __cplusplus
extern "C" {
#endif

/** A goal for the decoder's output that suits most links, in bits. */
#define BICMID_DEFAULT_GOAL 0.99

/** Writes the curve of a repetition node: \f$ I_E = J(\sqrt{d - 1}\, J^{-1}(I_A)) \f$. `ie` may be `ia`. */
BICMID_API bicmid_status bicmid_curve_of_repetition(unsigned degree, size_t count, const double *ia, double *ie);

/** Writes the curve of a check over `check` bits: \f$ I_E \approx 1 - J(\sqrt{c - 1}\, J^{-1}(1 - I_A)) \f$. */
BICMID_API bicmid_status bicmid_curve_of_check(unsigned check, size_t count, const double *ia, double *ie);

/**
 * Writes the curve of a segment: repetition nodes of one degree, in checks of `check` nodes (0 for none). A code's
 * curve is the sum of its segments' curves, weighted by their shares of the coded bits.
 */
BICMID_API bicmid_status bicmid_curve_of_segment(unsigned degree, unsigned check, size_t count, const double *ia,
                                                 double *ie);

/**
 * Writes the curve of a repetition code as it was built, with any grouping, and the BER of its information bits if
 * all LLRs were Gaussian. Either output may be NULL.
 *
 * @return BICMID_ERROR_ARGUMENT for any other kind of code
 */
BICMID_API bicmid_status bicmid_curve_of_repetition_code(const bicmid_code *code, size_t count, const double *ia,
                                                         double *ie, double *ber);

/** Gives the area under a curve whose `ia` rises from 0 to 1. */
BICMID_API bicmid_status bicmid_curve_area(size_t count, const double *ia, const double *ie, double *area);

/** A detector's curve and a decoder's. A description. */
typedef struct bicmid_chart bicmid_chart;

/**
 * Creates a chart from copies of two curves. Each `ia` is that block's own input, and rises from 0 to 1. Where the
 * noise of a measurement makes a curve fall, the chart holds it level.
 */
BICMID_API bicmid_status bicmid_chart_create(bicmid_chart **out, const double *inner_ia, const double *inner_ie,
                                             size_t inner_count, const double *outer_ia, const double *outer_ie,
                                             size_t outer_count);

/** Releases a chart. */
BICMID_API void bicmid_chart_destroy(bicmid_chart *chart);

/**
 * Finds the narrowest point of the tunnel. The tunnel is open if the width is positive.
 *
 * @param chart     the curves
 * @param goal      where the tunnel ends: the decoder's output that counts as decoded
 * @param width     receives the least height of the detector's curve above the decoder's; may be NULL
 * @param position  receives the detector's input at that point; may be NULL
 */
BICMID_API bicmid_status bicmid_chart_tunnel(const bicmid_chart *chart, double goal, double *width, double *position);

/** Gives the detector's input and output where the curves first meet, and so iterating ends. Either may be NULL. */
BICMID_API bicmid_status bicmid_chart_crossing(const bicmid_chart *chart, double *ia, double *ie);

/**
 * Counts the iterations until the decoder's output reaches `goal`. The count is 0 if
 * BICMID_MAX_ITERATIONS do not reach it, as in a closed tunnel.
 */
BICMID_API bicmid_status bicmid_chart_iterations(const bicmid_chart *chart, double goal, unsigned *iterations);

/** Writes the output of the detector and of the decoder in each of the first `iterations`. */
BICMID_API bicmid_status bicmid_chart_staircase(const bicmid_chart *chart, unsigned iterations, double *inner_ie,
                                                double *outer_ie);

/**
 * Gives the BER at the crossing.
 *
 * @param chart      the curves
 * @param outer_ber  the decoder's BER at each point of its curve, which is interpolated in its logarithm. With NULL,
 *                   the result is the error rate of a coded bit with Gaussian LLRs: right for repetition codes of
 *                   one degree without checks, and a rough guide for others.
 * @param ber        receives the BER
 */
BICMID_API bicmid_status bicmid_chart_ber(const bicmid_chart *chart, const double *outer_ber, double *ber);

#ifdef __cplusplus
}
#endif

#endif
