/* bicmid plot: saved results in one figure. */
#include <math.h>
#include <stdlib.h>

#include "common_options.h"
#include "report/overlay.h"
#include "report/saved.h"
#include "support/output.h"

enum {
    MOST_FILES = 64
};

static const struct option per_bit_option = {"per-bit", NULL, "draw over Eb/N0, not Es/N0", 0};
static const struct option show_option = {"show", "WHAT", "of a simulation: both (default), ber, fer or distribution",
                                          0};
static const struct option iterations_option = {"iterations", "LIST", "of a simulation: the BER after these iterations",
                                                0};

static struct overlay_view chosen_view(const struct arguments *arguments)
{
    static const char *const shows[] = {
        [SHOW_BOTH] = "both", [SHOW_BER] = "ber", [SHOW_FER] = "fer", [SHOW_DISTRIBUTION] = "distribution", NULL};
    struct overlay_view view = {.per_bit = option_text(arguments, &per_bit_option) != NULL,
                                .show = (enum overlay_show)option_choice(arguments, &show_option, shows)};
    if (!option_text(arguments, &iterations_option))
        return view;
    if (option_text(arguments, &show_option) && view.show != SHOW_BER)
        fail(STATUS_BAD_INPUT, "--iterations draws the BER, so it cannot go with --show %s", shows[view.show]);
    view.iterations = option_list(arguments, &iterations_option, 1, 1e9, NULL);
    const double *values = view.iterations.values;
    for (size_t i = 0; i < view.iterations.count; i++)
        if (values[i] != floor(values[i]) || (i > 0 && values[i] <= values[i - 1]))
            fail(STATUS_BAD_INPUT, "--iterations takes whole numbers in rising order, which %g breaks", values[i]);
    return view;
}

static enum exit_status run(const struct arguments *arguments)
{
    if (arguments->override_count > 0)
        fail(STATUS_BAD_INPUT, "plot draws results as they were saved, so it takes no \"%s\"", arguments->overrides[0]);
    if (arguments->file_count == 0)
        fail(STATUS_BAD_INPUT, "plot needs results that were saved as JSON; see \"bicmid plot --help\"");
    const char *path = option_required(arguments, &plot_option);
    struct overlay_view view = chosen_view(arguments);
    json_t *results = allocated(json_array());
    for (size_t i = 0; i < arguments->file_count; i++) {
        output_check_differs(path, arguments->files[i], "a result");
        saved_results_read(results, arguments->files[i]);
    }
    struct figure *figure = figure_create(arguments, "");
    figure_add_overlay(figure, results, view);
    free(view.iterations.values);
    figure_draw(figure);
    figure_destroy(figure);
    json_decref(results);
    return STATUS_DONE;
}

static const struct option *const options[] = {&plot_option,       &per_bit_option, &show_option,
                                               &iterations_option, &title_option,   NULL};

const struct command plot_command = {
    .name = "plot",
    .summary = "draw saved results in one plot",
    .usage = "RESULT.json ... --plot FILE [options]",
    .description = "Overlays JSON results that share axes: sim with bound, outage, threshold and capacity;\n"
                   "capacity with threshold; or several of exit. The legend shows the files' names.\n\n"
                   "  bicmid plot simulated.json bound.json --plot both.png",
    .max_files = MOST_FILES,
    .options = options,
    .run = run};
