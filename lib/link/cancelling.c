/* The detector of turbo equalization. */
#include "core/status.h"
#include "link/detector.h"

typedef struct {
    bcm_demapping_detector base;
    bcm_canceller canceller;
    size_t frames;
    float *mean, *variance, *estimate, *noise;
} cancelling_detector;

static bicmid_status load(bcm_detector *base, size_t frames, const float *received, const float *gains, float n0)
{
    cancelling_detector *detector = (cancelling_detector *)base;
    const bcm_canceller *canceller = &detector->canceller;
    detector->frames = frames;
    bcm_frame_demapper_forget(&detector->base.demapper);
    return canceller->load(canceller->worker, frames * canceller->units_a_frame, received, gains, n0);
}

static bicmid_status cancel(bcm_detector *base, const float *prior, float *spare)
{
    cancelling_detector *detector = (cancelling_detector *)base;
    bcm_frame_demapper *demapper = &detector->base.demapper;
    const float *label_priors = bcm_frame_demapper_label_priors(demapper, prior, spare);
    bcm_frame_demapper_soft_symbols(demapper, detector->frames, label_priors, detector->mean, detector->variance);
    BCM_TRY(detector->canceller.run(detector->canceller.worker, detector->mean, detector->variance, detector->estimate,
                                    detector->noise));
    bcm_frame_demapper_load(demapper, detector->frames, detector->estimate, NULL, detector->noise, 1);

    return BICMID_OK;
}

bicmid_status bcm_cancelling_detector_create(bcm_detector **out, const bcm_detector_plan *plan,
                                             const bcm_canceller *canceller)
{
    cancelling_detector *detector = BCM_NEW(plan->pool, cancelling_detector, 1);
    if (!detector)
        return BICMID_ERROR_MEMORY;
    BCM_TRY(bcm_demapping_detector_init(&detector->base, plan));
    const size_t symbols = plan->width * plan->link->modulation->symbols;
    detector->base.base.load = load;
    detector->base.base.refine = cancel;
    detector->canceller = *canceller;
    detector->mean = BCM_NEW(plan->pool, float, 2 * symbols);
    detector->variance = BCM_NEW(plan->pool, float, symbols);
    detector->estimate = BCM_NEW(plan->pool, float, 2 * symbols);
    detector->noise = BCM_NEW(plan->pool, float, symbols);
    *out = &detector->base.base;
    return bcm_pool_status(plan->pool);
}
