#include <stdlib.h>

#include "support/parts.h"

static double distance2(const float *points, size_t a, size_t b)
{
    const double i = (double)points[2 * a] - points[2 * b], q = (double)points[2 * a + 1] - points[2 * b + 1];
    return i * i + q * q;
}

static size_t label_count(const bicmid_mapping *mapping)
{
    return (size_t)1 << bicmid_mapping_label_bits(mapping);
}

static double nearest2(const bicmid_mapping *mapping, size_t label, size_t differing_bits)
{
    double nearest = INFINITY;
    for (size_t other = 0; other < label_count(mapping); other++)
        if ((other ^ label) & differing_bits)
            nearest = fmin(nearest, distance2(bicmid_mapping_points(mapping), label, other));
    return nearest;
}

/* The bits in which a label differs from its nearest neighbours, on average. */
static double gray_penalty(const bicmid_mapping *mapping)
{
    double penalty = 0;
    for (size_t label = 0; label < label_count(mapping); label++) {
        const double reach = 1.01 * nearest2(mapping, label, SIZE_MAX);
        double bits = 0, neighbours = 0;
        for (size_t other = 0; other < label_count(mapping); other++)
            if (other != label && distance2(bicmid_mapping_points(mapping), label, other) < reach) {
                bits += __builtin_popcountll(label ^ other);
                neighbours++;
            }
        penalty += bits / neighbours;
    }
    return penalty / (double)label_count(mapping);
}

TEST(every_mapping_has_unit_energy_and_the_points_that_its_name_says)
{
    size_t index = 0;
    for (const char *name; (name = bicmid_mapping_name(index)); index++) {
        describe_case("%s", name);
        bicmid_mapping *mapping = named_mapping(name);
        const float *points = bicmid_mapping_points(mapping);
        double energy = 0;
        for (size_t i = 0; i < 2 * label_count(mapping) * bicmid_mapping_samples_per_symbol(mapping); i++)
            energy += (double)points[i] * points[i];
        assert_near(energy / (double)label_count(mapping), 1, 1e-6);
        const char *digits = strpbrk(name, "123456789");
        assert_int_equal(bicmid_mapping_distinct_points(mapping), digits ? strtoul(digits, NULL, 10) : 2);
        bicmid_mapping_destroy(mapping);
    }
    assert_true(index >= 50);
}

TEST(equal_coordinates_are_equal_floats)
{
    for (size_t index = 0; bicmid_mapping_name(index); index++) {
        bicmid_mapping *mapping = named_mapping(bicmid_mapping_name(index));
        const float *points = bicmid_mapping_points(mapping);
        for (size_t a = 0; a < 2 * label_count(mapping); a++) {
            bool clean = fabsf(points[a]) > 1e-6F || (points[a] == 0 && !signbit(points[a]));
            for (size_t b = 0; b < a; b++) {
                const float gap = fabsf(fabsf(points[a]) - fabsf(points[b]));
                clean &= gap == 0 || gap > 1e-6F;
            }
            assert_true(clean);
        }
        bicmid_mapping_destroy(mapping);
    }
}

TEST(gray_neighbours_differ_in_one_bit_and_in_seven_sixths_on_the_cross)
{
    for (size_t index = 0; bicmid_mapping_name(index); index++) {
        const char *name = bicmid_mapping_name(index);
        if (!strstr(name, "-gray") && !strstr(name, "-cross"))
            continue;
        describe_case("%s", name);
        bicmid_mapping *mapping = named_mapping(name);
        assert_near(gray_penalty(mapping), strstr(name, "qam32") ? 7.0 / 6 : 1, 1e-9);
        bicmid_mapping_destroy(mapping);
    }
}

TEST(qam64_follows_3gpp)
{
    bicmid_mapping *mapping = named_mapping("qam64-gray");
    for (size_t label = 0; label < 64; label++) {
        uint8_t bits[6];
        double s[6];
        for (size_t i = 0; i < 6; i++) {
            bits[i] = label >> (5 - i) & 1;
            s[i] = 1 - 2 * bits[i];
        }
        float sample[2];
        assert_ok(bicmid_mapping_map(mapping, 1, bits, sample));
        assert_near(sample[0], s[0] * (4 - s[2] * (2 - s[4])) / sqrt(42), 1e-6);
        assert_near(sample[1], s[1] * (4 - s[3] * (2 - s[5])) / sqrt(42), 1e-6);
    }
    bicmid_mapping_destroy(mapping);
}

TEST(harmonic_mean_distances_are_the_published_ones)
{
    static const struct {
        const char *name;
        double before, after;
    } published[] = {{"qam16-gray", 0.492, 0.514},  {"qam16-sp", 0.441, 1.118},   {"qam16-msp", 0.420, 2.278},
                     {"qam16-mixed", 0.400, 0.993}, {"qam16-msew", 0.400, 2.364}, {"qam16-m16a", 0.420, 2.715},
                     {"qam16-m16r", 0.413, 2.719},  {"psk8-gray", 0.766, 0.809},  {"psk8-sp", 0.664, 1.221},
                     {"psk8-ssp", 0.586, 2.877}};
    for (size_t row = 0; row < COUNT(published); row++) {
        describe_case("%s", published[row].name);
        bicmid_mapping *mapping = named_mapping(published[row].name);
        double before = 0, after = 0, terms = 0;
        for (size_t label = 0; label < label_count(mapping); label++)
            for (size_t bit = 1; bit < label_count(mapping); bit *= 2) {
                before += 1 / nearest2(mapping, label, bit);
                after += 1 / distance2(bicmid_mapping_points(mapping), label, label ^ bit);
                terms++;
            }
        assert_near(terms / before, published[row].before, 1e-3);
        assert_near(terms / after, published[row].after, 1e-3);
        bicmid_mapping_destroy(mapping);
    }
}

/* The ring has `size` points, evenly spaced, at `ratio` times the radius of label `inner`. */
static void assert_ring(const char *name, size_t inner, double ratio, size_t size)
{
    bicmid_mapping *mapping = named_mapping(name);
    const float *points = bicmid_mapping_points(mapping);
    const double radius = ratio * hypotf(points[2 * inner], points[2 * inner + 1]);
    size_t found = 0;
    for (size_t label = 0; label < label_count(mapping); label++)
        if (fabs(hypotf(points[2 * label], points[2 * label + 1]) - radius) < 1e-5) {
            const double steps = (atan2f(points[2 * label + 1], points[2 * label]) / (2 * M_PI) - 0.125) * (double)size;
            assert_near(steps, round(steps), 1e-5);
            found++;
        }
    assert_int_equal(found, size);
    bicmid_mapping_destroy(mapping);
}

TEST(apsk_has_the_rings_of_dvbs2_at_rate_three_quarters)
{
    assert_ring("apsk16-dvbs2", 12, 1, 4);
    assert_ring("apsk16-dvbs2", 12, 2.85, 12);
    assert_ring("apsk32-dvbs2", 17, 1, 4);
    assert_ring("apsk32-dvbs2", 17, 2.84, 12);
    assert_ring("apsk32-dvbs2", 17, 5.27, 16);
}

TEST(names_ignore_case_and_a_slip_gets_a_suggestion)
{
    bicmid_mapping *mapping = named_mapping("QAM16-Gray");
    bicmid_mapping_destroy(mapping);
    assert_refused(bicmid_mapping_create_named(&mapping, "qam16-grey"), "did you mean \"qam16-gray\"");
    assert_null(mapping);
    assert_refused(bicmid_mapping_create_named(&mapping, ""), "no mapping");
    assert_refused(bicmid_mapping_create_named(&mapping, NULL), "name");
}

TEST(bad_points_and_bits_are_refused)
{
    bicmid_mapping *mapping;
    float *points = NEW(float, 2 * 8192);
    const size_t bad_counts[] = {0, 1, 3, 24, 8192, SIZE_MAX};
    for (size_t i = 0; i < COUNT(bad_counts); i++)
        assert_refused(bicmid_mapping_create(&mapping, points, bad_counts[i]), "");
    assert_refused(bicmid_mapping_create(&mapping, NULL, 2), "points");
    assert_refused(bicmid_mapping_create(&mapping, (float[]){1, 0, NAN, 0}, 2), "");
    assert_refused(bicmid_mapping_create(&mapping, (float[]){1, 0, 0, INFINITY}, 2), "");
    mapping = named_mapping("bpsk");
    assert_refused(bicmid_mapping_map(mapping, 2, (uint8_t[]){0, 2}, points), "bits");
    assert_refused(bicmid_mapping_map(mapping, SIZE_MAX, (uint8_t[]){0}, points), "");
    assert_ok(bicmid_mapping_map(mapping, 0, NULL, NULL));
    bicmid_mapping_destroy(mapping);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_mapping_has_unit_energy_and_the_points_that_its_name_says),
        cmocka_unit_test(equal_coordinates_are_equal_floats),
        cmocka_unit_test(gray_neighbours_differ_in_one_bit_and_in_seven_sixths_on_the_cross),
        cmocka_unit_test(qam64_follows_3gpp),
        cmocka_unit_test(harmonic_mean_distances_are_the_published_ones),
        cmocka_unit_test(apsk_has_the_rings_of_dvbs2_at_rate_three_quarters),
        cmocka_unit_test(names_ignore_case_and_a_slip_gets_a_suggestion),
        cmocka_unit_test(bad_points_and_bits_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
