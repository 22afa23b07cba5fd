/* Taps, delay profiles and pasted tables give the link that their plain spelling gives, or are refused. */

#include "files.h"
#include "link/fingerprint.h"

#define MULTIPATH "frame.bits = 600\ncode.degrees = 2\nmapping.name = bpsk\n[channel]\ntype = multipath\n"
#define MAPPING "frame.bits = 600\ncode.degrees = 2\n[mapping]\n"
#define TAPS_FILE MULTIPATH "taps_file = points.mod\n"
#define PROFILE_FILE MULTIPATH "profile_file = points.mod\n"
#define REAL_TAPS MULTIPATH "taps = 0.5 0.75 -0.25"
#define COMPLEX_TAPS MULTIPATH "taps = 0.5+0.25i 0.75 -0.25-1i"
#define RATE "symbol_rate = 1e7\n"
#define PROFILE MULTIPATH "delays = 0 2 5\npowers_db = -3 0 -2.5"
#define POINTS MAPPING "points = 1+1i 1-1i -1+1i -3-1i"
#define EIGHT_TIMES(text) text text text text text text text text
#define MANY_ZEROS EIGHT_TIMES(EIGHT_TIMES("0000000000000000"))

typedef struct {
    const char *link, *file;
    const char *expected; /* A link file, or a part of the error. */
} example;

static bicmid_status read_fingerprint(const char *text, bcm_fingerprint *out)
{
    bicmid_link *link = NULL;
    write_text("link.ini", text);
    const bicmid_status status = bicmid_link_create_from_file(&link, "link.ini");
    if (status == BICMID_OK)
        assert_ok(bcm_fingerprint_of(link, out));
    bicmid_link_destroy(link);
    return status;
}

TEST(every_spelling_gives_the_same_link)
{
    static const example examples[] = {
        {TAPS_FILE, "0.5\n0.75\n-0.25\n", REAL_TAPS},
        {TAPS_FILE, "\uFEFFMeasured taps\r\n\r\n0.5\r\n0.75 % peak\r\n\u22120.25", REAL_TAPS},
        {TAPS_FILE, "0.5,0.75,-0.25\n,,\n# saved in 2020\n", REAL_TAPS},
        {TAPS_FILE, "\"\"\ntap\n0.5\n\n0.75\n-0.25\n\"\"\n", REAL_TAPS},
        {TAPS_FILE, "Measured,\n,\n0.5,0.25\n0.75,0\n-0.25,-1\n,\n", COMPLEX_TAPS},
        {TAPS_FILE, "0,5;0,75;-0,25\n", REAL_TAPS},
        {TAPS_FILE, "0.8 0.6\n", MULTIPATH "taps = 0.8 0.6"},
        {TAPS_FILE, "0.5 0.25\n0.75 0\n-0.25 -1\n", COMPLEX_TAPS},
        {TAPS_FILE, "Imaginary part;Real part\n0,25;0,5\n0;0,75\n-1;-0,25\n", COMPLEX_TAPS},
        {TAPS_FILE, "tap,re,im\n1,0.5,0.25\n2,0.75,0\n3,-0.25,-1\n", COMPLEX_TAPS},
        {TAPS_FILE, "[0.5+0.25j, 0.75, -0.25-1j]", COMPLEX_TAPS},
        {TAPS_FILE, "I,Q\n0,4\n1,3\n", MULTIPATH "taps = 4i, 1+3i"},
        {MULTIPATH "taps =\n  0.5\n  0.75 ; peak\n  -0.25\nreceive = 1", "", REAL_TAPS},
        {MULTIPATH "taps = [0.5 0.25\n 0.75 0\n -0.25 -1]", "", COMPLEX_TAPS},
        {MULTIPATH "taps =\n0.5\t0.25\r\n0.75\t0\r\n-0.25\t-1\r\n", "", COMPLEX_TAPS},
        {MULTIPATH "taps = array([0.5, 0.75,\n -0.25, 0])", "", REAL_TAPS " 0"},
        {MAPPING "points = [\n1 1\n1 -1\n-1 1\n-3 -1\n]", "", POINTS},
        {MAPPING "points = [1,1\n1,-1\n-1,1\n-3,-1]", "", POINTS},
        {MAPPING "points = [[1 1]\n [1 -1]\n [-1 1]\n [-3 -1]]", "", POINTS},
        {MAPPING "file = points.mod", "Quadrature,In-phase\n1,1\n-1,1\n1,-1\n-1,-3\n", POINTS},
        {PROFILE_FILE, "0 -3\n2 0\n5 -2.5\n", PROFILE},
        {PROFILE_FILE RATE, "0 -3\n2e-7 0\n5e-7 -2.5\n", PROFILE},
        {PROFILE_FILE RATE, "Tap\tDelay [ns]\tPower [dB]\n1\t0\t\u22123\n2\t200\t0\n3\t500\t\u22122.5\n", PROFILE},
        {PROFILE_FILE RATE, "power_dB;delay_\u00B5s\n-3;0\n0;0,2\n-2,5;0,5\n", PROFILE},
        {PROFILE_FILE RATE, "Tap #\tDelay (ns)\tPower (dB)\n1\t0\t-3\n2\t200\t0\n3\t500\t-2.5\n", PROFILE},
        {PROFILE_FILE RATE, "Delay (ns)  Power\n----------  -----\n0 -3\n200 0\n500 -2.5\n", PROFILE},
        {PROFILE_FILE RATE, "Delay\uFF08ns\uFF09,Power\n0,-3\n200,0\n500,-2.5\n", PROFILE},
        {PROFILE_FILE RATE, "ns;dB;Note\n0;-3;see p. 2\n200;0;\n500;-2,5;\"far, weak\"\n", PROFILE},
        {PROFILE_FILE, "0,000;-3\n2,000;0\n5,000;-2,5\n", PROFILE},
        {PROFILE_FILE, "0 -3\n2.000 0\n5.000 -2\n", MULTIPATH "delays = 0 2 5\npowers_db = -3 0 -2"},
        {MAPPING "file = points.mod", "1,000;1,000\n1,000;-1,000\n-1,000;1,000\n-3,000;-1,000\n", POINTS},
        {TAPS_FILE, "200\n1.250\n0.500\n", MULTIPATH "taps = 200 1.25 0.5"},
        {MAPPING "file = points.mod", "Q  I\n====\n1 1\n-1 1\n1 -1\n-1 -3\n", POINTS},
        {MAPPING "file = points.mod", "Label #,Q,I\n0,1,1\n1,-1,1\n2,1,-1\n3,-1,-3\n", POINTS},
        {MAPPING "file = points.mod", "I,Q,Remarks\n1,1,first\n1,-1,\n-1,1,ok\n-3,-1,\"outer, 2nd\"\n", POINTS},
        {PROFILE_FILE, "Power delay profile\n0 -3\n2 0\n5 -2.5\n", PROFILE},
        {PROFILE_FILE, "delay,power (linear)\n0,1\n2,0.1\n", MULTIPATH "delays = 0 2\npowers_db = 0 -10"},
        {PROFILE_FILE "rolloff = 0.3", "0 0\n0.25 0\n", MULTIPATH "delays = 0 1\nsymbol_rate = 0.25\nrolloff = 0.3"},
        {TAPS_FILE, "5" MANY_ZEROS "e-1025\n0.75\n-0.25\n", REAL_TAPS},
        {"format = 1 ; the first\n" POINTS, "", POINTS},
        {"Format: a link file\n" POINTS, "", POINTS},
    };
    for (size_t i = 0; i < COUNT(examples); i++) {
        bcm_fingerprint found, expected;
        write_text("points.mod", examples[i].file);
        assert_ok(read_fingerprint(examples[i].link, &found));
        assert_ok(read_fingerprint(examples[i].expected, &expected));
        if (bcm_fingerprint_difference(&found, &expected))
            fail_msg("example %zu is misread", i);
    }
}

TEST(what_may_mean_something_else_is_refused)
{
    static const example examples[] = {
        {TAPS_FILE, "0,407\n0,815\n0,407\n", "may part I from Q or be a decimal comma"},
        {TAPS_FILE, "0 0.8\n1 0.6\n", "may count the lines"},
        {TAPS_FILE, "NaN\n0.8\n0.6\n", "points.mod:1: \"NaN\" may be a title or a faulty row"},
        {TAPS_FILE, "tap\nn/a\n0.8\n0.6\n", "may be a title or a faulty row"},
        {TAPS_FILE, "tap\nabout 0.4\n0.8\n0.6\n", "may be a title or a faulty row"},
        {TAPS_FILE, "\uFF10\uFF0E\uFF14\n0.8\n0.6\n", "may be a title or a faulty row"},
        {TAPS_FILE, "1 O\n0.8 0\n0.6 0\n", "may be a title or a faulty row"},
        {TAPS_FILE, "#N/A\n0.8\n0.6\n", "may be a title or a faulty row"},
        {TAPS_FILE, "0.8\n#DIV/0!\n0.6\n", "points.mod:2: \"#DIV/0!\" is not a number"},
        {TAPS_FILE, "0.8\n\"\"\n0.6\n", "points.mod:2: the tap is empty"},
        {TAPS_FILE, "tap\r\n\"\"\r\n0.6\r\n", "points.mod:2: the tap is empty"},
        {TAPS_FILE, "0.8,\n0.1,\n,\n,\n0.6,\n", "points.mod:3: the tap is empty"},
        {TAPS_FILE, "I;Q\n0.8;0\n\"\";\"\"\n0.6;0\n", "points.mod:3: the tap is empty"},
        {TAPS_FILE, "Delay (ns),Power (dB)\n0,-3\n200,0\n", "the columns must be I and Q"},
        {TAPS_FILE, "", "no row of numbers"},
        {TAPS_FILE "blocks = 2", "1\n0.5", "which are fixed"},
        {MAPPING "file = points.mod", "1,5\n-1,5\n", "be a decimal comma"},
        {MAPPING "file = points.mod", "label,level\n0,-3\n1,-1\n2,3\n3,1\n", "may count the lines"},
        {MAPPING "file = points.mod", "magnitude,phase\n1,0\n1,3.14\n", "the columns must be I and Q"},
        {MAPPING "file = points.mod", "I,Q\n1,\n-1,\n", "each line has one number"},
        {MAPPING "points = [1 1 -1 -1; 1 -1 1 -1]", "", "rows of 4 numbers"},
        {MULTIPATH "taps = [0 0.8 0.1\n1 0.6 0.2]", "", "rows of 3 numbers"},
        {MULTIPATH "taps = 0.8 ; 0.6", "", "may be a comment or more values"},
        {MULTIPATH "taps =\n0,8\n0,6", "", "may part two values"},
        {PROFILE_FILE, "0 1\n1 0.5\n", "in dB or linear"},
        {PROFILE_FILE, "delay/ns power/dB\n0 0\n200 -3\n", "needs channel.symbol_rate"},
        {PROFILE_FILE, "0 0\n2e-7 -3\n", "below half a symbol"},
        {PROFILE_FILE, "0 0\n0.3 -3\n", "below half a symbol"},
        {PROFILE_FILE "rolloff = 0.3", "0 0\n2e-3 -3\n", "below a hundredth of a symbol"},
        {PROFILE_FILE, "0 0\n-3 1\n", "points.mod:2: a path is a delay from 0 up"},
        {PROFILE_FILE, "1 0 0\n2 -3\n", "points.mod:2: the lines before this one have 3"},
        {PROFILE_FILE, "0 0 -3\n200 1 0\n", "points.mod:2: of three columns the first must count the paths"},
        {PROFILE_FILE RATE, "ns,dB\n0,-3\n\"1,600\",-2\n", "points.mod:3: the sign in 1,600 may group"},
        {PROFILE_FILE RATE, "ns dB\n0\t-3.5\n200\t0\n1,600\t-2\n", "1,600 may group thousands"},
        {PROFILE_FILE RATE, "ns;dB\n0;-3\n200;0\n1.600;-2\n", "1.600 may group thousands"},
        {PROFILE_FILE RATE, "ns;dB\n0;-3,5\n1.600;-2\n", "1.600 may group thousands"},
        {PROFILE_FILE RATE, "ns;dB\n0;-3\n50;0\n1.600;-2\n", "1.600 may group thousands"},
        {TAPS_FILE, "I,Q\n700,15\n\"-16,384\",300\n", "points.mod:3: the sign in -16,384 may group"},
        {TAPS_FILE, "700;-1.200;15\n", "-1.200 may group thousands"},
        {MAPPING "file = points.mod", "1.200;300\n-700;-2.500\n", "points.mod:1: the sign in 1.200 may group"},
        {TAPS_FILE, "I,Q,Note\n0.8,0.1,ok\n0.6,NaN,lost\n", "points.mod:3: the line has 1 number"},
        {PROFILE_FILE, "delay,power (dB)\n", "holds no path"},
        {MAPPING "file = points.mod", "1 1+1i\n-1 -1-1i\n", "mixes real and complex"},
        {"format = 2\n[future]\nkey = 1\n", "", "link.ini:1: the link file has format 2, but"},
        {"FORMAT: 2\n" POINTS, "", "has format 2"},
        {"format = new\n" POINTS, "", "takes a whole number"},
    };
    for (size_t i = 0; i < COUNT(examples); i++) {
        bcm_fingerprint found;
        write_text("points.mod", examples[i].file);
        assert_fails(read_fingerprint(examples[i].link, &found), examples[i].expected);
    }
}

/* Every text of up to five of the characters that quoting acts on. */
TEST(any_path_survives_being_written_and_read)
{
    static const char letters[] = "\"\\n\n\r;";
    bicmid_settings *first = NULL, *second = NULL;
    assert_ok(bicmid_settings_create(&first));
    assert_ok(bicmid_settings_create(&second));
    for (unsigned number = 0; number < 6 * 6 * 6 * 6 * 6; number++) {
        char path[16] = "/", *end = path + 1;
        for (unsigned rest = number; rest; rest /= 6)
            *end++ = letters[rest % 6];
        *end = 'x';
        const char *text = NULL;
        assert_ok(bicmid_settings_set(first, "mapping.file", path));
        assert_ok(bicmid_settings_text(first, &text));
        assert_ok(bicmid_settings_read_text(second, text));
        assert_string_equal(bicmid_settings_get(second, "mapping.file"), path);
    }
    bicmid_settings_destroy(first);
    bicmid_settings_destroy(second);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_spelling_gives_the_same_link),
        cmocka_unit_test(what_may_mean_something_else_is_refused),
        cmocka_unit_test(any_path_survives_being_written_and_read),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
