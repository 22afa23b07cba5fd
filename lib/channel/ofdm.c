#include "bicmid/ofdm.h"

#include <math.h>
#include <string.h>

#include "channel/fft.h"
#include "core/cpu.h"
#include "core/status.h"

/* No transform of values up to this overflows. */
#define LARGEST_VALUE 1e25F

struct bicmid_ofdm {
    bcm_pool pool;
    bcm_fft fft;
    size_t prefix;
    /* The factor that makes a transform keep energy. */
    float unitary;
};

bicmid_status bicmid_ofdm_create(bicmid_ofdm **out, size_t subcarriers, size_t prefix)
{
    BCM_CLEAR_OUT(out);
    BCM_REQUIRE(subcarriers >= 1 && subcarriers <= BCM_LONGEST_FFT, "subcarriers is %zu, but must be from 1 to %d",
                subcarriers, BCM_LONGEST_FFT);
    BCM_REQUIRE(prefix <= BCM_LONGEST_FFT, "prefix is %zu, but must be at most %d", prefix, BCM_LONGEST_FFT);
    BCM_TRY(bcm_require_fftw("OFDM"));
    bicmid_ofdm *ofdm = BCM_NEW_HANDLE(bicmid_ofdm);
    if (!ofdm)
        return BICMID_ERROR_MEMORY;
    ofdm->prefix = prefix;
    ofdm->unitary = (float)(1 / sqrt((double)subcarriers));
    BCM_RETURN_BUILT(out, ofdm, bcm_fft_init(&ofdm->fft, &ofdm->pool, bcm_kernels_choose(), subcarriers),
                     bicmid_ofdm_destroy);
}

void bicmid_ofdm_destroy(bicmid_ofdm *ofdm)
{
    if (ofdm)
        bcm_pool_free(&ofdm->pool);
}

static bicmid_status check_blocks(const bicmid_ofdm *ofdm, size_t blocks, unsigned antennas)
{
    BCM_REQUIRE_POINTER(ofdm);
    BCM_REQUIRE(antennas >= 1 && antennas <= BICMID_MAX_ANTENNAS, "antennas is %u, but must be from 1 to %d", antennas,
                BICMID_MAX_ANTENNAS);
    return bcm_check_count("blocks", blocks, 2 * (ofdm->prefix + ofdm->fft.length) * antennas);
}

static bicmid_status check_input(const bicmid_ofdm *ofdm, const char *name, const float *stream, size_t floats)
{
    BCM_REQUIRE(stream || floats == 0, "%s is NULL", name);
    const size_t bad = ofdm->fft.kernels->find_beyond(floats, stream, LARGEST_VALUE);
    BCM_REQUIRE(bad == floats || !isnan(stream[bad]), "%s[%zu] is NaN", name, bad / 2);
    BCM_REQUIRE(bad == floats, "%s[%zu] is %g, but its magnitude must be at most %g", name, bad / 2, stream[bad],
                LARGEST_VALUE);
    return BICMID_OK;
}

static void transform_block(const bicmid_ofdm *ofdm, bcm_fft_direction direction, size_t antennas, const float *in,
                            float *out)
{
    const bcm_fft *fft = &ofdm->fft;
    for (size_t antenna = 0; antenna < antennas; antenna++) {
        bcm_fft_of_stream(fft, direction, in + 2 * antenna, antennas, ofdm->unitary, fft->spectrum);
        fft->kernels->scale(fft->length, 1, fft->spectrum, 1, out + 2 * antenna, antennas);
    }
}

bicmid_status bicmid_ofdm_modulate(bicmid_ofdm *ofdm, size_t blocks, unsigned antennas, const float *symbols,
                                   float *samples)
{
    BCM_TRY(check_blocks(ofdm, blocks, antennas));
    const size_t block = 2 * ofdm->fft.length * antennas;
    const size_t prefix = 2 * ofdm->prefix * antennas;
    BCM_TRY(check_input(ofdm, "symbols", symbols, blocks * block));
    BCM_REQUIRE(samples || blocks == 0, "samples is NULL");
    const bcm_float_mode mode = bcm_float_mode_enter();
    for (size_t b = 0; b < blocks; b++, symbols += block, samples += prefix + block) {
        transform_block(ofdm, BCM_FFT_BACKWARD, antennas, symbols, samples + prefix);
        for (size_t left = prefix; left > 0;) {
            const size_t piece = bcm_min(left, block);
            left -= piece;
            memcpy(samples + left, samples + left + block, piece * sizeof *samples);
        }
    }
    bcm_float_mode_leave(mode);
    return BICMID_OK;
}

bicmid_status bicmid_ofdm_demodulate(bicmid_ofdm *ofdm, size_t blocks, unsigned antennas, const float *samples,
                                     float *symbols)
{
    BCM_TRY(check_blocks(ofdm, blocks, antennas));
    const size_t block = 2 * ofdm->fft.length * antennas;
    const size_t prefix = 2 * ofdm->prefix * antennas;
    BCM_TRY(check_input(ofdm, "samples", samples, blocks * (prefix + block)));
    BCM_REQUIRE(symbols || blocks == 0, "symbols is NULL");
    const bcm_float_mode mode = bcm_float_mode_enter();
    for (size_t b = 0; b < blocks; b++, symbols += block, samples += prefix + block)
        transform_block(ofdm, BCM_FFT_FORWARD, antennas, samples + prefix, symbols);
    bcm_float_mode_leave(mode);
    return BICMID_OK;
}

bicmid_status bicmid_ofdm_response(bicmid_ofdm *ofdm, size_t blocks, size_t taps, unsigned pairs,
                                   const float *impulse_response, float *gains)
{
    enum {
        MOST_PAIRS = BICMID_MAX_ANTENNAS * BICMID_MAX_ANTENNAS
    };
    BCM_REQUIRE_POINTER(ofdm);
    BCM_REQUIRE(pairs >= 1 && pairs <= MOST_PAIRS, "pairs is %u, but must be from 1 to %d", pairs, MOST_PAIRS);
    BCM_REQUIRE(taps >= 1 && taps <= BCM_LONGEST_FFT, "taps is %zu, but must be from 1 to %d", taps, BCM_LONGEST_FFT);
    const bcm_fft *fft = &ofdm->fft;
    const size_t response = 2 * taps * pairs;
    const size_t block = 2 * fft->length * pairs;
    BCM_TRY(bcm_check_count("blocks", blocks, bcm_max(response, block)));
    BCM_TRY(check_input(ofdm, "impulse_response", impulse_response, blocks * response));
    BCM_REQUIRE(gains || blocks == 0, "gains is NULL");
    const bcm_float_mode mode = bcm_float_mode_enter();
    for (size_t b = 0; b < blocks; b++, impulse_response += response, gains += block) {
        if (b > 0 && memcmp(impulse_response, impulse_response - response, response * sizeof(float)) == 0) {
            memcpy(gains, gains - block, block * sizeof *gains);
            continue;
        }
        for (size_t pair = 0; pair < pairs; pair++) {
            bcm_fft_of_taps(fft, taps, impulse_response + 2 * pair, pairs, 1, fft->spectrum);
            fft->kernels->scale(fft->length, 1, fft->spectrum, 1, gains + 2 * pair, pairs);
        }
    }
    bcm_float_mode_leave(mode);
    return BICMID_OK;
}
