// Reads bits, LLRs and samples as the library takes them. Real single arrays are not copied.
#include "gateway.h"

#include <float.h>
#include <math.h>

// The real and imaginary parts of a float array.
typedef struct {
    const void *real, *imaginary;
    bool single;
} parts;

static parts parts_of(bcm_mex_call *call, int index, const char *name)
{
    const mxArray *array = call->in[index];
    const bool single = mxIsSingle(array);
    if (!single && !mxIsDouble(array)) {
        size_t count;
        return (parts){bcm_mex_doubles(call, index, name, &count), NULL, false};
    }
    if (!mxIsComplex(array))
        return (parts){mxGetData(array), NULL, single};
    // Octave splits its array only when it is asked for the imaginary part.
    const void *imaginary = mxGetImagData(array);
    return (parts){mxGetData(array), imaginary, single};
}

#define JOIN(type)                                                                                                     \
    for (size_t i = 0; i < count; i++) {                                                                               \
        values[2 * i] = (float)((const type *)from.real)[i];                                                           \
        values[2 * i + 1] = from.imaginary ? (float)((const type *)from.imaginary)[i] : 0;                             \
    }

static const float *floats_of(bcm_mex_call *call, parts from, size_t count, size_t width)
{
    if (from.single && width == 1)
        return from.real;
    float *values = bcm_mex_temporary(call, count, width * sizeof *values);
    if (width == 1) {
        for (size_t i = 0; i < count; i++)
            values[i] = (float)((const double *)from.real)[i];
    } else if (from.single) {
        JOIN(float)
    } else {
        JOIN(double)
    }
    return values;
}

static void check_floats(bcm_mex_call *call, const char *name, bcm_mex_content content, const float *values,
                         size_t count, size_t width)
{
    const float most = content == BCM_MEX_LLRS ? INFINITY : FLT_MAX, least = content == BCM_MEX_VARIANCES ? 0 : -most;
    int good = 1;
    for (size_t i = 0; i < count * width; i++) // No early exit, so that it is vectorised.
        good &= (values[i] >= least) & (values[i] <= most);
    if (good)
        return;
    for (size_t i = 0; i < count * width; i++)
        if (!(values[i] >= least && values[i] <= most))
            bcm_mex_fail(call, "value", "%s(%zu) is %s", name, i / width + 1,
                         isnan(values[i])   ? "NaN"
                         : isinf(values[i]) ? "not finite in single precision"
                                            : "negative");
}

static const uint8_t *bits_of(bcm_mex_call *call, int index, const char *name, size_t count)
{
    if (mxIsLogical(call->in[index]) && sizeof(mxLogical) == 1)
        return mxGetData(call->in[index]);
    const parts from = parts_of(call, index, name);
    uint8_t *bits = bcm_mex_temporary(call, count, 1);
    for (size_t i = 0; i < count; i++) {
        const double value = from.single ? ((const float *)from.real)[i] : ((const double *)from.real)[i];
        bits[i] = value == 1;
        if (value != bits[i])
            bcm_mex_fail(call, "value", "%s(%zu) is %g, but a bit is 0 or 1", name, i + 1, value);
    }
    return bits;
}

bcm_mex_stream bcm_mex_frames(bcm_mex_call *call, int index, const char *name, bcm_mex_content content, size_t length)
{
    const mxArray *array = bcm_mex_array(call, index, name, content == BCM_MEX_SAMPLES);
    const size_t rows = mxGetM(array), count = mxGetNumberOfElements(array);
    if (mxGetNumberOfDimensions(array) > 2)
        bcm_mex_fail(call, "shape", "%s must be a vector, or a matrix with one frame a column", name);
    const bool row = rows == 1 && count > 1 && length != 1;
    bcm_mex_stream stream = {NULL, row ? count : rows, row ? 1 : count / rows, count};
    if (length && stream.length != length)
        bcm_mex_fail(call, "shape", "%s is %zu by %zu, but a frame is a column of %zu", name, rows, count / rows,
                     length);
    if (!call->has_stream) {
        call->has_stream = true;
        call->single = mxIsSingle(array);
        call->row = row;
    }
    if (content == BCM_MEX_BITS) {
        stream.data = bits_of(call, index, name, count);
    } else {
        const size_t width = content == BCM_MEX_SAMPLES ? 2 : 1;
        stream.data = floats_of(call, parts_of(call, index, name), count, width);
        check_floats(call, name, content, stream.data, count, width);
    }
    return stream;
}

bcm_mex_stream bcm_mex_groups(bcm_mex_call *call, int index, const char *name, bcm_mex_content content, size_t group)
{
    const bcm_mex_stream stream = bcm_mex_frames(call, index, name, content, 0);
    if (stream.length % group)
        bcm_mex_fail(call, "shape", "%s has %zu values a frame, which is no multiple of %zu", name, stream.length,
                     group);
    return stream;
}

const void *bcm_mex_matching(bcm_mex_call *call, int index, const char *name, bcm_mex_content content, size_t length,
                             size_t frames)
{
    const bcm_mex_stream stream = bcm_mex_frames(call, index, name, content, length);
    if (stream.frames != frames)
        bcm_mex_fail(call, "shape", "%s must be %zu by %zu, not %zu by %zu", name, length, frames, stream.length,
                     stream.frames);
    return stream.data;
}

const void *bcm_mex_optional(bcm_mex_call *call, int index, const char *name, bcm_mex_content content, size_t length,
                             size_t frames)
{
    return bcm_mex_given(call, index) ? bcm_mex_matching(call, index, name, content, length, frames) : NULL;
}

const float *bcm_mex_gains(bcm_mex_call *call, int index, size_t length, size_t frames)
{
    if (!bcm_mex_given(call, index) || mxGetNumberOfElements(bcm_mex_array(call, index, "Gains", true)) != 1)
        return bcm_mex_optional(call, index, "Gains", BCM_MEX_SAMPLES, length, frames);
    const float *gain = bcm_mex_frames(call, index, "Gains", BCM_MEX_SAMPLES, 1).data;
    const size_t count = bcm_mex_product(call, length, frames);
    float *gains = bcm_mex_temporary(call, count, 2 * sizeof *gains);
    for (size_t i = 0; i < 2 * count; i++)
        gains[i] = gain[i % 2];
    return gains;
}

float bcm_mex_n0(bcm_mex_call *call, int index)
{
    const double n0 = bcm_mex_double(call, index, "n0");
    if (!(n0 <= FLT_MAX && (float)n0 > 0))
        bcm_mex_fail(call, "value", "n0 must be positive and finite in single precision, not %g", n0);
    return (float)n0;
}
