#include "files.h"

#define LDPC "[mapping]\nname = bpsk\n[code]\ntype = ldpc\n"
#define GROWN LDPC "frame.bits = 120\n"

static bicmid_status create_link(bicmid_link **link, const char *text)
{
    write_text("link.ini", text);
    write_text("h.qc", "4 2 5\n0 1 0 -1\n2 4 3 0\n1 1 0 1\n");
    const bicmid_status status = bicmid_link_create_from_file(link, "link.ini");
    assert_int_equal(remove("h.qc"), 0);
    return status;
}

TEST(keys_give_the_code_that_they_describe)
{
    static const struct {
        const char *text;
        size_t info_bits, coded_bits;
    } cases[] = {
        {LDPC "matrix = h.qc\nschedule = Flooding\niterations = 7\nscale = 0.8", 10, 15},
        {LDPC "matrix = h.qc\nframe.bits = 10", 10, 15},
        {GROWN "degrees = 3\nrate = 0.5", 120, 240},
        {GROWN "degrees = 2 3\nshares = .25 .75\nrate = 2 / 3\nseed = 9", 120, 180},
        /* With even degrees the rows add up to zero. */
        {GROWN "degrees = 4\nrate = 1/2", 121, 240},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        bicmid_link *link = NULL;
        assert_ok(create_link(&link, cases[i].text));
        assert_int_equal(bicmid_link_info_bits(link), cases[i].info_bits);
        assert_int_equal(bicmid_link_coded_bits(link), cases[i].coded_bits);
        bicmid_link_destroy(link);
    }
}

TEST(a_wrong_value_names_its_line_and_key)
{
    static const char *const cases[][2] = {
        {LDPC, "code.matrix or code.degrees is needed"},
        {LDPC "matrix = absent", "link.ini:5: code.matrix: cannot read"},
        {LDPC "matrix = h.qc\ndegrees = 3", "link.ini:5: code.matrix and code.degrees are both set"},
        {LDPC "matrix = h.qc\nrate = 0.5", "link.ini:6: code.rate has no meaning with code.matrix"},
        {LDPC "matrix = h.qc\nscale = 0", "link.ini:6: code.scale "},
        {GROWN "matrix = h.qc", "link.ini:5: frame.bits is 120, but code.matrix has 10"},
        {GROWN "degrees = 3", "link.ini: code.rate is needed"},
        {GROWN "degrees = 3\nrate = 3/2", "link.ini:7: code.rate is \"3/2\""},
        {GROWN "degrees = 3\nrate = 1/0", "link.ini:7: code.rate is \"1/0\""},
        {GROWN "degrees = 3\nrate = 0,5", "link.ini:7: code.rate is \"0,5\""},
        {GROWN "degrees = 3\nrate = 0.9999", "leaves no check"},
        {GROWN "degrees = 3\nrate = 1e-300", "limit"},
        {GROWN "degrees = 3\nrate = 0.99", "link.ini:6: code.degrees: the degree 3 is more than"},
        {GROWN "degrees = 2 3\nshares = .2 .2\nrate = .5", "link.ini:7: code.shares: "},
        {GROWN "degrees = 3\nrate = .5\ncheck = 4", "link.ini:8: code.check has no meaning"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        bicmid_link *link = NULL;
        assert_fails(create_link(&link, cases[i][0]), cases[i][1]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(keys_give_the_code_that_they_describe),
        cmocka_unit_test(a_wrong_value_names_its_line_and_key),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
