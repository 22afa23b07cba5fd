#include "report/prediction_chart.h"

#include <stdlib.h>

#include "report/exit_chart.h"
#include "report/saved.h"
#include "support/text.h"

enum {
    MOST_DRAWN_PASSES = 200
};

static void add_curve(struct series *series, const json_t *result, const char *x, const char *y)
{
    const json_t *rows = json_object_get(result, "curves");
    for (size_t i = 0; i < json_array_size(rows); i++)
        series_add(series, result_number(json_array_get(rows, i), x), result_number(json_array_get(rows, i), y));
}

static void add_staircase(struct series *series, const bicmid_chart *chart)
{
    double inner[MOST_DRAWN_PASSES], outer[MOST_DRAWN_PASSES];
    check(bicmid_chart_staircase(chart, MOST_DRAWN_PASSES, inner, outer));
    series_add(series, 0, 0);
    for (size_t pass = 0; pass < MOST_DRAWN_PASSES; pass++) {
        series_add(series, pass ? outer[pass - 1] : 0, inner[pass]);
        series_add(series, outer[pass], inner[pass]);
    }
}

void figure_add_prediction(struct figure *figure, const json_t *result, const bicmid_chart *chart)
{
    figure_set_chart_axes(figure);
    char *equivalent = text_format("AWGN at the equivalent %.2f dB", result_number(result, "equivalent_esn0_db"));
    char *flat = text_format("AWGN at %.2f dB", result_number(result, "esn0_db"));
    add_curve(figure_add_series(figure, "weighted sum", SERIES_LINE, 0), result, "ia", "weighted");
    add_curve(figure_add_series(figure, equivalent, SERIES_DOTTED, 1), result, "ia", "equivalent");
    add_curve(figure_add_series(figure, flat, SERIES_DOTTED, 2), result, "ia", "flat");
    add_curve(figure_add_series(figure, "measured", SERIES_POINTS, 3), result, "ia", "measured");
    add_curve(figure_add_series(figure, "decoder", SERIES_DASHED, 4), result, "outer", "ia");
    add_staircase(figure_add_series(figure, "predicted iterations", SERIES_LINE, 5), chart);
    free(flat);
    free(equivalent);
}
