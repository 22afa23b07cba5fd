/**
 * @file
 * The caller's own outer code, through callbacks. It works wherever a built-in code does.
 *
 * A callback handles one frame, runs in the floating-point mode of the thread that called the library, and must not
 * throw or jump out. It returns 0, or anything else to end the library's call with BICMID_ERROR_CALLBACK.
 *
 * Every worker, and so every thread of a simulation, may call back at the same time with the same `user`. A state is
 * used by one thread at a time, though not always by the one that created it. With one thread, a simulation calls back
 * one at a time.
 */
#ifndef BICMID_CUSTOM_CODE_H
#define BICMID_CUSTOM_CODE_H

#include "bicmid/code.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Encodes one frame. Every entry of `coded` must become 0 or 1. */
typedef int (*bicmid_encode_callback)(void *user, const uint8_t *info, uint8_t *coded);

/**
 * Decodes one frame. Outputs may be infinite, but not NaN.
 *
 * @param user             the pointer that was given with the callback
 * @param state            this decoder's own state, or NULL if the code has none
 * @param metric           the metric that the decoder was asked for
 * @param iteration        0 for a new frame, then 1, 2, ... as the loop returns to it; `state` may keep messages
 * @param coded_llr        one LLR for each coded bit; it is infinite for a known bit
 * @param coded_extrinsic  receives what the other bits say about each coded bit; never NULL
 * @param info_llr         receives the posterior LLR of each information bit; never NULL
 */
typedef int (*bicmid_decode_callback)(void *user, void *state, bicmid_metric metric, unsigned iteration,
                                      const float *coded_llr, float *coded_extrinsic, float *info_llr);

/** Returns a new state for one decoder, or NULL on failure. */
typedef void *(*bicmid_create_state_callback)(void *user);

/** Releases a state. */
typedef void (*bicmid_destroy_state_callback)(void *user, void *state);

/**
 * Creates a code from callbacks.
 *
 * @param out            receives the code
 * @param info_bits      the information bits in a frame
 * @param coded_bits     the coded bits in a frame
 * @param encode         the encoder
 * @param decode         the soft-in, soft-out decoder
 * @param create_state   called for each decoder, also those inside receivers and simulations; may be NULL
 * @param destroy_state  called once for each state; may be NULL
 * @param release        called when the last handle that uses the code is gone, but not if this call fails; may be NULL
 * @param user           handed to every callback
 */
BICMID_API bicmid_status bicmid_code_create_custom(bicmid_code **out, size_t info_bits, size_t coded_bits,
                                                   bicmid_encode_callback encode, bicmid_decode_callback decode,
                                                   bicmid_create_state_callback create_state,
                                                   bicmid_destroy_state_callback destroy_state,
                                                   bicmid_release_callback release, void *user);

#ifdef __cplusplus
}
#endif

#endif
