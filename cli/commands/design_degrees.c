/* bicmid design degrees: the code for a given mapping. */
#include <stdlib.h>
#include <strings.h>

#include "design/job.h"
#include "support/progress.h"
#include "support/text.h"

enum method {
    DENSITIES,
    FUKAWA,
    IRREGULAR,
    LDPC
};

static const struct option method_option = {
    "method", "NAME", "for a repetition code: densities (default), or fukawa for the Gaussian chart", 0};

static enum method choose_method(const struct design_job *job)
{
    static const char *const methods[] = {"densities", "fukawa", NULL};
    const char *type = bicmid_settings_get(job->settings, "code.type");
    if (option_text(job->arguments, &method_option) || !type)
        return (enum method)option_choice(job->arguments, &method_option, methods);
    if (strcasecmp(type, "irregular") == 0)
        return IRREGULAR;
    return strcasecmp(type, "ldpc") == 0 ? LDPC : DENSITIES;
}

static char *copy_subcodes(const struct design_job *job)
{
    const char *text = bicmid_settings_get(job->settings, "code.subcodes");
    return text ? text_format("%s", text) : NULL;
}

static bicmid_status design(const struct design_job *job, enum method method, const char *subcodes)
{
    static char task[] = "designing the code";
    if (method == FUKAWA)
        return bicmid_design_fukawa(job->design, job->base, progress_callback, task);
    if (method == IRREGULAR)
        return bicmid_design_irregular(job->design, job->base, subcodes, progress_callback, task);
    if (method == LDPC)
        return bicmid_design_ldpc(job->design, job->base, progress_callback, task);
    return bicmid_design_degrees(job->design, job->base, progress_callback, task);
}

static void report_promise(const struct design_job *job, enum method method)
{
    static const struct column columns[] = {{"chart_efficiency", "bits a symbol on the Gaussian chart", 'f', 4}, {0}};
    if (method == DENSITIES)
        return;
    put_number(job->report->root, columns[0].key, bicmid_design_result(job->design, BICMID_DESIGN_CHART_EFFICIENCY));
    report_summarize(job->report, columns);
}

static enum exit_status run(const struct arguments *arguments)
{
    struct design_job job;
    design_job_start(&job, arguments);
    design_job_set_target(&job);
    const enum method method = choose_method(&job);
    char *subcodes = copy_subcodes(&job);
    design_job_drop_code(&job);
    design_job_build_base(&job);
    const bicmid_status status = design(&job, method, subcodes);
    free(subcodes);
    report_promise(&job, method);
    return design_job_finish(&job, status);
}

static const struct option *const options[] = {&single_esn0_option,
                                               &rate_option,
                                               &link_output_option,
                                               &method_option,
                                               &target_ber_option,
                                               &target_outage_option,
                                               &iterations_option,
                                               &frame_bits_option,
                                               &seconds_option,
                                               &seed_option,
                                               &threads_option,
                                               &format_option,
                                               NULL};

const struct command design_degrees_command = {
    .name = "design degrees",
    .summary = "design the code for a link's mapping and channel",
    .usage = "[LINK] [section.key=value ...] (--esn0 DB | --rate BITS) -o FILE [options]",
    .description = "Finds the code of the highest rate that decodes with the link's mappings, accumulator\n"
                   "and channel, checks it by simulation, and writes the new link. With code.type =\n"
                   "irregular it finds the shares of the subcodes, with ldpc the column degrees, and\n"
                   "otherwise, or with --method, a repetition code. Fukawa's method, irregular and ldpc\n"
                   "take no --outage, and default to 300, 100 and 100 iterations and to frames of 100000,\n"
                   "50000 and 10000 symbols.\n\n"
                   "  bicmid design degrees examples/links/accumulator.ini --esn0 0.8 -o mine.ini",
    .max_files = 1,
    .options = options,
    .run = run};
