/* The public orthogonal and differential detectors: a label detector between the caller's streams. */
#include "bicmid/orthogonal.h"
#include "core/cpu.h"
#include "core/status.h"
#include "kernels/screen.h"
#include "mapping/differential.h"

typedef struct {
    bcm_pool pool;
    bcm_label_detector *detector;
    bcm_port port;
    float *prior, *extrinsic;
} label_handle;

struct bicmid_orthogonal_detector {
    label_handle handle;
    bicmid_modulation *modulation;
};

struct bicmid_differential_detector {
    label_handle handle;
    bicmid_differential *differential;
};

static bcm_label_options options_for(bicmid_metric metric, bicmid_phase phase, unsigned receive)
{
    return (bcm_label_options){bcm_kernels_choose(), metric, phase, receive, 1, BCM_LLR_KNOWN};
}

/* Passes on a failure to create the handle's detector. */
static bicmid_status add_port(label_handle *handle, bicmid_status created)
{
    BCM_TRY(created);
    const bcm_frame_demapper *demapper = &handle->detector->demapper;
    BCM_TRY(bcm_port_init(&handle->port, &handle->pool, demapper->kernels, &demapper->layout));
    handle->prior = bcm_slots_new(&handle->pool, 1, demapper->layout.slots);
    handle->extrinsic = bcm_slots_new(&handle->pool, 1, demapper->layout.slots);
    return bcm_pool_status(&handle->pool);
}

static bicmid_status detect(label_handle *handle, size_t frames, const float *received, const float *gains, float n0,
                            const float *prior, float *extrinsic)
{
    bcm_label_detector *detector = handle->detector;
    const bcm_kernels *kernels = detector->options.kernels;
    const size_t bits = detector->demapper.modulation->bits;
    BCM_TRY(bcm_check_count("frames", frames, 2 * detector->samples + bits));
    BCM_TRY(bcm_check_n0(n0));
    BCM_REQUIRE(received || frames == 0, "received is NULL");
    BCM_REQUIRE(extrinsic || frames == 0, "extrinsic is NULL");
    BCM_TRY(bcm_check_complex(kernels, "received", received, 2 * frames * detector->samples));
    BCM_TRY(bcm_check_complex(kernels, "gains", gains, 2 * frames * detector->gains));
    BCM_TRY(bcm_check_llrs(kernels, "prior", prior, frames * bits));
    const bcm_float_mode mode = bcm_float_mode_enter();
    for (size_t frame = 0; frame < frames; frame++) {
        detector->load(detector, 1, received + 2 * frame * detector->samples,
                       gains ? gains + 2 * frame * detector->gains : NULL, n0);
        bcm_port_write(&handle->port, 1, prior ? prior + frame * bits : NULL, handle->prior);
        if (detector->refine)
            detector->refine(detector, handle->prior, handle->extrinsic);
        bcm_frame_demapper_run(&detector->demapper,
                               &(bcm_llr_path){.prior = handle->prior, .extrinsic = handle->extrinsic});
        bcm_port_read(&handle->port, 1, handle->extrinsic, extrinsic + frame * bits);
    }
    bcm_float_mode_leave(mode);
    return BICMID_OK;
}

bicmid_status bicmid_orthogonal_detector_create(bicmid_orthogonal_detector **out, const bicmid_modulation *modulation,
                                                bicmid_metric metric, bicmid_phase phase, unsigned receive)
{
    BCM_CLEAR_OUT(out);
    BCM_REQUIRE_POINTER(modulation);
    bicmid_orthogonal_detector *detector = BCM_NEW_HANDLE(bicmid_orthogonal_detector);
    if (!detector)
        return BICMID_ERROR_MEMORY;
    detector->modulation = bcm_retain(modulation);
    label_handle *handle = &detector->handle;
    const bcm_label_options options = options_for(metric, phase, receive);
    const bicmid_status created =
        bcm_orthogonal_detector_create(&handle->detector, &handle->pool, modulation, &options);
    BCM_RETURN_BUILT(out, detector, add_port(handle, created), bicmid_orthogonal_detector_destroy);
}

void bicmid_orthogonal_detector_destroy(bicmid_orthogonal_detector *detector)
{
    if (!detector)
        return;
    bicmid_modulation_destroy(detector->modulation);
    bcm_pool_free(&detector->handle.pool);
}

bicmid_status bicmid_orthogonal_detector_run(bicmid_orthogonal_detector *detector, size_t frames, const float *received,
                                             const float *gains, float n0, const float *prior, float *extrinsic)
{
    BCM_REQUIRE_POINTER(detector);
    return detect(&detector->handle, frames, received, gains, n0, prior, extrinsic);
}

bicmid_status bicmid_differential_detector_create(bicmid_differential_detector **out,
                                                  const bicmid_differential *differential, bicmid_metric metric,
                                                  bicmid_phase phase, unsigned receive)
{
    BCM_CLEAR_OUT(out);
    BCM_REQUIRE_POINTER(differential);
    bicmid_differential_detector *detector = BCM_NEW_HANDLE(bicmid_differential_detector);
    if (!detector)
        return BICMID_ERROR_MEMORY;
    detector->differential = bcm_retain(differential);
    label_handle *handle = &detector->handle;
    const bcm_label_options options = options_for(metric, phase, receive);
    const bicmid_status created =
        bcm_differential_detector_create(&handle->detector, &handle->pool, differential, &options, false, 0, 0);
    BCM_RETURN_BUILT(out, detector, add_port(handle, created), bicmid_differential_detector_destroy);
}

void bicmid_differential_detector_destroy(bicmid_differential_detector *detector)
{
    if (!detector)
        return;
    bicmid_differential_destroy(detector->differential);
    bcm_pool_free(&detector->handle.pool);
}

bicmid_status bicmid_differential_detector_run(bicmid_differential_detector *detector, size_t frames,
                                               const float *received, const float *gains, float n0, const float *prior,
                                               float *extrinsic)
{
    BCM_REQUIRE_POINTER(detector);
    return detect(&detector->handle, frames, received, gains, n0, prior, extrinsic);
}
