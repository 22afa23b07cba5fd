/**
 * @file
 * Status codes, the version, and what all blocks share.
 *
 * An LLR is ln P(0)/P(1), bits are one a byte, and complex values are pairs of floats, real part first. N0 is the
 * variance of the complex noise. docs/embedding.md has the rules that every call follows.
 */
#ifndef BICMID_COMMON_H
#define BICMID_COMMON_H

#include <stddef.h>
#include <stdint.h>

/** The major version of these headers, which is also the soname's. bicmid_version() gives the library's. */
#define BICMID_VERSION_MAJOR 1

/** The minor version, which rises when something is added. */
#define BICMID_VERSION_MINOR 0

/** The patch level, which rises with fixes alone. */
#define BICMID_VERSION_PATCH 0

/** The most threads in a call. */
#define BICMID_MAX_THREADS 1024

/** The largest |Es/N0|, in dB. */
#define BICMID_MAX_SNR_DB 200

/** Marks an exported function. */
#if defined(_WIN32) && defined(BICMID_BUILDING)
#define BICMID_API __declspec(dllexport)
#elif defined(__GNUC__) && !defined(_WIN32)
#define BICMID_API __attribute__((visibility("default")))
#else
#define BICMID_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

/** How a call ended. After anything but BICMID_OK, bicmid_last_error() says why. */
typedef enum bicmid_status {
    BICMID_OK = 0,                /**< Done. */
    BICMID_ERROR_ARGUMENT = 1,    /**< A value is missing, out of range, or at odds with another. */
    BICMID_ERROR_MEMORY = 2,      /**< Memory ran out. */
    BICMID_ERROR_FORMAT = 3,      /**< A file or a key's text is malformed. */
    BICMID_ERROR_SYSTEM = 4,      /**< The system refused a file or a thread. */
    BICMID_ERROR_UNSUPPORTED = 5, /**< The request makes sense, but no method in this build covers it. */
    BICMID_ERROR_CALLBACK = 6,    /**< The caller's own code or channel reported a failure. */
    BICMID_CANCELLED = 7          /**< The progress callback asked to stop. */
} bicmid_status;

/** How a soft block adds probabilities. */
typedef enum bicmid_metric {
    BICMID_METRIC_EXACT = 0,  /**< Sums them: MAP, at any SNR and any prior. */
    BICMID_METRIC_MAX_LOG = 1 /**< Keeps the largest term of each sum. */
} bicmid_metric;

/**
 * Hears from a long call about ten times a second, on the thread that made the call.
 *
 * @param user      the pointer that was given with the callback
 * @param fraction  the estimated share of the work that is done, from 0 to 1
 * @return 0 to go on; anything else ends the call with BICMID_CANCELLED
 */
typedef int (*bicmid_progress_callback)(void *user, double fraction);

/** Says that the library is done with the `user` of a custom code or channel. */
typedef void (*bicmid_release_callback)(void *user);

/** Returns the sentence left by this thread's last failed call. It holds until the next one fails. */
BICMID_API const char *bicmid_last_error(void);

/** Returns the library's version, such as "1.2.3". */
BICMID_API const char *bicmid_version(void);

/**
 * Returns the kernels that a worker created now would use: "baseline", "avx2" or "avx512".
 * The environment variable BICMID_CPU caps the choice.
 */
BICMID_API const char *bicmid_instruction_set(void);

/** Returns the cores that this process may run on: the threads that a call takes when it is given 0. */
BICMID_API unsigned bicmid_cores(void);

/**
 * Returns the bytes that this process can still use: what Linux calls available, within the limits of its container,
 * its batch job and `ulimit -v`. SIZE_MAX if the system does not tell. With bicmid_receiver_memory(), it says how
 * many threads of your own can have a receiver.
 */
BICMID_API size_t bicmid_available_memory(void);

#ifdef __cplusplus
}
#endif

#endif
