#include "support/link_words.h"

#define UNCODED "frame.bits=1000 code.type=none mapping.name=bpsk receiver.iterations=1"

static bicmid_threshold *search_on(const char *words, double ber, double tolerance_db)
{
    bicmid_link *link;
    bicmid_threshold *threshold;
    assert_ok(link_from_words(&link, "%s", words));
    assert_ok(bicmid_threshold_create(&threshold, link));
    bicmid_link_destroy(link);
    assert_ok(bicmid_threshold_set_chart(threshold, 0));
    assert_ok(bicmid_threshold_set_ber(threshold, ber));
    assert_ok(bicmid_threshold_set_tolerance_db(threshold, tolerance_db));
    return threshold;
}

static double found_by(bicmid_threshold *threshold)
{
    assert_ok(bicmid_threshold_run(threshold, NULL, NULL));
    const double esn0_db = bicmid_threshold_result(threshold, BICMID_THRESHOLD_ESN0_DB);
    bicmid_threshold_destroy(threshold);
    return esn0_db;
}

TEST(uncoded_bpsk_meets_its_closed_forms)
{
    /* Q(sqrt(2 g)) = 1e-3, and (1 - sqrt(g / (1 + g))) / 2 = 0.1. */
    assert_near(found_by(search_on(UNCODED, 1e-3, 0.02)), 6.7895, 0.06);
    assert_near(found_by(search_on(UNCODED " channel.type=rayleigh", 0.1, 0.02)), 10 * log10(0.64 / 0.36), 0.06);
}

TEST(threads_change_nothing_and_seeds_do)
{
    double found[3];
    for (unsigned i = 0; i < 3; i++) {
        bicmid_threshold *threshold = search_on(UNCODED, 0.01, 0.02);
        assert_ok(bicmid_threshold_set_threads(threshold, 1 + i));
        assert_ok(bicmid_threshold_set_seed(threshold, i / 2));
        found[i] = found_by(threshold);
    }
    assert_true(found[0] == found[1] && found[1] != found[2]);
}

TEST(a_sample_has_the_same_noise_at_every_snr)
{
    /* With fresh noise, a finer search would wander off the coarse one's interval. */
    bicmid_threshold *coarse = search_on(UNCODED, 1e-3, 0.04), *fine = search_on(UNCODED, 1e-3, 0.015);
    assert_ok(bicmid_threshold_run(coarse, NULL, NULL));
    assert_ok(bicmid_threshold_run(fine, NULL, NULL));
    assert_true(bicmid_threshold_result(fine, BICMID_THRESHOLD_STANDARD_ERROR_DB) <= 0.015);
    for (size_t sample = 0; sample < 16; sample++) {
        double missed[2], reached[2];
        assert_ok(bicmid_threshold_sample(coarse, sample, &missed[0], &reached[0]));
        assert_ok(bicmid_threshold_sample(fine, sample, &missed[1], &reached[1]));
        assert_true(missed[0] < reached[1] && missed[1] < reached[0] && reached[1] - missed[1] < 0.0451);
    }
    bicmid_threshold_destroy(coarse);
    bicmid_threshold_destroy(fine);
}

/* The search gives up on a frame whose errors fall too slowly, but must follow one through this narrow tunnel. */
TEST(giving_up_on_stuck_frames_does_not_move_the_threshold)
{
#ifdef __SANITIZE_ADDRESS__
    skip(); /* It would take a minute, in kernels that other tests run too. */
#endif
    const char *words =
        "frame.bits=10000 code.degrees=1,2,3,10,11 code.shares=0.0074,0.2215,0.6076,0.0942,0.0693 "
        "code.check=5 mapping.name=qam4-em5 mapping.accumulator=70 receiver.iterations=120 receiver.stop=never";
    const double esn0_db = found_by(search_on(words, 0.02, 0.1));
    for (int side = -1; side <= 1; side += 2) {
        bicmid_link *link;
        assert_ok(link_from_words(&link, "%s", words));
        assert_int_equal(ber_of_link(link, esn0_db + 0.12 * side, 20) > 0.02, side < 0);
    }
}

TEST(a_floor_above_the_target_is_an_error)
{
    bicmid_threshold *threshold = search_on(UNCODED " mapping.name=qam4-em5", 1e-3, 0.02);
    assert_refused(bicmid_threshold_run(threshold, NULL, NULL), "error floor");
    assert_true(isnan(bicmid_threshold_result(threshold, BICMID_THRESHOLD_ESN0_DB)));
    bicmid_threshold_destroy(threshold);
}

static size_t measured_bits(const char *code)
{
    bicmid_settings *settings;
    bicmid_threshold *threshold;
    assert_ok(bicmid_settings_create(&settings));
    assert_ok(bicmid_settings_read_text(settings, code));
    assert_ok(bicmid_settings_set(settings, "mapping.name", "bpsk"));
    assert_ok(bicmid_settings_set(settings, "frame.bits", "40"));
    assert_ok(bicmid_threshold_create_from_settings(&threshold, settings, 3000));
    assert_string_equal(bicmid_settings_get(settings, "frame.bits"), "40");
    const size_t bits = bicmid_link_info_bits(bicmid_threshold_result_link(threshold));
    bicmid_threshold_destroy(threshold);
    bicmid_settings_destroy(settings);
    return bits;
}

TEST(a_frame_is_lengthened_where_the_code_allows_it)
{
    assert_int_equal(measured_bits("[code]\ndegrees = 3"), 3000);
    assert_int_equal(measured_bits("[code]\ntype = turbo\nconstraint = 3\ngenerators = 7 5\nfeedback = 7\n"
                                   "permutation = qpp 3 10"),
                     40);
}

static int cancel(void *user, double fraction)
{
    (void)user, (void)fraction;
    return 1;
}

TEST(bad_arguments_are_refused_and_a_cancel_leaves_no_result)
{
    bicmid_link *link;
    bicmid_threshold *threshold;
    assert_ok(link_from_words(&link, UNCODED " channel.type=rayleigh channel.blocks=2"));
    assert_refused(bicmid_threshold_create(&threshold, link), "block fading");
    bicmid_link_destroy(link);
    assert_refused(bicmid_threshold_create(&threshold, NULL), "link");
    assert_refused(bicmid_threshold_create_from_settings(&threshold, NULL, 1), "settings");
    assert_refused(bicmid_threshold_run(NULL, NULL, NULL), "threshold");

    threshold = search_on(UNCODED, 1e-6, 0.001);
    assert_refused(bicmid_threshold_set_ber(threshold, NAN), "ber");
    assert_refused(bicmid_threshold_set_tolerance_db(threshold, 0), "tolerance");
    assert_int_equal(bicmid_threshold_run(threshold, cancel, NULL), BICMID_CANCELLED);
    double missed, reached;
    assert_refused(bicmid_threshold_sample(threshold, 0, &missed, &reached), "sample");
    bicmid_threshold_destroy(threshold);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(uncoded_bpsk_meets_its_closed_forms),
        cmocka_unit_test(threads_change_nothing_and_seeds_do),
        cmocka_unit_test(a_sample_has_the_same_noise_at_every_snr),
        cmocka_unit_test(giving_up_on_stuck_frames_does_not_move_the_threshold),
        cmocka_unit_test(a_floor_above_the_target_is_an_error),
        cmocka_unit_test(a_frame_is_lengthened_where_the_code_allows_it),
        cmocka_unit_test(bad_arguments_are_refused_and_a_cancel_leaves_no_result),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
