#include "kernels/vector/likelihood.h"

#include <float.h>

enum {
    MOST_UNROLLED_LEVELS = 8,
    LEVELS_AT_A_TIME = 64
};

void KERNEL(observe)(size_t rows, const float *received, const float *gains, const float *n0s, float n0,
                     float *observed)
{
    const vec *sample = (const vec *)received;
    const vec common_precision = vmin(1.0F / splat(n0), splat(FLT_MAX));
    vec *out = (vec *)observed;
    for (size_t row = 0; row < rows; row++, out += BCM_OBSERVED_ROWS) {
        vec i = sample[2 * row];
        vec q = sample[2 * row + 1];
        vec magnitude = splat(1);
        if (gains) {
            /* Dividing by the larger part first keeps the square in range. */
            const vec *gain = (const vec *)gains + 2 * row;
            const vec larger = vmax(vabs(gain[0]), vabs(gain[1]));
            const ivec nonzero = larger > 0;
            const vec real = choose(nonzero, gain[0] / larger, splat(1));
            const vec imaginary = choose(nonzero, gain[1] / larger, splat(0));
            const vec length = vsqrt(real * real + imaginary * imaginary);
            const vec shrink = 1.0F / length;
            const vec turned_i = (i * real + q * imaginary) * shrink;
            q = (q * real - i * imaginary) * shrink;
            i = turned_i;
            magnitude = larger * length;
        }
        out[BCM_OBSERVED_I] = vclamp(i, FLT_MAX / 8);
        out[BCM_OBSERVED_Q] = vclamp(q, FLT_MAX / 8);
        out[BCM_OBSERVED_GAIN] = magnitude;
        out[BCM_OBSERVED_PRECISION] = n0s ? vmin(1.0F / ((const vec *)n0s)[row], splat(FLT_MAX)) : common_precision;
    }
}

/*
 * The log-likelihood of each level, and returns the largest. Distances are taken from the nearest spot within the
 * constellation's span, so a sample far outside it loses no digits to a large common term.
 */
INLINE vec level_metrics(unsigned levels, const bcm_axis *axis, const vec *observed, vec *metric)
{
    const float *level = axis->level;
    const vec sample = observed[axis->observed_row];
    const vec gain = observed[BCM_OBSERVED_GAIN];
    const vec weight = -observed[BCM_OBSERVED_PRECISION];
    const vec inside = vmin(vmax(sample, gain * level[0]), gain * level[levels - 1]);
    const vec beyond = 2.0F * (sample - inside);
    vec largest = splat(-BCM_LARGEST_DISTANCE);
    for (unsigned i = 0; i < levels; i++) {
        const vec distance = inside - gain * level[i];
        /* A fused multiply can leave the outermost level a distance of the wrong sign, which `beyond` magnifies. */
        metric[i] = vmin(vmax(distance * weight * (distance + beyond), splat(-BCM_LARGEST_DISTANCE)), splat(0));
        largest = vmax(largest, metric[i]);
    }
    return largest;
}

INLINE void exponentiate(size_t count, vec largest, vec *metric)
{
    for (size_t i = 0; i < count; i++)
        metric[i] = vexp(metric[i] - largest);
}

INLINE vec largest_of(size_t count, const vec *metric)
{
    vec largest = metric[0];
    for (size_t i = 1; i < count; i++)
        largest = vmax(largest, metric[i]);
    return largest;
}

INLINE void combine_axes(domain d, const bcm_point_set *set, const vec *along_i, const vec *along_q, vec *likelihood)
{
    const uint16_t *i = set->axis[0].level_of_point;
    const uint16_t *q = set->axis[1].level_of_point;
    const size_t points = set->points;
#pragma GCC unroll 4
    for (size_t point = 0; point < points; point++)
        likelihood[point] = times(d, along_i[i[point]], along_q[q[point]]);
}

INLINE void plane_likelihoods(bool as_probabilities, const bcm_point_set *set, const vec *observed, vec *likelihood,
                              vec *scratch)
{
    vec *along_i = scratch;
    vec *along_q = scratch + set->axis[0].levels;
    const vec largest_i = level_metrics(set->axis[0].levels, &set->axis[0], observed, along_i);
    const vec largest_q = level_metrics(set->axis[1].levels, &set->axis[1], observed, along_q);
    /* On a grid, one exponential for each level serves all the points. */
    if (as_probabilities && set->axis[0].levels + set->axis[1].levels <= set->points) {
        exponentiate(set->axis[0].levels, largest_i, along_i);
        exponentiate(set->axis[1].levels, largest_q, along_q);
        combine_axes(PROBABILITIES, set, along_i, along_q, likelihood);
        return;
    }
    combine_axes(LOGARITHMS, set, along_i, along_q, likelihood);
    if (as_probabilities)
        exponentiate(set->points, largest_of(set->points, likelihood), likelihood);
}

/* As PROBABILITIES it leaves the exponents. Their exponentials go faster in a loop of their own. */
INLINE void level_exponents(domain d, unsigned levels, const bcm_axis *axis, const vec *observed, vec *metric)
{
    const vec largest = level_metrics(levels, axis, observed, metric);
    for (unsigned i = 0; d == PROBABILITIES && i < levels; i++)
        metric[i] -= largest;
}

/* Square QAM. Its points are numbered along Q first. */
INLINE void square_likelihoods(domain d, unsigned levels, const bcm_point_set *set, size_t rows,
                               const vec *restrict observed, vec *restrict likelihood)
{
    vec along[LEVELS_AT_A_TIME];
    for (size_t most = d == PROBABILITIES ? LEVELS_AT_A_TIME / (2 * levels) : 1; rows > 0; rows -= most) {
        most = rows < most ? rows : most;
        for (size_t row = 0; row < most; row++, observed += BCM_OBSERVED_ROWS) {
            level_exponents(d, levels, &set->axis[0], observed, along + 2 * row * levels);
            level_exponents(d, levels, &set->axis[1], observed, along + (2 * row + 1) * levels);
        }
        if (d == PROBABILITIES)
            exponentiate(2 * most * levels, splat(0), along);
        for (const vec *level = along; level < along + 2 * most * levels; level += 2 * (size_t)levels) {
            UNROLL
            for (unsigned i = 0; i < levels; i++) {
                UNROLL
                for (unsigned q = 0; q < levels; q++)
                    *likelihood++ = times(d, level[i], level[levels + q]);
            }
        }
    }
}

INLINE void line_likelihoods(domain d, unsigned levels, const bcm_point_set *set, size_t rows,
                             const vec *restrict observed, vec *restrict likelihood)
{
    for (size_t row = 0; row < rows; row++)
        level_exponents(d, levels, &set->axis[0], observed + row * BCM_OBSERVED_ROWS, likelihood + row * levels);
    if (d == PROBABILITIES)
        exponentiate(rows * levels, splat(0), likelihood);
}

/* Returns false unless the set is a line or a full square of so many levels. */
INLINE bool regular_likelihoods(domain d, unsigned levels, const bcm_point_set *set, size_t rows, const vec *observed,
                                vec *likelihood)
{
    if (set->axes == 1 && set->points == levels)
        line_likelihoods(d, levels, set, rows, observed, likelihood);
    else if (set->axes == 2 && set->axis[0].levels == levels && set->axis[1].levels == levels &&
             set->points == levels * levels)
        square_likelihoods(d, levels, set, rows, observed, likelihood);
    else
        return false;
    return true;
}

INLINE void likelihoods_in(domain d, const bcm_point_set *set, size_t rows, const vec *observed, vec *likelihood,
                           vec *scratch)
{
    if (regular_likelihoods(d, 2, set, rows, observed, likelihood) ||
        regular_likelihoods(d, 4, set, rows, observed, likelihood) ||
        regular_likelihoods(d, MOST_UNROLLED_LEVELS, set, rows, observed, likelihood))
        return;
    if (set->axes == 1) {
        line_likelihoods(d, set->points, set, rows, observed, likelihood);
        return;
    }
    for (size_t row = 0; row < rows; row++, observed += bcm_observed_rows(set), likelihood += set->points) {
        if (set->axes == 2) {
            plane_likelihoods(d == PROBABILITIES, set, observed, likelihood, scratch);
            continue;
        }
        memcpy(likelihood, observed, set->points * sizeof(vec));
        if (d == PROBABILITIES)
            exponentiate(set->points, largest_of(set->points, observed), likelihood);
    }
}

void KERNEL(likelihoods)(domain d, const bcm_point_set *set, size_t rows, const vec *observed, vec *likelihood,
                         vec *scratch)
{
    if (d == PROBABILITIES)
        likelihoods_in(PROBABILITIES, set, rows, observed, likelihood, scratch);
    else
        likelihoods_in(LOGARITHMS, set, rows, observed, likelihood, scratch);
}

void KERNEL(keep_likelihoods)(const bcm_segment *segment, float *scratch)
{
    const bcm_demap_plan *plan = segment->plan;
    vec *likelihood = (vec *)segment->likelihoods;
    for (unsigned part = 0; part < (segment->doped_points ? 1 : plan->parts); part++) {
        const bcm_point_set *set = segment->doped_points ? &plan->whole : &plan->part[part];
        KERNEL(likelihoods)
        (PROBABILITIES, set, segment->rows, (const vec *)segment->observed, likelihood, (vec *)scratch);
        likelihood += segment->rows * set->points;
    }
}
