/* bicmid design choose: out of a set of links, the one for an average SNR and an outage. */
#include "design/job.h"
#include "support/progress.h"

enum {
    MOST_LINKS = 256
};

static const struct option frames_option = {"frames", "N",
                                            "the frames to simulate of each link (default: 100 / outage)", 0};

struct candidates {
    size_t count, chosen;
    struct loaded_link loaded[MOST_LINKS];
    const bicmid_link *links[MOST_LINKS];
    double outage[MOST_LINKS], low[MOST_LINKS], high[MOST_LINKS];
};

static void report_candidates(struct report *report, const struct candidates *all, double target)
{
    static const struct column summary[] = {
        {"chosen_link", "chosen", 0, 0}, {"target_outage", "target outage", 'g', 3}, {0}};
    static const struct column columns[] = {{"name", "link", 0, 0},
                                            {"link_efficiency", "bits a symbol", 'f', 4},
                                            {"link_outage", "unconverged", 'f', 4},
                                            {"link_outage_low", "95% from", 'f', 4},
                                            {"link_outage_high", "to", 'f', 4},
                                            {0}};
    put_text(report->root, "chosen_link", all->loaded[all->chosen].name);
    put_count(report->root, "chosen_index", all->chosen);
    put_number(report->root, "target_outage", target);
    report_summarize(report, summary);
    json_t *table = report_add_table(report, "links", columns);
    for (size_t i = 0; i < all->count; i++) {
        json_t *row = report_add_row(table);
        put_text(row, "name", all->loaded[i].name);
        put_number(row, "link_efficiency", bicmid_link_efficiency(all->links[i]));
        put_number(row, "link_outage", all->outage[i]);
        put_number(row, "link_outage_low", all->low[i]);
        put_number(row, "link_outage_high", all->high[i]);
    }
}

static void warn_if_close(const bicmid_design *design, const struct candidates *all, double target)
{
    const double checked = bicmid_design_result(design, BICMID_DESIGN_OUTAGE);
    if (all->high[all->chosen] > target || checked > target)
        complain("warning: %s may miss the outage of %g: it had %.3g, and %.3g on a fresh seed; more --frames can tell",
                 all->loaded[all->chosen].name, target, all->outage[all->chosen], checked);
}

static enum exit_status run(const struct arguments *arguments)
{
    if (arguments->file_count == 0)
        fail(STATUS_BAD_INPUT,
             "design choose needs the link files to choose from; see \"bicmid design choose --help\"");
    option_required(arguments, &single_esn0_option);
    option_required(arguments, &target_outage_option);
    const uint64_t frames = option_count(arguments, &frames_option, 1, INT64_MAX, 0);
    struct candidates all = {.count = arguments->file_count};
    struct design_job job;
    design_job_start_without_link(&job, arguments);
    design_job_set_target(&job);
    for (size_t i = 0; i < all.count; i++) {
        all.loaded[i] = load_link(arguments, i);
        all.links[i] = all.loaded[i].link;
    }
    const bicmid_status status = bicmid_design_choose(job.design, all.links, all.count, frames, &all.chosen, all.outage,
                                                      all.low, all.high, progress_callback, "simulating the links");
    progress_clear();
    if (all.chosen < all.count) {
        const double target = option_number(arguments, &target_outage_option, 0, 1, 0);
        report_candidates(job.report, &all, target);
        warn_if_close(job.design, &all, target);
        job.settings = all.loaded[all.chosen].settings;
        all.loaded[all.chosen].settings = NULL;
    }
    for (size_t i = 0; i < all.count; i++)
        unload_link(&all.loaded[i]);
    return design_job_finish(&job, status);
}

static const struct option *const options[] = {&single_esn0_option, &target_outage_option, &link_output_option,
                                               &frames_option,      &seconds_option,       &seed_option,
                                               &threads_option,     &format_option,        NULL};

const struct command design_choose_command = {
    .name = "design choose",
    .summary = "pick the link of the highest rate that meets an outage",
    .usage = "LINK ... [section.key=value ...] --esn0 DB --outage SHARE -o FILE [options]",
    .description = "Simulates every link at the average SNR, and writes the one of the highest rate whose\n"
                   "share of unconverged frames, those with a BER above 1e-2, is at most the outage. Keys\n"
                   "apply to all the links.\n\n"
                   "  bicmid design choose a.ini b.ini channel.type=rayleigh channel.blocks=4 \\\n"
                   "      --esn0 12 --outage 0.1 -o mine.ini",
    .max_files = MOST_LINKS,
    .options = options,
    .run = run};
