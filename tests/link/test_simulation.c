#include "support/definition.h"
#include "support/parts.h"

static const link_recipe small_link = {.bits = 200, .degree = 5, .mapping = "qam4-em5", .iterations = 12};

static bicmid_simulation *run(bicmid_simulation *simulation, unsigned threads)
{
    assert_ok(bicmid_simulation_set_threads(simulation, threads));
    assert_ok(bicmid_simulation_run(simulation, NULL, NULL));
    return simulation;
}

static double statistic(const bicmid_simulation *simulation, bicmid_statistic which)
{
    return bicmid_simulation_statistic(simulation, 0, which);
}

static uint64_t count(const bicmid_simulation *simulation, bicmid_count which)
{
    return bicmid_simulation_count(simulation, 0, which);
}

/* Compares a point of `other`, which it destroys, with the first point of `expected`. */
static void assert_same_results(const bicmid_simulation *expected, bicmid_simulation *other, size_t point)
{
    for (bicmid_count c = BICMID_COUNT_FRAMES; c <= BICMID_COUNT_FRAME_ERRORS; c++)
        assert_int_equal(bicmid_simulation_count(other, point, c), count(expected, c));
    for (bicmid_statistic s = BICMID_STATISTIC_ESN0_DB; s < BICMID_STATISTIC_SECONDS; s++)
        assert_near(bicmid_simulation_statistic(other, point, s), statistic(expected, s), 0);
    double curves[2][12] = {{0}};
    assert_ok(bicmid_simulation_ber_by_iteration(expected, 0, curves[0]));
    assert_ok(bicmid_simulation_ber_by_iteration(other, point, curves[1]));
    assert_memory_equal(curves[0], curves[1], sizeof curves[0]);
    bicmid_simulation_destroy(other);
}

TEST(uncoded_error_rates_are_the_closed_forms)
{
    const double x = sqrt(10.0 / 5);
    const struct {
        link_recipe recipe;
        double esn0_db, ber;
    } cases[] = {
        {{.bits = 1000, .mapping = "bpsk"}, 0, gaussian_tail(sqrt(2))},
        {{.bits = 1000, .mapping = "qam4-gray"}, 10, gaussian_tail(sqrt(10))},
        {{.bits = 1000, .mapping = "qam16-gray"},
         10,
         (3 * gaussian_tail(x) + 2 * gaussian_tail(3 * x) - gaussian_tail(5 * x)) / 4},
        {{.bits = 1000, .degree = 3, .mapping = "bpsk"}, 0, gaussian_tail(sqrt(6))},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        describe_case("case %zu", i);
        bicmid_simulation *simulation = run(recipe_simulation(&cases[i].recipe, cases[i].esn0_db, 1000), 0);
        assert_int_equal(count(simulation, BICMID_COUNT_FRAMES), 1000);
        assert_near(statistic(simulation, BICMID_STATISTIC_BER), cases[i].ber, 4 * sqrt(cases[i].ber / 1e6));
        assert_near(statistic(simulation, BICMID_STATISTIC_BER_MEDIAN), cases[i].ber, 1.5e-3);
        assert_near(statistic(simulation, BICMID_STATISTIC_FER), 1 - pow(1 - cases[i].ber, 1000), 0.06);
        bicmid_simulation_destroy(simulation);
    }
}

TEST(ebn0_is_esn0_over_the_efficiency)
{
    bicmid_simulation *simulation = recipe_simulation(&(link_recipe){.bits = 8, .mapping = "qam16-gray"}, 9, 1);
    assert_near(statistic(simulation, BICMID_STATISTIC_EBN0_DB), 9 - 10 * log10(4), 1e-9);
    assert_true(isnan(bicmid_simulation_statistic(simulation, 1, BICMID_STATISTIC_BER)));
    assert_near(statistic(simulation, BICMID_STATISTIC_BER_LOW), 0, 0);
    assert_near(statistic(simulation, BICMID_STATISTIC_BER_HIGH), 1, 0);
    bicmid_simulation_destroy(simulation);
    assert_near(bicmid_shannon_limit_db(1), 0, 1e-12);
    assert_near(bicmid_shannon_limit_db(2), 10 * log10(3), 1e-12);
}

static void assert_coverage(const link_recipe *recipe, double esn0_db, uint64_t frames, double ber, double fer)
{
    const unsigned runs = 200;
    unsigned ber_hits = 0, fer_hits = 0;
    double width = 0, squared_error = 0;
    for (unsigned seed = 0; seed < runs; seed++) {
        bicmid_simulation *s = recipe_simulation(recipe, esn0_db, frames);
        assert_ok(bicmid_simulation_set_seed(s, 100 + seed));
        run(s, 1);
        const double low = statistic(s, BICMID_STATISTIC_BER_LOW), high = statistic(s, BICMID_STATISTIC_BER_HIGH);
        ber_hits += low <= ber && ber <= high;
        fer_hits += statistic(s, BICMID_STATISTIC_FER_LOW) <= fer && fer <= statistic(s, BICMID_STATISTIC_FER_HIGH);
        width += (high - low) / runs;
        squared_error += pow(statistic(s, BICMID_STATISTIC_BER) - ber, 2) / runs;
        bicmid_simulation_destroy(s);
    }
    /* 95% of the runs, less three standard deviations; and not by being twice as wide as the spread calls for. */
    assert_in_range(ber_hits, 181, runs);
    assert_in_range(fer_hits, 181, runs);
    assert_near(width / (3.92 * sqrt(squared_error)), 1.4, 0.6);
}

TEST(intervals_cover_the_truth_when_errors_are_independent)
{
    const double ber = gaussian_tail(sqrt(2));
    assert_coverage(&(link_recipe){.bits = 20, .mapping = "bpsk"}, 0, 50, ber, 1 - pow(1 - ber, 20));
}

TEST(intervals_cover_the_truth_when_errors_come_in_bursts)
{
    const link_recipe recipe = {.bits = 60, .degree = 3, .mapping = "qam4-gray", .accumulator = 1, .iterations = 5};
    bicmid_simulation *truth = run(recipe_simulation(&recipe, 0, 12000), 0);
    assert_coverage(&recipe, 0, 60, statistic(truth, BICMID_STATISTIC_BER), statistic(truth, BICMID_STATISTIC_FER));
    bicmid_simulation_destroy(truth);
}

TEST(a_run_without_errors_still_has_an_upper_bound)
{
    bicmid_simulation *simulation = run(recipe_simulation(&(link_recipe){.bits = 10, .mapping = "bpsk"}, 30, 100), 1);
    assert_int_equal(count(simulation, BICMID_COUNT_BIT_ERRORS), 0);
    assert_near(statistic(simulation, BICMID_STATISTIC_FER_HIGH), 1 - pow(0.025, 0.01), 0.007);
    assert_true(statistic(simulation, BICMID_STATISTIC_BER_HIGH) > 0);
    bicmid_simulation_destroy(simulation);
}

TEST(counts_do_not_depend_on_threads_or_on_other_points)
{
    bicmid_simulation *expected = run(recipe_simulation(&small_link, 3, 101), 1);
    assert_in_range(count(expected, BICMID_COUNT_FRAME_ERRORS), 1, 100);
    for (unsigned threads = 2; threads < 8; threads += 5)
        assert_same_results(expected, run(recipe_simulation(&small_link, 3, 101), threads), 0);
    bicmid_simulation *other = recipe_simulation(&small_link, 5, 101);
    assert_ok(bicmid_simulation_add_point(other, 3));
    assert_same_results(expected, run(other, 3), 1);

    other = recipe_simulation(&small_link, 3, 101);
    assert_ok(bicmid_simulation_set_seed(other, 2));
    assert_int_not_equal(count(run(other, 1), BICMID_COUNT_BIT_ERRORS), count(expected, BICMID_COUNT_BIT_ERRORS));
    bicmid_simulation_destroy(other);
    bicmid_simulation_destroy(expected);
}

TEST(the_error_rule_ends_at_the_frame_that_reaches_it)
{
    for (unsigned threads = 1; threads < 5; threads += 3) {
        bicmid_simulation *stopped = recipe_simulation(&small_link, 3, 100000);
        assert_ok(bicmid_simulation_set_frame_errors(stopped, 17));
        const uint64_t frames = count(run(stopped, threads), BICMID_COUNT_FRAMES);
        bicmid_simulation *fixed = run(recipe_simulation(&small_link, 3, frames - 1), 1);
        assert_int_equal(count(fixed, BICMID_COUNT_FRAME_ERRORS), 16);
        assert_ok(bicmid_simulation_set_frames(fixed, frames));
        assert_same_results(stopped, run(fixed, 2), 0);
        bicmid_simulation_destroy(stopped);
    }
}

static int cancel_once_counted(void *simulation, double fraction)
{
    assert_true(fraction >= 0 && fraction <= 1);
    return count(simulation, BICMID_COUNT_FRAMES) > 0;
}

TEST(a_cancelled_run_goes_on_to_the_same_counts)
{
    bicmid_simulation *resumed = recipe_simulation(&small_link, 3, UINT64_C(1) << 40);
    assert_ok(bicmid_simulation_set_threads(resumed, 2));
    assert_int_equal(bicmid_simulation_run(resumed, cancel_once_counted, resumed), BICMID_CANCELLED);
    assert_refused(bicmid_simulation_set_seed(resumed, 9), "seed");
    const uint64_t frames = count(resumed, BICMID_COUNT_FRAMES) + 37;
    assert_ok(bicmid_simulation_set_frames(resumed, frames));
    assert_same_results(run(resumed, 3), run(recipe_simulation(&small_link, 3, frames), 2), 0);
    bicmid_simulation_destroy(resumed);
}

TEST(the_ber_after_an_iteration_is_that_of_a_link_that_ends_there)
{
    bicmid_simulation *whole = run(recipe_simulation(&small_link, 6, 60), 1);
    assert_true(statistic(whole, BICMID_STATISTIC_MEAN_ITERATIONS) < 12);
    double curve[12];
    assert_ok(bicmid_simulation_ber_by_iteration(whole, 0, curve));
    assert_true(curve[0] > 10 * curve[11]);
    link_recipe recipe = small_link;
    for (recipe.iterations = 1; recipe.iterations <= 12; recipe.iterations++) {
        bicmid_simulation *part = run(recipe_simulation(&recipe, 6, 60), 1);
        assert_near(statistic(part, BICMID_STATISTIC_BER), curve[recipe.iterations - 1], 1e-12);
        bicmid_simulation_destroy(part);
    }
    bicmid_simulation_destroy(whole);
}

/* Zhao's thesis, Fig. 4.6. */
TEST(five_label_bits_on_4qam_have_their_cliff_near_1_4_db)
{
    const link_recipe recipe = {.bits = 30000, .degree = 5, .mapping = "qam4-em5", .iterations = 100};
    bicmid_simulation *simulation = recipe_simulation(&recipe, 0.9, 1);
    assert_ok(bicmid_simulation_add_point(simulation, 1.8));
    assert_true(statistic(run(simulation, 0), BICMID_STATISTIC_BER) > 0.1);
    assert_true(bicmid_simulation_statistic(simulation, 1, BICMID_STATISTIC_BER) < 2e-3);
    bicmid_simulation_destroy(simulation);
}

TEST(bad_arguments_are_refused)
{
    bicmid_simulation *simulation;
    assert_refused(bicmid_simulation_create(&simulation, NULL), "link");
    simulation = recipe_simulation(&small_link, 0, 1);
    assert_refused(bicmid_simulation_add_point(simulation, NAN), "");
    assert_refused(bicmid_simulation_add_point(simulation, BICMID_MAX_SNR_DB + 1), "");
    assert_refused(bicmid_simulation_set_threads(simulation, BICMID_MAX_THREADS + 1), "threads");
    assert_refused(bicmid_simulation_ber_by_iteration(simulation, 1, NEW(double, 12)), "point");
    assert_refused(bicmid_simulation_ber_by_iteration(simulation, 0, NULL), "ber");
    assert_int_equal(bicmid_simulation_points(simulation), 1);
    assert_int_equal(bicmid_simulation_count(simulation, 1, BICMID_COUNT_FRAMES), 0);
    bicmid_simulation_destroy(simulation);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(uncoded_error_rates_are_the_closed_forms),
        cmocka_unit_test(ebn0_is_esn0_over_the_efficiency),
        cmocka_unit_test(intervals_cover_the_truth_when_errors_are_independent),
        cmocka_unit_test(intervals_cover_the_truth_when_errors_come_in_bursts),
        cmocka_unit_test(a_run_without_errors_still_has_an_upper_bound),
        cmocka_unit_test(counts_do_not_depend_on_threads_or_on_other_points),
        cmocka_unit_test(the_error_rule_ends_at_the_frame_that_reaches_it),
        cmocka_unit_test(a_cancelled_run_goes_on_to_the_same_counts),
        cmocka_unit_test(the_ber_after_an_iteration_is_that_of_a_link_that_ends_there),
        cmocka_unit_test(five_label_bits_on_4qam_have_their_cliff_near_1_4_db),
        cmocka_unit_test(bad_arguments_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
