#include <stdio.h>

#include "support/check.h"

#define UNCODED "[frame]\nbits = 4000\n[code]\ntype = none\n"
#define CODED(bits) "[frame]\nbits = " #bits "\n[code]\ntype = convolutional\nconstraint = 3\ngenerators = 5 7\n"
#define DIFFERENTIAL "differential = yes\n"
#define RAYLEIGH "[channel]\ntype = rayleigh\n"
#define DOPPLER RAYLEIGH "doppler = 2000\nsymbol_rate = 1e6\n"

static bicmid_status create_link(bicmid_link **out, const char *rest, const char *mapping, const char *phase)
{
    char text[512];
    (void)snprintf(text, sizeof text, "%s\n[mapping]\n%s\n[receiver]\nphase = %s\n", rest, mapping, phase);
    describe_case("%s", text);
    bicmid_settings *settings;
    assert_ok(bicmid_settings_create(&settings));
    assert_ok(bicmid_settings_read_text(settings, text));
    const bicmid_status status = bicmid_link_create_from_settings(out, settings);
    bicmid_settings_destroy(settings);
    return status;
}

typedef struct {
    double first, last;
} error_rates;

static error_rates simulate(const char *rest, const char *mapping, const char *phase, double esn0_db, uint64_t frames)
{
    bicmid_link *link;
    bicmid_simulation *simulation;
    double ber[10];
    assert_ok(create_link(&link, rest, mapping, phase));
    assert_int_equal(bicmid_link_iterations(link), COUNT(ber));
    assert_ok(bicmid_simulation_create(&simulation, link));
    assert_ok(bicmid_simulation_add_point(simulation, esn0_db));
    assert_ok(bicmid_simulation_set_threads(simulation, 1));
    assert_ok(bicmid_simulation_set_frames(simulation, frames));
    assert_ok(bicmid_simulation_run(simulation, NULL, NULL));
    assert_ok(bicmid_simulation_ber_by_iteration(simulation, 0, ber));
    bicmid_simulation_destroy(simulation);
    bicmid_link_destroy(link);
    return (error_rates){ber[0], ber[COUNT(ber) - 1]};
}

TEST(binary_error_rates_follow_their_closed_forms)
{
    const double p = erfc(1) / 2;
    assert_near(simulate(UNCODED, "name = fsk2", "known", 0, 16).last, erfc(sqrt(0.5)) / 2, 0.007);
    assert_near(simulate(UNCODED, "name = fsk2", "unknown", 0, 16).last, exp(-0.5) / 2, 0.007);
    assert_near(simulate(UNCODED, DIFFERENTIAL "name = bpsk", "known", 0, 16).last, 2 * p * (1 - p), 0.007);
    assert_near(simulate(UNCODED, DIFFERENTIAL "name = bpsk", "unknown", 0, 16).last, exp(-1) / 2, 0.007);
}

TEST(error_rates_in_rayleigh_fading_follow_their_closed_forms)
{
    const char *dbpsk = DIFFERENTIAL "name = bpsk";
    const double p = (1 - sqrt(1.0 / 3)) / 2;
    assert_near(simulate(UNCODED RAYLEIGH, "name = fsk2", "unknown", 0, 16).last, 1.0 / 3, 0.007);
    assert_near(simulate(UNCODED RAYLEIGH "receive = 2", "name = fsk2", "known", 0, 16).last, p * p * (3 - 2 * p),
                0.007);
    assert_near(simulate(UNCODED RAYLEIGH "blocks = 700", dbpsk, "unknown", 0, 16).last, 0.25, 0.008);
    assert_near(simulate(UNCODED DOPPLER, dbpsk, "unknown", 0, 40).last, 0.25, 0.02);
    /* Each sample errs alone, but in nearly the same fade: twice the mean of p (1 - p). */
    assert_near(simulate(UNCODED DOPPLER, dbpsk, "known", 0, 40).last, 0.5 - sqrt(2) * atan(sqrt(0.5)) / acos(-1),
                0.02);
}

TEST(iterating_gains_over_the_first_pass)
{
    const struct {
        const char *rest, *mapping;
        double esn0_db;
    } cases[] = {{CODED(2000), DIFFERENTIAL "name = bpsk", 0.5},
                 {CODED(200), DIFFERENTIAL "name = qam4-gray", 4.5},
                 {CODED(600), DIFFERENTIAL "name = psk8-gray\ndoping = bpsk\ndoping_share = 0.1\naccumulator = 50", 8},
                 {CODED(2000) RAYLEIGH "blocks = 100\nreceive = 2", DIFFERENTIAL "name = bpsk", -1},
                 {CODED(4000) DOPPLER, DIFFERENTIAL "name = qam4-gray", 9},
                 {CODED(2000), "name = fsk16", 7},
                 {CODED(600), "name = fsk16\naccumulator = 20", 7.3}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        const error_rates ber = simulate(cases[i].rest, cases[i].mapping, "unknown", cases[i].esn0_db, 16);
        print_message("BER %.2e, then %.2e\n", ber.first, ber.last);
        assert_true(ber.first > 5e-3 && ber.last < ber.first / 10);
    }
}

/* A trellis that took the phase to hold for 0.04 Doppler cycles at any SNR would slip in the fades. */
TEST(iterating_adds_no_errors_where_the_phase_drifts_more_than_the_noise)
{
    const char *rest = CODED(2000) "puncture = 10/11\n" RAYLEIGH "doppler = 0.0003\n[receiver]\nstop = never\n";
    assert_near(simulate(rest, DIFFERENTIAL "name = psk16-gray", "unknown", 60, 16).last, 0, 0);
}

TEST(a_tone_symbol_counts_once_and_so_does_a_reference)
{
    bicmid_link *link;
    assert_ok(create_link(&link, UNCODED, "name = fsk16", "unknown"));
    assert_near(bicmid_link_efficiency(link), 4, 0);
    assert_int_equal(bicmid_link_sent_samples(link), 16000);
    bicmid_link_destroy(link);
    assert_ok(create_link(&link, UNCODED, DIFFERENTIAL "name = qam4-gray", "unknown"));
    assert_int_equal(bicmid_link_symbols(link), 2001);
    bicmid_link_destroy(link);
}

TEST(combinations_without_meaning_are_refused_by_their_keys)
{
    bicmid_link *link;
    assert_refused(create_link(&link, UNCODED RAYLEIGH, DIFFERENTIAL "name = bpsk", "unknown"), "channel.blocks");
    assert_refused(create_link(&link, UNCODED RAYLEIGH "transmit = 2", "name = fsk4", "known"), "channel.transmit");
    assert_refused(create_link(&link, UNCODED "[channel]\ntype = multipath\npaths = 2", "name = fsk4", "known"),
                   "channel.type");
    assert_refused(create_link(&link, UNCODED, "name = qam16-gray", "unknown"), "receiver.phase");
    assert_refused(create_link(&link, UNCODED, DIFFERENTIAL "name = qam16-gray", "known"), "mapping.differential");
    assert_refused(create_link(&link, UNCODED, DIFFERENTIAL "name = fsk4", "known"), "mapping.differential");
    assert_refused(create_link(&link, UNCODED, "name = fsk4\ndoping = bpsk\ndoping_share = 0.1", "known"),
                   "mapping.doping");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(binary_error_rates_follow_their_closed_forms),
        cmocka_unit_test(error_rates_in_rayleigh_fading_follow_their_closed_forms),
        cmocka_unit_test(iterating_gains_over_the_first_pass),
        cmocka_unit_test(iterating_adds_no_errors_where_the_phase_drifts_more_than_the_noise),
        cmocka_unit_test(a_tone_symbol_counts_once_and_so_does_a_reference),
        cmocka_unit_test(combinations_without_meaning_are_refused_by_their_keys),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
