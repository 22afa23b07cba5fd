/* In a cell the metric is 2 snr distance x. The noise integrates in closed form along y, and numerically along x. */
#include "analysis/metric_density.h"

#include <float.h>
#include <math.h>

/* Terms below exp(-NEGLIGIBLE) of the largest are left out. */
static const double NEGLIGIBLE = 20;
static const double STEPS_A_DEVIATION = 6;
static const double LEAST_SNR = 1e-10;

typedef struct {
    bcm_metric_density *density;
    double snr, deviation;
    /* All masses are computed times exp(lift), so that they do not underflow. */
    double lift;
} integration;

typedef struct {
    double low, high;
} interval;

static double gap(double value, double low, double high)
{
    return fmax(0, fmax(low - value, value - high));
}

/* Where a cell matters: its weighted density is at most exp(-snr (distance^2 / 4 + x^2 + y^2)). */
static interval live_part(const integration *work, const bcm_metric_cell *cell)
{
    const double y = gap(0, cell->low.y, cell->high.y);
    const double room = (NEGLIGIBLE + work->lift) / work->snr - cell->distance * cell->distance / 4 - y * y;
    const double reach = sqrt(fmax(room, 0));
    return (interval){fmax(cell->low.x, -reach), fmin(cell->high.x, reach)};
}

static interval chord_at(const bcm_metric_cell *cell, double x)
{
    interval chord = {cell->high.y, cell->low.y};
    for (size_t i = 0; i < cell->corner_count; i++) {
        const bcm_vertex from = cell->corners[i];
        const bcm_vertex to = cell->corners[i + 1 < cell->corner_count ? i + 1 : 0];
        if ((from.x <= x) != (to.x <= x)) {
            const double y = from.y + (x - from.x) / (to.x - from.x) * (to.y - from.y);
            chord = (interval){fmin(chord.low, y), fmax(chord.high, y)};
        }
    }
    return chord;
}

/* Shares a mass between the two nearest bins. */
static void deposit(bcm_metric_density *density, double metric, double mass)
{
    const double place = fmin(fmax(metric / density->spacing + BCM_DENSITY_REACH, 0), BCM_DENSITY_BINS - 1.000001);
    const int bin = (int)place;
    density->mass[bin] += mass * (bin + 1 - place);
    density->mass[bin + 1] += mass * (place - bin);
}

/* Adds the weighted density along the chord at x, from the labels with a 0 to sums[0] and from the others to sums[1].
 */
static void sum_senders(const integration *work, const bcm_metric_cell *cell, double x, double sums[2])
{
    if (!cell->mapping) {
        sums[0] = exp(work->lift - work->snr * (x * x + cell->distance * cell->distance / 4));
        return;
    }
    const interval chord = chord_at(cell, x);
    const double scale = sqrt(work->snr);
    for (size_t label = 0; label < (size_t)1 << cell->mapping->bits && chord.low < chord.high; label++) {
        const bcm_vertex sent = bcm_in_cell_axes(cell, bcm_label_vertex(cell->mapping, label));
        const bool is_one = label & cell->bit_mask;
        const double along = x - sent.x;
        const double exponent = work->lift - work->snr * (along * along + cell->distance * (is_one ? -x : x));
        if (exponent < -NEGLIGIBLE)
            continue;
        /* Mirrored so that the difference is one of two small tails. */
        const bool is_above = 2 * sent.y > chord.low + chord.high;
        const double near = scale * (is_above ? sent.y - chord.high : chord.low - sent.y);
        const double far = near + scale * (chord.high - chord.low);
        if (near > 0 && exponent - near * near < -NEGLIGIBLE)
            continue;
        const double across = (erfc(near) - (far > fmax(near, 0) + 5 ? 0 : erfc(far))) / 2;
        if (across > 0)
            sums[is_one] += exponent < 500 ? exp(exponent) * across : exp(exponent + log(across));
    }
}

static void add_cell(const integration *work, const bcm_metric_cell *cell)
{
    const interval live = live_part(work, cell);
    if (live.low >= live.high)
        return;
    bcm_metric_density *density = work->density;
    const double slope = 2 * work->snr * cell->distance;
    /* Slices are centred on the bins where those are fine enough, so that sharing does not widen the density. */
    const double finest = work->deviation / STEPS_A_DEVIATION;
    const double step = slope * 3 * finest > density->spacing ? density->spacing / slope : finest;
    for (long slice = lround(live.low / step); slice <= lround(live.high / step); slice++) {
        const double from = fmax(live.low, ((double)slice - 0.5) * step);
        const double to = fmin(live.high, ((double)slice + 0.5) * step);
        const double x = (from + to) / 2;
        const double weight = cell->weight * fmax(to - from, 0) * sqrt(work->snr / M_PI);
        double sums[2] = {0, 0};
        sum_senders(work, cell, x, sums);
        if (cell->distance > 0) {
            deposit(density, slope * x, weight * sums[0]);
            deposit(density, -slope * x, weight * sums[1]);
        } else {
            density->tie += weight * (sums[0] + sums[1]);
        }
    }
}

static void normalize(bcm_metric_density *density, double lift)
{
    double total = density->tie + DBL_MIN;
    for (int bin = 0; bin < BCM_DENSITY_BINS; bin++)
        total += density->mass[bin];
    density->log_total = log(total) - lift;
    density->tie /= total;
    for (int bin = 0; bin < BCM_DENSITY_BINS; bin++) {
        const double metric = bcm_bin_metric(density, bin);
        density->mass[bin] /= total;
        density->mean += density->mass[bin] * metric;
        density->square += density->mass[bin] * metric * metric;
    }
}

void bcm_metric_density_at(bcm_metric_density *density, const bcm_metric_cells *cells, double snr)
{
    snr = fmax(snr, LEAST_SNR);
    const integration work = {density, snr, sqrt(0.5 / snr), snr * cells->least * cells->least / 4};
    *density = (bcm_metric_density){.spacing = 2 * snr * cells->least_positive * work.deviation / STEPS_A_DEVIATION};
    for (const bcm_metric_cell *cell = cells->first; cell; cell = cell->next) {
        const interval live = live_part(&work, cell);
        if (live.low < live.high)
            density->spacing =
                fmax(density->spacing, 2 * snr * cell->distance * fmax(-live.low, live.high) / BCM_DENSITY_REACH);
    }
    for (const bcm_metric_cell *cell = cells->first; cell; cell = cell->next)
        add_cell(&work, cell);
    normalize(density, work.lift);
}
