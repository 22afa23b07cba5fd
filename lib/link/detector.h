/* The inner half of the loop: it turns samples and prior LLRs into extrinsic LLRs. */
#ifndef BCM_LINK_DETECTOR_H
#define BCM_LINK_DETECTOR_H

#include "link/link.h"
#include "mapping/frame_demapper.h"

typedef struct bcm_detector bcm_detector;

/* A kind's own detector starts with this. */
struct bcm_detector {
    /* Every detector ends in this, and has its layout. */
    bcm_frame_demapper *demapper;
    bcm_layout layout;
    /* Takes in up to layout.width checked frames, as the channel gave them. They stay valid until the last run. */
    bicmid_status (*load)(bcm_detector *detector, size_t frames, const float *received, const float *gains, float n0);
    /* NULL, unless the priors change what the demapper is given. `spare` is another buffer in the layout. */
    bicmid_status (*refine)(bcm_detector *detector, const float *prior, float *spare);
    /* Whether a run uses what the run before found, since the last load. bcm_detector_create() sets it. */
    bool remembers;
};

/* What a detector is made for. It lives in the pool, whose owner keeps the link alive. */
typedef struct {
    bcm_pool *pool;
    const bcm_kernels *kernels;
    const bicmid_link *link;
    unsigned width;
} bcm_detector_plan;

/* The detector of the link's scheme. */
bicmid_status bcm_detector_create(bcm_detector **out, bcm_pool *pool, const bcm_kernels *kernels,
                                  const bicmid_link *link, unsigned width);

/* One run, between distinct buffers in its own layout. */
bicmid_status bcm_detector_run(bcm_detector *detector, const float *prior, float *extrinsic);

/* The limit on the priors of the link's accumulator. */
float bcm_prior_limit(const bicmid_link *link);

/* Most detectors start with this. Their own load fills the demapper. */
typedef struct {
    bcm_detector base;
    const bicmid_link *link;
    bcm_frame_demapper demapper;
} bcm_demapping_detector;

bicmid_status bcm_demapping_detector_init(bcm_demapping_detector *detector, const bcm_detector_plan *plan);

/* A block that cancels interference with soft symbols: bicmid_equalizer or bicmid_mimo_detector. */
typedef struct {
    void *worker;
    size_t units_a_frame;
    bicmid_status (*load)(void *worker, size_t units, const float *received, const float *gains, float n0);
    bicmid_status (*run)(void *worker, const float *mean, const float *variance, float *estimate, float *noise);
} bcm_canceller;

/* Soft symbols, then the canceller, then the demapper. */
bicmid_status bcm_cancelling_detector_create(bcm_detector **out, const bcm_detector_plan *plan,
                                             const bcm_canceller *canceller);

/* For vectors y = H x + noise without memory, each with its own H. */
bicmid_status bcm_flat_detector_create(bcm_detector **out, const bcm_detector_plan *plan);

#endif
