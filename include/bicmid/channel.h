/**
 * @file
 * Channels: what happens between the transmitter's samples and the receiver's.
 *
 * Samples are [instant][antenna], and gains are [block][tap][receive][transmit].
 */
#ifndef BICMID_CHANNEL_H
#define BICMID_CHANNEL_H

#include "bicmid/common.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The most antennas at either end. */
#define BICMID_MAX_ANTENNAS 8

/** The statistics of a channel. A description. */
typedef struct bicmid_channel_model bicmid_channel_model;

/** Sends frames through random draws of a model. A worker. */
typedef struct bicmid_channel bicmid_channel;

/** Creates the model that only adds white Gaussian noise. */
BICMID_API bicmid_status bicmid_channel_model_create_awgn(bicmid_channel_model **out);

/** Releases a model. */
BICMID_API void bicmid_channel_model_destroy(bicmid_channel_model *model);

/** Returns the transmit antennas. */
BICMID_API unsigned bicmid_channel_model_transmit(const bicmid_channel_model *model);

/** Returns the receive antennas. */
BICMID_API unsigned bicmid_channel_model_receive(const bicmid_channel_model *model);

/** Returns the length of the impulse response: 1 for flat fading, and 0 for AWGN. */
BICMID_API size_t bicmid_channel_model_taps(const bicmid_channel_model *model);

/**
 * Creates a channel for frames of `blocks` blocks of `block_length` instants, an instant being one complex sample of
 * each antenna. The gains hold still within a block: for flat fading, make each symbol a block.
 */
BICMID_API bicmid_status bicmid_channel_create(bicmid_channel **out, const bicmid_channel_model *model, size_t blocks,
                                               size_t block_length);

/** Releases a channel. */
BICMID_API void bicmid_channel_destroy(bicmid_channel *channel);

/** Returns the complex samples that go in for each frame. */
BICMID_API size_t bicmid_channel_sent_samples(const bicmid_channel *channel);

/** Returns the complex samples that come out for each frame. */
BICMID_API size_t bicmid_channel_received_samples(const bicmid_channel *channel);

/** Returns the complex gains that describe one frame's draw of the channel: none on AWGN. */
BICMID_API size_t bicmid_channel_gains(const bicmid_channel *channel);

/**
 * Sends one frame. The draw is a function of (seed, n0, frame).
 *
 * Instant i of block b receives \f$ y_i = \sum_l H_{b,l} x_{i-l} + w_i \f$, with silence before the frame.
 *
 * @param channel   the worker
 * @param seed      the seed of the run
 * @param frame     the frame's number in the run
 * @param n0        the variance of the complex noise; 0 adds none
 * @param sent      bicmid_channel_sent_samples() complex samples
 * @param received  receives bicmid_channel_received_samples() complex samples; may be `sent` only on AWGN
 * @param gains     receives bicmid_channel_gains() complex gains, for the receiver; may be NULL
 */
BICMID_API bicmid_status bicmid_channel_run(bicmid_channel *channel, uint64_t seed, uint64_t frame, float n0,
                                            const float *sent, float *received, float *gains);

/** Writes the gains that bicmid_channel_run() gives for the same arguments, and sends nothing. */
BICMID_API bicmid_status bicmid_channel_draw(bicmid_channel *channel, uint64_t seed, uint64_t frame, float n0,
                                             float *gains);

#ifdef __cplusplus
}
#endif

#endif
