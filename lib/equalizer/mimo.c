#include "bicmid/mimo.h"

#include "core/status.h"

bicmid_status bicmid_mimo_create(bicmid_mimo **out, size_t vectors, unsigned transmit, unsigned receive)
{
    (void)out;
    (void)vectors;
    (void)transmit;
    (void)receive;
    return bcm_fail(BICMID_ERROR_UNSUPPORTED, "this build has no bicmid_mimo_create");
}

void bicmid_mimo_destroy(bicmid_mimo *mimo)
{
    (void)mimo;
}

bicmid_status bicmid_mimo_load(bicmid_mimo *mimo, size_t vectors, const float *received, const float *gains, float n0)
{
    (void)mimo;
    (void)vectors;
    (void)received;
    (void)gains;
    (void)n0;
    return bcm_fail(BICMID_ERROR_UNSUPPORTED, "this build has no bicmid_mimo_load");
}

bicmid_status bicmid_mimo_run(bicmid_mimo *mimo, const float *mean, const float *variance, float *estimate,
                              float *noise)
{
    (void)mimo;
    (void)mean;
    (void)variance;
    (void)estimate;
    (void)noise;
    return bcm_fail(BICMID_ERROR_UNSUPPORTED, "this build has no bicmid_mimo_run");
}
