/* Failing with a sentence, and the argument checks that every block shares. */
#ifndef BCM_CORE_STATUS_H
#define BCM_CORE_STATUS_H

#include "bicmid/common.h"

enum {
    BCM_ERROR_SIZE = 1024
};

/* To GCC on Windows, "printf" is Microsoft's, which lacks %zu. MinGW gives C11 programs its own, which has it. */
#if defined(__MINGW32__) && !defined(__clang__)
#define BCM_PRINTF(position) __attribute__((format(gnu_printf, (position), (position) + 1)))
#else
#define BCM_PRINTF(position) __attribute__((format(printf, (position), (position) + 1)))
#endif

/* Sets this thread's error sentence. The arguments may include bicmid_last_error(), to put a place before it. */
BCM_PRINTF(1) void bcm_set_error(const char *format, ...);

/* A macro, so that compilers and analysers see which status comes back. */
#define bcm_fail(status, ...) (bcm_set_error(__VA_ARGS__), (status))

#define BCM_TRY(call)                                                                                                  \
    do {                                                                                                               \
        const bicmid_status tried = (call);                                                                            \
        if (tried != BICMID_OK)                                                                                        \
            return tried;                                                                                              \
    } while (0)

#define BCM_REQUIRE(condition, ...)                                                                                    \
    do {                                                                                                               \
        if (!(condition))                                                                                              \
            return bcm_fail(BICMID_ERROR_ARGUMENT, __VA_ARGS__);                                                       \
    } while (0)

/* For a request that makes sense, but that no method covers. */
#define BCM_REQUIRE_COVERED(condition, ...)                                                                            \
    do {                                                                                                               \
        if (!(condition))                                                                                              \
            return bcm_fail(BICMID_ERROR_UNSUPPORTED, __VA_ARGS__);                                                    \
    } while (0)

#define BCM_REQUIRE_POINTER(pointer) BCM_REQUIRE((pointer) != NULL, "%s is NULL", #pointer)

/* Opens every _create function: a failure leaves NULL behind. */
#define BCM_CLEAR_OUT(out)                                                                                             \
    do {                                                                                                               \
        BCM_REQUIRE_POINTER(out);                                                                                      \
        *(out) = NULL;                                                                                                 \
    } while (0)

/* Closes a _create function: hands the handle out if `build` succeeds, and destroys it otherwise. */
#define BCM_RETURN_BUILT(out, handle, build, destroy)                                                                  \
    do {                                                                                                               \
        const bicmid_status built = (build);                                                                           \
        if (built == BICMID_OK)                                                                                        \
            *(out) = (handle);                                                                                         \
        else                                                                                                           \
            destroy(handle);                                                                                           \
        return built;                                                                                                  \
    } while (0)

/* Refuses a count of items, each of `floats` floats, that no buffer can hold. */
bicmid_status bcm_check_count(const char *name, size_t count, size_t floats);

/* Refuses a number of frames that would never end, for a call that gives nothing before its end. */
bicmid_status bcm_check_trials(uint64_t frames);

bicmid_status bcm_check_bits(const char *name, const uint8_t *bits, size_t count);
bicmid_status bcm_check_metric(bicmid_metric metric);
bicmid_status bcm_check_n0(float n0);

#endif
