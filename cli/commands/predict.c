/* bicmid predict: a channel's EXIT curve from stored AWGN curves, beside the measured one. */
#include <math.h>
#include <stdlib.h>

#include "report/figure.h"
#include "report/report.h"
#include "support/progress.h"
#include "support/text.h"

static const struct option stored_option = {"stored", "DB",
                                            "the SNRs of the AWGN curves; by default the channel's span", 0};
static const struct option draw_option = {"draw", "N", "fading: take the channel that frame N meets (0)", 0};
static const struct option goal_option = {"goal", "I", "the decoder's output that counts as decoded (0.99)", 0};
static const struct option bits_option = {"bits", "N", "the coded bits behind each measured point (2e6)", 0};

enum {
    POINTS = 21,
    /* The methods before it are the library's approximations. */
    MEASURED = BICMID_APPROXIMATION_FLAT + 1,
    METHODS,
    MOST_DRAWN_PASSES = 200
};

static const struct {
    const char *key;
    enum series_style style;
} methods[METHODS] = {
    {"weighted", SERIES_LINE}, {"equivalent", SERIES_DOTTED}, {"flat", SERIES_DOTTED}, {"measured", SERIES_POINTS}};

struct study {
    const bicmid_link *link;
    bicmid_exit_meter *meter;
    double esn0_db, goal;
    uint64_t seed, frame;
    double lowest_db, highest_db, equivalent_db;
    bicmid_curve_table *set;
    double ia[POINTS], inner[METHODS][POINTS], outer[POINTS], ber[POINTS];
    bicmid_chart *charts[METHODS];
};

static void choose_conditions(struct study *study, const struct arguments *arguments)
{
    if (bicmid_link_feedback(study->link) == BICMID_FEEDBACK_HARD)
        fail(STATUS_BAD_INPUT, "receiver.feedback = hard passes no extrinsic information to chart; set it to soft");
    struct number_list esn0 = chosen_esn0(arguments, bicmid_link_efficiency(study->link));
    if (esn0.count != 1)
        fail(STATUS_BAD_INPUT, "predict takes one SNR, not %zu", esn0.count);
    study->esn0_db = esn0.values[0];
    free(esn0.values);
    study->goal = option_number(arguments, &goal_option, 0, 1, BICMID_DEFAULT_GOAL);
    study->seed = chosen_seed(arguments);
    study->frame = option_count(arguments, &draw_option, 0, 1000000000000000, 0);
    for (size_t p = 0; p < POINTS; p++)
        study->ia[p] = (double)p / (POINTS - 1);
    check(bicmid_exit_meter_create(&study->meter));
    check(bicmid_exit_meter_set_seed(study->meter, study->seed));
    check(bicmid_exit_meter_set_threads(study->meter, chosen_threads(arguments)));
    if (option_text(arguments, &bits_option))
        check(bicmid_exit_meter_set_bits(study->meter, option_count(arguments, &bits_option, 1, 1000000000000, 0)));
}

static void survey_channel(struct study *study)
{
    size_t count = bicmid_link_symbols(study->link);
    double *gains = allocate(count, sizeof *gains);
    unsigned *mappings = allocate(count, sizeof *mappings);
    double *powers = allocate(count, sizeof *powers);
    check(bicmid_link_symbol_gains(study->link, study->esn0_db, study->seed, study->frame, gains, mappings, powers));
    check(bicmid_equivalent_esn0_db(study->esn0_db, count, gains, powers, &study->equivalent_db));
    study->lowest_db = INFINITY;
    study->highest_db = -INFINITY;
    for (size_t k = 0; k < count; k++) {
        if (powers[k] == 0)
            continue;
        double db = study->esn0_db + 10 * log10(gains[k] * powers[k]);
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
    double low = fmin(fmax(fmin(study->lowest_db, study->esn0_db), -18), 48);
    double high = fmax(fmin(fmax(study->highest_db, study->esn0_db), 51), low + 1);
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
    check(bicmid_curve_table_create_for_link(&study->set, study->meter, study->link, snrs.values, snrs.count, study->ia,
                                             POINTS, progress_callback, "AWGN curves"));
    free(snrs.values);
    for (int method = 0; method < MEASURED; method++)
        check(bicmid_curve_table_predict_link(study->set, (bicmid_approximation)method, study->link, study->esn0_db,
                                              study->seed, study->frame, study->inner[method]));
}

static void measure(struct study *study)
{
    float *gains = NULL;
    if (bicmid_link_is_fading(study->link)) {
        gains = allocate(bicmid_link_gains(study->link), 2 * sizeof *gains);
        bicmid_channel *channel;
        check(bicmid_channel_create_for_link(&channel, study->link));
        /* A simulation rounds its SNR like this, and the draw depends on it. */
        float n0 = (float)pow(10, -round(study->esn0_db * 1e6) / 1e7);
        check(bicmid_channel_draw(channel, study->seed, study->frame, n0, gains));
        bicmid_channel_destroy(channel);
    }
    progress_start();
    check(bicmid_exit_detector_curve(study->meter, study->link, study->esn0_db, gains, POINTS, study->ia,
                                     study->inner[MEASURED], progress_callback, "detector"));
    free(gains);
    progress_start();
    check(bicmid_exit_decoder_curve(study->meter, bicmid_link_code(study->link), bicmid_link_metric(study->link),
                                    POINTS, study->ia, study->outer, study->ber, progress_callback, "decoder"));
    progress_clear();
}

static void report_conditions(struct report *report, const struct study *study)
{
    static const struct column columns[] = {{"esn0_db", "Es/N0 dB", 'f', 2},
                                            {"lowest_esn0_db", "weakest symbol dB", 'f', 2},
                                            {"highest_esn0_db", "strongest symbol dB", 'f', 2},
                                            {"equivalent_esn0_db", "equivalent Es/N0 dB", 'f', 2},
                                            {"stored_curves", "stored curves", 0, 0},
                                            {"goal", "goal", 'g', 6},
                                            {"seed", "seed", 0, 0},
                                            {"draw", "draw", 0, 0},
                                            {0}};
    const bicmid_curve_table *set = study->set;
    size_t snrs = bicmid_curve_table_snrs(set);
    size_t curves = bicmid_curve_table_mappings(set) * snrs;
    put_number(report->root, "esn0_db", study->esn0_db);
    put_number(report->root, "lowest_esn0_db", study->lowest_db);
    put_number(report->root, "highest_esn0_db", study->highest_db);
    put_number(report->root, "equivalent_esn0_db", study->equivalent_db);
    put_count(report->root, "stored_curves", curves);
    put_numbers(report->root, "stored_esn0_db", bicmid_curve_table_esn0_db(set), snrs);
    put_numbers(report->root, "stored_ie", bicmid_curve_table_ie(set), curves * POINTS);
    put_number(report->root, "goal", study->goal);
    put_count(report->root, "seed", study->seed);
    put_count(report->root, "draw", study->frame);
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
            put_number(row, methods[method].key, study->inner[method][p]);
        put_number(row, "outer", study->outer[p]);
    }
}

static void report_methods(struct report *report, const struct study *study)
{
    static const struct column columns[] = {{"method", "method", 0, 0},
                                            {"mean_deviation", "deviation", 'f', 4},
                                            {"tunnel_width", "tunnel", 'f', 4},
                                            {"iterations", "iterations", 0, 0},
                                            {"crossing_ia", "crossing Ia", 'f', 4},
                                            {"crossing_ie", "crossing Ie", 'f', 4},
                                            {"ber", "BER", 'e', 1},
                                            {0}};
    json_t *table = report_add_table(report, "methods", columns);
    for (int method = 0; method < METHODS; method++) {
        double deviation = 0, width, ia, ie, ber;
        unsigned iterations;
        for (size_t p = 0; p < POINTS; p++)
            deviation += fabs(study->inner[method][p] - study->inner[MEASURED][p]) / POINTS;
        check(bicmid_chart_tunnel(study->charts[method], study->goal, &width, NULL));
        check(bicmid_chart_iterations(study->charts[method], study->goal, &iterations));
        check(bicmid_chart_crossing(study->charts[method], &ia, &ie));
        check(bicmid_chart_ber(study->charts[method], study->ber, &ber));
        json_t *row = report_add_row(table);
        put_text(row, "method", methods[method].key);
        put_number(row, "mean_deviation", deviation);
        put_number(row, "tunnel_width", width);
        put(row, "iterations", iterations ? json_integer(iterations) : json_null());
        put_number(row, "crossing_ia", ia);
        put_number(row, "crossing_ie", ie);
        put_number(row, "ber", ber);
    }
}

static void draw_staircase(struct figure *figure, const struct study *study)
{
    double inner[MOST_DRAWN_PASSES], outer[MOST_DRAWN_PASSES];
    check(bicmid_chart_staircase(study->charts[BICMID_APPROXIMATION_WEIGHTED], MOST_DRAWN_PASSES, inner, outer));
    struct series *steps = figure_add_series(figure, "predicted iterations", SERIES_LINE, METHODS + 1);
    series_add(steps, 0, 0);
    for (size_t pass = 0; pass < MOST_DRAWN_PASSES; pass++) {
        series_add(steps, pass ? outer[pass - 1] : 0, inner[pass]);
        series_add(steps, outer[pass], inner[pass]);
    }
}

static void draw(struct figure *figure, const struct study *study)
{
    char *names[METHODS] = {text_format("weighted sum"),
                            text_format("AWGN at the equivalent %.2f dB", study->equivalent_db),
                            text_format("AWGN at %.2f dB", study->esn0_db), text_format("measured")};
    figure_set_labels(figure, "detector's Ia, decoder's Ie", "detector's Ie, decoder's Ia");
    figure->square = true;
    figure->x.high = figure->y.high = 1;
    for (unsigned method = 0; method < METHODS; method++) {
        struct series *curve = figure_add_series(figure, names[method], methods[method].style, method);
        for (size_t p = 0; p < POINTS; p++)
            series_add(curve, study->ia[p], study->inner[method][p]);
        free(names[method]);
    }
    struct series *outer = figure_add_series(figure, "decoder", SERIES_DASHED, METHODS);
    for (size_t p = 0; p < POINTS; p++)
        series_add(outer, study->outer[p], study->ia[p]);
    draw_staircase(figure, study);
    figure_draw(figure);
}

static enum exit_status run(const struct arguments *arguments)
{
    struct report *report = report_create(arguments);
    struct loaded_link loaded = load_link(arguments, 0);
    struct figure *figure = figure_create(arguments, loaded.name);
    struct study study = {.link = loaded.link};
    choose_conditions(&study, arguments);
    survey_channel(&study);
    predict(&study, arguments);
    measure(&study);
    for (int method = 0; method < METHODS; method++)
        check(bicmid_chart_create(&study.charts[method], study.ia, study.inner[method], POINTS, study.ia, study.outer,
                                  POINTS));

    report_link(report, &loaded);
    report_conditions(report, &study);
    report_curves(report, &study);
    report_methods(report, &study);
    report_deliver(report, arguments);
    if (figure)
        draw(figure, &study);

    for (int method = 0; method < METHODS; method++)
        bicmid_chart_destroy(study.charts[method]);
    bicmid_curve_table_destroy(study.set);
    bicmid_exit_meter_destroy(study.meter);
    figure_destroy(figure);
    unload_link(&loaded);
    report_destroy(report);
    return STATUS_DONE;
}

static const struct option *const options[] = {
    &esn0_option,    &ebn0_option,   &stored_option,      &draw_option, &goal_option,  &bits_option, &seed_option,
    &threads_option, &format_option, &result_file_option, &plot_option, &title_option, NULL};

const struct command predict_command = {
    .name = "predict",
    .summary = "predict a channel's EXIT curve and iterations from AWGN curves",
    .usage = "[LINK] [section.key=value ...] --esn0 DB [options]",
    .description = "Predicts the detector's curve on OFDM or flat fading as a weighted sum of AWGN curves,\n"
                   "and compares it with two cruder approximations and with the measured curve.\n\n"
                   "  bicmid predict examples/links/ofdm.ini --esn0 6 --plot predict.png",
    .max_files = 1,
    .options = options,
    .run = run};
