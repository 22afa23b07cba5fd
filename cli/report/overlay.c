#include "report/overlay.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "report/ber_distribution.h"
#include "report/error_curves.h"
#include "report/saved.h"
#include "support/text.h"

/* A bound above this says nothing, and would squeeze the rest of the plot. */
#define HIGHEST_PROBABILITY 1.0

/* One result in a figure. */
struct layer {
    struct figure *figure;
    const json_t *result;
    unsigned colour;
    struct overlay_view view;
};

struct curve {
    const char *key, *name;
    enum series_style style;
};

static const struct curve limits[] = {
    {"gaussian", "Gaussian", SERIES_DOTTED}, {"cm", "CM", SERIES_LINE}, {"bicm", "BICM", SERIES_DASHED}, {0}};

static bool is(const json_t *result, const char *kind)
{
    return strcmp(result_kind(result), kind) == 0;
}

static const json_t *first_of(const json_t *results, const char *kind)
{
    for (size_t i = 0; i < json_array_size(results); i++)
        if (is(json_array_get(results, i), kind))
            return json_array_get(results, i);
    return NULL;
}

static const char *text_of(const json_t *result, const char *key)
{
    return json_string_value(json_object_get(result, key));
}

static struct series *add_series(const struct layer *layer, const char *name, enum series_style style)
{
    char *text = text_format("%s: %s", text_of(layer->result, "label"), name);
    struct series *series = figure_add_series(layer->figure, text, style, layer->colour);
    free(text);
    return series;
}

static double snr_of(const struct layer *layer, double esn0_db, double rate)
{
    return layer->view.per_bit ? esn0_db - 10 * log10(rate) : esn0_db;
}

static void add_probabilities(const struct layer *layer, const struct curve *curves, const char *what)
{
    double rate = result_number(layer->result, is(layer->result, "outage") ? "rate" : "efficiency");
    if (layer->view.per_bit && !(rate > 0))
        fail(STATUS_BAD_INPUT, "%s has no rate, so it has no Eb/N0; leave out --per-bit",
             text_of(layer->result, "file"));
    const json_t *points = json_object_get(layer->result, "points");
    for (; curves->key; curves++) {
        char *name = text_format("%s %s", curves->name, what);
        struct series *series = add_series(layer, name, curves->style);
        free(name);
        for (size_t i = 0; i < json_array_size(points); i++) {
            const json_t *point = json_array_get(points, i);
            double value = result_number(point, curves->key);
            series_add(series, snr_of(layer, result_number(point, "esn0_db"), rate),
                       value <= HIGHEST_PROBABILITY ? value : NAN);
        }
        series_sort(series);
    }
}

/* The lowest Es/N0 at which a capacity curve reaches a rate, or NaN if its points do not enclose that. */
static double esn0_for_rate(const json_t *points, const char *key, double rate)
{
    struct figure_point below = {.x = -INFINITY};
    struct figure_point above = {.x = INFINITY};
    for (size_t i = 0; i < json_array_size(points); i++) {
        const json_t *row = json_array_get(points, i);
        struct figure_point point = {.x = result_number(row, "esn0_db"), .y = result_number(row, key)};
        if (point.y < rate && point.x > below.x)
            below = point;
        if (point.y >= rate && point.x < above.x)
            above = point;
    }
    return isfinite(above.x - below.x) ? below.x + (above.x - below.x) * (rate - below.y) / (above.y - below.y) : NAN;
}

/* Among error rates, a capacity is a wall at the SNR below which it cannot carry a link's rate. */
static void add_walls(const struct layer *layer, const json_t *results)
{
    size_t walls = 0;
    for (size_t i = 0; i < json_array_size(results); i++) {
        const json_t *link = json_array_get(results, i);
        double rate = is(link, "capacity") ? NAN : result_number(link, is(link, "outage") ? "rate" : "efficiency");
        for (const struct curve *limit = limits + 1; limit->key; limit++) {
            double snr = snr_of(layer, esn0_for_rate(json_object_get(layer->result, "points"), limit->key, rate), rate);
            if (isnan(snr))
                continue;
            char *text = text_format("%s: %s capacity of %.3f bits at %.2f dB", text_of(layer->result, "label"),
                                     limit->name, rate, snr);
            figure_add_mark(layer->figure, MARK_VERTICAL, snr, 0, text);
            free(text);
            walls++;
        }
    }
    if (walls == 0)
        fail(STATUS_BAD_INPUT, "%s: its capacities do not cross the rate of any other result; give it more SNRs",
             text_of(layer->result, "file"));
}

static void add_threshold(const struct layer *layer, const char *height)
{
    series_add(add_series(layer, "threshold", SERIES_POINTS),
               result_number(layer->result, layer->view.per_bit ? "ebn0_db" : "esn0_db"),
               result_number(layer->result, height));
}

static void add_simulation(const struct layer *layer)
{
    static const enum error_rates rates[] = {[SHOW_BOTH] = RATES_BOTH, [SHOW_BER] = RATES_BER, [SHOW_FER] = RATES_FER};
    const struct overlay_view *view = &layer->view;
    char *prefix = text_format("%s: ", text_of(layer->result, "label"));
    size_t curves = 1;
    if (view->iterations.count > 0)
        curves = figure_add_iteration_curves(layer->figure, layer->result, view->iterations, view->per_bit, prefix,
                                             layer->colour);
    else
        figure_add_error_curves(layer->figure, layer->result, rates[view->show], view->per_bit, prefix, layer->colour);
    free(prefix);
    if (curves == 0)
        fail(STATUS_BAD_INPUT, "%s has none of these --iterations", text_of(layer->result, "file"));
}

static void add_distributions(struct figure *figure, const json_t *results, bool per_bit)
{
    unsigned colour = 0;
    for (size_t i = 0; i < json_array_size(results); i++) {
        const json_t *result = json_array_get(results, i);
        if (!json_object_get(json_array_get(json_object_get(result, "points"), 0), "ber_cdf"))
            fail(STATUS_BAD_INPUT, "%s has no distribution of the BER; only results of sim do",
                 text_of(result, "file"));
        char *prefix = text_format("%s: ", text_of(result, "label"));
        colour = figure_add_ber_distributions(figure, result, per_bit, prefix, colour);
        free(prefix);
    }
}

static void add_error_rates(const struct layer *layer, const json_t *results)
{
    static const struct curve bounds[] = {
        {"ber", "no-feedback", SERIES_LINE}, {"floor", "perfect-feedback", SERIES_DASHED}, {0}};
    if (is(layer->result, "sim")) {
        add_simulation(layer);
    } else if (is(layer->result, "bound")) {
        add_probabilities(layer, bounds, "bound");
    } else if (is(layer->result, "outage")) {
        add_probabilities(layer, limits, "outage");
    } else if (is(layer->result, "capacity")) {
        add_walls(layer, results);
    } else {
        add_threshold(layer, "target_ber");
    }
    figure_set_labels(layer->figure, layer->view.per_bit ? "Eb/N0 (dB)" : "Es/N0 (dB)", "Error rate");
    layer->figure->y.logarithmic = true;
}

static void add_rates(const struct layer *layer)
{
    figure_set_labels(layer->figure, layer->view.per_bit ? "Eb/N0 (dB)" : "Es/N0 (dB)", "Bits a symbol");
    if (is(layer->result, "threshold")) {
        add_threshold(layer, "efficiency");
        return;
    }
    const json_t *points = json_object_get(layer->result, "points");
    for (const struct curve *limit = limits; limit->key; limit++) {
        struct series *series = add_series(layer, limit->name, limit->style);
        for (size_t i = 0; i < json_array_size(points); i++) {
            const json_t *point = json_array_get(points, i);
            series_add(series, result_number(point, "esn0_db"), result_number(point, limit->key));
        }
        series_sort(series);
        for (size_t i = 0; i < series->count; i++)
            series->points[i].x = snr_of(layer, series->points[i].x, series->points[i].y);
    }
}

static void add_chart_curve(const struct layer *layer, const char *table, bool is_decoder)
{
    const json_t *rows = json_object_get(layer->result, table);
    struct series *series =
        add_series(layer, is_decoder ? "decoder" : "detector", is_decoder ? SERIES_DASHED : SERIES_LINE);
    for (size_t i = 0; i < json_array_size(rows); i++)
        series_add(series, result_number(json_array_get(rows, i), "ia"), result_number(json_array_get(rows, i), "ie"));
    series_sort(series);
    for (size_t i = 0; is_decoder && i < series->count; i++) {
        struct figure_point point = series->points[i];
        series->points[i] = (struct figure_point){point.y, point.x, point.x, point.x};
    }
}

static void add_chart(const struct layer *layer)
{
    if (!is(layer->result, "exit"))
        fail(STATUS_BAD_INPUT, "%s is a result of \"%s\", which shares no axes with an EXIT chart",
             text_of(layer->result, "file"), result_kind(layer->result));
    if (layer->view.per_bit)
        fail(STATUS_BAD_INPUT, "an EXIT chart has no axis of SNR; leave out --per-bit");
    struct figure *figure = layer->figure;
    figure_set_labels(figure, "Detector's input, decoder's output (bits)", "Detector's output, decoder's input (bits)");
    figure->x.high = figure->y.high = 1;
    figure->square = true;
    add_chart_curve(layer, "inner", false);
    add_chart_curve(layer, "outer", true);
}

void figure_add_overlay(struct figure *figure, const json_t *results, struct overlay_view view)
{
    if ((view.show != SHOW_BOTH || view.iterations.count > 0) && !first_of(results, "sim"))
        fail(STATUS_BAD_INPUT, "--show and --iterations choose among the curves of sim, and no result is from sim");
    if (view.show == SHOW_DISTRIBUTION) {
        add_distributions(figure, results, view.per_bit);
        return;
    }
    bool has_errors = first_of(results, "sim") || first_of(results, "bound") || first_of(results, "outage");
    bool has_chart = first_of(results, "exit") != NULL;
    for (size_t i = 0; i < json_array_size(results); i++) {
        struct layer layer = {figure, json_array_get(results, i), (unsigned)i, view};
        if (has_chart)
            add_chart(&layer);
        else if (has_errors)
            add_error_rates(&layer, results);
        else
            add_rates(&layer);
    }
}
