/* The closed forms, against the real decoder and against each other. */
#include "support/check.h"

static const double IA[] = {0, 0.1, 0.3, 0.5, 0.7, 0.9, 1};
enum {
    POINTS = COUNT(IA)
};

/* Destroys the code. The BER's tolerance is twice that of the information. */
static void compare_with_decoder(bicmid_code *code, double tolerance)
{
    bicmid_exit_meter *meter;
    assert_ok(bicmid_exit_meter_create(&meter));
    assert_ok(bicmid_exit_meter_set_bits(meter, 400000));
    double ie[POINTS], ber[POINTS], measured_ie[POINTS], measured_ber[POINTS];
    assert_ok(bicmid_curve_of_repetition_code(code, POINTS, IA, ie, ber));
    assert_ok(
        bicmid_exit_decoder_curve(meter, code, BICMID_METRIC_EXACT, POINTS, IA, measured_ie, measured_ber, NULL, NULL));
    for (size_t p = 0; p < POINTS; p++) {
        describe_case("%zu coded bits, ia %g", bicmid_code_coded_bits(code), IA[p]);
        assert_near(ie[p], measured_ie[p], tolerance);
        assert_near(ber[p], measured_ber[p], 2 * tolerance);
    }
    bicmid_exit_meter_destroy(meter);
    bicmid_code_destroy(code);
}

TEST(repetition_nodes_match_the_measured_curve)
{
    bicmid_code *code;
    assert_ok(bicmid_code_create_repetition(&code, 5000, (unsigned[]){1, 2, 5}, (double[]){0.2, 0.5, 0.3}, 3, 0,
                                            BICMID_GROUPING_SEGMENTS));
    compare_with_decoder(code, 0.004);
}

/* A check's output is not Gaussian, so these forms are approximations. */
TEST(checked_nodes_are_near_the_measured_curve_in_either_grouping)
{
    for (int grouping = 0; grouping < 2; grouping++) {
        bicmid_code *code;
        assert_ok(bicmid_code_create_repetition(&code, 3000, (unsigned[]){1, 4}, (double[]){0.5, 0.5}, 2, 4,
                                                (bicmid_grouping)grouping));
        compare_with_decoder(code, 0.012);
    }
}

TEST(a_code_is_the_sum_of_its_segments)
{
    bicmid_code *code;
    assert_ok(bicmid_code_create_repetition_segments(&code, 11000, (unsigned[]){1, 3}, (unsigned[]){5, 0},
                                                     (double[]){0.25, 0.75}, 2));
    double whole[POINTS], checks[POINTS], repeats[POINTS];
    assert_ok(bicmid_curve_of_repetition_code(code, POINTS, IA, whole, NULL));
    assert_ok(bicmid_curve_of_check(5, POINTS, IA, checks));
    assert_ok(bicmid_curve_of_repetition(3, POINTS, IA, repeats));
    for (size_t p = 0; p < POINTS; p++)
        assert_near(whole[p], 0.25 * checks[p] + 0.75 * repeats[p], 1e-4);
    bicmid_code_destroy(code);
}

TEST(the_area_under_a_segment_is_near_one_minus_its_rate)
{
    static const unsigned segments[][2] = {{2, 0}, {5, 0}, {1, 4}, {3, 6}};
    double ia[101], ie[101], area;
    for (size_t p = 0; p < COUNT(ia); p++)
        ia[p] = (double)p / 100;
    for (size_t i = 0; i < COUNT(segments); i++) {
        const unsigned degree = segments[i][0], check = segments[i][1];
        assert_ok(bicmid_curve_of_segment(degree, check, COUNT(ia), ia, ie));
        assert_ok(bicmid_curve_area(COUNT(ia), ia, ie, &area));
        assert_near(area, 1 - (check ? 1 - 1.0 / check : 1) / degree, 0.015);
        assert_near(ie[0], 0, 1e-12);
        assert_near(ie[100], 1, 1e-12);
    }
}

TEST(bad_nodes_are_refused_by_name)
{
    double ie[POINTS];
    assert_refused(bicmid_curve_of_repetition(0, POINTS, IA, ie), "degree");
    assert_refused(bicmid_curve_of_check(1, POINTS, IA, ie), "check");
    assert_refused(bicmid_curve_of_segment(2, 3, 1, (double[]){-0.1}, ie), "ia[0] is -0.1");
    assert_ok(bicmid_curve_of_check(2, 0, NULL, NULL));
    bicmid_code *code;
    assert_ok(bicmid_code_create_convolutional(&code, 10, 3, (unsigned[]){5, 7}, 2, 0, BICMID_TERMINATION_ZERO));
    assert_refused(bicmid_curve_of_repetition_code(code, POINTS, IA, ie, NULL), "repetition");
    bicmid_code_destroy(code);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(repetition_nodes_match_the_measured_curve),
        cmocka_unit_test(checked_nodes_are_near_the_measured_curve_in_either_grouping),
        cmocka_unit_test(a_code_is_the_sum_of_its_segments),
        cmocka_unit_test(the_area_under_a_segment_is_near_one_minus_its_rate),
        cmocka_unit_test(bad_nodes_are_refused_by_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
