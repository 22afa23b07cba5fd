/* bicmid plot: saved results in one figure. */
#include "common_options.h"
#include "report/overlay.h"
#include "report/saved.h"
#include "support/output.h"

enum {
    MOST_FILES = 64
};

static const struct option per_bit_option = {"per-bit", NULL, "draw over Eb/N0, not Es/N0", 0};

static enum exit_status run(const struct arguments *arguments)
{
    if (arguments->override_count > 0)
        fail(STATUS_BAD_INPUT, "plot draws results as they were saved, so it takes no \"%s\"", arguments->overrides[0]);
    if (arguments->file_count == 0)
        fail(STATUS_BAD_INPUT, "plot needs results that were saved as JSON; see \"bicmid plot --help\"");
    const char *path = option_required(arguments, &plot_option);
    json_t *results = allocated(json_array());
    for (size_t i = 0; i < arguments->file_count; i++) {
        output_check_differs(path, arguments->files[i], "a result");
        saved_results_read(results, arguments->files[i]);
    }
    struct figure *figure = figure_create(arguments, "");
    figure_add_overlay(figure, results, option_text(arguments, &per_bit_option) != NULL);
    figure_draw(figure);
    figure_destroy(figure);
    json_decref(results);
    return STATUS_DONE;
}

static const struct option *const options[] = {&plot_option, &per_bit_option, &title_option, NULL};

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
