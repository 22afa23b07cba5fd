/* The public receiver: the loop, between the caller's streams. */
#include "bicmid/transceiver.h"
#include "core/cpu.h"
#include "core/free_memory.h"
#include "core/status.h"
#include "kernels/screen.h"
#include "link/loop.h"

struct bicmid_receiver {
    bcm_pool pool;
    bicmid_link *link;
    size_t bytes;
    unsigned width;
    bcm_loop single, side_by_side;
};

/* Where the results of the frames in the loop go. Each may be NULL. */
typedef struct {
    uint8_t *info;
    float *info_llr;
    unsigned *iterations;
    size_t first_frame;
} outputs;

static bicmid_status build_loops(bicmid_receiver *receiver)
{
    const bcm_kernels *kernels = bcm_kernels_choose();
    receiver->width = bcm_code_width(receiver->link->code, kernels);
    if (receiver->width > 1)
        BCM_TRY(bcm_loop_init(&receiver->side_by_side, &receiver->pool, kernels, receiver->link, receiver->width));
    return bcm_loop_init(&receiver->single, &receiver->pool, kernels, receiver->link, 1);
}

static bicmid_status build(bicmid_receiver *receiver)
{
    const bcm_budget budget = bcm_budget_open(bcm_free_memory());
    const bicmid_status status = build_loops(receiver);
    receiver->bytes = bcm_budget_close(budget);
    return status;
}

bicmid_status bicmid_receiver_create(bicmid_receiver **out, const bicmid_link *link)
{
    BCM_CLEAR_OUT(out);
    BCM_REQUIRE_POINTER(link);
    BCM_TRY(bcm_check_decodable(link));
    bicmid_receiver *receiver = BCM_NEW_HANDLE(bicmid_receiver);
    if (!receiver)
        return BICMID_ERROR_MEMORY;
    receiver->link = bcm_retain(link);
    BCM_RETURN_BUILT(out, receiver, build(receiver), bicmid_receiver_destroy);
}

size_t bicmid_receiver_memory(const bicmid_receiver *receiver)
{
    return receiver ? receiver->bytes : 0;
}

void bicmid_receiver_destroy(bicmid_receiver *receiver)
{
    if (!receiver)
        return;
    bicmid_link_destroy(receiver->link);
    bcm_pool_free(&receiver->pool);
}

static void copy_frame(const bcm_layout *layout, const float *lane, uint8_t *info, float *info_llr)
{
    const bcm_layout own = *layout;
    for (size_t slot = 0; slot < own.slots; slot++) {
        const uint32_t bit = bcm_bit_of_slot(&own, slot);
        if (bit >= BCM_SLOT_ERASED)
            continue;
        const float llr = lane[slot * own.width];
        if (info)
            info[bit] = llr < 0;
        if (info_llr)
            info_llr[bit] = llr;
    }
}

static bicmid_status hand_out_ended(void *context, const bcm_loop *loop, const bcm_pass *pass)
{
    const outputs *to = context;
    const bcm_layout *layout = &loop->decoder->info;
    for (uint32_t left = pass->ending; left; left &= left - 1) {
        const unsigned lane = (unsigned)__builtin_ctz(left);
        const size_t frame = to->first_frame + lane;
        copy_frame(layout, loop->info + lane, to->info ? to->info + frame * layout->bits : NULL,
                   to->info_llr ? to->info_llr + frame * layout->bits : NULL);
        if (to->iterations)
            to->iterations[frame] = pass->number + 1;
    }
    return BICMID_OK;
}

bicmid_status bicmid_receiver_run(bicmid_receiver *receiver, size_t frames, const float *received, const float *gains,
                                  float n0, uint8_t *info, float *info_llr, unsigned *iterations)
{
    BCM_REQUIRE_POINTER(receiver);
    const size_t sample_floats = 2 * bicmid_link_received_samples(receiver->link);
    const size_t gain_floats = 2 * bicmid_link_gains(receiver->link);
    BCM_TRY(bcm_check_count("frames", frames, sample_floats + gain_floats + bicmid_link_info_bits(receiver->link)));
    BCM_TRY(bcm_check_n0(n0));
    if (frames == 0)
        return BICMID_OK;
    BCM_REQUIRE_POINTER(received);
    BCM_REQUIRE(gains || gain_floats == 0, "gains is NULL, but the link's channel has gains");
    BCM_REQUIRE(!gains || gain_floats > 0, "gains is given, but the link's channel has none");
    BCM_TRY(bcm_check_complex(receiver->single.kernels, "received", received, frames * sample_floats));
    BCM_TRY(bcm_check_complex(receiver->single.kernels, "gains", gains, frames * gain_floats));

    bicmid_status status = BICMID_OK;
    const bcm_float_mode mode = bcm_float_mode_enter();
    for (size_t done = 0; done < frames && status == BICMID_OK;) {
        bcm_loop *loop = bcm_fills_lanes(frames - done, receiver->width) ? &receiver->side_by_side : &receiver->single;
        const size_t count = bcm_min(frames - done, loop->width);
        status = bcm_loop_run(loop, count, received + done * sample_floats, gains ? gains + done * gain_floats : NULL,
                              n0, hand_out_ended, &(outputs){info, info_llr, iterations, done});
        done += count;
    }
    bcm_float_mode_leave(mode);
    return status;
}
