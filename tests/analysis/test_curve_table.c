/* The weighted sum over stored curves whose formula is known. */
#include "support/check.h"

static const double IA[] = {0, 1};
static const double STORED_DB[] = {-6, -2, 0, 3, 9};
static const unsigned LABEL_BITS[] = {2, 6};

/* A rising parabola in dB, which the interpolation reproduces. */
static double formula(unsigned mapping, double db, size_t point)
{
    return (0.3 + 0.02 * db + 0.001 * db * db + 0.3 * (double)point) / (mapping + 1);
}

static bicmid_curve_table *formula_set(void)
{
    double ie[20];
    for (size_t i = 0; i < COUNT(ie); i++)
        ie[i] = formula(i >= 10, STORED_DB[i / 2 % 5], i % 2);
    bicmid_curve_table *set;
    assert_ok(bicmid_curve_table_create(&set, LABEL_BITS, 2, STORED_DB, 5, IA, 2, ie));
    return set;
}

TEST(subcarriers_count_by_their_bits_at_their_own_snr)
{
    const double gains[] = {0.5, 2, 1, 7}, powers[] = {1, 1.5, 0.25, 0};
    const unsigned mappings[] = {0, 1, 0, 1};
    bicmid_curve_table *set = formula_set();
    double ie[3][2], equivalent;
    for (int method = 0; method < 3; method++)
        assert_ok(
            bicmid_curve_table_predict(set, (bicmid_approximation)method, 1, 4, gains, mappings, powers, ie[method]));
    assert_ok(bicmid_equivalent_esn0_db(1, 4, gains, powers, &equivalent));
    const double snr = pow(10, 0.1);
    assert_near(pow(1 + pow(10, equivalent / 10), 3), (1 + snr / 2) * (1 + 3 * snr) * (1 + snr / 4), 1e-9);
    for (size_t p = 0; p < 2; p++) {
        double expected[3] = {0};
        for (size_t k = 0; k < 3; k++) {
            const double db[3] = {1 + 10 * log10(gains[k] * powers[k]), equivalent, 1 + 10 * log10(powers[k])};
            for (int method = 0; method < 3; method++)
                expected[method] += LABEL_BITS[mappings[k]] * formula(mappings[k], db[method], p) / 10;
        }
        for (int method = 0; method < 3; method++)
            assert_near(ie[method][p], expected[method], 1e-12);
    }
    bicmid_curve_table_destroy(set);
}

TEST(beyond_the_stored_snrs_curves_fall_to_zero_or_stay_level)
{
    const double gains[] = {0, 0.1, 1e30}, expected[] = {0, 0.1 * formula(0, -6, 1), formula(0, 9, 1)};
    bicmid_curve_table *set = formula_set();
    for (size_t k = 0; k < COUNT(gains); k++)
        for (int method = 0; method < 2; method++) {
            double ie[2];
            assert_ok(bicmid_curve_table_predict(set, (bicmid_approximation)method, -6, 1, gains + k, NULL, NULL, ie));
            assert_near(ie[1], expected[k], 1e-12);
        }
    bicmid_curve_table_destroy(set);
}

TEST(interpolation_does_not_overshoot_a_step)
{
    const double step[] = {0.1, 0.1, 0.11, 0.11, 0.8, 0.8, 0.81, 0.81, 0.81, 0.81}, gain = 1;
    bicmid_curve_table *set;
    assert_ok(bicmid_curve_table_create(&set, LABEL_BITS, 1, STORED_DB, 5, IA, 2, step));
    double before = 0, ie[2];
    for (int tenths = -70; tenths < 100; tenths++) {
        assert_ok(
            bicmid_curve_table_predict(set, BICMID_APPROXIMATION_WEIGHTED, tenths / 10.0, 1, &gain, NULL, NULL, ie));
        assert_true(ie[0] >= before - 1e-12);
        before = ie[0];
    }
    bicmid_curve_table_destroy(set);
}

TEST(a_set_made_from_the_arrays_of_another_predicts_the_same)
{
    bicmid_curve_table *sets[2] = {formula_set()};
    const bicmid_curve_table *old = sets[0];
    assert_ok(bicmid_curve_table_create(&sets[1], bicmid_curve_table_label_bits(old), bicmid_curve_table_mappings(old),
                                        bicmid_curve_table_esn0_db(old), bicmid_curve_table_snrs(old),
                                        bicmid_curve_table_ia(old), bicmid_curve_table_points(old),
                                        bicmid_curve_table_ie(old)));
    double ie[2][2];
    for (size_t i = 0; i < 2; i++) {
        assert_ok(bicmid_curve_table_predict(sets[i], BICMID_APPROXIMATION_WEIGHTED, 1, 2, (double[]){0.4, 3},
                                             (unsigned[]){1, 0}, NULL, ie[i]));
        bicmid_curve_table_destroy(sets[i]);
    }
    assert_memory_equal(ie[0], ie[1], sizeof ie[0]);
}

TEST(bad_sets_and_channels_are_refused_by_name)
{
    const bicmid_approximation weighted = BICMID_APPROXIMATION_WEIGHTED;
    const double one = 1, zero = 0, nan = NAN;
    double ie[4] = {0, 0, 0, 2};
    bicmid_curve_table *set;
    assert_refused(bicmid_curve_table_create(&set, LABEL_BITS, 1, STORED_DB, 2, IA, 2, ie), "ie[3] is 2");
    assert_refused(bicmid_curve_table_create(&set, LABEL_BITS, 1, (double[]){1, 1}, 2, IA, 2, ie), "rise");
    assert_refused(bicmid_curve_table_create(&set, LABEL_BITS, SIZE_MAX, STORED_DB, 2, IA, 2, ie), "mappings");
    assert_refused(bicmid_curve_table_predict(set, weighted, 0, 1, &one, NULL, NULL, ie), "table");
    set = formula_set();
    assert_refused(bicmid_curve_table_predict(set, weighted, 0, 1, &nan, NULL, NULL, ie), "gains[0]");
    assert_refused(bicmid_curve_table_predict(set, weighted, 0, 0, &one, NULL, NULL, ie), "count");
    assert_refused(bicmid_curve_table_predict(set, weighted, NAN, 1, &one, NULL, NULL, ie), "esn0_db");
    assert_refused(bicmid_curve_table_predict(set, weighted, 0, 1, &one, (unsigned[]){2}, NULL, ie), "mappings[0]");
    assert_refused(bicmid_curve_table_predict(set, weighted, 0, 1, &one, NULL, &zero, ie), "powers");
    bicmid_curve_table_destroy(set);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(subcarriers_count_by_their_bits_at_their_own_snr),
        cmocka_unit_test(beyond_the_stored_snrs_curves_fall_to_zero_or_stay_level),
        cmocka_unit_test(interpolation_does_not_overshoot_a_step),
        cmocka_unit_test(a_set_made_from_the_arrays_of_another_predicts_the_same),
        cmocka_unit_test(bad_sets_and_channels_are_refused_by_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
