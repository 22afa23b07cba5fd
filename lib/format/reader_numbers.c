/* The getters of numbers. */
#include <string.h>

#include "format/grouping.h"
#include "format/numbers.h"
#include "format/reader.h"

static bicmid_status get_numbers(bcm_reader *reader, const char *key, bcm_list_kind kind, bcm_number **list,
                                 size_t *count)
{
    const char *text = NULL;
    BCM_TRY(bcm_get_text(reader, key, &text));
    bcm_numbers numbers;
    BCM_TRY(bcm_blame(reader, key, bcm_numbers_open(&numbers, text, kind)));
    *list = BCM_NEW(&reader->pool, bcm_number, bcm_min(strlen(text), BICMID_MAX_LIST_VALUES));
    BCM_TRY(bcm_pool_status(&reader->pool));
    for (*count = 0; numbers.rest; ++*count) {
        if (*count == BICMID_MAX_LIST_VALUES)
            return bcm_refuse(reader, key, "has more values than the limit of %d", BICMID_MAX_LIST_VALUES);
        BCM_TRY(bcm_blame(reader, key, bcm_numbers_next(&numbers, &(*list)[*count])));
    }
    return *count ? BICMID_OK : bcm_refuse(reader, key, "is \"%.80s\", which holds no value", text);
}

static bool is_in_range(const bcm_key *key, double value)
{
    return value >= key->low && value <= key->high;
}

static bicmid_status check_integer(const bcm_reader *reader, const char *key, const bcm_number *number)
{
    const bcm_key *range = &bcm_keys[bcm_key_index(key)];
    if (bcm_may_group_thousands(number, '.'))
        return bcm_refuse(reader, key, "has %.*s, whose point may group thousands; write it without", number->length,
                          number->text);
    if (!number->is_whole || !is_in_range(range, number->real))
        return bcm_refuse(reader, key, "has %.*s, but takes whole numbers from %.0f to %llu", number->length,
                          number->text, range->low,
                          range->high < 0x1p64 ? (unsigned long long)range->high : (unsigned long long)UINT64_MAX);
    return BICMID_OK;
}

static bicmid_status check_real(const bcm_reader *reader, const char *key, const bcm_number *number)
{
    const bcm_key *range = &bcm_keys[bcm_key_index(key)];
    const bool after_comma = !number->starts_row && number->text[-1] == ',' && number->is_whole;
    if (number->is_complex || !is_in_range(range, number->real))
        return bcm_refuse(reader, key, "has %.*s, but takes real numbers from %g to %g%s", number->length, number->text,
                          range->low, range->high, after_comma ? "; write a decimal point, not a comma" : "");
    return BICMID_OK;
}

static bicmid_status get_one_number(bcm_reader *reader, const char *key, bcm_list_kind kind, bcm_number **number)
{
    size_t count = 0;
    BCM_TRY(get_numbers(reader, key, kind, number, &count));
    if (count > 1)
        return bcm_refuse(reader, key, "is \"%.80s\", but takes one number, with no comma or space in it",
                          bicmid_settings_get(reader->settings, key));
    return BICMID_OK;
}

bicmid_status bcm_get_integer(bcm_reader *reader, const char *key, uint64_t *value)
{
    bcm_number *number = NULL;
    BCM_TRY(get_one_number(reader, key, BCM_WHOLE_LIST, &number));
    *value = number->whole;
    return check_integer(reader, key, number);
}

bicmid_status bcm_get_real(bcm_reader *reader, const char *key, double *value)
{
    bcm_number *number = NULL;
    BCM_TRY(get_one_number(reader, key, BCM_REAL_LIST, &number));
    *value = number->real;
    return check_real(reader, key, number);
}

bicmid_status bcm_get_integers(bcm_reader *reader, const char *key, unsigned **values, size_t *count)
{
    bcm_number *list = NULL;
    BCM_TRY(get_numbers(reader, key, BCM_WHOLE_LIST, &list, count));
    *values = BCM_NEW(&reader->pool, unsigned, *count);
    BCM_TRY(bcm_pool_status(&reader->pool));
    for (size_t i = 0; i < *count; i++) {
        BCM_TRY(check_integer(reader, key, &list[i]));
        (*values)[i] = (unsigned)list[i].whole;
    }
    return BICMID_OK;
}

bicmid_status bcm_get_reals(bcm_reader *reader, const char *key, double **values, size_t *count)
{
    bcm_number *list = NULL;
    BCM_TRY(get_numbers(reader, key, BCM_REAL_LIST, &list, count));
    *values = BCM_NEW(&reader->pool, double, *count);
    BCM_TRY(bcm_pool_status(&reader->pool));
    for (size_t i = 0; i < *count; i++) {
        BCM_TRY(check_real(reader, key, &list[i]));
        (*values)[i] = list[i].real;
    }
    return BICMID_OK;
}

bicmid_status bcm_get_reals_for(bcm_reader *reader, const char *key, const char *other, size_t count, double **values)
{
    size_t found = 0;
    BCM_TRY(bcm_get_reals(reader, key, values, &found));
    if (found != count)
        return bcm_refuse(reader, key, "has %zu value%s, but %s has %zu", found, found == 1 ? "" : "s", other, count);
    return BICMID_OK;
}

/* Returns the columns of two or more equal rows of real numbers, or else 1. */
static size_t table_columns(const bcm_number *list, size_t count)
{
    size_t columns = 1;
    while (columns < count && !list[columns].starts_row)
        columns++;
    for (size_t i = 0; i < count; i++)
        if (list[i].is_complex || list[i].starts_row != (i % columns == 0))
            return 1;
    return count > columns && count % columns == 0 ? columns : 1;
}

bicmid_status bcm_get_complexes(bcm_reader *reader, const char *key, float **values, size_t *count)
{
    bcm_number *list = NULL;
    BCM_TRY(get_numbers(reader, key, BCM_REAL_LIST, &list, count));
    *values = BCM_NEW(&reader->pool, float, 2 * *count);
    BCM_TRY(bcm_pool_status(&reader->pool));
    const bcm_key *range = &bcm_keys[bcm_key_index(key)];
    const size_t columns = table_columns(list, *count);
    /* An index before I and Q, or a row of I above a row of Q, looks just like a list that was wrapped. */
    if (columns == 3 || (columns > 3 && *count == 2 * columns))
        return bcm_refuse(reader, key, "has rows of %zu numbers; write one list on one line, or rows of I and Q",
                          columns);
    const bool paired = columns == 2;
    float *out = *values;
    for (size_t i = 0; i < *count; i++) {
        if (!is_in_range(range, list[i].real) || !is_in_range(range, list[i].imaginary))
            return bcm_refuse(reader, key, "has %.*s, which is too large", list[i].length, list[i].text);
        *out++ = (float)list[i].real;
        if (!paired)
            *out++ = (float)list[i].imaginary;
    }
    if (paired)
        *count /= 2;
    return BICMID_OK;
}
