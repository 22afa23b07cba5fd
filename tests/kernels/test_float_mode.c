#include <fenv.h>
#include <float.h>

#include "support/parts.h"

static void assert_callers_mode(void)
{
    volatile float smallest_normal = FLT_MIN, tiny = 1e-20F;
    volatile float denormal = smallest_normal / 4;
    assert_true(denormal * 4 == FLT_MIN);
    assert_true(1 + tiny > 1);
}

TEST(the_callers_rounding_and_denormals_are_restored)
{
    const link_recipe recipe = {.bits = 2, .degree = 2, .mapping = "qam16-gray", .accumulator = 2};
    bicmid_link *link = recipe_link(&recipe);
    bicmid_mapping *mapping = named_mapping(recipe.mapping);
    bicmid_code *code = recipe_code(&recipe);
    bicmid_demapper *demapper;
    bicmid_decoder *decoder;
    bicmid_receiver *receiver;
    assert_ok(bicmid_demapper_create(&demapper, mapping, BICMID_METRIC_EXACT));
    assert_ok(bicmid_decoder_create(&decoder, code, BICMID_METRIC_EXACT));
    assert_ok(bicmid_receiver_create(&receiver, link));
    float sample[2], llrs[4], bad[4] = {NAN};

    assert_int_equal(fesetround(FE_UPWARD), 0);
    assert_ok(bicmid_random_gaussian(1, 1, 2, sample));
    assert_callers_mode();
    assert_ok(bicmid_demapper_run(demapper, 1, sample, NULL, 1, NULL, llrs));
    assert_callers_mode();
    assert_refused(bicmid_demapper_run(demapper, 1, sample, NULL, 1, bad, llrs), "prior");
    assert_callers_mode();
    assert_refused(bicmid_decoder_run(decoder, 1, bad, llrs, NULL), "coded_llr");
    assert_callers_mode();
    assert_ok(bicmid_receiver_run(receiver, 1, sample, NULL, 1, NULL, llrs, NULL));
    assert_callers_mode();
    assert_int_equal(fesetround(FE_TONEAREST), 0);

    bicmid_receiver_destroy(receiver);
    bicmid_decoder_destroy(decoder);
    bicmid_demapper_destroy(demapper);
    bicmid_code_destroy(code);
    bicmid_mapping_destroy(mapping);
    bicmid_link_destroy(link);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_callers_rounding_and_denormals_are_restored),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
