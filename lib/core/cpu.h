/* Which vector instructions to use, and the floating-point mode that the kernels run in. */
#ifndef BCM_CORE_CPU_H
#define BCM_CORE_CPU_H

#include <stdbool.h>
#include <stdint.h>

typedef enum {
    BCM_CPU_BASELINE,
    BCM_CPU_AVX2,
    BCM_CPU_AVX512,
    BCM_CPU_WIDE
} bcm_cpu;

/* The best that this CPU has and BICMID_CPU allows. */
bcm_cpu bcm_cpu_choose(void);

typedef struct {
    uint64_t control;
    bool in_kernel_mode;
    uint64_t users_control;
} bcm_float_mode;

/* For a new thread, which takes it on with bcm_float_mode_leave(). */
bcm_float_mode bcm_float_mode_now(void);

/* Flushes denormals, which are slow, rounds to nearest and masks traps. Returns the caller's mode, to be restored. */
bcm_float_mode bcm_float_mode_enter(void);
void bcm_float_mode_leave(bcm_float_mode callers);

/* Returns to the mode in which this thread entered the library, for a callback. bcm_float_mode_leave() undoes it. */
bcm_float_mode bcm_float_mode_for_user(void);

#endif
