/* The callbacks that the table names. */
#ifndef TESTS_API_CALLBACKS_H
#define TESTS_API_CALLBACKS_H

#include "bicmid/bicmid.h"

int go_on(void *user, double fraction);
int cancel(void *user, double fraction);
void release(void *user);

/* A code that sends its one bit twice. */
int encode(void *user, const uint8_t *info, uint8_t *coded);
int decode(void *user, void *state, bicmid_metric metric, unsigned pass, const float *llrs, float *extrinsic,
           float *info);
void *create_state(void *user);
void destroy_state(void *user, void *state);

/* A flat channel that changes nothing. */
int draw(void *user, uint64_t seed, uint64_t frame, size_t blocks, size_t block_length, float *gains);
int propagate(void *user, uint64_t seed, uint64_t frame, size_t blocks, size_t block_length, float n0,
              const float *gains, const float *sent, float *received);

/* A cluster whose messages get lost. */
int send_nothing(void *user, unsigned rank, const void *message, size_t bytes);
int receive_nothing(void *user, unsigned *rank, const void **message, size_t *bytes);

#endif
