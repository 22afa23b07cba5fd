#include "design/mixture.h"
#include "support/check.h"

static const double gain[] = {1, 2, 4};
static const double cost[] = {0, 1, 4};

TEST(the_best_mixture_lies_where_the_limit_binds)
{
    double shares[3] = {0};
    bool feasible = false;
    assert_ok(bcm_mixture_solve(&(bcm_mixture){3, 1, gain, cost, &(double){2}}, shares, &feasible));
    assert_true(feasible);
    assert_near(shares[0], 0, 1e-9);
    assert_near(shares[1], 2.0 / 3, 1e-9);
    assert_near(shares[2], 1.0 / 3, 1e-9);
}

TEST(limits_that_nothing_meets_are_no_error)
{
    double shares[3] = {0};
    bool feasible = true;
    assert_ok(bcm_mixture_solve(&(bcm_mixture){3, 1, gain, cost, &(double){-1}}, shares, &feasible));
    assert_false(feasible);
}

/* GLPK treats a program without columns as a fatal error. */
TEST(an_error_inside_glpk_gives_a_status_and_no_abort)
{
    bool feasible = true;
    const bicmid_status status = bcm_mixture_solve(&(bcm_mixture){0, 1, gain, cost, &(double){1}}, NULL, &feasible);
    check_status(status, BICMID_ERROR_MEMORY, "GLPK gave up", __FILE__, __LINE__);
    assert_false(feasible);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_best_mixture_lies_where_the_limit_binds),
        cmocka_unit_test(limits_that_nothing_meets_are_no_error),
        cmocka_unit_test(an_error_inside_glpk_gives_a_status_and_no_abort),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
