#include "support/each_cpu.h"

#include <stdio.h>
#include <stdlib.h>

static char callers_choice[32];

/* An empty name removes the cap. */
static int cap_cpu(const char *name)
{
#ifdef _WIN32
    return _putenv_s("BICMID_CPU", name);
#else
    return *name ? setenv("BICMID_CPU", name, 1) : unsetenv("BICMID_CPU");
#endif
}

void run_on_cpu(void **state)
{
    const cpu_test *entry = *state;
    const char *before = getenv("BICMID_CPU");
    (void)snprintf(callers_choice, sizeof callers_choice, "%s", before ? before : "");
    assert_int_equal(cap_cpu(entry->cpu), 0);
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
    return cap_cpu(callers_choice);
}
