/* The likelihoods of the tones of FSK, or the slots of PPM. */
#include <string.h>

#include "core/status.h"
#include "mapping/label_detector.h"

static void add_antenna(bcm_label_detector *detector, size_t antenna, const float *received, const float *gains,
                        float n0, float *likelihoods)
{
    const size_t antennas = detector->options.antennas;
    const size_t tones = detector->demapper.modulation->dimensions;
    const bool is_coherent = detector->options.phase == BICMID_PHASE_KNOWN;
    for (size_t first = 0, k = 0; first < detector->labels; first += tones, k++) {
        const float *symbol = received + 2 * first * antennas;
        const float *fade = gains ? gains + 2 * k * antennas : bcm_unit_gains;
        const double scale =
            bcm_metric_scale(n0, bcm_peak_energy(symbol, tones * antennas), bcm_peak_energy(fade, antennas));
        const double a = scale * fade[2 * antenna];
        const double b = scale * fade[2 * antenna + 1];
        const float *y = symbol + 2 * antenna;
        for (size_t i = first; i < first + tones; i++, y += 2 * antennas) {
            const float real = (float)(a * y[0] + b * y[1]);
            if (is_coherent) {
                likelihoods[i] += real;
            } else {
                detector->real[i] = real;
                detector->imaginary[i] = (float)(a * y[1] - b * y[0]);
            }
        }
    }
    if (!is_coherent)
        detector->options.kernels->add_log_bessel(detector->labels, detector->real, detector->imaginary, likelihoods);
}

static void load(bcm_label_detector *detector, size_t frames, const float *received, const float *gains, float n0)
{
    for (size_t frame = 0; frame < frames; frame++) {
        float *likelihoods = detector->likelihoods + frame * detector->labels;
        memset(likelihoods, 0, detector->labels * sizeof *likelihoods);
        for (size_t antenna = 0; antenna < detector->options.antennas; antenna++)
            add_antenna(detector, antenna, received + 2 * frame * detector->samples,
                        gains ? gains + 2 * frame * detector->gains : NULL, n0, likelihoods);
    }
    bcm_label_detector_submit(detector, frames);
}

bicmid_status bcm_orthogonal_detector_create(bcm_label_detector **out, bcm_pool *pool,
                                             const bicmid_modulation *modulation, const bcm_label_options *options)
{
    BCM_REQUIRE(modulation->dimensions > 1, "the mapping is not orthogonal, as fsk16 is; use bicmid_demodulator");
    bcm_label_detector *detector = *out = BCM_NEW(pool, bcm_label_detector, 1);
    if (!detector)
        return BICMID_ERROR_MEMORY;
    detector->gains = modulation->symbols * options->antennas;
    detector->samples = detector->gains * modulation->dimensions;
    detector->load = load;

    return bcm_label_detector_init(detector, pool, modulation, options);
}
