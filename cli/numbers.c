/* The options whose values are numbers. The program stays in the C locale, so a point is the decimal mark. */
#include "arguments.h"

#include <bicmid/simulation.h>
#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/fail.h"

static const char SEPARATORS[] = ",; []()";
static const char DIGITS[] = "0123456789";

/* What MATLAB, NumPy or a PDF writes, and the plain character that it stands for. */
static const struct {
    const char *pasted;
    char plain;
} spellings[] = {{"\u2212", '-'}, {"\u2010", '-'}, {"\u2011", '-'},    {"\u2012", '-'},     {"\u2013", '-'},
                 {"\u00A0", ' '}, {"\u2009", ' '}, {"\u202F", ' '},    {"\t", ' '},         {"\r", ' '},
                 {"\n", ' '},     {"array(", '('}, {"np.array(", '('}, {"np.float64(", '('}};

static char next_plain(const char **text)
{
    for (size_t i = 0; i < sizeof spellings / sizeof *spellings; i++) {
        if (strncmp(*text, spellings[i].pasted, strlen(spellings[i].pasted)) == 0) {
            *text += strlen(spellings[i].pasted);
            return spellings[i].plain;
        }
    }
    return *(*text)++;
}

/* Returns a copy in ASCII, without spaces at its ends or around the colons of a range. */
static char *plain_text(const char *text)
{
    char *plain = allocate(strlen(text) + 1, 1);
    size_t length = 0;
    while (*text) {
        char next = next_plain(&text);
        if (next == ' ' && (length == 0 || strchr(" :", plain[length - 1])))
            continue;
        length -= next == ':' && length > 0 && plain[length - 1] == ' ';
        plain[length++] = next;
    }
    plain[length - (length > 0 && plain[length - 1] == ' ')] = '\0';
    return plain;
}

static bool read_number(const char *text, double *value)
{
    char *plain = plain_text(text), *end;
    *value = strtod(plain, &end) + 0.0;
    bool is_number = end != plain && !*end && isfinite(*value) && !strpbrk(plain, "xX");
    free(plain);
    return is_number;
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
    if (*text && !text[strspn(text, DIGITS)]) {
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

/* "100.000" is a hundred thousand in much of the world. */
static bool may_group_thousands(const char *text)
{
    size_t point = strspn(text, DIGITS);
    return point >= 1 && point <= 3 && *text != '0' && strcmp(text + point, ".000") == 0;
}

uint64_t option_count(const struct arguments *arguments, const struct option *option, uint64_t low, uint64_t high,
                      uint64_t fallback)
{
    const char *text = option_text(arguments, option);
    uint64_t count = fallback;
    if (text && may_group_thousands(text))
        fail(STATUS_BAD_INPUT, "--%s: the point in %s may group thousands; write it without", option->name, text);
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
    double parts[3] = {0};
    size_t count = 0;
    for (char *rest = item; rest;) {
        if (count == 3)
            fail(STATUS_BAD_INPUT, "--%s: a range has at most three parts, first:step:last", option->name);
        const char *part = strsep(&rest, ":");
        if (!read_number(part, &parts[count++]))
            fail(STATUS_BAD_INPUT, "--%s: \"%s\" is not a finite number; write 1.5, a list 0,1,2 or a range 0:0.25:3",
                 option->name, part);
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

/* Whether this comma makes less sense as a separator: "0,05", "-0,5", "0:0,5:3", "0,5 1,5" or "0,5;1,5". */
static bool may_be_decimal(const char *text, const char *comma)
{
    if (comma == text || !isdigit((unsigned char)comma[-1]) || !isdigit((unsigned char)comma[1]))
        return false;
    if (comma[1] == '0' && isdigit((unsigned char)comma[2]))
        return true;
    if (comma - text >= 2 && comma[-1] == '0' && strchr("-:", comma[-2]) && comma[1 + strspn(comma + 1, DIGITS)] == ':')
        return true;
    return strncmp(text, "-0,", 3) == 0 || (!strpbrk(text, "[(") && strpbrk(text, "; "));
}

static void check_commas(const struct option *option, const char *text)
{
    for (const char *comma = strchr(text, '.') ? NULL : strchr(text, ','); comma; comma = strchr(comma + 1, ','))
        if (may_be_decimal(text, comma))
            fail(STATUS_BAD_INPUT,
                 "--%s: a comma in \"%s\" may part two values or belong to one; write numbers like 0.5, and part them "
                 "all in the same way",
                 option->name, text);
}

struct number_list option_list(const struct arguments *arguments, const struct option *option, double low, double high,
                               const char *fallback)
{
    const char *text = fallback && !option_text(arguments, option) ? fallback : option_required(arguments, option);
    char *copy = plain_text(text);
    check_commas(option, copy);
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
