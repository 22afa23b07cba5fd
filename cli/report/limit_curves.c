#include "report/limit_curves.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "report/saved.h"
#include "support/text.h"

const char *const limit_keys[LIMIT_COUNT] = {"gaussian", "cm", "bicm", "cm_cutoff", "bicm_cutoff"};
const char *const limit_names[LIMIT_COUNT] = {"Gaussian", "CM", "BICM", "CM cutoff", "BICM cutoff"};

struct loaded_limits load_limits(const struct arguments *arguments, struct report *report)
{
    struct loaded_limits loaded = {.settings = load_settings(arguments, 0)};
    bicmid_link_builder *builder;
    check(bicmid_link_builder_create(&builder));
    check(bicmid_link_builder_apply_settings(builder, loaded.settings));
    if (bicmid_limits_create(&loaded.limits, builder) == BICMID_ERROR_MEMORY)
        check(BICMID_ERROR_MEMORY);
    if (!loaded.limits)
        fail(STATUS_BAD_INPUT, "%s", bicmid_last_error());
    bicmid_link_builder_destroy(builder);
    report_settings(report, loaded.settings);

    const char *name =
        arguments->file_count ? arguments->files[0] : bicmid_settings_get(loaded.settings, "mapping.name");
    const char *slash = name ? strrchr(name, '/') : NULL;
    loaded.name = slash ? slash + 1 : name ? name : "link";
    return loaded;
}

void unload_limits(struct loaded_limits *loaded)
{
    bicmid_limits_destroy(loaded->limits);
    bicmid_settings_destroy(loaded->settings);
}

static double number_in(const json_t *row, const char *key, const char *suffix)
{
    char *name = text_format("%s%s", key, suffix);
    const double value = result_number(row, name);
    free(name);
    return value;
}

static bool has_limit(const json_t *rows, unsigned limit)
{
    return !isnan(number_in(json_array_get(rows, 0), limit_keys[limit], ""));
}

void figure_add_capacity_curves(struct figure *figure, const json_t *result, bool per_bit)
{
    const json_t *rows = json_object_get(result, "points"), *inverse = json_object_get(result, "inverse");
    figure_set_labels(figure, per_bit ? "Eb/N0 (dB)" : "Es/N0 (dB)", "bits a symbol");
    /* The Gaussian curve may leave the figure, or it would flatten the mapping's. */
    for (size_t i = 0; i < json_array_size(rows) && json_array_size(rows) > 1; i++)
        figure->y.high = fmax(figure->y.high, 1.25 * number_in(json_array_get(rows, i), "cm", ""));
    for (unsigned limit = 0; limit < LIMIT_COUNT; limit++) {
        if (!has_limit(rows, limit))
            continue;
        /* A cutoff rate has the colour of its capacity. */
        const bool is_cutoff = limit >= BICMID_LIMIT_CM_CUTOFF;
        const unsigned colour = is_cutoff ? limit - 2 : limit;
        const enum series_style line = is_cutoff ? SERIES_DASHED : SERIES_LINE;
        struct series *series =
            figure_add_series(figure, limit_names[limit], json_array_size(rows) > 1 ? line : SERIES_POINTS, colour);
        for (size_t i = 0; i < json_array_size(rows); i++)
            series_add(series, number_in(json_array_get(rows, i), "esn0_db", ""),
                       number_in(json_array_get(rows, i), limit_keys[limit], ""));
        /* Eb/N0 can turn back along a curve, so the order is that of Es/N0. */
        series_sort(series);
        for (size_t i = 0; per_bit && i < series->count; i++)
            series->points[i].x -= series->points[i].y > 0 ? 10 * log10(series->points[i].y) : NAN;
    }
    for (size_t i = 0; i < json_array_size(inverse); i += LIMIT_COUNT)
        figure_add_mark(figure, MARK_HORIZONTAL, 0, number_in(json_array_get(inverse, i), "rate", ""), "");
}

void figure_add_outage_curves(struct figure *figure, const json_t *result, bool per_bit)
{
    const json_t *rows = json_object_get(result, "points");
    figure_set_labels(figure, per_bit ? "Eb/N0 (dB)" : "Es/N0 (dB)", "outage probability");
    figure->y.logarithmic = true;
    for (unsigned limit = 0; limit < OUTAGE_LIMIT_COUNT; limit++) {
        if (!has_limit(rows, limit))
            continue;
        const char *key = limit_keys[limit];
        struct series *series = figure_add_series(
            figure, limit_names[limit], limit == BICMID_LIMIT_BICM ? SERIES_MEASURED_DASHED : SERIES_MEASURED, limit);
        for (size_t i = 0; i < json_array_size(rows); i++) {
            const json_t *row = json_array_get(rows, i);
            series_add_interval(series, number_in(row, per_bit ? "ebn0_db" : "esn0_db", ""), number_in(row, key, ""),
                                number_in(row, key, "_low"), number_in(row, key, "_high"));
        }
        series_sort(series);
    }
}
