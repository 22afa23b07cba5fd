// Monte Carlo error rates, and the threshold.
#include "links.h"

#include <math.h>

BCM_MEX_DESTROYER(simulation)
BCM_MEX_DESTROYER(threshold)

static uint64_t frames_for(uint64_t bits, size_t frame_bits, uint64_t at_least)
{
    const uint64_t frames = (bits + frame_bits - 1) / frame_bits;
    return frames > at_least ? frames : at_least;
}

// The rule of the program's sim, so that both give the same counts.
static void set_rule(bcm_mex_call *call, bicmid_simulation *simulation, size_t frame_bits)
{
    uint64_t frames = bcm_mex_given(call, 3) ? bcm_mex_count(call, 3, "Frames", 1, PTRDIFF_MAX / 2) : 0;
    uint64_t errors = bcm_mex_given(call, 4) ? bcm_mex_count(call, 4, "FrameErrors", 1, PTRDIFF_MAX / 2) : 0;
    if (!frames && errors) {
        frames = frames_for(1000000000, frame_bits, errors);
    } else if (!frames) {
        frames = frames_for(10000000, frame_bits, 10);
        errors = frame_bits < 10000 ? 100 : 20;
    }
    bcm_mex_blame(call, "Frames", bicmid_simulation_set_frames(simulation, frames));
    bcm_mex_blame(call, "FrameErrors", bicmid_simulation_set_frame_errors(simulation, errors));
}

static void put_points(bcm_mex_call *call, const bicmid_simulation *simulation, size_t points)
{
    static const char *const statistics[] = {"esn0_db",  "ebn0_db",         "ber",    "ber_low",
                                             "ber_high", "ber_median",      "fer",    "fer_low",
                                             "fer_high", "mean_iterations", "seconds"};
    static const char *const counts[] = {"frames", "bit_errors", "frame_errors"};
    for (size_t s = 0; s < sizeof statistics / sizeof *statistics; s++) {
        double *column = bcm_mex_put_matrix(call, statistics[s], points, 1);
        for (size_t point = 0; point < points; point++)
            column[point] = bicmid_simulation_statistic(simulation, point, (bicmid_statistic)s);
    }
    for (size_t c = 0; c < sizeof counts / sizeof *counts; c++) {
        double *column = bcm_mex_put_matrix(call, counts[c], points, 1);
        for (size_t point = 0; point < points; point++)
            column[point] = (double)bicmid_simulation_count(simulation, point, (bicmid_count)c);
    }
}

static void put_iterations(bcm_mex_call *call, const bicmid_simulation *simulation, size_t points, size_t iterations)
{
    double *matrix = bcm_mex_put_matrix(call, "ber_by_iteration", points, iterations);
    double *row = bcm_mex_temporary(call, iterations, sizeof *row);
    for (size_t point = 0; point < points; point++) {
        bcm_mex_check(call, bicmid_simulation_ber_by_iteration(simulation, point, row));
        for (size_t i = 0; i < iterations; i++)
            matrix[i * points + point] = row[i];
    }
}

static void put_histograms(bcm_mex_call *call, const bicmid_simulation *simulation, size_t points)
{
    mxArray *histograms = mxCreateCellMatrix((mwSize)points, 1);
    bcm_mex_put_array(call, "histogram", histograms);
    for (size_t point = 0; point < points; point++) {
        const size_t bins = bicmid_simulation_histogram_bins(simulation, point);
        uint64_t *counts = bcm_mex_temporary(call, bins, 2 * sizeof *counts);
        bcm_mex_check(call, bicmid_simulation_histogram(simulation, point, counts, counts + bins));
        mxArray *histogram = mxCreateDoubleMatrix((mwSize)bins, 2, mxREAL);
        for (size_t i = 0; i < 2 * bins; i++)
            ((double *)mxGetData(histogram))[i] = (double)counts[i];
        mxSetCell(histograms, (mwIndex)point, histogram);
    }
}

static void put_frame(bcm_mex_call *call, const bicmid_link *link)
{
    bcm_mex_put(call, "efficiency", bicmid_link_efficiency(link));
    bcm_mex_put(call, "info_bits", (double)bicmid_link_info_bits(link));
    bcm_mex_put(call, "shannon_limit_esn0_db", bicmid_shannon_limit_db(bicmid_link_efficiency(link)));
}

static void simulate(bcm_mex_call *call)
{
    static const char *const units[] = {"esn0", "ebn0", NULL};
    const bicmid_link *link = bcm_mex_link(call, 0);
    size_t points;
    const double *snr = bcm_mex_snrs(call, 1, "snr", &points);
    const double offset = bcm_mex_choice(call, 2, "Unit", units) ? 10 * log10(bicmid_link_efficiency(link)) : 0;
    bicmid_simulation *simulation;
    bcm_mex_check(call, bicmid_simulation_create(&simulation, link));
    bcm_mex_defer(call, simulation, destroy_simulation);
    set_rule(call, simulation, bicmid_link_info_bits(link));
    bcm_mex_check(call, bicmid_simulation_set_seed(simulation, bcm_mex_seed(call, 5, "Seed")));
    bcm_mex_check(call, bicmid_simulation_set_threads(simulation, bcm_mex_threads(call, 6)));
    for (size_t point = 0; point < points; point++)
        bcm_mex_blame(call, "snr", bicmid_simulation_add_point(simulation, snr[point] + offset));
    if (bcm_mex_given(call, 7))
        bcm_mex_check(call, bicmid_simulation_set_checkpoint(simulation, bcm_mex_text(call, 7, "Checkpoint"), 0));
    bcm_mex_check(call, bicmid_simulation_run(simulation, bcm_mex_progress, NULL));
    put_points(call, simulation, points);
    put_iterations(call, simulation, points, bicmid_link_iterations(link));
    put_histograms(call, simulation, points);
    put_frame(call, link);
}

static void put_threshold(bcm_mex_call *call, const bicmid_threshold *search)
{
    const bicmid_link *link = bicmid_threshold_result_link(search);
    const double esn0 = bicmid_threshold_result(search, BICMID_THRESHOLD_ESN0_DB);
    bcm_mex_put(call, "esn0_db", esn0);
    bcm_mex_put(call, "ebn0_db", esn0 - 10 * log10(bicmid_link_efficiency(link)));
    bcm_mex_put(call, "standard_error_db", bicmid_threshold_result(search, BICMID_THRESHOLD_STANDARD_ERROR_DB));
    bcm_mex_put(call, "chart_esn0_db", bicmid_threshold_result(search, BICMID_THRESHOLD_CHART_ESN0_DB));
    bcm_mex_put(call, "shannon_gap_db", esn0 - bicmid_shannon_limit_db(bicmid_link_efficiency(link)));
    put_frame(call, link);
    bcm_mex_put(call, "frames_a_sample", (double)bicmid_threshold_sample_frames(search));
    const size_t samples = bicmid_threshold_samples(search);
    double *missed = bcm_mex_put_matrix(call, "missed_db", samples, 1);
    double *reached = bcm_mex_put_matrix(call, "reached_db", samples, 1);
    for (size_t i = 0; i < samples; i++)
        bcm_mex_check(call, bicmid_threshold_sample(search, i, &missed[i], &reached[i]));
}

// Takes the link's keys where it has nothing else, since only then can a short frame be lengthened.
static void find_threshold(bcm_mex_call *call)
{
    const bicmid_link *link = bcm_mex_link(call, 0);
    const size_t bits = bcm_mex_count(call, 2, "FrameBits", 1, BICMID_MAX_FRAME_BITS);
    const bicmid_settings *settings =
        bcm_mex_given(call, 1) ? bcm_mex_lookup(call, 1, "link", &bcm_mex_settings_kind).pointer : NULL;
    bicmid_threshold *search;
    bcm_mex_check(call, settings ? bicmid_threshold_create_from_settings(&search, settings, bits)
                                 : bicmid_threshold_create(&search, link));
    bcm_mex_defer(call, search, destroy_threshold);
    bcm_mex_blame(call, "Ber", bicmid_threshold_set_ber(search, bcm_mex_double(call, 3, "Ber")));
    bcm_mex_blame(call, "Tolerance", bicmid_threshold_set_tolerance_db(search, bcm_mex_double(call, 4, "Tolerance")));
    bcm_mex_check(call, bicmid_threshold_set_chart(search, (int)bcm_mex_count(call, 5, "Chart", 0, 1)));
    bcm_mex_check(call, bicmid_threshold_set_seed(search, bcm_mex_seed(call, 6, "Seed")));
    bcm_mex_check(call, bicmid_threshold_set_threads(search, bcm_mex_threads(call, 7)));
    bcm_mex_check(call, bicmid_threshold_run(search, bcm_mex_progress, NULL));
    put_threshold(call, search);
}

const bcm_mex_command bcm_mex_simulation_commands[] = {
    {"sim", simulate, 8},
    {"threshold", find_threshold, 8},
    {NULL, NULL, 0},
};
