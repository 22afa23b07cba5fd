#define _GNU_SOURCE
#include "support/check.h"

#include "core/system.h"
#include "core/team.h"

#if defined(__linux__) && defined(__LP64__)
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

/* Takes the C library's place. To the library, the time of day has been set back an hour right after each reading. */
int clock_gettime(clockid_t clock, struct timespec *now) /* NOLINT(readability-inconsistent-*) */
{
    const int result = (int)syscall(SYS_clock_gettime, clock, now);
    now->tv_sec += clock == CLOCK_REALTIME ? 3600 : 0;
    return result;
}
#endif

static bicmid_status work_until_stopped(bcm_team *team, void *context)
{
    (void)context;
    for (int nap = 0; nap < 3000 && !bcm_team_is_stopping(team); nap++)
        bcm_sleep(0.01);
    return BICMID_OK;
}

static bool cancel_at_third_report(void *reports)
{
    return ++*(int *)reports < 3;
}

TEST(reports_go_on_when_the_clock_is_set_back)
{
    int reports = 0;
    assert_int_equal(bcm_team_run(1, work_until_stopped, cancel_at_third_report, &reports), BICMID_CANCELLED);
    assert_int_equal(reports, 3);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(reports_go_on_when_the_clock_is_set_back)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
