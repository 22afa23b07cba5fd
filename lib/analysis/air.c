#include "analysis/air.h"

#include <string.h>

#include "channel/channel.h"
#include "core/status.h"
#include "kernels/screen.h"
#include "link/simulation.h"
#include "link/transmitter.h"

bicmid_status bcm_conditions_init(bcm_conditions *conditions, const bicmid_link *link, uint64_t seed, double esn0_db,
                                  const float *gains)
{
    BCM_REQUIRE_POINTER(link);
    BCM_TRY(bcm_check_snr(esn0_db));
    BCM_TRY(bcm_check_complex(bcm_kernels_choose(), "gains", gains, 2 * bicmid_link_gains(link)));
    *conditions = (bcm_conditions){link, seed, bcm_n0_of(esn0_db), gains};
    return BICMID_OK;
}

static void release(void *object)
{
    const bcm_air *air = object;
    bicmid_channel_destroy(air->channel);
    bicmid_transmitter_destroy(air->transmitter);
}

bicmid_status bcm_air_init(bcm_air *air, bcm_pool *pool, const bcm_conditions *conditions, unsigned width)
{
    const bicmid_link *link = conditions->link;
    *air = (bcm_air){.conditions = *conditions};
    BCM_TRY(bcm_pool_adopt(pool, release, air));
    BCM_TRY(bicmid_transmitter_create(&air->transmitter, link));
    BCM_TRY(bicmid_channel_create_for_link(&air->channel, link));
    const size_t complex_lanes = 2 * sizeof(float) * width;
    air->sent = BCM_NEW(pool, float, 2 * bicmid_link_sent_samples(link));
    air->received = bcm_pool_array(pool, bicmid_link_received_samples(link), complex_lanes);
    if (bicmid_link_gains(link))
        air->gains = bcm_pool_array(pool, bicmid_link_gains(link), complex_lanes);
    return bcm_pool_status(pool);
}

bicmid_status bcm_air_send(const bcm_air *air, size_t lane, uint64_t frame, uint64_t draw, const uint8_t *interleaved)
{
    const bcm_conditions *given = &air->conditions;
    const size_t gain_floats = 2 * bicmid_link_gains(given->link);
    float *gains = air->gains ? air->gains + lane * gain_floats : NULL;
    if (gains && given->gains)
        memcpy(gains, given->gains, gain_floats * sizeof *gains);
    else
        BCM_TRY(bcm_channel_draw(air->channel, given->seed, draw, given->n0, gains));
    BCM_TRY(bcm_transmit_coded(air->transmitter, NULL, interleaved, air->sent));
    return bcm_channel_pass(air->channel, given->seed, frame, given->n0, gains, air->sent,
                            air->received + 2 * lane * bicmid_link_received_samples(given->link));
}
