/* Whole links on fading, multipath, OFDM and MIMO channels. */
#include "code/code.h"
#include "support/link_words.h"

#define UNCODED "code.type=none receiver.iterations=1 "
#define MULTIPATH "channel.type=multipath "
#define OFDM MULTIPATH "channel.waveform=ofdm "

static double q_function(double x)
{
    return erfc(x / sqrt(2)) / 2;
}

static const char *const channels[] = {
    "channel.type=rayleigh",
    "channel.type=rician channel.k=3 channel.blocks=16 channel.receive=2",
    "channel.type=rayleigh channel.transmit=3 channel.receive=3",
#if WITH_FFTW
    MULTIPATH "channel.taps=1,0,0.5i,0.2,0.1",
    MULTIPATH "channel.paths=8 channel.blocks=3",
    MULTIPATH "channel.profile=gsm-tu6 channel.symbol_rate=1e6 channel.doppler=2000 channel.block_length=32",
    OFDM "channel.paths=8 channel.subcarriers=48",
    MULTIPATH "channel.paths=4 channel.transmit=2 channel.receive=2",
    OFDM "channel.paths=4 channel.subcarriers=32 channel.transmit=2 channel.receive=3",
#endif
};

static const char *const modulations[] = {
    "mapping.name=qam16-msp",
    "mapping.name=qam4-em3",
    "mapping.name=qam4-em3 mapping.doping=qam4-gray mapping.doping_share=0.2",
    "mapping.name=qam16-gray mapping.accumulator=5 mapping.doping=bpsk mapping.doping_share=0.1",
};

#define CONVOLUTIONAL "code.type=convolutional code.constraint=3 code.generators=5,7,7"

static void expect_decoding(const char *code, size_t channel, size_t modulation, uint64_t frames, bool side_by_side)
{
    bicmid_link *link;
    assert_ok(
        link_from_words(&link, "%s %s %s receiver.iterations=30", code, channels[channel], modulations[modulation]));
    assert_int_equal(bicmid_link_code(link)->kind->runs_side_by_side(bicmid_link_code(link)), side_by_side);
    assert_near(ber_of_link(link, 18, frames), 0, 1e-3);
}

TEST(short_frames_decode_with_every_modulation_on_every_channel)
{
    static const char *const codes[] = {
        ("frame.bits=401 " CONVOLUTIONAL),
        "frame.bits=400 code.degrees=4",
        "frame.bits=400 code.type=turbo code.constraint=3 code.generators=7,5 code.feedback=7 code.iterations=1",
        "frame.bits=400 code.type=ldpc code.rate=1/3 code.degrees=2,3 code.shares=0.6,0.4 code.iterations=2",
    };
    /* The codes take turns, so that each meets every channel and every modulation. */
    for (size_t channel = 0; channel < COUNT(channels); channel++)
        for (size_t modulation = 0; modulation < COUNT(modulations); modulation++)
            expect_decoding(codes[(channel + modulation) % COUNT(codes)], channel, modulation, 11, true);
}

TEST(long_frames_decode_with_every_modulation_on_every_channel)
{
    for (size_t channel = 0; channel < COUNT(channels); channel++)
        for (size_t modulation = 0; modulation < COUNT(modulations); modulation++) {
            expect_decoding("frame.bits=1511 code.degrees=4", channel, modulation, 3, false);
            expect_decoding("frame.bits=8300 " CONVOLUTIONAL, channel, modulation, 1, false);
        }
}

TEST(one_tap_has_the_error_rate_of_awgn)
{
    static const char *const waveforms[] = {"", "channel.block_length=50 channel.prefix=60",
                                            "channel.waveform=ofdm channel.subcarriers=100 channel.prefix=7"};
    const double expected = q_function(sqrt(pow(10, 0.4)));
    for (size_t i = 0; i < COUNT(waveforms); i++) {
        bicmid_link *link;
        assert_ok(link_from_words(
            &link, UNCODED MULTIPATH "frame.bits=2000 mapping.name=qam4-gray channel.taps=3-4i %s", waveforms[i]));
        assert_near(ber_of_link(link, 4, 200), expected, 4 * sqrt(expected / 4e5));
    }
}

TEST(loaded_subcarriers_have_the_error_rates_of_their_own_snrs)
{
    /* The taps (2, i) / sqrt(5) have these squared gains, and the powers have a mean of 2. */
    static const double gain[] = {1, 1.8, 1, 0.2};
    static const double power[] = {1, 3, 0, 4};
    static const double bits[] = {1, 2, 0, 1};
    double expected = 0;
    for (size_t k = 0; k < COUNT(gain); k++)
        if (bits[k] > 0)
            expected += bits[k] / 4 * q_function(sqrt(2 * gain[k] * power[k] / 2 / bits[k]));
    bicmid_link *link;
    assert_ok(link_from_words(&link,
                              UNCODED OFDM "frame.bits=2000 channel.taps=2,1i channel.subcarriers=4 "
                                           "mapping.name=bpsk mapping.subcarriers=bpsk,qam4-gray,qam16-gray,bpsk "
                                           "mapping.powers=1,3,0,4"));
    assert_near(bicmid_link_efficiency(link), 1, 1e-12);
    assert_near(ber_of_link(link, 0, 200), expected, 4 * sqrt(expected / 4e5));
}

TEST(receive_antennas_on_awgn_add_their_snrs)
{
    const double expected = q_function(sqrt(3));
    bicmid_link *link;
    assert_ok(link_from_words(&link, UNCODED "frame.bits=2000 mapping.name=qam4-gray channel.receive=3"));
    assert_false(bicmid_link_is_fading(link));
    assert_near(ber_of_link(link, 0, 200), expected, 4 * sqrt(expected / 4e5));
}

/* Two tones of two paths fade alike and apart, so each is a flat channel at its own power. */
TEST(joint_detection_of_loaded_subcarriers_is_that_of_flat_channels)
{
#define JOINT UNCODED "channel.transmit=2 channel.receive=2 receiver.detection=joint "
    bicmid_link *link;
    assert_ok(link_from_words(&link, JOINT "frame.bits=2000 mapping.name=bpsk channel.type=rayleigh"));
    const double weak = ber_of_link(link, 10 * log10(0.5), 100);
    assert_ok(link_from_words(&link, JOINT "frame.bits=2000 mapping.name=qam4-gray channel.type=rayleigh"));
    const double expected = (weak + 2 * ber_of_link(link, 10 * log10(1.5), 100)) / 3;
    assert_ok(link_from_words(&link,
                              JOINT OFDM "frame.bits=2400 channel.paths=2 channel.subcarriers=2 channel.blocks=400 "
                                         "mapping.name=bpsk mapping.subcarriers=bpsk,qam4-gray mapping.powers=1,3"));
    assert_near(ber_of_link(link, 0, 100), expected, 0.004);
}

TEST(differential_subcarriers_have_the_error_rates_of_their_own_snrs)
{
#define DBPSK UNCODED OFDM "frame.bits=2000 mapping.name=bpsk mapping.differential=yes channel.subcarriers=4 "
    static const double gain[] = {1, 1.8, 1, 0.2};
    double coherent = 0, blind = 0;
    for (size_t k = 0; k < COUNT(gain); k++) {
        const double p = q_function(sqrt(2 * gain[k]));
        coherent += 2 * p * (1 - p) / 4;
        blind += exp(-gain[k]) / 2 / 4;
    }
    bicmid_link *link;
    assert_ok(link_from_words(&link, DBPSK "channel.taps=2,1i"));
    assert_int_equal(bicmid_link_symbols(link), 2004);
    assert_near(ber_of_link(link, 0, 100), coherent, 0.004);
    assert_ok(link_from_words(&link, DBPSK "channel.taps=2,1i receiver.phase=unknown"));
    assert_near(ber_of_link(link, 0, 100), blind, 0.004);
    /* In Rayleigh fading it is (1 + snr (1 - r)) / (2 + 2 snr), where r correlates a gain with the one before. */
    assert_ok(link_from_words(&link, DBPSK "channel.paths=3 channel.blocks=125 receiver.phase=unknown"));
    assert_near(ber_of_link(link, 10, 100), 1.0 / 22, 0.003);
    for (int slow = 0; slow < 2; slow++) {
        const double doppler = slow ? 0.002 : 0.01;
        assert_ok(link_from_words(&link, DBPSK "channel.paths=3 channel.doppler=%g receiver.phase=unknown", doppler));
        assert_near(ber_of_link(link, 10, 300), (1 + 10 * (1 - j0(2 * acos(-1) * doppler * 6))) / 22, 0.003);
    }
}

TEST(a_link_with_more_words_than_signals_has_a_chart_but_no_receiver)
{
    static const char *const detectors[] = {"", "channel.type=rayleigh channel.transmit=2 receiver.detection=joint"};
    for (size_t i = 0; i < COUNT(detectors); i++) {
        bicmid_link *link;
        double ie;
        assert_ok(link_from_words(&link, UNCODED "frame.bits=600 mapping.name=qam4-em3 %s", detectors[i]));
        assert_refused(bicmid_receiver_create(&(bicmid_receiver *){NULL}, link), "can carry only 400");
        assert_refused(bicmid_simulation_create(&(bicmid_simulation *){NULL}, link), "can carry only 400");
        assert_ok(bicmid_exit_detector_curve(NULL, link, 60, NULL, 1, (const double[]){1}, &ie, NULL, NULL));
        assert_near(ie, 1, 1e-3);
        bicmid_link_destroy(link);
    }
}

TEST(a_code_punctured_above_rate_1_is_not_blamed_on_the_mapping)
{
    bicmid_link *link;
    assert_ok(link_from_words(&link, "frame.bits=100 code.type=convolutional code.constraint=3 code.generators=5,7 "
                                     "code.puncture=10/00 code.termination=none mapping.name=bpsk"));
    assert_refused(bicmid_receiver_create(&(bicmid_receiver *){NULL}, link), "its code sends only 50");
    bicmid_link_destroy(link);
}

TEST(efficiency_counts_dummy_symbols_but_no_prefix)
{
    static const struct {
        const char *words;
        size_t bits, symbols, samples;
    } cases[] = {
        {OFDM "channel.subcarriers=64", 100, 128, 132},
        {OFDM "channel.subcarriers=64 channel.transmit=2 channel.prefix=5", 129, 256, 276},
        {MULTIPATH "channel.block_length=30", 100, 120, 128},
        {MULTIPATH, 1021, 1024, 1026},
        /* The next fast length would cost more than 1%. */
        {MULTIPATH, 37, 37, 39},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        bicmid_link *link;
        assert_ok(link_from_words(&link, UNCODED "mapping.name=bpsk channel.paths=3 frame.bits=%zu %s", cases[i].bits,
                                  cases[i].words));
        assert_int_equal(bicmid_link_symbols(link), cases[i].symbols);
        assert_int_equal(bicmid_link_sent_samples(link), cases[i].samples);
        assert_near(bicmid_link_efficiency(link), (double)cases[i].bits / (double)cases[i].symbols, 1e-12);
        bicmid_link_destroy(link);
    }
}

/* With a period of 1 every sent bit is a state. Cancelling with the decoder's priors alone leaves a BER of 0.05. */
TEST(equalizer_cancels_the_accumulators_doped_bits)
{
    bicmid_link *link;
    assert_ok(link_from_words(&link, "frame.bits=4000 code.degrees=2 mapping.name=bpsk mapping.accumulator=1 " MULTIPATH
                                     "channel.taps=0.407,0.815,0.407 receiver.iterations=60"));
    assert_near(ber_of_link(link, 7, 8), 0, 1e-2);
}

TEST(a_point_of_a_curve_owes_nothing_to_the_point_before)
{
    static const char *const detectors[] = {"mapping.differential=yes",
                                            "mapping.differential=yes receiver.phase=unknown",
                                            "channel.type=rayleigh channel.transmit=2"};
    bicmid_exit_meter *meter;
    assert_ok(bicmid_exit_meter_create(&meter));
    assert_ok(bicmid_exit_meter_set_bits(meter, 20000));
    for (size_t i = 0; i < COUNT(detectors); i++) {
        bicmid_link *link;
        double alone, after[2];
        assert_ok(link_from_words(&link, UNCODED "frame.bits=2000 mapping.name=qam4-gray mapping.accumulator=2 %s",
                                  detectors[i]));
        assert_ok(bicmid_exit_detector_curve(meter, link, 2, NULL, 1, (const double[]){0.3}, &alone, NULL, NULL));
        assert_ok(bicmid_exit_detector_curve(meter, link, 2, NULL, 2, (const double[]){1, 0.3}, after, NULL, NULL));
        assert_near(after[1], alone, 1e-9);
        bicmid_link_destroy(link);
    }
    bicmid_exit_meter_destroy(meter);
}

TEST(refusals_name_their_keys)
{
    static const char *const cases[][2] = {
        {"channel.waveform=ofdm channel.subcarriers=8", "channel.waveform"},
        {"channel.type=rayleigh channel.prefix=2", "channel.prefix"},
        {"channel.transmit=2", "channel.transmit"},
        {"channel.type=rayleigh channel.rolloff=0.5", "channel.rolloff"},
        {MULTIPATH "channel.taps=1,1 channel.rolloff=0.5", "channel.rolloff"},
        {"channel.block_length=10", "channel.block_length"},
        {"channel.type=rayleigh channel.blocks=101", "channel.blocks"},
        {MULTIPATH "channel.paths=5 channel.prefix=3", "channel.prefix"},
        {MULTIPATH "channel.paths=5 channel.blocks=3 channel.block_length=50", "channel.blocks"},
        {MULTIPATH "channel.paths=5 channel.subcarriers=8", "channel.subcarriers"},
        {MULTIPATH "channel.paths=5 channel.transmit=2 receiver.detection=joint", "receiver.detection"},
        {MULTIPATH "channel.paths=5 mapping.powers=1,1", "mapping.powers"},
        {MULTIPATH "channel.profile=gsm-tu6 channel.symbol_rate=1e6 channel.doppler=10", "channel.doppler"},
        {OFDM "channel.paths=2", "channel.subcarriers"},
        {OFDM "channel.paths=2 channel.subcarriers=4 mapping.powers=1,1", "channel.subcarriers"},
        {OFDM "channel.paths=2 channel.subcarriers=2 mapping.powers=0,0", "mapping.powers"},
        {OFDM "channel.paths=2 channel.subcarriers=2 mapping.powers=1,2 mapping.doping=bpsk mapping.doping_share=0.1",
         "mapping.doping"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        bicmid_link *link;
        assert_refused(link_from_words(&link, UNCODED "frame.bits=100 mapping.name=bpsk %s", cases[i][0]), cases[i][1]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(short_frames_decode_with_every_modulation_on_every_channel),
        cmocka_unit_test(long_frames_decode_with_every_modulation_on_every_channel),
        cmocka_unit_test(one_tap_has_the_error_rate_of_awgn),
        cmocka_unit_test(loaded_subcarriers_have_the_error_rates_of_their_own_snrs),
        cmocka_unit_test(receive_antennas_on_awgn_add_their_snrs),
        cmocka_unit_test(joint_detection_of_loaded_subcarriers_is_that_of_flat_channels),
        cmocka_unit_test(differential_subcarriers_have_the_error_rates_of_their_own_snrs),
        cmocka_unit_test(a_link_with_more_words_than_signals_has_a_chart_but_no_receiver),
        cmocka_unit_test(a_code_punctured_above_rate_1_is_not_blamed_on_the_mapping),
        cmocka_unit_test(efficiency_counts_dummy_symbols_but_no_prefix),
        cmocka_unit_test(equalizer_cancels_the_accumulators_doped_bits),
        cmocka_unit_test(a_point_of_a_curve_owes_nothing_to_the_point_before),
        cmocka_unit_test(refusals_name_their_keys),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
