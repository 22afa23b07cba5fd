/* bicmid design degrees: the code for a given mapping. */
#include "design/job.h"
#include "support/progress.h"

static enum exit_status run(const struct arguments *arguments)
{
    struct design_job job;
    design_job_start(&job, arguments);
    design_job_set_target(&job);
    design_job_drop_code(&job);
    design_job_build_base(&job);
    return design_job_finish(&job, bicmid_design_degrees(job.design, job.base, progress_callback, "designing the code"));
}

static const struct option *const options[] = {&esn0_option, &rate_option, &link_output_option, &target_ber_option, &target_outage_option, &iterations_option,
                                               &frame_bits_option, &seconds_option, &seed_option, &threads_option, &format_option, NULL};

const struct command design_degrees_command = {
    .name = "design degrees",
    .summary = "design the code for a link's mapping and channel",
    .usage = "[LINK] [section.key=value ...] (--esn0 DB | --rate BITS) -o FILE [options]",
    .description = "Finds the repetition code of the highest rate that decodes with the link's mappings,\n"
                   "accumulator and channel, checks it by simulation, and writes the new link.\n\n"
                   "  bicmid design degrees examples/links/accumulator.ini --esn0 0.8 -o mine.ini",
    .max_files = 1,
    .options = options,
    .run = run};
