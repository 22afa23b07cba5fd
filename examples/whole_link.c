/* A whole link from handles: five label bits on 4QAM under a rate-1/5 repetition code, one frame through AWGN. */
#include <bicmid/bicmid.h>

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static void check(bicmid_status status)
{
    if (status != BICMID_OK) {
        fprintf(stderr, "%s\n", bicmid_last_error());
        exit(EXIT_FAILURE);
    }
}

static void *allocate(size_t count, size_t size)
{
    void *memory = calloc(count, size);
    if (!memory) {
        fprintf(stderr, "out of memory\n");
        exit(EXIT_FAILURE);
    }
    return memory;
}

static bicmid_link *create_link(void)
{
    const unsigned degree = 5;
    bicmid_code *code;
    bicmid_mapping *mapping;
    bicmid_link_builder *builder;
    bicmid_link *link;
    check(bicmid_code_create_repetition(&code, 20000, &degree, NULL, 1, 0, BICMID_GROUPING_SEGMENTS));
    check(bicmid_mapping_create_named(&mapping, "qam4-em5"));
    check(bicmid_link_builder_create(&builder));
    check(bicmid_link_builder_set_code(builder, code));
    check(bicmid_link_builder_set_mapping(builder, mapping));
    check(bicmid_link_builder_set_iterations(builder, 100));
    check(bicmid_link_create(&link, builder));

    /* The link keeps its parts alive. */
    bicmid_link_builder_destroy(builder);
    bicmid_mapping_destroy(mapping);
    bicmid_code_destroy(code);
    return link;
}

int main(void)
{
    const float esn0_db = 2.5f, n0 = powf(10, -esn0_db / 10);
    const uint64_t seed = 1, frame = 0;
    bicmid_link *link = create_link();
    bicmid_transmitter *transmitter;
    bicmid_channel *channel;
    bicmid_receiver *receiver;
    check(bicmid_transmitter_create(&transmitter, link));
    check(bicmid_channel_create_for_link(&channel, link));
    check(bicmid_receiver_create(&receiver, link));

    const size_t bits = bicmid_link_info_bits(link);
    uint8_t *info = allocate(bits, 1), *decided = allocate(bits, 1);
    float *sent = allocate(bicmid_link_sent_samples(link), 2 * sizeof(float));
    float *received = allocate(bicmid_link_received_samples(link), 2 * sizeof(float));

    unsigned iterations;
    check(bicmid_random_bits(seed, frame, bits, info));
    check(bicmid_transmitter_run(transmitter, 1, info, sent));
    check(bicmid_channel_run(channel, seed, frame, n0, sent, received, NULL));
    check(bicmid_receiver_run(receiver, 1, received, NULL, n0, decided, NULL, &iterations));

    size_t errors = 0;
    for (size_t i = 0; i < bits; i++)
        errors += decided[i] != info[i];
    printf("%.3f bits a symbol at Es/N0 = %.1f dB: %zu errors in %zu bits after %u iterations\n",
           bicmid_link_efficiency(link), esn0_db, errors, bits, iterations);

    free(received);
    free(sent);
    free(decided);
    free(info);
    bicmid_receiver_destroy(receiver);
    bicmid_channel_destroy(channel);
    bicmid_transmitter_destroy(transmitter);
    bicmid_link_destroy(link);
    return errors < bits / 1000 ? EXIT_SUCCESS : EXIT_FAILURE;
}
