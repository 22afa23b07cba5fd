#include <float.h>
#include <math.h>

#include "kernels/tones.h"
#include "kernels/vector/lanes.h"

BCM_TONES_KERNELS(DECLARE_KERNEL)

enum {
    /* The complex values in a vector. */
    PAIRS = LANES / 2,
    /* Sums move to double precision after this many rows, so that long blocks lose no accuracy. */
    ROWS_A_SUM = 32
};

#define PART(lane, x) ((lane) / 2 * 2 + (x))
#define SIGN_IN_PART(lane, x) ((lane) % 2 == (x) ? INT32_MIN : 0)

/*
 * A group's powers lie in an order that no shuffle has to leave its four lanes for: each four lanes hold two tones of
 * the group's first row, and then the two in the same place of its second row.
 */
#define TONE_OF_POWER(lane, x) ((lane) % 4 / 2 * PAIRS + (lane) / 4 * 2 + (lane) % 2)
#define PART_OF_POWER(lane, part) (2 * TONE_OF_POWER(lane, 0) + (part))
#define POWER_IN_ROW(lane, row) ((lane) / 4 * 4 + 2 * (row) + (lane) % 4 / 2)

INLINE vec product(vec a, vec b, bool conjugate)
{
    const ivec sign = conjugate ? (ivec){EACH_LANE(SIGN_IN_PART, 1)} : (ivec){EACH_LANE(SIGN_IN_PART, 0)};
    return a * SHUFFLE(b, b, PART, 0) + flip_sign(SHUFFLE(a, a, PARTNER, 1), sign) * SHUFFLE(b, b, PART, 1);
}

INLINE double across(vec x)
{
#if LANES > 8
    x += SHUFFLE(x, x, PARTNER, 8);
#endif
#if LANES > 4
    x += SHUFFLE(x, x, PARTNER, 4);
#endif
    x += SHUFFLE(x, x, PARTNER, 2);
    return (double)x[0] + x[1];
}

INLINE size_t end_of_sum(size_t row, size_t rows)
{
    return rows - row > ROWS_A_SUM ? row + ROWS_A_SUM : rows;
}

void KERNEL(multiply)(size_t count, const float *a, const float *b, bool conjugate, float *out)
{
    size_t i = 0;
    for (; i + LANES <= 2 * count; i += LANES)
        store(out + i, product(load(a + i), load(b + i), conjugate));
    for (; i < 2 * count; i += 2) {
        const float imaginary = conjugate ? -b[i + 1] : b[i + 1];
        const float real = a[i] * b[i] - a[i + 1] * imaginary;
        out[i + 1] = a[i + 1] * b[i] + a[i] * imaginary;
        out[i] = real;
    }
}

void KERNEL(scale)(size_t count, float factor, const float *in, size_t in_stride, float *out, size_t out_stride)
{
    typedef float pair __attribute__((vector_size(2 * sizeof(float))));
    size_t i = 0;
    if (in_stride == 1 && out_stride == 1)
        for (; i + PAIRS <= count; i += PAIRS)
            store(out + 2 * i, load(in + 2 * i) * factor);
    UNROLL_BY_4
    for (; i < count; i++) {
        pair value;
        memcpy(&value, in + 2 * i * in_stride, sizeof value);
        value *= factor;
        memcpy(out + 2 * i * out_stride, &value, sizeof value);
    }
}

void KERNEL(add_matched)(size_t groups, const float *response, const float *received, float *matched, float *power)
{
    const vec *h = (const vec *)response;
    for (size_t row = 0; row < 2 * groups; row++)
        ((vec *)matched)[row] += product(((const vec *)received)[row], h[row], true);
    for (size_t group = 0; power && group < groups; group++, h += 2) {
        const vec real = SHUFFLE(h[0], h[1], PART_OF_POWER, 0);
        const vec imaginary = SHUFFLE(h[0], h[1], PART_OF_POWER, 1);
        ((vec *)power)[group] += real * real + imaginary * imaginary;
    }
}

INLINE void filter_group(vec weight, vec power, const vec *matched, vec *tones)
{
    tones[0] =
        SHUFFLE(weight, weight, POWER_IN_ROW, 0) * (matched[0] - SHUFFLE(power, power, POWER_IN_ROW, 0) * tones[0]);
    tones[1] =
        SHUFFLE(weight, weight, POWER_IN_ROW, 1) * (matched[1] - SHUFFLE(power, power, POWER_IN_ROW, 1) * tones[1]);
}

void KERNEL(filter_tones)(bcm_tone_filter *filter, float *spectrum)
{
    const vec *power = (const vec *)filter->power;
    const vec *matched = (const vec *)filter->matched;
    const float variance = filter->variance;
    const float n0 = filter->n0;
    const size_t whole = filter->tones / LANES;
    const int32_t rest = (int32_t)(filter->tones % LANES);
    vec *tones = (vec *)spectrum;
    filter->weight = 0;
    filter->gain = 0;
    for (size_t group = 0; group < whole;) {
        vec weights = splat(0);
        vec gains = splat(0);
        for (const size_t end = end_of_sum(group, whole); group < end; group++) {
            const vec weight = 1.0F / (variance * power[group] + n0);
            weights += weight;
            gains += weight * power[group];
            filter_group(weight, power[group], matched + 2 * group, tones + 2 * group);
        }
        filter->weight += across(weights);
        filter->gain += across(gains);
    }
    if (rest) {
        const ivec is_tone = (ivec){EACH_LANE(TONE_OF_POWER, 0)} < rest;
        const vec weight = choose(is_tone, 1.0F / (variance * power[whole] + n0), splat(0));
        filter_group(weight, power[whole], matched + 2 * whole, tones + 2 * whole);
        filter->weight += across(weight);
        filter->gain += across(weight * power[whole]);
    }
}

void KERNEL(correct_means)(size_t count, const float *mean, float factor, const float *correction, float level,
                           float *estimate, float *noise)
{
    size_t i = 0;
    for (; i + LANES <= count; i += LANES) {
        UNROLL
        for (size_t half = 0; half < 2; half++) {
            const size_t at = 2 * i + half * LANES;
            store(estimate + at, vclamp(load(mean + at) + factor * load(correction + at), FLT_MAX));
        }
        store(noise + i, splat(level));
    }
    for (size_t at = 2 * i; at < 2 * count; at++)
        estimate[at] = vclamp(splat(mean[at] + factor * correction[at]), FLT_MAX)[0];
    for (; i < count; i++)
        noise[i] = level;
}

double KERNEL(sum_of)(size_t count, size_t stride, const float *values)
{
    const size_t whole = count / LANES;
    double sum = 0;
    vec least = splat(0);
    for (size_t row = 0; row < whole;) {
        /* Scaled, so that a sum of finite values stays finite. */
        const float scale = 1.0F / (ROWS_A_SUM * LANES);
        const size_t end = end_of_sum(row, whole);
        vec part = splat(0);
        for (; row + 4 <= end; row += 4) {
            vec value[4];
            for (size_t i = 0; i < 4; i++)
                value[i] = load(values + (row + i) * stride * LANES);
            part += (value[0] * scale + value[1] * scale) + (value[2] * scale + value[3] * scale);
            least = vmin(vmin(vmin(value[0], value[1]), vmin(value[2], value[3])), least);
        }
        for (; row < end; row++) {
            const vec value = load(values + row * stride * LANES);
            part += value * scale;
            least = vmin(value, least);
        }
        sum += across(part) * (ROWS_A_SUM * LANES);
    }
    for (size_t lane = 0; lane < count % LANES; lane++) {
        const float value = values[whole * stride * LANES + lane];
        sum += value < 0 ? NAN : value;
    }
    return any(least < 0) ? NAN : sum;
}

void KERNEL(split_tones)(size_t groups, const float *spectrum, size_t stride, float *rows)
{
    const vec *from = (const vec *)spectrum;
    for (size_t group = 0; group < groups; group++, from += 2) {
        vec *to = (vec *)rows + group * stride;
        to[0] = SHUFFLE(from[0], from[1], EVERY_SECOND, 0);
        to[1] = SHUFFLE(from[0], from[1], EVERY_SECOND, 1);
    }
}

void KERNEL(join_tones)(size_t groups, const float *rows, size_t stride, float *spectrum)
{
    vec *to = (vec *)spectrum;
    for (size_t group = 0; group < groups; group++, to += 2) {
        const vec *from = (const vec *)rows + group * stride;
        to[0] = SHUFFLE(from[0], from[1], ZIPPED, 0);
        to[1] = SHUFFLE(from[0], from[1], ZIPPED, PAIRS);
    }
}
