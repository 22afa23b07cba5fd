#include "kernels/orthogonal.h"

#include <float.h>

#include "kernels/move.h"
#include "kernels/vector/functions.h"

BCM_ORTHOGONAL_KERNELS(DECLARE_KERNEL)
DECLARE_KERNEL(to_lanes)
DECLARE_KERNEL(from_lanes)

enum {
    /* The series and the logarithm are long chains, so each is done for this many rows before the next. */
    ROWS_A_STAGE = 16
};

#define BESSEL_BORDER 3.75F

/* Abramowitz and Stegun, Handbook of Mathematical Functions, 9.8.1 and 9.8.2: I0(x), or I0(x) e^-x sqrt(x) if far. */
INLINE vec bessel_series(vec x)
{
    static const float near[] = {0.0045813F, 0.0360768F, 0.2659732F, 1.2067492F, 3.0899424F, 3.5156229F, 1};
    static const float far[] = {0.00392377F,  -0.01647633F, 0.02635537F, -0.02057706F, 0.00916281F,
                                -0.00157565F, 0.00225319F,  0.01328592F, 0.39894228F};
    const vec low = vmin(x, splat(BESSEL_BORDER)) * (1 / BESSEL_BORDER);
    const vec inverse = BESSEL_BORDER / vmax(x, splat(BESSEL_BORDER));
    vec series = splat(near[0]);
    vec tail = splat(far[0]);
    UNROLL
    for (size_t i = 1; i < sizeof near / sizeof *near; i++)
        series = series * (low * low) + near[i];
    UNROLL
    for (size_t i = 1; i < sizeof far / sizeof *far; i++)
        tail = tail * inverse + far[i];
    return choose(x > BESSEL_BORDER, tail, series);
}

/* Adds ln I0(x) to `sum`, for up to ROWS_A_STAGE rows. The factor e^x stays a logarithm. */
static void add_log_bessels(size_t rows, const vec *x, float *sum)
{
    vec series[ROWS_A_STAGE];
    for (size_t i = 0; i < rows; i++)
        series[i] = bessel_series(x[i]);
    for (size_t i = 0; i < rows; i++, sum += LANES) {
        const ivec is_far = x[i] > BESSEL_BORDER;
        const vec twice = vlog_ratio(series[i] * series[i], choose(is_far, x[i], splat(1)));
        store(sum, load(sum) + (0.5F * twice + choose(is_far, x[i], splat(0))));
    }
}

/* Never squares the larger part, which could overflow. */
INLINE vec magnitude(vec real, vec imaginary)
{
    const vec larger = vmax(vabs(real), vabs(imaginary));
    const vec ratio = vmin(vabs(real), vabs(imaginary)) / vmax(larger, splat(BCM_SMALLEST_TRUSTED));
    return larger * vsqrt(1.0F + ratio * ratio);
}

void KERNEL(add_log_bessel)(size_t count, const float *real, const float *imaginary, float *sum)
{
    for (size_t i = 0; i < count;) {
        vec x[ROWS_A_STAGE];
        size_t rows = 0;
        for (; rows < ROWS_A_STAGE && i < count; rows++, i += LANES)
            x[rows] = magnitude(load(real + i), load(imaginary + i));
        add_log_bessels(rows, x, sum + i - rows * LANES);
    }
}

/* The power of two that brings each lane's largest value below 4, and to 1 or more unless all are 0. */
INLINE vec shrinking_of(size_t pairs, const vec *rows)
{
    vec peak = splat(FLT_MIN);
    for (size_t i = 0; i < pairs; i++)
        peak = vmax(peak, vmax(vabs(rows[2 * i]), vabs(rows[2 * i + 1])));
    return inverse_scale(vmin(peak, splat(0x1p126F)));
}

/* 2 / N0 for the shrunk samples and gains, or less where the sum over all antennas could pass the kernels' range. */
INLINE vec weight_of(float n0, vec sample_shrinking, vec gain_shrinking)
{
    const double largest = BCM_LARGEST_DISTANCE / 512;
    vec weight = splat(0);
    for (int lane = 0; lane < LANES; lane++) {
        const double exact = 2 / ((double)n0 * sample_shrinking[lane] * gain_shrinking[lane]);
        weight[lane] = (float)(exact < largest ? exact : largest);
    }
    return weight;
}

/* One antenna's part. `y` is its sample of the first tone, and is multiplied by `shrinking` before anything else. */
INLINE void add_coherent(const bcm_tone_bank *bank, const vec *y, vec shrinking, vec real, vec imaginary, vec *sum)
{
    for (size_t i = 0, tones = bank->tones, step = 2 * bank->antennas; i < tones; i++, y += step)
        sum[i] += real * (y[0] * shrinking) + imaginary * (y[1] * shrinking);
}

INLINE void add_noncoherent(const bcm_tone_bank *bank, const vec *y, vec shrinking, vec gain, vec *sum)
{
    vec *x = sum + bank->tones;
    const size_t tones = bank->tones;
    for (size_t i = 0, step = 2 * bank->antennas; i < tones; i++, y += step) {
        const vec real = y[0] * shrinking, imaginary = y[1] * shrinking;
        x[i] = gain * vsqrt(real * real + imaginary * imaginary);
    }
    for (size_t i = 0; i < tones; i += ROWS_A_STAGE)
        add_log_bessels(tones - i < ROWS_A_STAGE ? tones - i : ROWS_A_STAGE, x + i, (float *)(sum + i));
}

/* Each lane holds a symbol. */
static void weigh_tones(const bcm_tone_bank *bank, const vec *samples, const vec *gains, float n0, vec *sum)
{
    const size_t tones = bank->tones;
    const vec shrinking = shrinking_of(tones * bank->antennas, samples);
    const vec gain_shrinking = shrinking_of(bank->antennas, gains);
    const vec weight = weight_of(n0, shrinking, gain_shrinking);
    memset(sum, 0, tones * sizeof *sum);
    for (size_t at = 0; at < 2 * bank->antennas; at += 2) {
        const vec real = gains[at] * gain_shrinking, imaginary = gains[at + 1] * gain_shrinking;
        if (bank->is_coherent)
            add_coherent(bank, samples + at, shrinking, weight * real, weight * imaginary, sum);
        else
            add_noncoherent(bank, samples + at, shrinking, weight * vsqrt(real * real + imaginary * imaginary), sum);
    }
    vec best = sum[0];
    for (size_t i = 1; i < tones; i++)
        best = vmax(best, sum[i]);
    for (size_t i = 0; i < tones; i++)
        sum[i] = vmax(sum[i] - best, splat(-BCM_LARGEST_DISTANCE));
}

void KERNEL(tone_likelihoods)(const bcm_tone_bank *bank, size_t symbols, const float *received, const float *gains,
                              float n0, float *likelihoods)
{
    const size_t gain_floats = 2 * bank->antennas, sample_floats = bank->tones * gain_floats;
    vec *samples = (vec *)bank->scratch, *fades = samples + sample_floats, *sum = fades + gain_floats;
    for (size_t i = 0; i < gain_floats; i++)
        fades[i] = splat(i % 2 ? 0 : 1);
    for (size_t first = 0; first < symbols; first += LANES) {
        const size_t count = symbols - first < LANES ? symbols - first : LANES;
        KERNEL(to_lanes)(count, sample_floats, received + first * sample_floats, (float *)samples);
        if (gains)
            KERNEL(to_lanes)(count, gain_floats, gains + first * gain_floats, (float *)fades);
        weigh_tones(bank, samples, fades, n0, sum);
        KERNEL(from_lanes)(count, bank->tones, (const float *)sum, likelihoods + first * bank->tones);
    }
}
