#include "support/link_words.h"

enum {
    BITS = 48
};

#define UNCODED "[frame]\nbits=48\n[code]\ntype=none\n[receiver]\niterations=1\n[mapping]\n"

typedef struct {
    bicmid_settings *settings;
    bicmid_link_builder *base;
    bicmid_design *design;
} job;

static job start_job(const char *base)
{
    job made = {0};
    assert_ok(bicmid_settings_create(&made.settings));
    assert_ok(bicmid_settings_read_text(made.settings, base));
    assert_ok(bicmid_link_builder_create(&made.base));
    assert_ok(bicmid_link_builder_apply_settings(made.base, made.settings));
    assert_ok(bicmid_design_create(&made.design));
    assert_ok(bicmid_design_set_threads(made.design, 1));
    return made;
}

static void end_job(job *made)
{
    bicmid_design_destroy(made->design);
    bicmid_link_builder_destroy(made->base);
    bicmid_settings_destroy(made->settings);
}

/* Of uncoded Gray 4QAM or BPSK. */
static double frame_error_rate(double ebn0_db)
{
    return 1 - pow(1 - erfc(pow(10, ebn0_db / 20)) / 2, BITS);
}

TEST(the_curve_of_bpsk_doped_4qam_is_flat_at_the_closed_form)
{
    job made = start_job(UNCODED "name=qam4-gray\ndoping=bpsk\ndoping_share=0.1\n");
    assert_ok(bicmid_design_doping(made.design, made.base, 0.2, NULL, NULL));
    const size_t last = bicmid_design_doping_points(made.design) - 1;
    assert_true(last >= 11);
    for (size_t i = 0; i <= last; i += last) {
        const double ebn0_db = bicmid_design_doping_curve(made.design, i, BICMID_DOPING_EBN0_DB);
        assert_near(bicmid_design_doping_curve(made.design, i, BICMID_DOPING_SHARE), i ? 1 : 0, 0);
        assert_near(bicmid_design_doping_curve(made.design, i, BICMID_DOPING_ESN0_DB) - ebn0_db, i ? 0 : 10 * log10(2),
                    1e-9);
        assert_near(frame_error_rate(ebn0_db), 0.2, 0.05);
    }
    assert_true(bicmid_design_result(made.design, BICMID_DESIGN_FER) <= 0.2);
    end_job(&made);
}

/* The binary mapping wastes 1.7 dB on a carrier, so it needs a lower Es/N0 than 4QAM but a higher Eb/N0. */
TEST(shares_are_compared_by_the_energy_of_a_bit)
{
    job made = start_job(UNCODED "points=1+0.7i -1+0.7i\ndoping=qam4-gray\ndoping_share=0.1\n");
    assert_ok(bicmid_design_doping(made.design, made.base, 0.2, NULL, NULL));
    assert_true(bicmid_design_doping_curve(made.design, 0, BICMID_DOPING_ESN0_DB) <
                bicmid_design_result(made.design, BICMID_DESIGN_ESN0_DB));
    assert_true(bicmid_design_doping_share(made.design) >= 0.8);
    end_job(&made);
}

static int cancel_once_checked(void *design, double fraction)
{
    (void)fraction;
    return bicmid_design_result_link(design) != NULL;
}

TEST(a_cancelled_search_keeps_a_link_doped_with_gray_of_the_same_points)
{
    static const char *const cases[][2] = {{UNCODED "name=psk8-gray\n", "psk8-gray"},
                                           {UNCODED "name=qam16-m16a\n", "qam16-gray"},
                                           {UNCODED "points=-3 -1 1 3\n", "pam4-gray"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        job made = start_job(cases[i][0]);
        assert_int_equal(bicmid_design_doping(made.design, made.base, 0.5, cancel_once_checked, made.design),
                         BICMID_CANCELLED);
        assert_int_equal(bicmid_design_doping_points(made.design), 1);
        assert_ok(bicmid_settings_apply_design(made.settings, made.design));
        assert_string_equal(bicmid_settings_get(made.settings, "mapping.doping"), cases[i][1]);
        end_job(&made);
    }
}

TEST(an_impossible_target_says_why)
{
    job made = start_job(UNCODED "name=qam4-em5\ndoping=qam4-em5\ndoping_share=0.5\n");
    assert_refused(bicmid_design_doping(made.design, made.base, 0.1, NULL, NULL), "no doping share");
    assert_refused(bicmid_design_doping(made.design, made.base, NAN, NULL, NULL), "fer");
    assert_refused(bicmid_design_doping(made.design, NULL, 0.1, NULL, NULL), "NULL");
    assert_refused(bicmid_design_doping(NULL, made.base, 0.1, NULL, NULL), "NULL");
    assert_null(bicmid_design_result_link(made.design));
    assert_true(isnan(bicmid_design_doping_curve(made.design, 0, BICMID_DOPING_ESN0_DB)));
    assert_true(isnan(bicmid_design_doping_share(made.design)));
    assert_true(isnan(bicmid_design_result(made.design, BICMID_DESIGN_BER)));
    end_job(&made);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_curve_of_bpsk_doped_4qam_is_flat_at_the_closed_form),
        cmocka_unit_test(shares_are_compared_by_the_energy_of_a_bit),
        cmocka_unit_test(a_cancelled_search_keeps_a_link_doped_with_gray_of_the_same_points),
        cmocka_unit_test(an_impossible_target_says_why),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
