#include "equalizer/equalizer.h"

#include <float.h>
#include <math.h>
#include <string.h>

#include "core/cpu.h"
#include "core/status.h"
#include "kernels/screen.h"

/* Rounding leaves noise of about this share of the interference, and a filter must not try to invert that. */
#define ROUNDING_NOISE 1e-12

size_t bicmid_fast_fft_length(size_t length)
{
    return bcm_smooth_length(length);
}

static bicmid_status init(bicmid_equalizer *equalizer, size_t block_length)
{
    bcm_pool *pool = &equalizer->pool;
    BCM_TRY(bcm_fft_init(&equalizer->fft, pool, equalizer->kernels, block_length));
    equalizer->blocks = BCM_NEW(pool, bcm_equalizer_block, equalizer->capacity);
    equalizer->averages = bcm_pool_array(pool, equalizer->capacity, equalizer->transmit * sizeof(float));
    equalizer->zeros = bcm_fft_arrays(&equalizer->fft, pool, equalizer->transmit);
    BCM_TRY(bcm_pool_status(pool));
    return equalizer->filter->init(equalizer);
}

bicmid_status bicmid_equalizer_create(bicmid_equalizer **out, size_t blocks, size_t block_length, size_t prefix,
                                      size_t taps, unsigned transmit, unsigned receive)
{
    BCM_CLEAR_OUT(out);
    BCM_REQUIRE(block_length >= 1 && block_length <= BCM_LONGEST_FFT, "block_length is %zu, but must be from 1 to %d",
                block_length, BCM_LONGEST_FFT);
    BCM_REQUIRE(prefix <= BCM_LONGEST_FFT, "prefix is %zu, but must be at most %d", prefix, BCM_LONGEST_FFT);
    BCM_REQUIRE(taps >= 1, "taps is 0, but a channel has at least one");
    BCM_REQUIRE(taps - 1 <= prefix, "prefix is %zu, but %zu taps need at least %zu", prefix, taps, taps - 1);
    BCM_TRY(bcm_check_mimo_size(transmit, receive));
    BCM_TRY(bcm_check_count("blocks", blocks, 2 * (prefix + block_length) * transmit * receive));
    BCM_TRY(bcm_require_fftw("the equalizer"));
    bicmid_equalizer *equalizer = BCM_NEW_HANDLE(bicmid_equalizer);
    if (!equalizer)
        return BICMID_ERROR_MEMORY;
    *equalizer = (bicmid_equalizer){.pool = equalizer->pool,
                                    .kernels = bcm_kernels_choose(),
                                    .filter = transmit == 1 ? &bcm_one_stream_filter : &bcm_many_streams_filter,
                                    .capacity = blocks,
                                    .prefix = prefix,
                                    .taps = taps,
                                    .transmit = transmit,
                                    .receive = receive};
    BCM_RETURN_BUILT(out, equalizer, init(equalizer, block_length), bicmid_equalizer_destroy);
}

void bicmid_equalizer_destroy(bicmid_equalizer *equalizer)
{
    if (equalizer)
        bcm_pool_free(&equalizer->pool);
}

static bcm_equalizer_block describe_block(size_t block, const float *taps, size_t floats, float n0)
{
    double energy = 0;
    for (size_t i = 0; i < floats; i++)
        energy += (double)taps[i] * taps[i];
    const float scale = energy > 0 ? (float)fmax(1 / sqrt(energy), FLT_MIN) : 1;
    return (bcm_equalizer_block){block, scale, (double)n0 * scale * scale};
}

bicmid_status bicmid_equalizer_load(bicmid_equalizer *equalizer, size_t blocks, const float *received,
                                    const float *gains, float n0)
{
    BCM_REQUIRE_POINTER(equalizer);
    BCM_REQUIRE(blocks <= equalizer->capacity, "blocks is %zu, but the equalizer was created for at most %zu", blocks,
                equalizer->capacity);
    BCM_REQUIRE(received || blocks == 0, "received is NULL");
    BCM_REQUIRE(gains || blocks == 0, "gains is NULL");
    BCM_TRY(bcm_check_n0(n0));
    const size_t prefix = 2 * equalizer->prefix * equalizer->receive;
    const size_t samples = prefix + 2 * equalizer->fft.length * equalizer->receive;
    const size_t response = 2 * equalizer->taps * equalizer->receive * equalizer->transmit;
    BCM_TRY(bcm_check_complex(equalizer->kernels, "received", received, blocks * samples));
    BCM_TRY(bcm_check_complex(equalizer->kernels, "gains", gains, blocks * response));
    const bcm_float_mode mode = bcm_float_mode_enter();
    for (size_t b = 0; b < blocks; b++, received += samples, gains += response) {
        const bool repeats = b > 0 && memcmp(gains, gains - response, response * sizeof *gains) == 0;
        equalizer->blocks[b] = repeats ? equalizer->blocks[b - 1] : describe_block(b, gains, response, n0);
        equalizer->filter->load(equalizer, b, received + prefix, repeats ? NULL : gains);
    }
    bcm_float_mode_leave(mode);
    equalizer->loaded = blocks;
    return BICMID_OK;
}

void bcm_equalizer_finish(const bicmid_equalizer *equalizer, const float *filtered, double gain, double error,
                          const float *mean, float *estimate, float *noise)
{
    const bcm_fft *fft = &equalizer->fft;
    const float *zeros = equalizer->zeros;
    if (!(error < gain * BCM_MMSE_MOST_NOISE)) {
        equalizer->kernels->correct_means(fft->length, zeros, 0, zeros, BCM_MMSE_MOST_NOISE, estimate, noise);
        return;
    }
    /* The sum over the tones also undoes the factor that the two transforms bring. */
    const double level = error / gain;
    bcm_fft_run(fft, BCM_FFT_BACKWARD, filtered, fft->time);
    equalizer->kernels->correct_means(fft->length, mean, (float)(1 / gain), fft->time,
                                      level > BCM_MMSE_LEAST_NOISE ? (float)level : BCM_MMSE_LEAST_NOISE, estimate,
                                      noise);
}

/* Returns whether all are finite and not negative. */
static bool average_variances(const bicmid_equalizer *equalizer, const float *variance, float *average)
{
    const size_t length = equalizer->fft.length;
    const size_t transmit = equalizer->transmit;
    for (size_t antenna = 0; antenna < transmit; antenna++) {
        double sum = 0;
        if (!variance)
            sum = (double)length;
        else if (transmit == 1)
            sum = equalizer->kernels->sum_of(length, 1, variance);
        else
            for (size_t i = antenna; i < length * transmit; i += transmit)
                sum += variance[i] < 0 ? NAN : variance[i];
        if (!isfinite(sum))
            return false;
        sum /= (double)length;
        average[antenna] = sum < FLT_MAX ? (float)sum : FLT_MAX;
    }
    return true;
}

static bicmid_status refuse_variance(const float *variance)
{
    size_t i = 0;
    while (variance[i] >= 0 && variance[i] <= FLT_MAX)
        i++;
    return bcm_fail(BICMID_ERROR_ARGUMENT, "variance[%zu] is %g, but must be finite and not negative", i, variance[i]);
}

static bicmid_status run_blocks(bicmid_equalizer *equalizer, const float *mean, const float *variance, float *estimate,
                                float *noise)
{
    const size_t transmit = equalizer->transmit;
    const size_t symbols = equalizer->fft.length * transmit;
    BCM_TRY(bcm_check_complex(equalizer->kernels, "mean", mean, 2 * equalizer->loaded * symbols));
    for (size_t b = 0; b < equalizer->loaded; b++) {
        const bool is_sound =
            average_variances(equalizer, variance ? variance + b * symbols : NULL, equalizer->averages + b * transmit);
        if (variance && !is_sound)
            return refuse_variance(variance);
    }
    for (size_t b = 0, first = 0; b < equalizer->loaded; b++, first += symbols) {
        bcm_equalizer_pass pass = {mean ? mean + 2 * first : equalizer->zeros, equalizer->averages + b * transmit,
                                   equalizer->blocks[b].n0, NULL, NULL};
        pass.estimate = estimate + 2 * first;
        pass.noise = noise + first;
        for (size_t antenna = 0; antenna < transmit; antenna++)
            if (pass.n0 < ROUNDING_NOISE * pass.variance[antenna])
                pass.n0 = ROUNDING_NOISE * pass.variance[antenna];
        BCM_TRY(equalizer->filter->run(equalizer, b, &pass));
    }
    return BICMID_OK;
}

bicmid_status bicmid_equalizer_run(bicmid_equalizer *equalizer, const float *mean, const float *variance,
                                   float *estimate, float *noise)
{
    BCM_REQUIRE_POINTER(equalizer);
    BCM_REQUIRE(estimate || equalizer->loaded == 0, "estimate is NULL");
    BCM_REQUIRE(noise || equalizer->loaded == 0, "noise is NULL");
    const bcm_float_mode mode = bcm_float_mode_enter();
    const bicmid_status status = run_blocks(equalizer, mean, variance, estimate, noise);
    bcm_float_mode_leave(mode);
    return status;
}
