#include "files.h"
#include "format/keys.h"
#include "format/text.h"

static bicmid_settings *new_settings(const char *text)
{
    bicmid_settings *settings = NULL;
    assert_ok(bicmid_settings_create(&settings));
    assert_ok(bicmid_settings_read_text(settings, text));
    return settings;
}

TEST(every_spelling_gives_the_same_settings)
{
    static const char *const texts[] = {
        "[frame]\nbits = 100\n[mapping]\nname = bpsk\n",
        "\uFEFFMy link at Es/N0 = 3 dB\r\r[ FRAME ] ; size\r\tBits\t=\t100 # few\r[Mapping]\rNAME: 'bpsk'",
        "% comment\nmapping.name = \u201Cbpsk\u201D;\ncode.check =\nframe.bits=100; it's short\n",
    };
    for (size_t i = 0; i < COUNT(texts); i++) {
        bicmid_settings *settings = new_settings(texts[i]);
        const char *text = NULL;
        assert_ok(bicmid_settings_text(settings, &text));
        assert_string_equal(text, "[frame]\nbits = 100\n\n[mapping]\nname = bpsk\n");
        bicmid_settings_destroy(settings);
    }
}

TEST(a_faulty_file_names_its_line_and_changes_nothing)
{
    static const char *const cases[][2] = {
        {"[frame]\nbits=1\n[code]\ndegres=5",
         "link.ini:4: no key is named \"code.degres\"; did you mean \"code.degrees\"?"},
        {"[code]\naccumulator=5", "did you mean \"mapping.accumulator\"?"},
        {"bits = 5", "link.ini:1: no key is named \"bits\"; did you mean \"frame.bits\"?"},
        {"[frame]\nbits=1\nBITS=2", "link.ini:3: frame.bits is already given on line 2"},
        {"[frames]", "link.ini:1: no section is named \"frames\""},
        {"[frame", "lacks its \"]\""},
        {"frame.bits 5", "link.ini:1: \"frame.bits 5\" is neither"},
        {"[code]\ndegrees=[1,\n2", "link.ini:2: code.degrees: a \"[\" is never closed"},
        {"1 1\n1 -1\n", "link.ini is not a link file"},
    };
    bicmid_settings *settings = new_settings("frame.bits = 7");
    for (size_t i = 0; i < COUNT(cases); i++) {
        write_text("link.ini", cases[i][0]);
        assert_fails(bicmid_settings_read_file(settings, "link.ini"), cases[i][1]);
        assert_string_equal(bicmid_settings_get(settings, "frame.bits"), "7");
    }
    bicmid_settings_destroy(settings);
}

TEST(a_path_starts_at_its_file)
{
    bicmid_settings *settings = new_settings("");
    assert_int_equal(make_folder("a b"), 0);
    write_text("a b/link.ini", "[mapping]\nfile = x.mod\ndoping = bpsk, \"y z.mod\"\n");
    assert_ok(bicmid_settings_read_file(settings, "a b/link.ini"));
    assert_int_equal(remove("a b/link.ini") || rmdir("a b"), 0);
    char folder[1024];
    char expected[1100];
    assert_non_null(getcwd(folder, sizeof folder));
    for (char *c = strchr(folder, '\\'); c; c = strchr(c, '\\'))
        *c = '/';
    (void)snprintf(expected, sizeof expected, "%s/a b/x.mod", folder);
    assert_string_equal(bicmid_settings_get(settings, "mapping.file"), expected);
    (void)snprintf(expected, sizeof expected, "bpsk \"%s/a b/y z.mod\"", folder);
    assert_string_equal(bicmid_settings_get(settings, "mapping.doping"), expected);
    bicmid_settings_destroy(settings);
}

#ifdef _WIN32
TEST(drives_shares_and_backslashes_make_paths)
{
    static const char *const absolute[] = {"C:\\a b\\x.mod", "d:/x.mod", "\\\\server\\share\\x.mod"};
    bicmid_settings *settings = new_settings("");
    for (size_t i = 0; i < COUNT(absolute); i++) {
        assert_ok(bicmid_settings_set(settings, "mapping.file", absolute[i]));
        assert_string_equal(bicmid_settings_get(settings, "mapping.file"), absolute[i]);
    }
    char folder[1024];
    char path[1100];
    assert_non_null(getcwd(folder, sizeof folder));
    (void)snprintf(path, sizeof path, "%s\\link.ini", folder);
    write_text(path, "mapping.file = x.mod");
    assert_ok(bicmid_settings_read_file(settings, path));
    (void)snprintf(path, sizeof path, "%s\\x.mod", folder);
    assert_string_equal(bicmid_settings_get(settings, "mapping.file"), path);
    bicmid_settings_destroy(settings);
}

TEST(paths_are_utf8_whatever_the_code_page)
{
    bicmid_settings *settings = new_settings("");
    assert_int_equal(_wmkdir(L"\u03BB\u4FE1") || _wchdir(L"\u03BB\u4FE1"), 0);
    write_text("link.ini", "mapping.file = x.mod");
    assert_ok(bicmid_settings_read_file(settings, "link.ini"));
    assert_non_null(strstr(bicmid_settings_get(settings, "mapping.file"), "/\u03BB\u4FE1/x.mod"));
    assert_int_equal(chdir(".."), 0);
    assert_ok(bicmid_settings_read_file(settings, "\u03BB\u4FE1\\link.ini"));
    assert_int_equal(_wremove(L"\u03BB\u4FE1/link.ini") || _wrmdir(L"\u03BB\u4FE1"), 0);
    bicmid_settings_destroy(settings);
}
#endif

TEST(any_value_survives_being_written_and_read)
{
    static const char alphabet[] = "a1 ;#%\"'[](),=:./\\";
    static const char *const keys[] = {"mapping.points", "mapping.file", "mapping.doping"};
    uint32_t random = 1;
    for (size_t trial = 0; trial < 6000; trial++) {
        char value[10] = "";
        for (size_t i = 0; i < 1 + trial / 3 % 9; i++) {
            random = random * 1664525 + 1013904223;
            value[i] = alphabet[(random >> 16) % (sizeof alphabet - 1)];
        }
        const char *key = keys[trial % 3];
        const char *text = NULL;
        bicmid_settings *first = new_settings("");
        if (bicmid_settings_set(first, key, value) != BICMID_OK)
            assert_fails(BICMID_ERROR_FORMAT, "neither a mapping's name nor a path");
        assert_ok(bicmid_settings_text(first, &text));
        bicmid_settings *second = new_settings(text);
        if (bicmid_settings_get(first, key)) {
            assert_non_null(bicmid_settings_get(second, key));
            assert_string_equal(bicmid_settings_get(second, key), bicmid_settings_get(first, key));
        }
        bicmid_settings_destroy(first);
        bicmid_settings_destroy(second);
    }
}

TEST(the_reference_page_lists_exactly_the_keys)
{
    bcm_pool pool = {0};
    bcm_text page;
    size_t index = 0;
    assert_ok(bcm_text_from_file(&page, &pool, BICMID_SOURCE_DIR "/docs/link-files.md"));
    const char *line = bcm_text_next_line(&page);
    while (line && strcmp(line, "| key | default | meaning |") != 0)
        line = bcm_text_next_line(&page);
    assert_non_null(bcm_text_next_line(&page));
    for (line = bcm_text_next_line(&page); line && *line == '|'; line = bcm_text_next_line(&page), index++) {
        char row[512];
        assert_non_null(bicmid_key_name(index));
        (void)snprintf(row, sizeof row, "| `%s` | %s | %s |", bicmid_key_name(index), bicmid_key_default(index),
                       bicmid_key_help(index));
        assert_string_equal(line, row);
    }
    assert_null(bicmid_key_name(index));
    bcm_pool_free(&pool);
}

TEST(the_help_names_every_choice)
{
    for (size_t i = 0; i < bcm_key_count; i++)
        for (const bcm_choice *choice = bcm_keys[i].choices; choice && choice->name; choice++)
            if (!strstr(bcm_keys[i].help, choice->name))
                fail_msg("the help of %s lacks %s", bcm_keys[i].name, choice->name);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_spelling_gives_the_same_settings),
        cmocka_unit_test(a_faulty_file_names_its_line_and_changes_nothing),
        cmocka_unit_test(a_path_starts_at_its_file),
#ifdef _WIN32
        cmocka_unit_test(drives_shares_and_backslashes_make_paths),
        cmocka_unit_test(paths_are_utf8_whatever_the_code_page),
#endif
        cmocka_unit_test(any_value_survives_being_written_and_read),
        cmocka_unit_test(the_reference_page_lists_exactly_the_keys),
        cmocka_unit_test(the_help_names_every_choice),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
