/*
 * Behind a random interleaver each bit of an event falls into any block alike, so a frame's metric is the mixture of
 * its blocks' metrics. The mean over the fades is taken by importance sampling, from a fixed seed.
 */
#include "analysis/truncated_bound.h"

#include <float.h>
#include <math.h>

#include "core/random.h"

/* Draws take turns at making each block a deep fade with a chance of 0, 1/4, 1/2, 3/4 and 1. */
enum {
    PLANS = 5
};

static double deep_chance(size_t plan)
{
    return (double)plan / (PLANS - 1);
}

/* Interpolates along the SNR itself, in which the exponent and the moments are nearly linear. */
static bcm_metric_moments moments_at(bcm_density_grid *grid, double log_snr)
{
    const long index = (long)floor(log_snr / grid->step);
    const bcm_metric_density *low = bcm_grid_density(grid, index);
    const bcm_metric_density *high = bcm_grid_density(grid, index + 1);
    const double part = expm1(log_snr - (double)index * grid->step) / expm1(grid->step);
    const double total = exp(low->log_total + part * (high->log_total - low->log_total));
    return (bcm_metric_moments){total, total * (low->mean + part * (high->mean - low->mean)),
                                total * (low->square + part * (high->square - low->square))};
}

static void fill_levels(bcm_fade_levels *levels, bcm_density_grid *grid, double m, double snr)
{
    /* Errors come from fades down to where neighbours merge, or as far towards that as the fading ever goes. */
    const double distance = grid->cells.least_positive;
    const double deep = fmax(-log(1 / snr + distance * distance / 2), log(snr) - 200 / m - 7 / sqrt(m));
    const double bottom = deep - bcm_fade_depth(m);
    const double step = (log(snr) + bcm_fade_height(m) - bottom) / BCM_FADE_LEVELS;
    double true_sum = 0;
    double deep_sum = 0;
    for (int level = 0; level < BCM_FADE_LEVELS; level++) {
        const double log_snr = bottom + (level + 0.5) * step;
        const double as_true = m * (log_snr - log(snr) - expm1(log_snr - log(snr)));
        const double as_deep = m * (log_snr - deep - expm1(log_snr - deep));
        levels->moments[level] = moments_at(grid, log_snr);
        levels->true_cdf[level] = true_sum += exp(as_true);
        levels->deep_cdf[level] = deep_sum += exp(as_deep);
        levels->deep_over_true[level] = exp(fmin(as_deep - as_true, 600));
    }
    for (int level = 0; level < BCM_FADE_LEVELS; level++) {
        levels->true_cdf[level] /= true_sum;
        levels->deep_cdf[level] /= deep_sum;
        levels->deep_over_true[level] *= true_sum / deep_sum;
    }
}

static size_t level_at(const double *cdf, double share)
{
    size_t level = 0;
    for (size_t stride = BCM_FADE_LEVELS / 2; stride > 0; stride /= 2)
        if (cdf[level + stride - 1] <= share)
            level += stride;
    return level;
}

/* exp(x^2) erfc(x). */
static double scaled_erfc(double x)
{
    return x < 25 ? exp(x * x) * erfc(x) : 1 / (x * sqrt(M_PI));
}

/* Takes the weighted sum of an event's metrics as Gaussian, which is exact for BPSK in one block. */
static double bound_of_frame(const bcm_union_terms *terms, bcm_metric_moments frame)
{
    if (frame.total < DBL_MIN)
        return 0;
    const double mean = frame.first / frame.total;
    const double variance = fmax(frame.second / frame.total - mean * mean, 1e-12);
    double chernoff = pow(frame.total, (double)terms->first);
    double sum = 0;
    for (size_t i = 0; i < terms->count && sum < 0.5; i++) {
        const double half = (double)(terms->first + i) / (2 * variance);
        if (terms->weights[i] > 0)
            sum += terms->weights[i] * chernoff / 2 * exp(-half * mean * mean) *
                   scaled_erfc(fmax(sqrt(half) * (mean + variance / 2), 0));
        chernoff *= frame.total;
    }
    return fmin(sum, 0.5);
}

/* Draws a frame's fades by one plan, and returns its bound times the weight that undoes the bias of all plans. */
static double draw_frame(const bcm_fade_levels *levels, const bcm_union_terms *terms, size_t blocks, size_t plan,
                         bcm_random *random)
{
    bcm_metric_moments frame = {0, 0, 0};
    double log_bias[PLANS] = {0};
    for (size_t block = 0; block < blocks; block++) {
        const bool is_deep = bcm_random_uniform(random) < deep_chance(plan);
        const size_t level = level_at(is_deep ? levels->deep_cdf : levels->true_cdf, bcm_random_uniform(random));
        frame.total += levels->moments[level].total / (double)blocks;
        frame.first += levels->moments[level].first / (double)blocks;
        frame.second += levels->moments[level].second / (double)blocks;
        for (size_t other = 1; other < PLANS; other++)
            log_bias[other] += log1p(deep_chance(other) * (levels->deep_over_true[level] - 1));
    }
    double bias = 0;
    for (size_t other = 0; other < PLANS; other++)
        bias += exp(log_bias[other]) / PLANS;
    return bound_of_frame(terms, frame) / bias;
}

double bcm_truncated_bound(bcm_fade_levels *levels, bcm_density_grid *grid, const bcm_union_terms *terms, double m,
                           size_t blocks, double snr)
{
    fill_levels(levels, grid, m, snr);
    const size_t draws = PLANS * bcm_min(20000, 1 + 160000 / blocks);
    bcm_random random = bcm_random_start(bcm_stream_for(1, 0, 0, BCM_PURPOSE_FADING));
    double sum = 0;
    for (size_t draw = 0; draw < draws; draw++)
        sum += draw_frame(levels, terms, blocks, draw % PLANS, &random);
    return fmin(sum / (double)draws, 0.5);
}
