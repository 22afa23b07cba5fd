/* Every public function has each of its allocations fail in turn. */
#include "api/each_entry.h"
#include "support/check.h"

/* A slow call has only a sample of its allocations fail. An odd step does not fall in time with pairs of them. */
static size_t step_of(const entry *call, size_t allocations)
{
    const size_t samples = call->mark == SLOW ? 10 : call->mark == ON_REQUEST ? 30 : SIZE_MAX;
    return (allocations / samples) | 1;
}

static void fail_allocations(const entry *call, outcome fresh)
{
    if (fresh.allocations > 0 && (call->mark == NO_ALLOCATION || call->kind != STATUS))
        report_fault("it allocates");
    for (size_t number = 0; number < fresh.allocations; number += step_of(call, fresh.allocations)) {
        start_case("allocation %zu of %zu", number, fresh.allocations);
        open_scene(call);
        const outcome got = make_call(call, NULL, number);
        /* A cancel may come first, and a run that resumes from a file may need fewer allocations. */
        const bool was_met = got.allocations > number && got.result != BICMID_CANCELLED;
        if (was_met && (got.result != BICMID_ERROR_MEMORY || !strstr(bicmid_last_error(), "memory")))
            report_fault("status %g", got.result);
        if (got.result != call->status)
            check_recovery(call, fresh);
        close_scene();
    }
}

TEST(failed_allocations_are_reported_and_harm_nothing)
{
    assert_int_equal(check_each_entry(fail_allocations), 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(failed_allocations_are_reported_and_harm_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
