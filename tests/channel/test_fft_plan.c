/* What the library must make up for in FFTW. */
#include <pthread.h>

#include "channel/fft_plan.h"
#include "core/system.h"
#include "support/check.h"

/* FFTW exports this, but does not declare it. */
void fftwf_set_planner_hooks(void (*before)(void), void (*after)(void));

static atomic_int planning, overlaps, entries;
static _Alignas(64) float in[2], out[2]; /* Planning does not touch them. */

static void enter_planner(void)
{
    entries++;
    overlaps += planning++ > 0;
    bcm_sleep(0.002);
}

static void leave_planner(void)
{
    planning--;
}

static void *plan_and_destroy(void *status)
{
    bcm_pool pool = {0};
    *(bicmid_status *)status = bcm_fft_plan_init(&(bcm_fft_plan){0}, &pool, 48, in, out);
    bcm_pool_free(&pool);
    return NULL;
}

/* The hooks take the place of FFTW's lock, which its OpenMP library lacks. */
TEST(threads_plan_in_turn_without_the_lock_of_fftw)
{
    pthread_t threads[4];
    bicmid_status statuses[COUNT(threads)];
    plan_and_destroy(statuses);
    fftwf_set_planner_hooks(enter_planner, leave_planner);
    for (size_t i = 0; i < COUNT(threads); i++)
        assert_int_equal(pthread_create(&threads[i], NULL, plan_and_destroy, &statuses[i]), 0);
    for (size_t i = 0; i < COUNT(threads); i++) {
        assert_int_equal(pthread_join(threads[i], NULL), 0);
        assert_ok(statuses[i]);
    }
    assert_true(entries > 0);
    assert_int_equal(overlaps, 0);
}

TEST(a_plan_without_room_gives_a_status)
{
    bcm_pool pool = {0};
    bcm_set_allowance(1 << 20);
    const bicmid_status status = bcm_fft_plan_init(&(bcm_fft_plan){0}, &pool, 1594323, in, out);
    bcm_set_allowance(SIZE_MAX);
    bcm_pool_free(&pool);
    check_status(status, BICMID_ERROR_MEMORY, "out of memory", __FILE__, __LINE__);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(threads_plan_in_turn_without_the_lock_of_fftw),
                                       cmocka_unit_test(a_plan_without_room_gives_a_status)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
