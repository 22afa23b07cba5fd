/**
 * @file
 * Links: a code, an interleaver, a modulation, a channel and the receiver's options.
 */
#ifndef BICMID_LINK_H
#define BICMID_LINK_H

#include "bicmid/channel.h"
#include "bicmid/code.h"
#include "bicmid/interleaver.h"
#include "bicmid/modulation.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The most iterations that a receiver runs. */
#define BICMID_MAX_ITERATIONS 100000

/** A whole system. A description. */
typedef struct bicmid_link bicmid_link;

/** Collects the parts of a link. A code and a mapping are needed; the rest has defaults. */
typedef struct bicmid_link_builder bicmid_link_builder;

/** When the receiver ends a frame. */
typedef enum bicmid_stop {
    BICMID_STOP_CONVERGED = 0, /**< As soon as its own soft values say that the frame is done or stuck. */
    BICMID_STOP_NEVER = 1      /**< After the last iteration. */
} bicmid_stop;

/** What the decoder tells the detector. */
typedef enum bicmid_feedback {
    BICMID_FEEDBACK_SOFT = 0, /**< Extrinsic LLRs. */
    BICMID_FEEDBACK_HARD = 1  /**< A Viterbi decoder's codeword, as known bits. Information LLRs are then +1 or -1. */
} bicmid_feedback;

/** The most subcarriers in an OFDM block. */
#define BICMID_MAX_SUBCARRIERS 1048576

/** How symbols cross a multipath channel. Both forms go in blocks with a cyclic prefix. */
typedef enum bicmid_waveform {
    BICMID_WAVEFORM_SINGLE = 0, /**< On a single carrier, with the FD SC-MMSE equalizer in the loop. */
    BICMID_WAVEFORM_OFDM = 1    /**< On subcarriers. */
} bicmid_waveform;

/** How symbols are detected. The first two differ only with several transmit antennas. */
typedef enum bicmid_detection {
    BICMID_DETECTION_MMSE = 0,  /**< By soft cancellation and an MMSE filter. */
    BICMID_DETECTION_JOINT = 1, /**< Exactly, over all antennas' labels at once, which may have 12 bits in all. */
    /**
     * As the likeliest path of symbols through the code: trellis-coded modulation. It needs hard feedback, a
     * convolutional code whose steps are as long as a label, and an interleaver that moves only whole labels.
     */
    BICMID_DETECTION_SEQUENCE = 2
} bicmid_detection;

/** Creates an empty builder. */
BICMID_API bicmid_status bicmid_link_builder_create(bicmid_link_builder **out);

/** Releases a builder. */
BICMID_API void bicmid_link_builder_destroy(bicmid_link_builder *builder);

/** Sets the outer code, and with it the frame length. */
BICMID_API bicmid_status bicmid_link_builder_set_code(bicmid_link_builder *builder, const bicmid_code *code);

/** Sets the interleaver, as long as the code's coded bits. The default is the random one of seed 1. */
BICMID_API bicmid_status bicmid_link_builder_set_interleaver(bicmid_link_builder *builder,
                                                             const bicmid_interleaver *interleaver);

/** Sets the main mapping. The link scales each of its mappings to unit energy, so that Es/N0 = 1/N0. */
BICMID_API bicmid_status bicmid_link_builder_set_mapping(bicmid_link_builder *builder, const bicmid_mapping *mapping);

/** Sets the doping mappings and their shares of the symbols, as in bicmid_modulation_create(). */
BICMID_API bicmid_status bicmid_link_builder_set_doping(bicmid_link_builder *builder,
                                                        const bicmid_mapping *const *mappings, const double *shares,
                                                        size_t count);

/** Sets the period of the doped accumulator. The default, 0, is none. */
BICMID_API bicmid_status bicmid_link_builder_set_accumulator(bicmid_link_builder *builder, unsigned period);

/** Sets the channel. The default is AWGN. */
BICMID_API bicmid_status bicmid_link_builder_set_channel(bicmid_link_builder *builder,
                                                         const bicmid_channel_model *model);

/**
 * Sets the waveform on a multipath channel, and the symbols that an antenna sends in a block: the subcarriers of OFDM.
 * Dummy symbols fill the last block. The default is a single carrier with a length of 0: one block for each of the
 * channel's fades, padded to a fast FFT length where that costs under 1% of the rate.
 */
BICMID_API bicmid_status bicmid_link_builder_set_waveform(bicmid_link_builder *builder, bicmid_waveform waveform,
                                                          size_t block_length);

/** Sets the length of the cyclic prefix. The default is the shortest that covers the channel. */
BICMID_API bicmid_status bicmid_link_builder_set_prefix(bicmid_link_builder *builder, size_t prefix);

/**
 * Sets a mapping and a power for each of the `count` subcarriers; a count of 0 takes them back.
 * NULL stands for the main mapping everywhere, or for equal powers. The powers are scaled to a mean of 1, and a
 * subcarrier without power carries nothing.
 */
BICMID_API bicmid_status bicmid_link_builder_set_subcarriers(bicmid_link_builder *builder,
                                                             const bicmid_mapping *const *mappings,
                                                             const double *powers, size_t count);

/** Sets how symbols are detected. The default is BICMID_DETECTION_MMSE. */
BICMID_API bicmid_status bicmid_link_builder_set_detection(bicmid_link_builder *builder, bicmid_detection detection);

/** Sends PSK differentially unless `differential` is 0, the default. Each fade then starts with a reference symbol. */
BICMID_API bicmid_status bicmid_link_builder_set_differential(bicmid_link_builder *builder, int differential);

/** Sets whether the receiver knows the phase, as by default. If not, the mapping is orthogonal or differential. */
BICMID_API bicmid_status bicmid_link_builder_set_phase(bicmid_link_builder *builder, bicmid_phase phase);

/** Sets the most passes through detector and decoder. The default is 10. */
BICMID_API bicmid_status bicmid_link_builder_set_iterations(bicmid_link_builder *builder, unsigned iterations);

/** Sets the metric of detector and decoder. The default is exact. */
BICMID_API bicmid_status bicmid_link_builder_set_metric(bicmid_link_builder *builder, bicmid_metric metric);

/**
 * Sets the feedback. The default is soft. Hard feedback needs a convolutional code and, for more than one iteration, a
 * link without the accumulator.
 */
BICMID_API bicmid_status bicmid_link_builder_set_feedback(bicmid_link_builder *builder, bicmid_feedback feedback);

/** Sets when the receiver ends a frame. The default is BICMID_STOP_CONVERGED. */
BICMID_API bicmid_status bicmid_link_builder_set_stop(bicmid_link_builder *builder, bicmid_stop stop);

/** Creates a link from the builder as it is now. */
BICMID_API bicmid_status bicmid_link_create(bicmid_link **out, const bicmid_link_builder *builder);

/** Releases a link. */
BICMID_API void bicmid_link_destroy(bicmid_link *link);

/** Returns the outer code, which the link owns, or NULL for no link. */
BICMID_API const bicmid_code *bicmid_link_code(const bicmid_link *link);

/** Returns the information bits in a frame. */
BICMID_API size_t bicmid_link_info_bits(const bicmid_link *link);

/** Returns the coded bits in a frame. */
BICMID_API size_t bicmid_link_coded_bits(const bicmid_link *link);

/** Returns the data symbols in a frame, of all antennas, with padding and dummy symbols but no prefix. */
BICMID_API size_t bicmid_link_symbols(const bicmid_link *link);

/** Returns the complex samples that the transmitter writes for a frame. */
BICMID_API size_t bicmid_link_sent_samples(const bicmid_link *link);

/** Returns the complex samples that the receiver reads for a frame. */
BICMID_API size_t bicmid_link_received_samples(const bicmid_link *link);

/** Returns the complex channel gains that the receiver reads for a frame: none on AWGN. */
BICMID_API size_t bicmid_link_gains(const bicmid_link *link);

/** Returns 1 if the gains can differ from frame to frame, and 0 for AWGN and fixed taps. */
BICMID_API int bicmid_link_is_fading(const bicmid_link *link);

/** Returns the information bits a symbol. Eb/N0 = Es/N0 / efficiency. */
BICMID_API double bicmid_link_efficiency(const bicmid_link *link);

/** Returns the most iterations that the receiver runs. */
BICMID_API unsigned bicmid_link_iterations(const bicmid_link *link);

/** Returns the metric of detector and decoder. */
BICMID_API bicmid_metric bicmid_link_metric(const bicmid_link *link);

/** Returns what the decoder tells the detector. */
BICMID_API bicmid_feedback bicmid_link_feedback(const bicmid_link *link);

/** Creates the link's channel, for the link's frames. */
BICMID_API bicmid_status bicmid_channel_create_for_link(bicmid_channel **out, const bicmid_link *link);

#ifdef __cplusplus
}
#endif

#endif
