#include "link/detector.h"

#include "core/status.h"
#include "link/scheme.h"

/*
 * Through the accumulator, the LLRs of a converged frame grow without bound, and would push the whole trellis into
 * logarithms. A prior of this size is wrong once in 1e13 bits, so limiting it there changes no decision. The
 * kernel then also keeps the states of high SNRs in range.
 */
#define ACCUMULATOR_PRIOR_LIMIT 30.0F

float bcm_prior_limit(const bicmid_link *link)
{
    return link->receiver.metric == BICMID_METRIC_EXACT ? ACCUMULATOR_PRIOR_LIMIT : BCM_LLR_KNOWN;
}

bicmid_status bcm_detector_run(bcm_detector *detector, const float *prior, float *extrinsic)
{
    if (detector->refine)
        BCM_TRY(detector->refine(detector, prior, extrinsic));
    bcm_frame_demapper_run(detector->demapper, &(bcm_llr_path){.prior = prior, .extrinsic = extrinsic});
    return BICMID_OK;
}

bicmid_status bcm_demapping_detector_init(bcm_demapping_detector *detector, const bcm_detector_plan *plan)
{
    const bicmid_metric metric = plan->link->receiver.metric;
    BCM_TRY(bcm_frame_demapper_init(&detector->demapper, plan->pool, plan->kernels, plan->link->modulation, metric,
                                    plan->width, bcm_prior_limit(plan->link)));
    detector->base = (bcm_detector){.demapper = &detector->demapper, .layout = detector->demapper.layout};
    detector->link = plan->link;
    return BICMID_OK;
}

bicmid_status bcm_detector_create(bcm_detector **out, bcm_pool *pool, const bcm_kernels *kernels,
                                  const bicmid_link *link, unsigned width)
{
    BCM_TRY(link->scheme->create_detector(out, &(bcm_detector_plan){pool, kernels, link, width}));
    (*out)->remembers = link->modulation->accumulator && (*out)->refine;
    /* The accumulator's trellis takes the likelihoods twice in a run. */
    const bool reuses = link->modulation->accumulator || (link->receiver.iterations > 1 && !(*out)->refine);
    return reuses ? bcm_frame_demapper_expect_many_runs((*out)->demapper, pool) : BICMID_OK;
}
