#include "support/each_cpu.h"

#include <stdio.h>
#include <stdlib.h>

static char callers_choice[32];

void run_on_cpu(void **state)
{
    const cpu_test *entry = *state;
    const char *before = getenv("BICMID_CPU");
    (void)snprintf(callers_choice, sizeof callers_choice, "%s", before ? before : "");
    assert_int_equal(setenv("BICMID_CPU", entry->cpu, 1), 0);
    /* Every machine can run the kernels that are not named for an instruction set. */
    if (strncmp(entry->cpu, "avx", 3) == 0 && strcmp(bicmid_instruction_set(), entry->cpu) != 0)
        skip();
    assert_string_equal(bicmid_instruction_set(), entry->cpu);
    void *no_state = NULL;
    entry->test(&no_state);
}

int restore_cpu(void **state)
{
    (void)state;
    return callers_choice[0] ? setenv("BICMID_CPU", callers_choice, 1) : unsetenv("BICMID_CPU");
}
