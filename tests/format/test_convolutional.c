/* Convolutional codes from their keys, against Octave's convenc and worked examples. */
#include <stdio.h>

#include "support/check.h"

enum {
    LINE_SIZE = 512
};

static bicmid_status create_code(bicmid_code **code, size_t bits, const char *keys)
{
    char text[2 * LINE_SIZE];
    (void)snprintf(text, sizeof text, "frame.bits = %zu\n[code]\ntype = convolutional\n%s", bits, keys);
    describe_case("%s", keys);
    bicmid_settings *settings = NULL;
    assert_ok(bicmid_settings_create(&settings));
    assert_ok(bicmid_settings_read_text(settings, text));
    const bicmid_status status = bicmid_code_create_from_settings(code, settings);
    bicmid_settings_destroy(settings);
    return status;
}

static void assert_encodes(const char *keys, const char *info, const char *expected)
{
    bicmid_code *code = NULL;
    uint8_t bits[LINE_SIZE];
    uint8_t coded[LINE_SIZE];
    assert_ok(create_code(&code, strlen(info), keys));
    assert_int_equal(bicmid_code_coded_bits(code), strlen(expected));
    for (size_t i = 0; info[i]; i++)
        bits[i] = info[i] == '1';
    assert_ok(bicmid_code_encode(code, 1, bits, coded));
    for (size_t i = 0; expected[i]; i++)
        assert_near(coded[i], expected[i] == '1', 0);
    bicmid_code_destroy(code);
}

TEST(the_encoder_agrees_with_poly2trellis_and_convenc)
{
    FILE *file = fopen(BICMID_SOURCE_DIR "/tests/format/fixtures/convenc.txt", "r");
    if (!file) {
        fail_msg("%s", "the fixture is missing");
        return;
    }
    char field[6][LINE_SIZE];
    size_t count = 0;
    for (; fscanf(file, " %99[^|]|%99[^|]|%99[^|]|%99[^|]|%511[01]|%511[01]", field[0], field[1], field[2], field[3],
                  field[4], field[5]) == 6;
         count++) {
        char keys[LINE_SIZE];
        (void)snprintf(keys, sizeof keys,
                       "constraint = %.99s\ngenerators = %.99s\nfeedback = %.99s\ntermination = %.99s", field[0],
                       field[1], field[2], field[3]);
        assert_encodes(keys, field[4], field[5]);
    }
    (void)fclose(file);
    assert_int_equal(count, 36);
}

#define FIVE_SEVEN "constraint = 3\ngenerators = 5 7\n"

TEST(worked_examples_hold_however_they_are_typed)
{
    assert_encodes("constraint = 4\ngenerators = 13 15", "1", "11011011");
    assert_encodes("constraint = 4\ngenerators = [0o13, 015]", "1", "11011011");
    assert_encodes("constraint = 3\ngenerators = 7 5\nfeedback = 7", "1", "111011");
    assert_encodes(FIVE_SEVEN "puncture = 101 / 110", "1011", "11101001");
    assert_encodes(FIVE_SEVEN "puncture = [1 0 1; 1 1 0]", "1011", "11101001");
    assert_encodes(FIVE_SEVEN "puncture = [[1, 0, 1], [1, 1, 0]]", "1011", "11101001");
    assert_encodes(FIVE_SEVEN "puncture = [1 1 0 1 1 0]", "1011", "11101001");
    assert_encodes(FIVE_SEVEN "puncture = [1;1;0;1;1;0]", "1011", "11101001");
    assert_encodes("constraint = [2 3]\ngenerators = [2 1 3; 1 4 7]", "10", "101011000");
}

TEST(a_wrong_value_is_named_with_its_key)
{
    static const char *const cases[][2] = {
        {"constraint = 7\ngenerators = 133 181", "code.generators has 181, but 8 is not an octal digit"},
        {FIVE_SEVEN "feedback = 9", "code.feedback has 9, but 9 is not an octal digit"},
        {"constraint = 3\ngenerators = 5 -7", "code.generators has \"-7\""},
        {"constraint = 3\ngenerators = 5 40000000007", "40000000007, which is wider"},
        {"constraint = 3\ngenerators = 5 17", "code.generators: the generator 17"},
        {"constraint = 3\ngenerators = /", "holds no value"},
        {"constraint = 3", "code.generators is needed"},
        {"constraint = 12\ngenerators = 5 7", "code.constraint has 12"},
        {"constraint = 2 3\ngenerators = 2 1 3 1 4 7", "code.generators has 1 row, but"},
        {"constraint = 2 3\ngenerators = 2 1 3 / 1 4", "2 values in row 2, but 3 in row 1"},
        {FIVE_SEVEN "feedback = 17", "code.feedback: the feedback 17"},
        {FIVE_SEVEN "feedback = 7 7", "code.feedback has 2 values"},
        {FIVE_SEVEN "feedback = 7\ntermination = tailbiting", "frame.bits: tail-biting"},
        {FIVE_SEVEN "puncture = 00 / 00", "code.puncture: the pattern punctures every bit"},
        {FIVE_SEVEN "puncture = 102 / 110", "code.puncture has \"102\""},
        {FIVE_SEVEN "puncture = 101", "code.puncture has 1 row"},
        {FIVE_SEVEN "degrees = 2", "code.degrees has no meaning"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        bicmid_code *code = NULL;
        assert_refused(create_code(&code, 30, cases[i][0]), cases[i][1]);
        assert_null(code);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_encoder_agrees_with_poly2trellis_and_convenc),
        cmocka_unit_test(worked_examples_hold_however_they_are_typed),
        cmocka_unit_test(a_wrong_value_is_named_with_its_key),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
