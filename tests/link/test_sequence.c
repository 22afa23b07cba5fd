/* Trellis-coded modulation, against a search over every word. */
#include "support/draw.h"
#include "support/each_cpu.h"
#include "support/link_words.h"

#define SEQUENCE "receiver.detection=sequence receiver.feedback=hard interleaver.type=symbol code.type=convolutional "
#define EIGHT_STATES SEQUENCE "code.constraint=2,3 code.generators=2,1,0/1,4,2 mapping.name=psk8-sp "

enum {
    BITS = 8,
    WORDS = 1 << BITS,
    FRAMES = 21
};

static const float N0 = 1;

/* The samples of every word, with the word's first bit lowest. */
static float *send_all_words(const bicmid_link *link)
{
    uint8_t *info = NEW(uint8_t, (size_t)WORDS * BITS);
    float *sent = NEW(float, (size_t)2 * WORDS * bicmid_link_sent_samples(link));
    for (size_t i = 0; i < (size_t)WORDS * BITS; i++)
        info[i] = i / BITS >> i % BITS & 1;
    bicmid_transmitter *transmitter;
    assert_ok(bicmid_transmitter_create(&transmitter, link));
    assert_ok(bicmid_transmitter_run(transmitter, WORDS, info, sent));
    bicmid_transmitter_destroy(transmitter);
    return sent;
}

/* Leaves out each block's prefix, as the receiver does. */
static double distance(const bicmid_link *link, size_t prefix, size_t period, const float *sent, const float *gains,
                       const float *received)
{
    const size_t instants = bicmid_link_sent_samples(link), antennas = bicmid_link_received_samples(link) / instants;
    double sum = 0;
    for (size_t i = 0; i < instants; i++) {
        for (size_t r = 0; r < antennas && i % period >= prefix; r++) {
            double real = received[2 * (i * antennas + r)], imaginary = received[2 * (i * antennas + r) + 1];
            for (size_t tap = 0; tap <= prefix; tap++) {
                const float *x = sent + 2 * (i - tap);
                const float *g =
                    gains ? gains + 2 * ((i / period * (prefix + 1) + tap) * antennas + r) : (float[]){1, 0};
                real -= g[0] * x[0] - g[1] * x[1];
                imaginary -= g[0] * x[1] + g[1] * x[0];
            }
            sum += real * real + imaginary * imaginary;
        }
    }
    return sum;
}

static void expect_nearest_words(const char *words, size_t prefix, size_t period)
{
    bicmid_link *link;
    bicmid_channel *channel;
    bicmid_receiver *receiver;
    assert_ok(link_from_words(&link, "frame.bits=%d %s", BITS, words));
    assert_ok(bicmid_channel_create_for_link(&channel, link));
    assert_ok(bicmid_receiver_create(&receiver, link));
    const size_t in = 2 * bicmid_link_sent_samples(link), out = 2 * bicmid_link_received_samples(link);
    const size_t gain_floats = 2 * bicmid_link_gains(link);
    const float *sent = send_all_words(link);
    float *received = NEW(float, FRAMES *out), *gains = gain_floats ? NEW(float, FRAMES *gain_floats) : NULL;
    uint8_t *info = NEW(uint8_t, (size_t)FRAMES * BITS);
    for (size_t frame = 0; frame < FRAMES; frame++)
        assert_ok(bicmid_channel_run(channel, 1, frame, 3 * N0, sent + frame * 11 * in, received + frame * out,
                                     gains ? gains + frame * gain_floats : NULL));
    assert_ok(bicmid_receiver_run(receiver, FRAMES, received, gains, N0, info, NULL, NULL));
    size_t wrong = 0;
    for (size_t frame = 0; frame < FRAMES; frame++) {
        size_t decided = 0;
        double costs[WORDS], least = INFINITY;
        for (size_t word = 0; word < WORDS; word++) {
            costs[word] = distance(link, prefix, period, sent + word * in, gains ? gains + frame * gain_floats : NULL,
                                   received + frame * out);
            least = fmin(least, costs[word]);
        }
        for (size_t i = 0; i < BITS; i++)
            decided |= (size_t)info[frame * BITS + i] << i;
        assert_near(costs[decided], least, 1e-4);
        wrong += decided != frame * 11;
    }
    assert_true(wrong > 0);
    bicmid_receiver_destroy(receiver);
    bicmid_channel_destroy(channel);
    bicmid_link_destroy(link);
}

TEST(the_decision_is_the_nearest_of_all_words)
{
    expect_nearest_words(EIGHT_STATES, 0, 1);
    expect_nearest_words(EIGHT_STATES "code.termination=none receiver.stop=never channel.receive=2", 0, 1);
    expect_nearest_words(EIGHT_STATES "code.termination=tailbiting channel.type=rayleigh channel.receive=2", 0, 1);
    expect_nearest_words(EIGHT_STATES "code.constraint=1,3 code.generators=1,0,0/0,5,2 interleaver.type=none", 0, 1);
    expect_nearest_words(SEQUENCE "code.constraint=3 code.generators=7,5,3 code.feedback=7 mapping.name=qam4-em3", 0,
                         1);
}

TEST(on_ofdm_too_the_decision_is_the_nearest_of_all_words)
{
    expect_nearest_words(EIGHT_STATES "channel.type=multipath channel.paths=2 channel.waveform=ofdm "
                                      "channel.subcarriers=4",
                         1, 5);
}

/* Powers of two scale the samples, the gains and the noise without rounding. */
TEST(the_scale_of_the_signal_changes_no_decision)
{
    bicmid_link *link;
    bicmid_channel *channel;
    bicmid_receiver *receiver;
    assert_ok(link_from_words(&link, "frame.bits=%d " EIGHT_STATES "channel.type=rayleigh", BITS));
    assert_ok(bicmid_channel_create_for_link(&channel, link));
    assert_ok(bicmid_receiver_create(&receiver, link));
    const size_t floats = 2 * bicmid_link_sent_samples(link);
    const float *sent = send_all_words(link);
    float *received = NEW(float, floats), *gains = NEW(float, floats);
    for (int exponent = -62; exponent <= 62; exponent += 124) {
        for (size_t word = 0; word < WORDS; word++) {
            uint8_t plain[BITS], scaled[BITS];
            assert_ok(bicmid_channel_run(channel, 1, word, N0 / 4, sent + word * floats, received, gains));
            assert_ok(bicmid_receiver_run(receiver, 1, received, gains, N0 / 4, plain, NULL, NULL));
            for (size_t i = 0; i < floats; i++) {
                received[i] = ldexpf(received[i], exponent);
                gains[i] = ldexpf(gains[i], exponent);
            }
            assert_ok(
                bicmid_receiver_run(receiver, 1, received, gains, ldexpf(N0 / 4, 2 * exponent), scaled, NULL, NULL));
            assert_memory_equal(scaled, plain, BITS);
        }
    }
    bicmid_receiver_destroy(receiver);
    bicmid_channel_destroy(channel);
    bicmid_link_destroy(link);
}

TEST(a_link_whose_symbols_are_no_branches_is_refused)
{
    const char *const cases[][2] = {{"interleaver.type=per-bit", "stay together"},
                                    {"interleaver.type=", "stay together"},
                                    {"receiver.feedback=soft", "receiver.feedback = hard"},
                                    {"mapping.name=qam16-gray", "3 bits and a label 4"},
                                    {"mapping.name=fsk8", "orthogonal"},
                                    {"code.puncture=11/11/10", "code.puncture"},
                                    {"mapping.doping=psk8-gray mapping.doping_share=0.1", "mapping.doping"},
                                    {"mapping.differential=yes", "mapping.differential"},
                                    {"mapping.accumulator=2 receiver.iterations=1", "mapping.accumulator"},
                                    {"channel.type=rayleigh channel.transmit=2", "interfere"},
                                    {"channel.type=multipath channel.paths=2", "interfere"}};
    bicmid_link *link;
    for (size_t i = 0; i < COUNT(cases); i++)
        assert_refused(link_from_words(&link, "frame.bits=100 " EIGHT_STATES "%s", cases[i][0]), cases[i][1]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ON_EACH_CPU(the_decision_is_the_nearest_of_all_words),
        cmocka_unit_test(on_ofdm_too_the_decision_is_the_nearest_of_all_words),
        cmocka_unit_test(the_scale_of_the_signal_changes_no_decision),
        cmocka_unit_test(a_link_whose_symbols_are_no_branches_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
