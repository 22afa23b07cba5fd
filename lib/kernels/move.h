/* Kernels that rearrange and screen values. */
#ifndef BCM_KERNELS_MOVE_H
#define BCM_KERNELS_MOVE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define BCM_MOVE_KERNELS(X)                                                                                            \
    X(to_lanes) X(from_lanes) X(gather) X(fill_slots) X(find_beyond) X(find_negative) X(limit_llrs) X(release_llrs)

/* Gives each record of `size` floats a lane: every `lanes` records become `size` rows. Spare lanes get zeros. */
typedef void bcm_to_lanes_kernel(size_t records, size_t size, const float *stream, float *rows);

/* Undoes to_lanes. */
typedef void bcm_from_lanes_kernel(size_t records, size_t size, const float *rows, float *stream);

/* to[i] = from[source[i]], for slots of `width` floats: 1, or a whole row. */
typedef void bcm_gather_kernel(size_t slots, unsigned width, const uint32_t *source, const float *from, float *to);

/* Writes the value into each float of the listed slots. */
typedef void bcm_fill_slots_kernel(size_t count, unsigned width, const uint32_t *listed, float value, float *slots);

/* Returns the index of the first value that is NaN or larger in magnitude than `largest`, or `count`. */
typedef size_t bcm_find_beyond_kernel(size_t count, const float *stream, float largest);

/* Returns the index of the first value below 0, or `count`. */
typedef size_t bcm_find_negative_kernel(size_t count, const float *stream);

/* Brings LLRs within BCM_LLR_KNOWN, in place. */
typedef void bcm_limit_llrs_kernel(size_t rows, float *llrs);

/* Turns the LLRs of known bits back into infinities, in place. */
typedef void bcm_release_llrs_kernel(size_t rows, float *llrs);

#endif
