#include "files.h"

static void assert_reads_as_the_sample(void)
{
    static const float expected[] = {0.5F, 1.25F, -0.5F, 2, 1, -0.75F, -3, 0};
    bicmid_mapping *mapping = NULL;
    assert_ok(bicmid_mapping_create_from_file(&mapping, "points.mod"));
    assert_int_equal(bicmid_mapping_label_bits(mapping), 2);
    for (size_t i = 0; i < COUNT(expected); i++)
        assert_true(bicmid_mapping_points(mapping)[i] == expected[i]);
    bicmid_mapping_destroy(mapping);
}

TEST(every_layout_gives_the_same_points)
{
    static const char *const files[] = {
        "0.5 1.25\n-0.5 2\n1 -0.75\n-3 0\n",
        "\uFEFF# 00\r\n0.5\t1.25 # first\r\n\r\n-0.5\t2 ; second\r1\t\u22120.75\r-3\t0",
        "16 points? No, 4\nI,Q\n0.5,1.25\n-0.5,2\n,\n1,-0.75\n-3,0\n",
        "I;Q\n0,5;1,25\n-0,5;2\n1;-0,75\n-3;0\n;\n",
        "0,5\t1,25\n-0,5\t2\n1\t-0,75\n-3\t0\n",
        "\"0,5\",\"1,25\"\n\"-0,5\",2\n1,\"-0,75\"\n-3,0\n",
        "Q,I\n1.25,0.5\n2,-0.5\n-0.75,1\n0,-3\n",
        ",re,im\n0,0.5,1.25\n1,-0.5,2\n2,1,-0.75\n3,-3,0\n",
        " (5.0e-01+1.25e+00j)\n (-0.5+2j)\n1 - 0.75i\n-3\n",
        "[0.5+1.25j, -0.5+2j,\n 1-0.75j, -3+0j]\n",
    };
    for (size_t i = 0; i < COUNT(files); i++) {
        write_text("points.mod", files[i]);
        assert_reads_as_the_sample();
    }
}

TEST(every_wide_encoding_gives_the_same_points)
{
    static const uint_least16_t text[] = u"\uFEFF0.5 1.25\r\n\u22120.5 2\r\n1 -0.75\r\n-3 0";
    for (size_t form = 0; form < 8; form++) {
        const size_t width = form & 1 ? 4 : 2;
        char bytes[4 * COUNT(text)];
        size_t size = 0;
        for (size_t i = form >> 2; text[i]; i++)
            for (size_t k = 0; k < width; k++)
                bytes[size++] = (char)((uint32_t)text[i] >> 8 * (form & 2 ? width - 1 - k : k));
        write_bytes("points.mod", bytes, size);
        assert_reads_as_the_sample();
    }
}

TEST(a_faulty_file_is_refused_with_its_line)
{
    static const char *const cases[][2] = {
        {"1 1\r\n\r\n1 x\r\n", "points.mod:3: \"x\" is not a number"},
        {"1 1\n1\n", "points.mod:2: the line has 1 number, but the lines before it have 2"},
        {"1 1 1 1\n", "points.mod:1: the line has 4 numbers"},
        {"0 1 1\n2 1 -1\n", "points.mod:2: of three columns"},
        {"0,5\n-0,5\n", "points.mod:2: a comma"},
        {"1 1\n1e39 1\n", "points.mod:2: the point is too large"},
        {"1 l\n1 -1\n-1 1\n-1 -1\n", "has 3 points, but a mapping has 2, 4, 8, ... or 4096; line 1 is not numbers"},
        {"0.5,NaN\n", "points.mod:1: \"NaN\" is not a number"},
        {"1,1\n1,(1)\n", "points.mod:2: (1) may be negative"},
        {"", "points.mod has 0 points"},
    };
    bicmid_mapping *mapping = NULL;
    for (size_t i = 0; i < COUNT(cases); i++) {
        write_text("points.mod", cases[i][0]);
        assert_fails(bicmid_mapping_create_from_file(&mapping, "points.mod"), cases[i][1]);
        assert_null(mapping);
    }
    write_bytes("points.mod", "1 1\n\0", 5);
    assert_fails(bicmid_mapping_create_from_file(&mapping, "points.mod"), "not a text file");
    assert_int_equal(truncate("points.mod", BICMID_MAX_FILE_BYTES + 1), 0);
    assert_fails(bicmid_mapping_create_from_file(&mapping, "points.mod"), "limit of 32 MiB");
    assert_fails(bicmid_mapping_create_from_file(&mapping, "absent.mod"), "cannot read absent.mod: No such file");
    assert_fails(bicmid_mapping_create_from_file(&mapping, "."), "cannot read .");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_layout_gives_the_same_points),
        cmocka_unit_test(every_wide_encoding_gives_the_same_points),
        cmocka_unit_test(a_faulty_file_is_refused_with_its_line),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
