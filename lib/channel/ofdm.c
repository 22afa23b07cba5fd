#include "bicmid/ofdm.h"

#include "core/status.h"

bicmid_status bicmid_ofdm_create(bicmid_ofdm **out, size_t subcarriers, size_t prefix)
{
    (void)out;
    (void)subcarriers;
    (void)prefix;
    return bcm_fail(BICMID_ERROR_UNSUPPORTED, "this build has no bicmid_ofdm_create");
}

void bicmid_ofdm_destroy(bicmid_ofdm *ofdm)
{
    (void)ofdm;
}

bicmid_status bicmid_ofdm_modulate(bicmid_ofdm *ofdm, size_t blocks, unsigned antennas, const float *symbols,
                                   float *samples)
{
    (void)ofdm;
    (void)blocks;
    (void)antennas;
    (void)symbols;
    (void)samples;
    return bcm_fail(BICMID_ERROR_UNSUPPORTED, "this build has no bicmid_ofdm_modulate");
}

bicmid_status bicmid_ofdm_demodulate(bicmid_ofdm *ofdm, size_t blocks, unsigned antennas, const float *samples,
                                     float *symbols)
{
    (void)ofdm;
    (void)blocks;
    (void)antennas;
    (void)samples;
    (void)symbols;
    return bcm_fail(BICMID_ERROR_UNSUPPORTED, "this build has no bicmid_ofdm_demodulate");
}

bicmid_status bicmid_ofdm_response(bicmid_ofdm *ofdm, size_t blocks, size_t taps, unsigned pairs,
                                   const float *impulse_response, float *gains)
{
    (void)ofdm;
    (void)blocks;
    (void)taps;
    (void)pairs;
    (void)impulse_response;
    (void)gains;
    return bcm_fail(BICMID_ERROR_UNSUPPORTED, "this build has no bicmid_ofdm_response");
}
