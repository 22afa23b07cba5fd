/*
 * Gram-Schmidt on the columns of [H sqrt(V / N0); I], with the residual as one more column. H^H H is never formed, as
 * it would lose a rank-deficient H above 40 dB. The square roots of V are factored out, so that a variance may be 0.
 */
#include <float.h>

#include "kernels/mmse.h"
#include "kernels/vector/vec.h"

BCM_MMSE_KERNELS(DECLARE_KERNEL)

/* A gain is a difference. One that has shrunk by more than this is solved again. */
#define MOST_CANCELLATION 256.0F

/* Is added to each variance in the reach, because cancelling a known symbol leaves rounding errors too. */
#define LEAST_COUNTED_VARIANCE 0.1F

typedef struct {
    vec re, im;
} cvec;

/* Column k starts as h_k above and nothing below. Its row j below is filled when column j is taken out of it. */
typedef struct {
    cvec above[BCM_MMSE_ANTENNAS + 1][BCM_MMSE_ANTENNAS];
    cvec below[BCM_MMSE_ANTENNAS + 1][BCM_MMSE_ANTENNAS];
    vec variance[BCM_MMSE_ANTENNAS];
    /* Each antenna's gain and error if the antennas after it were known. */
    vec gain[BCM_MMSE_ANTENNAS], error[BCM_MMSE_ANTENNAS];
} columns;

INLINE vec add_energy(vec sum, cvec a)
{
    return sum + a.re * a.re + a.im * a.im;
}

INLINE cvec scaled(cvec a, vec factor)
{
    return (cvec){a.re * factor, a.im * factor};
}

/* sum + conj(a) b */
INLINE cvec add_inner(cvec sum, cvec a, cvec b)
{
    return (cvec){sum.re + a.re * b.re + a.im * b.im, sum.im + a.re * b.im - a.im * b.re};
}

INLINE cvec less_product(cvec from, cvec a, cvec b)
{
    return (cvec){from.re - a.re * b.re + a.im * b.im, from.im - a.re * b.im - a.im * b.re};
}

/* Antenna `last` trades places with the last one. Returns the lanes that are within reach. */
INLINE ivec fill(columns *c, const bcm_mmse_tones *tones, size_t group, size_t last, size_t transmit, size_t receive)
{
    const vec scale = 1 / vsqrt(splat(tones->n0));
    const cvec *gains = (const cvec *)tones->gains + group * receive * transmit;
    const cvec *mean = (const cvec *)tones->mean + group * transmit;
    const vec *variance = (const vec *)tones->variance + (tones->shares_variance ? 0 : group * transmit);
    UNROLL_BY_4
    for (size_t i = 0; i < receive; i++) {
        cvec residual = ((const cvec *)tones->received)[group * receive + i];
        UNROLL_BY_4
        for (size_t k = 0; k < transmit; k++)
            residual = less_product(residual, gains[i * transmit + k], mean[k]);
        c->above[transmit][i] = scaled(residual, scale);
    }
    vec reach = splat(0);
    UNROLL_BY_4
    for (size_t k = 0; k < transmit; k++) {
        const size_t moved = k == last ? transmit - 1 : k;
        const size_t antenna = k == transmit - 1 ? last : moved;
        vec energy = splat(0);
        UNROLL_BY_4
        for (size_t i = 0; i < receive; i++) {
            c->above[k][i] = scaled(gains[i * transmit + antenna], scale);
            energy = add_energy(energy, c->above[k][i]);
        }
        c->variance[k] = variance[antenna];
        reach += energy * (variance[antenna] + LEAST_COUNTED_VARIANCE);
    }
    return reach <= BCM_MMSE_REACH;
}

/* Takes column j out of all later ones. */
INLINE void take_out(columns *c, size_t j, size_t transmit, size_t receive)
{
    cvec weighted[BCM_MMSE_ANTENNAS];
    vec energy = splat(0);
    UNROLL_BY_4
    for (size_t i = 0; i < receive; i++)
        energy = add_energy(energy, c->above[j][i]);
    UNROLL_BY_4
    for (size_t i = 0; i < j; i++) {
        weighted[i] = scaled(c->below[j][i], c->variance[i]);
        energy = energy + weighted[i].re * c->below[j][i].re + weighted[i].im * c->below[j][i].im;
    }
    c->error[j] = 1 / (1 + c->variance[j] * energy);
    c->gain[j] = energy * c->error[j];
    UNROLL_BY_4
    for (size_t k = j + 1; k <= transmit; k++) {
        cvec inner = {splat(0), splat(0)};
        UNROLL_BY_4
        for (size_t i = 0; i < receive; i++)
            inner = add_inner(inner, c->above[j][i], c->above[k][i]);
        UNROLL_BY_4
        for (size_t i = 0; i < j; i++)
            inner = add_inner(inner, weighted[i], c->below[k][i]);
        c->below[k][j] = scaled(inner, c->error[j]);
        const cvec share = scaled(c->below[k][j], c->variance[j]);
        UNROLL_BY_4
        for (size_t i = 0; i < j; i++)
            c->below[k][i] = less_product(c->below[k][i], share, c->below[j][i]);
        if (j + 1 == transmit)
            break;
        UNROLL_BY_4
        for (size_t i = 0; i < receive; i++)
            c->above[k][i] = less_product(c->above[k][i], share, c->above[j][i]);
    }
}

/* Nothing is subtracted from the last antenna's gain, so the lanes that need it get this antenna as the last. */
static void solve_again(const bcm_mmse_tones *tones, size_t group, size_t antenna, const ivec *lanes)
{
    const size_t transmit = tones->transmit;
    const size_t last = transmit - 1;
    if (antenna >= last)
        return;
    columns c;
    fill(&c, tones, group, antenna, transmit, tones->receive);
    for (size_t j = 0; j <= last; j++)
        take_out(&c, j, transmit, tones->receive);
    cvec *filtered = (cvec *)tones->filtered + group * transmit + antenna;
    vec *gain = (vec *)tones->gain + group * transmit + antenna;
    filtered->re = choose(*lanes, c.below[transmit][last].re, filtered->re);
    filtered->im = choose(*lanes, c.below[transmit][last].im, filtered->im);
    *gain = choose(*lanes, c.gain[last], *gain);
}

INLINE bool solve_group(const bcm_mmse_tones *tones, size_t group, size_t transmit, size_t receive)
{
    columns c;
    ivec solved = fill(&c, tones, group, transmit - 1, transmit, receive);
    UNROLL_BY_4
    for (size_t j = 0; j < transmit; j++)
        take_out(&c, j, transmit, receive);
    cvec *filtered = (cvec *)tones->filtered + group * transmit;
    vec *gain = (vec *)tones->gain + group * transmit;
    vec *error = (vec *)tones->error + group * transmit;
    UNROLL_BY_4
    for (size_t k = 0; k < transmit; k++) {
        vec masked = splat(0);
        UNROLL_BY_4
        for (size_t j = k + 1; j < transmit; j++)
            masked += add_energy(splat(0), c.below[j][k]) * (c.variance[j] * c.error[j]);
        filtered[k] = c.below[transmit][k];
        gain[k] = c.gain[k] - masked;
        error[k] = c.error[k] + c.variance[k] * masked;
        const ivec cancelled = gain[k] * MOST_CANCELLATION < c.gain[k];
        if (any(cancelled))
            solve_again(tones, group, k, &cancelled);
        solved &= vabs(filtered[k].re) + vabs(filtered[k].im) + vabs(gain[k]) <= FLT_MAX;
    }
    error[0] = choose(solved, error[0], splat(-1));
    return !any(~solved);
}

INLINE bool solve(const bcm_mmse_tones *tones, size_t transmit, size_t receive)
{
    bool solved = true;
    for (size_t group = 0; transmit > 0 && group < tones->groups; group++)
        solved &= solve_group(tones, group, transmit, receive);
    return solved;
}

bool KERNEL(mmse)(const bcm_mmse_tones *tones)
{
    if (tones->transmit == 2 && tones->receive == 2)
        return solve(tones, 2, 2);
    if (tones->transmit == 2 && tones->receive == 4)
        return solve(tones, 2, 4);
    if (tones->transmit == 4 && tones->receive == 4)
        return solve(tones, 4, 4);
    return solve(tones, tones->transmit, tones->receive);
}

void KERNEL(mmse_estimates)(const bcm_mmse_tones *tones)
{
    const cvec *mean = (const cvec *)tones->mean;
    const vec *gain = (const vec *)tones->gain;
    cvec *estimate = (cvec *)tones->filtered;
    vec *noise = (vec *)tones->error;
    for (size_t i = 0, rows = tones->groups * tones->transmit; i < rows; i++) {
        const ivec heard = gain[i] > 1 / BCM_MMSE_MOST_NOISE;
        const vec inverse = 1 / gain[i];
        estimate[i].re = choose(heard, vclamp(mean[i].re + estimate[i].re * inverse, FLT_MAX), splat(0));
        estimate[i].im = choose(heard, vclamp(mean[i].im + estimate[i].im * inverse, FLT_MAX), splat(0));
        noise[i] = choose(heard, vmax(noise[i] * inverse, splat(BCM_MMSE_LEAST_NOISE)), splat(BCM_MMSE_MOST_NOISE));
    }
}
