/* The equalizer for one transmit antenna. Matched filtering joins the receive antennas once, when a block is loaded. */
#include <float.h>
#include <string.h>

#include "equalizer/equalizer.h"

typedef struct {
    /* The spectrum H of each receive antenna's latest taps. */
    float *responses;
    /* For each block, the sums over the receive antennas of conj(H) Y and of |H|^2. */
    float *matched, *power;
} one_stream;

static bicmid_status init(bicmid_equalizer *equalizer)
{
    bcm_pool *pool = &equalizer->pool;
    one_stream *state = equalizer->state = BCM_NEW(pool, one_stream, 1);
    if (!state)
        return BICMID_ERROR_MEMORY;
    state->responses = bcm_fft_arrays(&equalizer->fft, pool, equalizer->receive);
    state->matched = bcm_fft_arrays(&equalizer->fft, pool, equalizer->capacity);
    state->power = bcm_fft_arrays(&equalizer->fft, pool, bcm_divide_up(equalizer->capacity, 2));
    return bcm_pool_status(pool);
}

static void load(bicmid_equalizer *equalizer, size_t block, const float *received, const float *taps)
{
    const one_stream *state = equalizer->state;
    const bcm_fft *fft = &equalizer->fft;
    const size_t stride = bcm_fft_stride(fft);
    const float scale = equalizer->blocks[block].scale;
    float *matched = state->matched + block * stride;
    float *power = taps ? state->power + block * stride / 2 : NULL;
    memset(matched, 0, stride * sizeof *matched);
    if (power)
        memset(power, 0, stride / 2 * sizeof *power);
    for (size_t antenna = 0; antenna < equalizer->receive; antenna++) {
        float *response = state->responses + antenna * stride;
        if (taps)
            bcm_fft_of_taps(fft, equalizer->taps, taps + 2 * antenna, equalizer->receive, scale, response);
        bcm_fft_of_stream(fft, BCM_FFT_FORWARD, received + 2 * antenna, equalizer->receive, scale, fft->spectrum);
        equalizer->kernels->add_matched(fft->groups, response, fft->spectrum, matched, power);
    }
}

static bicmid_status run(bicmid_equalizer *equalizer, size_t block, const bcm_equalizer_pass *pass)
{
    const one_stream *state = equalizer->state;
    const bcm_fft *fft = &equalizer->fft;
    const size_t stride = bcm_fft_stride(fft);
    /* Only the ratio of variance to noise shapes the filter, so both are brought near 1. */
    const double n0 = pass->n0 + DBL_MIN;
    const double unit = 1 / (pass->variance[0] + n0);
    bcm_tone_filter filter = {.tones = fft->length,
                              .variance = (float)(pass->variance[0] * unit),
                              .n0 = (float)(n0 * unit),
                              .matched = state->matched + block * stride,
                              .power = state->power + equalizer->blocks[block].channel * stride / 2};
    bcm_fft_of_stream(fft, BCM_FFT_FORWARD, pass->mean, 1, 1, fft->spectrum);
    equalizer->kernels->filter_tones(&filter, fft->spectrum);
    /* 1 - v gain is n0 times the weight on every tone, and this form has no cancellation. */
    bcm_equalizer_finish(equalizer, fft->spectrum, filter.gain, n0 * filter.weight, pass->mean, pass->estimate,
                         pass->noise);
    return BICMID_OK;
}

const bcm_equalizer_filter bcm_one_stream_filter = {init, load, run};
