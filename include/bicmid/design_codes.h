/**
 * @file
 * Designing a code on the Gaussian EXIT chart, by a linear program.
 *
 * Each call is used like bicmid_design_degrees(), and takes every target but an outage. The chart promises too much,
 * so the tunnel is widened until the link passes its check; BICMID_DESIGN_CHART_EFFICIENCY tells what it promised.
 * The base's own code and interleaver play no part.
 */
#ifndef BICMID_DESIGN_CODES_H
#define BICMID_DESIGN_CODES_H

#include "bicmid/design.h"

#ifdef __cplusplus
extern "C" {
#endif

/**
 * Designs a repetition code by Fukawa's Algorithm 1: node degrees from 1 to 30, and one check degree from 2 to 100.
 * The defaults are 300 iterations and a frame of 100000 symbols.
 */
BICMID_API bicmid_status bicmid_design_fukawa(bicmid_design *design, const bicmid_link_builder *base,
                                              bicmid_progress_callback progress, void *user);

/**
 * Designs the shares of an irregular convolutional code, from the measured curves of its subcodes. `subcodes` lists
 * the candidates as the key code.subcodes does, or is NULL for all built-in ones. The defaults are 100 iterations and a
 * frame of 50000 symbols.
 */
BICMID_API bicmid_status bicmid_design_irregular(bicmid_design *design, const bicmid_link_builder *base,
                                                 const char *subcodes, bicmid_progress_callback progress, void *user);

/**
 * Designs the rate and the column degrees, from 2 to 16, of an LDPC code for bicmid_matrix_create_peg(). Its decoder
 * runs one layered iteration in each of the receiver's. The defaults are 100 iterations and a frame of 10000 symbols.
 */
BICMID_API bicmid_status bicmid_design_ldpc(bicmid_design *design, const bicmid_link_builder *base,
                                            bicmid_progress_callback progress, void *user);

#ifdef __cplusplus
}
#endif

#endif
