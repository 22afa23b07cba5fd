/* bicmid design labeling: binary switching, for given weights or for the link's code. */
#include <float.h>
#include <stdlib.h>
#include <string.h>

#include "design/job.h"
#include "support/progress.h"

enum {
    MOST_STARTS = 1000000
};

static const struct option label_bits_option = {
    "label-bits", "N", "the label length; longer ones share points (default: the mapping's)", 0};
static const struct option weights_option = {
    "weights", "LIST", "the weights of the costs with 0, 1, ... other bits known (default: 0,...,0,1)", 0};
static const struct option adapt_option = {"adapt", NULL,
                                           "adapt the weights to the link's code, until the tunnel is open", 0};
static const struct option starts_option = {"starts", "N",
                                            "random starts (default: 2000, and fewer for large constellations)", 0};

/* A mapping alone becomes a link that sim runs. */
static void complete_link(bicmid_settings *settings)
{
    for (size_t i = 0; bicmid_key_name(i); i++)
        if (strncmp(bicmid_key_name(i), "code.", strlen("code.")) == 0 &&
            bicmid_settings_get(settings, bicmid_key_name(i)))
            return;
    check(bicmid_settings_set(settings, "code.type", "convolutional"));
    check(bicmid_settings_set(settings, "code.constraint", "3"));
    check(bicmid_settings_set(settings, "code.generators", "5 7"));
    if (!bicmid_settings_get(settings, "frame.bits"))
        check(bicmid_settings_set(settings, "frame.bits", "10000"));
}

static bicmid_status search(const struct design_job *job)
{
    const struct arguments *arguments = job->arguments;
    const unsigned bits = (unsigned)option_count(arguments, &label_bits_option, 1, BICMID_MAX_LABEL_BITS, 0);
    const unsigned starts = (unsigned)option_count(arguments, &starts_option, 1, MOST_STARTS, 0);
    const bool has_weights = option_text(arguments, &weights_option) != NULL;
    if (option_text(arguments, &adapt_option)) {
        if (has_weights)
            fail(STATUS_BAD_INPUT, "--adapt chooses the weights, so leave out --weights");
        return bicmid_design_labeling_for_code(job->design, job->base, bits, starts, progress_callback,
                                               "adapting the labeling");
    }
    struct number_list weights = {0};
    if (has_weights)
        weights = option_list(arguments, &weights_option, -DBL_MAX, DBL_MAX, NULL);
    const bicmid_status status = bicmid_design_labeling(job->design, job->base, bits, starts, weights.values,
                                                        weights.count, progress_callback, "switching labels");
    free(weights.values);
    return status;
}

static void report_harmonic_means(const struct design_job *job)
{
    static const struct column columns[] = {{"harmonic_before", "harmonic mean before feedback", 'f', 4},
                                            {"harmonic_after", "harmonic mean after feedback", 'f', 4},
                                            {0}};
    bicmid_mapping *mapping = NULL;
    double before = 0;
    double after = 0;
    check(bicmid_settings_apply_design(job->settings, job->design));
    check(bicmid_mapping_create_from_settings(&mapping, job->settings));
    check(bicmid_mapping_harmonic_means(mapping, &before, &after));
    bicmid_mapping_destroy(mapping);
    put_number(job->report->root, "harmonic_before", before);
    put_number(job->report->root, "harmonic_after", after);
    report_summarize(job->report, columns);
}

static enum exit_status run(const struct arguments *arguments)
{
    struct design_job job;
    design_job_start(&job, arguments);
    option_required(arguments, &single_esn0_option);
    design_job_set_target(&job);
    complete_link(job.settings);
    design_job_build_base(&job);
    const bicmid_status status = search(&job);
    if ((status == BICMID_OK || status == BICMID_CANCELLED) && bicmid_design_result_link(job.design))
        report_harmonic_means(&job);
    return design_job_finish(&job, status);
}

static const struct option *const options[] = {
    &single_esn0_option, &link_output_option, &label_bits_option, &weights_option, &adapt_option, &starts_option,
    &seconds_option,     &seed_option,        &threads_option,    &format_option,  NULL};

const struct command design_labeling_command = {
    .name = "design labeling",
    .summary = "find a labeling for a constellation, by binary switching",
    .usage = "[LINK] [section.key=value ...] --esn0 DB -o FILE [options]",
    .description = "Labels the points of the link's mapping anew, for its channel, checks the link by\n"
                   "simulation, and writes it. A link without a code gets the (5,7) convolutional code.\n\n"
                   "  bicmid design labeling mapping.name=qam16-gray --esn0 6 --adapt -o mine.ini",
    .max_files = 1,
    .options = options,
    .run = run};
