/* Kernels that sum over a frame's LLRs. Each gives one result a lane. */
#ifndef BCM_KERNELS_METER_H
#define BCM_KERNELS_METER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define BCM_METER_KERNELS(X) X(signs_of_frames) X(count_errors) X(track_doubt) X(track_decisions)

/* Marks a slot that track_doubt and track_decisions leave out. */
#define BCM_DOUBT_UNUSED 2.0F

/* For one frame in each lane: a row for each slot, of +1 for a 0 and -1 for a 1, or of 0 if the slot has no bit. */
typedef void bcm_signs_of_frames_kernel(size_t slots, const uint32_t *bit_of_slot, size_t frame_bits,
                                        const uint8_t *bits, float *signs);

/* `sent` is +1 for a 0, -1 for a 1, and anything else in a slot to leave out. An LLR of 0 decides for 0. */
typedef void bcm_count_errors_kernel(size_t rows, const float *llrs, const float *sent, uint32_t *errors);

/*
 * A bit's doubt is the probability that its decision is wrong; `memory` keeps it, with the LLR's sign, for the next
 * call. Gives the sum of the doubts, and the sum of how far each bit's probability has moved.
 */
typedef void bcm_track_doubt_kernel(size_t rows, const float *llrs, float *memory, double *doubt, double *motion);

/* `memory` keeps each decision as 0 or 1. Gives whether any has changed. */
typedef void bcm_track_decisions_kernel(size_t rows, const float *llrs, float *memory, bool *changed);

#endif
