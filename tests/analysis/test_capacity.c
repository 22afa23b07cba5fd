#include "support/bessel.h"
#include "support/limit_words.h"

enum {
    LIMITS = BICMID_LIMIT_BICM_CUTOFF + 1
};

static double rate_of(const char *words, int limit, double db)
{
    bicmid_limits *limits;
    double rate = NAN;
    assert_ok(limits_from_words(&limits, words));
    assert_ok(bicmid_limits_rate(limits, (bicmid_limit)limit, db, &rate));
    bicmid_limits_destroy(limits);
    return rate;
}

/* The definitions as means over the labels and the noise, which is integrated in polar coordinates. */
static void integrate_definitions(const bicmid_mapping *mapping, double db, double *rates)
{
    const unsigned bits = bicmid_mapping_label_bits(mapping), labels = 1U << bits, angles = 48;
    const float *points = bicmid_mapping_points(mapping);
    const double snr = pow(10, db / 10), step = 0.1;
    double cm = bits, bicm = bits, label_overlap = 0, bit_overlap = 0;
    for (unsigned sent = 0; sent < labels; sent++)
        for (unsigned node = 0; node < 80 * angles; node++) {
            const unsigned ring = node / angles;
            const double t = ring * step - 3, radius = log1p(exp(3 * t)) / 3;
            const double weight = 2 * radius * exp(-radius * radius) / (1 + exp(-3 * t)) * step / angles / labels;
            const double complex noise = radius * cexp(I * FULL_TURN * node / angles);
            double all = 0, sides[BICMID_MAX_LABEL_BITS][2] = {{0}};
            for (unsigned label = 0; label < labels; label++) {
                const double complex gap = sqrt(snr) * (complex_at(points, sent) - complex_at(points, label)) + noise;
                const double ratio = exp(radius * radius - creal(gap * conj(gap)));
                all += ratio;
                label_overlap += weight * sqrt(ratio) / labels;
                for (unsigned bit = 0; bit < bits; bit++)
                    sides[bit][(label ^ sent) >> bit & 1] += ratio;
            }
            cm -= weight * log2(all);
            for (unsigned bit = 0; bit < bits; bit++) {
                bicm -= weight * log2(all / sides[bit][0]);
                bit_overlap += weight * sqrt(sides[bit][1] / sides[bit][0]) / bits;
            }
        }
    const double found[LIMITS] = {log2(1 + snr), cm, bicm, -log2(label_overlap), bits * (1 - log2(1 + bit_overlap))};
    memcpy(rates, found, sizeof found);
}

TEST(awgn_limits_equal_their_definitions_and_invert)
{
    static const char *const names[] = {"bpsk", "psk8-gray", "qam16-gray", "qam16-m16a", "qam4-em5"};
    static const double dbs[] = {-12, 2, 9, 14};
    for (size_t i = 0; i < COUNT(names) * COUNT(dbs); i++) {
        const double db = dbs[i % COUNT(dbs)];
        bicmid_mapping *mapping;
        assert_ok(bicmid_mapping_create_named(&mapping, names[i / COUNT(dbs)]));
        double expected[LIMITS], rate, found_db;
        integrate_definitions(mapping, db, expected);
        for (int limit = 0; limit < LIMITS; limit++) {
            describe_case("%s, limit %d at %g dB", names[i / COUNT(dbs)], limit, db);
            assert_ok(bicmid_mapping_capacity(mapping, (bicmid_limit)limit, db, &rate));
            assert_near(rate, expected[limit], 1e-4);
            if (db == 2) {
                assert_ok(bicmid_mapping_capacity_inverse(mapping, (bicmid_limit)limit, rate, &found_db));
                assert_near(found_db, db, 1e-5);
            }
        }
        bicmid_mapping_destroy(mapping);
    }
}

TEST(scale_and_rotation_change_nothing_though_the_axes_no_longer_separate)
{
    bicmid_mapping *square, *turned;
    assert_ok(bicmid_mapping_create_named(&square, "qam64-gray"));
    float points[128];
    for (size_t i = 0; i < 64; i++) {
        const double complex point = 7 * cexp(0.4 * I) * complex_at(bicmid_mapping_points(square), i);
        points[2 * i] = (float)creal(point);
        points[2 * i + 1] = (float)cimag(point);
    }
    assert_ok(bicmid_mapping_create(&turned, points, 64));
    for (int db = -200; db <= 200; db += db >= -10 && db < 35 ? 3 : 38)
        for (int limit = 0; limit < LIMITS; limit++) {
            describe_case("limit %d at %d dB", limit, db);
            double a, b;
            assert_ok(bicmid_mapping_capacity(square, (bicmid_limit)limit, db, &a));
            assert_ok(bicmid_mapping_capacity(turned, (bicmid_limit)limit, db, &b));
            assert_near(a, b, 1e-4 * fmin(1, 10 * a));
        }
    bicmid_mapping_destroy(square);
    bicmid_mapping_destroy(turned);
}

TEST(a_vanishing_rate_needs_minus_1_59_db_a_bit)
{
    bicmid_limits *limits;
    double db;
    assert_ok(limits_from_words(&limits, "mapping.name=qam16-m16a channel.type=rayleigh"));
    assert_ok(bicmid_limits_rate_inverse(limits, BICMID_LIMIT_CM, 1e-9, &db));
    assert_near(db + 90, 10 * log10(log(2)), 1e-3);
    bicmid_limits_destroy(limits);
}

TEST(bpsk_cutoff_rate_follows_the_moment_generating_function_of_the_fading)
{
    static const struct {
        const char *words;
        double m, k, antennas;
    } cases[] = {
        {"mapping.name=bpsk channel.type=rayleigh", 1, 0, 1},
        {"mapping.name=bpsk channel.type=rayleigh channel.receive=3", 1, 0, 3},
        {"mapping.name=bpsk channel.type=multipath channel.paths=3 channel.waveform=ofdm channel.subcarriers=8", 1, 0,
         1},
        {"mapping.name=bpsk channel.type=nakagami channel.m=0.5", 0.5, 0, 1},
        {"mapping.name=bpsk channel.type=nakagami channel.m=900 channel.receive=2", 900, 0, 2},
        {"mapping.name=bpsk channel.type=rician channel.k=0", 1, 0, 1},
        {"mapping.name=bpsk channel.type=rician channel.k=4 channel.receive=2", 1, 4, 2},
        {"mapping.name=bpsk channel.type=rician channel.k=31 channel.receive=8", 1, 31, 8}};
    for (size_t i = 0; i < COUNT(cases); i++)
        for (int db = -15; db <= 45; db += 10) {
            const double snr = pow(10, db / 10.0), m = cases[i].m, k = cases[i].k;
            const double one = pow(1 + snr / (m * (1 + k)), -m) * exp(-k * snr / (1 + k + snr));
            const double expected = 1 - log2(1 + pow(one, cases[i].antennas));
            assert_near(rate_of(cases[i].words, BICMID_LIMIT_CM_CUTOFF, db), expected, 1e-5);
            assert_near(rate_of(cases[i].words, BICMID_LIMIT_BICM_CUTOFF, db), expected, 1e-5);
        }
}

TEST(rayleigh_capacity_is_the_mean_over_the_amplitude)
{
    /* e E1(1) is Gompertz's constant. */
    assert_near(rate_of("mapping.name=bpsk channel.type=rayleigh", BICMID_LIMIT_GAUSSIAN, 0), 0.596347362 / log(2),
                1e-8);
    bicmid_mapping *mapping;
    assert_ok(bicmid_mapping_create_named(&mapping, "psk8-gray"));
    for (int limit = BICMID_LIMIT_CM; limit <= BICMID_LIMIT_BICM; limit++) {
        double mean = 0, rate;
        for (int i = 1; i < 400; i++) {
            const double amplitude = 0.01 * i;
            assert_ok(bicmid_mapping_capacity(mapping, (bicmid_limit)limit, 12 + 20 * log10(amplitude), &rate));
            mean += 0.02 * amplitude * exp(-amplitude * amplitude) * rate;
        }
        assert_near(rate_of("mapping.name=psk8-gray channel.type=rayleigh", limit, 12), mean, 1e-5);
    }
    bicmid_mapping_destroy(mapping);
}

TEST(rayleigh_capacity_of_several_antennas_meets_its_closed_forms)
{
    const int gaussian = BICMID_LIMIT_GAUSSIAN;
    const double gompertz = 0.596347362, euler = 0.577215665;
#define ANTENNAS(t, r) "mapping.name=bpsk channel.type=rayleigh channel.transmit=" #t " channel.receive=" #r
    /* With two at each end, the eigenvalues have the density (2 - 2 x + x^2) exp(-x), which integrates by parts. */
    assert_near(2 * rate_of(ANTENNAS(2, 2), gaussian, 0), 3 * gompertz / log(2), 1e-8);
    assert_near(3 * rate_of(ANTENNAS(3, 1), gaussian, 7), rate_of(ANTENNAS(1, 3), gaussian, 7), 1e-8);
    /* At a low SNR the receive antennas add their powers; at a high one the determinant is a product of gammas. */
    assert_near(rate_of(ANTENNAS(8, 5), gaussian, -55) / pow(10, -5.5), 5 / log(2), 1e-3);
    double digammas = 0, digamma = -euler;
    for (int n = 1; n <= 8; n++) {
        digammas += digamma;
        digamma += 1.0 / n;
    }
    assert_near(rate_of(ANTENNAS(8, 8), gaussian, 100), log2(1e10) + digammas / 8 / log(2), 1e-6);

    bicmid_limits *limits;
    double rate;
    assert_ok(limits_from_words(&limits, ANTENNAS(2, 2)));
    check_status(bicmid_limits_rate(limits, BICMID_LIMIT_CM, 0, &rate), BICMID_ERROR_UNSUPPORTED, "only the Gaussian",
                 __FILE__, __LINE__);
    bicmid_limits_destroy(limits);
    assert_ok(limits_from_words(&limits, "mapping.name=bpsk channel.type=nakagami channel.m=2 channel.transmit=2"));
    check_status(bicmid_limits_rate(limits, BICMID_LIMIT_GAUSSIAN, 0, &rate), BICMID_ERROR_UNSUPPORTED, "Rayleigh",
                 __FILE__, __LINE__);
    bicmid_limits_destroy(limits);
}

/* A path halfway between two taps cancels at half the symbol rate, and the other path keeps its power there. */
TEST(a_pulse_weakens_the_subcarriers_at_the_edge)
{
    /* With a roll-off of 1, that path has two taps of 1/2: an energy of 1/2, and a response of 1 at the centre. */
    const char *flat = "mapping.name=qam4-gray channel.type=rayleigh";
    const int cm = BICMID_LIMIT_CM;
    assert_near(rate_of("mapping.name=qam4-gray channel.type=multipath channel.delays=0,0.5 channel.rolloff=1 "
                        "channel.waveform=ofdm channel.subcarriers=2",
                        cm, 3),
                (rate_of(flat, cm, 3 + 10 * log10(2 / 1.5)) + rate_of(flat, cm, 3 + 10 * log10(1 / 1.5))) / 2, 1e-5);
}

TEST(two_coherent_tones_are_bpsk_at_half_the_energy)
{
    for (int db = -20; db <= 20; db += 4)
        for (int limit = BICMID_LIMIT_CM; limit < LIMITS; limit++)
            assert_near(rate_of("mapping.name=fsk2", limit, db),
                        rate_of("mapping.name=bpsk", limit, db - 10 * log10(2)), 2e-5);
}

TEST(four_noncoherent_tones_equal_the_integral_over_their_magnitudes)
{
    enum {
        NODES = 36
    };
    const double snr = 2;
    double ratio[NODES], empty[NODES], cm = 2, bicm = 2, label_overlap = 0, bit_overlap = 0;
    for (int i = 0; i < NODES; i++) {
        const double t = 0.22 * i - 2.6, radius = log1p(exp(3 * t)) / 3;
        ratio[i] = exp(log_i0(2 * sqrt(snr) * radius) - snr);
        empty[i] = 0.44 * radius * exp(-radius * radius) / (1 + exp(-3 * t));
    }
    for (int i = 0; i < NODES * NODES; i++)
        for (int j = 0; j < NODES * NODES; j++) {
            const double sent = ratio[i / NODES], own = sent + ratio[i % NODES],
                         other = ratio[j / NODES] + ratio[j % NODES];
            const double weight = sent * empty[i / NODES] * empty[i % NODES] * empty[j / NODES] * empty[j % NODES];
            cm -= weight * log2((own + other) / sent);
            bicm -= 2 * weight * log2((own + other) / own);
            label_overlap += weight * (1 + 3 * sqrt(ratio[i % NODES] / sent)) / 4;
            bit_overlap += weight * sqrt(other / own);
        }
    const double expected[LIMITS] = {4 * log2(1 + snr / 4), cm, bicm, -log2(label_overlap),
                                     2 - 2 * log2(1 + bit_overlap)};
    for (int limit = 0; limit < LIMITS; limit++)
        assert_near(rate_of("mapping.name=fsk4 receiver.phase=unknown", limit, 10 * log10(snr)), expected[limit], 2e-5);
}

TEST(doping_subcarriers_and_antennas_add_up)
{
    const int cm = BICMID_LIMIT_CM;
    const double twice = 10 * log10(2);
    assert_near(rate_of("mapping.name=qam16-gray mapping.doping=bpsk mapping.doping_share=0.25", cm, 5),
                0.75 * rate_of("mapping.name=qam16-gray", cm, 5) + 0.25 * rate_of("mapping.name=bpsk", cm, 5), 1e-9);
    assert_near(rate_of("mapping.name=qam16-gray channel.type=multipath channel.taps=1 channel.receive=2", cm, 5),
                rate_of("mapping.name=qam16-gray", cm, 5 + twice), 1e-9);
    /* The subcarriers have the powers 2, 1, 0 and 1. */
    assert_near(rate_of("mapping.name=qam16-gray channel.type=multipath channel.taps=1,1 channel.waveform=ofdm "
                        "channel.subcarriers=4",
                        cm, 5),
                0.25 * rate_of("mapping.name=qam16-gray", cm, 5 + twice) +
                    0.5 * rate_of("mapping.name=qam16-gray", cm, 5),
                1e-5);
    assert_near(rate_of("mapping.name=bpsk channel.waveform=ofdm channel.subcarriers=2 "
                        "mapping.subcarriers=psk8-gray,bpsk mapping.powers=3,0",
                        cm, 5),
                0.5 * rate_of("mapping.name=psk8-gray", cm, 5 + twice), 1e-5);
    /* The mean of log(a + b cos w) is log((a + sqrt(a^2 - b^2)) / 2). */
    assert_near(rate_of("mapping.name=bpsk channel.type=multipath channel.taps=1,1", BICMID_LIMIT_GAUSSIAN, 20),
                log2((101 + sqrt(201)) / 2), 1e-6);
}

TEST(what_cannot_be_computed_is_named)
{
    static const struct {
        const char *words, *named;
        bicmid_status status;
    } cases[] = {{"channel.type=rayleigh", "mapping.name", BICMID_ERROR_ARGUMENT},
                 {"mapping.name=bpsk receiver.phase=unknown", "orthogonal", BICMID_ERROR_ARGUMENT},
                 {"mapping.name=fsk4 channel.type=multipath channel.paths=2", "multipath", BICMID_ERROR_ARGUMENT},
                 {"mapping.name=bpsk channel.type=multipath channel.taps=1 channel.transmit=2", "transmit",
                  BICMID_ERROR_UNSUPPORTED},
                 {"mapping.name=bpsk mapping.differential=yes", "differential", BICMID_ERROR_UNSUPPORTED},
                 {"mapping.name=fsk4 receiver.phase=unknown channel.type=rayleigh channel.receive=2", "receive",
                  BICMID_ERROR_UNSUPPORTED}};
    bicmid_limits *limits;
    for (size_t i = 0; i < COUNT(cases); i++)
        check_status(limits_from_words(&limits, cases[i].words), cases[i].status, cases[i].named, __FILE__, __LINE__);

    double value;
    assert_ok(limits_from_words(&limits, "mapping.name=qam4-em5"));
    assert_refused(bicmid_limits_rate_inverse(limits, BICMID_LIMIT_CM, 2, &value), "stays below 2");
    assert_refused(bicmid_limits_rate_inverse(limits, BICMID_LIMIT_CM, 0, &value), "positive");
    assert_refused(bicmid_limits_rate_inverse(limits, BICMID_LIMIT_CM, NAN, &value), "positive");
    assert_refused(bicmid_limits_rate_inverse(limits, BICMID_LIMIT_CM, 1e-300, &value), "too small");
    assert_refused(bicmid_limits_rate(limits, BICMID_LIMIT_CM, NAN, &value), "esn0_db");
    assert_refused(bicmid_limits_rate(limits, BICMID_LIMIT_CM, 0, NULL), "NULL");
    assert_refused(bicmid_limits_rate(NULL, BICMID_LIMIT_CM, 0, &value), "NULL");
    assert_refused(bicmid_limits_create(&(bicmid_limits *){NULL}, NULL), "NULL");
    assert_refused(bicmid_mapping_capacity(NULL, BICMID_LIMIT_CM, 0, &value), "NULL");
    assert_refused(bicmid_mapping_capacity_inverse(NULL, BICMID_LIMIT_CM, 1, &value), "NULL");
    bicmid_limits_destroy(limits);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(awgn_limits_equal_their_definitions_and_invert),
        cmocka_unit_test(scale_and_rotation_change_nothing_though_the_axes_no_longer_separate),
        cmocka_unit_test(a_vanishing_rate_needs_minus_1_59_db_a_bit),
        cmocka_unit_test(bpsk_cutoff_rate_follows_the_moment_generating_function_of_the_fading),
        cmocka_unit_test(rayleigh_capacity_is_the_mean_over_the_amplitude),
        cmocka_unit_test(rayleigh_capacity_of_several_antennas_meets_its_closed_forms),
        cmocka_unit_test(a_pulse_weakens_the_subcarriers_at_the_edge),
        cmocka_unit_test(two_coherent_tones_are_bpsk_at_half_the_energy),
        cmocka_unit_test(four_noncoherent_tones_equal_the_integral_over_their_magnitudes),
        cmocka_unit_test(doping_subcarriers_and_antennas_add_up),
        cmocka_unit_test(what_cannot_be_computed_is_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
