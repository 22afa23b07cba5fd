#include "support/link_words.h"

enum {
    POINTS = 11
};

static const double grid[POINTS] = {0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1};

static bicmid_exit_meter *meter_for(uint64_t bits, bicmid_priors priors, unsigned threads)
{
    bicmid_exit_meter *meter;
    assert_ok(bicmid_exit_meter_create(&meter));
    assert_ok(bicmid_exit_meter_set_bits(meter, bits));
    assert_ok(bicmid_exit_meter_set_priors(meter, priors));
    assert_ok(bicmid_exit_meter_set_threads(meter, threads));
    return meter;
}

static bicmid_link *link_of(const char *words)
{
    bicmid_link *link;
    describe_case("%s", words);
    assert_ok(link_from_words(&link, "frame.bits=1001 %s", words));
    return link;
}

static double simpson(const double *ie)
{
    double sum = 0;
    for (size_t i = 0; i + 2 < POINTS; i += 2)
        sum += ie[i] + 4 * ie[i + 1] + ie[i + 2];
    return sum / (3 * (POINTS - 1));
}

TEST(erasure_areas_are_capacity_over_label_length_and_one_minus_rate)
{
    static const struct {
        const char *name, *words;
        int label_bits;
    } cases[] = {{"qam4-em5", "code.degrees=4 mapping.name=qam4-em5", 5},
                 {"psk8-ssp", "code.degrees=4 mapping.name=psk8-ssp", 3}};
    bicmid_exit_meter *meter = meter_for(500000, BICMID_PRIORS_ERASURE, 2);
    for (size_t i = 0; i < COUNT(cases); i++) {
        bicmid_link *link = link_of(cases[i].words);
        bicmid_mapping *mapping;
        double ie[POINTS], capacity;
        assert_ok(bicmid_mapping_create_named(&mapping, cases[i].name));
        assert_ok(bicmid_mapping_capacity(mapping, BICMID_LIMIT_CM, 3, &capacity));
        assert_ok(bicmid_exit_detector_curve(meter, link, 3, NULL, POINTS, grid, ie, NULL, NULL));
        assert_near(simpson(ie), capacity / cases[i].label_bits, 0.003);
        assert_ok(bicmid_exit_decoder_curve(meter, bicmid_link_code(link), BICMID_METRIC_EXACT, POINTS, grid, ie, NULL,
                                            NULL, NULL));
        assert_near(simpson(ie), 0.75, 0.003);
        bicmid_mapping_destroy(mapping);
        bicmid_link_destroy(link);
    }
    bicmid_exit_meter_destroy(meter);
}

TEST(a_point_depends_neither_on_threads_nor_on_other_points)
{
    static const char *const links[] = {
        "code.degrees=3 mapping.name=qam4-em5 mapping.doping=qam4-gray mapping.doping_share=0.1 mapping.accumulator=7",
        "code.degrees=3 mapping.name=fsk4 receiver.phase=unknown channel.type=rayleigh",
        "code.degrees=3 mapping.name=qam4-gray mapping.differential=yes receiver.phase=unknown",
        "code.degrees=3 mapping.name=psk8-ssp channel.type=rayleigh channel.transmit=2 channel.receive=2",
        "code.degrees=3 mapping.name=psk8-ssp channel.type=rayleigh channel.transmit=2 mapping.accumulator=2"};
    bicmid_exit_meter *one = meter_for(6000, BICMID_PRIORS_GAUSSIAN, 1);
    bicmid_exit_meter *many = meter_for(6000, BICMID_PRIORS_GAUSSIAN, 5);
    for (size_t i = 0; i < COUNT(links); i++) {
        bicmid_link *link = link_of(links[i]);
        double whole[POINTS], part[POINTS];
        assert_ok(bicmid_exit_detector_curve(one, link, 4, NULL, POINTS, grid, whole, NULL, NULL));
        assert_ok(bicmid_exit_detector_curve(many, link, 4, NULL, POINTS - 5, grid + 5, part, NULL, NULL));
        assert_memory_equal(whole + 5, part, (POINTS - 5) * sizeof *part);
        assert_true(whole[POINTS - 1] > whole[0]);
        bicmid_link_destroy(link);
    }
    bicmid_exit_meter_destroy(one);
    bicmid_exit_meter_destroy(many);
}

TEST(every_decoder_goes_from_nothing_to_everything)
{
    static const char *const links[] = {
        "mapping.name=bpsk code.degrees=3 code.check=7",
        "mapping.name=bpsk code.type=convolutional code.constraint=3 code.generators=5,7",
        "mapping.name=bpsk code.type=turbo code.constraint=4 code.generators=13,15 code.feedback=13"};
    bicmid_exit_meter *meter = meter_for(60000, BICMID_PRIORS_GAUSSIAN, 2);
    for (size_t i = 0; i < 2 * COUNT(links); i++) {
        bicmid_link *link = link_of(links[i / 2]);
        double ie[2], ber[2];
        assert_ok(bicmid_exit_decoder_curve(meter, bicmid_link_code(link), (bicmid_metric)(i % 2), 2, (double[]){0, 1},
                                            ie, ber, NULL, NULL));
        assert_near(ie[0], 0, 0.002);
        assert_near(ie[1], 1, 0.002);
        assert_near(ber[0], 0.5, 0.02);
        assert_true(ber[1] == 0);
        bicmid_link_destroy(link);
    }
    bicmid_exit_meter_destroy(meter);
}

/* BPSK's LLRs have the variance 8 |gain|^2 Es/N0, and a node of degree 3 doubles it. */
TEST(a_given_draw_and_its_trajectory_follow_the_j_function)
{
    bicmid_link *link = link_of("code.degrees=3 mapping.name=bpsk channel.type=rayleigh channel.blocks=1");
    bicmid_exit_meter *meter = meter_for(300000, BICMID_PRIORS_GAUSSIAN, 2);
    float *gains = NEW(float, 2 * bicmid_link_gains(link));
    for (size_t i = 0; i < bicmid_link_gains(link); i++)
        gains[2 * i + 1] = 0.5F;
    double *detector = NEW(double, bicmid_link_iterations(link));
    double *decoder = NEW(double, bicmid_link_iterations(link));
    double *ber = NEW(double, bicmid_link_iterations(link));
    unsigned passes;
    assert_ok(bicmid_exit_detector_curve(meter, link, 0, gains, 1, grid, detector, NULL, NULL));
    assert_near(detector[0], bicmid_j(sqrt(2)), 0.005);
    assert_ok(bicmid_exit_trajectory(meter, link, 0, gains, &passes, detector, decoder, ber, NULL, NULL));
    assert_near(detector[passes - 1], bicmid_j(sqrt(2)), 0.005);
    assert_near(decoder[passes - 1], bicmid_j(2), 0.007);
    assert_near(ber[passes - 1], erfc(sqrt(0.75)) / 2, 0.004);
    bicmid_exit_meter_destroy(meter);
    bicmid_link_destroy(link);
}

TEST(curves_of_draws_follow_each_draws_own_gain)
{
    const size_t draws = 1000;
    const double ends[] = {0, 1};
    bicmid_link *link = link_of("code.degrees=3 mapping.name=bpsk channel.type=rayleigh channel.blocks=1");
    bicmid_exit_meter *meter = meter_for(3000, BICMID_PRIORS_GAUSSIAN, 2);
    double *curves = NEW(double, 2 * draws);
    double median[2], closed;
    assert_ok(bicmid_exit_draw_curves(meter, link, 0, draws, 2, ends, curves, NULL, NULL));
    assert_ok(bicmid_exit_quantile(draws, 2, curves, 0.5, median));
    assert_ok(bicmid_exit_closed_probability(draws, 2, ends, curves, ends, 0.4, &closed));

    bicmid_channel *channel;
    assert_ok(bicmid_channel_create_for_link(&channel, link));
    float *gains = NEW(float, 2 * bicmid_link_gains(link));
    double bias = 0, below_median = 0, below_goal = 0;
    for (size_t draw = 0; draw < draws; draw++) {
        assert_ok(bicmid_channel_draw(channel, 1, draw, 1, gains));
        const double information = bicmid_j(sqrt(8) * hypotf(gains[0], gains[1]));
        assert_near(curves[2 * draw], information, 0.06);
        bias += curves[2 * draw] - information;
        below_median += information < median[0];
        below_goal += information < 0.4;
    }
    assert_near(bias / (double)draws, 0, 0.002);
    assert_near(below_median / (double)draws, 0.5, 0.015);
    assert_near(closed, below_goal / (double)draws, 0.015);
    bicmid_channel_destroy(channel);
    bicmid_exit_meter_destroy(meter);
    bicmid_link_destroy(link);
}

static int cancel(void *user, double fraction)
{
    (void)user;
    return fraction >= 0;
}

TEST(bad_points_are_named_and_a_callback_cancels)
{
    bicmid_link *link = link_of("code.degrees=3 mapping.name=bpsk receiver.iterations=2");
    bicmid_exit_meter *meter = meter_for(2000000000, BICMID_PRIORS_GAUSSIAN, 2);
    double ie[POINTS];
    unsigned passes;
    assert_refused(bicmid_exit_detector_curve(NULL, link, 0, NULL, 2, (double[]){0, 1.5}, ie, NULL, NULL), "ia[1]");
    assert_refused(bicmid_exit_detector_curve(NULL, link, NAN, NULL, 1, grid, ie, NULL, NULL), "esn0_db");
    assert_refused(bicmid_exit_decoder_curve(NULL, NULL, BICMID_METRIC_EXACT, 1, grid, ie, NULL, NULL, NULL), "code");
    assert_int_equal(bicmid_exit_detector_curve(meter, link, 0, NULL, POINTS, grid, ie, cancel, NULL),
                     BICMID_CANCELLED);
    assert_int_equal(bicmid_exit_trajectory(meter, link, 0, NULL, &passes, ie, ie + 2, NULL, cancel, NULL),
                     BICMID_CANCELLED);
    bicmid_exit_meter_destroy(meter);
    bicmid_link_destroy(link);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(erasure_areas_are_capacity_over_label_length_and_one_minus_rate),
        cmocka_unit_test(a_point_depends_neither_on_threads_nor_on_other_points),
        cmocka_unit_test(every_decoder_goes_from_nothing_to_everything),
        cmocka_unit_test(a_given_draw_and_its_trajectory_follow_the_j_function),
        cmocka_unit_test(curves_of_draws_follow_each_draws_own_gain),
        cmocka_unit_test(bad_points_are_named_and_a_callback_cancels)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
