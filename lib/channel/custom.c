/* The caller's own channel. What its callbacks write is checked like any other input. */
#include "channel/custom.h"

#include <string.h>

#include "core/cpu.h"
#include "core/status.h"
#include "kernels/screen.h"

bicmid_status bicmid_channel_model_create_custom(bicmid_channel_model **out, unsigned transmit, unsigned receive,
                                                 size_t taps, bicmid_draw_gains_callback draw,
                                                 bicmid_propagate_callback propagate, bicmid_release_callback release,
                                                 void *user)
{
    BCM_CLEAR_OUT(out);
    BCM_TRY(bcm_check_channel_antennas(transmit, receive));
    BCM_REQUIRE(taps <= BICMID_MAX_TAPS, "taps is %zu, but a channel has at most %d", taps, BICMID_MAX_TAPS);
    BCM_REQUIRE(draw || taps == 0, "draw is NULL, but taps is %zu", taps);
    BCM_REQUIRE(!draw || taps > 0, "taps is 0, so draw would have no gains to write");
    BCM_REQUIRE(draw || propagate, "draw and propagate are both NULL");
    BCM_REQUIRE(taps > 0 || transmit * receive == 1, "taps is 0, but several antennas need gains");
    BCM_TRY(bcm_channel_model_new(out, BCM_CHANNEL_CUSTOM, taps));
    (*out)->transmit = transmit;
    (*out)->receive = receive;
    (*out)->is_multipath = taps > 1;
    (*out)->custom = (bcm_channel_callbacks){draw, propagate, release, user};
    return BICMID_OK;
}

static uint64_t seed_from(bcm_stream stream)
{
    bcm_random random = bcm_random_start(stream);
    const uint64_t high = bcm_random_word(&random);
    return high << 32 | bcm_random_word(&random);
}

static bicmid_status check_callback(const bcm_channel_shape *shape, const char *callback, int result, const char *name,
                                    const float *output, size_t floats)
{
    if (result != 0)
        return bcm_fail(BICMID_ERROR_CALLBACK, "the channel's %s callback returned %d", callback, result);
    if (bcm_check_complex(shape->kernels, name, output, floats) != BICMID_OK)
        return bcm_fail(BICMID_ERROR_CALLBACK, "after the channel's %s callback, %s", callback, bicmid_last_error());
    return BICMID_OK;
}

bicmid_status bcm_custom_draw(const bcm_channel_shape *shape, bcm_stream stream, uint64_t frame, float *gains)
{
    const bcm_channel_callbacks *custom = &shape->model->custom;
    const size_t floats = 2 * shape->blocks * bcm_gains_a_block(shape->model);
    memset(gains, 0, floats * sizeof *gains);
    const bcm_float_mode mode = bcm_float_mode_for_user();
    const int result = custom->draw(custom->user, seed_from(stream), frame, shape->blocks, shape->block_length, gains);
    bcm_float_mode_leave(mode);
    return check_callback(shape, "draw", result, "gains", gains, floats);
}

bicmid_status bcm_custom_propagate(const bcm_channel_shape *shape, bcm_stream stream, uint64_t frame, float n0,
                                   const float *gains, const float *sent, float *received)
{
    const bcm_channel_callbacks *custom = &shape->model->custom;
    const size_t floats = 2 * bcm_instants(shape) * shape->model->receive;
    memset(received, 0, floats * sizeof *received);
    const bcm_float_mode mode = bcm_float_mode_for_user();
    const int result = custom->propagate(custom->user, seed_from(stream), frame, shape->blocks, shape->block_length, n0,
                                         gains, sent, received);
    bcm_float_mode_leave(mode);
    return check_callback(shape, "propagate", result, "received", received, floats);
}
