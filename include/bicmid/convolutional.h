/**
 * @file
 * Convolutional codes of rate k/n, numbered as by MATLAB's poly2trellis, with BCJR and Viterbi decoders.
 *
 * Write a generator as an octal literal: 0133. Its highest bit, of as many as the constraint length, taps the newest
 * bit. Each step takes one bit for each input, and sends one for each output, the first one first.
 */
#ifndef BICMID_CONVOLUTIONAL_H
#define BICMID_CONVOLUTIONAL_H

#include "bicmid/code.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The most states of a trellis. */
#define BICMID_MAX_STATES 1024

/** The most inputs of a convolutional code. */
#define BICMID_MAX_CODE_INPUTS 8

/** The most outputs of a convolutional code. */
#define BICMID_MAX_CODE_OUTPUTS 16

/** The most steps in a puncturing pattern. */
#define BICMID_MAX_PUNCTURE_PERIOD 4096

/** How a frame ends. */
typedef enum bicmid_termination {
    BICMID_TERMINATION_NONE = 0,      /**< It starts in state 0 and ends in any state. */
    BICMID_TERMINATION_ZERO = 1,      /**< It starts in state 0, and a tail of further steps leads back there. */
    BICMID_TERMINATION_TAILBITING = 2 /**< It starts in the state in which it ends. */
} bicmid_termination;

/**
 * Creates a convolutional code of rate 1 / `count`.
 *
 * @param out          receives the code
 * @param info_bits    the information bits in a frame, without the tail
 * @param constraint   the constraint length: the register's length plus 1
 * @param generators   one for each output; one that equals `feedback` is a systematic output
 * @param count        the number of outputs
 * @param feedback     the feedback polynomial, or 0 for a feed-forward code
 * @param termination  how a frame ends
 * @return BICMID_ERROR_ARGUMENT also at the frame lengths at which a recursive code cannot bite its tail
 */
BICMID_API bicmid_status bicmid_code_create_convolutional(bicmid_code **out, size_t info_bits, unsigned constraint,
                                                          const unsigned *generators, size_t count, unsigned feedback,
                                                          bicmid_termination termination);

/**
 * Creates a convolutional code of rate `inputs` / `outputs`, with one register for each input.
 *
 * @param out          receives the code
 * @param info_bits    the information bits in a frame; rounded up to a multiple of `inputs`
 * @param constraints  one constraint length for each input
 * @param inputs       the number of inputs
 * @param generators   one row of `outputs` generators for each input, row after row
 * @param outputs      the number of outputs
 * @param feedback     one polynomial for each input, 0 where it has none; may be NULL
 * @param termination  how a frame ends; a zero tail is as long as the longest register
 */
BICMID_API bicmid_status bicmid_code_create_convolutional_matrix(bicmid_code **out, size_t info_bits,
                                                                 const unsigned *constraints, size_t inputs,
                                                                 const unsigned *generators, size_t outputs,
                                                                 const unsigned *feedback,
                                                                 bicmid_termination termination);

/**
 * Creates a convolutional code from the tables of a linear trellis in which every state can be reached and left for 0.
 *
 * @param out          receives the code
 * @param info_bits    the information bits in a frame; rounded up to a multiple of `inputs`
 * @param states       the number of states, a power of two
 * @param inputs       the bits of an input symbol
 * @param outputs      the bits of an output symbol
 * @param next_states  one row of 2^inputs next states for each state, row after row
 * @param symbols      the output symbols in the same order, as plain numbers: poly2trellis prints them in octal
 * @param termination  how a frame ends
 */
BICMID_API bicmid_status bicmid_code_create_trellis(bicmid_code **out, size_t info_bits, size_t states, size_t inputs,
                                                    size_t outputs, const unsigned *next_states,
                                                    const unsigned *symbols, bicmid_termination termination);

/**
 * Creates a code that sends only some bits of another. The pattern repeats through the frame, and through a
 * convolutional code's tail. A turbo code's tails are never punctured.
 *
 * @param out      receives the code
 * @param mother   a convolutional or turbo code that is not punctured
 * @param pattern  one row of `period` flags for each bit of a step, row after row; 1 sends the bit
 * @param rows     the bits of a step: the outputs, or a turbo code's information bit and all its parity outputs
 * @param period   the steps after which the pattern repeats
 */
BICMID_API bicmid_status bicmid_code_create_punctured(bicmid_code **out, const bicmid_code *mother,
                                                      const uint8_t *pattern, size_t rows, size_t period);

/**
 * Returns 1 for a convolutional code that, as punctured, turns some input of infinite weight into an output of finite
 * weight, so that a few channel errors can cause any number of bit errors. Returns 0 for every other code.
 */
BICMID_API int bicmid_code_is_catastrophic(const bicmid_code *code);

/**
 * Creates a Viterbi decoder, which finds the likeliest codeword for the LLRs, with any termination.
 *
 * It gives decisions, not reliabilities. bicmid_decoder_run() writes +1 for each information bit that is 0, and -1 for
 * each 1. In place of extrinsic values it writes the codeword as infinite LLRs, which a demapper takes as known bits.
 *
 * @return BICMID_ERROR_ARGUMENT unless the code is convolutional
 */
BICMID_API bicmid_status bicmid_decoder_create_viterbi(bicmid_decoder **out, const bicmid_code *code);

#ifdef __cplusplus
}
#endif

#endif
