#include "support/check.h"

TEST(an_error_is_one_line_of_utf8)
{
    static const char *const cases[][2] = {
        {"a\r\nb", "a  b"},
        {"\u00E9\u0800\u2212\uD7FF\U00010000\U0010FFFF", "\u00E9\u0800\u2212\uD7FF\U00010000\U0010FFFF"},
        {"\"\xC3\" \"\xE2\x88\" \xF0\x9F\x98", "\"?\" \"?\" ?"},
        {"caf\xE9.ini \xB5s", "caf?.ini ?s"},
        {"\xC0\x80 \xE0\x9F\xBF \xED\xA0\x80 \xF4\x90\x80\x80 \xF5\x80", "?? ??? ??? ???? ??"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        bcm_set_error("%s", cases[i][0]);
        assert_string_equal(bicmid_last_error(), cases[i][1]);
    }
}

TEST(a_long_name_is_not_quoted_with_half_a_character)
{
    char name[100] = "";
    memset(name, 'x', 79);
    memcpy(name + 79, "\u2212", sizeof "\u2212");
    bicmid_mapping *mapping;
    assert_refused(bicmid_mapping_create_named(&mapping, name), "xx?\"; did you mean");
}

TEST(a_long_sentence_does_not_end_in_half_a_character)
{
    bcm_set_error("%*s\u2212", BCM_ERROR_SIZE - 3, "x");
    assert_string_equal(bicmid_last_error() + BCM_ERROR_SIZE - 4, "x?");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_error_is_one_line_of_utf8),
        cmocka_unit_test(a_long_name_is_not_quoted_with_half_a_character),
        cmocka_unit_test(a_long_sentence_does_not_end_in_half_a_character),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
