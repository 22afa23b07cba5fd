/**
 * @file
 * The threshold: the lowest Es/N0 at which a long frame reaches a bit error rate, within the link's iterations.
 *
 * A sample is one frame, or as many as it takes to hold 100000 bits and 100 errors at the target. It goes through the
 * real transmitter, channel and receiver with the same bits and noise at every SNR, until the SNR at which it reaches
 * the target is enclosed. The threshold is the mean of that SNR over the samples. Threads change no result.
 */
#ifndef BICMID_THRESHOLD_H
#define BICMID_THRESHOLD_H

#include "bicmid/settings.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The information bits of a frame that counts as long. */
#define BICMID_LONG_FRAME_BITS 100000

/** A search for a link's threshold, and what it has found. Serves one thread at a time. */
typedef struct bicmid_threshold bicmid_threshold;

/** What a search finds. */
typedef enum bicmid_threshold_figure {
    BICMID_THRESHOLD_ESN0_DB = 0,           /**< The threshold, as Es/N0 in dB. */
    BICMID_THRESHOLD_STANDARD_ERROR_DB = 1, /**< Its standard error, from the spread of the samples. */
    BICMID_THRESHOLD_CHART_ESN0_DB = 2      /**< The answer of the EXIT chart with Gaussian priors, if it has one. */
} bicmid_threshold_figure;

/**
 * Creates a search on the link's frames as they are: a BER of 1e-3, 0.02 dB, seed 1, all cores.
 *
 * @return BICMID_ERROR_ARGUMENT for block fading, Doppler and random multipath, where frames differ however long
 */
BICMID_API bicmid_status bicmid_threshold_create(bicmid_threshold **out, const bicmid_link *link);

/**
 * As bicmid_threshold_create(), but lengthens a frame that is shorter than `frame_bits` as far as the code and the
 * interleaver allow. A matrix file or a QPP fixes the length. It is also faster, since it tries short frames first.
 */
BICMID_API bicmid_status bicmid_threshold_create_from_settings(bicmid_threshold **out, const bicmid_settings *settings,
                                                               size_t frame_bits);

/** Releases a search. */
BICMID_API void bicmid_threshold_destroy(bicmid_threshold *threshold);

/** Sets the bit error rate to reach, from 1e-6 to 0.2. */
BICMID_API bicmid_status bicmid_threshold_set_ber(bicmid_threshold *threshold, double ber);

/** Sets the standard error at which the search ends, from 0.001 to 1 dB. It also ends at 1024 samples. */
BICMID_API bicmid_status bicmid_threshold_set_tolerance_db(bicmid_threshold *threshold, double tolerance_db);

/** With a `chart` of 0, leaves out the EXIT chart's answer and starts from a rougher guess. The default is 1. */
BICMID_API bicmid_status bicmid_threshold_set_chart(bicmid_threshold *threshold, int chart);

/** Sets the seed. */
BICMID_API bicmid_status bicmid_threshold_set_seed(bicmid_threshold *threshold, uint64_t seed);

/** Sets the number of threads; 0 is one for each core. */
BICMID_API bicmid_status bicmid_threshold_set_threads(bicmid_threshold *threshold, unsigned threads);

/**
 * Searches afresh. After a failure or a cancel there are no results.
 *
 * @return BICMID_ERROR_ARGUMENT if an error floor stays above the target up to 80 dB
 */
BICMID_API bicmid_status bicmid_threshold_run(bicmid_threshold *threshold, bicmid_progress_callback progress,
                                              void *user);

/** Returns the link whose frames are measured, which the search owns, or NULL for no search. */
BICMID_API const bicmid_link *bicmid_threshold_result_link(const bicmid_threshold *threshold);

/** Returns a result, or NaN if there is none. */
BICMID_API double bicmid_threshold_result(const bicmid_threshold *threshold, bicmid_threshold_figure figure);

/** Returns the number of samples. */
BICMID_API size_t bicmid_threshold_samples(const bicmid_threshold *threshold);

/** Returns the frames in each sample. */
BICMID_API size_t bicmid_threshold_sample_frames(const bicmid_threshold *threshold);

/** Gives an Es/N0 in dB at which a sample missed the target, and one close above at which it reached it. */
BICMID_API bicmid_status bicmid_threshold_sample(const bicmid_threshold *threshold, size_t sample, double *missed_db,
                                                 double *reached_db);

#ifdef __cplusplus
}
#endif

#endif
