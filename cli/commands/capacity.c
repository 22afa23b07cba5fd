/* bicmid capacity: the rates that a mapping allows on a channel, and the SNR that a rate needs. */
#include <math.h>
#include <stdlib.h>

#include "report/limit_curves.h"

static const struct option rate_option = {"rate", "BITS",
                                          "find the SNR for these bits a symbol: a value, list or range", 0};
static const struct option per_bit_option = {"per-bit", NULL, "plot against Eb/N0, each curve at its own rate", 0};

/* Returns how many of the limits are computed for this link: all, or the Gaussian one. */
static unsigned covered_limits(struct report *report, bicmid_limits *limits)
{
    static const struct column columns[] = {{"note", "note", 0, 0}, {0}};
    double rate;
    if (bicmid_limits_rate(limits, BICMID_LIMIT_CM, 0, &rate) != BICMID_ERROR_UNSUPPORTED)
        return LIMIT_COUNT;
    put_text(report->root, "note", bicmid_last_error());
    report_summarize(report, columns);
    return 1;
}

static void report_points(struct report *report, bicmid_limits *limits, unsigned covered, struct number_list esn0)
{
    static const struct column columns[] = {{"esn0_db", "Es/N0", 'f', 3},
                                            {"gaussian", "Gaussian", 'f', 4},
                                            {"cm", "CM", 'f', 4},
                                            {"bicm", "BICM", 'f', 4},
                                            {"cm_cutoff", "CM cutoff", 'f', 4},
                                            {"bicm_cutoff", "BICM cutoff", 'f', 4},
                                            {0}};
    json_t *table = report_add_table(report, "points", columns);
    for (size_t i = 0; i < esn0.count; i++) {
        json_t *row = report_add_row(table);
        put_number(row, "esn0_db", esn0.values[i]);
        for (unsigned limit = 0; limit < LIMIT_COUNT; limit++) {
            double rate = NAN;
            if (limit < covered)
                check(bicmid_limits_rate(limits, (bicmid_limit)limit, esn0.values[i], &rate));
            put_number(row, limit_keys[limit], rate);
        }
    }
    free(esn0.values);
}

static void report_inverse(struct report *report, bicmid_limits *limits, unsigned covered, struct number_list rates)
{
    static const struct column columns[] = {{"rate", "bits a symbol", 'f', 4},
                                            {"limit", "limit", 0, 0},
                                            {"esn0_db", "Es/N0", 'f', 3},
                                            {"ebn0_db", "Eb/N0", 'f', 3},
                                            {"gaussian_gap_db", "above Gaussian", 'f', 3},
                                            {0}};
    json_t *table = report_add_table(report, "inverse", columns);
    for (size_t i = 0; i < rates.count; i++) {
        double gaussian_db = NAN;
        for (unsigned limit = 0; limit < LIMIT_COUNT; limit++) {
            double db = NAN;
            const bicmid_status status =
                limit < covered ? bicmid_limits_rate_inverse(limits, (bicmid_limit)limit, rates.values[i], &db)
                                : BICMID_OK;
            /* An extended mapping can carry a rate that its lesser limits never reach. */
            if (limit <= BICMID_LIMIT_CM)
                check(status);
            else if (status != BICMID_OK)
                complain("warning: %s", bicmid_last_error());
            gaussian_db = limit == BICMID_LIMIT_GAUSSIAN ? db : gaussian_db;
            json_t *row = report_add_row(table);
            put_number(row, "rate", rates.values[i]);
            put_text(row, "limit", limit_keys[limit]);
            put_snr(row, db, rates.values[i]);
            put_number(row, "gaussian_gap_db", db - gaussian_db);
        }
    }
    free(rates.values);
}

static enum exit_status run(const struct arguments *arguments)
{
    struct report *report = report_create(arguments);
    struct loaded_limits loaded = load_limits(arguments, report);
    struct figure *figure = figure_create(arguments, loaded.name);
    const bool has_rate = option_text(arguments, &rate_option), per_bit = option_text(arguments, &per_bit_option);
    if (per_bit && !figure)
        fail(STATUS_BAD_INPUT, "--per-bit needs --plot; --rate gives Eb/N0 as a number");

    const unsigned covered = covered_limits(report, loaded.limits);
    if (!has_rate || figure || option_text(arguments, &esn0_option))
        report_points(report, loaded.limits, covered,
                      option_list(arguments, &esn0_option, -BICMID_MAX_SNR_DB, BICMID_MAX_SNR_DB, "-10:1:30"));
    if (has_rate)
        report_inverse(report, loaded.limits, covered, option_list(arguments, &rate_option, 0, 1000, NULL));
    report_deliver(report, arguments);
    if (figure) {
        figure_add_capacity_curves(figure, report->root, per_bit);
        figure_draw(figure);
    }

    figure_destroy(figure);
    unload_limits(&loaded);
    report_destroy(report);
    return STATUS_DONE;
}

static const struct option *const options[] = {&esn0_option, &rate_option,    &format_option, &result_file_option,
                                               &plot_option, &per_bit_option, &title_option,  NULL};

const struct command capacity_command = {
    .name = "capacity",
    .summary = "compute capacities and cutoff rates, or the SNR for a rate",
    .usage = "[LINK] [section.key=value ...] [--esn0 DB] [--rate BITS] [options]",
    .description = "Computes the Gaussian, coded-modulation (CM) and BICM capacities and the cutoff rates, in\n"
                   "bits a symbol; from -10 to 30 dB by default. With fading they are the ergodic ones.\n\n"
                   "  bicmid capacity mapping.name=qam16-m16a --rate 2 --plot capacity.png",
    .max_files = 1,
    .options = options,
    .run = run};
