/* The public MMSE detector: the channel stays in rows, and the soft symbols pass through in chunks. */
#include "bicmid/mimo.h"

#include <float.h>
#include <string.h>

#include "core/cpu.h"
#include "core/memory.h"
#include "core/status.h"
#include "equalizer/tones.h"
#include "kernels/screen.h"

enum {
    CHUNK = 64
};

struct bicmid_mimo_detector {
    bcm_pool pool;
    const bcm_kernels *kernels;
    unsigned transmit, receive;
    size_t capacity, vectors;
    /* 0 until something is loaded. */
    float n0;
    float *gains, *received;
    float *mean, *variance, *filtered, *gain, *error;
};

bicmid_status bicmid_mimo_detector_create(bicmid_mimo_detector **out, size_t vectors, unsigned transmit,
                                          unsigned receive)
{
    BCM_CLEAR_OUT(out);
    BCM_TRY(bcm_check_mimo_size(transmit, receive));
    BCM_TRY(bcm_check_count("vectors", vectors, (size_t)4 * transmit * receive));
    bicmid_mimo_detector *detector = BCM_NEW_HANDLE(bicmid_mimo_detector);
    if (!detector)
        return BICMID_ERROR_MEMORY;
    bcm_pool *pool = &detector->pool;
    const size_t padded = bcm_round_up(vectors, BCM_MAX_LANES);
    const size_t symbols = (size_t)CHUNK * transmit;
    detector->kernels = bcm_kernels_choose();
    detector->transmit = transmit;
    detector->receive = receive;
    detector->capacity = vectors;
    detector->gains = BCM_NEW(pool, float, 2 * padded * receive * transmit);
    detector->received = BCM_NEW(pool, float, 2 * padded * receive);
    detector->mean = BCM_NEW(pool, float, 2 * symbols);
    detector->variance = BCM_NEW(pool, float, symbols);
    detector->filtered = BCM_NEW(pool, float, 2 * symbols);
    detector->gain = BCM_NEW(pool, float, symbols);
    detector->error = BCM_NEW(pool, float, symbols);
    BCM_RETURN_BUILT(out, detector, bcm_pool_status(pool), bicmid_mimo_detector_destroy);
}

void bicmid_mimo_detector_destroy(bicmid_mimo_detector *detector)
{
    if (detector)
        bcm_pool_free(&detector->pool);
}

bicmid_status bicmid_mimo_detector_load(bicmid_mimo_detector *detector, size_t vectors, const float *received,
                                        const float *gains, float n0)
{
    BCM_REQUIRE_POINTER(detector);
    BCM_REQUIRE(vectors <= detector->capacity, "vectors is %zu, but the detector was created for at most %zu", vectors,
                detector->capacity);
    BCM_REQUIRE(received || vectors == 0, "received is NULL");
    BCM_REQUIRE(gains || vectors == 0, "gains is NULL");
    BCM_TRY(bcm_check_n0(n0));
    const size_t floats = 2 * (size_t)detector->receive;
    BCM_TRY(bcm_check_complex(detector->kernels, "received", received, vectors * floats));
    BCM_TRY(bcm_check_complex(detector->kernels, "gains", gains, vectors * floats * detector->transmit));
    detector->kernels->to_lanes(vectors, floats, received, detector->received);
    detector->kernels->to_lanes(vectors, floats * detector->transmit, gains, detector->gains);
    detector->vectors = vectors;
    detector->n0 = n0 > FLT_MIN ? n0 : FLT_MIN;
    return BICMID_OK;
}

static bicmid_status check_variances(const bcm_kernels *kernels, const float *variance, size_t count)
{
    if (!variance)
        return BICMID_OK;
    BCM_TRY(bcm_check_finite(kernels, "variance", variance, count));
    const size_t first = kernels->find_negative(count, variance);
    BCM_REQUIRE(first == count, "variance[%zu] is negative", first);
    return BICMID_OK;
}

static bicmid_status detect(bicmid_mimo_detector *detector, const float *mean, const float *variance, float *estimate,
                            float *noise)
{
    const bcm_kernels *kernels = detector->kernels;
    const size_t transmit = detector->transmit;
    if (!mean)
        memset(detector->mean, 0, 2 * transmit * CHUNK * sizeof(float));
    for (size_t i = 0; !variance && i < transmit * kernels->lanes; i++)
        detector->variance[i] = 1;
    for (size_t first = 0; first < detector->vectors; first += CHUNK) {
        const size_t count = bcm_min(CHUNK, detector->vectors - first);
        const bcm_mmse_tones tones = {.transmit = detector->transmit,
                                      .receive = detector->receive,
                                      .groups = bcm_divide_up(count, kernels->lanes),
                                      .n0 = detector->n0,
                                      .gains = detector->gains + 2 * first * detector->receive * transmit,
                                      .received = detector->received + 2 * first * detector->receive,
                                      .mean = detector->mean,
                                      .variance = detector->variance,
                                      .shares_variance = !variance,
                                      .filtered = detector->filtered,
                                      .gain = detector->gain,
                                      .error = detector->error};
        if (mean)
            kernels->to_lanes(count, 2 * transmit, mean + 2 * first * transmit, detector->mean);
        if (variance)
            kernels->to_lanes(count, transmit, variance + first * transmit, detector->variance);
        BCM_TRY(bcm_solve_tones(kernels, &tones));
        kernels->mmse_estimates(&tones);
        kernels->from_lanes(count, 2 * transmit, detector->filtered, estimate + 2 * first * transmit);
        kernels->from_lanes(count, transmit, detector->error, noise + first * transmit);
    }
    return BICMID_OK;
}

bicmid_status bicmid_mimo_detector_run(bicmid_mimo_detector *detector, const float *mean, const float *variance,
                                       float *estimate, float *noise)
{
    BCM_REQUIRE_POINTER(detector);
    BCM_REQUIRE(detector->n0 > 0, "nothing is loaded; call bicmid_mimo_detector_load() first");
    const size_t symbols = detector->vectors * detector->transmit;
    BCM_REQUIRE(estimate || symbols == 0, "estimate is NULL");
    BCM_REQUIRE(noise || symbols == 0, "noise is NULL");
    BCM_TRY(bcm_check_complex(detector->kernels, "mean", mean, 2 * symbols));
    BCM_TRY(check_variances(detector->kernels, variance, symbols));
    const bcm_float_mode mode = bcm_float_mode_enter();
    const bicmid_status status = detect(detector, mean, variance, estimate, noise);
    bcm_float_mode_leave(mode);
    return status;
}
