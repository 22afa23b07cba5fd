/* The likelihoods of the tones of FSK, or the slots of PPM. */
#include "core/status.h"
#include "mapping/label_detector.h"

typedef struct {
    bcm_label_detector base;
    bcm_tone_bank bank;
} tone_detector;

static void load(bcm_label_detector *base, size_t frames, const float *received, const float *gains, float n0)
{
    base->options.kernels->tone_likelihoods(&((const tone_detector *)base)->bank,
                                            frames * base->demapper.modulation->symbols, received, gains, n0,
                                            base->likelihoods);
    bcm_frame_demapper_load_likelihoods(&base->demapper, frames, base->likelihoods);
}

bicmid_status bcm_orthogonal_detector_create(bcm_label_detector **out, bcm_pool *pool,
                                             const bicmid_modulation *modulation, const bcm_label_options *options)
{
    BCM_REQUIRE(modulation->dimensions > 1, "the mapping is not orthogonal, as fsk16 is; use bicmid_demodulator");
    tone_detector *detector = BCM_NEW(pool, tone_detector, 1);
    if (!detector)
        return BICMID_ERROR_MEMORY;
    bcm_label_detector *base = *out = &detector->base;
    base->gains = modulation->symbols * options->antennas;
    base->samples = base->gains * modulation->dimensions;
    base->load = load;
    BCM_TRY(bcm_label_detector_init(base, pool, modulation, options));
    bcm_tone_bank *bank = &detector->bank;
    *bank = (bcm_tone_bank){modulation->dimensions, options->antennas, options->phase == BICMID_PHASE_KNOWN, NULL};
    bank->scratch = bcm_pool_array(pool, bcm_tone_bank_rows(bank), options->kernels->lanes * sizeof(float));
    return bcm_pool_status(pool);
}
