/* CMocka, the public API, and the assertions that all tests share. */
#ifndef TESTS_SUPPORT_CHECK_H
#define TESTS_SUPPORT_CHECK_H

#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#include <cmocka.h>

#include "bicmid/bicmid.h"
#include "core/status.h"

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

/* Opens a test that needs no state. */
#define TEST(name) static void name(void **state __attribute__((unused)))

/* Both skip the test if the call needs a library that this build leaves out. */
#define assert_ok(call) check_status((call), BICMID_OK, "", __FILE__, __LINE__)

/* The call returns BICMID_ERROR_ARGUMENT, and leaves one line that holds `word`. */
#define assert_refused(call, word) check_status((call), BICMID_ERROR_ARGUMENT, (word), __FILE__, __LINE__)

/* The same for BICMID_ERROR_UNSUPPORTED. */
#define assert_not_covered(call, word) check_status((call), BICMID_ERROR_UNSUPPORTED, (word), __FILE__, __LINE__)

#define assert_near(actual, expected, tolerance) check_near((actual), (expected), (tolerance), __FILE__, __LINE__)

/* The meaning of "exact": within 1e-3 + 1e-4 |LLR|, or 1e-6 of the largest finite term that enters the LLR. */
#define assert_llr(actual, expected, largest_term)                                                                     \
    check_near((actual), (expected), llr_tolerance((expected), (largest_term)), __FILE__, __LINE__)

/* Names the case that a loop is at. A failure of the assertions above prints it. */
BCM_PRINTF(1) void describe_case(const char *format, ...);

/* Returns zeroed items that live until the program ends. They are aligned for no vector, and have no padding. */
#define NEW(type, count) ((type *)new_array((count), sizeof(type)))

void check_status(bicmid_status actual, bicmid_status expected, const char *word, const char *file, int line);
void check_near(double actual, double expected, double tolerance, const char *file, int line);
double llr_tolerance(double expected, double largest_term);
void *new_array(size_t count, size_t size);

#endif
