#include "mapping/label_detector.h"

#include "bicmid/channel.h"
#include "core/status.h"

const float bcm_unit_gains[2 * BICMID_MAX_ANTENNAS] = {1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0};

bicmid_status bcm_check_phase(bicmid_phase phase)
{
    BCM_REQUIRE(phase == BICMID_PHASE_KNOWN || phase == BICMID_PHASE_UNKNOWN,
                "phase is %d, which is neither known (0) nor unknown (1)", (int)phase);
    return BICMID_OK;
}

bicmid_status bcm_label_detector_init(bcm_label_detector *detector, bcm_pool *pool, const bicmid_modulation *modulation,
                                      const bcm_label_options *options)
{
    BCM_TRY(bcm_check_metric(options->metric));
    BCM_TRY(bcm_check_phase(options->phase));
    BCM_REQUIRE(options->antennas >= 1 && options->antennas <= BICMID_MAX_ANTENNAS,
                "antennas is %u, but must be from 1 to %d", options->antennas, BICMID_MAX_ANTENNAS);
    detector->options = *options;
    BCM_TRY(bcm_frame_demapper_init(&detector->demapper, pool, options->kernels, modulation, options->metric,
                                    options->width, options->prior_limit));
    for (size_t s = 0; s < modulation->stretch_count; s++)
        detector->labels += modulation->stretches[s].symbols << modulation->stretches[s].mapping->bits;
    detector->likelihoods = BCM_NEW(pool, float, options->width * detector->labels + BCM_MAX_LANES);
    return bcm_pool_status(pool);
}

static void normalize(float *likelihoods, size_t labels)
{
    float best = likelihoods[0];
    for (size_t i = 1; i < labels; i++)
        best = likelihoods[i] > best ? likelihoods[i] : best;
    for (size_t i = 0; i < labels; i++) {
        const float relative = likelihoods[i] - best;
        likelihoods[i] = relative > -BCM_LARGEST_DISTANCE ? relative : -BCM_LARGEST_DISTANCE;
    }
}

void bcm_label_detector_submit(bcm_label_detector *detector, size_t frames)
{
    const bicmid_modulation *modulation = detector->demapper.modulation;
    float *likelihoods = detector->likelihoods;
    for (size_t frame = 0; frame < frames; frame++) {
        for (size_t s = 0; s < modulation->stretch_count; s++) {
            const size_t labels = (size_t)1 << modulation->stretches[s].mapping->bits;
            for (size_t k = 0; k < modulation->stretches[s].symbols; k++, likelihoods += labels)
                normalize(likelihoods, labels);
        }
    }
    bcm_frame_demapper_load_likelihoods(&detector->demapper, frames, detector->likelihoods);
}
