/*
 * For a large prime factor FFTW is slow, and allocates each time that it runs. Such a length goes through Bluestein's
 * convolution here instead, on a length that FFTW is fastest at.
 */
#include "channel/fft.h"

#include <math.h>
#include <string.h>

#include "core/status.h"

/* FFTW has straight-line code for each of these. */
static const unsigned SMALL_PRIMES[] = {13, 11, 7, 5, 3, 2};

static bool is_smooth(size_t length)
{
    for (size_t i = 0; i < BCM_COUNT(SMALL_PRIMES); i++)
        while (length % SMALL_PRIMES[i] == 0)
            length /= SMALL_PRIMES[i];
    return length == 1;
}

size_t bcm_smooth_length(size_t least)
{
    /* An odometer over the primes' exponents; product[i] holds the powers of primes 0 to i. */
    enum {
        PRIMES = BCM_COUNT(SMALL_PRIMES)
    };
    size_t product[PRIMES] = {1, 1, 1, 1, 1, 1};
    size_t best = 0;
    for (size_t wheel = PRIMES; wheel > 0;) {
        const size_t length = product[PRIMES - 1];
        if (length >= least && (!best || length < best))
            best = length;
        wheel = PRIMES;
        while (wheel > 0 && (product[wheel - 1] >= least || product[wheel - 1] > SIZE_MAX / SMALL_PRIMES[wheel - 1]))
            wheel--;
        for (size_t i = PRIMES; wheel > 0 && i >= wheel; i--)
            product[i - 1] = product[wheel - 1] * SMALL_PRIMES[wheel - 1];
    }
    return best;
}

size_t bcm_fastest_fft_length(size_t least, size_t most)
{
    /* FFTW's vector code runs about twice as fast on multiples of 4 as on odd lengths, and best on multiples of 16. */
    for (size_t unit = 16; unit > 0; unit /= 2) {
        const size_t length = unit * bcm_smooth_length(bcm_divide_up(least, unit));
        if (length >= least && length <= most)
            return length;
    }
    return least;
}

static size_t convolution_length(size_t least)
{
    static const unsigned odd_parts[] = {1, 3, 5, 15};
    size_t best = SIZE_MAX;
    for (size_t i = 0; i < BCM_COUNT(odd_parts); i++) {
        size_t length = (size_t)16 * odd_parts[i];
        while (length < least)
            length *= 2;
        best = bcm_min(best, length);
    }
    return best;
}

static bicmid_status init_convolution(bcm_fft *fft, bcm_pool *pool)
{
    const size_t length = fft->length;
    /* The chirp is even, so its two ends may share a place. */
    const size_t padded = fft->padded = convolution_length(2 * length - 2);
    fft->chirp = bcm_fft_arrays(fft, pool, 1);
    fft->chirp_spectrum = bcm_pool_array(pool, padded, 2 * sizeof(float));
    for (size_t i = 0; i < BCM_COUNT(fft->work); i++)
        fft->work[i] = bcm_pool_array(pool, padded, 2 * sizeof(float));
    BCM_TRY(bcm_pool_status(pool));
    BCM_TRY(bcm_fft_plan_init(&fft->plan, pool, padded, fft->work[0], fft->work[1]));
    float *filter = fft->work[1];
    for (size_t i = 0; i < length; i++) {
        const double angle = M_PI * (double)((uint64_t)i * i % (2 * (uint64_t)length)) / (double)length;
        const size_t mirror = (padded - i) % padded;
        fft->chirp[2 * i] = (float)cos(angle);
        fft->chirp[2 * i + 1] = (float)-sin(angle);
        filter[2 * i] = filter[2 * mirror] = (float)(cos(angle) / (double)padded);
        filter[2 * i + 1] = filter[2 * mirror + 1] = (float)(sin(angle) / (double)padded);
    }
    bcm_fft_plan_run(&fft->plan, BCM_FFT_FORWARD, filter, fft->chirp_spectrum);
    return BICMID_OK;
}

bicmid_status bcm_fft_init(bcm_fft *fft, bcm_pool *pool, const bcm_kernels *kernels, size_t length)
{
    *fft = (bcm_fft){.kernels = kernels, .length = length, .groups = bcm_divide_up(length, kernels->lanes)};
    fft->time = bcm_fft_arrays(fft, pool, 1);
    fft->spectrum = bcm_fft_arrays(fft, pool, 1);
    BCM_TRY(bcm_pool_status(pool));
    return is_smooth(length) ? bcm_fft_plan_init(&fft->plan, pool, length, fft->time, fft->spectrum)
                             : init_convolution(fft, pool);
}

void bcm_fft_run(const bcm_fft *fft, bcm_fft_direction direction, const float *in, float *out)
{
    if (!fft->padded) {
        bcm_fft_plan_run(&fft->plan, direction, in, out);
        return;
    }
    /* work[0] stays zero beyond the length. */
    const bool conjugate = direction == BCM_FFT_BACKWARD;
    fft->kernels->multiply(fft->length, in, fft->chirp, conjugate, fft->work[0]);
    bcm_fft_plan_run(&fft->plan, BCM_FFT_FORWARD, fft->work[0], fft->work[1]);
    fft->kernels->multiply(fft->padded, fft->work[1], fft->chirp_spectrum, conjugate, fft->work[1]);
    bcm_fft_plan_run(&fft->plan, BCM_FFT_BACKWARD, fft->work[1], fft->work[2]);
    fft->kernels->multiply(fft->length, fft->work[2], fft->chirp, conjugate, out);
}

void bcm_fft_of_stream(const bcm_fft *fft, bcm_fft_direction direction, const float *stream, size_t stride,
                       float factor, float *out)
{
    const bool needs_copy = stride != 1 || factor != 1 || !(fft->padded || bcm_fft_plan_can_read(stream));
    if (needs_copy)
        fft->kernels->scale(fft->length, factor, stream, stride, fft->time, 1);
    bcm_fft_run(fft, direction, needs_copy ? fft->time : stream, out);
}

void bcm_fft_of_taps(const bcm_fft *fft, size_t taps, const float *response, size_t stride, float factor, float *out)
{
    memset(fft->time, 0, 2 * fft->length * sizeof(float));
    fft->kernels->scale(bcm_min(taps, fft->length), factor, response, stride, fft->time, 1);
    for (size_t tap = fft->length; tap < taps; tap++)
        for (size_t part = 0; part < 2; part++)
            fft->time[2 * (tap % fft->length) + part] += factor * response[2 * tap * stride + part];
    bcm_fft_run(fft, BCM_FFT_FORWARD, fft->time, out);
}
