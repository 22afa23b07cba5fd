/* bicmid design link: labeling, accumulator, doping and code together. */
#include <string.h>
#include <strings.h>

#include "design/job.h"
#include "support/progress.h"

static const struct option constellation_option = {
    "constellation", "NAME", "keep to these points: qam4, psk8, qam16, any mapping's name, or a file", 0};

/* The labeling does not matter here, so "qam4" stands for "qam4-gray". */
static bicmid_mapping *chosen_constellation(const struct arguments *arguments)
{
    const char *name = option_text(arguments, &constellation_option);
    if (!name)
        return NULL;
    const size_t length = strlen(name);
    for (size_t i = 0; bicmid_mapping_name(i); i++) {
        const char *known = bicmid_mapping_name(i);
        if (strncasecmp(known, name, length) == 0 && known[length] == '-') {
            name = known;
            break;
        }
    }
    return design_mapping(&constellation_option, name);
}

static enum exit_status run(const struct arguments *arguments)
{
    struct design_job job;
    design_job_start(&job, arguments);
    design_job_set_target(&job);
    design_job_drop_code(&job);
    design_job_build_base(&job);
    bicmid_mapping *constellation = chosen_constellation(arguments);
    const bicmid_status status =
        bicmid_design_link(job.design, job.base, constellation, progress_callback, "designing the link");
    bicmid_mapping_destroy(constellation);
    return design_job_finish(&job, status);
}

static const struct option *const options[] = {&single_esn0_option,
                                               &rate_option,
                                               &link_output_option,
                                               &constellation_option,
                                               &target_ber_option,
                                               &target_outage_option,
                                               &iterations_option,
                                               &frame_bits_option,
                                               &seconds_option,
                                               &seed_option,
                                               &threads_option,
                                               &format_option,
                                               NULL};

const struct command design_link_command = {
    .name = "design link",
    .summary = "design a whole link close to the Shannon limit",
    .usage = "[LINK] [section.key=value ...] (--esn0 DB | --rate BITS) -o FILE [options]",
    .description = "Chooses the points, the labeling, the accumulator, the doping and the code together,\n"
                   "checks the link by simulation, and writes it. A LINK gives only the channel; without\n"
                   "one it is AWGN. Ctrl-C keeps the best link that has passed its check.\n\n"
                   "  bicmid design link --esn0 5.2 -o mine.ini",
    .max_files = 1,
    .options = options,
    .run = run};
