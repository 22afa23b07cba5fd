/* bicmid density: the density of a mapping's LLRs, in closed form and measured. */
#include <math.h>
#include <stdlib.h>

#include "report/figure.h"
#include "report/report.h"
#include "support/text.h"

static const struct option symbols_option = {"symbols", "N", "send N symbols at each SNR (default: 1e6)", 0};
static const struct option bins_option = {"bins", "N", "the histogram's bins (default: 60)", 0};

/* The closed form is averaged over each bin as the histogram is, in steps fine enough for its narrowest peak. */
enum {
    MIN_STEPS_IN_A_BIN = 32,
    STEPS_IN_A_DEVIATION = 16,
    MAX_STEPS = 500000
};

struct request {
    const bicmid_mapping *mapping;
    uint64_t seed;
    size_t symbols;
    size_t bins;
};

struct curves {
    double low, width;
    size_t steps_in_a_bin;
    double *llr, *closed_form; /* at each step */
    double *measured;          /* in each bin */
};

/* The squared distances between which the LLRs' means lie. */
struct span {
    double shortest, longest;
};

static struct span span_of(const bicmid_mapping *mapping)
{
    const float *points = bicmid_mapping_points(mapping);
    const size_t labels = (size_t)1 << bicmid_mapping_label_bits(mapping);
    struct span span = {INFINITY, 0};
    double energy = 0;
    for (size_t sent = 0; sent < labels; sent++) {
        const double x = points[2 * sent];
        const double y = points[2 * sent + 1];
        energy += (x * x + y * y) / (double)labels;
        for (size_t mask = 1; mask < labels; mask *= 2) {
            double nearest = INFINITY;
            for (size_t label = 0; label < labels; label++)
                if ((label ^ sent) & mask) {
                    const double dx = points[2 * label] - x;
                    const double dy = points[2 * label + 1] - y;
                    nearest = fmin(nearest, dx * dx + dy * dy);
                }
            span = (struct span){fmin(span.shortest, nearest), fmax(span.longest, nearest)};
        }
    }
    return (struct span){span.shortest / energy, span.longest / energy};
}

/* The bins reach 4.5 deviations beyond each mean. At low SNR, the widest part also reaches lowest. */
static struct curves compute(const struct request *request, struct span span, double esn0_db)
{
    const double snr = pow(10, esn0_db / 10);
    const double lowest_reaching = fmin(fmax(4.5 * 4.5 / 2, span.shortest * snr), span.longest * snr);
    const double low = lowest_reaching - 4.5 * sqrt(2 * lowest_reaching);
    const double high = span.longest * snr + 4.5 * sqrt(2 * span.longest * snr);
    const double needed = STEPS_IN_A_DEVIATION * (high - low) / sqrt(2 * span.shortest * snr);
    if (needed > MAX_STEPS)
        fail(STATUS_BAD_INPUT, "at %g dB the density's peaks are too narrow for the range of the LLRs", esn0_db);
    struct curves curves = {.low = low,
                            .width = (high - low) / (double)request->bins,
                            .steps_in_a_bin = (size_t)fmax(MIN_STEPS_IN_A_BIN, ceil(needed / (double)request->bins))};
    const size_t steps = request->bins * curves.steps_in_a_bin;
    curves.llr = allocate(steps, sizeof *curves.llr);
    curves.closed_form = allocate(steps, sizeof *curves.closed_form);
    curves.measured = allocate(request->bins, sizeof *curves.measured);
    for (size_t i = 0; i < steps; i++)
        curves.llr[i] = low + ((double)i + 0.5) * curves.width / (double)curves.steps_in_a_bin;
    check(bicmid_mapping_llr_density(request->mapping, esn0_db, steps, curves.llr, curves.closed_form));
    check(bicmid_mapping_llr_histogram(request->mapping, esn0_db, request->seed, request->symbols, low, high,
                                       request->bins, curves.measured, NULL, NULL));
    return curves;
}

static double bin_centre(const struct curves *curves, size_t bin)
{
    return curves->low + ((double)bin + 0.5) * curves->width;
}

static void report_curves(json_t *table, const struct curves *curves, size_t bins, double esn0_db)
{
    for (size_t bin = 0; bin < bins; bin++) {
        double sum = 0;
        for (size_t i = 0; i < curves->steps_in_a_bin; i++)
            sum += curves->closed_form[bin * curves->steps_in_a_bin + i];
        json_t *row = report_add_row(table);
        put_number(row, "esn0_db", esn0_db);
        put_number(row, "llr", bin_centre(curves, bin));
        put_number(row, "closed_form", sum / (double)curves->steps_in_a_bin);
        put_number(row, "measured", curves->measured[bin]);
    }
}

static void add_curves(struct figure *figure, const struct curves *curves, size_t bins, double esn0_db, unsigned colour)
{
    char *name = text_format("%g dB, closed form", esn0_db);
    struct series *line = figure_add_series(figure, name, SERIES_LINE, colour);
    free(name);
    name = text_format("%g dB, measured", esn0_db);
    struct series *markers = figure_add_series(figure, name, SERIES_POINTS, colour);
    free(name);
    double peak = 0;
    for (size_t bin = 0; bin < bins; bin++) {
        series_add(markers, bin_centre(curves, bin), curves->measured[bin]);
        peak = fmax(peak, curves->measured[bin]);
    }
    for (size_t i = 0; i < bins * curves->steps_in_a_bin; i++)
        series_add(line, curves->llr[i], curves->closed_form[i] > 1e-5 * peak ? curves->closed_form[i] : 0);
}

static enum exit_status run(const struct arguments *arguments)
{
    static const struct column summary[] = {{"symbols", "symbols", 0, 0}, {"seed", "seed", 0, 0}, {0}};
    static const struct column columns[] = {{"esn0_db", "Es/N0", 'f', 2},
                                            {"llr", "LLR", 'g', 5},
                                            {"closed_form", "closed form", 'e', 3},
                                            {"measured", "measured", 'e', 3},
                                            {0}};
    struct report *report = report_create(arguments);
    struct loaded_mapping loaded = load_mapping(arguments);
    const struct request request = {loaded.mapping, chosen_seed(arguments),
                                    option_count(arguments, &symbols_option, 1, 1000000000, 1000000),
                                    option_count(arguments, &bins_option, 1, 1000, 60)};
    struct number_list esn0 = option_list(arguments, &esn0_option, -100, 100, NULL);
    if (bicmid_mapping_samples_per_symbol(loaded.mapping) > 1)
        fail(STATUS_BAD_INPUT, "density needs a mapping with one sample a symbol, not an orthogonal one");
    check(bicmid_mapping_llr_density(loaded.mapping, 0, 0, NULL, NULL)); /* refuses what has no closed form */
    struct figure *figure = figure_create(arguments, loaded.name);
    report_settings(report, loaded.settings);
    put_count(report->root, "symbols", request.symbols);
    put_count(report->root, "seed", request.seed);
    report_summarize(report, summary);

    json_t *table = report_add_table(report, "points", columns);
    const struct span span = span_of(loaded.mapping);
    for (size_t i = 0; i < esn0.count; i++) {
        struct curves curves = compute(&request, span, esn0.values[i]);
        report_curves(table, &curves, request.bins, esn0.values[i]);
        if (figure)
            add_curves(figure, &curves, request.bins, esn0.values[i], (unsigned)i);
        free(curves.llr);
        free(curves.closed_form);
        free(curves.measured);
    }
    report_deliver(report, arguments);
    if (figure) {
        figure_set_labels(figure, "max-log LLR, positive if right", "density");
        figure->y.logarithmic = true;
        figure_draw(figure);
    }
    figure_destroy(figure);
    free(esn0.values);
    unload_mapping(&loaded);
    report_destroy(report);
    return STATUS_DONE;
}

static const struct option *const options[] = {&esn0_option, &symbols_option, &bins_option,
                                               &seed_option, &format_option,  &result_file_option,
                                               &plot_option, &title_option,   NULL};

const struct command density_command = {
    .name = "density",
    .summary = "compare a mapping's LLR density with its closed form",
    .usage = "[LINK] [section.key=value ...] --esn0 DB [options]",
    .description = "Gives the density of the main mapping's max-log LLRs without priors, on AWGN whatever\n"
                   "the link's channel: from the nearest competitors in closed form, and as a histogram.\n\n"
                   "  bicmid density mapping.name=qam16-sp --esn0 10,15 --plot density.png",
    .max_files = 1,
    .options = options,
    .run = run};
