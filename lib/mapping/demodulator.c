#include <string.h>

#include "core/cpu.h"
#include "core/status.h"
#include "kernels/screen.h"
#include "mapping/frame_demapper.h"

struct bicmid_demodulator {
    bcm_pool pool;
    bicmid_modulation *modulation;
    bcm_frame_demapper demapper;
    /* From a frame's LLRs in their own order, where the demapper works on them. */
    bcm_route route;
    float *llrs;
};

static bicmid_status build(bicmid_demodulator *demodulator, bicmid_metric metric)
{
    bcm_pool *pool = &demodulator->pool;
    const bcm_kernels *kernels = bcm_kernels_choose();
    const bcm_layout *layout = &demodulator->demapper.layout;
    BCM_TRY(bcm_frame_demapper_init(&demodulator->demapper, pool, kernels, demodulator->modulation, metric, 1,
                                    BCM_LLR_KNOWN));
    if (demodulator->modulation->accumulator)
        BCM_TRY(bcm_frame_demapper_expect_many_runs(&demodulator->demapper, pool));
    const bcm_layout in_order = bcm_layout_in_order(1, layout->bits);
    demodulator->llrs = bcm_slots_new(pool, 1, layout->bits);
    BCM_TRY(bcm_pool_status(pool));
    return bcm_route_init(&demodulator->route, pool, &in_order, layout, NULL, BCM_INTERLEAVE);
}

bicmid_status bicmid_demodulator_create(bicmid_demodulator **out, const bicmid_modulation *modulation,
                                        bicmid_metric metric)
{
    BCM_CLEAR_OUT(out);
    BCM_REQUIRE_POINTER(modulation);
    BCM_REQUIRE(modulation->dimensions == 1, "an orthogonal mapping (fsk, ppm) needs a bicmid_orthogonal_detector");
    BCM_TRY(bcm_check_metric(metric));
    bicmid_demodulator *demodulator = BCM_NEW_HANDLE(bicmid_demodulator);
    if (!demodulator)
        return BICMID_ERROR_MEMORY;
    demodulator->modulation = bcm_retain(modulation);
    BCM_RETURN_BUILT(out, demodulator, build(demodulator, metric), bicmid_demodulator_destroy);
}

void bicmid_demodulator_destroy(bicmid_demodulator *demodulator)
{
    if (!demodulator)
        return;
    bicmid_modulation_destroy(demodulator->modulation);
    bcm_pool_free(&demodulator->pool);
}

static bicmid_status demodulate(bicmid_demodulator *demodulator, size_t frames, const float *received,
                                const float *gains, const float *n0s, float n0, const float *prior, float *extrinsic)
{
    const bcm_kernels *kernels = demodulator->demapper.kernels;
    const size_t symbols = demodulator->modulation->symbols;
    const size_t bits = demodulator->modulation->bits;
    BCM_REQUIRE(received || frames == 0, "received is NULL");
    BCM_REQUIRE(extrinsic || frames == 0, "extrinsic is NULL");
    BCM_TRY(bcm_check_complex(kernels, "received", received, 2 * frames * symbols));
    BCM_TRY(bcm_check_complex(kernels, "gains", gains, 2 * frames * symbols));
    BCM_TRY(bcm_check_llrs(kernels, "prior", prior, frames * bits));
    const bcm_float_mode mode = bcm_float_mode_enter();
    for (size_t frame = 0; frame < frames; frame++) {
        const size_t first = frame * symbols;
        bcm_frame_demapper_load(&demodulator->demapper, 1, received + 2 * first, gains ? gains + 2 * first : NULL,
                                n0s ? n0s + first : NULL, n0);
        bcm_llr_path path = bcm_route_in_place(&demodulator->route, kernels, demodulator->llrs);
        path.is_blank = !prior;
        if (prior)
            memcpy(demodulator->llrs, prior + frame * bits, bits * sizeof *prior);
        bcm_frame_demapper_run(&demodulator->demapper, &path);
        memcpy(extrinsic + frame * bits, demodulator->llrs, bits * sizeof *extrinsic);
    }
    bcm_float_mode_leave(mode);
    return BICMID_OK;
}

static bicmid_status check_size(const bicmid_demodulator *demodulator, size_t frames)
{
    BCM_REQUIRE_POINTER(demodulator);
    return bcm_check_count("frames", frames, 2 * demodulator->modulation->bits);
}

bicmid_status bicmid_demodulator_run(bicmid_demodulator *demodulator, size_t frames, const float *received,
                                     const float *gains, float n0, const float *prior, float *extrinsic)
{
    BCM_TRY(check_size(demodulator, frames));
    BCM_TRY(bcm_check_n0(n0));
    return demodulate(demodulator, frames, received, gains, NULL, n0, prior, extrinsic);
}

bicmid_status bicmid_demodulator_run_varying(bicmid_demodulator *demodulator, size_t frames, const float *received,
                                             const float *gains, const float *n0, const float *prior, float *extrinsic)
{
    BCM_TRY(check_size(demodulator, frames));
    BCM_TRY(bcm_check_n0s(n0, frames * demodulator->modulation->symbols));
    return demodulate(demodulator, frames, received, gains, n0, 1, prior, extrinsic);
}
