#include "support/draw.h"

/* Checks that the handle holds a permutation, destroys it, and returns a copy. */
static const uint32_t *take_permutation(bicmid_interleaver *interleaver, size_t length)
{
    assert_int_equal(bicmid_interleaver_length(interleaver), length);
    uint32_t *values =
        memcpy(NEW(uint32_t, length), bicmid_interleaver_permutation(interleaver), length * sizeof *values);
    bool *seen = NEW(bool, length);
    for (size_t i = 0; i < length; i++) {
        assert_true(values[i] < length && !seen[values[i]]);
        seen[values[i]] = true;
    }
    bicmid_interleaver_destroy(interleaver);
    return values;
}

static const uint32_t *random_permutation(size_t length, uint64_t seed)
{
    bicmid_interleaver *interleaver;
    assert_ok(bicmid_interleaver_create_random(&interleaver, length, seed));
    return take_permutation(interleaver, length);
}

TEST(a_block_interleaver_writes_rows_and_reads_columns)
{
    bicmid_interleaver *interleaver;
    assert_ok(bicmid_interleaver_create_block(&interleaver, 6, 2));
    assert_memory_equal(take_permutation(interleaver, 6), ((uint32_t[]){0, 3, 1, 4, 2, 5}), 6 * sizeof(uint32_t));
    assert_ok(bicmid_interleaver_create_block(&interleaver, 7, 3));
    assert_memory_equal(take_permutation(interleaver, 7), ((uint32_t[]){0, 3, 6, 1, 4, 2, 5}), 7 * sizeof(uint32_t));
    assert_ok(bicmid_interleaver_create_block(&interleaver, 3, SIZE_MAX));
    assert_memory_equal(take_permutation(interleaver, 3), ((uint32_t[]){0, 1, 2}), 3 * sizeof(uint32_t));
}

TEST(a_random_interleaver_depends_on_its_whole_seed_and_nothing_else)
{
    const size_t bytes = 1000 * sizeof(uint32_t);
    assert_memory_equal(random_permutation(1000, 5), random_permutation(1000, 5), bytes);
    assert_memory_not_equal(random_permutation(1000, 5), random_permutation(1000, 6), bytes);
    assert_memory_not_equal(random_permutation(1000, 5), random_permutation(1000, 5 + (UINT64_C(1) << 63)), bytes);
}

TEST(all_orders_are_equally_likely)
{
    for (int per_bit = 0; per_bit < 2; per_bit++) {
        unsigned counts[64] = {0}, orders = 0;
        for (uint64_t seed = 0; seed < 12000; seed++) {
            bicmid_interleaver *interleaver;
            assert_ok(per_bit ? bicmid_interleaver_create_per_bit(&interleaver, 4, 1, seed)
                              : bicmid_interleaver_create_random(&interleaver, 4, seed));
            const uint32_t *p = take_permutation(interleaver, 4);
            orders += counts[16 * p[0] + 4 * p[1] + p[2]]++ == 0;
        }
        assert_int_equal(orders, 24);
        for (size_t i = 0; i < COUNT(counts); i++)
            if (counts[i])
                assert_near(counts[i], 500, 4.5 * sqrt(500));
    }
}

TEST(a_per_bit_interleaver_keeps_each_bit_at_its_place_in_the_label)
{
    for (unsigned width = 1; width <= BICMID_MAX_LABEL_BITS; width++) {
        bicmid_interleaver *interleaver;
        assert_ok(bicmid_interleaver_create_per_bit(&interleaver, 1009, width, 1));
        const uint32_t *p = take_permutation(interleaver, 1009);
        size_t unmoved = 0;
        for (size_t i = 0; i < 1009; i++) {
            assert_int_equal(p[i] % width, i % width);
            unmoved += p[i] == i;
        }
        assert_true(unmoved < 40);
    }
}

static void assert_spread(size_t length, size_t asked, size_t expected)
{
    describe_case("length %zu, spread %zu", length, asked);
    bicmid_interleaver *interleaver;
    assert_ok(bicmid_interleaver_create_s_random(&interleaver, length, asked, length));
    const uint32_t *p = take_permutation(interleaver, length);
    size_t close_pairs = 0;
    for (size_t i = 0; i < length; i++)
        for (size_t j = i + 1; j < length && j <= i + expected; j++)
            close_pairs += (p[i] > p[j] ? p[i] - p[j] : p[j] - p[i]) <= expected;
    assert_near((double)close_pairs, 0, 0);
}

TEST(s_random_keeps_neighbours_apart)
{
    for (size_t length = 1; length < 300; length++)
        assert_spread(length, 0, (size_t)(sqrt((double)length) / 2));
    assert_spread(1000, 18, 18);
    assert_spread(5000, 1, 1);
    assert_spread(100000, 0, 158);
}

TEST(a_spread_out_of_reach_is_refused)
{
    bicmid_interleaver *interleaver;
    const size_t spreads[] = {31, 32, 1000, SIZE_MAX};
    for (size_t i = 0; i < COUNT(spreads); i++) {
        assert_refused(bicmid_interleaver_create_s_random(&interleaver, 1000, spreads[i], 1), "spread");
        assert_null(interleaver);
    }
}

TEST(frames_follow_the_permutation_and_come_back)
{
    dice d = {1};
    const size_t length = 101, total = 3 * length;
    const uint32_t *p = random_permutation(length, 1);
    bicmid_interleaver *interleaver;
    assert_ok(bicmid_interleaver_create(&interleaver, length, p));
    uint8_t *bits = draw_bits(&d, total), *mixed_bits = NEW(uint8_t, total), *bits_back = NEW(uint8_t, total);
    float *llrs = draw_gaussians(&d, total, 1), *mixed_llrs = NEW(float, total), *llrs_back = NEW(float, total);
    assert_ok(bicmid_interleave_bits(interleaver, 3, bits, mixed_bits));
    assert_ok(bicmid_interleave_llrs(interleaver, 3, llrs, mixed_llrs));
    assert_ok(bicmid_deinterleave_bits(interleaver, 3, mixed_bits, bits_back));
    assert_ok(bicmid_deinterleave_llrs(interleaver, 3, mixed_llrs, llrs_back));
    for (size_t i = 0; i < total; i++) {
        const size_t source = i - i % length + p[i % length];
        assert_true(mixed_bits[i] == bits[source] && mixed_llrs[i] == llrs[source]);
        assert_true(bits_back[i] == bits[i] && llrs_back[i] == llrs[i]);
    }
    bicmid_interleaver_destroy(interleaver);
}

TEST(bad_arguments_are_refused)
{
    bicmid_interleaver *interleaver;
    assert_refused(bicmid_interleaver_create(&interleaver, 3, (uint32_t[]){0, 3, 1}), "permutation[1]");
    assert_refused(bicmid_interleaver_create(&interleaver, 3, (uint32_t[]){1, 0, 1}), "permutation[2]");
    assert_null(interleaver);
    assert_refused(bicmid_interleaver_create_random(&interleaver, 0, 1), "length");
    assert_refused(bicmid_interleaver_create_random(&interleaver, SIZE_MAX, 1), "length");
    assert_refused(bicmid_interleaver_create_random(NULL, 3, 1), "out");
    assert_refused(bicmid_interleaver_create_block(&interleaver, 3, 0), "row");
    assert_refused(bicmid_interleaver_create_per_bit(&interleaver, 3, 0, 1), "label_bits");
    assert_ok(bicmid_interleaver_create(&interleaver, 3, NULL));
    float llrs[6] = {0};
    assert_refused(bicmid_interleave_llrs(interleaver, 1, llrs, llrs + 2), "overlap");
    assert_refused(bicmid_interleave_llrs(interleaver, SIZE_MAX / 2, llrs, llrs + 3), "frames");
    assert_refused(bicmid_deinterleave_llrs(interleaver, 1, NULL, llrs), "input");
    assert_ok(bicmid_interleave_llrs(interleaver, 1, llrs, llrs + 3));
    assert_ok(bicmid_interleave_bits(interleaver, 0, NULL, NULL));
    bicmid_interleaver_destroy(interleaver);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_block_interleaver_writes_rows_and_reads_columns),
        cmocka_unit_test(a_random_interleaver_depends_on_its_whole_seed_and_nothing_else),
        cmocka_unit_test(all_orders_are_equally_likely),
        cmocka_unit_test(a_per_bit_interleaver_keeps_each_bit_at_its_place_in_the_label),
        cmocka_unit_test(s_random_keeps_neighbours_apart),
        cmocka_unit_test(a_spread_out_of_reach_is_refused),
        cmocka_unit_test(frames_follow_the_permutation_and_come_back),
        cmocka_unit_test(bad_arguments_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
