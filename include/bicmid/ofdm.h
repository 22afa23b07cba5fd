/**
 * @file
 * OFDM with a cyclic prefix. Both transforms keep the energy of signal and noise.
 */
#ifndef BICMID_OFDM_H
#define BICMID_OFDM_H

#include "bicmid/channel.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Converts between subcarriers and samples. A worker. */
typedef struct bicmid_ofdm bicmid_ofdm;

/**
 * Creates a converter for blocks of `subcarriers` instants, each after a cyclic prefix of `prefix`. Subcarrier k has k
 * cycles a block. A prefix longer than the block repeats it.
 *
 * @return BICMID_ERROR_UNSUPPORTED in a build without FFTW
 */
BICMID_API bicmid_status bicmid_ofdm_create(bicmid_ofdm **out, size_t subcarriers, size_t prefix);

/** Releases a converter. */
BICMID_API void bicmid_ofdm_destroy(bicmid_ofdm *ofdm);

/** Turns complex symbols [block][subcarrier][antenna] into samples [block][prefix + subcarriers][antenna]. */
BICMID_API bicmid_status bicmid_ofdm_modulate(bicmid_ofdm *ofdm, size_t blocks, unsigned antennas, const float *symbols,
                                              float *samples);

/** Undoes bicmid_ofdm_modulate(). */
BICMID_API bicmid_status bicmid_ofdm_demodulate(bicmid_ofdm *ofdm, size_t blocks, unsigned antennas,
                                                const float *samples, float *symbols);

/** Turns complex taps [block][tap][pair of antennas] into the gains [block][subcarrier][pair of antennas]. */
BICMID_API bicmid_status bicmid_ofdm_response(bicmid_ofdm *ofdm, size_t blocks, size_t taps, unsigned pairs,
                                              const float *impulse_response, float *gains);

#ifdef __cplusplus
}
#endif

#endif
