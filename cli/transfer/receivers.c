#include "transfer/receivers.h"

#include <pthread.h>
#include <stdbool.h>
#include <stdlib.h>

#include "support/fail.h"
#include "support/text.h"

/* Enough work for one thread to pay for its start, and for short frames to run side by side. */
enum {
    CODED_BITS_A_SHARE = 1 << 18
};

struct share {
    bicmid_receiver *receiver; /* made when the share first gets frames */
    pthread_t thread;
    bool on_own_thread;
    size_t frames;
    const float *samples, *gains;
    float n0;
    uint8_t *bits;
    char *error;
};

struct receivers {
    const bicmid_link *link;
    size_t count;
    struct share *shares;
};

struct receivers *receivers_create(const bicmid_link *link, unsigned threads, float n0)
{

    struct receivers *receivers = allocate(1, sizeof *receivers);
    receivers->link = link;
    receivers->count = threads ? threads : bicmid_cores();
    receivers->shares = allocate(receivers->count, sizeof *receivers->shares);
    for (size_t i = 0; i < receivers->count; i++)
        receivers->shares[i].n0 = n0;
    return receivers;
}

void receivers_destroy(struct receivers *receivers)
{
    for (size_t i = 0; i < receivers->count; i++)
        bicmid_receiver_destroy(receivers->shares[i].receiver);
    free(receivers->shares);
    free(receivers);
}

size_t receivers_batch(const struct receivers *receivers)
{
    return receivers->count * (CODED_BITS_A_SHARE / bicmid_link_coded_bits(receivers->link) + 1);
}

static void *decode(void *argument)
{
    struct share *share = argument;
    if (bicmid_receiver_run(share->receiver, share->frames, share->samples, share->gains, share->n0, share->bits, NULL,
                            NULL) != BICMID_OK)
        share->error = text_format("%s", bicmid_last_error());
    return NULL;
}

void receivers_run(struct receivers *receivers, size_t frames, const float *samples, const float *gains, uint8_t *bits)
{
    size_t each = (frames + receivers->count - 1) / receivers->count;
    size_t used = 0;
    for (size_t first = 0; first < frames; first += each) {
        struct share *share = &receivers->shares[used++];
        if (!share->receiver)
            check(bicmid_receiver_create(&share->receiver, receivers->link));
        share->frames = frames - first < each ? frames - first : each;
        share->samples = samples + 2 * first * bicmid_link_received_samples(receivers->link);
        share->gains = gains ? gains + 2 * first * bicmid_link_gains(receivers->link) : NULL;
        share->bits = bits + first * bicmid_link_info_bits(receivers->link);
        share->on_own_thread = first + each < frames && pthread_create(&share->thread, NULL, decode, share) == 0;
        if (!share->on_own_thread)
            decode(share);
    }
    for (size_t i = 0; i < used; i++) {
        struct share *share = &receivers->shares[i];
        if (share->on_own_thread)
            pthread_join(share->thread, NULL);
        if (share->error)
            fail(STATUS_BAD_INPUT, "%s", share->error);
    }
}
