/* What a channel's input and output are read with: frames of samples, and their noise level. */
#ifndef CLI_SAMPLES_H
#define CLI_SAMPLES_H

#include "transfer/transfer.h"

/* Returns the N0 of the one SNR that the arguments give, and records the SNR. */
float chosen_n0(const struct arguments *arguments, struct transfer *transfer);

/* Reads up to so many frames of `frame_samples` complex samples. Returns the frames read, which are whole and finite.
 */
size_t read_frames(struct transfer *transfer, size_t frame_samples, float *samples, size_t frames);

void refuse_samples_on_terminal(const struct transfer *transfer);

#endif
