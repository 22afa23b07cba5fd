// Reads numbers that have a range, so that an error names the argument as the host's user knows it.
#include "links.h"

void bcm_mex_blame(bcm_mex_call *call, const char *name, bicmid_status status)
{
    if (status == BICMID_ERROR_ARGUMENT)
        bcm_mex_fail(call, "argument", "%s: %s", name, bicmid_last_error());
    bcm_mex_check(call, status);
}

static double *in_range(bcm_mex_call *call, const char *name, double least, double most, double *values, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (values[i] < least || values[i] > most)
            bcm_mex_fail(call, "value", "%s takes values from %g to %g, not %.15g", name, least, most, values[i]);
    return values;
}

double *bcm_mex_within(bcm_mex_call *call, int index, const char *name, double least, double most, size_t *count)
{
    double *values = bcm_mex_doubles(call, index, name, count);
    return in_range(call, name, least, most, values, *count);
}

double *bcm_mex_exactly(bcm_mex_call *call, int index, const char *name, double least, double most, size_t count)
{
    size_t given;
    double *values = bcm_mex_vector(call, index, name, &given);
    if (given != count)
        bcm_mex_fail(call, "shape", "%s has %zu values, but needs %zu", name, given, count);
    return in_range(call, name, least, most, values, count);
}

size_t bcm_mex_count(bcm_mex_call *call, int index, const char *name, size_t least, size_t most)
{
    const double value = bcm_mex_double(call, index, name);
    if (value < (double)least || value > (double)most || value != (double)(size_t)value)
        bcm_mex_fail(call, "value", "%s takes whole numbers from %zu to %zu, not %.15g", name, least, most, value);
    return (size_t)value;
}

double *bcm_mex_snrs(bcm_mex_call *call, int index, const char *name, size_t *count)
{
    double *values = bcm_mex_vector(call, index, name, count);
    return in_range(call, name, -BICMID_MAX_SNR_DB, BICMID_MAX_SNR_DB, values, *count);
}

double bcm_mex_esn0(bcm_mex_call *call, int index)
{
    return *bcm_mex_exactly(call, index, "esn0", -BICMID_MAX_SNR_DB, BICMID_MAX_SNR_DB, 1);
}

unsigned bcm_mex_threads(bcm_mex_call *call, int index)
{
    return (unsigned)bcm_mex_count(call, index, "Threads", 0, BICMID_MAX_THREADS);
}
