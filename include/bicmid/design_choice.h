/**
 * @file
 * Choosing, from a set of links, the one for an average SNR and an outage.
 */
#ifndef BICMID_DESIGN_CHOICE_H
#define BICMID_DESIGN_CHOICE_H

#include "bicmid/design.h"

#ifdef __cplusplus
extern "C" {
#endif

/**
 * Simulates every link at the design's Es/N0, and chooses the one of the highest rate whose share of unconverged
 * frames, those with a BER above 1e-2, is at most the design's outage. Among equal rates the lower share wins, and then
 * the earlier link. The chosen link is measured again on a fresh seed and becomes bicmid_design_result_link(), without
 * keys.
 *
 * The three arrays receive one value for each link, also if none is chosen. A link that was not reached gets NaN.
 *
 * @param design    with an Es/N0 and an outage; receives the result
 * @param links     the links, each with its own channel
 * @param count     their number
 * @param frames    the frames to simulate of each, at most 1e12; 0 is 100 / outage
 * @param chosen    receives the index of the chosen link, or `count` if there is none
 * @param outage    receives the shares of unconverged frames, or is NULL
 * @param low       receives the lower ends of their 95% intervals, or is NULL
 * @param high      receives the upper ends, or is NULL
 * @param progress  may be NULL
 * @param user      handed to `progress`
 * @return BICMID_ERROR_ARGUMENT, with the lowest share that was measured, if no link meets the outage. The links run
 *         from the highest rate down, so after BICMID_CANCELLED no link of a higher rate than the chosen one meets it.
 */
BICMID_API bicmid_status bicmid_design_choose(bicmid_design *design, const bicmid_link *const *links, size_t count,
                                              uint64_t frames, size_t *chosen, double *outage, double *low,
                                              double *high, bicmid_progress_callback progress, void *user);

#ifdef __cplusplus
}
#endif

#endif
