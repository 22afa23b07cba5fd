/**
 * @file
 * Designing links: give an SNR, and get a link that has been checked with the real chain.
 */
#ifndef BICMID_DESIGN_H
#define BICMID_DESIGN_H

#include "bicmid/settings.h"

#ifdef __cplusplus
extern "C" {
#endif

/** What a design should reach, and the best checked link so far. Serves one thread at a time. */
typedef struct bicmid_design bicmid_design;

/** What is known of the checked link. */
typedef enum bicmid_design_figure {
    BICMID_DESIGN_ESN0_DB = 0, /**< The Es/N0 in dB at which it was checked. */
    BICMID_DESIGN_FRAMES = 1,  /**< The frames of the check, which ran on a seed that the search did not use. */
    BICMID_DESIGN_BER = 2,     /**< The bit error rate of the check. */
    BICMID_DESIGN_FER = 3,     /**< Its frame error rate. */
    BICMID_DESIGN_OUTAGE = 4,  /**< Its share of frames that did not converge: those with a BER above 1e-2. */
    /** After a design on the Gaussian chart: the bits a symbol that the chart promised at that Es/N0. Otherwise NaN. */
    BICMID_DESIGN_CHART_EFFICIENCY = 5
} bicmid_design_figure;

/** Creates a design without a target: seed 1, all cores, no time limit. */
BICMID_API bicmid_status bicmid_design_create(bicmid_design **out);

/** Releases a design. */
BICMID_API void bicmid_design_destroy(bicmid_design *design);

/** Asks for the highest rate at this Es/N0 in dB. It replaces a rate that was set. */
BICMID_API bicmid_status bicmid_design_set_esn0_db(bicmid_design *design, double esn0_db);

/** Asks for the lowest Es/N0 at which a link carries this many bits a symbol. It replaces an Es/N0 that was set. */
BICMID_API bicmid_status bicmid_design_set_efficiency(bicmid_design *design, double efficiency);

/** Sets the highest bit error rate, from 1e-7 to 1e-2. The default is 2e-5, or 1e-3 with an outage. */
BICMID_API bicmid_status bicmid_design_set_ber(bicmid_design *design, double ber);

/** Sets the share of a fading channel's draws that may fail to converge, from 0.005 to 0.9. */
BICMID_API bicmid_status bicmid_design_set_outage(bicmid_design *design, double outage);

/** Sets the receiver's iterations; fewer cost rate. The default is 700, or the base's own with an outage. */
BICMID_API bicmid_status bicmid_design_set_iterations(bicmid_design *design, unsigned iterations);

/**
 * Sets the information bits in a frame; fewer cost rate. The default is 200000 symbols' worth, from 200000 to a million
 * bits, or the base's own with an outage.
 */
BICMID_API bicmid_status bicmid_design_set_frame_bits(bicmid_design *design, size_t info_bits);

/** Sets the seed. The same seed gives the same design on any number of threads, unless time runs out. */
BICMID_API bicmid_status bicmid_design_set_seed(bicmid_design *design, uint64_t seed);

/** Sets the number of threads; 0 is one for each core. */
BICMID_API bicmid_status bicmid_design_set_threads(bicmid_design *design, unsigned threads);

/** Ends a search after so many seconds with the best link that it has checked. The default, 0, never does. */
BICMID_API bicmid_status bicmid_design_set_seconds(bicmid_design *design, double seconds);

/**
 * Designs the repetition code for the base's mappings, accumulator and channel, on real LLR densities.
 *
 * @param design    the targets; receives the result
 * @param base      the rest of the link; it needs a code only to give the frame length with an outage
 * @param progress  may be NULL
 * @param user      handed to `progress`
 * @return BICMID_ERROR_ARGUMENT, with the reason, if the target cannot be met. After BICMID_CANCELLED,
 *         bicmid_design_result_link() has the best checked link, if there is one.
 */
BICMID_API bicmid_status bicmid_design_degrees(bicmid_design *design, const bicmid_link_builder *base,
                                               bicmid_progress_callback progress, void *user);

/**
 * As bicmid_design_degrees(), and also chooses the labeling, the label length, the accumulator and the doping.
 * The points are the distinct ones of `constellation`, equally often. With NULL it also chooses the points and how
 * many labels each gets.
 */
BICMID_API bicmid_status bicmid_design_link(bicmid_design *design, const bicmid_link_builder *base,
                                            const bicmid_mapping *constellation, bicmid_progress_callback progress,
                                            void *user);

/** Returns the checked link of the last search, which holds until the next one, or NULL if there is none. */
BICMID_API const bicmid_link *bicmid_design_result_link(const bicmid_design *design);

/** Returns a figure of the checked link, or NaN if there is none. */
BICMID_API double bicmid_design_result(const bicmid_design *design, bicmid_design_figure figure);

/** Returns the name of the link-file key number `index` that the last search chose, or NULL past the last one. */
BICMID_API const char *bicmid_design_key(const bicmid_design *design, size_t index);

/** Returns the value of that key, which is "" for one that the search took away. */
BICMID_API const char *bicmid_design_value(const bicmid_design *design, size_t index);

/** Writes the chosen keys into the settings of the base, which then describe the checked link. */
BICMID_API bicmid_status bicmid_settings_apply_design(bicmid_settings *settings, const bicmid_design *design);

#ifdef __cplusplus
}
#endif

#endif
