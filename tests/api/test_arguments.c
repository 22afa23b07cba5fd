/* Every public function gets each bad value of each argument in turn. */
#include <stdio.h>

#include "api/each_entry.h"
#include "support/check.h"

/* A sentence that gives an index into the array counts as the caller does: a complex value is one. */
static void check_index(const trial *bad)
{
    char array[64];
    const size_t length = strcspn(bad->place, "[");
    (void)snprintf(array, sizeof array, "%.*s[", (int)length, bad->place);
    if (bad->place[length] && strstr(bicmid_last_error(), array) && !strstr(bicmid_last_error(), bad->place))
        report_fault("the sentence has another index");
}

static void check_answer(const entry *call, const trial *bad, double result)
{
    if (call->kind == GETTER) {
        const bool is_index = strcmp(bad->text, "0") == 0;
        if (bad->expected == REFUSED && !is_index && result != 0 && !isnan(result))
            report_fault("it gives %g", result);
    } else if (call->kind == STATUS && bad->expected == TAKEN) {
        if (result != call->status)
            report_fault("it is refused");
    } else if (call->kind == STATUS && bad->expected == REFUSED) {
        if (result == call->status)
            report_fault("it is taken");
        else if (result == BICMID_ERROR_MEMORY)
            report_fault("it is refused only for want of memory");
        check_index(bad);
    }
}

static void try_bad_values(const entry *call, outcome fresh)
{
    for (size_t i = 0; i < call->trial_count; i++) {
        const trial *bad = &call->trials[i];
        start_case("%s = %s", bad->place, bad->text);
        open_scene(call);
        const double result = make_call(call, bad, SIZE_MAX).result;
        check_answer(call, bad, result);
        if (call->kind != STATUS || result != call->status)
            check_recovery(call, fresh);
        close_scene();
    }
}

TEST(every_public_function_is_in_the_table)
{
    assert_string_equal(unlisted_functions, "");
}

TEST(bad_values_are_refused_and_harm_nothing)
{
    assert_int_equal(check_each_entry(try_bad_values), 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_public_function_is_in_the_table),
        cmocka_unit_test(bad_values_are_refused_and_harm_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
