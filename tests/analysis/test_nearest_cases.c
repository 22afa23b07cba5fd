#include "analysis/nearest_cases.h"
#include "support/check.h"

#define PI 3.14159265358979323846

/* Each case, with the directions of its competitors. */
static const struct {
    bcm_nearest_case item;
    size_t count;
    double directions[4];
} FORMATIONS[] = {{{BCM_CASE_ONE, 0.8, 0, 1}, 1, {0}},
                  {{BCM_CASE_RIGHT_ANGLE, 0.8, PI / 2, 1}, 2, {0, PI / 2}},
                  {{BCM_CASE_OPPOSITE, 0.8, PI, 1}, 2, {0, PI}},
                  {{BCM_CASE_THREE_SIDES, 0.8, 0, 1}, 3, {0, PI / 2, PI}},
                  {{BCM_CASE_FOUR_SIDES, 0.8, 0, 1}, 4, {0, PI / 2, PI, -PI / 2}},
                  {{BCM_CASE_ANY_ANGLE, 0.8, 0.75 * PI, 1}, 2, {0, 0.75 * PI}}};

static bcm_nearest_cases formation(size_t index)
{
    bcm_nearest_case *item = NEW(bcm_nearest_case, 1);
    *item = FORMATIONS[index].item;
    describe_case("case %zu", index + 1);
    return (bcm_nearest_cases){item, 1};
}

static bicmid_mapping *named(const char *name)
{
    bicmid_mapping *mapping = NULL;
    describe_case("%s", name);
    assert_ok(bicmid_mapping_create_named(&mapping, name));
    return mapping;
}

/* P(LLR < llr) for an LLR below the mean, from the geometry: the noise that reaches past the nearest boundary. */
static double probability_below(size_t index, double mean, double llr)
{
    const int steps = 8000;
    const double boundary = (mean - llr) / (2 * sqrt(mean));
    double sum = 0;
    for (int step = 0; step < steps; step++) {
        double toward = -1;
        for (size_t i = 0; i < FORMATIONS[index].count; i++)
            toward = fmax(toward, cos(2 * PI * (step + 0.5) / steps - FORMATIONS[index].directions[i]));
        const double beyond = exp(-pow(boundary / toward, 2));
        if (boundary > 0)
            sum += toward > 0 ? beyond : 0;
        else
            sum += toward > 0 ? 1 : 1 - beyond;
    }
    return sum / steps;
}

/* The integral of exp(-s llr) times the density, up to `end`. The steps meet the jump at the mean. */
static double integrate_density(const bcm_nearest_cases *cases, double snr, double s, double end)
{
    const double mean = 0.64 * snr;
    const double step = 0.002 * sqrt(mean);
    double sum = 0;
    for (int i = 0; i < 25000; i++) {
        const double llr = end - (i + 0.5) * step;
        sum += step * exp(-s * llr) * bcm_nearest_cases_density(cases, snr, llr);
    }
    return sum;
}

TEST(densities_match_the_noise_beyond_the_boundaries)
{
    const double snr = 6.25;
    for (size_t index = 0; index < COUNT(FORMATIONS); index++) {
        const bcm_nearest_cases cases = formation(index);
        for (int llr = -9; llr <= 9; llr += 3)
            assert_near(integrate_density(&cases, snr, 0, llr) / probability_below(index, 4, llr), 1, 1e-5);
    }
}

TEST(awgn_transforms_match_the_integral_of_the_density)
{
    static const double s[] = {0, 0.2, 0.5, 1.1};
    for (size_t index = 0; index < COUNT(FORMATIONS); index++) {
        const bcm_nearest_cases cases = formation(index);
        for (size_t i = 0; i < COUNT(s); i++)
            assert_near(bcm_nearest_cases_log_laplace(&cases, 0, 6.25, s[i]),
                        log(integrate_density(&cases, 6.25, s[i], 44)), 1e-6);
    }
}

static double average_over_fading(const bcm_nearest_cases *cases, double m, double snr, double s)
{
    double sum = 0;
    for (int i = -1200; i < 100; i++) {
        const double power = exp(0.05 * i);
        sum += 0.05 * pow(m * power, m) / tgamma(m) *
               exp(bcm_nearest_cases_log_laplace(cases, 0, snr * power, s) - m * power);
    }
    return sum;
}

TEST(fading_transforms_match_the_integral_over_the_fades)
{
    static const double m[] = {0.5, 1, 2.7, 20};
    static const double snr[] = {0.1, 10, 1000};
    static const double s[] = {0, 0.01, 0.5, 1};
    for (size_t index = 0; index < COUNT(FORMATIONS); index++) {
        const bcm_nearest_cases cases = formation(index);
        for (size_t i = 0; i < COUNT(m); i++)
            for (size_t j = 0; j < COUNT(snr); j++)
                for (size_t k = 0; k < COUNT(s); k++)
                    assert_near(bcm_nearest_cases_log_laplace(&cases, m[i], snr[j], s[k]),
                                log(average_over_fading(&cases, m[i], snr[j], s[k])), 1e-8);
        assert_true(bcm_nearest_cases_log_laplace(&cases, 1, 10, 2) == INFINITY);
    }
}

/* The exact error probability of `hamming` bits that each have one competitor, by Craig's integral. */
static double exact_pep(const bcm_nearest_cases *cases, double m, double snr, unsigned hamming)
{
    const int steps = 2000;
    double sum = 0;
    for (int step = 0; step < steps; step++) {
        double bit = 0;
        for (size_t i = 0; i < cases->count; i++) {
            const double x = snr * pow(cases->cases[i].distance / (2 * sin(PI / 2 * (step + 0.5) / steps)), 2);
            bit += cases->cases[i].share * (m > 0 ? pow(1 + x / m, -m) : exp(-x));
        }
        sum += pow(bit, hamming);
    }
    return sum / steps / 2;
}

TEST(asymptotes_meet_the_exact_error_probability)
{
    bcm_pool pool = {0};
    bcm_nearest_cases cases;
    bicmid_mapping *mapping = named("qam16-gray");
    assert_ok(bcm_nearest_cases_init(&cases, &pool, mapping));
    assert_near(bcm_nearest_cases_asymptotic_pep(&cases, 0, 500, 10) / exact_pep(&cases, 0, 500, 10), 1, 2e-3);
    assert_near(bcm_nearest_cases_asymptotic_pep(&cases, 2, 1e6, 10) / exact_pep(&cases, 2, 1e6, 10), 1, 2e-3);
    bicmid_mapping_destroy(mapping);
    bcm_pool_free(&pool);
    for (size_t index = 0; index < COUNT(FORMATIONS); index++) {
        cases = formation(index);
        assert_near(bcm_nearest_cases_asymptotic_pep(&cases, 0, 1000, 1) / probability_below(index, 640, 0), 1, 5e-3);
    }
}

TEST(known_mappings_fall_into_their_cases)
{
    /* The pairs of a label and a bit in each case. */
    static const struct {
        const char *name;
        double pairs[6];
    } rows[] = {
        {"qam16-gray", {64}}, {"psk8-gray", {24}}, {"psk8-sp", {16, 0, 0, 0, 0, 8}}, {"fsk4", {0, 0, 0, 0, 0, 8}}};
    for (size_t row = 0; row < COUNT(rows); row++) {
        bcm_pool pool = {0};
        bcm_nearest_cases cases;
        bicmid_mapping *mapping = named(rows[row].name);
        const unsigned bits = bicmid_mapping_label_bits(mapping);
        assert_ok(bcm_nearest_cases_init(&cases, &pool, mapping));
        double pairs[6] = {0};
        for (size_t i = 0; i < cases.count; i++)
            pairs[cases.cases[i].formation - 1] += cases.cases[i].share * (bits << bits);
        for (size_t i = 0; i < COUNT(pairs); i++)
            assert_near(pairs[i], rows[row].pairs[i], 1e-9);
        bicmid_mapping_destroy(mapping);
        bcm_pool_free(&pool);
    }
}

TEST(wrong_llrs_of_the_demapper_follow_the_density)
{
    static const struct {
        const char *name;
        double esn0_db;
    } rows[] = {{"bpsk", 0},       {"qam16-gray", 12}, {"qam16-sp", 14},
                {"qam16-msp", 14}, {"psk8-sp", 11},    {"psk8-ssp", 11}};
    for (size_t row = 0; row < COUNT(rows); row++) {
        bicmid_mapping *mapping = named(rows[row].name);
        double llr[40];
        double density[COUNT(llr)];
        double mean = 0;
        double measured = 0;
        for (size_t i = 0; i < COUNT(llr); i++)
            llr[i] = -0.1 * ((double)i + 0.5);
        assert_ok(bicmid_mapping_llr_density(mapping, rows[row].esn0_db, COUNT(llr), llr, density));
        for (size_t i = 0; i < COUNT(llr); i++)
            mean += density[i] / 40;
        assert_ok(bicmid_mapping_llr_histogram(mapping, rows[row].esn0_db, 1, 300000, -4, 0, 1, &measured, NULL, NULL));
        assert_near(measured / mean, 1, 0.04);
        bicmid_mapping_destroy(mapping);
    }
}

TEST(other_formations_and_bad_arguments_are_refused)
{
    static const float star[] = {0, 0, 9, 0, 9, 1, 9, 2, 1, 0, -0.5F, 0.8660254F, -0.5F, -0.8660254F, 9, 3};
    bicmid_mapping *mapping = NULL;
    assert_ok(bicmid_mapping_create(&mapping, star, 8));
    assert_not_covered(bicmid_mapping_llr_density(mapping, 0, 0, NULL, NULL), "bit 0 of label 0");
    bicmid_mapping_destroy(mapping);
    mapping = named("qam4-em3");
    assert_not_covered(bicmid_mapping_llr_density(mapping, 0, 0, NULL, NULL), "extended");
    bicmid_mapping_destroy(mapping);

    double llr[] = {INFINITY, -INFINITY, NAN};
    double density[3];
    mapping = named("psk8-sp");
    assert_ok(bicmid_mapping_llr_density(mapping, 0, 2, llr, density));
    assert_true(density[0] == 0 && density[1] == 0);
    assert_refused(bicmid_mapping_llr_density(mapping, 0, 3, llr, density), "llr[2]");
    assert_refused(bicmid_mapping_llr_density(mapping, NAN, 1, llr, density), "Es/N0");
    assert_refused(bicmid_mapping_llr_density(mapping, 0, 1, NULL, density), "llr");
    assert_refused(bicmid_mapping_llr_density(mapping, 0, SIZE_MAX, llr, density), "count");
    assert_refused(bicmid_mapping_llr_density(NULL, 0, 1, llr, density), "mapping");
    assert_refused(bicmid_mapping_llr_histogram(NULL, 0, 1, 1, 0, 1, 1, density, NULL, NULL), "mapping");
    assert_refused(bicmid_mapping_llr_histogram(mapping, 0, 1, 0, 0, 1, 1, density, NULL, NULL), "symbols");
    assert_refused(bicmid_mapping_llr_histogram(mapping, 0, 1, 1, 0, INFINITY, 1, density, NULL, NULL), "edges");
    assert_refused(bicmid_mapping_llr_histogram(mapping, 0, 1, 1, 0, 1, 0, density, NULL, NULL), "bins");
    assert_refused(bicmid_mapping_llr_histogram(mapping, 0, 1, 1, 0, 1, 1, NULL, NULL, NULL), "density");
    bicmid_mapping_destroy(mapping);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(densities_match_the_noise_beyond_the_boundaries),
        cmocka_unit_test(awgn_transforms_match_the_integral_of_the_density),
        cmocka_unit_test(fading_transforms_match_the_integral_over_the_fades),
        cmocka_unit_test(asymptotes_meet_the_exact_error_probability),
        cmocka_unit_test(known_mappings_fall_into_their_cases),
        cmocka_unit_test(wrong_llrs_of_the_demapper_follow_the_density),
        cmocka_unit_test(other_formations_and_bad_arguments_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
