/* A host program's locale with a decimal comma changes nothing that the library reads or writes. */
#include <locale.h>

#include "design/outcome.h"
#include "files.h"

enum {
    SKIPPED = 77
};

static void assert_locale_has_a_comma(void)
{
    char text[8];
    (void)snprintf(text, sizeof text, "%.1f", 0.5);
    assert_string_equal(text, "0,5");
}

static void assert_has_the_points(bicmid_settings *settings)
{
    static const float expected[] = {0.5F, 1.25F, -0.075F, 2};
    bicmid_mapping *mapping = NULL;
    assert_ok(bicmid_mapping_create_from_settings(&mapping, settings));
    assert_memory_equal(bicmid_mapping_points(mapping), expected, sizeof expected);
    bicmid_mapping_destroy(mapping);
}

TEST(files_are_read_and_written_the_same)
{
    static const char link[] = "[mapping]\npoints = 0.5+1.25i -7.5e-2+2i\n";
    bicmid_settings *settings = NULL;
    const char *text = NULL;
    assert_locale_has_a_comma();
    assert_ok(bicmid_settings_create(&settings));
    assert_ok(bicmid_settings_read_text(settings, link));
    assert_has_the_points(settings);
    assert_ok(bicmid_settings_text(settings, &text));
    assert_string_equal(text, link);
    assert_ok(bicmid_settings_read_text(settings, "[mapping]\npoints =\nfile = points.mod"));
    write_text("points.mod", "0.5,1.25\n-0.075,2\n");
    assert_has_the_points(settings);
    write_text("points.mod", "0,5;1,25\n-0,075;2\n");
    assert_has_the_points(settings);
    bicmid_settings_destroy(settings);
}

TEST(a_design_writes_decimal_points)
{
    bcm_outcome outcome = {0};
    bcm_outcome_value(&outcome, "code.shares", -1234.0625, 6);
    assert_string_equal(outcome.keys[0].value, "-1234.0625");
    bcm_outcome_free(&outcome);
}

TEST(an_error_has_decimal_points_and_leaves_the_locale)
{
#ifdef _WIN32
    skip(); /* It has no uselocale(). */
#endif
    assert_fails(bcm_check_n0(-0.25F), "n0 is -0.25, but");
    assert_locale_has_a_comma();
}

int main(void)
{
    /* The last name is that of Windows. The build sets LOCPATH where it has compiled the first. */
    if (!setlocale(LC_ALL, "de_DE.UTF-8") && !setlocale(LC_ALL, "fr_FR.UTF-8") &&
        !setlocale(LC_ALL, "German_Germany.1252"))
        return getenv("LOCPATH") ? EXIT_FAILURE : SKIPPED;
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(files_are_read_and_written_the_same),
        cmocka_unit_test(a_design_writes_decimal_points),
        cmocka_unit_test(an_error_has_decimal_points_and_leaves_the_locale),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
