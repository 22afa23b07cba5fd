/**
 * @file
 * The single-parity-check and irregular repetition code.
 */
#ifndef BICMID_REPETITION_H
#define BICMID_REPETITION_H

#include "bicmid/code.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The largest node degree, and the largest check degree. */
#define BICMID_MAX_DEGREE 4096

/** Which nodes a check joins. */
typedef enum bicmid_grouping {
    BICMID_GROUPING_SEGMENTS = 0, /**< Nodes of one degree, as the EXIT formulas assume. */
    BICMID_GROUPING_MIXED = 1     /**< Nodes of any degree, at random. It lowers the floor of degree-1 nodes. */
} bicmid_grouping;

/**
 * Creates a code that adds a parity bit to every `check` - 1 information bits, and then repeats each of these nodes
 * as often as its degree says. The frame is rounded to whole checks: see bicmid_code_info_bits().
 *
 * @param out        receives the handle
 * @param info_bits  the information bits wanted
 * @param degrees    the node degrees
 * @param shares     the share of the nodes that has each degree, 1 in all; may be NULL for one degree
 * @param count      the length of both lists
 * @param check      the nodes in a check, or 0 for no checks
 * @param grouping   which nodes a check joins
 */
BICMID_API bicmid_status bicmid_code_create_repetition(bicmid_code **out, size_t info_bits, const unsigned *degrees,
                                                       const double *shares, size_t count, unsigned check,
                                                       bicmid_grouping grouping);

/**
 * Creates a repetition code from `count` segments, each with its own node degree and check degree (0 for none).
 * Here the shares are of the coded bits, in which the decoder's EXIT curve is linear.
 */
BICMID_API bicmid_status bicmid_code_create_repetition_segments(bicmid_code **out, size_t info_bits,
                                                                const unsigned *degrees, const unsigned *checks,
                                                                const double *shares, size_t count);

#ifdef __cplusplus
}
#endif

#endif
