/**
 * @file
 * The doping share that reaches a frame error rate at the lowest SNR, found by simulation.
 */
#ifndef BICMID_DESIGN_DOPING_H
#define BICMID_DESIGN_DOPING_H

#include "bicmid/design.h"

#ifdef __cplusplus
extern "C" {
#endif

/** What is known of each share that was tried. Both SNRs are infinite if it misses the target up to 100 dB. */
typedef enum bicmid_doping_figure {
    BICMID_DOPING_SHARE = 0,   /**< The share of the symbols that the doping mappings take together. */
    BICMID_DOPING_ESN0_DB = 1, /**< The Es/N0 in dB at which the frame error rate falls to the target. */
    BICMID_DOPING_EBN0_DB = 2  /**< The same as Eb/N0, by which the shares are compared. */
} bicmid_doping_figure;

/**
 * Finds the doping share with which a link reaches a frame error rate at the lowest Eb/N0. The checked link is the base
 * with that share, at an Es/N0 at which it met the target on a fresh seed.
 *
 * Several doping mappings keep their proportions. A base without any gets the Gray PAM, PSK or QAM with as many points
 * as its mapping.
 *
 * @param design    gives only the seed, the threads and the time limit; receives the result
 * @param base      a whole link, whose frame length and iterations stay as they are
 * @param fer       the target, from 1e-4 to 0.5
 * @param progress  may be NULL
 * @param user      handed to `progress`
 * @return BICMID_ERROR_ARGUMENT if no share reaches the target. After BICMID_CANCELLED, bicmid_design_result_link() has
 * the best checked link, if there is one.
 */
BICMID_API bicmid_status bicmid_design_doping(bicmid_design *design, const bicmid_link_builder *base, double fer,
                                              bicmid_progress_callback progress, void *user);

/** Returns the share of the checked link, or NaN unless bicmid_design_doping() made it. */
BICMID_API double bicmid_design_doping_share(const bicmid_design *design);

/** Returns the number of shares that were tried, or 0 unless bicmid_design_doping() made the checked link. */
BICMID_API size_t bicmid_design_doping_points(const bicmid_design *design);

/** Returns a figure of one of those shares, which are in rising order, or NaN if there is no such point. */
BICMID_API double bicmid_design_doping_curve(const bicmid_design *design, size_t point, bicmid_doping_figure figure);

#ifdef __cplusplus
}
#endif

#endif
