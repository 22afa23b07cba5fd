#include "support/each_cpu.h"

enum {
    BITS = 200003
};

static double j_complement_by_integration(double sigma)
{
    const double step = 0.01;
    double sum = 0;
    for (int i = -2000; i <= 2000; i++) {
        const double z = i * step;
        sum += exp(-z * z / 2) * log1p(exp(-sigma * (sigma / 2 + z)));
    }
    return sum * step / (sqrt(2 * acos(-1)) * log(2));
}

TEST(j_and_its_inverse_match_the_integral_at_both_ends)
{
    for (int i = 0; i < 75; i++) {
        const double sigma = 0.01 * pow(1.1, i);
        const double rest = j_complement_by_integration(sigma);
        assert_near(bicmid_j(sigma) / (1 - rest), 1, 1e-6);
        assert_near((1 - bicmid_j(sigma)) / rest, 1, 1e-6);
        assert_near(bicmid_j_inverse(1 - rest) / sigma, 1, 1e-6);
    }
    assert_true(bicmid_j(0) == 0 && bicmid_j(INFINITY) == 1 && bicmid_j_inverse(0) == 0 && isinf(bicmid_j_inverse(1)));
    assert_true(isnan(bicmid_j(-1)) && isnan(bicmid_j_inverse(1.01)) && isnan(bicmid_j_inverse(NAN)));
}

static double estimate(bicmid_estimator estimator, const float *llrs, const uint8_t *bits)
{
    double information = NAN;
    assert_ok(bicmid_mutual_information(estimator, BITS, llrs, bits, &information));
    return information;
}

TEST(every_estimator_finds_the_information_of_model_priors)
{
    uint8_t *bits = NEW(uint8_t, BITS);
    float *llrs = NEW(float, BITS);
    assert_ok(bicmid_random_bits(1, 0, BITS, bits));
    for (int kind = 0; kind < 2; kind++)
        for (int i = 0; i <= 4; i++) {
            assert_ok(bicmid_random_priors(1, 0, (bicmid_priors)kind, i / 4.0, BITS, bits, llrs));
            for (int estimator = 0; estimator < 3; estimator++)
                assert_near(estimate((bicmid_estimator)estimator, llrs, bits), i / 4.0, i % 4 ? 0.007 : 1e-5);
        }
}

TEST(only_the_histogram_ignores_scale_and_outliers)
{
    const uint8_t *zeros = NEW(uint8_t, BITS);
    float *llrs = NEW(float, BITS);
    assert_ok(bicmid_random_priors(2, 0, BICMID_PRIORS_GAUSSIAN, 0.5, BITS, zeros, llrs));
    const double before = estimate(BICMID_ESTIMATOR_HISTOGRAM, llrs, zeros);
    assert_near(before, 0.5, 0.007);
    for (size_t i = 0; i < BITS; i++)
        llrs[i] *= 3;
    assert_true(estimate(BICMID_ESTIMATOR_MAGNITUDES, llrs, NULL) > 0.7);
    assert_true(estimate(BICMID_ESTIMATOR_AVERAGE, llrs, zeros) < 0.4);
    llrs[7] = -1e6F;
    assert_near(estimate(BICMID_ESTIMATOR_HISTOGRAM, llrs, zeros), before, 5e-4);
}

TEST(bad_arguments_are_named)
{
    const uint8_t bit = 0;
    float llr = NAN;
    double information;
    assert_refused(bicmid_mutual_information(BICMID_ESTIMATOR_AVERAGE, 1, &llr, &bit, &information), "llrs");
    assert_refused(bicmid_random_priors(1, 0, BICMID_PRIORS_GAUSSIAN, 1.5, 1, &bit, &llr), "information");
    llr = 1;
    assert_refused(bicmid_mutual_information(BICMID_ESTIMATOR_AVERAGE, 1, &llr, NULL, &information), "bits");
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(j_and_its_inverse_match_the_integral_at_both_ends),
                                       ON_EACH_CPU(every_estimator_finds_the_information_of_model_priors),
                                       ON_EACH_CPU(only_the_histogram_ignores_scale_and_outliers),
                                       cmocka_unit_test(bad_arguments_are_named)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
