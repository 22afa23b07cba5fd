#include "report/bound_curves.h"

#include <math.h>
#include <stdlib.h>

#include "support/text.h"

/* Lower values would squeeze the part that matters into the top of the plot. */
static const double LOWEST_SHOWN = 1e-15;

static void add_curve(struct series *series, const json_t *points, const char *key, bool per_bit)
{
    double highest = 0;
    for (size_t i = 0; i < json_array_size(points); i++)
        highest = fmax(highest, json_number_value(json_object_get(json_array_get(points, i), key)));
    for (size_t i = 0; i < json_array_size(points); i++) {
        const json_t *point = json_array_get(points, i);
        double rate = json_number_value(json_object_get(point, key));
        if (rate >= LOWEST_SHOWN * highest)
            series_add(series, json_number_value(json_object_get(point, per_bit ? "ebn0_db" : "esn0_db")), rate);
    }
    series_sort(series);
    if (series->count == 1)
        series->style = SERIES_POINTS;
}

void figure_add_bound_curves(struct figure *figure, const json_t *result, bool per_bit)
{
    figure_set_labels(figure, per_bit ? "Eb/N0 (dB)" : "Es/N0 (dB)", "Bit error rate");
    figure->y.logarithmic = true;
    const json_t *points = json_object_get(result, "points");
    const char *method = json_string_value(json_object_get(result, "method"));
    char *name = text_format("union bound, no feedback (%s)", method);
    add_curve(figure_add_series(figure, name, SERIES_LINE, 0), points, "ber", per_bit);
    free(name);
    add_curve(figure_add_series(figure, "floor, perfect feedback", SERIES_DASHED, 1), points, "floor", per_bit);
}
