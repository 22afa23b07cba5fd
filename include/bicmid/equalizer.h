/**
 * @file
 * The frequency-domain soft-cancellation MMSE equalizer for single-carrier blocks with a cyclic prefix.
 */
#ifndef BICMID_EQUALIZER_H
#define BICMID_EQUALIZER_H

#include "bicmid/channel.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Turns received blocks and soft symbols into one estimate for each sent symbol. A worker. */
typedef struct bicmid_equalizer bicmid_equalizer;

/**
 * Returns the smallest length of at least `length` whose FFT is fast: one with no prime factor above 13. Other block
 * lengths work too, at a few times the cost. Returns 0 if the result does not fit.
 */
BICMID_API size_t bicmid_fast_fft_length(size_t length);

/**
 * Creates an equalizer.
 *
 * @param out           receives the handle
 * @param blocks        the most blocks that are loaded at once
 * @param block_length  the instants in a block, without the prefix
 * @param prefix        the instants of the cyclic prefix before each block, at least `taps` - 1
 * @param taps          the length of the channel's impulse response
 * @param transmit      the transmit antennas
 * @param receive       the receive antennas
 * @return BICMID_ERROR_UNSUPPORTED in a build without FFTW
 */
BICMID_API bicmid_status bicmid_equalizer_create(bicmid_equalizer **out, size_t blocks, size_t block_length,
                                                 size_t prefix, size_t taps, unsigned transmit, unsigned receive);

/** Releases an equalizer. */
BICMID_API void bicmid_equalizer_destroy(bicmid_equalizer *equalizer);

/**
 * Takes in what stays the same over the iterations.
 *
 * @param equalizer  the worker
 * @param blocks     the number of blocks
 * @param received   complex samples [block][prefix + block_length][receive], as the channel gave them
 * @param gains      complex taps [block][tap][receive][transmit]
 * @param n0         the variance of the complex noise
 */
BICMID_API bicmid_status bicmid_equalizer_load(bicmid_equalizer *equalizer, size_t blocks, const float *received,
                                               const float *gains, float n0);

/**
 * Equalizes the loaded blocks. All four arrays are [block][block_length][transmit]. Each estimate is the sent symbol
 * plus noise of the given variance, ready for bicmid_demapper_run_varying(), and ignores the symbol's own mean.
 *
 * With a block's mean variance \f$v\f$, and the DFTs \f$H, Y, M\f$ of the taps, the samples and the means \f$m\f$,
 * \f[ F = \frac{H^*}{v |H|^2 + N_0}, \quad g = \overline{F H}, \quad
 *     z = m + \frac{\mathrm{IDFT}(F (Y - H M))}{g}, \quad \sigma^2 = \frac{1}{g} - v. \f]
 * With several antennas \f$H\f$ is a matrix on each tone, and each transmit antenna has its own \f$v\f$ and \f$g\f$.
 * An antenna that is not heard at all gets estimates of 0 and a noise variance of 1e30.
 *
 * @param equalizer  the worker
 * @param mean       the complex soft symbols, or NULL for 0
 * @param variance   their variances, or NULL for 1
 * @param estimate   receives the complex estimates
 * @param noise      receives their noise variances, which are positive and finite
 */
BICMID_API bicmid_status bicmid_equalizer_run(bicmid_equalizer *equalizer, const float *mean, const float *variance,
                                              float *estimate, float *noise);

#ifdef __cplusplus
}
#endif

#endif
