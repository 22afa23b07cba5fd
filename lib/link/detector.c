#include "link/detector.h"

#include "core/status.h"
#include "mapping/frame_demapper.h"

/*
 * Through the accumulator, the LLRs of a converged frame grow without bound, and would push the whole trellis into
 * logarithms. A prior of this size is wrong once in 1e13 bits, so limiting it there changes no decision.
 */
#define ACCUMULATOR_PRIOR_LIMIT 30.0F

typedef struct {
    bcm_detector base;
    bcm_frame_demapper demapper;
} flat_detector;

static void load(bcm_detector *detector, size_t frames, const float *received, const float *gains, float n0)
{
    bcm_frame_demapper_load(&((flat_detector *)detector)->demapper, frames, received, gains, NULL, n0);
}

static void run(bcm_detector *detector, const float *prior, float *extrinsic)
{
    bcm_frame_demapper_run(&((flat_detector *)detector)->demapper, prior, extrinsic);
}

bicmid_status bcm_detector_create(bcm_detector **out, bcm_pool *pool, const bcm_kernels *kernels,
                                  const bicmid_link *link, unsigned width)
{
    flat_detector *detector = BCM_NEW(pool, flat_detector, 1);
    if (!detector)
        return BICMID_ERROR_MEMORY;
    const bicmid_metric metric = link->receiver.metric;
    BCM_TRY(bcm_frame_demapper_init(&detector->demapper, pool, kernels, link->modulation, metric, width,
                                    metric == BICMID_METRIC_EXACT ? ACCUMULATOR_PRIOR_LIMIT : BCM_LLR_KNOWN));
    detector->base = (bcm_detector){detector->demapper.layout, load, run};
    *out = &detector->base;
    return BICMID_OK;
}
