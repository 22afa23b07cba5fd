#include "link/loop.h"

#include "code/viterbi.h"
#include "core/status.h"

bicmid_status bcm_loop_init(bcm_loop *loop, bcm_pool *pool, const bcm_kernels *kernels, const bicmid_link *link,
                            unsigned width)
{
    *loop = (bcm_loop){.kernels = kernels, .options = link->receiver, .width = width};
    const bcm_engine_options options = {.kernels = kernels, .metric = link->receiver.metric, .width = width};
    BCM_TRY(bcm_detector_create(&loop->detector, pool, kernels, link, width));
    const bool is_hard = link->receiver.feedback == BICMID_FEEDBACK_HARD;
    bcm_engine_creator *create_decoder = is_hard ? bcm_viterbi_create_engine : link->code->kind->create_engine;
    BCM_TRY(create_decoder(&loop->decoder, pool, link->code, &options));

    const bcm_layout *inner = &loop->detector->layout;
    const bcm_layout *outer = &loop->decoder->coded;
    /* Filling the route is slow, so a lack of memory should show before it. */
    const size_t slots = loop->detector->refine ? bcm_max(inner->slots, outer->slots) : outer->slots;
    loop->input = bcm_slots_new(pool, width, slots);
    loop->output = bcm_slots_new(pool, width, slots);
    if (loop->detector->refine)
        loop->prior = bcm_slots_new(pool, width, inner->slots);
    loop->info = bcm_slots_new(pool, width, loop->decoder->info.slots);
    BCM_TRY(bcm_pool_status(pool));
    const uint32_t *permutation = bicmid_interleaver_permutation(link->interleaver);
    BCM_TRY(bcm_route_init(&loop->interleave, pool, outer, inner, permutation, BCM_INTERLEAVE));
    BCM_TRY(bcm_gaps_init(&loop->gaps, pool, outer));
    return bcm_stopping_init(&loop->stopping, pool, kernels, &loop->decoder->info, is_hard);
}

/* Turns the decoder's last output into its next input: interleaves, detects and deinterleaves, all in place. */
static bicmid_status detect(bcm_loop *loop, bool is_first)
{
    bcm_detector *detector = loop->detector;
    float *llrs = is_first ? loop->input : loop->output;
    loop->output = is_first ? loop->output : loop->input;
    loop->input = llrs;
    bcm_llr_path path = bcm_route_in_place(&loop->interleave, loop->kernels, llrs);
    path.is_blank = is_first;
    if (detector->refine) {
        if (is_first)
            bcm_route_clear(&loop->interleave, loop->prior);
        else
            bcm_route_run(&loop->interleave, loop->kernels, llrs, loop->prior);
        BCM_TRY(detector->refine(detector, loop->prior, loop->output));
        path.prior = loop->prior;
    }
    bcm_frame_demapper_run(detector->demapper, &path);
    bcm_gaps_fill(&loop->gaps, loop->kernels, llrs);
    return BICMID_OK;
}

bicmid_status bcm_loop_run(bcm_loop *loop, size_t frames, const float *received, const float *gains, float n0,
                           bcm_observer observer, void *context)
{
    const bool may_stop = loop->options.stop == BICMID_STOP_CONVERGED && loop->options.iterations > 1;
    if (may_stop)
        bcm_stopping_reset(&loop->stopping);
    BCM_TRY(loop->detector->load(loop->detector, frames, received, gains, n0));

    for (bcm_pass pass = {.running = (1U << frames) - 1};; pass.number++) {
        const bool last = pass.number + 1 == loop->options.iterations;
        BCM_TRY(detect(loop, pass.number == 0));
        const bcm_decoding decoding = {loop->input, loop->output, loop->info, pass.running, pass.number == 0, !last};
        BCM_TRY(loop->decoder->run(loop->decoder, &decoding));

        pass.ending = last ? pass.running : 0;
        if (may_stop && !last)
            pass.ending = pass.running & bcm_stopping_settled(&loop->stopping, loop->info);
        BCM_TRY(observer(context, loop, &pass));
        pass.running &= ~pass.ending;
        if (!pass.running)
            return BICMID_OK;
    }
}
