/* bicmid sim: error rates by Monte Carlo. */
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

#include "cluster/cluster.h"
#include "report/ber_distribution.h"
#include "report/error_curves.h"
#include "sim/diagnosis.h"
#include "sim/error_rates.h"
#include "sim/stopping_rule.h"
#include "support/output.h"
#include "support/progress.h"
#include "support/signals.h"
#include "support/text.h"

static const struct option distribution_option = {
    "distribution", NULL, "plot the distribution of the BER over frames, not the error rates", 0};
static const struct option checkpoint_option = {"checkpoint", "FILE",
                                                "keep the counts in this file, and go on from those that it holds", 0};
static const struct option save_every_option = {"save-every", "SECONDS",
                                                "the time between two saves of the checkpoint (default: 3)", 0};
static const struct option no_mpi_option = {"no-mpi", NULL,
                                            "under mpirun or srun, do not share the frames with the other ranks", 0};

enum {
    MOST_LINKS = 16,
    /* The results hold a BER for each SNR and iteration, and must not outgrow the memory once the work is done. */
    MOST_RATES = 2000000
};

struct watch {
    const bicmid_simulation *simulation;
    struct stopping_rule rule;
    size_t point; /* the first that has not ended */
};

static int on_progress(void *user, double fraction)
{
    struct watch *watch = user;
    const bicmid_simulation *simulation = watch->simulation;
    size_t points = bicmid_simulation_points(simulation);
    while (watch->point + 1 < points && rule_is_met(watch->rule, simulation, watch->point))
        watch->point++;
    progress_show(fraction, "%zu/%zu: Es/N0 %.2f dB, %" PRIu64 " frames, BER %.2e", watch->point + 1, points,
                  bicmid_simulation_statistic(simulation, watch->point, BICMID_STATISTIC_ESN0_DB),
                  bicmid_simulation_count(simulation, watch->point, BICMID_COUNT_FRAMES),
                  bicmid_simulation_statistic(simulation, watch->point, BICMID_STATISTIC_BER));
    return signals_interrupted();
}

static bicmid_simulation *create_simulation(const struct arguments *arguments, const bicmid_link *link,
                                            struct stopping_rule rule)
{
    struct number_list esn0 = chosen_esn0(arguments, bicmid_link_efficiency(link));
    if (esn0.count * bicmid_link_iterations(link) > MOST_RATES)
        fail(STATUS_BAD_INPUT, "%zu SNRs times receiver.iterations = %u is more than the limit of %d", esn0.count,
             bicmid_link_iterations(link), MOST_RATES);
    bicmid_simulation *simulation;
    check(bicmid_simulation_create(&simulation, link));
    check(bicmid_simulation_set_seed(simulation, chosen_seed(arguments)));
    check(bicmid_simulation_set_threads(simulation, chosen_threads(arguments)));
    check(bicmid_simulation_set_frames(simulation, rule.frames));
    check(bicmid_simulation_set_frame_errors(simulation, rule.frame_errors));
    for (size_t i = 0; i < esn0.count; i++)
        check(bicmid_simulation_add_point(simulation, esn0.values[i]));
    free(esn0.values);
    return simulation;
}

static void report_conditions(struct report *report, double efficiency, uint64_t seed)
{
    static const struct column columns[] = {
        {"shannon_limit_esn0_db", "AWGN Shannon limit, Es/N0 dB", 'f', 2}, {"seed", "seed", 0, 0}, {0}};
    double limit = bicmid_shannon_limit_db(efficiency);
    put_number(report->root, "shannon_limit_esn0_db", limit);
    put_number(report->root, "shannon_limit_ebn0_db", limit - 10 * log10(efficiency));
    put_count(report->root, "seed", seed);
    report_summarize(report, columns);
}

/* One link's share of the command. */
struct task {
    struct loaded_link loaded;
    struct stopping_rule rule;
    bicmid_simulation *simulation;
    struct report *report;
};

static void prepare(struct task *task, const struct arguments *arguments, size_t file)
{
    task->report = report_create(arguments);
    chosen_rule(arguments, 1); /* A mistake in it shows before a long frame is built. */
    task->loaded = load_link(arguments, file);
    const bicmid_link *link = task->loaded.link;
    task->rule = chosen_rule(arguments, bicmid_link_info_bits(link));
    task->simulation = create_simulation(arguments, link, task->rule);
    report_link(task->report, &task->loaded);
    put_count(task->report->root, "gains", bicmid_link_gains(link));
    report_conditions(task->report, bicmid_link_efficiency(link), chosen_seed(arguments));
    report_rule(task->report, task->rule);
}

static void open_checkpoint(const struct task *task, const struct arguments *arguments)
{
    const char *path = option_text(arguments, &checkpoint_option);
    const double seconds = option_number(arguments, &save_every_option, 0.001, 86400, 0);
    if (!path && seconds > 0)
        fail(STATUS_BAD_INPUT, "--save-every needs --checkpoint");
    if (!path)
        return;
    if (arguments->file_count > 1)
        fail(STATUS_BAD_INPUT, "a checkpoint holds one link, not %zu", arguments->file_count);
    if (output_is_standard(path))
        fail(STATUS_BAD_INPUT, "the checkpoint must be a file, not standard output");
    output_check_differs(path, option_text(arguments, &result_file_option), "the result");
    output_check_differs(path, option_text(arguments, &plot_option), "the plot");
    check(bicmid_simulation_set_checkpoint(task->simulation, path, seconds));
    if (rule_is_exceeded(task->rule, task->simulation))
        complain("note: %s holds more frames than were asked for, and the results count them all", path);
}

static bool simulate(struct task *task, const struct arguments *arguments)
{
    struct watch watch = {task->simulation, task->rule, 0};
    progress_start();
    bicmid_status status =
        cluster_run(task->simulation, task->loaded.settings, chosen_threads(arguments), on_progress, &watch);
    if (status == BICMID_CANCELLED)
        complain("interrupted; the results hold what has been counted");
    else if (status != BICMID_OK)
        complain("%s", bicmid_last_error());
    put(task->report->root, "complete", json_boolean(status == BICMID_OK));
    report_error_rates(task->report, task->simulation, task->loaded.link);
    return status == BICMID_OK;
}

static bool has_points(const struct task *task)
{
    return json_array_size(json_object_get(task->report->root, "points")) > 0;
}

static void draw(struct figure *figure, const struct task *tasks, size_t count, const struct arguments *arguments)
{
    bool per_bit = option_text(arguments, &ebn0_option) != NULL;
    for (size_t i = 0; i < count; i++) {
        char *prefix = arguments->file_count > 1 ? text_format("%s: ", tasks[i].loaded.name) : NULL;
        if (option_text(arguments, &distribution_option))
            figure_add_ber_distributions(figure, tasks[i].report->root, per_bit, "", 0);
        else
            figure_add_error_curves(figure, tasks[i].report->root, RATES_BOTH, per_bit, prefix ? prefix : "",
                                    (unsigned)i);
        free(prefix);
    }
    figure_draw(figure);
}

static enum exit_status run(const struct arguments *arguments)
{
    if (!option_text(arguments, &no_mpi_option))
        cluster_join(arguments);
    size_t count = arguments->file_count > 1 ? arguments->file_count : 1;
    struct task tasks[MOST_LINKS] = {0};
    for (size_t i = 0; i < count; i++)
        prepare(&tasks[i], arguments, i);
    struct figure *figure = figure_create(arguments, count > 1 ? "" : tasks[0].loaded.name);
    if (!figure && option_text(arguments, &distribution_option))
        fail(STATUS_BAD_INPUT, "--distribution needs --plot; the numbers are in every JSON result");
    if (count > 1 && option_text(arguments, &distribution_option))
        fail(STATUS_BAD_INPUT, "--distribution draws one link, not %zu", count);

    signals_defer();
    open_checkpoint(&tasks[0], arguments);
    const struct report *reports[MOST_LINKS];
    size_t reported = 0;
    bool complete = true;
    for (size_t i = 0; i < count && complete; i++) {
        complete = simulate(&tasks[i], arguments);
        if (i == 0 || has_points(&tasks[i]))
            reports[reported++] = tasks[i].report;
    }
    if (count > 1)
        report_deliver_all(reports, reported, arguments);
    else
        report_deliver(tasks[0].report, arguments);
    /* Only now, because under an mpirun that was told to stop this does not return. */
    cluster_leave();
    if (figure && has_points(&tasks[0]))
        draw(figure, tasks, reported, arguments);
    for (size_t i = 0; i < count && complete; i++)
        explain_if_stuck(&tasks[i].loaded, tasks[i].simulation);

    figure_destroy(figure);
    for (size_t i = 0; i < count; i++) {
        bicmid_simulation_destroy(tasks[i].simulation);
        unload_link(&tasks[i].loaded);
        report_destroy(tasks[i].report);
    }
    return complete ? STATUS_DONE : STATUS_FAILED;
}

static const struct option *const options[] = {
    &esn0_option,    &ebn0_option,       &frames_option,      &frame_errors_option, &seed_option,
    &threads_option, &format_option,     &result_file_option, &plot_option,         &distribution_option,
    &title_option,   &checkpoint_option, &save_every_option,  &no_mpi_option,       NULL};

const struct command sim_command = {
    .name = "sim",
    .summary = "simulate bit and frame error rates",
    .usage = "[LINK ...] [section.key=value ...] --esn0 DB [options]",
    .description = "Simulates the link's bit and frame error rates. Without --frames, it picks a rule\n"
                   "for the frame length and prints it. Ctrl-C prints what has been counted.\n"
                   "Several links run one after another, and share the plot.\n"
                   "With --checkpoint, the same command resumes a run, and more frames or SNRs extend it.\n"
                   "Under mpirun, the ranks share the frames.\n\n"
                   "  bicmid sim examples/links/extended.ini --esn0 0:0.25:2 --plot ber.png",
    .max_files = MOST_LINKS,
    .options = options,
    .run = run};
