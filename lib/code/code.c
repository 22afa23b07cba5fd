#include "code/code.h"

#include <math.h>

#include "bicmid/convolutional.h"
#include "core/status.h"

void *bcm_code_new(size_t size, const bcm_code_kind *kind)
{
    bicmid_code *code = bcm_handle_new(size);
    if (code)
        code->kind = kind;
    return code;
}

bicmid_status bcm_check_info_bits(size_t info_bits)
{
    BCM_REQUIRE(info_bits >= 1 && info_bits <= BICMID_MAX_FRAME_BITS,
                "info_bits is %zu, but a frame has from 1 to %d bits", info_bits, BICMID_MAX_FRAME_BITS);
    return BICMID_OK;
}

bicmid_status bcm_check_coded_bits(double coded_bits)
{
    BCM_REQUIRE(coded_bits <= BICMID_MAX_FRAME_BITS, "the frame would have %.0f coded bits, but may have at most %d",
                coded_bits, BICMID_MAX_FRAME_BITS);
    return BICMID_OK;
}

bicmid_status bcm_check_shares(const double *shares, size_t count, double *sum)
{
    BCM_REQUIRE_POINTER(shares);
    *sum = 0;
    for (size_t i = 0; i < count; i++) {
        BCM_REQUIRE(shares[i] >= 0 && shares[i] <= 1, "shares has the value %g, but a share is from 0 to 1", shares[i]);
        *sum += shares[i];
    }
    BCM_REQUIRE(fabs(*sum - 1) <= 0.0101, "the shares add up to %g, but must add up to 1", *sum);
    return BICMID_OK;
}

bool bcm_runs_side_by_side(const bicmid_code *code)
{
    return code->kind->runs_side_by_side && code->kind->runs_side_by_side(code);
}

unsigned bcm_code_width(const bicmid_code *code, const bcm_kernels *kernels)
{
    return bcm_runs_side_by_side(code) ? kernels->lanes : 1;
}

void bicmid_code_destroy(bicmid_code *code)
{
    if (!bcm_release(code))
        return;
    if (code->kind->release)
        code->kind->release(code);
    bcm_pool_free(&code->shared.pool);
}

size_t bicmid_code_info_bits(const bicmid_code *code)
{
    return code ? code->info_bits : 0;
}

size_t bicmid_code_coded_bits(const bicmid_code *code)
{
    return code ? code->coded_bits : 0;
}

bicmid_status bicmid_code_encode(const bicmid_code *code, size_t frames, const uint8_t *info, uint8_t *coded)
{
    BCM_REQUIRE_POINTER(code);
    BCM_TRY(bcm_check_count("frames", frames, bcm_max(code->info_bits, code->coded_bits)));
    if (frames == 0)
        return BICMID_OK;
    BCM_REQUIRE_POINTER(coded);
    BCM_TRY(bcm_check_bits("info", info, frames * code->info_bits));
    return code->kind->encode(code, frames, info, coded);
}

bicmid_status bicmid_code_create_punctured(bicmid_code **out, const bicmid_code *mother, const uint8_t *pattern,
                                           size_t rows, size_t period)
{
    BCM_CLEAR_OUT(out);
    BCM_REQUIRE_POINTER(mother);
    BCM_REQUIRE(mother->kind->puncture, "mother must be a convolutional or turbo code");
    BCM_REQUIRE(period >= 1 && period <= BICMID_MAX_PUNCTURE_PERIOD,
                "the puncturing pattern has a period of %zu, but may have from 1 to %d", period,
                BICMID_MAX_PUNCTURE_PERIOD);
    return mother->kind->puncture(out, mother, pattern, rows, period);
}
