#include "support/draw.h"

/* SplitMix64. */
double draw_uniform(dice *d)
{
    uint64_t z = d->state += 0x9e3779b97f4a7c15U;
    z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9U;
    z = (z ^ z >> 27) * 0x94d049bb133111ebU;
    return ((double)((z ^ z >> 31) >> 12) + 0.5) * 0x1p-52;
}

double draw_gaussian(dice *d)
{
    const double radius = sqrt(-2 * log(draw_uniform(d)));
    return radius * cos(2 * M_PI * draw_uniform(d));
}

uint8_t *draw_bits(dice *d, size_t count)
{
    uint8_t *bits = NEW(uint8_t, count);
    for (size_t i = 0; i < count; i++)
        bits[i] = draw_uniform(d) < 0.5;
    return bits;
}

float *draw_gaussians(dice *d, size_t count, double sigma)
{
    float *values = NEW(float, count);
    for (size_t i = 0; i < count; i++)
        values[i] = (float)(sigma * draw_gaussian(d));
    return values;
}

/* The LLR of a bit that is 0. */
static double draw_llr(dice *d, llr_kind kind)
{
    if (kind == LLRS_MIXED)
        kind = (llr_kind)(int)(draw_uniform(d) * LLRS_MIXED);
    switch (kind) {
    case LLRS_WEAK:
        return 2 + 2 * draw_gaussian(d);
    case LLRS_CONVERGED:
        return 20 + 180 * draw_uniform(d);
    case LLRS_WRONG:
        return 400 * draw_uniform(d) - 200;
    case LLRS_HUGE:
        return pow(10, 3 + 27 * pow(draw_uniform(d), 3));
    case LLRS_KNOWN:
        return INFINITY;
    default:
        return 0;
    }
}

float *draw_llrs(dice *d, llr_kind kind, const uint8_t *bits, size_t count)
{
    float *llrs = NEW(float, count);
    for (size_t i = 0; i < count; i++)
        llrs[i] = (float)(draw_llr(d, kind) * (bits[i] ? -1 : 1));
    return llrs;
}

observation draw_observation(dice *d, const float *sent, size_t symbols, double esn0_db, unsigned effects)
{
    observation seen = {NEW(float, 2 * symbols), NULL, NEW(float, symbols)};
    if (effects & FADING)
        seen.gains = draw_gaussians(d, 2 * symbols, sqrt(0.5));
    for (size_t k = 0; k < symbols; k++) {
        if (seen.gains && draw_uniform(d) < 0.125)
            seen.gains[2 * k] = seen.gains[2 * k + 1] = 0;
        const double re = seen.gains ? seen.gains[2 * k] : 1, im = seen.gains ? seen.gains[2 * k + 1] : 0;
        const double offset_db = effects & VARYING_NOISE ? 20 * draw_uniform(d) - 10 : 0;
        seen.n0[k] = (float)pow(10, (offset_db - esn0_db) / 10);
        const double sigma = sqrt(seen.n0[k] / 2.0);
        seen.received[2 * k] = (float)(re * sent[2 * k] - im * sent[2 * k + 1] + sigma * draw_gaussian(d));
        seen.received[2 * k + 1] = (float)(re * sent[2 * k + 1] + im * sent[2 * k] + sigma * draw_gaussian(d));
    }
    return seen;
}
