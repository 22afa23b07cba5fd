/* Predicted curves against measured ones, on the link of Lueders, Schmalen and Vary and on variants of it. */
#include "support/link_words.h"

#define CODE "frame.bits=10000 code.type=convolutional code.constraint=4 code.generators=17,15 "
#define OFDM CODE "channel.type=multipath channel.waveform=ofdm "
#define LUEDERS OFDM "mapping.name=psk8-ssp channel.taps=1,0,0.5,0.2,0.1 channel.subcarriers=256"

static const double ESN0_DB = 6;
enum {
    POINTS = 11
};
static const double IA[POINTS] = {0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1};

static bicmid_exit_meter *meter_of(uint64_t bits)
{
    bicmid_exit_meter *meter;
    assert_ok(bicmid_exit_meter_create(&meter));
    assert_ok(bicmid_exit_meter_set_bits(meter, bits));
    assert_ok(bicmid_exit_meter_set_estimator(meter, BICMID_ESTIMATOR_MAGNITUDES));
    return meter;
}

static double mean_deviation(size_t points, const double *a, const double *b)
{
    double sum = 0;
    for (size_t p = 0; p < points; p++)
        sum += fabs(a[p] - b[p]);
    return sum / (double)points;
}

TEST(five_stored_curves_give_the_papers_results)
{
    bicmid_link *link;
    assert_ok(link_from_words(&link, LUEDERS));
    const size_t symbols = bicmid_link_symbols(link);
    double *gains = NEW(double, symbols), *powers = NEW(double, symbols);
    unsigned *mappings = NEW(unsigned, symbols);
    assert_ok(bicmid_link_symbol_gains(link, ESN0_DB, 1, 0, gains, mappings, powers));
    double low = INFINITY, high = -INFINITY, equivalent, stored_db[5];
    for (size_t k = 0; k < 256; k++) {
        low = fmin(low, 10 * log10(gains[k]));
        high = fmax(high, 10 * log10(gains[k]));
    }
    assert_near(low, -7.67, 0.005);
    assert_near(high, 3.97, 0.005);
    assert_ok(bicmid_equivalent_esn0_db(ESN0_DB, 256, gains, NULL, &equivalent));
    assert_near(equivalent, 5.19, 0.005);

    for (int s = 0; s < 5; s++)
        stored_db[s] = ESN0_DB + low + (high - low) * s / 4;
    bicmid_exit_meter *meter = meter_of(300000);
    bicmid_curve_table *set;
    assert_ok(bicmid_curve_table_create_for_link(&set, meter, link, stored_db, 5, IA, POINTS, NULL, NULL));
    double measured[POINTS], outer[POINTS], predicted[3][POINTS];
    assert_ok(bicmid_exit_detector_curve(meter, link, ESN0_DB, NULL, POINTS, IA, measured, NULL, NULL));
    for (int method = 0; method < 3; method++)
        assert_ok(
            bicmid_curve_table_predict_link(set, (bicmid_approximation)method, link, ESN0_DB, 1, 0, predicted[method]));
    assert_near(mean_deviation(POINTS, predicted[BICMID_APPROXIMATION_WEIGHTED], measured), 0, 0.003);
    /* Their section 4.2: the equivalent SNR is too low at the start and too high at the end; the flat one too high. */
    assert_true(predicted[BICMID_APPROXIMATION_EQUIVALENT][0] < measured[0]);
    assert_true(predicted[BICMID_APPROXIMATION_EQUIVALENT][POINTS - 1] > measured[POINTS - 1] + 0.01);
    for (size_t p = 0; p < POINTS; p++)
        assert_true(predicted[BICMID_APPROXIMATION_FLAT][p] > measured[p]);

    unsigned iterations;
    assert_ok(bicmid_exit_decoder_curve(meter, bicmid_link_code(link), BICMID_METRIC_EXACT, POINTS, IA, outer, NULL,
                                        NULL, NULL));
    assert_ok(
        bicmid_curve_table_iterations(set, ESN0_DB, 256, gains, NULL, NULL, outer, BICMID_DEFAULT_GOAL, &iterations));
    assert_in_range(iterations, 6, 8);
    assert_ok(bicmid_curve_table_iterations(set, 3, 256, gains, NULL, NULL, outer, BICMID_DEFAULT_GOAL, &iterations));
    assert_int_equal(iterations, 0);
    bicmid_curve_table_destroy(set);
    bicmid_exit_meter_destroy(meter);
    bicmid_link_destroy(link);
}

TEST(the_sum_holds_for_changing_taps_mixed_mappings_powers_doping_and_antennas)
{
    static const char *const links[] = {
        OFDM "mapping.name=psk8-ssp channel.paths=3 channel.blocks=4 channel.subcarriers=16",
        OFDM "mapping.name=bpsk channel.taps=1,0.6,0.3 channel.subcarriers=4 mapping.powers=2,1,0,0.5 "
             "mapping.subcarriers=qam16-gray,bpsk,bpsk,psk8-ssp",
        CODE "mapping.name=qam4-em5 mapping.doping=bpsk mapping.doping_share=0.4 channel.type=rayleigh "
             "channel.blocks=3 channel.receive=2"};
    static const double ia[] = {0, 0.5, 1}, stored_db[] = {-12, -9, -6, -3, 0, 3, 6, 9, 12, 15};
    bicmid_exit_meter *meter = meter_of(200000);
    for (size_t i = 0; i < COUNT(links); i++) {
        describe_case("%s", links[i]);
        bicmid_link *link;
        bicmid_curve_table *set;
        double measured[2][3], predicted[3];
        assert_ok(link_from_words(&link, "%s", links[i]));
        assert_ok(
            bicmid_curve_table_create_for_link(&set, meter, link, stored_db, COUNT(stored_db), ia, 3, NULL, NULL));
        assert_ok(bicmid_exit_draw_curves(meter, link, 3, 2, 3, ia, &measured[0][0], NULL, NULL));
        assert_ok(bicmid_curve_table_predict_link(set, BICMID_APPROXIMATION_WEIGHTED, link, 3, 1, 1, predicted));
        assert_near(mean_deviation(3, predicted, measured[1]), 0, 0.003);
        bicmid_curve_table_destroy(set);
        bicmid_link_destroy(link);
    }
    bicmid_exit_meter_destroy(meter);
}

TEST(a_detector_that_joins_symbols_is_refused_by_name)
{
    static const char *const cases[][2] = {{"mapping.accumulator=8", "accumulator"},
                                           {"channel.type=multipath channel.paths=2", "waveform"},
                                           {"channel.type=rayleigh channel.transmit=2 channel.receive=2", "transmit"},
                                           {"mapping.name=fsk4", "orthogonal"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        bicmid_link *link;
        bicmid_curve_table *set;
        assert_ok(link_from_words(&link, CODE "mapping.name=bpsk %s", cases[i][0]));
        assert_not_covered(bicmid_curve_table_create_for_link(&set, NULL, link, IA, 2, IA, POINTS, NULL, NULL),
                           cases[i][1]);
        bicmid_link_destroy(link);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(five_stored_curves_give_the_papers_results),
        cmocka_unit_test(the_sum_holds_for_changing_taps_mixed_mappings_powers_doping_and_antennas),
        cmocka_unit_test(a_detector_that_joins_symbols_is_refused_by_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
