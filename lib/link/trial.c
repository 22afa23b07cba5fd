#include "link/trial.h"

#include "channel/channel.h"
#include "core/cpu.h"
#include "core/status.h"
#include "link/transmitter.h"

struct bcm_trial {
    bcm_pool pool;
    bicmid_link *link;
    bicmid_transmitter *transmitter;
    bicmid_channel *channel;
    bcm_loop loop;
    uint8_t *info;
    float *info_signs, *sent, *received, *gains;
    /* The job, and which of its frames is in the first lane. */
    bcm_job *job;
    size_t first;
};

void bcm_job_make_room(bcm_job *job, bcm_pool *pool, const bicmid_link *link, size_t frames)
{
    job->passes = BCM_NEW(pool, uint32_t, frames);
    job->errors = BCM_NEW(pool, uint32_t, frames * link->receiver.iterations);
}

static bicmid_status build(bcm_trial *trial, const bcm_kernels *kernels)
{
    bcm_pool *pool = &trial->pool;
    const bicmid_link *link = trial->link;
    const unsigned width = bcm_code_width(link->code, kernels);
    BCM_TRY(bicmid_transmitter_create(&trial->transmitter, link));
    BCM_TRY(bicmid_channel_create_for_link(&trial->channel, link));
    BCM_TRY(bcm_loop_init(&trial->loop, pool, kernels, link, width));
    const size_t complex_lanes = 2 * sizeof(float) * width;
    trial->info = bcm_pool_array(pool, link->code->info_bits, width);
    trial->info_signs = bcm_slots_new(pool, width, trial->loop.decoder->info.slots);
    trial->sent = bcm_pool_array(pool, bicmid_link_sent_samples(link), complex_lanes);
    trial->received = bcm_pool_array(pool, bicmid_link_received_samples(link), complex_lanes);
    if (bicmid_link_gains(link))
        trial->gains = bcm_pool_array(pool, bicmid_link_gains(link), complex_lanes);
    return bcm_pool_status(pool);
}

bicmid_status bcm_trial_create(bcm_trial **out, const bicmid_link *link, const bcm_kernels *kernels)
{
    bcm_trial *trial = BCM_NEW_HANDLE(bcm_trial);
    if (!trial)
        return BICMID_ERROR_MEMORY;
    trial->link = bcm_retain(link);
    BCM_RETURN_BUILT(out, trial, build(trial, kernels), bcm_trial_destroy);
}

void bcm_trial_destroy(bcm_trial *trial)
{
    if (!trial)
        return;
    bicmid_channel_destroy(trial->channel);
    bicmid_transmitter_destroy(trial->transmitter);
    bicmid_link_destroy(trial->link);
    bcm_pool_free(&trial->pool);
}

static bicmid_status count_errors(void *context, const bcm_loop *loop, const bcm_pass *pass)
{
    const bcm_trial *trial = context;
    bcm_job *job = trial->job;
    uint32_t errors[BCM_MAX_LANES];
    loop->kernels->count_errors(bcm_layout_rows(&loop->decoder->info, loop->kernels), loop->info, trial->info_signs,
                                errors);
    for (unsigned lane = loop->width; lane < loop->kernels->lanes; lane++)
        errors[0] += errors[lane];
    for (uint32_t left = pass->running; left; left &= left - 1) {
        const unsigned lane = (unsigned)__builtin_ctz(left);
        job->passes[trial->first + lane] = pass->number + 1;
        job->errors[(trial->first + lane) * loop->options.iterations + pass->number] = errors[lane];
    }
    if (job->has_decided && job->frames == 1 && job->has_decided(job->context, job->errors, pass->number + 1))
        return BICMID_CANCELLED;
    return atomic_load(&job->abandoned) ? BICMID_CANCELLED : BICMID_OK;
}

static bicmid_status run_side_by_side(bcm_trial *trial)
{
    const bicmid_link *link = trial->link;
    const bcm_job *job = trial->job;
    const uint64_t first_frame = job->first_frame + trial->first;
    const unsigned width = trial->loop.width;
    for (unsigned lane = 0; lane < width; lane++) {
        const bcm_stream bits =
            bcm_stream_for(job->seed, job->draws_alike ? 0 : job->n0, first_frame + lane, BCM_PURPOSE_BITS);
        uint8_t *info = trial->info + lane * link->code->info_bits;
        trial->loop.kernels->random_bits(&bits, link->code->info_bits, info);
    }
    bcm_layout_write_signs(&trial->loop.decoder->info, trial->loop.kernels, trial->info, trial->info_signs);
    BCM_TRY(bcm_transmit(trial->transmitter, width, trial->info, trial->sent));
    for (size_t lane = 0; lane < width; lane++)
        BCM_TRY(bcm_channel_send(trial->channel, job->seed, first_frame + lane, job->n0,
                                 trial->sent + 2 * lane * bicmid_link_sent_samples(link),
                                 trial->received + 2 * lane * bicmid_link_received_samples(link),
                                 trial->gains ? trial->gains + 2 * lane * bicmid_link_gains(link) : NULL));
    return bcm_loop_run(&trial->loop, width, trial->received, trial->gains, job->n0, count_errors, trial);
}

bicmid_status bcm_trial_run(bcm_trial *trial, bcm_job *job)
{
    bicmid_status status = BICMID_OK;
    const bcm_float_mode mode = bcm_float_mode_enter();
    trial->job = job;
    bcm_channel_draw_alike(trial->channel, job->draws_alike);
    for (trial->first = 0; trial->first < job->frames && status == BICMID_OK; trial->first += trial->loop.width)
        status = run_side_by_side(trial);
    bcm_float_mode_leave(mode);
    return status;
}
