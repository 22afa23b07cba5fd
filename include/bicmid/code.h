/**
 * @file
 * What every outer code can do: encode, and decode soft values.
 */
#ifndef BICMID_CODE_H
#define BICMID_CODE_H

#include "bicmid/common.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The most coded bits in a frame. */
#define BICMID_MAX_FRAME_BITS 1000000000

/** An outer code with a fixed frame length. A description. */
typedef struct bicmid_code bicmid_code;

/** Turns the LLRs of coded bits into extrinsic and information LLRs. A worker. */
typedef struct bicmid_decoder bicmid_decoder;

/** Creates the code that sends its information bits as they are. */
BICMID_API bicmid_status bicmid_code_create_uncoded(bicmid_code **out, size_t info_bits);

/** Releases a code. */
BICMID_API void bicmid_code_destroy(bicmid_code *code);

/** Returns the information bits in a frame, as the code was really built. */
BICMID_API size_t bicmid_code_info_bits(const bicmid_code *code);

/** Returns the coded bits in a frame. */
BICMID_API size_t bicmid_code_coded_bits(const bicmid_code *code);

/** Encodes frames that lie one after another. */
BICMID_API bicmid_status bicmid_code_encode(const bicmid_code *code, size_t frames, const uint8_t *info,
                                            uint8_t *coded);

/** Creates a decoder. */
BICMID_API bicmid_status bicmid_decoder_create(bicmid_decoder **out, const bicmid_code *code, bicmid_metric metric);

/** Releases a decoder. */
BICMID_API void bicmid_decoder_destroy(bicmid_decoder *decoder);

/**
 * Decodes frames that lie one after another. Short frames run side by side, so give many in one call.
 *
 * @param decoder          the worker
 * @param frames           the number of frames
 * @param coded_llr        one LLR for each coded bit
 * @param coded_extrinsic  receives what the other bits say about each coded bit; may be NULL, or `coded_llr`
 * @param info_llr         receives the posterior LLR of each information bit; may be NULL
 * @return BICMID_ERROR_ARGUMENT if an LLR is NaN
 */
BICMID_API bicmid_status bicmid_decoder_run(bicmid_decoder *decoder, size_t frames, const float *coded_llr,
                                            float *coded_extrinsic, float *info_llr);

#ifdef __cplusplus
}
#endif

#endif
