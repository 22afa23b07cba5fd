/**
 * @file
 * The two ends of a link.
 */
#ifndef BICMID_TRANSCEIVER_H
#define BICMID_TRANSCEIVER_H

#include "bicmid/link.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Encodes, interleaves and modulates. A worker. */
typedef struct bicmid_transmitter bicmid_transmitter;

/** Iterates between detector and decoder. A worker. */
typedef struct bicmid_receiver bicmid_receiver;

/** Creates a transmitter. */
BICMID_API bicmid_status bicmid_transmitter_create(bicmid_transmitter **out, const bicmid_link *link);

/** Releases a transmitter. */
BICMID_API void bicmid_transmitter_destroy(bicmid_transmitter *transmitter);

/** Turns frames of bicmid_link_info_bits() bits into frames of bicmid_link_sent_samples() complex samples. */
BICMID_API bicmid_status bicmid_transmitter_run(bicmid_transmitter *transmitter, size_t frames, const uint8_t *info,
                                                float *samples);

/**
 * Creates a receiver.
 *
 * @return BICMID_ERROR_MEMORY if it needs more than bicmid_available_memory(), or BICMID_ERROR_ARGUMENT if the link has
 *         more information bits than the distinct points of its extended mapping can carry
 */
BICMID_API bicmid_status bicmid_receiver_create(bicmid_receiver **out, const bicmid_link *link);

/** Returns the bytes that a receiver holds, without its link and FFTW's plans; 0 for NULL. */
BICMID_API size_t bicmid_receiver_memory(const bicmid_receiver *receiver);

/** Releases a receiver. */
BICMID_API void bicmid_receiver_destroy(bicmid_receiver *receiver);

/**
 * Decodes frames that lie one after another. Short frames run side by side, so give many in one call.
 *
 * @param receiver    the worker
 * @param frames      the number of frames
 * @param received    bicmid_link_received_samples() complex samples a frame
 * @param gains       bicmid_link_gains() complex gains a frame; NULL if there are none
 * @param n0          the variance of the complex noise
 * @param info        receives the decided information bits; may be NULL
 * @param info_llr    receives their LLRs; may be NULL
 * @param iterations  receives the iterations that each frame took; may be NULL
 * @return BICMID_ERROR_ARGUMENT unless n0 is positive, and n0, samples and gains are finite
 */
BICMID_API bicmid_status bicmid_receiver_run(bicmid_receiver *receiver, size_t frames, const float *received,
                                             const float *gains, float n0, uint8_t *info, float *info_llr,
                                             unsigned *iterations);

#ifdef __cplusplus
}
#endif

#endif
