#include "report/error_curves.h"

#include <math.h>
#include <stdlib.h>

#include "report/saved.h"
#include "support/text.h"

static struct series *add_series(struct figure *figure, const char *prefix, const char *name, enum series_style style,
                                 unsigned colour)
{
    char *full_name = text_format("%s%s", prefix, name);
    struct series *series = figure_add_series(figure, full_name, style, colour);
    free(full_name);
    return series;
}

/* Joins the curve to each first point without errors, or a steep cliff would not show. Both series are sorted. */
static void add_drops(struct series *drops, const struct series *ber, const struct series *clean)
{
    size_t next_clean = 0;
    for (size_t i = 0; i < ber->count && next_clean < clean->count; i++) {
        if (ber->points[i].y > 0)
            continue;
        const struct figure_point *end = &clean->points[next_clean++];
        if (i > 0 && ber->points[i - 1].y > end->y) {
            series_add(drops, ber->points[i - 1].x, ber->points[i - 1].y);
            series_add(drops, end->x, end->y);
            series_add(drops, NAN, NAN);
        }
    }
}

void figure_add_error_curves(struct figure *figure, const json_t *result, enum error_rates rates, bool per_bit,
                             const char *prefix, unsigned colour)
{
    figure_set_labels(figure, per_bit ? "Eb/N0 (dB)" : "Es/N0 (dB)", "Error rate, with 95% intervals");
    figure->y.logarithmic = true;

    bool has_ber = rates & RATES_BER;
    struct series *ber = add_series(figure, prefix, "BER", SERIES_MEASURED, colour);
    struct series *fer = add_series(figure, prefix, "FER", has_ber ? SERIES_MEASURED_DASHED : SERIES_MEASURED,
                                    *prefix ? colour : colour + 1);
    struct series *clean =
        add_series(figure, prefix, has_ber ? "no errors (at 1 / bits sent)" : "no errors (at 1 / frames sent)",
                   SERIES_BELOW, colour);
    const json_t *points = json_object_get(result, "points");
    for (size_t i = 0; i < json_array_size(points); i++) {
        const json_t *point = json_array_get(points, i);
        double snr = result_number(point, per_bit ? "ebn0_db" : "esn0_db");
        if (has_ber)
            series_add_interval(ber, snr, result_number(point, "ber"), result_number(point, "ber_low"),
                                result_number(point, "ber_high"));
        if (rates & RATES_FER)
            series_add_interval(fer, snr, result_number(point, "fer"), result_number(point, "fer_low"),
                                result_number(point, "fer_high"));
        if (result_number(point, "bit_errors") == 0)
            series_add(clean, snr,
                       1 / (result_number(point, "frames") * (has_ber ? result_number(result, "info_bits") : 1)));
    }
    series_sort(ber);
    series_sort(fer);
    series_sort(clean);
    add_drops(figure_add_series(figure, "", SERIES_DOTTED, colour), has_ber ? ber : fer, clean);

    /* The limit is that of AWGN. Fading moves it up, and antennas down. */
    if (result_number(result, "gains") > 0)
        return;
    double limit = result_number(result, per_bit ? "shannon_limit_ebn0_db" : "shannon_limit_esn0_db");
    char *text =
        text_format("Shannon limit for %.3f bits a symbol: %.2f dB", result_number(result, "efficiency"), limit);
    figure_add_mark(figure, MARK_VERTICAL, limit, 0, text);
    free(text);
}

size_t figure_add_iteration_curves(struct figure *figure, const json_t *result, struct number_list iterations,
                                   bool per_bit, const char *prefix, unsigned colour)
{
    static const enum series_style styles_from_last[] = {SERIES_MEASURED, SERIES_MEASURED_DASHED, SERIES_DASHED,
                                                         SERIES_DOTTED};
    figure_set_labels(figure, per_bit ? "Eb/N0 (dB)" : "Es/N0 (dB)", "Bit error rate");
    figure->y.logarithmic = true;

    const json_t *points = json_object_get(result, "points");
    size_t last = json_array_size(json_object_get(json_array_get(points, 0), "ber_by_iteration"));
    size_t count = 0;
    while (count < iterations.count && iterations.values[count] <= (double)last)
        count++;
    for (size_t curve = 0; curve < count; curve++) {
        size_t iteration = (size_t)iterations.values[curve];
        size_t style = (count - 1 - curve) % (sizeof styles_from_last / sizeof *styles_from_last);
        char *name = text_format("iteration %zu", iteration);
        struct series *series = add_series(figure, prefix, name, styles_from_last[style], colour);
        free(name);
        for (size_t i = 0; i < json_array_size(points); i++) {
            const json_t *point = json_array_get(points, i);
            series_add(series, result_number(point, per_bit ? "ebn0_db" : "esn0_db"),
                       json_number_value(json_array_get(json_object_get(point, "ber_by_iteration"), iteration - 1)));
        }
        series_sort(series);
    }
    return count;
}
