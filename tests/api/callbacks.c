#include "api/callbacks.h"

#include <string.h>

int go_on(void *user, double fraction)
{
    (void)user, (void)fraction;
    return 0;
}

int cancel(void *user, double fraction)
{
    (void)user, (void)fraction;
    return 1;
}

void release(void *user)
{
    (void)user;
}

int encode(void *user, const uint8_t *info, uint8_t *coded)
{
    (void)user;
    coded[0] = coded[1] = info[0];
    return 0;
}

int decode(void *user, void *state, bicmid_metric metric, unsigned pass, const float *llrs, float *extrinsic,
           float *info)
{
    (void)user, (void)state, (void)metric, (void)pass;
    extrinsic[0] = llrs[1];
    extrinsic[1] = llrs[0];
    info[0] = llrs[0];
    return 0;
}

void *create_state(void *user)
{
    static char state;
    (void)user;
    return &state;
}

void destroy_state(void *user, void *state)
{
    (void)user, (void)state;
}

int draw(void *user, uint64_t seed, uint64_t frame, size_t blocks, size_t block_length, float *gains)
{
    (void)user, (void)seed, (void)frame, (void)block_length;
    for (size_t block = 0; block < blocks; block++)
        gains[2 * block] = 1;
    return 0;
}

int propagate(void *user, uint64_t seed, uint64_t frame, size_t blocks, size_t block_length, float n0,
              const float *gains, const float *sent, float *received)
{
    (void)user, (void)seed, (void)frame, (void)n0, (void)gains;
    memcpy(received, sent, 2 * blocks * block_length * sizeof *sent);
    return 0;
}

int send_nothing(void *user, unsigned rank, const void *message, size_t bytes)
{
    (void)user, (void)rank, (void)message, (void)bytes;
    return 0;
}

int receive_nothing(void *user, unsigned *rank, const void **message, size_t *bytes)
{
    (void)user, (void)rank, (void)message, (void)bytes;
    return 0;
}
