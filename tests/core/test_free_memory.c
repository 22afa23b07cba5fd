#include "core/free_memory.h"
#include "link/crew.h"
#include "support/link_words.h"

#define SYSTEMS BICMID_SOURCE_DIR "/tests/core/systems/"

static size_t allowance(void)
{
    const bcm_budget budget = bcm_budget_open(0);
    bcm_budget_close(budget);
    return budget.before;
}

TEST(free_memory_is_within_the_limits_of_a_batch_job)
{
    assert_int_equal(bcm_free_memory_under(SYSTEMS "plain"), 5000 * 1024);
    assert_int_equal(bcm_free_memory_under(SYSTEMS "job"), (2000 - 100) * 1024);
    assert_int_equal(bcm_free_memory_under(SYSTEMS "old"), (1000 - 100) * 1024);
    assert_int_equal(bcm_free_memory_under(SYSTEMS "none"), SIZE_MAX);
}

TEST(pools_use_up_the_allowance_and_give_it_back)
{
    bcm_pool pool = {0};
    bcm_set_allowance(1000);
    assert_non_null(bcm_pool_array(&pool, 600, 1));
    assert_null(bcm_pool_array(&pool, 600, 1));
    bcm_pool_free(&pool);
    assert_int_equal(allowance(), 1000);
    bcm_set_allowance(SIZE_MAX);
}

TEST(a_run_takes_the_threads_that_fit_or_says_that_none_does)
{
    /* A thread needs from 25 to 64 bytes for each of the 500000 coded bits. */
    bicmid_link *link;
    assert_ok(link_from_words(&link, "frame.bits=1e5 code.degrees=5 mapping.name=qam4-em5"));
    bcm_pool pool = {0};
    bcm_crew crew;
    assert_ok(bcm_crew_init(&crew, &pool, link, bcm_kernels_choose(), 64, SIZE_MAX));
    assert_int_equal(crew.threads, 64);
    assert_ok(bcm_crew_init(&crew, &pool, link, bcm_kernels_choose(), 64, 200000000));
    assert_in_range(crew.threads, 5, 12);
    check_status(bcm_crew_init(&crew, &pool, link, bcm_kernels_choose(), 64, 5000000), BICMID_ERROR_MEMORY,
                 "not even one thread", __FILE__, __LINE__);
    assert_int_equal(allowance(), SIZE_MAX);
    bcm_pool_free(&pool);
    bicmid_link_destroy(link);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(free_memory_is_within_the_limits_of_a_batch_job),
                                       cmocka_unit_test(pools_use_up_the_allowance_and_give_it_back),
                                       cmocka_unit_test(a_run_takes_the_threads_that_fit_or_says_that_none_does)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
