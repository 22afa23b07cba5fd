#include "bicmid/random.h"
#include "core/cpu.h"
#include "core/status.h"
#include "kernels/kernels.h"

/* A stream has 2^32 blocks of four words. */
static bicmid_status check_length(size_t count)
{
    BCM_REQUIRE((uint64_t)count <= UINT64_C(1) << 34, "count is %zu, but one stream has at most 2^34 values", count);
    return BICMID_OK;
}

bicmid_status bicmid_random_bits(uint64_t seed, uint64_t stream, size_t count, uint8_t *bits)
{
    BCM_TRY(check_length(count));
    BCM_REQUIRE(bits || count == 0, "bits is NULL");
    const bcm_stream source = bcm_stream_for(seed, 0, stream, BCM_PURPOSE_USER);
    bcm_kernels_choose()->random_bits(&source, count, bits);
    return BICMID_OK;
}

bicmid_status bicmid_random_gaussian(uint64_t seed, uint64_t stream, size_t count, float *values)
{
    BCM_TRY(check_length(count));
    BCM_REQUIRE(values || count == 0, "values is NULL");
    /* Another n0 than the bits have, so that one (seed, stream) gives independent bits and noise. */
    const bcm_stream source = bcm_stream_for(seed, 1, stream, BCM_PURPOSE_USER);
    const bcm_float_mode mode = bcm_float_mode_enter();
    bcm_kernels_choose()->add_gaussian(&source, count, 1, NULL, values);
    bcm_float_mode_leave(mode);
    return BICMID_OK;
}
