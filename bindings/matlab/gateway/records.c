// Hands structs, and arrays in an argument's shape, to the host.
#include "links.h"

#include <string.h>

double *bcm_mex_result_like(bcm_mex_call *call, int index, int like)
{
    const mxArray *pattern = call->in[like];
    double *values = bcm_mex_result_doubles(call, index, mxGetNumberOfElements(pattern), 1);
    if (mxSetDimensions(call->out[index].array, mxGetDimensions(pattern), mxGetNumberOfDimensions(pattern)) != 0)
        bcm_mex_fail(call, "memory", "out of memory for a result");
    return values;
}

void bcm_mex_put_array(bcm_mex_call *call, const char *field, mxArray *array)
{
    if (!call->out[0].array)
        bcm_mex_result_array(call, 0, mxCreateStructMatrix(1, 1, 1, &field));
    else if (mxAddField(call->out[0].array, field) < 0)
        bcm_mex_fail(call, "memory", "out of memory for the result's %s", field);
    mxSetField(call->out[0].array, 0, field, array);
}

void bcm_mex_put(bcm_mex_call *call, const char *field, double value)
{
    bcm_mex_put_array(call, field, mxCreateDoubleScalar(value));
}

double *bcm_mex_put_matrix(bcm_mex_call *call, const char *field, size_t rows, size_t columns)
{
    // The last output is never taken beside a struct, so it can hold the matrix until the struct does.
    bcm_mex_result *spare = &call->out[BCM_MEX_MAX_OUTPUTS - 1];
    double *values = bcm_mex_result_doubles(call, BCM_MEX_MAX_OUTPUTS - 1, rows, columns);
    bcm_mex_put_array(call, field, spare->array);
    spare->array = NULL;
    return values;
}

void bcm_mex_put_column(bcm_mex_call *call, const char *field, const double *values, size_t count)
{
    double *column = bcm_mex_put_matrix(call, field, count, 1);
    if (count)
        memcpy(column, values, count * sizeof *values);
}
