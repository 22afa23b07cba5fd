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

struct bicmid_mimo {
    bcm_pool pool;
    const bcm_kernels *kernels;
    unsigned transmit, receive;
    size_t capacity, vectors;
    /* 0 until something is loaded. */
    float n0;
    float *gains, *received;
    float *mean, *variance, *filtered, *gain, *error;
};

bicmid_status bicmid_mimo_create(bicmid_mimo **out, size_t vectors, unsigned transmit, unsigned receive)
{
    BCM_CLEAR_OUT(out);
    BCM_TRY(bcm_check_mimo_size(transmit, receive));
    BCM_TRY(bcm_check_count("vectors", vectors, (size_t)4 * transmit * receive));
    bicmid_mimo *mimo = BCM_NEW_HANDLE(bicmid_mimo);
    if (!mimo)
        return BICMID_ERROR_MEMORY;
    bcm_pool *pool = &mimo->pool;
    const size_t padded = bcm_round_up(vectors, BCM_MAX_LANES);
    const size_t symbols = (size_t)CHUNK * transmit;
    mimo->kernels = bcm_kernels_choose();
    mimo->transmit = transmit;
    mimo->receive = receive;
    mimo->capacity = vectors;
    mimo->gains = BCM_NEW(pool, float, 2 * padded * receive * transmit);
    mimo->received = BCM_NEW(pool, float, 2 * padded * receive);
    mimo->mean = BCM_NEW(pool, float, 2 * symbols);
    mimo->variance = BCM_NEW(pool, float, symbols);
    mimo->filtered = BCM_NEW(pool, float, 2 * symbols);
    mimo->gain = BCM_NEW(pool, float, symbols);
    mimo->error = BCM_NEW(pool, float, symbols);
    BCM_RETURN_BUILT(out, mimo, bcm_pool_status(pool), bicmid_mimo_destroy);
}

void bicmid_mimo_destroy(bicmid_mimo *mimo)
{
    if (mimo)
        bcm_pool_free(&mimo->pool);
}

bicmid_status bicmid_mimo_load(bicmid_mimo *mimo, size_t vectors, const float *received, const float *gains, float n0)
{
    BCM_REQUIRE_POINTER(mimo);
    BCM_REQUIRE(vectors <= mimo->capacity, "vectors is %zu, but the detector was created for at most %zu", vectors,
                mimo->capacity);
    BCM_REQUIRE(received || vectors == 0, "received is NULL");
    BCM_REQUIRE(gains || vectors == 0, "gains is NULL");
    BCM_TRY(bcm_check_n0(n0));
    const size_t floats = 2 * (size_t)mimo->receive;
    BCM_TRY(bcm_check_complex(mimo->kernels, "received", received, vectors * floats));
    BCM_TRY(bcm_check_complex(mimo->kernels, "gains", gains, vectors * floats * mimo->transmit));
    mimo->kernels->to_lanes(vectors, floats, received, mimo->received);
    mimo->kernels->to_lanes(vectors, floats * mimo->transmit, gains, mimo->gains);
    mimo->vectors = vectors;
    mimo->n0 = n0 > FLT_MIN ? n0 : FLT_MIN;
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

static bicmid_status detect(bicmid_mimo *mimo, const float *mean, const float *variance, float *estimate, float *noise)
{
    const bcm_kernels *kernels = mimo->kernels;
    const size_t transmit = mimo->transmit;
    if (!mean)
        memset(mimo->mean, 0, 2 * transmit * CHUNK * sizeof(float));
    for (size_t i = 0; !variance && i < transmit * kernels->lanes; i++)
        mimo->variance[i] = 1;
    for (size_t first = 0; first < mimo->vectors; first += CHUNK) {
        const size_t count = bcm_min(CHUNK, mimo->vectors - first);
        const bcm_mmse_tones tones = {.transmit = mimo->transmit,
                                      .receive = mimo->receive,
                                      .groups = bcm_divide_up(count, kernels->lanes),
                                      .n0 = mimo->n0,
                                      .gains = mimo->gains + 2 * first * mimo->receive * transmit,
                                      .received = mimo->received + 2 * first * mimo->receive,
                                      .mean = mimo->mean,
                                      .variance = mimo->variance,
                                      .shares_variance = !variance,
                                      .filtered = mimo->filtered,
                                      .gain = mimo->gain,
                                      .error = mimo->error};
        if (mean)
            kernels->to_lanes(count, 2 * transmit, mean + 2 * first * transmit, mimo->mean);
        if (variance)
            kernels->to_lanes(count, transmit, variance + first * transmit, mimo->variance);
        BCM_TRY(bcm_solve_tones(kernels, &tones));
        kernels->mmse_estimates(&tones);
        kernels->from_lanes(count, 2 * transmit, mimo->filtered, estimate + 2 * first * transmit);
        kernels->from_lanes(count, transmit, mimo->error, noise + first * transmit);
    }
    return BICMID_OK;
}

bicmid_status bicmid_mimo_run(bicmid_mimo *mimo, const float *mean, const float *variance, float *estimate,
                              float *noise)
{
    BCM_REQUIRE_POINTER(mimo);
    BCM_REQUIRE(mimo->n0 > 0, "nothing is loaded; call bicmid_mimo_load() first");
    const size_t symbols = mimo->vectors * mimo->transmit;
    BCM_REQUIRE(estimate || symbols == 0, "estimate is NULL");
    BCM_REQUIRE(noise || symbols == 0, "noise is NULL");
    BCM_TRY(bcm_check_complex(mimo->kernels, "mean", mean, 2 * symbols));
    BCM_TRY(check_variances(mimo->kernels, variance, symbols));
    const bcm_float_mode mode = bcm_float_mode_enter();
    const bicmid_status status = detect(mimo, mean, variance, estimate, noise);
    bcm_float_mode_leave(mode);
    return status;
}
