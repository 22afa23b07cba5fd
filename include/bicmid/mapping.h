/**
 * @file
 * Mappings: the point that each label is sent as.
 */
#ifndef BICMID_MAPPING_H
#define BICMID_MAPPING_H

#include "bicmid/common.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The longest label, in bits. */
#define BICMID_MAX_LABEL_BITS 12

/** A constellation with its labeling. A description. */
typedef struct bicmid_mapping bicmid_mapping;

/**
 * Creates a mapping from complex `points[label]`, used as given. Repeated points make an extended mapping.
 *
 * @return BICMID_ERROR_ARGUMENT unless `labels` is a power of two from 2 to 4096 and the points are finite
 */
BICMID_API bicmid_status bicmid_mapping_create(bicmid_mapping **out, const float *points, size_t labels);

/** Creates a built-in mapping, such as "qam16-gray", with unit energy over its labels. Letter case is ignored. */
BICMID_API bicmid_status bicmid_mapping_create_named(bicmid_mapping **out, const char *name);

/** Releases a mapping. */
BICMID_API void bicmid_mapping_destroy(bicmid_mapping *mapping);

/** Returns the name of the built-in mapping number `index`, or NULL past the last one. */
BICMID_API const char *bicmid_mapping_name(size_t index);

/** Returns the bits in a label. */
BICMID_API unsigned bicmid_mapping_label_bits(const bicmid_mapping *mapping);

/** Returns the complex samples that one symbol is sent as: M for "fskM" and "ppmM", and 1 for all others. */
BICMID_API size_t bicmid_mapping_samples_per_symbol(const bicmid_mapping *mapping);

/** Returns the number of distinct points, which is below the number of labels in an extended mapping. */
BICMID_API size_t bicmid_mapping_distinct_points(const bicmid_mapping *mapping);

/** Returns the complex samples of each label, as [label][sample]. The array lives as long as the mapping. */
BICMID_API const float *bicmid_mapping_points(const bicmid_mapping *mapping);

/** Maps `symbols` labels, given as their bits, to bicmid_mapping_samples_per_symbol() complex samples each. */
BICMID_API bicmid_status bicmid_mapping_map(const bicmid_mapping *mapping, size_t symbols, const uint8_t *bits,
                                            float *samples);

#ifdef __cplusplus
}
#endif

#endif
