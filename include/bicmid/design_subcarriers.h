/**
 * @file
 * A mapping and a power for each subcarrier of a known channel, from the weighted sum of curve_table.h.
 */
#ifndef BICMID_DESIGN_SUBCARRIERS_H
#define BICMID_DESIGN_SUBCARRIERS_H

#include "bicmid/design.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The most mappings to choose from. */
#define BICMID_MAX_SUBCARRIER_MAPPINGS 16

/** How the subcarriers get their mappings. */
typedef enum bicmid_mapping_rule {
    BICMID_MAPPING_RULE_FREE = 0,     /**< Any mapping at any gain. */
    BICMID_MAPPING_RULE_THRESHOLD = 1 /**< Lueders' rule: one mapping below a gain, and another above it. */
} bicmid_mapping_rule;

/** How the subcarriers get their powers. */
typedef enum bicmid_power_rule {
    BICMID_POWER_RULE_FREE = 0, /**< Any powers with a mean of 1. None is switched off. */
    BICMID_POWER_RULE_EQUAL = 1 /**< All the same. */
} bicmid_power_rule;

/**
 * Chooses mapping.subcarriers and mapping.powers for the lowest BER after the base's iterations. The code and the rate
 * stay. Of the targets it uses the Es/N0, and the BER as the highest to accept, which is 1e-2 by default.
 *
 * @param design        the targets; receives the result
 * @param base          a whole OFDM link on fixed taps; its own subcarrier mappings and powers are ignored
 * @param mappings      the mappings to choose from, with labels as long as those of the base's mapping
 * @param names         what a link file calls each: a built-in name or a path, without spaces or commas
 * @param count         the number of mappings, or 0 for the built-in labelings of the base's constellation
 * @param mapping_rule  how mappings are shared out
 * @param power_rule    how the power is shared out
 * @param progress      may be NULL
 * @param user          handed to `progress`
 * @return BICMID_ERROR_ARGUMENT, with the reason, if the link does not suit or no choice decodes. After
 *         BICMID_CANCELLED, bicmid_design_result_link() has the best checked link, if there is one.
 */
BICMID_API bicmid_status bicmid_design_subcarriers(bicmid_design *design, const bicmid_link_builder *base,
                                                   const bicmid_mapping *const *mappings, const char *const *names,
                                                   size_t count, bicmid_mapping_rule mapping_rule,
                                                   bicmid_power_rule power_rule, bicmid_progress_callback progress,
                                                   void *user);

#ifdef __cplusplus
}
#endif

#endif
