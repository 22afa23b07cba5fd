#include "support/check.h"

enum {
    LINES = 9
};

static bicmid_mapping *named(const char *name)
{
    bicmid_mapping *mapping = NULL;
    describe_case("%s", name);
    assert_ok(bicmid_mapping_create_named(&mapping, name));
    return mapping;
}

TEST(spectra_are_those_of_zhaos_tables)
{
    static const double multiples[LINES] = {1, 2, 4, 5, 8, 9, 10, 13, 18};
    static const struct {
        const char *name;
        double without_prior[LINES], with_prior[LINES];
    } rows[] = {
        {"qam16-gray", {0.75, 1.12, 1, 2.25, 1, 0.25, 0.75, 0.75, 0.12}, {0.75, 0, 0, 0, 0, 0.25, 0, 0, 0}},
        {"qam16-msp",
         {1.62, 1.19, 0.75, 2.25, 0.25, 0.62, 0.75, 0.5, 0.06},
         {0, 0.06, 0.25, 0.12, 0.25, 0, 0.12, 0.12, 0.06}},
        /* Table 2.1 prints 0.75 for the multiple 13, with which the row adds up to 8.5 of 8 competitors. */
        {"qam16-m16a", {1.75, 1.31, 1.25, 1.25, 0.5, 0.75, 0.75, 0.25, 0.19}, {0, 0, 0, 0.5, 0.12, 0, 0.12, 0.25, 0}},
    };
    for (size_t row = 0; row < COUNT(rows); row++) {
        bicmid_mapping *mapping = named(rows[row].name);
        double distance2[LINES];
        double without_prior[LINES];
        double with_prior[LINES];
        size_t count = 0;
        assert_ok(bicmid_mapping_spectrum(mapping, LINES, distance2, without_prior, with_prior, &count));
        assert_int_equal(count, LINES);
        for (size_t i = 0; i < LINES; i++) {
            assert_near(distance2[i], 0.4 * multiples[i], 1e-6);
            assert_near(without_prior[i], rows[row].without_prior[i], 0.00501);
            assert_near(with_prior[i], rows[row].with_prior[i], 0.00501);
        }
        bicmid_mapping_destroy(mapping);
    }
}

TEST(harmonic_means_are_the_published_ones)
{
    static const struct {
        const char *name;
        double before, after;
    } rows[] = {{"qam16-gray", 0.492, 0.514},
                {"qam16-sp", 0.441, 1.118},
                {"qam16-msp", 0.420, 2.278},
                {"qam16-mixed", 0.400, 0.993},
                {"qam16-msew", 0.400, 2.364},
                {"qam16-m16a", 0.420, 2.715},
                {"qam16-m16r", 0.413, 2.719},
                {"psk8-gray", 0.766, 0.809},
                {"psk8-sp", 0.664, 1.221},
                {"psk8-ssp", 0.586, 2.877},
                {"bpsk", 4, 4},
                {"fsk8", 2, 2}};
    for (size_t row = 0; row < COUNT(rows); row++) {
        bicmid_mapping *mapping = named(rows[row].name);
        double before = 0;
        double after = 0;
        assert_ok(bicmid_mapping_harmonic_means(mapping, &before, &after));
        assert_near(before, rows[row].before, 0.0005);
        assert_near(after, rows[row].after, 0.0005);
        bicmid_mapping_destroy(mapping);
    }
}

TEST(every_spectrum_counts_each_competitor_once_and_gives_the_mean_after_feedback)
{
    for (size_t index = 0; bicmid_mapping_name(index); index++) {
        bicmid_mapping *mapping = named(bicmid_mapping_name(index));
        const unsigned bits = bicmid_mapping_label_bits(mapping);
        double lines[3][1000];
        size_t count = 0;
        double after = 0;
        if (bits <= 7) {
            assert_ok(bicmid_mapping_spectrum(mapping, COUNT(lines[0]), lines[0], lines[1], lines[2], &count));
            assert_ok(bicmid_mapping_harmonic_means(mapping, NULL, &after));
            assert_in_range(count, 1, COUNT(lines[0]));
            double sums[3] = {0};
            for (size_t i = 0; i < count; i++) {
                sums[0] += lines[2][i] > 0 ? lines[2][i] / lines[0][i] : 0;
                sums[1] += lines[1][i];
                sums[2] += lines[2][i];
            }
            assert_near(1 / sums[0], after, 1e-4);
            assert_near(sums[1], 1 << (bits - 1), 1e-9);
            assert_near(sums[2], 1, 1e-9);
        }
        bicmid_mapping_destroy(mapping);
    }
}

TEST(an_extended_mapping_of_any_scale_starts_at_distance_zero)
{
    static const float points[] = {1e30F, 0, -1e30F, 0, -1e30F, 0, 1e30F, 0};
    bicmid_mapping *mapping = NULL;
    assert_ok(bicmid_mapping_create(&mapping, points, 4));
    double values[4] = {-1, -1, -1, -1};
    size_t count = 0;
    assert_ok(bicmid_mapping_spectrum(mapping, 1, &values[0], &values[2], NULL, &count));
    assert_int_equal(count, 2);
    assert_true(values[0] == 0 && values[1] == -1 && values[2] == 1 && values[3] == -1);
    assert_ok(bicmid_mapping_harmonic_means(mapping, &values[0], &values[1]));
    assert_near(values[0], 0, 0);
    assert_near(values[1], 4, 1e-12);
    bicmid_mapping_destroy(mapping);
}

TEST(bad_arguments_are_refused)
{
    static const float zeros[4] = {0};
    bicmid_mapping *silent = NULL;
    size_t count = 0;
    assert_ok(bicmid_mapping_create(&silent, zeros, 2));
    assert_refused(bicmid_mapping_spectrum(NULL, 0, NULL, NULL, NULL, &count), "mapping");
    assert_refused(bicmid_mapping_spectrum(silent, 0, NULL, NULL, NULL, NULL), "count");
    assert_refused(bicmid_mapping_spectrum(silent, 0, NULL, NULL, NULL, &count), "energy");
    assert_refused(bicmid_mapping_harmonic_means(NULL, NULL, NULL), "mapping");
    assert_refused(bicmid_mapping_harmonic_means(silent, NULL, NULL), "energy");
    bicmid_mapping_destroy(silent);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(spectra_are_those_of_zhaos_tables),
        cmocka_unit_test(harmonic_means_are_the_published_ones),
        cmocka_unit_test(every_spectrum_counts_each_competitor_once_and_gives_the_mean_after_feedback),
        cmocka_unit_test(an_extended_mapping_of_any_scale_starts_at_distance_zero),
        cmocka_unit_test(bad_arguments_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
