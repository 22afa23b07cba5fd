#include "support/check.h"

#include <stdio.h>
#include <stdlib.h>

static char current_case[1000];

void describe_case(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(current_case, sizeof current_case, format, arguments);
    va_end(arguments);
}

static void fail_at(const char *file, int line)
{
    if (current_case[0])
        print_error("last case: %s\n", current_case);
    current_case[0] = '\0';
    _fail(file, line);
}

void check_status(bicmid_status actual, bicmid_status expected, const char *word, const char *file, int line)
{
    const char *sentence = bicmid_last_error();
    if (actual == expected && (actual == BICMID_OK || (*sentence && strstr(sentence, word) && !strchr(sentence, '\n'))))
        return;
    /* Only a build that leaves a library out names its option. */
    if (actual == BICMID_ERROR_UNSUPPORTED && strstr(sentence, "built with BICMID_WITH_")) {
        print_message("%s\n", sentence);
        _skip(file, line);
    }
    print_error("got status %d and \"%s\", not status %d and \"%s\"\n", (int)actual, sentence, (int)expected, word);
    fail_at(file, line);
}

void check_near(double actual, double expected, double tolerance, const char *file, int line)
{
    if (isinf(expected) ? actual == expected : fabs(actual - expected) <= tolerance)
        return;
    print_error("%.9g is not within %.3g of %.9g\n", actual, tolerance, expected);
    fail_at(file, line);
}

double llr_tolerance(double expected, double largest_term)
{
    return fmax(1e-3 + 1e-4 * fabs(expected), 1e-6 * largest_term);
}

static void **last_array;

__attribute__((destructor)) static void free_arrays(void)
{
    while (last_array) {
        void **previous = (void **)*last_array;
        free((void *)last_array);
        last_array = previous;
    }
}

void *new_array(size_t count, size_t size)
{
    const size_t offset = 16 + size;
    void **block = (void **)calloc(1, offset + count * size);
    if (!block)
        abort();
    *block = (void *)last_array;
    last_array = block;
    return (char *)block + offset;
}
