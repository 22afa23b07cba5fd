/* Inputs on which demappers are known to go wrong, with values worked out from the definition. */
#include "support/each_cpu.h"
#include "support/parts.h"

static const float *demap(bicmid_mapping *mapping, bicmid_metric metric, float y, float n0, const float *prior)
{
    bicmid_demapper *demapper;
    assert_ok(bicmid_demapper_create(&demapper, mapping, metric));
    float *llrs = NEW(float, bicmid_mapping_label_bits(mapping));
    bicmid_mapping_destroy(mapping);
    assert_ok(bicmid_demapper_run(demapper, 1, (float[]){y, 0}, NULL, n0, prior, llrs));
    bicmid_demapper_destroy(demapper);
    return llrs;
}

static void assert_pam(bicmid_metric metric, float y, const float *prior, double first, double second)
{
    bicmid_mapping *mapping;
    assert_ok(bicmid_mapping_create(&mapping, (float[]){-3, 0, -1, 0, 3, 0, 1, 0}, 4));
    const float *llrs = demap(mapping, metric, y, 1, prior);
    assert_llr(llrs[0], first, 0);
    assert_llr(llrs[1], second, 0);
}

TEST(a_positive_bpsk_sample_speaks_for_zero)
{
    assert_llr(*demap(named_mapping("bpsk"), BICMID_METRIC_EXACT, 0.5F, 1, NULL), 2, 0);
}

TEST(high_snr_does_not_overflow)
{
    assert_llr(*demap(named_mapping("bpsk"), BICMID_METRIC_EXACT, 0.5F, 0.001F, NULL), 2000, 0);
}

TEST(exact_is_not_max_log)
{
    assert_pam(BICMID_METRIC_EXACT, 1, NULL, -4.01814, -4.01814);
    assert_pam(BICMID_METRIC_MAX_LOG, 1, NULL, -4, -4);
}

TEST(a_sample_far_from_every_point_keeps_its_llrs)
{
    assert_pam(BICMID_METRIC_EXACT, 10, NULL, -72, 32);
}

TEST(extrinsic_ignores_its_own_prior)
{
    assert_pam(BICMID_METRIC_EXACT, 0.5F, (float[]){0, 2}, -2.01781, -6.12445);
    assert_pam(BICMID_METRIC_EXACT, 0.5F, (float[]){0, 1e30F}, -6, -6.12445);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ON_EACH_CPU(a_positive_bpsk_sample_speaks_for_zero),
        ON_EACH_CPU(high_snr_does_not_overflow),
        ON_EACH_CPU(exact_is_not_max_log),
        ON_EACH_CPU(a_sample_far_from_every_point_keeps_its_llrs),
        ON_EACH_CPU(extrinsic_ignores_its_own_prior),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
