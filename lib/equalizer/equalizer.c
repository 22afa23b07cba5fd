#include "bicmid/equalizer.h"

#include "core/status.h"

size_t bicmid_fast_fft_length(size_t length)
{
    (void)length;
    return length;
}

bicmid_status bicmid_equalizer_create(bicmid_equalizer **out, size_t blocks, size_t block_length, size_t prefix,
                                      size_t taps, unsigned transmit, unsigned receive)
{
    (void)out;
    (void)blocks;
    (void)block_length;
    (void)prefix;
    (void)taps;
    (void)transmit;
    (void)receive;
    return bcm_fail(BICMID_ERROR_UNSUPPORTED, "this build has no bicmid_equalizer_create");
}

void bicmid_equalizer_destroy(bicmid_equalizer *equalizer)
{
    (void)equalizer;
}

bicmid_status bicmid_equalizer_load(bicmid_equalizer *equalizer, size_t blocks, const float *received,
                                    const float *gains, float n0)
{
    (void)equalizer;
    (void)blocks;
    (void)received;
    (void)gains;
    (void)n0;
    return bcm_fail(BICMID_ERROR_UNSUPPORTED, "this build has no bicmid_equalizer_load");
}

bicmid_status bicmid_equalizer_run(bicmid_equalizer *equalizer, const float *mean, const float *variance,
                                   float *estimate, float *noise)
{
    (void)equalizer;
    (void)mean;
    (void)variance;
    (void)estimate;
    (void)noise;
    return bcm_fail(BICMID_ERROR_UNSUPPORTED, "this build has no bicmid_equalizer_run");
}
