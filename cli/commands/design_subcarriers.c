/* bicmid design subcarriers: a mapping and a power for each subcarrier of a known channel. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "design/job.h"
#include "report/figure.h"
#include "support/output.h"
#include "support/progress.h"

static const struct option mappings_option = {
    "mappings", "LIST", "the names or files to choose from (default: the built-in labelings of the link's points)", 0};
static const struct option threshold_option = {"threshold", NULL,
                                               "Lueders' rule: one mapping below a gain, and another above it", 0};
static const struct option equal_powers_option = {"equal-powers", NULL, "choose only the mappings", 0};
static const struct option highest_ber_option = {"ber", "RATE", "the highest bit error rate to accept (default: 1e-2)",
                                                 0};

struct words {
    char *text;
    const char **items;
    size_t count;
};

static struct words split(const char *list)
{
    struct words words = {allocated(strdup(list)), (const char **)allocate(strlen(list) / 2 + 1, sizeof(char *)), 0};
    char *rest = NULL;
    for (char *word = strtok_r(words.text, " ,", &rest); word; word = strtok_r(NULL, " ,", &rest))
        words.items[words.count++] = word;
    return words;
}

static void free_words(struct words *words)
{
    free((void *)words->items);
    free(words->text);
}

static bicmid_status search(const struct design_job *job)
{
    const char *list = option_text(job->arguments, &mappings_option);
    struct words names = split(list ? list : "");
    if (list && (names.count == 0 || names.count > BICMID_MAX_SUBCARRIER_MAPPINGS))
        fail(STATUS_BAD_INPUT, "--mappings: give from 1 to %d names or files", BICMID_MAX_SUBCARRIER_MAPPINGS);
    bicmid_mapping *mappings[BICMID_MAX_SUBCARRIER_MAPPINGS] = {0};
    for (size_t i = 0; i < names.count; i++)
        mappings[i] = design_mapping(&mappings_option, names.items[i]);
    const bicmid_status status = bicmid_design_subcarriers(
        job->design, job->base, (const bicmid_mapping *const *)mappings, names.items, names.count,
        option_text(job->arguments, &threshold_option) ? BICMID_MAPPING_RULE_THRESHOLD : BICMID_MAPPING_RULE_FREE,
        option_text(job->arguments, &equal_powers_option) ? BICMID_POWER_RULE_EQUAL : BICMID_POWER_RULE_FREE,
        progress_callback, "designing the subcarriers");
    for (size_t i = 0; i < names.count; i++)
        bicmid_mapping_destroy(mappings[i]);
    free_words(&names);
    return status;
}

struct choice {
    struct words names;
    double *gains, *powers;
    /* Of the link's mappings, in the order of their first use. */
    unsigned *numbers;
};

/* Adds the row and the series of one mapping, and returns whether any subcarrier has it. */
static bool describe_mapping(json_t *table, struct figure *figure, const struct choice *choice, unsigned number)
{
    struct series *series = NULL;
    const char *name = NULL;
    size_t count = 0;
    double lowest = HUGE_VAL;
    double highest = -HUGE_VAL;
    double power = 0;
    for (size_t k = 0; k < choice->names.count; k++) {
        if (choice->numbers[k] != number || choice->powers[k] == 0)
            continue;
        const double gain_db = 10 * log10(choice->gains[k]);
        name = choice->names.items[k];
        count++;
        lowest = fmin(lowest, gain_db);
        highest = fmax(highest, gain_db);
        power += choice->powers[k];
        if (figure && !series)
            series = figure_add_series(figure, name, SERIES_POINTS, number);
        if (series)
            series_add(series, gain_db, choice->powers[k]);
    }
    if (count == 0)
        return false;
    json_t *row = report_add_row(table);
    put_text(row, "mapping", name);
    put_count(row, "subcarriers", count);
    put_number(row, "lowest_gain_db", lowest);
    put_number(row, "highest_gain_db", highest);
    put_number(row, "mean_power", power / (double)count);
    return true;
}

static const char *chosen_mappings(const bicmid_design *design)
{
    size_t i = 0;
    while (strcmp(bicmid_design_key(design, i), "mapping.subcarriers") != 0)
        i++;
    return bicmid_design_value(design, i);
}

static void describe_choice(const struct design_job *job, struct figure *figure)
{
    static const struct column columns[] = {{"mapping", "mapping", 0, 0},
                                            {"subcarriers", "subcarriers", 0, 0},
                                            {"lowest_gain_db", "from gain, dB", 'f', 2},
                                            {"highest_gain_db", "to gain, dB", 'f', 2},
                                            {"mean_power", "mean power", 'f', 3},
                                            {0}};
    const bicmid_link *link = bicmid_design_result_link(job->design);
    const size_t symbols = bicmid_link_symbols(link);
    struct choice choice = {split(chosen_mappings(job->design)), allocate(symbols, sizeof(double)),
                            allocate(symbols, sizeof(double)), allocate(symbols, sizeof(unsigned))};
    check(bicmid_link_symbol_gains(link, 0, 0, 0, choice.gains, choice.numbers, choice.powers));
    json_t *table = report_add_table(job->report, "mappings", columns);
    unsigned number = 0;
    while (describe_mapping(table, figure, &choice, number))
        number++;
    free(choice.numbers);
    free(choice.powers);
    free(choice.gains);
    free_words(&choice.names);
}

static enum exit_status run(const struct arguments *arguments)
{
    struct design_job job;
    design_job_start(&job, arguments);
    option_required(arguments, &single_esn0_option);
    design_job_set_target(&job);
    design_job_set_number(&job, &highest_ber_option, bicmid_design_set_ber);
    struct figure *figure = figure_create(arguments, "Mapping and power of each subcarrier");
    if (figure)
        output_check_differs(figure->path, option_text(arguments, &link_output_option), "--output");
    design_job_build_base(&job);
    const bicmid_status status = search(&job);
    if (bicmid_design_result_link(job.design))
        describe_choice(&job, figure);
    const enum exit_status ending = design_job_finish(&job, status);
    if (figure) {
        figure_set_labels(figure, "channel gain (dB)", "sent power (mean 1)");
        figure_draw(figure);
        figure_destroy(figure);
    }
    return ending;
}

static const struct option *const options[] = {&single_esn0_option,
                                               &link_output_option,
                                               &mappings_option,
                                               &threshold_option,
                                               &equal_powers_option,
                                               &highest_ber_option,
                                               &seconds_option,
                                               &seed_option,
                                               &threads_option,
                                               &format_option,
                                               &plot_option,
                                               &title_option,
                                               NULL};

const struct command design_subcarriers_command = {
    .name = "design subcarriers",
    .summary = "choose a mapping and a power for each subcarrier",
    .usage = "[LINK] [section.key=value ...] --esn0 DB -o FILE [options]",
    .description = "For OFDM on fixed taps: seeks the lowest BER after the link's iterations, at the same\n"
                   "rate, checks the link by simulation, and writes it.\n\n"
                   "  bicmid design subcarriers examples/links/ofdm.ini --esn0 5 -o loaded.ini --plot loaded.png",
    .max_files = 1,
    .options = options,
    .run = run};
