/**
 * @file
 * The limits of a link's mappings on its channel: ergodic capacity, cutoff rates, outage and diversity.
 */
#ifndef BICMID_LINK_LIMITS_H
#define BICMID_LINK_LIMITS_H

#include "bicmid/capacity.h"
#include "bicmid/link.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Computes the limits of one link, and keeps its integrals for later calls. Serves one thread at a time. */
typedef struct bicmid_limits bicmid_limits;

/**
 * Takes the mapping, doping, subcarriers, channel, waveform and phase from a builder, which needs no code. The receiver
 * knows the gains, or with unknown phase their magnitudes. The transmitter does not.
 *
 * @return BICMID_ERROR_UNSUPPORTED for a differential mapping, a channel of callbacks, fixed taps with several
 *         transmit antennas, or unknown phase at several receive antennas
 */
BICMID_API bicmid_status bicmid_limits_create(bicmid_limits **out, const bicmid_link_builder *builder);

/** Releases the limits. */
BICMID_API void bicmid_limits_destroy(bicmid_limits *limits);

/**
 * Computes a limit in bits a symbol, good to 1e-4. On a fading channel it is the ergodic one, which a code reaches over
 * very many fades. Doping mappings and subcarriers add by their shares of the symbols.
 *
 * @return BICMID_ERROR_UNSUPPORTED for any but the Gaussian limit of a single carrier in multipath, or of several
 *         transmit antennas, which also need Rayleigh gains
 */
BICMID_API bicmid_status bicmid_limits_rate(bicmid_limits *limits, bicmid_limit limit, double esn0_db, double *rate);

/**
 * Finds the Es/N0 in dB at which bicmid_limits_rate() gives `rate`.
 *
 * @return BICMID_ERROR_ARGUMENT unless the rate is positive, and below the limit's value without noise
 */
BICMID_API bicmid_status bicmid_limits_rate_inverse(bicmid_limits *limits, bicmid_limit limit, double rate,
                                                    double *esn0_db);

/** Sets the seed of the channels that bicmid_limits_outage() draws. The default is 1. */
BICMID_API bicmid_status bicmid_limits_set_seed(bicmid_limits *limits, uint64_t seed);

/** Sets the frames of bicmid_limits_outage(), up to 1e12. The default, 0, is 2 million, or fewer with subcarriers. */
BICMID_API bicmid_status bicmid_limits_set_frames(bicmid_limits *limits, uint64_t frames);

/** Returns how many frames bicmid_limits_outage() draws. */
BICMID_API uint64_t bicmid_limits_frames(const bicmid_limits *limits);

/** Sets the threads of bicmid_limits_outage(), which change no result. The default, 0, is one for each core. */
BICMID_API bicmid_status bicmid_limits_set_threads(bicmid_limits *limits, unsigned threads);

/**
 * Estimates the probability that the mutual information of a frame's channel is below a rate. Every SNR and limit sees
 * the same channels. Doping symbols count as spread evenly over the fades.
 *
 * @param limits       of flat fading with a number of fades a frame, or of Rayleigh paths; without Doppler
 * @param limit        BICMID_LIMIT_GAUSSIAN, BICMID_LIMIT_CM or BICMID_LIMIT_BICM
 * @param rate         in bits a symbol; but for the Gaussian limit, below the entropy of the mapping's points
 * @param count        the number of SNRs
 * @param esn0_db      the SNRs, in any order
 * @param probability  receives one value for each SNR
 * @param low          receives the lower ends of the 95% intervals, or is NULL
 * @param high         receives the upper ends, or is NULL
 * @param progress     may cancel the call, which then writes nothing; or NULL
 * @param user         passed to `progress`
 */
BICMID_API bicmid_status bicmid_limits_outage(bicmid_limits *limits, bicmid_limit limit, double rate, size_t count,
                                              const double *esn0_db, double *probability, double *low, double *high,
                                              bicmid_progress_callback progress, void *user);

/**
 * Gives the Singleton bound on the block diversity of a code of `rate` bits a symbol: 1 + floor(B (1 - rate / r)) for
 * B fades a frame, where r is the entropy of the mapping's points. In OFDM each subcarrier of each fade is a block, and
 * the bound is at most the number of independent taps. Receive antennas and Nakagami's m multiply the slope further.
 *
 * @return BICMID_ERROR_UNSUPPORTED for a single carrier in multipath, several transmit antennas, or subcarriers with
 *         their own mappings or powers
 */
BICMID_API bicmid_status bicmid_limits_singleton(bicmid_limits *limits, double rate, size_t *diversity);

#ifdef __cplusplus
}
#endif

#endif
