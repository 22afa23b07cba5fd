#include "transfer/receivers.h"

#include <math.h>
#include <pthread.h>
#include <stdbool.h>
#include <stdlib.h>

#include "support/fail.h"
#include "support/text.h"

/* Enough work for one thread to pay for its start, and for short frames to run side by side. */
enum {
    CODED_BITS_A_SHARE = 1 << 18,
    SAMPLES_LIKE_A_BIT = 4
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

/* A long prefix or many antennas can make a frame's samples far more than its bits. */
static size_t frames_a_share(const bicmid_link *link)
{
    size_t bits = bicmid_link_coded_bits(link);
    size_t samples = (bicmid_link_received_samples(link) + bicmid_link_gains(link)) / SAMPLES_LIKE_A_BIT;
    return CODED_BITS_A_SHARE / (bits > samples ? bits : samples) + 1;
}

static double frame_bytes(const bicmid_link *link)
{
    double samples = (double)bicmid_link_received_samples(link) + (double)bicmid_link_gains(link);
    return 2 * sizeof(float) * samples + (double)bicmid_link_info_bits(link);
}

struct receivers *receivers_create(const bicmid_link *link, size_t packet_frames, unsigned threads, float n0)
{
    double available = (double)bicmid_available_memory();
    bicmid_receiver *first;
    check(bicmid_receiver_create(&first, link));
    double each = (double)bicmid_receiver_memory(first) + (double)frames_a_share(link) * frame_bytes(link);
    double rounding = (double)(packet_frames - 1) * frame_bytes(link); /* A batch is whole packets. */
    require_memory(each + rounding, available);
    /* Building a receiver takes more for a moment, and the rest of the system needs some too. */
    double fitting = fmax(1, (0.8 * available - rounding) / each);

    struct receivers *receivers = allocate(1, sizeof *receivers);
    receivers->link = link;
    receivers->count = (size_t)fmin(threads ? threads : bicmid_cores(), fitting);
    receivers->shares = allocate(receivers->count, sizeof *receivers->shares);
    receivers->shares[0].receiver = first;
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
    return receivers->count * frames_a_share(receivers->link);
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
    /* Before any thread starts: a run can do without a thread's stack, but not without its receiver. */
    for (size_t i = 0; i * each < frames; i++)
        if (!receivers->shares[i].receiver)
            check(bicmid_receiver_create(&receivers->shares[i].receiver, receivers->link));
    size_t used = 0;
    for (size_t first = 0; first < frames; first += each) {
        struct share *share = &receivers->shares[used++];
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
