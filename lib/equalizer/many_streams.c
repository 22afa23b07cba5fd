/* The equalizer for several transmit antennas: a small MMSE solve on each tone, with one tone in each lane. */
#include <math.h>

#include "core/status.h"
#include "equalizer/equalizer.h"

/* All but the last two are rows in the order of bcm_mmse_tones. */
typedef struct {
    /* Of each block. */
    float *gains, *received;
    /* Of the block that is being equalized. */
    float *mean, *variance, *filtered, *gain, *error;
    /* Of one antenna, in time. */
    float *estimate, *noise;
} many_streams;

static bicmid_status init(bicmid_equalizer *equalizer)
{
    bcm_pool *pool = &equalizer->pool;
    const bcm_fft *fft = &equalizer->fft;
    const size_t transmit = equalizer->transmit;
    many_streams *state = equalizer->state = BCM_NEW(pool, many_streams, 1);
    if (!state)
        return BICMID_ERROR_MEMORY;
    state->gains = bcm_fft_arrays(fft, pool, equalizer->capacity * equalizer->receive * transmit);
    state->received = bcm_fft_arrays(fft, pool, equalizer->capacity * equalizer->receive);
    state->mean = bcm_fft_arrays(fft, pool, transmit);
    state->variance = bcm_pool_array(pool, transmit, BCM_MAX_LANES * sizeof(float));
    state->filtered = bcm_fft_arrays(fft, pool, transmit);
    state->gain = bcm_fft_arrays(fft, pool, bcm_divide_up(transmit, 2));
    state->error = bcm_fft_arrays(fft, pool, bcm_divide_up(transmit, 2));
    state->estimate = bcm_fft_arrays(fft, pool, 1);
    state->noise = BCM_NEW(pool, float, fft->length);
    return bcm_pool_status(pool);
}

/* Makes fft->spectrum entry `index` of each tone's `count` complex values. */
static void spread_spectrum(const bcm_fft *fft, size_t index, size_t count, float *rows)
{
    fft->kernels->split_tones(fft->groups, fft->spectrum, 2 * count, rows + 2 * index * fft->kernels->lanes);
}

static void load(bicmid_equalizer *equalizer, size_t block, const float *received, const float *taps)
{
    const many_streams *state = equalizer->state;
    const bcm_fft *fft = &equalizer->fft;
    const size_t receive = equalizer->receive;
    const size_t pairs = receive * equalizer->transmit;
    const float scale = equalizer->blocks[block].scale;
    for (size_t pair = 0; taps && pair < pairs; pair++) {
        bcm_fft_of_taps(fft, equalizer->taps, taps + 2 * pair, pairs, scale, fft->spectrum);
        spread_spectrum(fft, pair, pairs, state->gains + block * pairs * bcm_fft_stride(fft));
    }
    for (size_t antenna = 0; antenna < receive; antenna++) {
        bcm_fft_of_stream(fft, BCM_FFT_FORWARD, received + 2 * antenna, receive, scale, fft->spectrum);
        spread_spectrum(fft, antenna, receive, state->received + block * receive * bcm_fft_stride(fft));
    }
}

static void finish_antenna(const bicmid_equalizer *equalizer, size_t antenna, const bcm_equalizer_pass *pass)
{
    const many_streams *state = equalizer->state;
    const bcm_kernels *kernels = equalizer->kernels;
    const bcm_fft *fft = &equalizer->fft;
    const size_t transmit = equalizer->transmit;
    const size_t row = antenna * kernels->lanes;
    kernels->join_tones(fft->groups, state->filtered + 2 * row, 2 * transmit, fft->spectrum);
    kernels->scale(fft->length, 1, pass->mean + 2 * antenna, transmit, state->estimate, 1);
    bcm_equalizer_finish(equalizer, fft->spectrum, kernels->sum_of(fft->length, transmit, state->gain + row),
                         kernels->sum_of(fft->length, transmit, state->error + row), state->estimate, state->estimate,
                         state->noise);
    kernels->scale(fft->length, 1, state->estimate, 1, pass->estimate + 2 * antenna, transmit);
    for (size_t i = 0; i < fft->length; i++)
        pass->noise[i * transmit + antenna] = state->noise[i];
}

static bicmid_status run(bicmid_equalizer *equalizer, size_t block, const bcm_equalizer_pass *pass)
{
    const many_streams *state = equalizer->state;
    const bcm_fft *fft = &equalizer->fft;
    const size_t lanes = equalizer->kernels->lanes;
    const size_t transmit = equalizer->transmit;
    const size_t samples = equalizer->receive * bcm_fft_stride(fft);
    for (size_t antenna = 0; antenna < transmit; antenna++) {
        bcm_fft_of_stream(fft, BCM_FFT_FORWARD, pass->mean + 2 * antenna, transmit, 1, fft->spectrum);
        spread_spectrum(fft, antenna, transmit, state->mean);
        for (size_t lane = 0; lane < lanes; lane++)
            state->variance[antenna * lanes + lane] = pass->variance[antenna];
    }
    /* The filter's output is the spectrum over n0, and must leave room for the inverse transform's sums. */
    const double least_n0 = 1e-20;
    const bcm_mmse_tones tones = {.transmit = (unsigned)transmit,
                                  .receive = (unsigned)equalizer->receive,
                                  .groups = fft->groups,
                                  .n0 = (float)fmin(fmax(pass->n0, least_n0), BCM_MMSE_MOST_NOISE),
                                  .gains = state->gains + equalizer->blocks[block].channel * transmit * samples,
                                  .received = state->received + block * samples,
                                  .mean = state->mean,
                                  .variance = state->variance,
                                  .shares_variance = true,
                                  .filtered = state->filtered,
                                  .gain = state->gain,
                                  .error = state->error};
    BCM_TRY(bcm_solve_tones(equalizer->kernels, &tones));
    for (size_t antenna = 0; antenna < transmit; antenna++)
        finish_antenna(equalizer, antenna, pass);
    return BICMID_OK;
}

const bcm_equalizer_filter bcm_many_streams_filter = {init, load, run};
