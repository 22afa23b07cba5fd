#include "report/ber_distribution.h"

#include <math.h>
#include <stdlib.h>

#include "report/report.h"
#include "support/text.h"

void put_ber_distribution(json_t *row, const bicmid_simulation *simulation, size_t point, size_t frame_bits)
{
    size_t bins = bicmid_simulation_histogram_bins(simulation, point);
    uint64_t *errors = allocate(bins, sizeof *errors);
    uint64_t *frames = allocate(bins, sizeof *frames);
    double *ber = allocate(bins, sizeof *ber);
    double *share = allocate(bins, sizeof *share);
    check(bicmid_simulation_histogram(simulation, point, errors, frames));
    uint64_t so_far = 0;
    for (size_t i = 0; i < bins; i++) {
        so_far += frames[i];
        ber[i] = (double)errors[i] / (double)frame_bits;
        share[i] = (double)so_far / (double)bicmid_simulation_count(simulation, point, BICMID_COUNT_FRAMES);
    }
    put_numbers(row, "ber_values", ber, bins);
    put_numbers(row, "ber_cdf", share, bins);
    free(share);
    free(ber);
    free(frames);
    free(errors);
}

static void add_staircase(struct series *series, const json_t *point, double left_edge)
{
    const json_t *values = json_object_get(point, "ber_values");
    const json_t *shares = json_object_get(point, "ber_cdf");
    double share = 0;
    for (size_t i = 0; i < json_array_size(values); i++) {
        double ber = json_number_value(json_array_get(values, i));
        if (ber > 0)
            series_add(series, ber, share);
        share = json_number_value(json_array_get(shares, i));
        series_add(series, fmax(ber, left_edge), share);
    }
    series_add(series, 1, share);
}

unsigned figure_add_ber_distributions(struct figure *figure, const json_t *result, bool per_bit, const char *prefix,
                                      unsigned colour)
{
    /* The left edge lies below one error a frame, so the height there is the share of frames without errors. */
    double left_edge = pow(10, floor(log10(0.5 / json_number_value(json_object_get(result, "info_bits")))));
    figure_set_labels(figure, "BER of a frame", "Share of frames with at most this BER");
    figure->x.logarithmic = true;
    figure->x.low = figure->x.low > 0 ? fmin(figure->x.low, left_edge) : left_edge;
    figure->x.high = 1;
    figure->y.high = 1.05;

    const json_t *points = json_object_get(result, "points");
    for (size_t i = 0; i < json_array_size(points); i++) {
        const json_t *point = json_array_get(points, i);
        char *name = text_format("%s%s %.2f dB", prefix, per_bit ? "Eb/N0" : "Es/N0",
                                 json_number_value(json_object_get(point, per_bit ? "ebn0_db" : "esn0_db")));
        add_staircase(figure_add_series(figure, name, SERIES_LINE, colour++), point, left_edge);
        free(name);
    }
    return colour;
}
