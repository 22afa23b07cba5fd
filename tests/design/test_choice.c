#include "support/link_words.h"

enum {
    LINKS = 3,
    FRAMES = 2000
};

typedef struct {
    bicmid_design *design;
    bicmid_link *links[LINKS];
    size_t chosen;
    double outage[LINKS], low[LINKS], high[LINKS];
} job;

static job start_job(void)
{
    static const char *const names[LINKS] = {"bpsk", "qam16-gray", "qam4-gray"};
    job made = {0};
    assert_ok(bicmid_design_create(&made.design));
    for (size_t i = 0; i < LINKS; i++)
        assert_ok(link_from_words(&made.links[i],
                                  "frame.bits=200 code.type=none receiver.iterations=1 mapping.name=%s "
                                  "channel.type=rayleigh channel.blocks=1",
                                  names[i]));
    return made;
}

static void end_job(job *made)
{
    bicmid_design_destroy(made->design);
    for (size_t i = 0; i < LINKS; i++)
        bicmid_link_destroy(made->links[i]);
}

static bicmid_status choose(job *made, double esn0_db, double outage)
{
    assert_ok(bicmid_design_set_esn0_db(made->design, esn0_db));
    assert_ok(bicmid_design_set_outage(made->design, outage));
    return bicmid_design_choose(made->design, (const bicmid_link *const *)made->links, LINKS, FRAMES, &made->chosen,
                                made->outage, made->low, made->high, NULL, NULL);
}

/* The chance of more than 2 errors in 200 bits of BPSK, averaged over the quantiles of a Rayleigh fade. */
static double exact_outage(double ebn0)
{
    enum {
        STEPS = 2000
    };
    double converged = 0;
    for (int i = 0; i < STEPS; i++) {
        const double p = erfc(sqrt(-ebn0 * log((i + 0.5) / STEPS))) / 2;
        converged += pow(1 - p, 200) + 200 * p * pow(1 - p, 199) + 19900 * p * p * pow(1 - p, 198);
    }
    return 1 - converged / STEPS;
}

TEST(the_highest_rate_within_the_outage_wins_and_the_shares_match_the_integral)
{
    job made = start_job();
    assert_ok(choose(&made, 20, 0.1));
    assert_int_equal(made.chosen, 2);
    assert_ptr_equal(bicmid_design_result_link(made.design), made.links[2]);
    for (size_t i = 0; i < LINKS; i += 2) {
        const double exact = exact_outage(i ? 50 : 100);
        const double deviation = sqrt(exact * (1 - exact) / FRAMES);
        assert_near(made.outage[i], exact, 3 * deviation);
        assert_near(made.high[i] - made.low[i], 2 * 1.96 * deviation, deviation);
    }
    assert_true(made.low[1] > 0.1);
    assert_near(bicmid_design_result(made.design, BICMID_DESIGN_OUTAGE), exact_outage(50), 0.015);

    assert_ok(choose(&made, 20, made.outage[0]));
    assert_int_equal(made.chosen, 0);
    end_job(&made);
}

TEST(without_a_fitting_link_the_error_names_the_closest)
{
    job made = start_job();
    assert_refused(choose(&made, 10, 0.01), "number 1 ");
    assert_int_equal(made.chosen, LINKS);
    assert_null(bicmid_design_result_link(made.design));
    assert_near(made.outage[0], exact_outage(10), 0.03);
    end_job(&made);
}

TEST(a_link_that_no_receiver_can_decode_is_passed_over)
{
    job made = start_job();
    bicmid_link_destroy(made.links[1]);
    assert_ok(link_from_words(&made.links[1], "frame.bits=200 code.type=none mapping.name=qam4-em5"));
    assert_ok(choose(&made, 20, 0.1));
    assert_int_equal(made.chosen, 2);
    assert_near(made.outage[1], 1, 0);
    end_job(&made);
}

TEST(a_request_that_lacks_something_is_refused)
{
    job made = start_job();
    const bicmid_link *links[] = {made.links[0], NULL};
    size_t chosen = 0;
    assert_refused(bicmid_design_choose(NULL, links, 1, 0, &chosen, NULL, NULL, NULL, NULL, NULL), "NULL");
    assert_refused(bicmid_design_choose(made.design, links, 1, 0, &chosen, NULL, NULL, NULL, NULL, NULL), "Es/N0");
    assert_ok(bicmid_design_set_esn0_db(made.design, 20));
    assert_refused(bicmid_design_choose(made.design, links, 1, 0, &chosen, NULL, NULL, NULL, NULL, NULL), "outage");
    assert_ok(bicmid_design_set_outage(made.design, 0.1));
    assert_refused(bicmid_design_choose(made.design, links, 0, 0, &chosen, NULL, NULL, NULL, NULL, NULL), "no link");
    assert_refused(bicmid_design_choose(made.design, links, 2, 0, &chosen, NULL, NULL, NULL, NULL, NULL), "links[1]");
    assert_refused(bicmid_design_choose(made.design, links, 1, 9, &chosen, NULL, NULL, NULL, NULL, NULL), "frames");
    assert_ok(bicmid_design_choose(made.design, links, 1, 0, &chosen, NULL, NULL, NULL, NULL, NULL));
    end_job(&made);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_highest_rate_within_the_outage_wins_and_the_shares_match_the_integral),
        cmocka_unit_test(without_a_fitting_link_the_error_names_the_closest),
        cmocka_unit_test(a_link_that_no_receiver_can_decode_is_passed_over),
        cmocka_unit_test(a_request_that_lacks_something_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
