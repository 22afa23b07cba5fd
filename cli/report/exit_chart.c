#include "report/exit_chart.h"

#include <stdlib.h>

#include "report/saved.h"
#include "support/text.h"

struct chart {
    struct figure *figure;
    const char *name;
};

static struct series *start_series(const struct chart *chart, const char *what, enum series_style style,
                                   unsigned colour)
{
    char *legend = text_format("%s%s%s", *what ? chart->name : "", *what && *chart->name ? ": " : "", what);
    struct series *series = figure_add_series(chart->figure, legend, style, colour);
    free(legend);
    return series;
}

static void add_curve(struct series *series, const json_t *rows, const char *x, const char *y)
{
    for (size_t i = 0; i < json_array_size(rows); i++)
        series_add(series, result_number(json_array_get(rows, i), x), result_number(json_array_get(rows, i), y));
    series_sort(series);
}

static void add_staircase(struct series *series, const json_t *passes)
{
    double prior = 0;
    series_add(series, 0, 0);
    for (size_t i = 0; i < json_array_size(passes); i++) {
        const json_t *pass = json_array_get(passes, i);
        series_add(series, prior, result_number(pass, "inner_ie"));
        prior = result_number(pass, "outer_ie");
        series_add(series, prior, result_number(pass, "inner_ie"));
    }
}

void figure_set_chart_axes(struct figure *figure)
{
    figure_set_labels(figure, "detector's input, decoder's output (bits)", "detector's output, decoder's input (bits)");
    figure->x.high = figure->y.high = 1;
    figure->square = true;
}

void figure_add_exit_chart(struct figure *figure, const json_t *result, const char *name, unsigned colour)
{
    const struct chart chart = {figure, name};
    const json_t *inner = json_object_get(result, "inner");
    const json_t *trajectory = json_object_get(result, "trajectory");
    figure_set_chart_axes(figure);

    char *detector = text_format("detector, Es/N0 = %.2f dB", result_number(result, "esn0_db"));
    add_curve(start_series(&chart, detector, SERIES_LINE, colour), inner, "ia", "ie");
    free(detector);
    if (json_object_get(json_array_get(inner, 0), "ie_low")) {
        add_curve(start_series(&chart, "10% and 90% of the draws", SERIES_DOTTED, colour), inner, "ia", "ie_low");
        add_curve(start_series(&chart, "", SERIES_DOTTED, colour), inner, "ia", "ie_high");
    }
    add_curve(start_series(&chart, "decoder", SERIES_DASHED, *name ? colour : colour + 1),
              json_object_get(result, "outer"), "ie", "ia");
    if (trajectory)
        add_staircase(start_series(&chart, "trajectory", SERIES_LINE, *name ? colour : colour + 2), trajectory);
}
