#include <float.h>

#include "support/definition.h"
#include "support/each_cpu.h"
#include "support/parts.h"

static const double snrs_db[] = {-20, 0, 10, 20, 30, 45, 60};

static void compare_with_definition(const bicmid_mapping *mapping, bicmid_metric metric, const observation *seen,
                                    size_t symbols, const float *prior, const float *extrinsic)
{
    static double likelihoods[1 << BICMID_MAX_LABEL_BITS];
    static const uint8_t *labels[BICMID_MAX_LABEL_BITS + 1];
    const size_t width = bicmid_mapping_label_bits(mapping);
    if (!labels[width])
        labels[width] = all_words(width);
    const codebook book = {(size_t)1 << width, width, labels[width], likelihoods};
    for (size_t k = 0; k < symbols; k++, prior += width, extrinsic += width) {
        double largest = 0;
        for (size_t label = 0; label < book.words; label++) {
            likelihoods[label] = log_likelihood(seen, k, bicmid_mapping_points(mapping) + 2 * label);
            largest = fmax(largest, -likelihoods[label]);
        }
        for (size_t j = 0; j < width; j++)
            assert_llr(extrinsic[j], extrinsic_by_enumeration(&book, metric, prior, j),
                       fmax(largest, largest_other(prior, width, j)));
    }
}

/* Every SNR meets every kind of prior, while the channel's effects take turns. `stride` thins the cases out. */
static void sweep(const char *name, const bicmid_mapping *mapping, size_t symbols, size_t stride)
{
    dice d = {symbols};
    const size_t count = symbols * bicmid_mapping_label_bits(mapping);
    float *sent = NEW(float, 2 * symbols), *extrinsic = NEW(float, count);
    for (bicmid_metric metric = BICMID_METRIC_EXACT; metric <= BICMID_METRIC_MAX_LOG; metric++) {
        bicmid_demapper *demapper;
        assert_ok(bicmid_demapper_create(&demapper, mapping, metric));
        for (size_t turn = metric; turn < COUNT(snrs_db) * LLR_KINDS + metric; turn += stride) {
            const double snr_db = snrs_db[turn / LLR_KINDS % COUNT(snrs_db)];
            const llr_kind kind = (llr_kind)(turn % LLR_KINDS);
            const unsigned effects = (unsigned)(4 * draw_uniform(&d));
            describe_case("%s, metric %d, %g dB, priors %d, effects %u", name, metric, snr_db, kind, effects);
            const uint8_t *bits = draw_bits(&d, count);
            assert_ok(bicmid_mapping_map(mapping, symbols, bits, sent));
            const observation seen = draw_observation(&d, sent, symbols, snr_db, effects);
            const float *prior = draw_llrs(&d, kind, bits, count), *given = kind == LLRS_ZERO ? NULL : prior;
            if (effects & VARYING_NOISE)
                assert_ok(bicmid_demapper_run_varying(demapper, symbols, seen.received, seen.gains, seen.n0, given,
                                                      extrinsic));
            else
                assert_ok(
                    bicmid_demapper_run(demapper, symbols, seen.received, seen.gains, seen.n0[0], given, extrinsic));
            compare_with_definition(mapping, metric, &seen, symbols, prior, extrinsic);
        }
        bicmid_demapper_destroy(demapper);
    }
}

TEST(named_mappings_match_the_definition_at_any_snr_and_prior)
{
    const char *names[] = {"bpsk",     "qam4-gray", "pam8-gray",   "psk8-ssp",     "qam16-gray",    "qam16-msp",
                           "qam4-em3", "qam4-em5",  "qam32-cross", "apsk32-dvbs2", "qam16-shaped6", "qam64-gray"};
    for (size_t i = 0; i < COUNT(names); i++) {
        bicmid_mapping *mapping = named_mapping(names[i]);
        sweep(names[i], mapping, 19, 1);
        bicmid_mapping_destroy(mapping);
    }
}

/* Gives each label one of `distinct` random points, or its own. */
static bicmid_mapping *draw_mapping(dice *d, unsigned label_bits, size_t distinct)
{
    const size_t labels = (size_t)1 << label_bits;
    float *points = draw_gaussians(d, 2 * labels, sqrt(0.5));
    for (size_t label = distinct; label < labels; label++)
        memcpy(points + 2 * label, points + 2 * (size_t)(draw_uniform(d) * (double)distinct), 2 * sizeof *points);
    bicmid_mapping *mapping;
    assert_ok(bicmid_mapping_create(&mapping, points, labels));
    return mapping;
}

TEST(labels_of_every_length_match_the_definition)
{
    dice d = {1};
    for (unsigned label_bits = 1; label_bits <= BICMID_MAX_LABEL_BITS; label_bits++)
        for (int extended = 0; extended < 2; extended++) {
            bicmid_mapping *mapping = draw_mapping(&d, label_bits, extended ? label_bits + 1 : SIZE_MAX);
            sweep(extended ? "random extended" : "random", mapping, label_bits < 9 ? 5 : 1, label_bits < 7 ? 1 : 8);
            bicmid_mapping_destroy(mapping);
        }
}

/* Points on a line or a grid take a short cut, which is unrolled only for 2, 4 and 8 levels. */
TEST(lines_and_grids_of_other_sizes_match_the_definition)
{
    static const unsigned shapes[][2] = {{3, 1}, {16, 1}, {1, 5}, {3, 3}, {4, 2}, {2, 8}};
    for (size_t i = 0; i < COUNT(shapes); i++) {
        float points[32];
        for (unsigned label = 0; label < 16; label++) {
            const unsigned column = label % shapes[i][0], row = label / shapes[i][0] % shapes[i][1];
            points[2 * label] = 0.3F * (float)column - 0.15F * (float)(shapes[i][0] - 1);
            points[2 * label + 1] = 0.4F * (float)row - 0.2F * (float)(shapes[i][1] - 1);
        }
        bicmid_mapping *mapping;
        assert_ok(bicmid_mapping_create(&mapping, points, 16));
        sweep("grid", mapping, 19, 1);
        bicmid_mapping_destroy(mapping);
    }
}

TEST(any_length_works_in_place)
{
    dice d = {2};
    bicmid_mapping *mapping = named_mapping("qam4-em5");
    bicmid_demapper *demapper;
    assert_ok(bicmid_demapper_create(&demapper, mapping, BICMID_METRIC_EXACT));
    for (size_t symbols = 0; symbols < 3000; symbols += symbols < 35 ? 1 : symbols) {
        describe_case("%zu symbols", symbols);
        const observation seen = draw_observation(&d, draw_gaussians(&d, 2 * symbols, 1), symbols, 3, FADING);
        const float *prior = draw_gaussians(&d, 5 * symbols, 4);
        float *llrs = memcpy(NEW(float, 5 * symbols), prior, 5 * symbols * sizeof *prior);
        assert_ok(
            bicmid_demapper_run(demapper, symbols, seen.received, seen.gains, symbols ? seen.n0[0] : 1, llrs, llrs));
        compare_with_definition(mapping, BICMID_METRIC_EXACT, &seen, symbols, prior, llrs);
    }
    bicmid_demapper_destroy(demapper);
    bicmid_mapping_destroy(mapping);
}

TEST(the_ends_of_the_float_range_give_no_nan)
{
    const float values[] = {0, FLT_TRUE_MIN, 1e-30F, -1, 1e19F, -1e30F, FLT_MAX};
    const float priors[] = {0, -FLT_MAX, FLT_MAX, INFINITY, -INFINITY};
    const size_t n = COUNT(values);
    bicmid_mapping *mapping = named_mapping("qam16-msp");
    for (bicmid_metric metric = BICMID_METRIC_EXACT; metric <= BICMID_METRIC_MAX_LOG; metric++) {
        bicmid_demapper *demapper;
        assert_ok(bicmid_demapper_create(&demapper, mapping, metric));
        for (size_t turn = 0; turn < n * n * n * COUNT(priors); turn++) {
            const float y = values[turn % n], g = values[turn / n % n], a = priors[turn / (n * n * n)];
            const float n0 = fmaxf(fabsf(values[turn / (n * n) % n]), FLT_TRUE_MIN);
            describe_case("metric %d, y %g, g %g, n0 %g, prior %g", metric, y, g, n0, a);
            float llrs[4] = {a, -a, a, 1};
            assert_ok(
                bicmid_demapper_run(demapper, 1, (float[]){y, -y}, g == -1 ? NULL : (float[]){g, g}, n0, llrs, llrs));
            for (size_t j = 0; j < 4; j++)
                assert_near(llrs[j], 0, INFINITY);
        }
        bicmid_demapper_destroy(demapper);
    }
    bicmid_mapping_destroy(mapping);
}

static void assert_moments(const bicmid_mapping *mapping, const float *prior, const float *mean, float variance)
{
    const size_t width = bicmid_mapping_label_bits(mapping);
    double i = 0, q = 0, energy = 0;
    for (size_t label = 0; label < (size_t)1 << width; label++) {
        const float *point = bicmid_mapping_points(mapping) + 2 * label;
        double p = 1;
        for (size_t j = 0; j < width; j++)
            p /= 1 + exp((label >> (width - 1 - j) & 1 ? 1.0 : -1.0) * prior[j]);
        i += p * point[0];
        q += p * point[1];
        energy += p * ((double)point[0] * point[0] + (double)point[1] * point[1]);
    }
    assert_near(mean[0], i, 1e-5);
    assert_near(mean[1], q, 1e-5);
    assert_near(variance, energy - i * i - q * q, 1e-5);
    assert_true(variance >= 0);
}

/* Destroys the mapping. */
static void check_soft_symbols(dice *d, bicmid_mapping *mapping)
{
    const unsigned width = bicmid_mapping_label_bits(mapping);
    bicmid_demapper *demapper;
    assert_ok(bicmid_demapper_create(&demapper, mapping, (bicmid_metric)(width % 3 == 0)));
    const size_t symbols = width < 8 ? 37 : 2;
    float *mean = NEW(float, 2 * symbols), *variance = NEW(float, symbols);
    for (llr_kind kind = LLRS_ZERO; kind < LLR_KINDS; kind++) {
        describe_case("%u bits, priors %d", width, kind);
        const float *prior = draw_llrs(d, kind, draw_bits(d, symbols * width), symbols * width);
        const float *given = kind == LLRS_ZERO ? NULL : prior;
        assert_ok(bicmid_demapper_soft_symbols(demapper, symbols, given, mean, kind % 2 ? variance : NULL));
        if (kind % 2 == 0)
            assert_ok(bicmid_demapper_soft_symbols(demapper, symbols, given, NULL, variance));
        for (size_t k = 0; k < symbols; k++)
            assert_moments(mapping, prior + k * width, mean + 2 * k, variance[k]);
    }
    bicmid_demapper_destroy(demapper);
    bicmid_mapping_destroy(mapping);
}

TEST(soft_symbols_are_the_mean_and_variance_under_the_priors)
{
    dice d = {3};
    for (unsigned width = 1; width <= BICMID_MAX_LABEL_BITS; width++)
        check_soft_symbols(&d, draw_mapping(&d, width, width % 2 ? 6 : SIZE_MAX));
    const char *names[] = {"bpsk", "qam4-gray", "psk8-sp", "qam16-gray", "qam64-gray", "qam4-em5"};
    for (size_t i = 0; i < COUNT(names); i++)
        check_soft_symbols(&d, named_mapping(names[i]));
    /* The first bit moves along Q, and four more choose among three uneven levels of I. */
    float points[2 * 32];
    for (size_t label = 0; label < 32; label++) {
        points[2 * label] = 0.3F * (float)(label % 16 % 3 * (label % 16 % 3)) - 0.5F;
        points[2 * label + 1] = label < 16 ? 0.25F : -1;
    }
    bicmid_mapping *by_axis;
    assert_ok(bicmid_mapping_create(&by_axis, points, 32));
    check_soft_symbols(&d, by_axis);
}

TEST(a_bad_value_is_refused_wherever_it_lies)
{
    bicmid_mapping *mapping = named_mapping("qam4-gray");
    bicmid_demapper *demapper;
    assert_refused(bicmid_demapper_create(&demapper, NULL, BICMID_METRIC_EXACT), "mapping");
    assert_refused(bicmid_demapper_create(&demapper, mapping, (bicmid_metric)2), "metric");
    assert_ok(bicmid_demapper_create(&demapper, mapping, BICMID_METRIC_EXACT));
    bicmid_mapping_destroy(mapping);
    const size_t symbols = 37;
    float *good = NEW(float, 2 * symbols), *bad = NEW(float, 2 * symbols), *out = NEW(float, 2 * symbols);
    for (size_t i = 0; i < 2 * symbols; i++)
        good[i] = bad[i] = 1;
    for (size_t i = 0; i < 2 * symbols; i++) {
        bad[i] = i % 3 ? NAN : -INFINITY;
        assert_refused(bicmid_demapper_run(demapper, symbols, bad, NULL, 1, NULL, out), "received");
        assert_refused(bicmid_demapper_run(demapper, symbols, good, bad, 1, NULL, out), "gains");
        bad[i] = NAN;
        assert_refused(bicmid_demapper_run(demapper, symbols, good, NULL, 1, bad, out), "prior");
        assert_refused(bicmid_demapper_soft_symbols(demapper, symbols, bad, out, NULL), "prior");
        bad[i] = (float[]){0, -1, NAN, INFINITY}[i % 4];
        assert_refused(bicmid_demapper_run(demapper, symbols, good, NULL, bad[i], NULL, out), "n0");
        if (i < symbols)
            assert_refused(bicmid_demapper_run_varying(demapper, symbols, good, NULL, bad, NULL, out), "n0");
        bad[i] = 1;
    }
    assert_refused(bicmid_demapper_run(NULL, 1, good, NULL, 1, NULL, out), "demapper");
    assert_refused(bicmid_demapper_run(demapper, 1, NULL, NULL, 1, NULL, out), "received");
    assert_refused(bicmid_demapper_run(demapper, 1, good, NULL, 1, NULL, NULL), "extrinsic");
    assert_refused(bicmid_demapper_run_varying(demapper, 1, good, NULL, NULL, NULL, out), "n0");
    assert_refused(bicmid_demapper_run(demapper, SIZE_MAX / 2, good, NULL, 1, NULL, out), "symbols");
    assert_ok(bicmid_demapper_run(demapper, 0, NULL, NULL, 1, NULL, NULL));
    bicmid_demapper_destroy(demapper);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ON_EACH_CPU(named_mappings_match_the_definition_at_any_snr_and_prior),
        ON_EACH_CPU(labels_of_every_length_match_the_definition),
        ON_EACH_CPU(lines_and_grids_of_other_sizes_match_the_definition),
        ON_EACH_CPU(any_length_works_in_place),
        ON_EACH_CPU(the_ends_of_the_float_range_give_no_nan),
        ON_EACH_CPU(soft_symbols_are_the_mean_and_variance_under_the_priors),
        ON_EACH_CPU(a_bad_value_is_refused_wherever_it_lies),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
