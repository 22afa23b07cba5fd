#include "core/cpu.h"
#include "design/density_probe.h"
#include "design/segments.h"
#include "support/parts.h"

static const bcm_density_tables *tables(void)
{
    bcm_density_tables *made = NEW(bcm_density_tables, 1);
    bcm_density_tables_init(made);
    return made;
}

static double information(const bcm_density_tables *t, bcm_density density)
{
    return 1 - bcm_density_entropy(t, &density);
}

TEST(gaussian_densities_add_as_the_j_function_says)
{
    const bcm_density_tables *t = tables();
    for (int step = 0; step < 6; step++) {
        const double sigma = 0.1 * pow(2, step);
        const bcm_density one = bcm_density_gaussian(sigma);
        assert_near(information(t, one), bicmid_j(sigma), 0.005 * bicmid_j(sigma));
        const double doubled = bicmid_j(sigma * sqrt(2));
        assert_near(information(t, bcm_density_sum(t, &one, &one)), doubled, 0.005 * doubled);
    }
    const bcm_density wide = bcm_density_gaussian(4);
    assert_near(bcm_density_error_rate(t, &wide), erfc(4 / sqrt(8)) / 2, 2e-4);
}

TEST(segments_match_the_closed_form_for_erasures)
{
    const bcm_density_tables *t = tables();
    const double erased = 0.6;
    const bcm_density input = {.mass = {(float)erased, [BCM_DENSITY_BINS - 1] = (float)(1 - erased)}};
    bcm_density *output = NEW(bcm_density, BCM_SEGMENT_KINDS);
    bcm_segments_decode(t, &input, output);
    for (size_t kind = 0; kind < BCM_SEGMENT_KINDS; kind++) {
        const unsigned degree = bcm_segment_degree(kind);
        const unsigned check = bcm_segment_check(kind);
        const double check_erased = check ? 1 - pow(1 - pow(erased, degree), check - 1) : 1;
        describe_case("degree %u, check %u", degree, check);
        assert_near(bcm_density_entropy(t, &output[kind]), pow(erased, degree - 1) * check_erased, 1e-4);
    }
}

TEST(segments_match_the_real_decoder_on_gaussian_llrs)
{
    enum {
        BITS = 30000
    };
    const bcm_density_tables *t = tables();
    const double sigma = 1.6;
    const bcm_density input = bcm_density_gaussian(sigma);
    bcm_density *output = NEW(bcm_density, BCM_SEGMENT_KINDS);
    bcm_segments_decode(t, &input, output);
    for (size_t kind = 2; kind < (size_t)4 * BCM_CHECK_DEGREES; kind += 7) {
        bicmid_code *code = recipe_code(
            &(link_recipe){.bits = BITS, .degree = bcm_segment_degree(kind), .check = bcm_segment_check(kind)});
        const size_t length = bicmid_code_coded_bits(code);
        float *llrs = NEW(float, length);
        assert_ok(bicmid_random_gaussian(3, kind, length, llrs));
        for (size_t i = 0; i < length; i++)
            llrs[i] = (float)(sigma * (sigma / 2 + llrs[i]));
        bicmid_decoder *decoder = NULL;
        assert_ok(bicmid_decoder_create(&decoder, code, BICMID_METRIC_EXACT));
        assert_ok(bicmid_decoder_run(decoder, 1, llrs, llrs, NULL));
        double entropy = 0;
        for (size_t i = 0; i < length; i++)
            entropy += log2(1 + exp(-(double)llrs[i])) / (double)length;
        assert_near(bcm_density_entropy(t, &output[kind]), entropy, 0.01);
        bicmid_decoder_destroy(decoder);
        bicmid_code_destroy(code);
    }
}

/* With erasure priors, the mean extrinsic information over all prior informations is the capacity for each bit. */
TEST(the_probed_area_is_the_capacity_with_and_without_an_accumulator)
{
    enum {
        LEVELS = 40
    };
    const bcm_density_tables *t = tables();
    bicmid_mapping *mapping = named_mapping("qam16-m16a");
    double capacity = 0;
    assert_ok(bicmid_mapping_capacity(mapping, BICMID_LIMIT_CM, 3, &capacity));
    for (unsigned period = 0; period <= 3; period += 3) {
        const bicmid_link_builder builder = {.mapping = mapping, .accumulator = period};
        bicmid_link *link = NULL;
        bcm_density_probe *probe = NULL;
        bcm_pool pool = {0};
        assert_ok(bcm_probe_link_create(&link, &builder, 20000));
        assert_ok(bcm_density_probe_create(&probe, &pool, link, t));
        double area = 0;
        const bcm_float_mode mode = bcm_float_mode_enter();
        for (uint64_t level = 0; level < LEVELS; level++) {
            const float known = ((float)level + 0.5F) / LEVELS;
            const bcm_density prior = {.mass = {1 - known, [BCM_DENSITY_BINS - 1] = known}};
            bcm_density extrinsic;
            assert_ok(
                bcm_density_probe_run(probe, &(bcm_probe_frame){1, level, 0, powf(10, -0.3F)}, &prior, &extrinsic));
            area += information(t, extrinsic) / LEVELS;
        }
        bcm_float_mode_leave(mode);
        assert_near(area, capacity / 4, 0.004);
        bcm_pool_free(&pool);
        bicmid_link_destroy(link);
    }
    bicmid_mapping_destroy(mapping);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(gaussian_densities_add_as_the_j_function_says),
        cmocka_unit_test(segments_match_the_closed_form_for_erasures),
        cmocka_unit_test(segments_match_the_real_decoder_on_gaussian_llrs),
        cmocka_unit_test(the_probed_area_is_the_capacity_with_and_without_an_accumulator),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
