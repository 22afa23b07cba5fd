/* Runs a test under every set of kernels. A worker picks its kernels when it is created, so create it in the test. */
#ifndef TESTS_SUPPORT_EACH_CPU_H
#define TESTS_SUPPORT_EACH_CPU_H

#include "support/check.h"

typedef struct {
    const char *cpu;
    CMUnitTestFunction test;
} cpu_test;

void run_on_cpu(void **state);
int restore_cpu(void **state);

#define ON_CPU(function, cpu)                                                                                          \
    {                                                                                                                  \
        .name = #function " (" cpu ")", .test_func = run_on_cpu, .teardown_func = restore_cpu,                         \
        .initial_state = &(cpu_test)                                                                                   \
        {                                                                                                              \
            cpu, function                                                                                              \
        }                                                                                                              \
    }

/* Stands in place of cmocka_unit_test(). Kernels that this CPU cannot run are reported as skipped. */
#define ON_EACH_CPU(function)                                                                                          \
    ON_CPU(function, "baseline"), ON_CPU(function, "avx2"), ON_CPU(function, "avx512"), ON_CPU(function, "wide")

#endif
