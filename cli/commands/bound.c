/* bicmid bound: the distance spectrum, the union bound and the error floor. */
#include <stdlib.h>

#include "report/bound_curves.h"
#include "report/report.h"
#include "support/progress.h"

static const struct option method_option = {
    "method", "NAME", "inversion (default), saddlepoint, closed-form, asymptotic; truncated for block fading", 0};
static const struct option terms_option = {"terms", "N", "the distances to sum, from the free one on (default: 20)", 0};

/* In the order of bicmid_bound_method. */
static const char *const method_names[] = {"inversion", "saddlepoint", "closed-form", "asymptotic", "truncated", NULL};

/* A whole number, as long as a double holds it exactly. */
static void put_tally(json_t *row, const char *key, double value)
{
    if (value < 0x1p53)
        put_count(row, key, (uint64_t)value);
    else
        put_number(row, key, value);
}

static void report_spectrum(struct report *report, const bicmid_code *code, size_t terms)
{
    static const struct column summary[] = {
        {"free_distance", "free distance", 0, 0}, {"spectrum_info_bits", "events start in so many bits", 0, 0}, {0}};
    static const struct column columns[] = {
        {"distance", "distance", 0, 0}, {"paths", "paths", 'e', 6}, {"info_weight", "information weight", 'e', 6}, {0}};
    double paths[BICMID_MAX_SPECTRUM_TERMS];
    double weights[BICMID_MAX_SPECTRUM_TERMS];
    size_t free_distance;
    size_t info_bits;
    check(bicmid_code_spectrum(code, terms, &free_distance, paths, weights, &info_bits));
    put_count(report->root, "free_distance", free_distance);
    put_count(report->root, "spectrum_info_bits", info_bits);
    put_count(report->root, "terms", terms);
    report_summarize(report, summary);
    json_t *table = report_add_table(report, "spectrum", columns);
    for (size_t i = 0; i < terms; i++) {
        if (paths[i] == 0)
            continue;
        json_t *row = report_add_row(table);
        put_count(row, "distance", free_distance + i);
        put_tally(row, "paths", paths[i]);
        put_tally(row, "info_weight", weights[i]);
    }
}

static void report_bounds(struct report *report, const struct arguments *arguments, const bicmid_link *link,
                          size_t terms)
{
    static const struct column summary[] = {{"method", "method", 0, 0}, {0}};
    static const struct column columns[] = {{"esn0_db", "Es/N0", 'f', 3},
                                            {"ebn0_db", "Eb/N0", 'f', 3},
                                            {"ber", "BER, no feedback", 'e', 3},
                                            {"floor", "perfect feedback", 'e', 3},
                                            {0}};
    struct number_list esn0 = chosen_esn0(arguments, bicmid_link_efficiency(link));
    bicmid_bound *plain;
    bicmid_bound *fed_back;
    check(bicmid_bound_create(&plain, link, BICMID_BOUND_NO_PRIOR, terms));
    check(bicmid_bound_create(&fed_back, link, BICMID_BOUND_PERFECT_PRIOR, terms));
    bicmid_bound_method method = bicmid_bound_default_method(plain);
    if (option_text(arguments, &method_option))
        method = (bicmid_bound_method)option_choice(arguments, &method_option, method_names);
    put_text(report->root, "method", method_names[method]);
    report_summarize(report, summary);

    json_t *table = report_add_table(report, "points", columns);
    progress_start();
    for (size_t i = 0; i < esn0.count; i++) {
        double ber;
        double floor_ber;
        progress_show((double)i / (double)esn0.count, "Es/N0 %.2f dB", esn0.values[i]);
        check(bicmid_bound_ber(plain, method, esn0.values[i], &ber));
        check(bicmid_bound_ber(fed_back, bicmid_bound_default_method(fed_back), esn0.values[i], &floor_ber));
        json_t *row = report_add_row(table);
        put_snr(row, esn0.values[i], bicmid_link_efficiency(link));
        put_number(row, "ber", ber);
        put_number(row, "floor", floor_ber);
    }
    bicmid_bound_destroy(plain);
    bicmid_bound_destroy(fed_back);
    free(esn0.values);
}

/* The spectrum is the code's alone, so this needs no other section. */
static void deliver_spectrum(struct report *report, const struct arguments *arguments, size_t terms)
{
    bicmid_settings *settings = load_settings(arguments, 0);
    bicmid_code *code;
    check(bicmid_code_create_from_settings(&code, settings));
    report_settings(report, settings);
    report_spectrum(report, code, terms);
    report_deliver(report, arguments);
    bicmid_code_destroy(code);
    bicmid_settings_destroy(settings);
}

static void deliver_bounds(struct report *report, const struct arguments *arguments, size_t terms)
{
    struct loaded_link loaded = load_link(arguments, 0);
    struct figure *figure = figure_create(arguments, loaded.name);
    report_link(report, &loaded);
    report_spectrum(report, bicmid_link_code(loaded.link), terms);
    report_bounds(report, arguments, loaded.link, terms);
    report_deliver(report, arguments);
    if (figure) {
        figure_add_bound_curves(figure, report->root, option_text(arguments, &ebn0_option) != NULL);
        figure_draw(figure);
    }
    figure_destroy(figure);
    unload_link(&loaded);
}

static enum exit_status run(const struct arguments *arguments)
{
    struct report *report = report_create(arguments);
    size_t terms = option_count(arguments, &terms_option, 1, BICMID_MAX_SPECTRUM_TERMS, 20);
    bool has_link = arguments->file_count > 0 || arguments->override_count > 0;
    if (!has_link || option_text(arguments, &esn0_option) || option_text(arguments, &ebn0_option) ||
        option_text(arguments, &plot_option) || option_text(arguments, &method_option))
        deliver_bounds(report, arguments, terms);
    else
        deliver_spectrum(report, arguments, terms);
    report_destroy(report);
    return STATUS_DONE;
}

static const struct option *const options[] = {&esn0_option,  &ebn0_option,   &method_option,
                                               &terms_option, &format_option, &result_file_option,
                                               &plot_option,  &title_option,  NULL};

const struct command bound_command = {
    .name = "bound",
    .summary = "compute the distance spectrum, union bound and error floor",
    .usage = "[LINK] [section.key=value ...] [--esn0 DB] [options]",
    .description = "Bounds the BER of a convolutional or repetition code without feedback, and with perfect\n"
                   "feedback, on AWGN or Nakagami fading. Without an SNR it prints the code's spectrum alone.\n\n"
                   "  bicmid bound examples/links/convolutional.ini --ebn0 2:0.5:8 --plot bound.png",
    .max_files = 1,
    .options = options,
    .run = run};
