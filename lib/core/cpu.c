#include "core/cpu.h"

#include <stdlib.h>

#include "bicmid/common.h"
#include "core/spelling.h"

#ifdef __SSE__
#include <xmmintrin.h>
#endif

static const char *const names[] = {"baseline", "avx2", "avx512", "wide"};

static bcm_cpu best_of_this_cpu(void)
{
#ifdef BCM_HAVE_X86_KERNELS
    if (__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512bw") &&
        __builtin_cpu_supports("avx512vl"))
        return BCM_CPU_AVX512;
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
        return BCM_CPU_AVX2;
#endif
    return BCM_CPU_BASELINE;
}

bcm_cpu bcm_cpu_choose(void)
{
    const bcm_cpu best = best_of_this_cpu();
    const char *cap = getenv("BICMID_CPU");
    if (!cap)
        return best;
#ifdef BCM_HAVE_WIDE_KERNELS
    if (bcm_same_name(cap, names[BCM_CPU_WIDE]))
        return BCM_CPU_WIDE;
#endif
    for (bcm_cpu cpu = BCM_CPU_BASELINE; cpu < best; cpu++)
        if (bcm_same_name(cap, names[cpu]))
            return cpu;
    return best;
}

const char *bicmid_instruction_set(void)
{
    return names[bcm_cpu_choose()];
}

#if defined(__SSE__)
/* Flush to zero, denormals are zero, all exceptions masked. */
#define KERNEL_MODE 0x9FC0

static uint64_t read_mode(void)
{
    return _mm_getcsr();
}

static void write_mode(uint64_t mode)
{
    _mm_setcsr((unsigned)mode);
}
#elif defined(__aarch64__)
/* Flush to zero. */
#define KERNEL_MODE 0x1000000

static uint64_t read_mode(void)
{
    uint64_t mode = 0;
    __asm__ volatile("mrs %0, fpcr" : "=r"(mode));
    return mode;
}

static void write_mode(uint64_t mode)
{
    __asm__ volatile("msr fpcr, %0" : : "r"(mode) : "memory");
}
#else
#define KERNEL_MODE 0

static uint64_t read_mode(void)
{
    return 0;
}

static void write_mode(uint64_t mode)
{
    (void)mode;
}
#endif

/* Like the control register, these belong to the thread, and every call leaves them as it found them. */
static _Thread_local bool in_kernel_mode;
static _Thread_local uint64_t users_control;

bcm_float_mode bcm_float_mode_now(void)
{
    return (bcm_float_mode){read_mode(), in_kernel_mode, users_control};
}

bcm_float_mode bcm_float_mode_enter(void)
{
    const bcm_float_mode callers = bcm_float_mode_now();
    if (!in_kernel_mode)
        users_control = callers.control;
    in_kernel_mode = true;
    write_mode(KERNEL_MODE);
    return callers;
}

void bcm_float_mode_leave(bcm_float_mode callers)
{
    write_mode(callers.control);
    in_kernel_mode = callers.in_kernel_mode;
    users_control = callers.users_control;
}

bcm_float_mode bcm_float_mode_for_user(void)
{
    const bcm_float_mode ours = bcm_float_mode_now();
    if (in_kernel_mode)
        write_mode(users_control);
    in_kernel_mode = false;
    return ours;
}
