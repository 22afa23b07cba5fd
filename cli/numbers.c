/* The options whose values are numbers. The program stays in the C locale, so a point is the decimal mark. */
#include "arguments.h"

#include <bicmid/simulation.h>
#include <errno.h>
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/text.h"

static const char UNICODE_MINUS[] = "\xE2\x88\x92";
static const char SEPARATORS[] = ", \t[]";

static bool read_number(const char *text, double *value)
{
    bool negated = strncmp(text, UNICODE_MINUS, strlen(UNICODE_MINUS)) == 0;
    if (negated)
        text += strlen(UNICODE_MINUS);
    char *end;
    *value = (negated ? -1 : 1) * strtod(text, &end) + 0.0;
    return end != text && !*end && isfinite(*value) && !strpbrk(text, "xX");
}

static double parse_number(const struct option *option, const char *text)
{
    double value;
    if (!read_number(text, &value))
        fail(STATUS_BAD_INPUT, "--%s: \"%s\" is not a finite number", option->name, text);
    return value;
}

static double within(const struct option *option, double value, double low, double high)
{
    if (value < low || value > high)
        fail(STATUS_BAD_INPUT, "--%s: %g is not between %g and %g", option->name, value, low, high);
    return value;
}

double option_number(const struct arguments *arguments, const struct option *option, double low, double high,
                     double fallback)
{
    const char *text = option_text(arguments, option);
    return text ? within(option, parse_number(option, text), low, high) : fallback;
}

static bool read_count(const char *text, uint64_t *count)
{
    if (!text[strspn(text, "0123456789")]) {
        errno = 0;
        *count = strtoull(text, NULL, 10);
        return errno == 0;
    }
    double value;
    if (!read_number(text, &value) || value < 0 || value >= 0x1p64 || value != floor(value))
        return false;
    *count = (uint64_t)value;
    return true;
}

uint64_t option_count(const struct arguments *arguments, const struct option *option, uint64_t low, uint64_t high,
                      uint64_t fallback)
{
    const char *text = option_text(arguments, option);
    uint64_t count = fallback;
    if (text && (!read_count(text, &count) || count < low || count > high))
        fail(STATUS_BAD_INPUT, "--%s: \"%s\" is not a whole number from %" PRIu64 " to %" PRIu64, option->name, text,
             low, high);
    return count;
}

/* Makes the fourth value of 0:0.1:1 the very number that "0.3" is, since the SNR selects the random numbers. */
static double range_value(double first, double step, size_t index)
{
    double value = first + step * (double)index;
    if (index == 0)
        return first;
    if (fabs(value) < 1e-9 * fabs(step))
        return 0;
    char digits[32];
    snprintf(digits, sizeof digits, "%.12g", value);
    return strtod(digits, NULL);
}

static void append_range(struct number_list *list, const struct option *option, char *item)
{
    double parts[3];
    size_t count = 0;
    for (char *rest = item; rest;) {
        if (count == 3)
            fail(STATUS_BAD_INPUT, "--%s: a range has at most three parts, first:step:last", option->name);
        parts[count++] = parse_number(option, strsep(&rest, ":"));
    }
    double first = parts[0];
    double step = count == 3 ? parts[1] : 1;
    double last = parts[count - 1];
    double steps = step == 0 ? -1 : floor((last - first) / step + 1e-9);
    if (steps < 0)
        fail(STATUS_BAD_INPUT, "--%s: steps of %g never lead from %g to %g", option->name, step, first, last);
    if (steps == 0 && first != last)
        fail(STATUS_BAD_INPUT, "--%s: a step of %g from %g passes %g at once; a range is first:step:last", option->name,
             step, first, last);
    if (steps + (double)list->count >= BICMID_MAX_POINTS)
        fail(STATUS_BAD_INPUT, "--%s: more than %d values", option->name, BICMID_MAX_POINTS);

    list->values = resize(list->values, list->count + (size_t)steps + 1, sizeof *list->values);
    for (size_t i = 0; i <= (size_t)steps; i++)
        list->values[list->count++] = range_value(first, step, i);
}

struct number_list option_list(const struct arguments *arguments, const struct option *option, double low, double high,
                               const char *fallback)
{
    const char *text = fallback && !option_text(arguments, option) ? fallback : option_required(arguments, option);
    char *copy = text_format("%s", text);
    struct number_list list = {0};
    char *rest = NULL;
    for (char *item = strtok_r(copy, SEPARATORS, &rest); item; item = strtok_r(NULL, SEPARATORS, &rest))
        append_range(&list, option, item);
    free(copy);
    if (list.count == 0)
        fail(STATUS_BAD_INPUT, "--%s: \"%s\" holds no number", option->name, text);
    for (size_t i = 0; i < list.count; i++)
        within(option, list.values[i], low, high);
    return list;
}
