#include "support/limit_words.h"

enum {
    FRAMES = 100000
};

/* Also at a lower and a higher SNR, out of order. */
static void assert_outage(const char *words, bicmid_limit limit, double rate, double db, double expected)
{
    bicmid_limits *limits;
    const double dbs[] = {200, db, -200, db};
    double found[4], low[4], high[4];
    assert_ok(limits_from_words(&limits, words));
    assert_ok(bicmid_limits_set_frames(limits, FRAMES));
    assert_ok(bicmid_limits_outage(limits, limit, rate, 4, dbs, found, low, high, NULL, NULL));
    const double deviation = sqrt(expected * (1 - expected) / FRAMES);
    assert_near(found[1], expected, 4 * deviation);
    assert_near(high[1] - low[1], 3.92 * deviation, 0.2 * deviation);
    assert_true(found[0] == 0 && low[0] == 0 && high[0] > 0 && found[2] == 1 && found[3] == found[1]);
    bicmid_limits_destroy(limits);
}

TEST(one_fade_fails_when_it_is_below_the_awgn_limit)
{
    bicmid_mapping *mapping;
    assert_ok(bicmid_mapping_create_named(&mapping, "qam16-m16a"));
    for (bicmid_limit limit = BICMID_LIMIT_GAUSSIAN; limit <= BICMID_LIMIT_BICM; limit++) {
        double db;
        assert_ok(bicmid_mapping_capacity_inverse(mapping, limit, 3, &db));
        const double x = pow(10, (db - 14) / 10);
        assert_outage("mapping.name=qam16-m16a channel.type=rayleigh channel.blocks=1", limit, 3, 14, -expm1(-x));
        assert_outage("mapping.name=qam16-m16a channel.type=rayleigh channel.blocks=1 channel.receive=2", limit, 3, 14,
                      1 - exp(-x) * (1 + x));
    }
    bicmid_mapping_destroy(mapping);
}

TEST(two_fades_and_two_subcarriers_of_two_paths_equal_the_integral)
{
    /* (1 + 10 a)(1 + 10 b) < 16, for exponential a and b. */
    double expected = 0;
    for (int i = 0; i < 1500; i++) {
        const double a = (i + 0.5) / 1000;
        expected -= exp(-a) * expm1(-(16 / (1 + 10 * a) - 1) / 10) / 1000;
    }
    assert_outage("mapping.name=bpsk channel.type=rayleigh channel.blocks=2", BICMID_LIMIT_GAUSSIAN, 2, 10, expected);
    assert_outage(
        "mapping.name=bpsk channel.type=multipath channel.paths=2 channel.waveform=ofdm channel.subcarriers=2",
        BICMID_LIMIT_GAUSSIAN, 2, 10, expected);
}

static int cancel(void *user, double fraction)
{
    *(double *)user = fraction;
    return 1;
}

TEST(several_transmit_antennas_fail_as_their_eigenvalues_say)
{
    /* One receive antenna sums the powers: 1 + 10 (a + b) < 16. */
    assert_outage("mapping.name=bpsk channel.type=rayleigh channel.blocks=1 channel.transmit=2", BICMID_LIMIT_GAUSSIAN,
                  2, 10, 1 - exp(-1.5) * 2.5);
    /* (1 + 10 a)(1 + 10 b) < 256, for the two eigenvalues of a 2 by 3 matrix: a b (a - b)^2 exp(-a - b) / 4. */
    double expected = 0;
    for (int i = 0; i < 5100; i++) {
        const double a = (i + 0.5) / 200, step = (256 / (1 + 10 * a) - 1) / 10 / 200;
        for (int j = 0; j < 200; j++) {
            const double b = (j + 0.5) * step;
            expected += a * b * (a - b) * (a - b) * exp(-a - b) / 4 * step / 200;
        }
    }
    assert_outage("mapping.name=bpsk channel.type=rayleigh channel.blocks=1 channel.transmit=2 channel.receive=3",
                  BICMID_LIMIT_GAUSSIAN, 4, 10, expected);
    assert_outage("mapping.name=bpsk channel.type=multipath channel.paths=1 channel.transmit=3 channel.receive=2",
                  BICMID_LIMIT_GAUSSIAN, 8.0 / 3, 10, expected);
}

TEST(the_seed_changes_the_result_but_threads_do_not_and_a_run_can_be_cancelled)
{
    bicmid_limits *limits;
    const double db = 8;
    double found[3], fraction = -1;
    assert_ok(limits_from_words(&limits, "mapping.name=psk8-gray channel.type=rayleigh channel.blocks=3"));
    assert_ok(bicmid_limits_set_frames(limits, 30001));
    for (unsigned i = 0; i < 3; i++) {
        assert_ok(bicmid_limits_set_threads(limits, 1 + i));
        assert_ok(bicmid_limits_set_seed(limits, i / 2));
        assert_ok(bicmid_limits_outage(limits, BICMID_LIMIT_BICM, 2, 1, &db, &found[i], NULL, NULL, NULL, NULL));
    }
    assert_true(found[0] == found[1] && found[1] != found[2]);
    assert_ok(bicmid_limits_set_frames(limits, 1000000000000));
    assert_int_equal(bicmid_limits_outage(limits, BICMID_LIMIT_CM, 2, 1, &db, found, NULL, NULL, cancel, &fraction),
                     BICMID_CANCELLED);
    assert_true(fraction >= 0 && found[0] == found[1]);
    assert_refused(bicmid_limits_outage(limits, BICMID_LIMIT_CM, 3, 1, &db, found, NULL, NULL, NULL, NULL), "below 3");
    assert_refused(bicmid_limits_outage(limits, BICMID_LIMIT_CM_CUTOFF, 1, 1, &db, found, NULL, NULL, NULL, NULL),
                   "cutoff");
    assert_refused(bicmid_limits_outage(limits, BICMID_LIMIT_CM, 1, SIZE_MAX, &db, found, NULL, NULL, NULL, NULL),
                   "count");
    assert_refused(bicmid_limits_outage(limits, BICMID_LIMIT_CM, 1, 1, &(double){NAN}, found, NULL, NULL, NULL, NULL),
                   "esn0_db");
    bicmid_limits_destroy(limits);
}

TEST(the_singleton_bound_counts_points_and_independent_taps)
{
    static const struct {
        const char *words;
        double rate;
        size_t diversity;
    } cases[] = {
        {"mapping.name=qam16-gray channel.type=rayleigh channel.blocks=2", 2, 2},
        {"mapping.name=qam16-gray channel.type=rayleigh channel.blocks=4", 2, 3},
        {"mapping.name=qam16-gray channel.type=rayleigh channel.blocks=4", 2.001, 2},
        {"mapping.name=qam16-gray channel.type=rayleigh channel.blocks=4", 4, 1},
        {"mapping.name=qam16-gray channel.type=rayleigh channel.blocks=4", 1e-12, 4},
        {"mapping.name=bpsk channel.type=rayleigh channel.blocks=10", 0.9, 2},
        {"mapping.name=qam4-em5 channel.type=rayleigh channel.blocks=8", 1, 5},
        /* A pulse spreads the 7 paths of EPA over more taps. */
        {"mapping.name=bpsk channel.type=multipath channel.profile=epa channel.symbol_rate=3e7 channel.rolloff=0.2 "
         "channel.waveform=ofdm channel.subcarriers=64",
         0.5, 7},
        {"mapping.name=bpsk channel.type=multipath channel.paths=5 channel.waveform=ofdm channel.subcarriers=64", 0.5,
         5}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        bicmid_limits *limits;
        size_t diversity;
        assert_ok(limits_from_words(&limits, cases[i].words));
        assert_ok(bicmid_limits_singleton(limits, cases[i].rate, &diversity));
        assert_near((double)diversity, (double)cases[i].diversity, 0);
        assert_refused(bicmid_limits_singleton(limits, 4.1, &diversity), "cannot be carried");
        bicmid_limits_destroy(limits);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(one_fade_fails_when_it_is_below_the_awgn_limit),
        cmocka_unit_test(two_fades_and_two_subcarriers_of_two_paths_equal_the_integral),
        cmocka_unit_test(several_transmit_antennas_fail_as_their_eigenvalues_say),
        cmocka_unit_test(the_seed_changes_the_result_but_threads_do_not_and_a_run_can_be_cancelled),
        cmocka_unit_test(the_singleton_bound_counts_points_and_independent_taps),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
