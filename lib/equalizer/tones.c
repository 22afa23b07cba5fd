#include "equalizer/tones.h"

#include "core/status.h"

bicmid_status bcm_check_mimo_size(unsigned transmit, unsigned receive)
{
    BCM_REQUIRE(transmit >= 1 && transmit <= BCM_MMSE_ANTENNAS, "transmit is %u, but must be from 1 to %d", transmit,
                BCM_MMSE_ANTENNAS);
    BCM_REQUIRE(receive >= 1 && receive <= BCM_MMSE_ANTENNAS, "receive is %u, but must be from 1 to %d", receive,
                BCM_MMSE_ANTENNAS);
    return BICMID_OK;
}

bicmid_status bcm_solve_tones(const bcm_kernels *kernels, const bcm_mmse_tones *tones)
{
    if (kernels->mmse(tones))
        return BICMID_OK;
    return bcm_fail(BICMID_ERROR_UNSUPPORTED, "MIMO detection at an SNR above 90 dB needs a build with LAPACKE");
}
