#include "kernels/screen.h"

#include <float.h>
#include <math.h>

#include "core/status.h"

static bicmid_status check_finite(const bcm_kernels *kernels, const char *name, const float *stream, size_t floats,
                                  size_t floats_a_value)
{
    const size_t bad = stream ? kernels->find_beyond(floats, stream, FLT_MAX) : floats;
    BCM_REQUIRE(bad == floats, "%s[%zu] is %s", name, bad / floats_a_value, isnan(stream[bad]) ? "NaN" : "infinite");
    return BICMID_OK;
}

bicmid_status bcm_check_finite(const bcm_kernels *kernels, const char *name, const float *stream, size_t count)
{
    return check_finite(kernels, name, stream, count, 1);
}

bicmid_status bcm_check_complex(const bcm_kernels *kernels, const char *name, const float *stream, size_t floats)
{
    return check_finite(kernels, name, stream, floats, 2);
}

bicmid_status bcm_check_llrs(const bcm_kernels *kernels, const char *name, const float *stream, size_t count)
{
    const size_t bad = stream ? kernels->find_beyond(count, stream, INFINITY) : count;
    BCM_REQUIRE(bad == count, "%s[%zu] is NaN", name, bad);
    return BICMID_OK;
}

bicmid_status bcm_check_n0s(const float *n0, size_t count)
{
    BCM_REQUIRE(n0 || count == 0, "n0 is NULL");
    for (size_t i = 0; i < count; i++)
        BCM_REQUIRE(n0[i] > 0 && n0[i] <= FLT_MAX, "n0[%zu] is %g, but the noise variance must be positive and finite",
                    i, n0[i]);
    return BICMID_OK;
}
