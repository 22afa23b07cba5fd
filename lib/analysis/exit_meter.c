#include "analysis/exit_meter.h"

#include <inttypes.h>

#include "analysis/evidence.h"
#include "analysis/priors.h"
#include "bicmid/simulation.h"
#include "core/status.h"
#include "kernels/ranges.h"

/* Rounded up to whole frames, these still fit the evidence. */
#define MOST_BITS UINT64_C(2000000000)

static const bicmid_exit_meter defaults = {.seed = 1, .bits = 2000000};

const bicmid_exit_meter *bcm_exit_meter_or_default(const bicmid_exit_meter *meter)
{
    return meter ? meter : &defaults;
}

unsigned bcm_exit_width(const bicmid_exit_meter *meter, const bicmid_code *code, const bcm_kernels *kernels)
{
    return meter->bits < (uint64_t)BCM_MAX_LANES * code->coded_bits ? 1 : bcm_code_width(code, kernels);
}

size_t bcm_exit_batches(const bicmid_exit_meter *meter, size_t frame_bits, unsigned width)
{
    const size_t frames = bcm_divide_up((size_t)meter->bits, frame_bits);
    return width > 1 ? bcm_round_up(frames, BCM_MAX_LANES) / width : frames;
}

bicmid_status bicmid_exit_meter_create(bicmid_exit_meter **out)
{
    BCM_CLEAR_OUT(out);
    bicmid_exit_meter *meter = BCM_NEW_HANDLE(bicmid_exit_meter);
    if (!meter)
        return BICMID_ERROR_MEMORY;
    const bcm_pool pool = meter->pool;
    *meter = defaults;
    meter->pool = pool;
    *out = meter;
    return BICMID_OK;
}

void bicmid_exit_meter_destroy(bicmid_exit_meter *meter)
{
    if (meter)
        bcm_pool_free(&meter->pool);
}

bicmid_status bicmid_exit_meter_set_seed(bicmid_exit_meter *meter, uint64_t seed)
{
    BCM_REQUIRE_POINTER(meter);
    meter->seed = seed;
    return BICMID_OK;
}

bicmid_status bicmid_exit_meter_set_threads(bicmid_exit_meter *meter, unsigned threads)
{
    BCM_REQUIRE_POINTER(meter);
    BCM_REQUIRE(threads <= BICMID_MAX_THREADS, "threads is %u, but at most %d can run", threads, BICMID_MAX_THREADS);
    meter->threads = threads;
    return BICMID_OK;
}

bicmid_status bicmid_exit_meter_set_bits(bicmid_exit_meter *meter, uint64_t bits)
{
    BCM_REQUIRE_POINTER(meter);
    BCM_REQUIRE(bits >= 1 && bits <= MOST_BITS, "bits is %" PRIu64 ", but must be from 1 to %" PRIu64, bits, MOST_BITS);
    meter->bits = bits;
    return BICMID_OK;
}

bicmid_status bicmid_exit_meter_set_priors(bicmid_exit_meter *meter, bicmid_priors priors)
{
    BCM_REQUIRE_POINTER(meter);
    BCM_TRY(bcm_check_priors(priors));
    meter->priors = priors;
    return BICMID_OK;
}

bicmid_status bicmid_exit_meter_set_estimator(bicmid_exit_meter *meter, bicmid_estimator estimator)
{
    BCM_REQUIRE_POINTER(meter);
    BCM_TRY(bcm_check_estimator(estimator));
    meter->estimator = estimator;
    return BICMID_OK;
}
