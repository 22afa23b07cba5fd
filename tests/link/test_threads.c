/* Many threads share the links, and each makes, runs and destroys its own workers. ThreadSanitizer runs this too. */
#include <pthread.h>
#include <stdlib.h>

#include "support/draw.h"
#include "support/link_words.h"

enum {
    THREADS = 8,
    BITS = 120
};

#define CONVOLUTIONAL "code.type=convolutional code.constraint=3 code.generators=5,7 "
#define MULTIPATH "channel.type=multipath channel.paths=3 "

static const char *const kinds[] = {
#if WITH_FFTW
    "code.degrees=3 mapping.accumulator=4 " MULTIPATH,
    "code.degrees=3 " MULTIPATH "channel.transmit=2 channel.receive=2 channel.blocks=2",
    CONVOLUTIONAL MULTIPATH "channel.waveform=ofdm channel.subcarriers=16 channel.transmit=8 channel.receive=8",
#endif
    CONVOLUTIONAL "receiver.feedback=hard channel.type=nakagami channel.m=2",
    CONVOLUTIONAL "channel.type=rayleigh channel.transmit=2 channel.receive=2",
    CONVOLUTIONAL "channel.type=rayleigh channel.transmit=2 receiver.detection=joint",
    CONVOLUTIONAL "mapping.name=fsk4 receiver.phase=unknown channel.type=rayleigh",
    CONVOLUTIONAL "mapping.differential=yes receiver.phase=unknown",
    "code.type=turbo code.constraint=3 code.generators=7,5 code.feedback=7 channel.type=rician channel.k=1",
    "code.type=ldpc code.rate=1/2 code.degrees=3",
};

typedef struct {
    bicmid_link *const *links;
    const uint8_t *info;
    size_t first;
    size_t failures;
    float llrs[COUNT(kinds)][BITS];
    uint64_t errors[COUNT(kinds)];
} job;

static bool send_frame(const bicmid_link *link, const uint8_t *info, float *llrs)
{
    bicmid_transmitter *transmitter = NULL;
    bicmid_channel *channel = NULL;
    bicmid_receiver *receiver = NULL;
    float *sent = calloc(bicmid_link_sent_samples(link), 2 * sizeof *sent);
    float *received = calloc(bicmid_link_received_samples(link), 2 * sizeof *received);
    float *gains = bicmid_link_gains(link) ? calloc(bicmid_link_gains(link), 2 * sizeof *gains) : NULL;
    const bool failed = bicmid_transmitter_create(&transmitter, link) ||
                        bicmid_channel_create_for_link(&channel, link) || bicmid_receiver_create(&receiver, link) ||
                        bicmid_transmitter_run(transmitter, 1, info, sent) ||
                        bicmid_channel_run(channel, 1, 0, 1, sent, received, gains) ||
                        bicmid_receiver_run(receiver, 1, received, gains, 1, NULL, llrs, NULL);
    free(gains);
    free(received);
    free(sent);
    bicmid_receiver_destroy(receiver);
    bicmid_channel_destroy(channel);
    bicmid_transmitter_destroy(transmitter);
    return !failed;
}

static bool simulate(const bicmid_link *link, uint64_t *errors)
{
    bicmid_simulation *simulation = NULL;
    const bool failed = bicmid_simulation_create(&simulation, link) || bicmid_simulation_add_point(simulation, -3) ||
                        bicmid_simulation_set_threads(simulation, 2) || bicmid_simulation_set_frames(simulation, 20) ||
                        bicmid_simulation_run(simulation, NULL, NULL);
    *errors = bicmid_simulation_count(simulation, 0, BICMID_COUNT_BIT_ERRORS);
    bicmid_simulation_destroy(simulation);
    return !failed;
}

/* CMocka's assertions serve one thread only, so failures are counted. */
static void *work(void *argument)
{
    job *own = argument;
    for (size_t i = 0; i < COUNT(kinds); i++) {
        const size_t kind = (own->first + i) % COUNT(kinds);
        own->failures += !send_frame(own->links[kind], own->info, own->llrs[kind]);
        own->failures += !simulate(own->links[kind], &own->errors[kind]);
    }
    return NULL;
}

TEST(workers_of_many_threads_give_the_results_of_one)
{
    bicmid_link *links[COUNT(kinds)];
    for (size_t i = 0; i < COUNT(kinds); i++) {
        assert_ok(link_from_words(&links[i], "frame.bits=%d mapping.name=qam4-gray receiver.iterations=2 %s", BITS,
                                  kinds[i]));
        assert_int_equal(bicmid_link_info_bits(links[i]), BITS);
    }
    const uint8_t *info = draw_bits(&(dice){1}, BITS);
    job jobs[THREADS];
    pthread_t threads[THREADS];
    for (size_t i = 0; i < THREADS; i++) {
        jobs[i] = (job){.links = links, .info = info, .first = i / 2};
        assert_int_equal(pthread_create(&threads[i], NULL, work, &jobs[i]), 0);
    }
    for (size_t i = 0; i < THREADS; i++)
        assert_int_equal(pthread_join(threads[i], NULL), 0);

    job alone = {.links = links, .info = info};
    work(&alone);
    for (size_t i = 0; i < THREADS; i++) {
        assert_int_equal(jobs[i].failures, 0);
        assert_memory_equal(jobs[i].llrs, alone.llrs, sizeof alone.llrs);
        assert_memory_equal(jobs[i].errors, alone.errors, sizeof alone.errors);
    }
    for (size_t i = 0; i < COUNT(kinds); i++)
        bicmid_link_destroy(links[i]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(workers_of_many_threads_give_the_results_of_one),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
