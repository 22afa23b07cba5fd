/* Charts of straight lines, whose answers follow by hand, and of random curves, against plain iteration. */
#include "support/check.h"

static const double ENDS[] = {0, 1};

/* The detector gives start + (end - start) x, and the decoder passes its input on. */
static bicmid_chart *straight_chart(double start, double end)
{
    bicmid_chart *chart;
    assert_ok(bicmid_chart_create(&chart, ENDS, (double[]){start, end}, 2, ENDS, ENDS, 2));
    return chart;
}

TEST(straight_lines_cross_at_their_fixed_point)
{
    bicmid_chart *chart = straight_chart(0.4, 0.9);
    double ia, ie, width, position, inner[3], outer[3];
    unsigned iterations;
    assert_ok(bicmid_chart_crossing(chart, &ia, &ie));
    assert_near(ia, 0.8, 1e-12);
    assert_near(ie, 0.8, 1e-12);
    assert_ok(bicmid_chart_staircase(chart, 3, inner, outer));
    assert_near(inner[2], 0.7, 1e-12);
    assert_ok(bicmid_chart_iterations(chart, 0.79, &iterations));
    assert_int_equal(iterations, 7); /* 0.8 / 2^7 is the first rest below 0.01 */
    assert_ok(bicmid_chart_tunnel(chart, 0.7, &width, &position));
    assert_near(width, 0.05, 1e-12);
    assert_near(position, 0.7, 1e-12);
    assert_ok(bicmid_chart_tunnel(chart, 1, &width, NULL));
    assert_near(width, -0.1, 1e-12);
    bicmid_chart_destroy(chart);
}

TEST(a_goal_that_is_never_reached_takes_zero_iterations)
{
    static const double lines[][2] = {{0, 0}, {0, 1}, {1e-9, 1}, {0.4, 0.9}};
    for (size_t i = 0; i < COUNT(lines); i++) {
        bicmid_chart *chart = straight_chart(lines[i][0], lines[i][1]);
        unsigned iterations = 1;
        assert_ok(bicmid_chart_iterations(chart, 0.99, &iterations));
        assert_int_equal(iterations, 0);
        bicmid_chart_destroy(chart);
    }
}

/* Rising values, with level stretches unless they are inputs. */
static void draw_curve(uint64_t stream, size_t count, double *ia, double *ie)
{
    float steps[64];
    assert_ok(bicmid_random_gaussian(5, stream, 2 * count, steps));
    ia[0] = 0;
    ie[0] = stream % 2 ? 0 : fabsf(steps[0]) * 3;
    for (size_t i = 1; i < count; i++) {
        ia[i] = ia[i - 1] + 0.1 + fabsf(steps[2 * i]);
        ie[i] = ie[i - 1] + fmaxf(steps[2 * i + 1] + 0.5F, 0);
    }
    const double top = ie[count - 1] + 0.01;
    for (size_t i = 0; i < count; i++) {
        ia[i] /= ia[count - 1];
        ie[i] /= top;
    }
}

TEST(tunnel_crossing_and_count_agree_with_the_staircase)
{
    enum {
        PASSES = 4000
    };
    double *inner = NEW(double, PASSES), *outer = NEW(double, PASSES);
    unsigned open = 0;
    for (uint64_t trial = 0; trial < 200; trial++) {
        describe_case("trial %u", (unsigned)trial);
        double ia[2][11], ie[2][11], crossing, width;
        draw_curve(2 * trial, 11, ia[0], ie[0]);
        draw_curve(2 * trial + 1, 7, ia[1], ie[1]);
        bicmid_chart *chart;
        unsigned iterations;
        assert_ok(bicmid_chart_create(&chart, ia[0], ie[0], 11, ia[1], ie[1], 7));
        assert_ok(bicmid_chart_staircase(chart, PASSES, inner, outer));
        assert_ok(bicmid_chart_crossing(chart, &crossing, NULL));
        assert_ok(bicmid_chart_tunnel(chart, 0.9, &width, NULL));
        assert_ok(bicmid_chart_iterations(chart, 0.9, &iterations));
        assert_near(crossing, outer[PASSES - 1], 1e-6);
        assert_int_equal(width > 0, outer[PASSES - 1] >= 0.9);
        assert_int_equal(width > 0, iterations > 0);
        open += width > 0;
        bicmid_chart_destroy(chart);
    }
    assert_in_range(open, 20, 180);
}

TEST(the_ber_is_read_at_the_crossing)
{
    bicmid_chart *chart = straight_chart(0.5, 0.5);
    double ber;
    assert_ok(bicmid_chart_ber(chart, (double[]){1e-1, 1e-5}, &ber));
    assert_near(ber, 1e-3, 1e-12);
    assert_ok(bicmid_chart_ber(chart, (double[]){0.5, 0}, &ber));
    assert_near(ber, 0.25, 1e-12);
    bicmid_chart_destroy(chart);

    /* Two copies of BPSK at Es/N0 = 1/2, whose LLRs have a deviation of 2. */
    chart = straight_chart(0.485944, 0.485944);
    assert_ok(bicmid_chart_ber(chart, NULL, &ber));
    assert_near(ber, erfc(1) / 2, 1e-6);
    bicmid_chart_destroy(chart);
}

TEST(a_bad_curve_is_refused_by_name)
{
    bicmid_chart *chart;
    double value;
    assert_refused(bicmid_chart_create(&chart, ENDS, (double[]){0, 1.5}, 2, ENDS, ENDS, 2), "inner_ie[1] is 1.5");
    assert_refused(bicmid_chart_create(&chart, ENDS, ENDS, 2, ENDS, (double[]){NAN, 1}, 2), "outer_ie[0]");
    assert_refused(bicmid_chart_create(&chart, ENDS, ENDS, 2, (double[]){0, 0.9}, ENDS, 2), "end at 1");
    assert_refused(bicmid_chart_create(&chart, NULL, NULL, 0, ENDS, ENDS, 2), "inner_ia");
    assert_refused(bicmid_curve_area(3, (double[]){0, 0, 1}, (double[]){0, 0, 1}, &value), "rise");
    assert_refused(bicmid_chart_crossing(NULL, &value, NULL), "chart");
    chart = straight_chart(0, 1);
    assert_refused(bicmid_chart_tunnel(chart, NAN, &value, NULL), "goal");
    bicmid_chart_destroy(chart);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(straight_lines_cross_at_their_fixed_point),
        cmocka_unit_test(a_goal_that_is_never_reached_takes_zero_iterations),
        cmocka_unit_test(tunnel_crossing_and_count_agree_with_the_staircase),
        cmocka_unit_test(the_ber_is_read_at_the_crossing),
        cmocka_unit_test(a_bad_curve_is_refused_by_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
