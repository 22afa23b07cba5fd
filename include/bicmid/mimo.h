/**
 * @file
 * Detection of the symbols that several antennas send at once over flat fading, or on one subcarrier.
 */
#ifndef BICMID_MIMO_H
#define BICMID_MIMO_H

#include "bicmid/channel.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Soft-cancellation MMSE detection of vectors y = H x + noise. A worker. */
typedef struct bicmid_mimo bicmid_mimo;

/** Creates a detector for up to `vectors` vectors at once. */
BICMID_API bicmid_status bicmid_mimo_create(bicmid_mimo **out, size_t vectors, unsigned transmit, unsigned receive);

/** Releases a detector. */
BICMID_API void bicmid_mimo_destroy(bicmid_mimo *mimo);

/** Takes in the complex samples [vector][receive], the gains [vector][receive][transmit] and the noise variance. */
BICMID_API bicmid_status bicmid_mimo_load(bicmid_mimo *mimo, size_t vectors, const float *received, const float *gains,
                                          float n0);

/** Detects the loaded vectors. The arrays are [vector][transmit], and mean what they do in bicmid_equalizer_run(). */
BICMID_API bicmid_status bicmid_mimo_run(bicmid_mimo *mimo, const float *mean, const float *variance, float *estimate,
                                         float *noise);

#ifdef __cplusplus
}
#endif

#endif
