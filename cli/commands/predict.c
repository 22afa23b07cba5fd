/* bicmid predict: a channel's EXIT curve from stored AWGN curves, beside the measured one. */
#include <math.h>
#include <stdlib.h>

#include "chart/reading.h"
#include "chart/setup.h"
#include "report/prediction_chart.h"
#include "support/progress.h"

static const struct option stored_option = {"stored", "DB", "the SNRs of the AWGN curves (default: the channel's span)",
                                            0};

enum {
    POINTS = 21,
    /* The methods before it are the library's approximations. */
    MEASURED = BICMID_APPROXIMATION_FLAT + 1,
    METHODS
};

static const char *const method_keys[METHODS] = {"weighted", "equivalent", "flat", "measured"};

struct study {
    struct chart_setup setup;
    double lowest_db, highest_db, equivalent_db;
    bicmid_curve_table *table;
    double ia[POINTS], inner[METHODS][POINTS], outer[POINTS], ber[POINTS];
    bicmid_chart *charts[METHODS];
};

static void survey_channel(struct study *study)
{
    size_t count = bicmid_link_symbols(study->setup.link);
    double *gains = allocate(count, sizeof *gains);
    unsigned *mappings = allocate(count, sizeof *mappings);
    double *powers = allocate(count, sizeof *powers);
    check(bicmid_link_symbol_gains(study->setup.link, study->setup.esn0_db, study->setup.seed, study->setup.frame,
                                   gains, mappings, powers));
    check(bicmid_equivalent_esn0_db(study->setup.esn0_db, count, gains, powers, &study->equivalent_db));
    study->lowest_db = INFINITY;
    study->highest_db = -INFINITY;
    for (size_t k = 0; k < count; k++) {
        if (powers[k] == 0)
            continue;
        double db = study->setup.esn0_db + 10 * log10(gains[k] * powers[k]);
        study->lowest_db = fmin(study->lowest_db, db);
        study->highest_db = fmax(study->highest_db, db);
    }
    free(powers);
    free(mappings);
    free(gains);
}

/* Even steps of at most 3 dB. They leave out the SNRs at which curves are proportional to the SNR, or level. */
static struct number_list default_snrs(const struct study *study)
{
    double low = fmin(fmax(fmin(study->lowest_db, study->setup.esn0_db), -18), 48);
    double high = fmax(fmin(fmax(study->highest_db, study->setup.esn0_db), 51), low + 1);
    struct number_list snrs = {NULL, (size_t)fmax(ceil((high - low) / 3), 4) + 1};
    snrs.values = allocate(snrs.count, sizeof *snrs.values);
    for (size_t s = 0; s < snrs.count; s++)
        snrs.values[s] = low + (high - low) * (double)s / (double)(snrs.count - 1);
    return snrs;
}

static void predict(struct study *study, const struct arguments *arguments)
{
    struct number_list snrs = option_text(arguments, &stored_option)
                                  ? option_list(arguments, &stored_option, -BICMID_MAX_SNR_DB, BICMID_MAX_SNR_DB, NULL)
                                  : default_snrs(study);
    bool rises = snrs.count >= 2;
    for (size_t s = 1; s < snrs.count; s++)
        rises = rises && snrs.values[s] > snrs.values[s - 1];
    if (!rises)
        fail(STATUS_BAD_INPUT, "--stored needs two or more rising SNRs");
    progress_start();
    check(bicmid_curve_table_create_for_link(&study->table, study->setup.meter, study->setup.link, snrs.values,
                                             snrs.count, study->ia, POINTS, progress_callback, "AWGN curves"));
    free(snrs.values);
    for (int method = 0; method < MEASURED; method++)
        check(bicmid_curve_table_predict_link(study->table, (bicmid_approximation)method, study->setup.link,
                                              study->setup.esn0_db, study->setup.seed, study->setup.frame,
                                              study->inner[method]));
}

static void measure(struct study *study)
{
    progress_start();
    check(bicmid_exit_detector_curve(study->setup.meter, study->setup.link, study->setup.esn0_db, study->setup.gains,
                                     POINTS, study->ia, study->inner[MEASURED], progress_callback, "detector"));
    progress_start();
    check(bicmid_exit_decoder_curve(study->setup.meter, bicmid_link_code(study->setup.link),
                                    bicmid_link_metric(study->setup.link), POINTS, study->ia, study->outer, study->ber,
                                    progress_callback, "decoder"));
    progress_clear();
}

static void report_conditions(struct report *report, const struct study *study)
{
    static const struct column columns[] = {{"esn0_db", "Es/N0, dB", 'f', 2},
                                            {"ebn0_db", "Eb/N0, dB", 'f', 2},
                                            {"lowest_esn0_db", "weakest symbol, dB", 'f', 2},
                                            {"highest_esn0_db", "strongest symbol, dB", 'f', 2},
                                            {"equivalent_esn0_db", "equivalent Es/N0, dB", 'f', 2},
                                            {"stored_curves", "stored curves", 0, 0},
                                            {"goal", "goal", 'g', 6},
                                            {"seed", "seed", 0, 0},
                                            {"draw", "channel of frame", 0, 0},
                                            {0}};
    const bicmid_curve_table *table = study->table;
    size_t snrs = bicmid_curve_table_snrs(table);
    size_t curves = bicmid_curve_table_mappings(table) * snrs;
    put_number(report->root, "lowest_esn0_db", study->lowest_db);
    put_number(report->root, "highest_esn0_db", study->highest_db);
    put_number(report->root, "equivalent_esn0_db", study->equivalent_db);
    put_count(report->root, "stored_curves", curves);
    put_numbers(report->root, "stored_esn0_db", bicmid_curve_table_esn0_db(table), snrs);
    put_numbers(report->root, "stored_ie", bicmid_curve_table_ie(table), curves * POINTS);
    report_summarize(report, columns);
}

static void report_curves(struct report *report, const struct study *study)
{
    static const struct column columns[] = {{"ia", "Ia", 'f', 2},
                                            {"weighted", "weighted", 'f', 4},
                                            {"equivalent", "equivalent", 'f', 4},
                                            {"flat", "flat", 'f', 4},
                                            {"measured", "measured", 'f', 4},
                                            {"outer", "decoder", 'f', 4},
                                            {0}};
    json_t *table = report_add_table(report, "curves", columns);
    for (size_t p = 0; p < POINTS; p++) {
        json_t *row = report_add_row(table);
        put_number(row, "ia", study->ia[p]);
        for (int method = 0; method < METHODS; method++)
            put_number(row, method_keys[method], study->inner[method][p]);
        put_number(row, "outer", study->outer[p]);
    }
}

static void report_methods(struct report *report, const struct study *study)
{
    static const struct column columns[] = {{"method", "method", 0, 0},
                                            {"mean_deviation", "deviation", 'f', 4},
                                            {"narrowest_width", "least width", 'f', 4},
                                            {"iterations", "iterations", 0, 0},
                                            {"crossing_ia", "crossing Ia", 'f', 4},
                                            {"crossing_ie", "crossing Ie", 'f', 4},
                                            {"crossing_ber", "BER", 'e', 1},
                                            {0}};
    json_t *table = report_add_table(report, "methods", columns);
    for (int method = 0; method < METHODS; method++) {
        double deviation = 0;
        for (size_t p = 0; p < POINTS; p++)
            deviation += fabs(study->inner[method][p] - study->inner[MEASURED][p]) / POINTS;
        json_t *row = report_add_row(table);
        put_text(row, "method", method_keys[method]);
        put_number(row, "mean_deviation", deviation);
        put_chart_reading(row, study->charts[method], study->setup.goal, study->ber);
    }
}

static enum exit_status run(const struct arguments *arguments)
{
    struct report *report = report_create(arguments);
    struct loaded_link loaded = load_link(arguments, 0);
    struct figure *figure = figure_create(arguments, loaded.name);
    report_link(report, &loaded);
    struct study study = {.setup = chart_setup_create(arguments, loaded.link, report->root)};
    if (bicmid_link_is_fading(loaded.link))
        chart_setup_draw(&study.setup, report->root);
    for (size_t p = 0; p < POINTS; p++)
        study.ia[p] = (double)p / (POINTS - 1);
    survey_channel(&study);
    predict(&study, arguments);
    measure(&study);
    for (int method = 0; method < METHODS; method++)
        check(bicmid_chart_create(&study.charts[method], study.ia, study.inner[method], POINTS, study.ia, study.outer,
                                  POINTS));

    report_conditions(report, &study);
    report_curves(report, &study);
    report_methods(report, &study);
    report_deliver(report, arguments);
    if (figure) {
        figure_add_prediction(figure, report->root, study.charts[BICMID_APPROXIMATION_WEIGHTED]);
        figure_draw(figure);
    }

    for (int method = 0; method < METHODS; method++)
        bicmid_chart_destroy(study.charts[method]);
    bicmid_curve_table_destroy(study.table);
    chart_setup_destroy(&study.setup);
    figure_destroy(figure);
    unload_link(&loaded);
    report_destroy(report);
    return STATUS_DONE;
}

static const struct option *const options[] = {&single_esn0_option,
                                               &ebn0_option,
                                               &stored_option,
                                               &chart_draw_option,
                                               &chart_goal_option,
                                               &chart_bits_option,
                                               &seed_option,
                                               &threads_option,
                                               &format_option,
                                               &result_file_option,
                                               &plot_option,
                                               &title_option,
                                               NULL};

const struct command predict_command = {
    .name = "predict",
    .summary = "predict a channel's EXIT curve and iterations from AWGN curves",
    .usage = "[LINK] [section.key=value ...] --esn0 DB [options]",
    .description = "Predicts the detector's curve on OFDM or flat fading as a weighted sum of AWGN curves,\n"
                   "and compares it with two cruder approximations and with the measured curve.\n"
                   "On a fading link it takes the channel of frame 0, or of --draw.\n\n"
                   "  bicmid predict examples/links/ofdm.ini --esn0 6 --plot predict.png",
    .max_files = 1,
    .options = options,
    .run = run};
