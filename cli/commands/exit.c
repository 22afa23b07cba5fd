/* bicmid exit: the EXIT chart of a link. */
#include <math.h>
#include <stdlib.h>

#include "chart/reading.h"
#include "chart/setup.h"
#include "report/exit_chart.h"
#include "support/progress.h"

static const struct option ia_option = {"ia", "LIST", "the prior informations (default: 0:0.05:1)", 0};
static const struct option priors_option = {"priors", "KIND", "gaussian (default) or erasure", 0};
static const struct option estimator_option = {"estimator", "KIND", "histogram (default), average or magnitudes", 0};
static const struct option trajectory_option = {"trajectory", NULL, "follow the real loop too, as --plot does", 0};
static const struct option draws_option = {"draws", "N",
                                           "fading: the draws behind the spread; 0 for none (default: 20 to 200)", 0};

/* In the order of the library's enumerations. */
static const char *const prior_names[] = {"gaussian", "erasure", NULL};
static const char *const estimator_names[] = {"histogram", "average", "magnitudes", NULL};

enum {
    /* Straight lines between fewer points say too little about the tunnel. */
    FEWEST_POINTS_TO_READ = 11,
    /* Each draw gets this part of --bits. */
    BITS_OVER_BITS_A_DRAW = 50,
    MOST_DRAWS = 1000000
};

struct study {
    struct chart_setup setup;
    size_t draws;
    struct number_list ia;
    double *inner, *outer, *ber;
    json_t *inner_rows;
};

static void choose_draws(struct study *study, const struct arguments *arguments, json_t *root)
{
    bool is_fading = bicmid_link_is_fading(study->setup.link);
    bool one_draw = option_text(arguments, &chart_draw_option) != NULL;
    size_t usual = (size_t)fmin(200, fmax(20, 1e7 / (double)bicmid_link_coded_bits(study->setup.link)));
    study->draws = option_count(arguments, &draws_option, 0, MOST_DRAWS, is_fading && !one_draw ? usual : 0);
    if (!is_fading && study->draws)
        fail(STATUS_BAD_INPUT, "--draws needs a channel that fades; see channel.type");
    if (one_draw && study->draws)
        fail(STATUS_BAD_INPUT, "give --draw or --draws, not both");
    if (one_draw)
        chart_setup_draw(&study->setup, root);
}

static void prepare(struct study *study, const struct arguments *arguments, json_t *root)
{
    study->ia = option_list(arguments, &ia_option, 0, 1, "0:0.05:1");
    if (study->ia.count > BICMID_MAX_EXIT_POINTS)
        fail(STATUS_BAD_INPUT, "--ia has %zu values, but at most %d fit", study->ia.count, BICMID_MAX_EXIT_POINTS);
    size_t priors = option_choice(arguments, &priors_option, prior_names);
    size_t estimator = option_choice(arguments, &estimator_option, estimator_names);
    choose_draws(study, arguments, root);
    check(bicmid_exit_meter_set_priors(study->setup.meter, (bicmid_priors)priors));
    check(bicmid_exit_meter_set_estimator(study->setup.meter, (bicmid_estimator)estimator));
    put_text(root, "priors", prior_names[priors]);
    put_text(root, "estimator", estimator_names[estimator]);
    study->inner = allocate(study->ia.count, sizeof(double));
    study->outer = allocate(study->ia.count, sizeof(double));
    study->ber = allocate(study->ia.count, sizeof(double));
}

static void put_column(json_t *rows, const char *key, const double *values, size_t count)
{
    for (size_t i = 0; i < count; i++)
        put_number(i < json_array_size(rows) ? json_array_get(rows, i) : report_add_row(rows), key, values[i]);
}

static void report_detector(struct study *study, struct report *report)
{
    static const struct column plain[] = {{"ia", "detector in", 'f', 4}, {"ie", "out", 'f', 4}, {0}};
    static const struct column spread[] = {{"ia", "detector in", 'f', 4},   {"ie", "out", 'f', 4},
                                           {"ie_low", "10% below", 'f', 4}, {"ie_median", "50%", 'f', 4},
                                           {"ie_high", "90%", 'f', 4},      {0}};
    progress_start();
    check(bicmid_exit_detector_curve(study->setup.meter, study->setup.link, study->setup.esn0_db, study->setup.gains,
                                     study->ia.count, study->ia.values, study->inner, progress_callback, "detector"));
    study->inner_rows = report_add_table(report, "inner", study->draws ? spread : plain);
    put_column(study->inner_rows, "ia", study->ia.values, study->ia.count);
    put_column(study->inner_rows, "ie", study->inner, study->ia.count);
}

static void report_decoder(struct study *study, struct report *report, bool gaussian)
{
    static const struct column plain[] = {
        {"ia", "decoder in", 'f', 4}, {"ie", "out", 'f', 4}, {"ber", "BER", 'e', 2}, {0}};
    static const struct column compared[] = {{"ia", "decoder in", 'f', 4},
                                             {"ie", "out", 'f', 4},
                                             {"ie_closed_form", "closed form", 'f', 4},
                                             {"ber", "BER", 'e', 2},
                                             {0}};
    const bicmid_code *code = bicmid_link_code(study->setup.link);
    const size_t count = study->ia.count;
    progress_start();
    check(bicmid_exit_decoder_curve(study->setup.meter, code, bicmid_link_metric(study->setup.link), count,
                                    study->ia.values, study->outer, study->ber, progress_callback, "decoder"));
    double *closed_form = allocate(count, sizeof *closed_form);
    bool has_closed_form =
        gaussian && bicmid_curve_of_repetition_code(code, count, study->ia.values, closed_form, NULL) == BICMID_OK;
    json_t *rows = report_add_table(report, "outer", has_closed_form ? compared : plain);
    put_column(rows, "ia", study->ia.values, count);
    put_column(rows, "ie", study->outer, count);
    if (has_closed_form)
        put_column(rows, "ie_closed_form", closed_form, count);
    put_column(rows, "ber", study->ber, count);
    free(closed_form);
}

static bool can_be_read(const struct number_list *ia)
{
    for (size_t i = 1; i < ia->count; i++)
        if (ia->values[i] <= ia->values[i - 1])
            return false;
    return ia->count >= FEWEST_POINTS_TO_READ && ia->values[0] == 0 && ia->values[ia->count - 1] == 1;
}

/* The average of inconsistent LLRs can be negative, which is no information either. */
static void floor_at_zero(double *values, size_t count)
{
    for (size_t i = 0; i < count; i++)
        values[i] = fmax(values[i], 0);
}

static void report_readings(const struct study *study, json_t *root)
{
    const size_t count = study->ia.count;
    const double *ia = study->ia.values;
    floor_at_zero(study->inner, count);
    floor_at_zero(study->outer, count);
    double inner_area, outer_area;
    check(bicmid_curve_area(count, ia, study->inner, &inner_area));
    check(bicmid_curve_area(count, ia, study->outer, &outer_area));
    put_number(root, "inner_area", inner_area);
    put_number(root, "outer_area", 1 - outer_area);
    put_number(root, "code_rate",
               (double)bicmid_link_info_bits(study->setup.link) / (double)bicmid_link_coded_bits(study->setup.link));
    bicmid_chart *chart;
    check(bicmid_chart_create(&chart, ia, study->inner, count, ia, study->outer, count));
    put_chart_reading(root, chart, study->setup.goal, study->ber);
    bicmid_chart_destroy(chart);
}

static void report_trajectory(struct study *study, struct report *report)
{
    static const struct column columns[] = {{"iteration", "iteration", 0, 0},
                                            {"inner_ie", "detector out", 'f', 4},
                                            {"outer_ie", "decoder out", 'f', 4},
                                            {"ber", "BER", 'e', 2},
                                            {0}};
    const size_t most = bicmid_link_iterations(study->setup.link);
    double *values = allocate(3 * most, sizeof *values);
    unsigned passes;
    progress_start();
    check(bicmid_exit_trajectory(study->setup.meter, study->setup.link, study->setup.esn0_db, study->setup.gains,
                                 &passes, values, values + most, values + 2 * most, progress_callback, "trajectory"));
    json_t *rows = report_add_table(report, "trajectory", columns);
    for (size_t pass = 0; pass < passes; pass++)
        put_count(report_add_row(rows), "iteration", pass + 1);
    put_column(rows, "inner_ie", values, passes);
    put_column(rows, "outer_ie", values + most, passes);
    put_column(rows, "ber", values + 2 * most, passes);
    free(values);
}

static void report_spread(struct study *study, json_t *root)
{
    static const struct {
        const char *key;
        double share;
    } quantiles[] = {{"ie_low", 0.1}, {"ie_median", 0.5}, {"ie_high", 0.9}};
    const size_t count = study->ia.count;
    double *curves = allocate(study->draws * count, sizeof *curves);
    double *quantile = allocate(count, sizeof *quantile);
    progress_start();
    check(bicmid_exit_meter_set_bits(study->setup.meter, study->setup.bits / BITS_OVER_BITS_A_DRAW));
    check(bicmid_exit_draw_curves(study->setup.meter, study->setup.link, study->setup.esn0_db, study->draws, count,
                                  study->ia.values, curves, progress_callback, "channel draws"));
    check(bicmid_exit_meter_set_bits(study->setup.meter, study->setup.bits));
    for (size_t i = 0; i < sizeof quantiles / sizeof *quantiles; i++) {
        check(bicmid_exit_quantile(study->draws, count, curves, quantiles[i].share, quantile));
        put_column(study->inner_rows, quantiles[i].key, quantile, count);
    }
    put_count(root, "draws", study->draws);
    if (can_be_read(&study->ia)) {
        double closed;
        floor_at_zero(curves, study->draws * count);
        check(bicmid_exit_closed_probability(study->draws, count, study->ia.values, curves, study->outer,
                                             study->setup.goal, &closed));
        put_number(root, "closed_probability", closed);
    }
    free(quantile);
    free(curves);
}

static const struct column summary[] = {{"esn0_db", "Es/N0, dB", 'f', 2},
                                        {"ebn0_db", "Eb/N0, dB", 'f', 2},
                                        {"seed", "seed", 0, 0},
                                        {"draw", "channel of frame", 0, 0},
                                        {"inner_area", "area under the detector", 'f', 4},
                                        {"outer_area", "area under the decoder", 'f', 4},
                                        {"code_rate", "code rate", 'f', 4},
                                        {"note", "note", 0, 0},
                                        {"open", "tunnel open", 0, 0},
                                        {"narrowest_width", "least width", 'f', 4},
                                        {"narrowest_ia", "at detector input", 'f', 3},
                                        {"iterations", "iterations to the goal", 0, 0},
                                        {"crossing_ia", "crossing at detector input", 'f', 4},
                                        {"crossing_ber", "BER at the crossing", 'e', 1},
                                        {"draws", "channel draws", 0, 0},
                                        {"closed_probability", "share with a closed tunnel", 'f', 3},
                                        {0}};

static enum exit_status run(const struct arguments *arguments)
{
    struct report *report = report_create(arguments);
    struct loaded_link loaded = load_link(arguments, 0);
    report_link(report, &loaded);
    struct study study = {.setup = chart_setup_create(arguments, loaded.link, report->root)};
    prepare(&study, arguments, report->root);
    struct figure *figure = figure_create(arguments, loaded.name);

    report_detector(&study, report);
    report_decoder(&study, report, option_choice(arguments, &priors_option, prior_names) == BICMID_PRIORS_GAUSSIAN);
    if (can_be_read(&study.ia))
        report_readings(&study, report->root);
    else
        put_text(report->root, "note", "reading the tunnel needs 11 or more --ia that rise from 0 to 1");
    if (study.draws)
        report_spread(&study, report->root);
    if (figure || option_text(arguments, &trajectory_option))
        report_trajectory(&study, report);
    report_summarize(report, summary);
    report_deliver(report, arguments);
    if (figure) {
        figure_add_exit_chart(figure, report->root, "", 0);
        figure_draw(figure);
    }

    figure_destroy(figure);
    chart_setup_destroy(&study.setup);
    free(study.ia.values);
    free(study.inner);
    free(study.outer);
    free(study.ber);
    unload_link(&loaded);
    report_destroy(report);
    return STATUS_DONE;
}

static const struct option *const options[] = {&single_esn0_option,
                                               &ebn0_option,
                                               &ia_option,
                                               &chart_bits_option,
                                               &priors_option,
                                               &estimator_option,
                                               &chart_goal_option,
                                               &trajectory_option,
                                               &draws_option,
                                               &chart_draw_option,
                                               &seed_option,
                                               &threads_option,
                                               &format_option,
                                               &result_file_option,
                                               &plot_option,
                                               &title_option,
                                               NULL};

const struct command exit_command = {
    .name = "exit",
    .summary = "measure the EXIT chart",
    .usage = "[LINK] [section.key=value ...] --esn0 DB [options]",
    .description = "Measures the EXIT curves of the link's detector and decoder, and reads the tunnel between\n"
                   "them. On a fading channel it adds the spread of the curves over channel draws.\n\n"
                   "  bicmid exit examples/links/extended.ini --esn0 1.6 --plot chart.png",
    .max_files = 1,
    .options = options,
    .run = run};
