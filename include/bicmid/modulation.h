/**
 * @file
 * A frame's modulation: the doped accumulator, then one or more mappings; and its exact joint detector.
 */
#ifndef BICMID_MODULATION_H
#define BICMID_MODULATION_H

#include "bicmid/mapping.h"

#ifdef __cplusplus
extern "C" {
#endif

/** What the receiver knows of the channel's gains. */
typedef enum bicmid_phase {
    BICMID_PHASE_KNOWN = 0,  /**< Magnitude and phase: coherent detection. */
    BICMID_PHASE_UNKNOWN = 1 /**< Only the magnitude: noncoherent detection. */
} bicmid_phase;

/** How a frame of bits becomes symbols. A description. */
typedef struct bicmid_modulation bicmid_modulation;

/** The demapper of every mapping of a modulation, joined with the accumulator in one trellis. A worker. */
typedef struct bicmid_demodulator bicmid_demodulator;

/**
 * Creates a modulation. Zeros, which the demodulator knows, fill the last symbol.
 *
 * @param out            receives the handle
 * @param bits           the bits in a frame
 * @param mapping        the mapping of all symbols that are not doping symbols
 * @param doping         the mappings of the first symbols of the frame, in order
 * @param doping_shares  the share of the symbols that each of them takes; at most 1 in all
 * @param doping_count   the length of both lists, which may be 0
 * @param accumulator    the period P, or 0 for none. The accumulator starts at 0, adds every bit, and sends its state
 *                       in place of bit k where k mod P = P - 1.
 */
BICMID_API bicmid_status bicmid_modulation_create(bicmid_modulation **out, size_t bits, const bicmid_mapping *mapping,
                                                  const bicmid_mapping *const *doping, const double *doping_shares,
                                                  size_t doping_count, unsigned accumulator);

/** Releases a modulation. */
BICMID_API void bicmid_modulation_destroy(bicmid_modulation *modulation);

/** Returns the bits in a frame, without the padding. */
BICMID_API size_t bicmid_modulation_bits(const bicmid_modulation *modulation);

/** Returns the symbols in a frame. */
BICMID_API size_t bicmid_modulation_symbols(const bicmid_modulation *modulation);

/** Returns the complex samples in a frame: one for each symbol, or M with an orthogonal mapping. */
BICMID_API size_t bicmid_modulation_samples(const bicmid_modulation *modulation);

/** Turns frames of bits into frames of complex samples. */
BICMID_API bicmid_status bicmid_modulation_map(const bicmid_modulation *modulation, size_t frames, const uint8_t *bits,
                                               float *samples);

/** Creates a demodulator. An orthogonal mapping is refused: it needs a bicmid_orthogonal_detector. */
BICMID_API bicmid_status bicmid_demodulator_create(bicmid_demodulator **out, const bicmid_modulation *modulation,
                                                   bicmid_metric metric);

/** Releases a demodulator. */
BICMID_API void bicmid_demodulator_destroy(bicmid_demodulator *demodulator);

/**
 * Computes the extrinsic LLR of every bit that entered the modulation, for frames that lie one after another.
 * The other arguments are those of bicmid_demapper_run().
 */
BICMID_API bicmid_status bicmid_demodulator_run(bicmid_demodulator *demodulator, size_t frames, const float *received,
                                                const float *gains, float n0, const float *prior, float *extrinsic);

/** As bicmid_demodulator_run(), with one noise variance for each symbol. */
BICMID_API bicmid_status bicmid_demodulator_run_varying(bicmid_demodulator *demodulator, size_t frames,
                                                        const float *received, const float *gains, const float *n0,
                                                        const float *prior, float *extrinsic);

#ifdef __cplusplus
}
#endif

#endif
