#include "support/code_keys.h"
#include "support/draw.h"
#include "support/each_cpu.h"

#define IRREGULAR "type = irregular\n"

static uint8_t *encoded(const bicmid_code *code, size_t frames, const uint8_t *info)
{
    uint8_t *coded = NEW(uint8_t, frames * bicmid_code_coded_bits(code));
    assert_ok(bicmid_code_encode(code, frames, info, coded));
    return coded;
}

static void compare_with_subcodes(bicmid_code *const *subcodes, size_t count, const bicmid_code *code, size_t frames)
{
    dice d = {count};
    const size_t k = bicmid_code_info_bits(code), n = bicmid_code_coded_bits(code);
    const uint8_t *bits = draw_bits(&d, frames * k), *coded = encoded(code, frames, bits);
    float *llrs = draw_llrs(&d, LLRS_WEAK, coded, frames * n), *extrinsic, *info;
    decode_frames(code, BICMID_METRIC_EXACT, frames, llrs, &extrinsic, &info);
    size_t info_at = 0, coded_at = 0;
    for (size_t i = 0; i < frames * count; i++) {
        describe_case("frame %zu, subcode %zu", i / count, i % count);
        const bicmid_code *subcode = subcodes[i % count];
        float *own_extrinsic, *own_info;
        assert_memory_equal(coded + coded_at, encoded(subcode, 1, bits + info_at), bicmid_code_coded_bits(subcode));
        decode_frames(subcode, BICMID_METRIC_EXACT, 1, llrs + coded_at, &own_extrinsic, &own_info);
        for (size_t j = 0; j < bicmid_code_coded_bits(subcode); j++)
            assert_llr(extrinsic[coded_at++], own_extrinsic[j], 0);
        for (size_t j = 0; j < bicmid_code_info_bits(subcode); j++)
            assert_llr(info[info_at++], own_info[j], 0);
    }
    assert_int_equal(info_at, frames * k);
    assert_int_equal(coded_at, frames * n);
}

TEST(subcodes_of_any_kind_work_as_they_do_alone)
{
    bicmid_code *subcodes[4], *pair, *code;
    assert_ok(code_from_keys(&subcodes[0], 21, "degrees = 3\ncheck = 4"));
    assert_ok(bicmid_code_create_subcode(&subcodes[1], 45, 0.65));
    assert_ok(code_from_keys(&subcodes[2], 33,
                             "type = turbo\nconstraint = 3\ngenerators = 7 5\nfeedback = 7\niterations = 2"));
    assert_ok(bicmid_code_create_uncoded(&subcodes[3], 1));
    assert_ok(bicmid_code_create_irregular(&pair, (const bicmid_code *const *)subcodes + 1, 2));
    assert_ok(bicmid_code_create_irregular(&code, (const bicmid_code *[]){subcodes[0], pair, subcodes[3]}, 3));
    bicmid_code_destroy(pair);
    compare_with_subcodes(subcodes, COUNT(subcodes), code, 17);
    for (size_t i = 0; i < COUNT(subcodes); i++)
        bicmid_code_destroy(subcodes[i]);
    bicmid_code_destroy(code);
}

TEST(keys_give_each_subcode_its_share_of_the_coded_bits)
{
    /* Of 1200 coded bits, 600 carry 150 bits at rate 1/4, 300 carry 150 at 1/2, and 300 carry 200 at 2/3. */
    bicmid_code *subcodes[3], *code;
    assert_ok(bicmid_code_create_subcode(&subcodes[0], 150, 0.25));
    assert_ok(code_from_keys(&subcodes[1], 150, "type = convolutional\nconstraint = 4\ngenerators = 15 17"));
    assert_ok(code_from_keys(&subcodes[2], 200,
                             "type = convolutional\nconstraint = 3\ngenerators = 7 5\nfeedback = 7\npuncture = 11/10"));
    assert_ok(code_from_keys(&code, 500, IRREGULAR "subcodes = 0.25, 0.9, 15+17, 7+5:7:11/10\nshares = .5 0 .25 .25"));
    compare_with_subcodes(subcodes, COUNT(subcodes), code, 1);
    for (size_t i = 0; i < COUNT(subcodes); i++)
        bicmid_code_destroy(subcodes[i]);
    bicmid_code_destroy(code);
}

TEST(the_whole_family_is_the_default)
{
    const double shares[17] = {[0] = 0.5, [16] = 0.5};
    bicmid_code *subcodes[2], *codes[2];
    assert_ok(bicmid_code_create_subcode(&subcodes[0], 10, 0.1));
    assert_ok(bicmid_code_create_subcode(&subcodes[1], 90, 0.9));
    assert_ok(bicmid_code_create_irregular_convolutional(&codes[0], 100, NULL, shares, COUNT(shares)));
    assert_ok(code_from_keys(&codes[1], 100, IRREGULAR "shares = .5 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 .5"));
    for (size_t i = 0; i < 2; i++)
        compare_with_subcodes(subcodes, COUNT(subcodes), codes[i], 1);
    for (size_t i = 0; i < 2; i++) {
        bicmid_code_destroy(subcodes[i]);
        bicmid_code_destroy(codes[i]);
    }
}

/* Where every LLR is 1, a max-log LLR is the weight of the lightest codeword that has this bit set. */
TEST(built_in_subcodes_have_their_rates_and_free_distances)
{
    static const int distances[] = {38, 25, 18, 15, 12, 10, 8, 7, 7, 5, 5, 4, 4, 3, 3, 3, 2};
    for (size_t index = 0; index < COUNT(distances); index++) {
        describe_case("subcode %zu", index);
        const size_t bits = 50 * (index + 2);
        bicmid_code *code;
        assert_near(bicmid_subcode_rate(index), 0.1 + 0.05 * (double)index, 1e-12);
        assert_ok(bicmid_code_create_subcode(&code, bits, bicmid_subcode_rate(index)));
        assert_false(bicmid_code_is_catastrophic(code));
        assert_in_range(bicmid_code_coded_bits(code), 1004, 1000 + 80 / (index + 2) + 2);
        float llrs[1040], *extrinsic, *info, lightest = INFINITY;
        for (size_t i = 0; i < COUNT(llrs); i++)
            llrs[i] = 1;
        decode_frames(code, BICMID_METRIC_MAX_LOG, 1, llrs, &extrinsic, &info);
        for (size_t i = 0; i < bits; i++)
            lightest = fminf(lightest, info[i]);
        assert_near(lightest, distances[index], 1e-3);
        bicmid_code_destroy(code);
    }
    assert_true(bicmid_subcode_rate(COUNT(distances)) == 0);
}

TEST(bad_keys_and_arguments_are_named)
{
    static const char *const cases[][2] = {
        {IRREGULAR "subcodes = 0.33", "code.subcodes has \"0.33\": the rate"},
        {IRREGULAR "subcodes = 7+8", "\"7+8\": a subcode is"},
        {IRREGULAR "subcodes = 7+5:7:11", "a row for each generator"},
        {IRREGULAR "subcodes = 7+5::00/00", "punctures every bit"},
        {IRREGULAR "subcodes = 77777+5", "\"77777+5\""},
        {IRREGULAR "subcodes = 0.5 0.6\nshares = 1", "code.shares has 1 value"},
        {IRREGULAR "subcodes = 0.5 0.6\nshares = 0.5 0.2", "code.shares: the shares add up to"},
        {IRREGULAR "degrees = 2 3\nshares = 0.5 0.5", "code.type = repetition"},
    };
    bicmid_code *code;
    for (size_t i = 0; i < COUNT(cases); i++)
        assert_refused(code_from_keys(&code, 40, cases[i][0]), cases[i][1]);
    assert_refused(bicmid_code_create_irregular(&code, NULL, 1), "subcodes");
    assert_refused(bicmid_code_create_irregular(&code, (const bicmid_code *[]){NULL}, 1), "subcodes[0]");
    assert_refused(bicmid_code_create_irregular(&code, NULL, 0), "count");
    assert_refused(bicmid_code_create_subcode(&code, 10, NAN), "rate");
    assert_refused(bicmid_code_create_irregular_convolutional(&code, 10, NULL, (double[]){1}, 1), "17 subcodes");
    assert_refused(bicmid_code_create_irregular_convolutional(&code, 10, (double[]){0.5}, NULL, 1), "shares");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ON_EACH_CPU(subcodes_of_any_kind_work_as_they_do_alone),
        cmocka_unit_test(keys_give_each_subcode_its_share_of_the_coded_bits),
        cmocka_unit_test(the_whole_family_is_the_default),
        cmocka_unit_test(built_in_subcodes_have_their_rates_and_free_distances),
        cmocka_unit_test(bad_keys_and_arguments_are_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
