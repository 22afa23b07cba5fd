// Reads numbers, lists and words.
#include "gateway.h"

#include <ctype.h>
#include <limits.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

#define LARGEST_WHOLE 9007199254740992.0

bool bcm_mex_given(const bcm_mex_call *call, int index)
{
    const mxArray *array = call->in[index];
    return !mxIsDouble(array) || mxIsSparse(array) || mxGetM(array) || mxGetN(array);
}

const mxArray *bcm_mex_array(bcm_mex_call *call, int index, const char *name, bool may_be_complex)
{
    const mxArray *array = call->in[index];
    if (!mxIsNumeric(array) && !mxIsLogical(array))
        bcm_mex_fail(call, "type", "%s must be numeric, not %s", name, mxGetClassName(array));
    if (mxIsSparse(array))
        bcm_mex_fail(call, "type", "%s must not be sparse; use full()", name);
    if (mxIsEmpty(array))
        bcm_mex_fail(call, "shape", "%s must not be empty", name);
    if (mxIsComplex(array) && !may_be_complex)
        bcm_mex_fail(call, "type", "%s must be real", name);
    return array;
}

#define WIDEN(class, type)                                                                                             \
    case class:                                                                                                        \
        for (size_t i = 0; i < *count; i++)                                                                            \
            values[i] = (double)((const type *)data)[i];                                                               \
        break

double *bcm_mex_doubles(bcm_mex_call *call, int index, const char *name, size_t *count)
{
    const mxArray *array = bcm_mex_array(call, index, name, false);
    *count = mxGetNumberOfElements(array);
    double *values = bcm_mex_temporary(call, *count, sizeof *values);
    const void *data = mxGetData(array);
    switch (mxGetClassID(array)) {
        WIDEN(mxDOUBLE_CLASS, double);
        WIDEN(mxSINGLE_CLASS, float);
        WIDEN(mxLOGICAL_CLASS, mxLogical);
        WIDEN(mxINT8_CLASS, int8_t);
        WIDEN(mxUINT8_CLASS, uint8_t);
        WIDEN(mxINT16_CLASS, int16_t);
        WIDEN(mxUINT16_CLASS, uint16_t);
        WIDEN(mxINT32_CLASS, int32_t);
        WIDEN(mxUINT32_CLASS, uint32_t);
        WIDEN(mxINT64_CLASS, int64_t);
        WIDEN(mxUINT64_CLASS, uint64_t);
    default:
        bcm_mex_fail(call, "type", "%s must be numeric, not %s", name, mxGetClassName(array));
    }
    for (size_t i = 0; i < *count; i++)
        if (isnan(values[i]))
            bcm_mex_fail(call, "value", "%s(%zu) is NaN", name, i + 1);
    return values;
}

double *bcm_mex_vector(bcm_mex_call *call, int index, const char *name, size_t *count)
{
    double *values = bcm_mex_doubles(call, index, name, count);
    const size_t rows = mxGetM(call->in[index]);
    if (rows != 1 && rows != *count)
        bcm_mex_fail(call, "shape", "%s must be a vector, not %zu by %zu", name, rows, *count / rows);
    return values;
}

static double whole(bcm_mex_call *call, const char *name, double value, double least, double most)
{
    if (value < least || value > most || value != floor(value))
        bcm_mex_fail(call, "value", "%s takes whole numbers from %.0f to %.0f, not %.15g", name, least, most, value);
    return value;
}

unsigned *bcm_mex_integers(bcm_mex_call *call, int index, const char *name, unsigned least, unsigned most, size_t *rows,
                           size_t *columns)
{
    size_t count;
    const double *values = (rows ? bcm_mex_doubles : bcm_mex_vector)(call, index, name, &count);
    const size_t height = rows ? mxGetM(call->in[index]) : 1, width = count / height;
    unsigned *integers = bcm_mex_temporary(call, count, sizeof *integers);
    for (size_t i = 0; i < count; i++)
        integers[i % height * width + i / height] = (unsigned)whole(call, name, values[i], least, most);
    if (rows)
        *rows = height;
    *columns = width;
    return integers;
}

double bcm_mex_double(bcm_mex_call *call, int index, const char *name)
{
    size_t count;
    const double *values = bcm_mex_doubles(call, index, name, &count);
    if (count != 1)
        bcm_mex_fail(call, "shape", "%s must be one number, not %zu", name, count);
    return *values;
}

size_t bcm_mex_size(bcm_mex_call *call, int index, const char *name)
{
    return (size_t)whole(call, name, bcm_mex_double(call, index, name), 0, fmin(LARGEST_WHOLE, (double)SIZE_MAX));
}

unsigned bcm_mex_unsigned(bcm_mex_call *call, int index, const char *name)
{
    return (unsigned)whole(call, name, bcm_mex_double(call, index, name), 0, UINT_MAX);
}

uint64_t bcm_mex_seed(bcm_mex_call *call, int index, const char *name)
{
    const double value = bcm_mex_double(call, index, name);
    if (mxIsUint64(call->in[index]))
        return *(const uint64_t *)mxGetData(call->in[index]);
    return (uint64_t)whole(call, name, value, 0, LARGEST_WHOLE);
}

const char *bcm_mex_text(bcm_mex_call *call, int index, const char *name)
{
    const mxArray *array = call->in[index];
    if (!mxIsChar(array) || (mxGetM(array) != 1 && !mxIsEmpty(array)))
        bcm_mex_fail(call, "type", "%s must be one row of text", name);
    if (mxIsEmpty(array))
        return "";
    char *text = mxArrayToString(array);
    if (!text)
        bcm_mex_fail(call, "memory", "out of memory for %s", name);
    bcm_mex_defer(call, text, mxFree);
    if (strlen(text) < mxGetNumberOfElements(array))
        bcm_mex_fail(call, "value", "%s must not hold a null character", name);
    return text;
}

static bool same_word(const char *typed, const char *word)
{
    while (*word && tolower((unsigned char)*typed) == *word)
        typed++, word++;
    return !*typed && !*word;
}

int bcm_mex_choice(bcm_mex_call *call, int index, const char *name, const char *const *choices)
{
    const char *text = bcm_mex_text(call, index, name);
    char list[512] = "";
    for (int i = 0; choices[i]; i++) {
        if (same_word(text, choices[i]))
            return i;
        const size_t used = strlen(list);
        snprintf(list + used, sizeof list - used, "%s'%s'", !i ? "" : choices[i + 1] ? ", " : " or ", choices[i]);
    }
    bcm_mex_fail(call, "value", "%s must be %s, not '%s'", name, list, text);
}

bicmid_metric bcm_mex_metric(bcm_mex_call *call, int index)
{
    static const char *const metrics[] = {"exact", "max-log", NULL};
    return (bicmid_metric)bcm_mex_choice(call, index, "Metric", metrics);
}

double *bcm_mex_list(bcm_mex_call *call, int index, const char *name, size_t count)
{
    if (!bcm_mex_given(call, index))
        return NULL;
    size_t found;
    double *values = bcm_mex_vector(call, index, name, &found);
    if (found != count)
        bcm_mex_fail(call, "shape", "%s must have %zu values, not %zu", name, count, found);
    return values;
}

uint8_t *bcm_mex_flags(bcm_mex_call *call, int index, const char *name, size_t *rows, size_t *columns)
{
    const unsigned *values = bcm_mex_integers(call, index, name, 0, 1, rows, columns);
    const size_t count = (rows ? *rows : 1) * *columns;
    uint8_t *flags = bcm_mex_temporary(call, count, 1);
    for (size_t i = 0; i < count; i++)
        flags[i] = (uint8_t)values[i];
    return flags;
}

unsigned bcm_mex_antennas(bcm_mex_call *call, int index, const char *name)
{
    return (unsigned)whole(call, name, bcm_mex_double(call, index, name), 1, BICMID_MAX_ANTENNAS);
}
