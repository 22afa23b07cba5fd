/* What the orthogonal and the differential detector share: both work out the likelihood of every label. */
#ifndef BCM_MAPPING_LABEL_DETECTOR_H
#define BCM_MAPPING_LABEL_DETECTOR_H

#include <math.h>

#include "mapping/frame_demapper.h"

typedef struct {
    const bcm_kernels *kernels;
    bicmid_metric metric;
    bicmid_phase phase;
    unsigned antennas;
    unsigned width;
    float prior_limit;
} bcm_label_options;

typedef struct bcm_label_detector bcm_label_detector;

/* A kind's own detector starts with this, and lives in a pool whose owner keeps the description alive. */
struct bcm_label_detector {
    bcm_label_options options;
    bcm_frame_demapper demapper;
    /* The complex samples and gains of a frame, and the labels of all its symbols. */
    size_t samples, gains, labels;
    float *likelihoods;
    /* As a bcm_detector's. */
    void (*load)(bcm_label_detector *detector, size_t frames, const float *received, const float *gains, float n0);
    void (*refine)(bcm_label_detector *detector, const float *prior, float *spare);
};

bicmid_status bcm_check_phase(bicmid_phase phase);

/* Checks the options. The modulation's mappings come from bcm_mapping_create_vectors(). */
bicmid_status bcm_label_detector_init(bcm_label_detector *detector, bcm_pool *pool, const bicmid_modulation *modulation,
                                      const bcm_label_options *options);

/* Brings each symbol's best likelihood to 0, and hands them all to the demapper. */
void bcm_label_detector_submit(bcm_label_detector *detector, size_t frames);

bicmid_status bcm_orthogonal_detector_create(bcm_label_detector **out, bcm_pool *pool,
                                             const bicmid_modulation *modulation, const bcm_label_options *options);

/* The squared magnitude of one complex value, which a float might not hold. */
static inline double bcm_energy(const float *value)
{
    return (double)value[0] * value[0] + (double)value[1] * value[1];
}

/* 2 / N0, or less where a sample times a gain, of at most these energies, would pass the kernels' range. */
static inline double bcm_metric_scale(float n0, double sample_energy, double gain_energy)
{
    const double largest = BCM_LARGEST_DISTANCE / 64;
    const double scale = 2.0 / n0;
    const double energy = sample_energy * gain_energy;
    return scale * scale * energy > largest * largest ? largest / sqrt(energy) : scale;
}

static inline double bcm_peak_energy(const float *values, size_t count)
{
    double peak = 0;
    for (size_t i = 0; i < count; i++) {
        const double energy = bcm_energy(values + 2 * i);
        peak = energy > peak ? energy : peak;
    }
    return peak;
}

/* The gains of all antennas where the caller gives none. */
extern const float bcm_unit_gains[];

#endif
