// Hands results to the host. The library writes straight into real single arrays.
#include "gateway.h"

void bcm_mex_result_array(bcm_mex_call *call, int index, mxArray *array)
{
    call->out[index] = (bcm_mex_result){array, NULL, false};
}

void bcm_mex_result_double(bcm_mex_call *call, int index, double value)
{
    bcm_mex_result_array(call, index, mxCreateDoubleScalar(value));
}

static mxArray *create_matrix(bcm_mex_call *call, size_t rows, size_t columns, bool single, bool complex_values)
{
    bcm_mex_product(call, bcm_mex_product(call, rows, columns), 2 * sizeof(double));
    mxArray *array = mxCreateUninitNumericMatrix(
        (mwSize)rows, (mwSize)columns, single ? mxSINGLE_CLASS : mxDOUBLE_CLASS, complex_values ? mxCOMPLEX : mxREAL);
    // A host may return an array without data when memory runs out.
    const bool complete = array && mxGetData(array) && (!complex_values || mxGetImagData(array));
    if (!complete && rows && columns)
        bcm_mex_fail(call, "memory", "out of memory for a result of %zu by %zu", rows, columns);
    return array;
}

double *bcm_mex_result_doubles(bcm_mex_call *call, int index, size_t rows, size_t columns)
{
    bcm_mex_result_array(call, index, create_matrix(call, rows, columns, false, false));
    double *values = mxGetData(call->out[index].array);
    for (size_t i = 0; i < rows * columns; i++)
        values[i] = 0;
    return values;
}

void *bcm_mex_result_stream(bcm_mex_call *call, int index, bcm_mex_content content, size_t length, size_t frames)
{
    if (index >= call->wanted)
        return NULL;
    const bool samples = content == BCM_MEX_SAMPLES, row = call->row && frames == 1;
    bcm_mex_result *result = &call->out[index];
    result->array = create_matrix(call, row ? 1 : length, row ? length : frames, call->single, samples);
    result->bits = content == BCM_MEX_BITS;
    if (call->single && !result->bits && !samples)
        return mxGetData(result->array);
    result->staged = bcm_mex_temporary(call, length * frames, result->bits ? 1 : (samples ? 2 : 1) * sizeof(float));
    return result->staged;
}

#define COPY(type, source_type, target, first, step)                                                                   \
    for (size_t i = 0; i < count; i++)                                                                                 \
    ((type *)(target))[i] = ((const source_type *)result->staged)[(first) + (step)*i]

void bcm_mex_finish_result(const bcm_mex_result *result)
{
    if (!result->staged)
        return;
    const size_t count = mxGetNumberOfElements(result->array);
    const bool single = mxIsSingle(result->array);
    void *real = mxGetData(result->array);
    if (result->bits && single) {
        COPY(float, uint8_t, real, 0, 1);
    } else if (result->bits) {
        COPY(double, uint8_t, real, 0, 1);
    } else if (mxIsComplex(result->array)) {
        void *imaginary = mxGetImagData(result->array);
        if (single) {
            COPY(float, float, real, 0, 2);
            COPY(float, float, imaginary, 1, 2);
        } else {
            COPY(double, float, real, 0, 2);
            COPY(double, float, imaginary, 1, 2);
        }
    } else {
        COPY(double, float, real, 0, 1);
    }
}
