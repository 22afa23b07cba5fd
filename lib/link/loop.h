/* The one loop. It knows a detector and a decoder, and never the sent bits. */
#ifndef BCM_LINK_LOOP_H
#define BCM_LINK_LOOP_H

#include "code/code.h"
#include "link/detector.h"
#include "link/stopping.h"

typedef struct {
    const bcm_kernels *kernels;
    bcm_receiver_options options;
    unsigned width;
    bcm_detector *detector;
    bcm_engine *decoder;
    bcm_route interleave;
    bcm_gaps gaps;
    bcm_stopping stopping;
    /* In the decoder's layout. After a pass they hold what went into the decoder and what came out. */
    float *input, *output;
    /* In the detector's layout; NULL unless it refines. */
    float *prior;
    float *info;
} bcm_loop;

/* What an observer is told after each pass. The masks have one bit for each frame. */
typedef struct {
    unsigned number;
    uint32_t running;
    /* The running frames for which this pass is the last. Later passes overwrite their LLRs. */
    uint32_t ending;
} bcm_pass;

/* Anything but BICMID_OK ends the run with that status. */
typedef bicmid_status (*bcm_observer)(void *context, const bcm_loop *loop, const bcm_pass *pass);

/* The loop lives in the pool, whose owner keeps the link alive. */
bicmid_status bcm_loop_init(bcm_loop *loop, bcm_pool *pool, const bcm_kernels *kernels, const bicmid_link *link,
                            unsigned width);

/* Decodes up to `width` checked frames, in the kernels' floating-point mode. */
bicmid_status bcm_loop_run(bcm_loop *loop, size_t frames, const float *received, const float *gains, float n0,
                           bcm_observer observer, void *context);

#endif
