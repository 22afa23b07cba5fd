/* bicmid design doping: the share that reaches a frame error rate at the lowest SNR. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "design/job.h"
#include "report/figure.h"
#include "support/output.h"
#include "support/progress.h"
#include "support/text.h"

static const struct option fer_option = {"fer", "RATE", "the frame error rate to reach, from 1e-4 to 0.5", 0};

static size_t count_words(const char *list)
{
    size_t count = 0;
    static const char separators[] = " \t\n,";
    for (list += strspn(list, separators); *list; list += strspn(list, separators), count++) {
        const char *closing = strchr("\"'", *list) ? strchr(list + 1, *list) : NULL;
        list = closing ? closing : list;
        list += strcspn(list, separators);
    }
    return count;
}

/* The share is what is sought, so a link may name its doping mappings without one, or with 0, which would drop them. */
static void complete_shares(bicmid_settings *settings)
{
    static const char key[] = "mapping.doping_share";
    const char *mappings = bicmid_settings_get(settings, "mapping.doping");
    const char *given = bicmid_settings_get(settings, key);
    if (!mappings)
        check(bicmid_settings_set(settings, key, NULL));
    if (!mappings || (given && given[strspn(given, "0.")] != '\0'))
        return;
    const size_t count = count_words(mappings);
    char *shares = text_format("%s", "");
    for (size_t i = 0; i < count; i++) {
        char *longer = text_format("%s %g", shares, 0.5 / (double)count);
        free(shares);
        shares = longer;
    }
    check(bicmid_settings_set(settings, key, shares));
    free(shares);
}

static void report_curve(const struct design_job *job, double fer)
{
    static const struct column summary[] = {{"doping_share", "doping share", 'f', 2},
                                            {"target_fer", "target FER", 'g', 3},
                                            {"fer", "FER of the check", 'g', 3},
                                            {0}};
    static const struct column columns[] = {
        {"share", "share", 'f', 2}, {"needed_esn0_db", "Es/N0", 'f', 2}, {"needed_ebn0_db", "Eb/N0", 'f', 2}, {0}};
    put_number(job->report->root, "doping_share", bicmid_design_doping_share(job->design));
    put_number(job->report->root, "target_fer", fer);
    put_number(job->report->root, "fer", bicmid_design_result(job->design, BICMID_DESIGN_FER));
    report_summarize(job->report, summary);
    json_t *curve = report_add_table(job->report, "curve", columns);
    for (size_t i = 0; i < bicmid_design_doping_points(job->design); i++) {
        json_t *row = report_add_row(curve);
        put_number(row, "share", bicmid_design_doping_curve(job->design, i, BICMID_DOPING_SHARE));
        put_number(row, "needed_esn0_db", bicmid_design_doping_curve(job->design, i, BICMID_DOPING_ESN0_DB));
        put_number(row, "needed_ebn0_db", bicmid_design_doping_curve(job->design, i, BICMID_DOPING_EBN0_DB));
    }
}

static void add_curve(struct figure *figure, const bicmid_design *design, double fer)
{
    figure_set_labels(figure, "Doping share", "Eb/N0 (dB)");
    figure->x.high = 1;
    char *name = text_format("FER %g", fer);
    struct series *series = figure_add_series(figure, name, SERIES_MEASURED, 0);
    free(name);
    for (size_t i = 0; i < bicmid_design_doping_points(design); i++)
        series_add(series, bicmid_design_doping_curve(design, i, BICMID_DOPING_SHARE),
                   bicmid_design_doping_curve(design, i, BICMID_DOPING_EBN0_DB));
    figure_add_mark(figure, MARK_VERTICAL, bicmid_design_doping_share(design), 0, "");
}

static enum exit_status run(const struct arguments *arguments)
{
    option_required(arguments, &fer_option);
    const double fer = option_number(arguments, &fer_option, 1e-4, 0.5, 0);
    struct design_job job;
    design_job_start(&job, arguments);
    struct figure *figure = figure_create(arguments, "The SNR that each doping share needs");
    if (figure)
        output_check_differs(figure->path, option_text(arguments, &link_output_option), "designed link");
    complete_shares(job.settings);
    design_job_build_base(&job);
    const bicmid_status status = bicmid_design_doping(job.design, job.base, fer, progress_callback, "trying shares");
    report_curve(&job, fer);
    if (figure)
        add_curve(figure, job.design, fer);
    const enum exit_status ending = design_job_finish(&job, status);
    if (figure)
        figure_draw(figure);
    figure_destroy(figure);
    return ending;
}

static const struct option *const options[] = {&fer_option,  &link_output_option, &seconds_option,
                                               &seed_option, &threads_option,     &format_option,
                                               &plot_option, &title_option,       NULL};

const struct command design_doping_command = {
    .name = "design doping",
    .summary = "find the doping share that needs the lowest SNR",
    .usage = "LINK [section.key=value ...] --fer RATE -o FILE [options]",
    .description = "Simulates the link, with its own frame length and iterations, at doping shares from 0\n"
                   "to 1, and writes it with the one that reaches the FER at the lowest Eb/N0. A link that\n"
                   "names no doping mapping gets the Gray mapping with as many points as its own.\n\n"
                   "  bicmid design doping examples/links/doping.ini --fer 0.1 -o mine.ini --plot shares.png",
    .max_files = 1,
    .options = options,
    .run = run};
