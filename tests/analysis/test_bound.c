/* Union bounds against closed forms and against simulation. */
#include <float.h>

#include "support/link_words.h"

#define CODE_5_7 "code.type=convolutional code.constraint=3 code.generators=5,7 "
#define NAKAGAMI_2 " channel.type=nakagami channel.m=2"

static bicmid_link *link_of(const char *words)
{
    bicmid_link *link = NULL;
    describe_case("%s", words);
    assert_ok(link_from_words(&link, "frame.bits=6000 receiver.iterations=1 %s", words));
    return link;
}

static bicmid_bound *bound_of(const char *words, bicmid_bound_prior prior)
{
    bicmid_link *link = link_of(words);
    bicmid_bound *bound = NULL;
    assert_ok(bicmid_bound_create(&bound, link, prior, 20));
    bicmid_link_destroy(link);
    return bound;
}

static double ber_by(bicmid_bound *bound, bicmid_bound_method method, double esn0_db)
{
    double ber = NAN;
    assert_ok(bicmid_bound_ber(bound, method, esn0_db, &ber));
    return ber;
}

static double bounded_ber(const char *words, bicmid_bound_prior prior, double esn0_db)
{
    bicmid_bound *bound = bound_of(words, prior);
    const double ber = ber_by(bound, bicmid_bound_default_method(bound), esn0_db);
    bicmid_bound_destroy(bound);
    return ber;
}

/* BPSK with maximal-ratio combining of Rayleigh branches, each of this mean SNR. */
static double diversity_ber(double snr, unsigned branches)
{
    const double wrong = (1 - sqrt(snr / (1 + snr))) / 2;
    double term = pow(wrong, branches);
    double sum = 0;
    for (unsigned k = 0; k < branches; k++) {
        sum += term;
        term *= (1 - wrong) * (branches + k) / (k + 1);
    }
    return sum;
}

TEST(bpsk_events_match_their_closed_forms)
{
    static const char *const links[] = {"code.type=none mapping.name=bpsk",
                                        "code.type=none mapping.name=bpsk channel.type=rayleigh",
                                        "code.type=none mapping.name=bpsk channel.type=nakagami channel.m=2"};
    for (unsigned m = 0; m < COUNT(links); m++) {
        bicmid_bound *bound = bound_of(links[m], BICMID_BOUND_NO_PRIOR);
        for (int db = -30; db <= (m ? 50 : 10); db += 20)
            for (unsigned distance = 1; distance <= 16; distance *= 4) {
                const double snr = pow(10, db / 10.0);
                double found = NAN;
                describe_case("m %u, %d dB, distance %u", m, db, distance);
                assert_ok(bicmid_bound_pairwise(bound, BICMID_BOUND_INVERSION, db, distance, &found));
                assert_near(found / (m ? diversity_ber(snr / m, m * distance) : erfc(sqrt(distance * snr)) / 2), 1,
                            2e-3);
            }
        bicmid_bound_destroy(bound);
    }
}

TEST(the_bound_of_the_four_state_code_is_its_known_series)
{
    double sum = 0;
    for (int d = 5; d < 25; d++)
        sum += (d - 4) * pow(2, d - 5) * erfc(sqrt(d)) / 2;
    assert_near(bounded_ber(CODE_5_7 "mapping.name=bpsk", BICMID_BOUND_NO_PRIOR, 0) / sum, 1, 1e-4);
    assert_near(bounded_ber(CODE_5_7 "mapping.name=bpsk", BICMID_BOUND_PERFECT_PRIOR, 0) / sum, 1, 1e-4);
}

/* A repetition node has one error event, so its bound is its BER. Shared points bring ties. */
TEST(any_mapping_gives_the_simulated_ber_of_a_repetition_code)
{
    static const char *const links[] = {
        "code.degrees=3 mapping.name=qam16-sp",
        "code.degrees=1 mapping.name=qam64-gray",
        "code.degrees=4 mapping.name=qam4-em5",
        "code.degrees=2 mapping.name=psk8-ssp channel.type=nakagami channel.m=0.7",
        "code.degrees=2 mapping.points=1,0.3+0.9i,-0.2-0.1i,-2i channel.type=rayleigh",
        "code.degrees=2,5 code.shares=0.5,0.5 mapping.name=qam16-msp mapping.doping=bpsk mapping.doping_share=0.5"};
    for (size_t i = 0; i < COUNT(links); i++) {
        bicmid_link *link = NULL;
        assert_ok(link_from_words(&link, "frame.bits=6000 receiver.iterations=1 receiver.metric=max-log %s", links[i]));
        const double bound = bounded_ber(links[i], BICMID_BOUND_NO_PRIOR, 5);
        assert_near(ber_of_link(link, 5, 96) / bound, 1, 0.03);
    }
}

TEST(approximations_approach_the_inversion)
{
    static const struct {
        const char *words;
        double esn0_db, asymptotic_db;
    } links[] = {{CODE_5_7 "mapping.name=qam16-gray", 15, 20}, {CODE_5_7 "mapping.name=psk8-gray" NAKAGAMI_2, 20, 45}};
    for (size_t i = 0; i < COUNT(links); i++) {
        bicmid_bound *bound = bound_of(links[i].words, BICMID_BOUND_NO_PRIOR);
        const double ber = ber_by(bound, BICMID_BOUND_INVERSION, links[i].esn0_db);
        assert_near(ber_by(bound, BICMID_BOUND_SADDLEPOINT, links[i].esn0_db) / ber, 1, 0.06);
        assert_near(ber_by(bound, BICMID_BOUND_CLOSED_FORM, links[i].esn0_db) / ber, 1, 0.2);
        const double far = ber_by(bound, BICMID_BOUND_INVERSION, links[i].asymptotic_db);
        assert_near(ber_by(bound, BICMID_BOUND_ASYMPTOTIC, links[i].asymptotic_db) / far, 1, 0.2);
        bicmid_bound_destroy(bound);
    }
}

#define CODE_64 "code.type=convolutional code.constraint=7 code.generators=133,171 receiver.feedback=hard "

TEST(bounds_are_within_a_factor_of_two_of_simulation_near_1e_5)
{
    static const struct {
        const char *words;
        double esn0_db;
    } links[] = {{CODE_64 "mapping.name=qam16-gray", 10},
                 {CODE_64 "mapping.name=psk8-gray", 8},
                 {CODE_64 "mapping.name=qam16-gray" NAKAGAMI_2, 11.4},
                 {CODE_64 "mapping.name=psk8-gray" NAKAGAMI_2, 9.4}};
    for (size_t i = 0; i < COUNT(links); i++) {
        const double ber = ber_of_link(link_of(links[i].words), links[i].esn0_db, 2400);
        bicmid_bound *bound = bound_of(links[i].words, BICMID_BOUND_NO_PRIOR);
        assert_near(log10(ber), -5, 0.5);
        const double inverted = ber_by(bound, BICMID_BOUND_INVERSION, links[i].esn0_db);
        assert_near(log2(inverted / ber), 0, 1);
        assert_near(log2(ber_by(bound, BICMID_BOUND_SADDLEPOINT, links[i].esn0_db) / ber), 0, 1);
        /* The closed form lies higher, too near the factor of 2 for the few dozen error events of this run. */
        assert_near(ber_by(bound, BICMID_BOUND_CLOSED_FORM, links[i].esn0_db) / inverted, 1.25, 0.25);
        bicmid_bound_destroy(bound);
    }
}

TEST(iterations_end_on_the_floor)
{
    static const struct {
        const char *words;
        double esn0_db;
    } links[] = {{CODE_5_7 "receiver.iterations=12 mapping.name=psk8-sp", 5.5},
                 {CODE_5_7 "receiver.iterations=12 mapping.name=qam16-sp channel.type=rayleigh", 10},
                 {"code.degrees=3 receiver.iterations=12 mapping.name=qam16-sp", 9}};
    for (size_t i = 0; i < COUNT(links); i++) {
        const double ber = ber_of_link(link_of(links[i].words), links[i].esn0_db, 160);
        assert_near(log2(ber / bounded_ber(links[i].words, BICMID_BOUND_PERFECT_PRIOR, links[i].esn0_db)), 0, 0.6);
    }
}

TEST(one_fade_a_frame_gives_the_mean_of_the_cut_awgn_bound)
{
    bicmid_bound *steady = bound_of(CODE_5_7 "mapping.name=bpsk", BICMID_BOUND_NO_PRIOR);
    bicmid_bound *faded = bound_of(CODE_5_7 "mapping.name=bpsk channel.blocks=1" NAKAGAMI_2, BICMID_BOUND_NO_PRIOR);
    for (int db = 10; db <= 40; db += 30) {
        double mean = 0;
        for (int step = -150; step < 50; step++) {
            const double fade = pow(10, (0.2 * step - db) / 10);
            mean +=
                4 * fade * fade * exp(-2 * fade) * 0.02 * M_LN10 * ber_by(steady, BICMID_BOUND_INVERSION, 0.2 * step);
        }
        assert_near(ber_by(faded, BICMID_BOUND_TRUNCATED, db) / mean, 1, 0.03);
    }
    bicmid_bound_destroy(steady);
    bicmid_bound_destroy(faded);
}

TEST(the_truncated_bound_lies_less_than_a_decade_above_simulation)
{
    const char *words = CODE_5_7 "frame.bits=500 mapping.name=qam16-gray channel.type=rayleigh channel.blocks=4";
    const double ratio = bounded_ber(words, BICMID_BOUND_NO_PRIOR, 16) / ber_of_link(link_of(words), 16, 8000);
    assert_near(log10(ratio), 0.5, 0.5);
}

TEST(many_blocks_approach_fading_by_symbol)
{
    const double by_symbol =
        bounded_ber(CODE_5_7 "mapping.name=qam16-gray channel.type=rayleigh", BICMID_BOUND_NO_PRIOR, 16);
    const double by_block = bounded_ber(CODE_5_7 "mapping.name=qam16-gray channel.type=rayleigh channel.blocks=1000",
                                        BICMID_BOUND_NO_PRIOR, 16);
    assert_near(by_block / by_symbol, 1, 0.15);
}

TEST(every_method_stays_finite_and_falls_over_all_snrs)
{
    static const char *const links[] = {
        CODE_5_7 "mapping.name=qam16-sp", CODE_5_7 "mapping.name=psk8-gray channel.type=nakagami channel.m=0.5",
        CODE_5_7 "mapping.name=qam4-em5 channel.type=rayleigh",
        CODE_5_7 "mapping.name=bpsk channel.type=nakagami channel.m=1e30",
        CODE_5_7 "mapping.name=bpsk channel.type=nakagami channel.m=1e30 channel.blocks=50"};
    for (size_t i = 0; i < COUNT(links); i++) {
        bicmid_bound *bound = bound_of(links[i], BICMID_BOUND_NO_PRIOR);
        for (int method = BICMID_BOUND_INVERSION; method <= BICMID_BOUND_TRUNCATED; method++) {
            double ber = NAN;
            if (bicmid_bound_ber(bound, (bicmid_bound_method)method, -100, &ber) != BICMID_OK)
                continue;
            assert_near(ber, 0.5, 1e-3);
            for (int db = -50; db <= 100; db += 30) {
                const double next = ber_by(bound, (bicmid_bound_method)method, db);
                describe_case("%s, method %d, %d dB", links[i], method, db);
                assert_near(next, ber / 2, ber * 0.501 + DBL_MIN);
                ber = next;
            }
        }
        bicmid_bound_destroy(bound);
    }
}

TEST(links_that_are_not_covered_are_named)
{
    static const char *const links[][2] = {
        {"mapping.accumulator=5", "accumulator"},      {"mapping.differential=yes", "differential"},
        {"channel.type=rician channel.k=2", "Rician"}, {"channel.type=rayleigh channel.receive=2", "antennas"},
        {"mapping.name=fsk4", "orthogonal"},           {"code.generators=5,3", "catastrophic"}};
    for (size_t i = 0; i < COUNT(links); i++) {
        bicmid_link *link = NULL;
        bicmid_bound *bound = NULL;
        describe_case("%s", links[i][0]);
        assert_ok(link_from_words(&link, "frame.bits=60 mapping.name=bpsk " CODE_5_7 "%s", links[i][0]));
        const bicmid_status status = bicmid_bound_create(&bound, link, BICMID_BOUND_NO_PRIOR, 5);
        if (strcmp(links[i][1], "catastrophic") == 0)
            assert_refused(status, links[i][1]);
        else
            assert_not_covered(status, links[i][1]);
        assert_null(bound);
        bicmid_link_destroy(link);
    }
}

TEST(bad_arguments_are_named)
{
    bicmid_link *link = link_of(CODE_5_7 "mapping.name=bpsk");
    bicmid_bound *bound = NULL;
    double value = 0;
    assert_refused(bicmid_bound_create(&bound, NULL, BICMID_BOUND_NO_PRIOR, 5), "link");
    assert_refused(bicmid_bound_create(&bound, link, BICMID_BOUND_NO_PRIOR, 0), "terms");
    assert_refused(bicmid_bound_create(&bound, link, BICMID_BOUND_NO_PRIOR, SIZE_MAX), "terms");
    assert_ok(bicmid_bound_create(&bound, link, BICMID_BOUND_PERFECT_PRIOR, 5));
    bicmid_link_destroy(link);
    assert_refused(bicmid_bound_ber(NULL, BICMID_BOUND_INVERSION, 0, &value), "bound");
    assert_refused(bicmid_bound_ber(bound, BICMID_BOUND_INVERSION, NAN, &value), "Es/N0");
    assert_refused(bicmid_bound_ber(bound, BICMID_BOUND_TRUNCATED, 0, &value), "block fading");
    assert_refused(bicmid_bound_ber(bound, BICMID_BOUND_CLOSED_FORM, 0, &value), "prior");
    assert_refused(bicmid_bound_pairwise(bound, BICMID_BOUND_INVERSION, 0, 0, &value), "distance");
    bicmid_bound_destroy(bound);
    bicmid_bound_destroy(NULL);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(bpsk_events_match_their_closed_forms),
        cmocka_unit_test(the_bound_of_the_four_state_code_is_its_known_series),
        cmocka_unit_test(any_mapping_gives_the_simulated_ber_of_a_repetition_code),
        cmocka_unit_test(approximations_approach_the_inversion),
        cmocka_unit_test(bounds_are_within_a_factor_of_two_of_simulation_near_1e_5),
        cmocka_unit_test(iterations_end_on_the_floor),
        cmocka_unit_test(one_fade_a_frame_gives_the_mean_of_the_cut_awgn_bound),
        cmocka_unit_test(the_truncated_bound_lies_less_than_a_decade_above_simulation),
        cmocka_unit_test(many_blocks_approach_fading_by_symbol),
        cmocka_unit_test(every_method_stays_finite_and_falls_over_all_snrs),
        cmocka_unit_test(links_that_are_not_covered_are_named),
        cmocka_unit_test(bad_arguments_are_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
