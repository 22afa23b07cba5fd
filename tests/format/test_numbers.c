#include "files.h"
#include "format/numbers.h"

enum {
    MOST = 8
};

static bicmid_status read_list(const char *text, bcm_list_kind kind, bcm_number *list, size_t *count)
{
    bcm_numbers numbers;
    bicmid_status status = bcm_numbers_open(&numbers, text, kind);
    for (*count = 0; status == BICMID_OK && numbers.rest && *count < MOST; ++*count)
        status = bcm_numbers_next(&numbers, &list[*count]);
    return status;
}

TEST(pasted_lists_read_as_meant)
{
    static const struct {
        const char *text;
        size_t count;
        double values[4];
    } cases[] = {
        {"5 7", 2, {5, 0, 7, 0}},
        {"[5, 7];", 2, {5, 0, 7, 0}},
        {"np.array([5., 7.])", 2, {5, 0, 7, 0}},
        {"\"5\",\"7\"", 2, {5, 0, 7, 0}},
        {".77,.23", 2, {.77, 0, .23, 0}},
        {"0,77;0,23", 2, {.77, 0, .23, 0}},
        {"[1,2;]", 2, {1, 0, 2, 0}},
        {"1e5\u00A0\u22122.5E\u22123", 2, {1e5, 0, -2.5e-3, 0}},
        {"1+2i (3-4j)", 2, {1, 2, 3, -4}},
        {"0.5 + 0.25i  -0.5 - 0.25i", 2, {.5, .25, -.5, -.25}},
        {"[1. +0.j 2.-1.j]", 2, {1, 0, 2, -1}},
        {"j, -2*i", 2, {0, 1, 0, -2}},
        {"1 -1", 2, {1, 0, -1, 0}},
        {"0.000000000000000000000000000000000000000000000000125", 1, {1.25e-49, 0}},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        bcm_number list[MOST];
        size_t count = 0;
        assert_ok(read_list(cases[i].text, BCM_REAL_LIST, list, &count));
        assert_int_equal(count, cases[i].count);
        for (size_t k = 0; k < count; k++)
            if (list[k].real != cases[i].values[2 * k] || list[k].imaginary != cases[i].values[2 * k + 1])
                fail_msg("value %zu of \"%s\" is %g%+gi", k, cases[i].text, list[k].real, list[k].imaginary);
    }
}

TEST(what_is_ambiguous_or_no_number_is_refused)
{
    static const char *const cases[][2] = {
        {"0,77 0,23", "may part two values"},
        {"0,77, 0,23", "may part two values"},
        {"0,05", "may part two values"},
        {"0.5,0.5 0.5,-0.5", "may part two values"},
        {"1,2,3;4", "another comma"},
        {"1 -2i", "one value or two"},
        {"nan", "\"nan\" is not a number"},
        {"inf", "\"inf\" is not a number"},
        {"1.2.3", "\"1.2.3\" is not a number"},
        {"1-2", "\"1-2\" is not a number"},
        {"0x10", "\"0x10\" is not a number"},
        {"1e", "\"1e\" is not a number"},
        {"1e99999999999999999999", "too large"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        bcm_number list[MOST];
        size_t count = 0;
        assert_fails(read_list(cases[i][0], BCM_REAL_LIST, list, &count), cases[i][1]);
    }
}

TEST(printed_doubles_read_back_exactly)
{
    uint64_t random = 1;
    for (int i = 0; i < 5000; i++) {
        random = random * 6364136223846793005U + 1442695040888963407U;
        const double value = ldexp((double)(random >> 11) - 0x1p52, i % 1900 - 1000);
        char text[40];
        bcm_number list[MOST];
        size_t count = 0;
        (void)snprintf(text, sizeof text, "%.17g", value);
        assert_ok(read_list(text, BCM_REAL_LIST, list, &count));
        assert_true(count == 1 && list[0].real == value);
    }
}

TEST(whole_numbers_are_exact_to_64_bits)
{
    bcm_number list[MOST];
    size_t count = 0;
    assert_ok(read_list("18446744073709551615 1e5 18446744073709551616 2.5 -1", BCM_WHOLE_LIST, list, &count));
    assert_true(list[0].is_whole && list[0].whole == UINT64_MAX);
    assert_true(list[1].is_whole && list[1].whole == 100000);
    assert_false(list[2].is_whole || list[3].is_whole || list[4].is_whole);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(pasted_lists_read_as_meant),
        cmocka_unit_test(what_is_ambiguous_or_no_number_is_refused),
        cmocka_unit_test(printed_doubles_read_back_exactly),
        cmocka_unit_test(whole_numbers_are_exact_to_64_bits),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
