/**
 * @file
 * Designing the labeling of a link's main mapping, by binary switching. The rest of the link stays as it is.
 *
 * Both searches take the design's Es/N0, seed, threads and time, and choose the key `mapping.points`.
 */
#ifndef BICMID_DESIGN_LABELING_H
#define BICMID_DESIGN_LABELING_H

#include "bicmid/design.h"

#ifdef __cplusplus
extern "C" {
#endif

/**
 * Finds the labeling with the lowest cost \f$ \sum_q \lambda_q Z_q \f$. \f$ Z_q \f$ is the mean Chernoff bound, on
 * the base's channel, between two labels that differ in the wanted bit and agree in q known ones.
 *
 * If the base has a code, the link is checked, and is the result whatever its error rate. Without one,
 * bicmid_design_result_link() is NULL, and bicmid_settings_apply_design() gives the labeling.
 *
 * @param design        the Es/N0; receives the result
 * @param base          the link, whose mapping gives the points and their shares of the labels
 * @param label_bits    the label length, or 0 for the base's
 * @param starts        the random starts, at most a million; 0 is 2000, or fewer for large constellations
 * @param weights       \f$ \lambda_q \f$ from q = 0 on, of either sign; NULL if `weight_count` is 0
 * @param weight_count  the label length, or 0 for the cost with all other bits known
 * @param progress      may be NULL
 * @param user          handed to `progress`
 */
BICMID_API bicmid_status bicmid_design_labeling(bicmid_design *design, const bicmid_link_builder *base,
                                                unsigned label_bits, unsigned starts, const double *weights,
                                                size_t weight_count, bicmid_progress_callback progress, void *user);

/**
 * As bicmid_design_labeling(), but adapts the weights to the base's code (ABSA). Of the labelings that open the
 * tunnel within the base's iterations, the result has the fewest errors in a short simulation, and then the highest
 * end point.
 *
 * @return BICMID_ERROR_ARGUMENT if no labeling opens the tunnel. After BICMID_CANCELLED, bicmid_design_result_link()
 * has the best checked link, if there is one.
 */
BICMID_API bicmid_status bicmid_design_labeling_for_code(bicmid_design *design, const bicmid_link_builder *base,
                                                         unsigned label_bits, unsigned starts,
                                                         bicmid_progress_callback progress, void *user);

#ifdef __cplusplus
}
#endif

#endif
