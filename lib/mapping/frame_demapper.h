/* Demaps whole frames of a modulation, in the kernels' own layout. Every detector ends in one of these. */
#ifndef BCM_MAPPING_FRAME_DEMAPPER_H
#define BCM_MAPPING_FRAME_DEMAPPER_H

#include "kernels/layout.h"
#include "mapping/modulation.h"

/*
 * With frames side by side, a row holds one symbol of each. With one frame, it holds consecutive symbols; or, for
 * the accumulator, one symbol of each piece of a stretch.
 */
typedef struct {
    const bcm_kernels *kernels;
    const bicmid_modulation *modulation;
    bool max_log;
    bcm_layout layout;
    /* One for each stretch; their rows follow each other. */
    bcm_segment *segments;
    size_t rows;
    bcm_accumulated_frame accumulated;
    float *received, *gains, *n0s, *observed, *padded, *scratch;
} bcm_frame_demapper;

/* The pool's owner keeps the modulation alive. `prior_limit` applies with an accumulator only. */
bicmid_status bcm_frame_demapper_init(bcm_frame_demapper *demapper, bcm_pool *pool, const bcm_kernels *kernels,
                                      const bicmid_modulation *modulation, bicmid_metric metric, unsigned width,
                                      float prior_limit);

/* Has each later load work out the likelihoods for all runs, where that is faster than doing so in each. */
bicmid_status bcm_frame_demapper_expect_many_runs(bcm_frame_demapper *demapper, bcm_pool *pool);

/* Takes in up to `width` frames, each in the order of its symbols. Without `gains` all are 1; without `n0s`, n0. */
void bcm_frame_demapper_load(bcm_frame_demapper *demapper, size_t frames, const float *received, const float *gains,
                             const float *n0s, float n0);

/* The same for vector mappings: each symbol comes as the finite log-likelihoods of its labels, the largest near 0. */
void bcm_frame_demapper_load_likelihoods(bcm_frame_demapper *demapper, size_t frames, const float *likelihoods);

void bcm_frame_demapper_run(bcm_frame_demapper *demapper, const bcm_llr_path *path);

/* Says that other frames follow, of which the last run knows nothing. */
void bcm_frame_demapper_forget(bcm_frame_demapper *demapper);

/* Returns the priors of the bits as they were sent: `prior` itself, or `spare` if an accumulator changes them. */
const float *bcm_frame_demapper_label_priors(const bcm_frame_demapper *demapper, const float *prior, float *spare);

/* Gives each symbol's complex mean and its variance, in the order in which bcm_frame_demapper_load() takes them. */
void bcm_frame_demapper_soft_symbols(bcm_frame_demapper *demapper, size_t frames, const float *label_priors,
                                     float *mean, float *variance);

#endif
