/* bicmid threshold: the lowest SNR at which a long frame reaches a bit error rate. */
#include <math.h>
#include <stdlib.h>

#include "report/figure.h"
#include "report/report.h"
#include "report/saved.h"
#include "support/progress.h"
#include "support/signals.h"
#include "support/text.h"

static const struct option ber_option = {"ber", "RATE", "the bit error rate to reach (default: 1e-3)", 0};
static const struct option tolerance_option = {"tolerance", "DB", "the standard error to reach (default: 0.02)", 0};
static const struct option frame_bits_option = {"frame-bits", "N",
                                                "lengthen a shorter frame to N information bits (default: 100000)", 0};

static bicmid_threshold *create_search(const struct arguments *arguments, const bicmid_settings *settings,
                                       struct report *report)
{
    double ber = option_number(arguments, &ber_option, 1e-6, 0.2, 1e-3);
    double tolerance = option_number(arguments, &tolerance_option, 0.001, 1, 0.02);
    size_t bits = option_count(arguments, &frame_bits_option, 1, BICMID_MAX_FRAME_BITS, BICMID_LONG_FRAME_BITS);
    bicmid_threshold *threshold;
    check(bicmid_threshold_create_from_settings(&threshold, settings, bits));
    check(bicmid_threshold_set_ber(threshold, ber));
    check(bicmid_threshold_set_tolerance_db(threshold, tolerance));
    check(bicmid_threshold_set_seed(threshold, chosen_seed(arguments)));
    check(bicmid_threshold_set_threads(threshold, chosen_threads(arguments)));
    put_number(report->root, "target_ber", ber);
    put_number(report->root, "tolerance_db", tolerance);
    put_count(report->root, "seed", chosen_seed(arguments));
    return threshold;
}

/* Where the coded-modulation capacity on the link's channel is its efficiency; NaN for a link that has none. */
static double capacity_limit_db(const bicmid_settings *settings, double efficiency)
{
    bicmid_link_builder *builder;
    check(bicmid_link_builder_create(&builder));
    check(bicmid_link_builder_apply_settings(builder, settings));
    bicmid_limits *limits;
    double esn0 = NAN;
    bicmid_status status = bicmid_limits_create(&limits, builder);
    if (status == BICMID_OK)
        status = bicmid_limits_rate_inverse(limits, BICMID_LIMIT_CM, efficiency, &esn0);
    if (status != BICMID_ERROR_UNSUPPORTED && status != BICMID_ERROR_ARGUMENT)
        check(status);
    bicmid_limits_destroy(limits);
    bicmid_link_builder_destroy(builder);
    return status == BICMID_OK ? esn0 : NAN;
}

static void report_threshold(struct report *report, const bicmid_threshold *threshold, const bicmid_settings *settings)
{
    static const struct column columns[] = {{"target_ber", "target BER", 'g', 3},
                                            {"iterations", "iterations, at most", 0, 0},
                                            {"seed", "seed", 0, 0},
                                            {"frames_a_sample", "frames in a sample", 0, 0},
                                            {"esn0_db", "threshold, Es/N0 dB", 'f', 3},
                                            {"ebn0_db", "threshold, Eb/N0 dB", 'f', 3},
                                            {"standard_error_db", "its standard error, dB", 'f', 3},
                                            {"chart_esn0_db", "Gaussian EXIT chart, Es/N0 dB", 'f', 2},
                                            {"shannon_gap_db", "above the AWGN Shannon limit, dB", 'f', 2},
                                            {"capacity_gap_db", "above the mapping's capacity, dB", 'f', 2},
                                            {0}};
    const bicmid_link *link = bicmid_threshold_result_link(threshold);
    double esn0 = bicmid_threshold_result(threshold, BICMID_THRESHOLD_ESN0_DB);
    double shannon = bicmid_shannon_limit_db(bicmid_link_efficiency(link));
    double capacity = capacity_limit_db(settings, bicmid_link_efficiency(link));
    json_t *root = report->root;
    put_count(root, "iterations", bicmid_link_iterations(link));
    put_count(root, "frames_a_sample", bicmid_threshold_sample_frames(threshold));
    put_snr(root, esn0, bicmid_link_efficiency(link));
    put_number(root, "standard_error_db", bicmid_threshold_result(threshold, BICMID_THRESHOLD_STANDARD_ERROR_DB));
    put_number(root, "chart_esn0_db", bicmid_threshold_result(threshold, BICMID_THRESHOLD_CHART_ESN0_DB));
    put_number(root, "shannon_limit_esn0_db", shannon);
    put_number(root, "shannon_gap_db", esn0 - shannon);
    put_number(root, "capacity_limit_esn0_db", capacity);
    put_number(root, "capacity_gap_db", esn0 - capacity);
    report_summarize(report, columns);
}

static void report_samples(struct report *report, const bicmid_threshold *threshold)
{
    static const struct column columns[] = {
        {"sample", "sample", 0, 0}, {"missed_db", "missed at", 'f', 3}, {"reached_db", "reached at", 'f', 3}, {0}};
    json_t *table = report_add_table(report, "samples", columns);
    for (size_t sample = 0; sample < bicmid_threshold_samples(threshold); sample++) {
        double missed;
        double reached;
        check(bicmid_threshold_sample(threshold, sample, &missed, &reached));
        json_t *row = report_add_row(table);
        put_count(row, "sample", sample + 1);
        put_number(row, "missed_db", missed);
        put_number(row, "reached_db", reached);
    }
}

static void draw_limit(struct figure *figure, const char *name, double esn0, enum series_style style, unsigned colour)
{
    char *text = text_format("%s: %.2f dB", name, esn0);
    struct series *series = figure_add_series(figure, text, style, colour);
    series_add(series, esn0, 0);
    series_add(series, esn0, 1);
    free(text);
}

static void draw(struct figure *figure, const json_t *result)
{
    char *label = text_format("Share of the samples that reach a BER of %g", result_number(result, "target_ber"));
    figure_set_labels(figure, "Es/N0 (dB)", label);
    free(label);
    const json_t *samples = json_object_get(result, "samples");
    size_t count = json_array_size(samples);
    struct series *series = figure_add_series(figure, "samples", SERIES_POINTS, 0);
    for (size_t i = 0; i < count; i++) {
        const json_t *sample = json_array_get(samples, i);
        series_add(series, (result_number(sample, "missed_db") + result_number(sample, "reached_db")) / 2, 0);
    }
    series_sort(series);
    for (size_t i = 0; i < count; i++)
        series->points[i].y = series->points[i].low = series->points[i].high = ((double)i + 0.5) / (double)count;
    draw_limit(figure, "threshold", result_number(result, "esn0_db"), SERIES_LINE, 0);
    draw_limit(figure, "Gaussian EXIT chart", result_number(result, "chart_esn0_db"), SERIES_DASHED, 1);
    draw_limit(figure, "the mapping's capacity", result_number(result, "capacity_limit_esn0_db"), SERIES_DASHED, 2);
    draw_limit(figure, "AWGN Shannon limit", result_number(result, "shannon_limit_esn0_db"), SERIES_DOTTED, 6);
    figure_draw(figure);
}

static enum exit_status run(const struct arguments *arguments)
{
    struct report *report = report_create(arguments);
    struct loaded_link loaded = load_link(arguments, 0);
    struct figure *figure = figure_create(arguments, loaded.name);
    bicmid_threshold *threshold = create_search(arguments, loaded.settings, report);

    signals_defer();
    progress_start();
    bicmid_status status = bicmid_threshold_run(threshold, progress_callback, "searching");
    check(status);
    if (status == BICMID_CANCELLED)
        fail(STATUS_FAILED, "interrupted before the threshold was found");

    /* The sizes are those of the frame that was measured. */
    struct loaded_link measured = {loaded.name, loaded.settings,
                                   (bicmid_link *)bicmid_threshold_result_link(threshold)};
    report_link(report, &measured);
    report_threshold(report, threshold, loaded.settings);
    report_samples(report, threshold);
    report_deliver(report, arguments);
    if (figure)
        draw(figure, report->root);

    figure_destroy(figure);
    bicmid_threshold_destroy(threshold);
    unload_link(&loaded);
    report_destroy(report);
    return STATUS_DONE;
}

static const struct option *const options[] = {
    &ber_option,    &tolerance_option,   &frame_bits_option, &seed_option,  &threads_option,
    &format_option, &result_file_option, &plot_option,       &title_option, NULL};

const struct command threshold_command = {
    .name = "threshold",
    .summary = "find the lowest SNR at which a long frame decodes",
    .usage = "[LINK] [section.key=value ...] [options]",
    .description = "Finds the lowest Es/N0 at which long frames of the real link reach a bit error rate,\n"
                   "and sets it beside the EXIT chart's answer, the Shannon limit and the mapping's capacity.\n\n"
                   "  bicmid threshold examples/links/extended.ini --plot threshold.png",
    .max_files = 1,
    .options = options,
    .run = run};
