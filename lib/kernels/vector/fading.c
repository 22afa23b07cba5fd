#include "kernels/fading.h"

#include "kernels/vector/functions.h"

BCM_FADING_KERNELS(DECLARE_KERNEL)

enum {
    FILTER_VECTORS = 4,
    RAY_VECTORS = BCM_RAYS / LANES
};

#define LANE_XOR(lane, x) ((lane) ^ (x))
#define PART_OF_PAIR(lane, part) ((lane) / 2 * 2 + (part))
#define EVERY_OTHER(lane, part) (2 * (lane) + (part))
#define EACH_TWICE(lane, first) ((lane) / 2 + (first))
#define MINUS_IF_EVEN(lane, x) ((lane) % 2 ? (x) : -(x))

/* Multiplies interleaved complex numbers by j. */
INLINE vec quarter_turn(vec x)
{
    return SHUFFLE(x, x, LANE_XOR, 1) * (vec){EACH_LANE(MINUS_IF_EVEN, 1.0F)};
}

void KERNEL(apply_gains)(size_t instants, size_t transmit, size_t receive, const float *gains, const float *sent,
                         float *received)
{
    size_t i = 0;
    if (transmit * receive == 1)
        for (; i + LANES / 2 <= instants; i += LANES / 2) {
            const vec g = load(gains + 2 * i), x = load(sent + 2 * i);
            store(received + 2 * i,
                  SHUFFLE(g, g, PART_OF_PAIR, 0) * x + SHUFFLE(g, g, PART_OF_PAIR, 1) * quarter_turn(x));
        }
    for (; i < instants; i++)
        for (size_t out = i * receive; out < (i + 1) * receive; out++) {
            const float *g = gains + 2 * out * transmit, *x = sent + 2 * i * transmit;
            float real = 0, imaginary = 0;
            for (size_t t = 0; t < 2 * transmit; t += 2) {
                real += g[t] * x[t] - g[t + 1] * x[t + 1];
                imaginary += g[t] * x[t + 1] + g[t + 1] * x[t];
            }
            received[2 * out] = real;
            received[2 * out + 1] = imaginary;
        }
}

void KERNEL(convolve)(size_t samples, const bcm_filter_term *terms, size_t count, const float *input, float *output)
{
    for (size_t done = 0; done < 2 * samples; done += (size_t)FILTER_VECTORS * LANES) {
        vec by_real[FILTER_VECTORS] = {{0}}, by_imaginary[FILTER_VECTORS] = {{0}};
        for (const bcm_filter_term *term = terms; term < terms + count; term++) {
            UNROLL
            for (size_t v = 0; v < FILTER_VECTORS; v++) {
                const vec x = load(input + done + term->offset + v * LANES);
                by_real[v] += term->real * x;
                by_imaginary[v] += term->imaginary * x;
            }
        }
        UNROLL
        for (size_t v = 0; v < FILTER_VECTORS; v++)
            store(output + done + v * LANES, by_real[v] + quarter_turn(by_imaginary[v]));
    }
}

size_t KERNEL(keep_gammas)(size_t count, float d, const uint32_t *words, float *values)
{
    const vec c = 1.0F / vsqrt(splat(9 * d));
    size_t kept = 0;
    for (size_t i = 0; i < count; i += LANES) {
        uvec word;
        memcpy(&word, words + i, sizeof word);
        const vec uniform = (__builtin_convertvector((ivec)(word >> 1), vec) + 0.5F) * 0x1p-31F;
        const vec t = c * load(values + i), t2 = t * t;
        const vec root = vmax(1.0F + t, splat(1e-10F));
        /* What ln(1 + t) has beyond its third order. For a large d, the difference would cancel to noise. */
        const vec series = t2 * t2 * ((t * (1.0F / 7) - 1.0F / 6) * t2 + t * 0.2F - 0.25F);
        const vec rest = choose(vabs(t) < 0.1F, series, vlog(root) - t + t2 * (0.5F - t * (1.0F / 3)));
        const ivec accepted = vlog(uniform) < 3 * d * rest;
        const vec cube = root * root * root;
        UNROLL
        for (int lane = 0; lane < LANES; lane++) {
            values[kept] = cube[lane];
            kept += (size_t)(accepted[lane] & 1);
        }
    }
    return kept;
}

INLINE void set_row_of_powers(const float *powers, float scale, float decay, float *gains)
{
    const vec low = load(gains), high = load(gains + LANES);
    const vec real = SHUFFLE(low, high, EVERY_OTHER, 0), imaginary = SHUFFLE(low, high, EVERY_OTHER, 1);
    const vec power = vmax(real * real + imaginary * imaginary, splat(1e-30F));
    const vec factor = vsqrt(scale * load(powers) * vexp(-decay * power) / power);
    store(gains, low * SHUFFLE(factor, factor, EACH_TWICE, 0));
    store(gains + LANES, high * SHUFFLE(factor, factor, EACH_TWICE, LANES / 2));
}

void KERNEL(set_powers)(size_t count, const float *powers, float scale, float decay, float *gains)
{
    size_t i = 0;
    for (; i + LANES <= count; i += LANES)
        set_row_of_powers(powers + i, scale, decay, gains + 2 * i);
    float last_powers[LANES] = {0}, last_gains[2 * LANES] = {0};
    memcpy(last_powers, powers + i, (count - i) * sizeof *powers);
    memcpy(last_gains, gains + 2 * i, 2 * (count - i) * sizeof *gains);
    set_row_of_powers(last_powers, scale, decay, last_gains);
    memcpy(gains + 2 * i, last_gains, 2 * (count - i) * sizeof *gains);
}

/* The sum of a's lanes lands in lane 0, and that of b's in lane 1. */
INLINE vec sum_two_rows(vec a, vec b)
{
    vec sum = SHUFFLE(a, b, EVERY_OTHER, 0) + SHUFFLE(a, b, EVERY_OTHER, 1);
    UNROLL
    for (int width = LANES / 2; width > 1; width /= 2)
        sum = SHUFFLE(sum, sum, EVERY_OTHER, 0) + SHUFFLE(sum, sum, EVERY_OTHER, 1);
    return sum;
}

void KERNEL(sum_rays)(size_t count, const bcm_phasors *rays, const bcm_phasors *steps, size_t stride, float *gains)
{
    vec real[RAY_VECTORS], imaginary[RAY_VECTORS];
    memcpy(real, rays->real, sizeof real);
    memcpy(imaginary, rays->imaginary, sizeof imaginary);
    for (size_t i = 0; i < count; i++) {
        vec real_sum = {0}, imaginary_sum = {0};
        UNROLL
        for (size_t v = 0; v < RAY_VECTORS; v++) {
            const vec x = real[v], y = imaginary[v];
            const vec cosine = load(steps->real + v * LANES), sine = load(steps->imaginary + v * LANES);
            real_sum += x;
            imaginary_sum += y;
            real[v] = x * cosine - y * sine;
            imaginary[v] = x * sine + y * cosine;
        }
        const vec sum = sum_two_rows(real_sum, imaginary_sum);
        gains[i * stride] = sum[0];
        gains[i * stride + 1] = sum[1];
    }
}
