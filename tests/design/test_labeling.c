#include <math.h>
#include <stdio.h>
#include <string.h>

#include "design/labeler.h"
#include "support/parts.h"

#define CODE "[frame]\nbits = 10000\n[code]\ntype = convolutional\nconstraint = 3\ngenerators = 5 7\n"
#define QAM16 "[mapping]\nname = qam16-gray\n"
#define RAYLEIGH "[channel]\ntype = rayleigh\n"

static bicmid_settings *settings;
static bicmid_link_builder *base;
static bicmid_design *design;
static bicmid_mapping *found;

static int clear(void **state)
{
    (void)state;
    bicmid_mapping_destroy(found);
    bicmid_design_destroy(design);
    bicmid_link_builder_destroy(base);
    bicmid_settings_destroy(settings);
    found = NULL;
    return 0;
}

static void start(const char *link, double esn0_db)
{
    clear(NULL);
    assert_ok(bicmid_settings_create(&settings));
    assert_ok(bicmid_settings_read_text(settings, link));
    assert_ok(bicmid_link_builder_create(&base));
    assert_ok(bicmid_link_builder_apply_settings(base, settings));
    assert_ok(bicmid_design_create(&design));
    assert_ok(bicmid_design_set_esn0_db(design, esn0_db));
}

static const float *label(unsigned bits, const double *weights, size_t count)
{
    assert_ok(bicmid_design_labeling(design, base, bits, 0, weights, count, NULL, NULL));
    assert_ok(bicmid_settings_apply_design(settings, design));
    assert_ok(bicmid_mapping_create_from_settings(&found, settings));
    return bicmid_mapping_points(found);
}

/* Fukawa's weighted cost for three bits, from its definition: over each wanted bit and each set of known ones. */
static double defined_cost(const float *points, const double *weights, bool fading, double n0)
{
    double cost = 0;
    for (size_t a = 0; a < 8; a++) {
        for (size_t b = 0; b < a; b++) {
            const double x =
                (pow(points[2 * a] - points[2 * b], 2) + pow(points[2 * a + 1] - points[2 * b + 1], 2)) / (4 * n0);
            const double bound = fading ? 1 / (1 + x) : exp(-x);
            for (unsigned known = 0; known < 7; known++) {
                const int q = __builtin_popcount(known);
                const int sets = q == 1 ? 2 : 1;
                for (unsigned wanted = 1; wanted < 8; wanted *= 2)
                    if (((a ^ b) & wanted) && !((a ^ b) & known))
                        cost += weights[q] * bound / sets / (4 >> q);
            }
        }
    }
    return cost;
}

/* Over all 5040 labelings that keep label 0 in place, which by symmetry are all there are. */
static double lowest_cost(const float *points, const double *weights, bool fading, double n0)
{
    double lowest = INFINITY;
    for (size_t number = 0; number < 5040; number++) {
        float order[16];
        memcpy(order, points, sizeof order);
        for (size_t last = 7, rest = number; last > 1; rest /= last--) {
            for (size_t part = 0; part < 2; part++) {
                const size_t other = 2 * (1 + rest % last) + part;
                const float held = order[other];
                order[other] = order[2 * last + part];
                order[2 * last + part] = held;
            }
        }
        lowest = fmin(lowest, defined_cost(order, weights, fading, n0));
    }
    return lowest;
}

static void psk8_matches_exhaustive_search(void **state)
{
    (void)state;
    static const double weights[][3] = {{0, 0, 1}, {1, 0, 0}, {0, 1, 0}, {2, 1, 1}, {-1, 2, 0.5}};
    for (size_t i = 0; i < 2 * BCM_COUNT(weights); i++) {
        const bool fading = i % 2;
        start(fading ? "[mapping]\nname = psk8-sp\n" RAYLEIGH : "[mapping]\nname = psk8-sp\n", 10);
        const float *points = label(0, weights[i / 2], 3);
        const double lowest = lowest_cost(points, weights[i / 2], fading, 0.1);
        assert_true(defined_cost(points, weights[i / 2], fading, 0.1) <= lowest + 1e-5 * fabs(lowest));
    }
}

/* The densities of a fade's power, whose mean is 1: Rice's for K = 3, and Nakagami's for m = 2.5. */
static double rician_density(double power)
{
    double bessel_i0 = 1, term = 1;
    for (int k = 1; k < 100; k++) {
        term *= 3 * 4 * power / (k * k);
        bessel_i0 += term;
    }
    return 4 * exp(-3 - 4 * power) * bessel_i0;
}

static double nakagami_density(double power)
{
    return pow(2.5, 2.5) * pow(power, 1.5) * exp(-2.5 * power) / tgamma(2.5);
}

static void a_pairs_cost_is_its_chernoff_bound_averaged_over_the_fades(void **state)
{
    (void)state;
    static const struct {
        const char *link;
        double (*density)(double power);
    } cases[] = {{"mapping.name = bpsk\n[channel]\nreceive = 2\ntype = rician\nk = 3", rician_density},
                 {"mapping.name = bpsk\n[channel]\nreceive = 2\ntype = nakagami\nm = 2.5", nakagami_density}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        double mean = 0;
        for (int step = 0; step < 20000; step++) /* At 3 dB, BPSK's d^2 / (4 N0) is 10^0.3. */
            mean += 1e-3 * cases[i].density(1e-3 * (step + 0.5)) * exp(-pow(10, 0.3) * 1e-3 * (step + 0.5));
        bcm_search search;
        bcm_labeler labeler;
        bcm_pool pool = {0};
        start(cases[i].link, 3);
        assert_ok(bcm_search_begin(&search, design, base, NULL, NULL));
        assert_ok(bcm_labeler_init(&labeler, &pool, &search, 0, 0));
        assert_near(labeler.pair_cost[1], mean * mean, 1e-6);
        bcm_pool_free(&pool);
    }
}

static void distance_weights_count_the_unresolved_pairs(void **state)
{
    (void)state;
    /* Of three other bits, one is known: it misses one differing bit 2 times in 3, and two of them 1 time in 3. */
    const double expected[] = {0, 1.0 / 4, 2 * (2.0 / 3) / 4, 3 * (1.0 / 3) / 4, 0};
    double weights[5];
    bcm_distance_weights(4, (const double[]){0, 1, 0, 0}, weights);
    for (size_t distance = 0; distance < 5; distance++)
        assert_true(fabs(weights[distance] - expected[distance]) < 1e-15);
}

/* The harmonic means of Schreckenbach's M16r and M16a. */
static void qam16_reaches_the_published_optimum_of_each_channel(void **state)
{
    (void)state;
    for (int fading = 0; fading < 2; fading++) {
        double after = 0;
        start(fading ? QAM16 RAYLEIGH : QAM16, fading ? 30 : 10);
        label(0, NULL, 0);
        assert_ok(bicmid_mapping_harmonic_means(found, NULL, &after));
        assert_true(fabs(after - (fading ? 2.719 : 2.715)) < 1e-3);
    }
}

static void costs_do_not_vanish_at_a_very_high_snr(void **state)
{
    (void)state;
    double nearest = 0;
    double with_prior[16];
    double distance2[16];
    size_t count = 0;
    start(QAM16, 80);
    label(0, NULL, 0);
    assert_ok(bicmid_mapping_spectrum(found, 16, distance2, NULL, with_prior, &count));
    for (size_t i = count; i-- > 0;)
        nearest = with_prior[i] > 0 ? distance2[i] : nearest;
    assert_true(fabs(nearest - 2) < 1e-4);
}

static void repeated_points_keep_their_shares(void **state)
{
    (void)state;
    start("[mapping]\npoints = 1 1 1 -1\n", 3);
    const float *points = label(4, NULL, 0);
    assert_int_equal(bicmid_mapping_label_bits(found), 4);
    int positive = 0;
    for (size_t i = 0; i < 16; i++)
        positive += points[2 * i] > 0;
    assert_int_equal(positive, 12);
}

static void threads_do_not_change_the_labeling(void **state)
{
    (void)state;
    char first[1024] = "";
    for (unsigned threads = 1; threads <= 4; threads++) {
        start(QAM16, 8);
        assert_ok(bicmid_design_set_threads(design, threads));
        label(0, NULL, 0);
        if (threads == 1)
            (void)snprintf(first, sizeof first, "%s", bicmid_design_value(design, 0));
        assert_string_equal(bicmid_design_value(design, 0), first);
    }
}

static void adapting_decodes_where_the_best_end_point_is_stuck(void **state)
{
    (void)state;
    start(CODE QAM16, 6.5);
    label(0, NULL, 0);
    assert_true(bicmid_design_result(design, BICMID_DESIGN_BER) > 5e-2);
    assert_ok(bicmid_design_labeling_for_code(design, base, 0, 100, NULL, NULL));
    assert_true(bicmid_design_result(design, BICMID_DESIGN_FRAMES) > 0);
    assert_true(bicmid_design_result(design, BICMID_DESIGN_BER) < 1e-3);
}

static void assert_refused_with(bicmid_status status, const char *words)
{
    assert_int_equal(status, BICMID_ERROR_ARGUMENT);
    assert_non_null(strstr(bicmid_last_error(), words));
    assert_null(bicmid_design_key(design, 0));
}

static void what_cannot_be_designed_is_refused_with_the_reason(void **state)
{
    (void)state;
    start(QAM16, 6);
    assert_refused_with(bicmid_design_labeling(NULL, base, 0, 0, NULL, 0, NULL, NULL), "NULL");
    assert_refused_with(bicmid_design_labeling(design, base, 3, 0, NULL, 0, NULL, NULL), "too short");
    assert_refused_with(bicmid_design_labeling(design, base, 13, 0, NULL, 0, NULL, NULL), "at most 12");
    assert_refused_with(bicmid_design_labeling(design, base, 0, 0, NULL, 4, NULL, NULL), "NULL");
    assert_refused_with(bicmid_design_labeling(design, base, 0, 0, (const double[]){1}, 1, NULL, NULL), "need 4");
    assert_refused_with(bicmid_design_labeling(design, base, 0, 0, (const double[4]){0}, 4, NULL, NULL), "are 0");
    assert_refused_with(bicmid_design_labeling(design, base, 0, 0, (const double[4]){NAN}, 4, NULL, NULL), "finite");
    assert_refused_with(bicmid_design_labeling_for_code(design, base, 0, 0, NULL, NULL), "no code");
    start(RAYLEIGH, 6);
    assert_refused_with(bicmid_design_labeling(design, base, 0, 0, NULL, 0, NULL, NULL), "no mapping");
    start(CODE "[mapping]\nname = bpsk\n", -8);
    assert_refused_with(bicmid_design_labeling_for_code(design, base, 0, 0, NULL, NULL), "opens the tunnel");
    start(CODE "[mapping]\nname = qam4-gray\n[receiver]\ndetection = sequence\nfeedback = hard\n", 6);
    assert_int_equal(bicmid_design_labeling(design, base, 0, 0, NULL, 0, NULL, NULL), BICMID_ERROR_UNSUPPORTED);
    assert_non_null(strstr(bicmid_last_error(), "receiver.detection = sequence"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(psk8_matches_exhaustive_search),
        cmocka_unit_test(a_pairs_cost_is_its_chernoff_bound_averaged_over_the_fades),
        cmocka_unit_test(distance_weights_count_the_unresolved_pairs),
        cmocka_unit_test(qam16_reaches_the_published_optimum_of_each_channel),
        cmocka_unit_test(costs_do_not_vanish_at_a_very_high_snr),
        cmocka_unit_test(repeated_points_keep_their_shares),
        cmocka_unit_test(threads_do_not_change_the_labeling),
        cmocka_unit_test(adapting_decodes_where_the_best_end_point_is_stuck),
        cmocka_unit_test(what_cannot_be_designed_is_refused_with_the_reason),
    };
    return cmocka_run_group_tests(tests, NULL, clear);
}
