#include <fenv.h>
#include <float.h>

#include "core/cpu.h"
#include "core/team.h"
#include "support/parts.h"

static bool is_callers_mode(void)
{
    volatile float smallest_normal = FLT_MIN, tiny = 1e-20F;
    volatile float denormal = smallest_normal / 4;
    return denormal * 4 == FLT_MIN && 1 + tiny > 1 && fegetround() == FE_UPWARD;
}

static void assert_callers_mode(void)
{
    assert_true(is_callers_mode());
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

static bicmid_status note_callbacks_mode(bcm_team *team, void *is_callers)
{
    (void)team;
    const bcm_float_mode mode = bcm_float_mode_for_user();
    *(bool *)is_callers = is_callers_mode();
    bcm_float_mode_leave(mode);
    return BICMID_OK;
}

TEST(a_thread_started_in_the_kernels_mode_knows_the_callers)
{
    bool is_callers = false;
    assert_int_equal(fesetround(FE_UPWARD), 0);
    const bcm_float_mode mode = bcm_float_mode_enter();
    const bicmid_status status = bcm_team_run(1, note_callbacks_mode, NULL, &is_callers);
    bcm_float_mode_leave(mode);
    assert_int_equal(fesetround(FE_TONEAREST), 0);
    assert_ok(status);
    assert_true(is_callers);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_callers_rounding_and_denormals_are_restored),
        cmocka_unit_test(a_thread_started_in_the_kernels_mode_knows_the_callers),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
