/* Channels without memory: AWGN and flat fading, with any number of antennas. */
#include <math.h>

#include "bicmid/mimo.h"
#include "channel/channel.h"
#include "core/status.h"
#include "link/joint.h"
#include "link/scheme.h"
#include "link/sequence.h"

static bicmid_status plan_link(bicmid_link *link, const bicmid_link_builder *builder)
{
    size_t vectors = 0;
    BCM_TRY(bcm_plan_vectors(link, builder, &vectors));
    BCM_REQUIRE(link->channel->fades <= vectors,
                "channel.blocks is %zu, but each antenna sends only %zu symbols a frame", link->channel->fades,
                vectors);
    bcm_pad_vectors(link, vectors);
    link->framing = (bcm_framing){vectors * link->channel->transmit, vectors, 1, 0};
    return BICMID_OK;
}

/* With one transmit antenna, the receive antennas combine into one without loss. */
typedef struct {
    bcm_demapping_detector base;
    float *combined, *gain;
} combining_detector;

static void combine(size_t antennas, const float *received, const float *gains, float *combined, float *gain)
{
    double real = 0;
    double imaginary = 0;
    double energy = 0;
    for (size_t i = 0; i < 2 * antennas; i += 2) {
        const double a = gains[i];
        const double b = gains[i + 1];
        real += a * received[i] + b * received[i + 1];
        imaginary += a * received[i + 1] - b * received[i];
        energy += a * a + b * b;
    }
    const double length = sqrt(energy);
    const double scale = length > 0 ? 1 / length : 0;
    combined[0] = (float)(real * scale);
    combined[1] = (float)(imaginary * scale);
    *gain = (float)length;
}

static bicmid_status load_combined(bcm_detector *base, size_t frames, const float *received, const float *gains,
                                   float n0)
{
    combining_detector *detector = (combining_detector *)base;
    const bicmid_link *link = detector->base.link;
    const size_t antennas = link->channel->receive;
    if (antennas > 1) {
        for (size_t i = 0; i < 2 * frames * link->modulation->symbols; i += 2)
            combine(antennas, received + i * antennas, gains + i * antennas, detector->combined + i,
                    detector->gain + i);
        received = detector->combined;
        gains = detector->gain;
    }
    bcm_frame_demapper_load(&detector->base.demapper, frames, received, gains, NULL, n0);
    return BICMID_OK;
}

static bicmid_status create_combining(bcm_detector **out, const bcm_detector_plan *plan)
{
    combining_detector *detector = BCM_NEW(plan->pool, combining_detector, 1);
    if (!detector)
        return BICMID_ERROR_MEMORY;
    BCM_TRY(bcm_demapping_detector_init(&detector->base, plan));
    detector->base.base.load = load_combined;
    if (plan->link->channel->receive > 1) {
        detector->combined = BCM_NEW(plan->pool, float, 2 * plan->link->modulation->symbols * plan->width);
        detector->gain = BCM_NEW(plan->pool, float, 2 * plan->link->modulation->symbols * plan->width);
    }
    *out = &detector->base.base;
    return bcm_pool_status(plan->pool);
}

static bicmid_status load_mimo(void *mimo, size_t vectors, const float *received, const float *gains, float n0)
{
    return bicmid_mimo_detector_load(mimo, vectors, received, gains, n0);
}

static bicmid_status run_mimo(void *mimo, const float *mean, const float *variance, float *estimate, float *noise)
{
    return bicmid_mimo_detector_run(mimo, mean, variance, estimate, noise);
}

static void destroy_mimo(void *mimo)
{
    bicmid_mimo_detector_destroy(mimo);
}

bicmid_status bcm_flat_detector_create(bcm_detector **out, const bcm_detector_plan *plan)
{
    const bicmid_channel_model *channel = plan->link->channel;
    if (plan->link->receiver.detection == BICMID_DETECTION_SEQUENCE)
        return bcm_sequence_detector_create(out, plan);
    if (channel->transmit == 1)
        return create_combining(out, plan);
    if (plan->link->receiver.detection == BICMID_DETECTION_JOINT)
        return bcm_joint_detector_create(out, plan);
    const size_t vectors = plan->link->modulation->symbols / channel->transmit;
    bicmid_mimo_detector *mimo = NULL;
    BCM_TRY(bicmid_mimo_detector_create(&mimo, vectors * plan->width, channel->transmit, channel->receive));
    BCM_TRY(bcm_pool_adopt(plan->pool, destroy_mimo, mimo));
    return bcm_cancelling_detector_create(out, plan, &(bcm_canceller){mimo, vectors, load_mimo, run_mimo});
}

const bcm_scheme bcm_flat_scheme = {.plan = plan_link, .create_detector = bcm_flat_detector_create};
