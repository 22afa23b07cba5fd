#include <float.h>

#include "support/definition.h"
#include "support/each_cpu.h"
#include "support/parts.h"

typedef struct {
    size_t count; /* 0 for no code */
    unsigned degrees[3];
    double shares[3];
    unsigned checks[3]; /* one, unless by_segments */
    bicmid_grouping grouping;
    bool by_segments;
} form;

static const form forms[] = {
    {.count = 0},
    {.count = 1, .degrees = {1}, .shares = {1}},
    {.count = 1, .degrees = {5}, .shares = {1}},
    {.count = 1, .degrees = {1}, .shares = {1}, .checks = {4}},
    {.count = 1, .degrees = {3}, .shares = {1}, .checks = {2}},
    {.count = 1, .degrees = {2}, .shares = {1}, .checks = {7}},
    {.count = 3, .degrees = {1, 2, 11}, .shares = {0.3, 0.5, 0.2}},
    {.count = 2, .degrees = {1, 4}, .shares = {0.4, 0.6}, .checks = {3}},
    {.count = 3, .degrees = {1, 2, 6}, .shares = {0.3, 0.4, 0.3}, .checks = {4}, .grouping = BICMID_GROUPING_MIXED},
    {.count = 3, .degrees = {2, 3, 5}, .shares = {0.3, 0.3, 0.4}, .checks = {3, 0, 2}, .by_segments = true},
};

static bicmid_code *build(const form *f, size_t bits)
{
    bicmid_code *code;
    if (f->count == 0)
        assert_ok(bicmid_code_create_uncoded(&code, bits));
    else if (f->by_segments)
        assert_ok(bicmid_code_create_repetition_segments(&code, bits, f->degrees, f->checks, f->shares, f->count));
    else
        assert_ok(
            bicmid_code_create_repetition(&code, bits, f->degrees, f->shares, f->count, f->checks[0], f->grouping));
    return code;
}

static uint8_t *encode(const bicmid_code *code, size_t frames, const uint8_t *info)
{
    uint8_t *coded = NEW(uint8_t, frames * bicmid_code_coded_bits(code));
    assert_ok(bicmid_code_encode(code, frames, info, coded));
    return coded;
}

/* Every codeword, followed by its information bits. */
static codebook list_codewords(const bicmid_code *code)
{
    const size_t k = bicmid_code_info_bits(code), n = bicmid_code_coded_bits(code), words = (size_t)1 << k;
    assert_in_range(k, 1, 10);
    const uint8_t *info = all_words(k), *coded = encode(code, words, info);
    uint8_t *both = NEW(uint8_t, words * (n + k));
    for (size_t word = 0; word < words; word++) {
        memcpy(both + word * (n + k), coded + word * n, n);
        memcpy(both + word * (n + k) + n, info + word * k, k);
    }
    return (codebook){words, n + k, both, NULL};
}

TEST(the_decoder_matches_enumeration_at_any_llr)
{
    dice d = {1};
    for (size_t turn = 0; turn < 2 * COUNT(forms); turn++) {
        bicmid_code *code = build(&forms[turn / 2], 6);
        const bicmid_metric metric = (bicmid_metric)(turn % 2);
        const size_t k = bicmid_code_info_bits(code), n = bicmid_code_coded_bits(code);
        const codebook book = list_codewords(code);
        bicmid_decoder *decoder;
        assert_ok(bicmid_decoder_create(&decoder, code, metric));
        for (llr_kind kind = LLRS_ZERO; kind < LLR_KINDS; kind++) {
            describe_case("form %zu, metric %d, LLRs %d", turn / 2, metric, kind);
            const size_t frames = kind == LLRS_WEAK || kind == LLRS_MIXED ? 19 : 1 + turn % 3;
            const float *llrs = draw_llrs(&d, kind, encode(code, frames, draw_bits(&d, frames * k)), frames * n);
            float *extrinsic = NEW(float, frames *n), *info = NEW(float, frames *k), *prior = NEW(float, n + k);
            assert_ok(bicmid_decoder_run(decoder, frames, llrs, extrinsic, info));
            for (size_t frame = 0; frame < frames; frame++) {
                memcpy(prior, llrs + frame * n, n * sizeof *prior);
                /* Larger LLRs are never wrong here, so none cancels another and they earn no tolerance. */
                for (size_t i = 0; i < n + k; i++)
                    assert_llr(i < n ? extrinsic[frame * n + i] : info[frame * k + i - n],
                               extrinsic_by_enumeration(&book, metric, prior, i), 0);
            }
        }
        bicmid_decoder_destroy(decoder);
        bicmid_code_destroy(code);
    }
}

static float from_check(const float *nodes, size_t check, size_t except)
{
    double product = 1;
    for (size_t i = 0; i < check; i++)
        product *= i == except ? 1 : tanh(nodes[i] / 2.0);
    return (float)(2 * atanh(product));
}

TEST(a_single_wide_check_follows_the_tanh_rule)
{
    dice d = {2};
    const unsigned check = 300;
    bicmid_code *code = recipe_code(&(link_recipe){.bits = check - 1, .degree = 1, .check = check});
    assert_int_equal(bicmid_code_coded_bits(code), check);
    bicmid_decoder *decoder;
    assert_ok(bicmid_decoder_create(&decoder, code, BICMID_METRIC_EXACT));
    bicmid_code_destroy(code);
    float *llrs = draw_gaussians(&d, check, 1), *extrinsic = NEW(float, check);
    for (size_t i = 0; i < check; i++)
        llrs[i] += copysignf(8, llrs[i]);
    assert_ok(bicmid_decoder_run(decoder, 1, llrs, extrinsic, NULL));
    for (size_t i = 0; i < check; i++)
        assert_llr(extrinsic[i], from_check(llrs, check, i), 0);
    bicmid_decoder_destroy(decoder);
}

TEST(long_frames_decode_alike_in_place_alone_and_with_one_output)
{
    dice d = {3};
    for (size_t f = 0; f < COUNT(forms); f++) {
        describe_case("form %zu", f);
        bicmid_code *code = build(&forms[f], 1003);
        const size_t k = bicmid_code_info_bits(code), n = bicmid_code_coded_bits(code), frames = 5;
        const uint8_t *sent = draw_bits(&d, frames * k), *coded = encode(code, frames, sent);
        bicmid_decoder *decoder;
        assert_ok(bicmid_decoder_create(&decoder, code, BICMID_METRIC_EXACT));
        bicmid_code_destroy(code);
        float *llrs = draw_llrs(&d, LLRS_CONVERGED, coded, frames * n);
        float *extrinsic = NEW(float, frames *n), *info = NEW(float, frames *k), *alone = NEW(float, k);
        assert_ok(bicmid_decoder_run(decoder, frames, llrs, extrinsic, info));
        for (size_t frame = 0; frame < frames; frame++) {
            assert_ok(bicmid_decoder_run(decoder, 1, llrs + frame * n, NULL, alone));
            for (size_t i = 0; i < k; i++) {
                assert_llr(alone[i], info[frame * k + i], 0);
                assert_int_equal(alone[i] < 0, sent[frame * k + i]);
            }
        }
        assert_ok(bicmid_decoder_run(decoder, frames, llrs, llrs, NULL));
        for (size_t i = 0; i < frames * n; i++) {
            assert_llr(llrs[i], extrinsic[i], 0);
            assert_true(llrs[i] == 0 || (llrs[i] < 0) == coded[i]);
        }
        bicmid_decoder_destroy(decoder);
    }
}

TEST(contradicting_certainties_give_no_nan)
{
    dice d = {4};
    const float values[] = {INFINITY, -INFINITY, FLT_MAX, -FLT_MAX, 0, FLT_TRUE_MIN};
    for (size_t turn = 0; turn < 2 * COUNT(forms); turn++) {
        describe_case("form %zu, metric %zu", turn / 2, turn % 2);
        bicmid_code *code = build(&forms[turn / 2], 500);
        const size_t k = bicmid_code_info_bits(code), n = bicmid_code_coded_bits(code);
        bicmid_decoder *decoder;
        assert_ok(bicmid_decoder_create(&decoder, code, (bicmid_metric)(turn % 2)));
        float *llrs = NEW(float, n + k);
        for (size_t i = 0; i < n; i++)
            llrs[i] = values[(size_t)(1000 * draw_uniform(&d)) % COUNT(values)];
        assert_ok(bicmid_decoder_run(decoder, 1, llrs, llrs, llrs + n));
        for (size_t i = 0; i < n + k; i++)
            assert_near(llrs[i], 0, INFINITY);
        bicmid_decoder_destroy(decoder);
        bicmid_code_destroy(code);
    }
}

static double checked_share(unsigned check)
{
    return check ? 1 - 1.0 / check : 1;
}

TEST(the_rate_follows_from_degrees_and_checks)
{
    for (size_t i = 1; i < COUNT(forms); i++) {
        describe_case("form %zu", i);
        const form *f = &forms[i];
        double mean_degree = 0, segment_rate = 0;
        for (size_t s = 0; s < f->count; s++) {
            mean_degree += f->shares[s] * f->degrees[s];
            segment_rate += f->shares[s] * checked_share(f->checks[s]) / f->degrees[s];
        }
        bicmid_code *code = build(f, 100000);
        const double k = (double)bicmid_code_info_bits(code), n = (double)bicmid_code_coded_bits(code);
        assert_near(k, 100000, 10);
        assert_near(k / n, f->by_segments ? segment_rate : checked_share(f->checks[0]) / mean_degree, 1e-4);
        bicmid_code_destroy(code);
    }
}

/* Counts the information bits whose codeword has each weight: the degree of their node plus that of its parity. */
static const size_t *unit_weights(bicmid_grouping grouping)
{
    bicmid_code *code = build(&(form){2, {1, 4}, {0.5, 0.5}, {3}, grouping, false}, 400);
    const size_t k = bicmid_code_info_bits(code), n = bicmid_code_coded_bits(code);
    size_t *counts = NEW(size_t, n + 1);
    for (size_t i = 0; i < k; i++) {
        uint8_t *info = NEW(uint8_t, k);
        info[i] = 1;
        counts[count_differences(encode(code, 1, info), NEW(uint8_t, n), n)]++;
    }
    bicmid_code_destroy(code);
    return counts;
}

TEST(only_mixed_checks_join_nodes_of_different_degrees)
{
    const size_t *segments = unit_weights(BICMID_GROUPING_SEGMENTS), *mixed = unit_weights(BICMID_GROUPING_MIXED);
    assert_true(segments[2] == 200 && segments[8] == 200);
    assert_int_equal(mixed[2] + mixed[5] + mixed[8], 400);
    assert_in_range(mixed[5], 150, 250);
}

static bicmid_status create(size_t bits, unsigned degree, double share, unsigned check)
{
    bicmid_code *code;
    const bicmid_status status = bicmid_code_create_repetition(
        &code, bits, (unsigned[]){2, degree}, (double[]){0.5, share}, 2, check, BICMID_GROUPING_SEGMENTS);
    bicmid_code_destroy(code);
    return status;
}

TEST(bad_arguments_are_refused)
{
    assert_ok(create(100, 3, 0.5, 0));
    assert_refused(create(0, 3, 0.5, 0), "");
    assert_refused(create(SIZE_MAX, 3, 0.5, 0), "");
    assert_refused(create(BICMID_MAX_FRAME_BITS, 3, 0.5, 0), "");
    assert_refused(create(100, 0, 0.5, 0), "degree");
    assert_refused(create(100, BICMID_MAX_DEGREE + 1, 0.5, 0), "degree");
    assert_refused(create(100, 3, 0.9, 0), "share");
    assert_refused(create(100, 3, NAN, 0), "share");
    assert_refused(create(100, 3, 0.5, 1), "check");
    bicmid_code *code = build(&forms[2], 1);
    assert_refused(bicmid_code_encode(code, 1, (uint8_t[]){2}, NEW(uint8_t, 5)), "info");
    bicmid_decoder *decoder;
    assert_ok(bicmid_decoder_create(&decoder, code, BICMID_METRIC_EXACT));
    float llrs[5] = {0, 0, 0, 0, NAN}, info;
    assert_refused(bicmid_decoder_run(decoder, 1, llrs, NULL, &info), "coded_llr");
    assert_refused(bicmid_decoder_run(decoder, 1, NULL, NULL, &info), "coded_llr");
    assert_refused(bicmid_decoder_run(decoder, SIZE_MAX / 2, llrs, NULL, &info), "frames");
    assert_ok(bicmid_decoder_run(decoder, 0, NULL, NULL, NULL));
    bicmid_decoder_destroy(decoder);
    bicmid_code_destroy(code);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ON_EACH_CPU(the_decoder_matches_enumeration_at_any_llr),
        ON_EACH_CPU(a_single_wide_check_follows_the_tanh_rule),
        ON_EACH_CPU(long_frames_decode_alike_in_place_alone_and_with_one_output),
        ON_EACH_CPU(contradicting_certainties_give_no_nan),
        cmocka_unit_test(the_rate_follows_from_degrees_and_checks),
        cmocka_unit_test(only_mixed_checks_join_nodes_of_different_degrees),
        cmocka_unit_test(bad_arguments_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
