/**
 * @file
 * Your own channel, through callbacks.
 *
 * Several threads may call them at once with the same `user`. A callback returns 0, or else the call that led to it
 * fails with BICMID_ERROR_CALLBACK, as it does if an output is not finite. Outputs start as zeros. `seed` differs for
 * each run, SNR, frame and callback: draw from it alone, and counts are the same for any number of threads.
 */
#ifndef BICMID_CUSTOM_CHANNEL_H
#define BICMID_CUSTOM_CHANNEL_H

#include "bicmid/channel.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Writes the complex gains of frame number `frame`, as [block][tap][receive][transmit]. The receiver is told them. */
typedef int (*bicmid_draw_gains_callback)(void *user, uint64_t seed, uint64_t frame, size_t blocks, size_t block_length,
                                          float *gains);

/** Turns one frame's sent samples into received ones, noise included. `gains` is NULL if the model has no taps. */
typedef int (*bicmid_propagate_callback)(void *user, uint64_t seed, uint64_t frame, size_t blocks, size_t block_length,
                                         float n0, const float *gains, const float *sent, float *received);

/**
 * Creates a model from callbacks. Nothing is scaled: Es/N0 has its usual meaning if each pair of antennas has a mean
 * energy of 1.
 *
 * @param out        receives the model
 * @param transmit   the transmit antennas
 * @param receive    the receive antennas
 * @param taps       1 for flat fading, more for multipath, or 0 for one antenna at each end and no gains
 * @param draw       draws the gains; NULL if and only if `taps` is 0
 * @param propagate  NULL to have the library filter with the gains and add white Gaussian noise
 * @param release    called once when nothing needs `user` any more, but not if this call fails; may be NULL
 * @param user       passed to every callback
 */
BICMID_API bicmid_status bicmid_channel_model_create_custom(bicmid_channel_model **out, unsigned transmit,
                                                            unsigned receive, size_t taps,
                                                            bicmid_draw_gains_callback draw,
                                                            bicmid_propagate_callback propagate,
                                                            bicmid_release_callback release, void *user);

#ifdef __cplusplus
}
#endif

#endif
