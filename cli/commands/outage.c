/* bicmid outage: how often a frame's channel cannot carry the rate. */
#include <math.h>
#include <stdlib.h>

#include "report/limit_curves.h"
#include "support/progress.h"
#include "support/text.h"

static const struct option rate_option = {"rate", "BITS", "bits a symbol (default: the link's efficiency)", 0};
static const struct option frames_option = {"frames", "N", "draw the channels of N frames (default: up to 2e6)", 0};

static double chosen_rate(const struct arguments *arguments, const bicmid_settings *settings)
{
    if (option_text(arguments, &rate_option))
        return option_number(arguments, &rate_option, 0, 1000, 0);
    bicmid_link *link;
    if (bicmid_link_create_from_settings(&link, settings) != BICMID_OK)
        fail(STATUS_BAD_INPUT, "outage needs --rate, or a whole link to take it from: %s", bicmid_last_error());
    const double rate = bicmid_link_efficiency(link);
    bicmid_link_destroy(link);
    return rate;
}

/* Checks the channel and the rate, and returns how many of the limits are computed: all, or the Gaussian one. */
static unsigned report_conditions(struct report *report, bicmid_limits *limits, double rate, uint64_t seed)
{
    static const struct column columns[] = {{"rate", "bits a symbol", 'f', 4},
                                            {"singleton", "Singleton bound", 0, 0},
                                            {"frames", "frames", 0, 0},
                                            {"seed", "seed", 0, 0},
                                            {"note", "note", 0, 0},
                                            {0}};
    if (bicmid_limits_outage(limits, BICMID_LIMIT_GAUSSIAN, rate, 0, NULL, NULL, NULL, NULL, NULL, NULL) != BICMID_OK)
        fail(STATUS_BAD_INPUT, "%s", bicmid_last_error());
    const bicmid_status status =
        bicmid_limits_outage(limits, BICMID_LIMIT_CM, rate, 0, NULL, NULL, NULL, NULL, NULL, NULL);
    if (status != BICMID_ERROR_UNSUPPORTED)
        check(status);
    put_number(report->root, "rate", rate);
    size_t diversity;
    if (bicmid_limits_singleton(limits, rate, &diversity) == BICMID_OK)
        put_count(report->root, "singleton", diversity);
    else
        put_text(report->root, "note", bicmid_last_error());
    put_count(report->root, "frames", bicmid_limits_frames(limits));
    put_count(report->root, "seed", seed);
    report_summarize(report, columns);
    return status == BICMID_OK ? OUTAGE_LIMIT_COUNT : 1;
}

static int on_progress(void *user, double fraction)
{
    const unsigned *limit = user;
    progress_show((*limit + fraction) / OUTAGE_LIMIT_COUNT, "%s", limit_names[*limit]);
    return 0;
}

static void report_points(struct report *report, bicmid_limits *limits, unsigned covered, double rate,
                          struct number_list esn0)
{
    static const struct column columns[] = {{"esn0_db", "Es/N0", 'f', 3},     {"ebn0_db", "Eb/N0", 'f', 3},
                                            {"gaussian", "Gaussian", 'e', 2}, {"cm", "CM", 'e', 2},
                                            {"cm_low", "95% from", 'e', 1},   {"cm_high", "to", 'e', 1},
                                            {"bicm", "BICM", 'e', 2},         {0}};
    static const char *const suffixes[] = {"", "_low", "_high"};
    json_t *table = report_add_table(report, "points", columns);
    for (size_t i = 0; i < esn0.count; i++)
        put_snr(report_add_row(table), esn0.values[i], rate);
    double *values = allocate(3 * esn0.count, sizeof *values);
    progress_start();
    for (unsigned limit = 0; limit < OUTAGE_LIMIT_COUNT; limit++) {
        if (limit < covered)
            check(bicmid_limits_outage(limits, (bicmid_limit)limit, rate, esn0.count, esn0.values, values,
                                       values + esn0.count, values + 2 * esn0.count, on_progress, &limit));
        for (size_t part = 0; part < 3; part++) {
            char *key = text_format("%s%s", limit_keys[limit], suffixes[part]);
            for (size_t i = 0; i < esn0.count; i++)
                put_number(json_array_get(table, i), key, limit < covered ? values[part * esn0.count + i] : NAN);
            free(key);
        }
    }
    free(values);
    free(esn0.values);
}

static enum exit_status run(const struct arguments *arguments)
{
    struct report *report = report_create(arguments);
    struct loaded_limits loaded = load_limits(arguments, report);
    struct figure *figure = figure_create(arguments, loaded.name);
    const double rate = chosen_rate(arguments, loaded.settings);
    check(bicmid_limits_set_seed(loaded.limits, chosen_seed(arguments)));
    check(bicmid_limits_set_threads(loaded.limits, chosen_threads(arguments)));
    check(bicmid_limits_set_frames(loaded.limits, option_count(arguments, &frames_option, 1, 1000000000000000, 0)));

    const unsigned covered = report_conditions(report, loaded.limits, rate, chosen_seed(arguments));
    report_points(report, loaded.limits, covered, rate, chosen_esn0(arguments, rate));
    report_deliver(report, arguments);
    if (figure) {
        figure_add_outage_curves(figure, report->root, option_text(arguments, &ebn0_option) != NULL);
        figure_draw(figure);
    }

    figure_destroy(figure);
    unload_limits(&loaded);
    report_destroy(report);
    return STATUS_DONE;
}

static const struct option *const options[] = {
    &esn0_option,   &ebn0_option,        &rate_option, &frames_option, &seed_option, &threads_option,
    &format_option, &result_file_option, &plot_option, &title_option,  NULL};

const struct command outage_command = {
    .name = "outage",
    .summary = "estimate the outage probability in block fading or multipath",
    .usage = "[LINK] [section.key=value ...] --esn0 DB [--rate BITS] [options]",
    .description = "Estimates how often a frame's channel cannot carry the rate, with Gaussian input, coded\n"
                   "modulation (CM) and BICM, and gives the Singleton bound on the diversity.\n\n"
                   "  bicmid outage mapping.name=qam16-gray channel.type=rayleigh channel.blocks=4 \\\n"
                   "      --rate 2 --esn0 5:20 --plot outage.png",
    .max_files = 1,
    .options = options,
    .run = run};
