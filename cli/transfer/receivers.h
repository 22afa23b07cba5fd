/* Decodes a batch of frames on several threads. */
#ifndef CLI_RECEIVERS_H
#define CLI_RECEIVERS_H

#include <bicmid/bicmid.h>

struct receivers;

/* 0 threads is one for each core; fewer run if memory is short. The link must outlive the receivers. */
struct receivers *receivers_create(const bicmid_link *link, size_t packet_frames, unsigned threads, float n0);
void receivers_destroy(struct receivers *receivers);

/* Returns the number of frames that keeps every thread busy. */
size_t receivers_batch(const struct receivers *receivers);

/* `gains` is NULL if the link has none. */
void receivers_run(struct receivers *receivers, size_t frames, const float *samples, const float *gains, uint8_t *bits);

#endif
