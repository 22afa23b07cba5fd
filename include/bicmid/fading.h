/**
 * @file
 * Models of flat fading and multipath. Each pair of antennas fades on its own, with a mean energy of 1.
 */
#ifndef BICMID_FADING_H
#define BICMID_FADING_H

#include "bicmid/channel.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The longest impulse response, in symbols. */
#define BICMID_MAX_TAPS 4096

/** Creates flat Rayleigh fading. Like all flat fading, it has a new fade for each block. */
BICMID_API bicmid_status bicmid_channel_model_create_rayleigh(bicmid_channel_model **out);

/** Creates flat Rician fading. The direct ray has phase 0, and `k` times the scattered power: a ratio, not dB. */
BICMID_API bicmid_status bicmid_channel_model_create_rician(bicmid_channel_model **out, double k);

/** Creates flat Nakagami fading with a uniform phase, for any `m` from 0.5. */
BICMID_API bicmid_status bicmid_channel_model_create_nakagami(bicmid_channel_model **out, double m);

/**
 * Creates multipath with `count` fixed complex taps, which it scales to unit energy. With several antennas, each pair
 * has these taps turned by a uniform phase of its own, drawn for each frame.
 */
BICMID_API bicmid_status bicmid_channel_model_create_fixed(bicmid_channel_model **out, const float *taps, size_t count);

/**
 * Creates multipath from Rayleigh paths, drawn once a frame. Each path adds its power to the nearest tap.
 *
 * @param out     receives the model
 * @param delays  in symbols, of which the least becomes tap 0; NULL for 0, 1, 2, ...
 * @param powers  linear, and scaled to a sum of 1; NULL for equal powers
 * @param count   the paths
 */
BICMID_API bicmid_status bicmid_channel_model_create_paths(bicmid_channel_model **out, const double *delays,
                                                           const double *powers, size_t count);

/** Creates the paths of gsm-tu6, hiperlan2-a, epa, eva or etu, for `symbol_rate` symbols a second. */
BICMID_API bicmid_status bicmid_channel_model_create_profile(bicmid_channel_model **out, const char *name,
                                                             double symbol_rate);

/**
 * Creates a model like `model`, whose Rayleigh paths are seen through a raised-cosine pulse with a `rolloff` from 0
 * to 1. Each path then spreads over the taps around its delay. The taps are scaled to a mean energy of 1.
 */
BICMID_API bicmid_status bicmid_channel_model_create_with_pulse(bicmid_channel_model **out,
                                                                const bicmid_channel_model *model, double rolloff);

/**
 * Creates a model like `model`, with 1 to BICMID_MAX_ANTENNAS antennas at each end. AWGN takes one transmit antenna;
 * with several receive antennas it has one tap, whose gains are all 1.
 */
BICMID_API bicmid_status bicmid_channel_model_create_with_antennas(bicmid_channel_model **out,
                                                                   const bicmid_channel_model *model, unsigned transmit,
                                                                   unsigned receive);

/**
 * Creates a model like `model`, with `fades` independent draws a frame in place of its own changes in time. Block b of
 * n has draw floor(b fades / n).
 */
BICMID_API bicmid_status bicmid_channel_model_create_with_fades(bicmid_channel_model **out,
                                                                const bicmid_channel_model *model, size_t fades);

/**
 * Creates a model like `model`, whose Rayleigh gains move from block to block in place of its own changes in time.
 * Gains t instants apart have the correlation \f$ J_0(2 \pi f t) \f$, and frames are independent.
 *
 * @param out      receives the model
 * @param model    flat Rayleigh fading, or Rayleigh paths
 * @param doppler  f, the largest Doppler shift over the symbol rate, from 0 to 0.5
 */
BICMID_API bicmid_status bicmid_channel_model_create_with_doppler(bicmid_channel_model **out,
                                                                  const bicmid_channel_model *model, double doppler);

#ifdef __cplusplus
}
#endif

#endif
