/* bicmid mapping: one mapping's distances, or the list of the built-in ones. */
#include <math.h>
#include <stdlib.h>

#include "report/constellation.h"
#include "report/report.h"

static void report_means(json_t *object, const bicmid_mapping *mapping)
{
    double before;
    double after;
    check(bicmid_mapping_harmonic_means(mapping, &before, &after));
    put_count(object, "label_bits", bicmid_mapping_label_bits(mapping));
    put_count(object, "distinct_points", bicmid_mapping_distinct_points(mapping));
    put_number(object, "harmonic_before", before);
    put_number(object, "harmonic_after", after);
}

static void report_names(struct report *report)
{
    static const struct column columns[] = {{"name", "name", 0, 0},
                                            {"label_bits", "bits", 0, 0},
                                            {"distinct_points", "points", 0, 0},
                                            {"harmonic_before", "harmonic before", 'g', 4},
                                            {"harmonic_after", "harmonic after", 'g', 4},
                                            {0}};
    json_t *table = report_add_table(report, "mappings", columns);
    for (size_t index = 0; bicmid_mapping_name(index); index++) {
        bicmid_mapping *mapping;
        check(bicmid_mapping_create_named(&mapping, bicmid_mapping_name(index)));
        json_t *row = report_add_row(table);
        put_text(row, "name", bicmid_mapping_name(index));
        report_means(row, mapping);
        bicmid_mapping_destroy(mapping);
    }
}

static void report_spectrum(struct report *report, const bicmid_mapping *mapping)
{
    static const struct column columns[] = {{"distance2", "distance^2", 'g', 5},
                                            {"without_prior", "without priors", 'g', 5},
                                            {"with_prior", "with priors", 'g', 5},
                                            {0}};
    size_t count;
    check(bicmid_mapping_spectrum(mapping, 0, NULL, NULL, NULL, &count));
    double *values = allocate(3 * count, sizeof *values);
    check(bicmid_mapping_spectrum(mapping, count, values, values + count, values + 2 * count, &count));
    json_t *table = report_add_table(report, "spectrum", columns);
    for (size_t i = 0; i < count; i++) {
        json_t *row = report_add_row(table);
        for (size_t column = 0; columns[column].key; column++)
            put_number(row, columns[column].key, values[column * count + i]);
    }
    free(values);
}

/* I and Q of each label, at unit energy. */
static double *scaled_points(const bicmid_mapping *mapping, size_t labels)
{
    const float *given = bicmid_mapping_points(mapping);
    double *points = allocate(2 * labels, sizeof *points);
    double energy = 0;
    for (size_t i = 0; i < 2 * labels; i++)
        energy += (double)given[i] * given[i] / (double)labels;
    for (size_t i = 0; i < 2 * labels; i++)
        points[i] = given[i] / sqrt(energy);
    return points;
}

static void report_points(struct report *report, struct figure *figure, const bicmid_mapping *mapping)
{
    const unsigned bits = bicmid_mapping_label_bits(mapping);
    const size_t labels = (size_t)1 << bits;
    double *points = scaled_points(mapping, labels);
    put_numbers(report->root, "constellation", points, 2 * labels);
    if (figure)
        figure_add_constellation(figure, points, bits);
    free(points);
}

static void describe(struct report *report, const struct arguments *arguments)
{
    static const struct column columns[] = {{"label_bits", "label bits", 0, 0},
                                            {"distinct_points", "distinct points", 0, 0},
                                            {"harmonic_before", "harmonic mean distance^2 before feedback", 'g', 4},
                                            {"harmonic_after", "harmonic mean distance^2 after feedback", 'g', 4},
                                            {0}};
    struct loaded_mapping loaded = load_mapping(arguments);
    const size_t samples = bicmid_mapping_samples_per_symbol(loaded.mapping);
    if (samples > 1 && option_text(arguments, &plot_option))
        fail(STATUS_BAD_INPUT, "--plot cannot draw a mapping of %zu samples a symbol in a plane", samples);
    struct figure *figure = figure_create(arguments, loaded.name);
    report_settings(report, loaded.settings);
    report_means(report->root, loaded.mapping);
    report_summarize(report, columns);
    report_spectrum(report, loaded.mapping);
    if (samples == 1)
        report_points(report, figure, loaded.mapping);
    report_deliver(report, arguments);
    if (figure)
        figure_draw(figure);
    figure_destroy(figure);
    unload_mapping(&loaded);
}

static enum exit_status run(const struct arguments *arguments)
{
    struct report *report = report_create(arguments);
    if (arguments->file_count > 0 || arguments->override_count > 0) {
        describe(report, arguments);
    } else if (option_text(arguments, &plot_option)) {
        fail(STATUS_BAD_INPUT, "--plot needs a mapping, such as mapping.name=qam16-gray");
    } else {
        report_names(report);
        report_deliver(report, arguments);
    }
    report_destroy(report);
    return STATUS_DONE;
}

static const struct option *const options[] = {&format_option, &result_file_option, &plot_option, &title_option, NULL};

const struct command mapping_command = {
    .name = "mapping",
    .summary = "show a mapping's distances and points, or list the mappings",
    .usage = "[LINK] [section.key=value ...] [options]",
    .description = "Gives the main mapping's distance spectra and harmonic means at unit energy, and\n"
                   "plots its points with their labels. Alone, it lists the built-in mappings.\n\n"
                   "  bicmid mapping mapping.name=qam16-m16a --plot m16a.png",
    .max_files = 1,
    .options = options,
    .run = run};
