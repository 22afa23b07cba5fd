/* Convolutional codes: their encoder, their descriptions and their refusals. */
#include "code/convolutional.h"
#include "support/draw.h"

#define LIST(...) ((const unsigned[]){__VA_ARGS__})

static bicmid_code *rate_half(size_t bits, unsigned constraint, unsigned first, unsigned second, unsigned feedback,
                              bicmid_termination termination)
{
    bicmid_code *code = NULL;
    assert_ok(bicmid_code_create_convolutional(&code, bits, constraint, LIST(first, second), 2, feedback, termination));
    return code;
}

static uint8_t *bits_of(const char *digits)
{
    uint8_t *bits = NEW(uint8_t, strlen(digits));
    for (size_t i = 0; digits[i]; i++)
        bits[i] = digits[i] == '1';
    return bits;
}

/* Takes over the mother code, which has two outputs. */
static bicmid_code *punctured(bicmid_code *mother, const char *rows)
{
    bicmid_code *code = NULL;
    assert_ok(bicmid_code_create_punctured(&code, mother, bits_of(rows), 2, strlen(rows) / 2));
    bicmid_code_destroy(mother);
    return code;
}

static uint8_t *encoded(const bicmid_code *code, const uint8_t *info)
{
    uint8_t *coded = NEW(uint8_t, bicmid_code_coded_bits(code));
    assert_ok(bicmid_code_encode(code, 1, info, coded));
    return coded;
}

static void expect_codeword(bicmid_code *code, const char *info, const char *coded)
{
    assert_int_equal(bicmid_code_coded_bits(code), strlen(coded));
    assert_memory_equal(encoded(code, bits_of(info)), bits_of(coded), strlen(coded));
    bicmid_code_destroy(code);
}

TEST(the_highest_bit_of_a_generator_taps_the_newest_input)
{
    expect_codeword(rate_half(1, 4, 013, 015, 0, BICMID_TERMINATION_ZERO), "1", "11011011");
}

TEST(a_recursive_tail_cancels_the_feedback)
{
    expect_codeword(rate_half(1, 3, 07, 05, 07, BICMID_TERMINATION_ZERO), "1", "111011");
}

TEST(each_row_of_a_pattern_punctures_one_output)
{
    expect_codeword(punctured(rate_half(4, 3, 05, 07, 0, BICMID_TERMINATION_ZERO), "101110"), "1011", "11101001");
}

/* Without feedback the outputs are convolutions of the inputs, and tail-biting makes them cyclic. */
TEST(feed_forward_codes_convolve_their_inputs)
{
    dice d = {1};
    for (unsigned trial = 0; trial < 300; trial++) {
        const size_t inputs = 1 + trial % 5;
        const size_t outputs = inputs + (size_t)(draw_uniform(&d) * 12);
        const size_t steps = 1 + (size_t)(draw_uniform(&d) * 90);
        unsigned constraints[5], generators[5 * BICMID_MAX_CODE_OUTPUTS];
        size_t tail = 0;
        for (size_t i = 0; i < inputs; i++) {
            constraints[i] = 1 + (unsigned)(draw_uniform(&d) * (1 + floor(10.0 / (double)inputs)));
            tail = trial % 3 == BICMID_TERMINATION_ZERO ? bcm_max(tail, constraints[i] - 1) : 0;
            for (size_t j = 0; j < outputs; j++)
                generators[i * outputs + j] = (unsigned)(draw_uniform(&d) * (1U << constraints[i])) | (j == 0);
        }
        bicmid_code *code = NULL;
        assert_ok(bicmid_code_create_convolutional_matrix(&code, steps * inputs - (inputs - 1), constraints, inputs,
                                                          generators, outputs, NULL, trial % 3));
        assert_int_equal(bicmid_code_info_bits(code), steps * inputs);
        assert_int_equal(bicmid_code_coded_bits(code), (steps + tail) * outputs);
        const uint8_t *info = draw_bits(&d, steps * inputs);
        const uint8_t *coded = encoded(code, info);
        for (size_t bit = 0; bit < (steps + tail) * outputs; bit++) {
            unsigned sum = 0;
            for (size_t i = 0; i < inputs; i++)
                for (size_t delay = 0; delay < constraints[i]; delay++) {
                    const size_t step = trial % 3 == BICMID_TERMINATION_TAILBITING
                                            ? (bit / outputs + 10 * steps - delay) % steps
                                            : bit / outputs - delay;
                    if (step < steps)
                        sum ^= info[step * inputs + i] &
                               generators[i * outputs + bit % outputs] >> (constraints[i] - 1 - delay);
                }
            assert_int_equal(coded[bit], sum);
        }
        bicmid_code_destroy(code);
    }
}

/* The feedback 1 + D^2 + D^3 has period 7. Parity times feedback is input times 1 + D + D^3, round the frame. */
TEST(a_recursive_code_bites_its_tail_unless_its_period_divides_the_length)
{
    dice d = {2};
    for (size_t bits = 1; bits < 60; bits++) {
        bicmid_code *code = NULL;
        const bicmid_status status =
            bicmid_code_create_convolutional(&code, bits, 4, LIST(013, 015), 2, 013, BICMID_TERMINATION_TAILBITING);
        if (bits % 7 == 0) {
            assert_refused(status, "period");
            continue;
        }
        const uint8_t *info = draw_bits(&d, bits);
        const uint8_t *coded = encoded(code, info);
        for (size_t t = 3 * bits; t < 4 * bits; t++) {
            assert_int_equal(coded[t % bits * 2], info[t % bits]);
            assert_int_equal(coded[t % bits * 2 + 1] ^ coded[(t - 2) % bits * 2 + 1] ^ coded[(t - 3) % bits * 2 + 1],
                             info[t % bits] ^ info[(t - 1) % bits] ^ info[(t - 3) % bits]);
        }
        bicmid_code_destroy(code);
    }
}

TEST(tables_give_the_same_code_as_generators)
{
    const unsigned next[] = {0, 2, 0, 2, 1, 3, 1, 3};
    const unsigned symbols[] = {0, 3, 3, 0, 1, 2, 2, 1};
    bicmid_code *code = NULL;
    assert_ok(bicmid_code_create_trellis(&code, 4, 4, 1, 2, next, symbols, BICMID_TERMINATION_ZERO));
    expect_codeword(code, "1011", "110100101011");
    assert_refused(bicmid_code_create_trellis(&code, 4, 3, 1, 2, next, symbols, 0), "power of two");
    assert_refused(bicmid_code_create_trellis(&code, 4, 4, 1, 1, next, symbols, 0), "below 2");
    assert_refused(bicmid_code_create_trellis(&code, 4, 2, 1, 2, LIST(0, 1, 1, 1), symbols, 0), "not linear");
    assert_refused(bicmid_code_create_trellis(&code, 4, 2, 1, 2, LIST(0, 0, 1, 1), symbols, 0), "no path");
    assert_refused(bicmid_code_create_trellis(&code, 4, 4, 1, 2, NULL, symbols, 0), "next_states");
}

static unsigned common_factor(unsigned a, unsigned b)
{
    while (a && b) {
        if (a < b)
            b ^= a << (__builtin_clz(a) - __builtin_clz(b));
        else
            a ^= b << (__builtin_clz(b) - __builtin_clz(a));
    }
    return a | b;
}

TEST(a_code_is_catastrophic_if_its_generators_share_more_than_a_delay)
{
    for (unsigned first = 1; first < 32; first++)
        for (unsigned second = 1; second < 32; second++) {
            bicmid_code *code = rate_half(8, 5, first, second, 0, BICMID_TERMINATION_ZERO);
            assert_int_equal(bicmid_code_is_catastrophic(code), __builtin_popcount(common_factor(first, second)) > 1);
            bicmid_code_destroy(code);
        }
    assert_false(bicmid_code_is_catastrophic(NULL));
}

TEST(puncturing_can_make_a_code_catastrophic)
{
    bicmid_code *good = punctured(rate_half(8, 3, 05, 07, 0, BICMID_TERMINATION_ZERO), "101110");
    /* With the input 1010..., generator 5 sends only zeros, and generator 7 does at every second step. */
    bicmid_code *bad = punctured(rate_half(8, 3, 05, 07, 0, BICMID_TERMINATION_ZERO), "1110");
    assert_false(bicmid_code_is_catastrophic(good));
    assert_true(bicmid_code_is_catastrophic(bad));
    bicmid_code_destroy(good);
    bicmid_code_destroy(bad);
}

TEST(bad_descriptions_are_refused_by_name)
{
    bicmid_code *code = NULL;
    assert_refused(bicmid_code_create_convolutional(NULL, 8, 3, LIST(5, 7), 2, 0, 0), "out");
    assert_refused(bicmid_code_create_convolutional(&code, 0, 3, LIST(5, 7), 2, 0, 0), "info_bits");
    assert_refused(bicmid_code_create_convolutional(&code, 900000000, 3, LIST(5, 7), 2, 0, 0), "coded bits");
    assert_refused(bicmid_code_create_convolutional(&code, 8, 0, LIST(5, 7), 2, 0, 0), "constraint");
    assert_refused(bicmid_code_create_convolutional(&code, 8, 12, LIST(5, 7), 2, 0, 0), "1024 states");
    assert_refused(bicmid_code_create_convolutional(&code, 8, 3, LIST(5, 017), 2, 0, 0), "17 (octal) is wider");
    assert_refused(bicmid_code_create_convolutional(&code, 8, 3, LIST(0, 0), 2, 0, 0), "never be sent");
    assert_refused(bicmid_code_create_convolutional(&code, 8, 3, NULL, 2, 0, 0), "generators");
    assert_refused(bicmid_code_create_convolutional(&code, 8, 3, LIST(5, 7), 0, 0, 0), "outputs");
    assert_refused(bicmid_code_create_convolutional(&code, 8, 3, LIST(5, 7), SIZE_MAX, 0, 0), "outputs");
    assert_refused(bicmid_code_create_convolutional(&code, 8, 3, LIST(5, 7), 2, 3, 0), "narrower");
    assert_refused(bicmid_code_create_convolutional(&code, 8, 3, LIST(5, 7), 2, 0, 3), "termination");
    assert_refused(bicmid_code_create_convolutional(&code, 9, 3, LIST(5, 7), 2, 5, 2), "every length");
    assert_refused(bicmid_code_create_convolutional_matrix(&code, 8, LIST(7, 7), 2, LIST(1, 2, 3, 4), 2, NULL, 0),
                   "2^12 states");

    bicmid_code *mother = rate_half(1, 3, 05, 07, 0, BICMID_TERMINATION_NONE);
    assert_refused(bicmid_code_create_punctured(&code, mother, bits_of("0000"), 2, 2), "punctures every bit");
    assert_refused(bicmid_code_create_punctured(&code, mother, bits_of("0101"), 2, 2), "punctures every bit");
    assert_refused(bicmid_code_create_punctured(&code, mother, bits_of("111"), 3, 1), "3 rows");
    assert_refused(bicmid_code_create_punctured(&code, mother, bits_of("11"), 2, 0), "period");
    assert_refused(bicmid_code_create_punctured(&code, mother, NULL, 2, 1), "pattern");
    assert_refused(bicmid_code_create_punctured(&code, NULL, bits_of("11"), 2, 1), "mother");
    mother = punctured(mother, "10");
    assert_refused(bicmid_code_create_punctured(&code, mother, bits_of("11"), 2, 1), "not punctured");
    assert_null(code);
    bicmid_code_destroy(mother);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_highest_bit_of_a_generator_taps_the_newest_input),
        cmocka_unit_test(a_recursive_tail_cancels_the_feedback),
        cmocka_unit_test(each_row_of_a_pattern_punctures_one_output),
        cmocka_unit_test(feed_forward_codes_convolve_their_inputs),
        cmocka_unit_test(a_recursive_code_bites_its_tail_unless_its_period_divides_the_length),
        cmocka_unit_test(tables_give_the_same_code_as_generators),
        cmocka_unit_test(a_code_is_catastrophic_if_its_generators_share_more_than_a_delay),
        cmocka_unit_test(puncturing_can_make_a_code_catastrophic),
        cmocka_unit_test(bad_descriptions_are_refused_by_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
