/* Exponentials and logarithms, good to a few parts in a million. */
#ifndef BCM_KERNELS_VECTOR_FUNCTIONS_H
#define BCM_KERNELS_VECTOR_FUNCTIONS_H

#include "kernels/vector/vec.h"

enum {
    MANTISSA_BITS = 23,
    EXPONENT_MASK = 0x7F800000
};

/* A trellis scales its largest probability to this, so that products of two use the whole range of a float. */
#define TOP_WEIGHT 0x1p52F
#define LOG_OF_TOP_WEIGHT 36.0436534F

/* e^x for x from -88 to 88. It is exactly 1 at 0, and exactly 0 below -87.7. */
INLINE vec vexp_of_limited(vec x)
{
    /* Adding 1.5 * 2^23 rounds to an integer; the 127 is the exponent's bias. */
    const float rounder = 12582912.0F + 127;
    const vec power = x * 1.44269504F;
    const vec rounded = power + rounder;
    const vec f = power - (rounded - rounder);
    const vec mantissa = (((0.00958287326F * f + 0.0559064813F) * f + 0.240240986F) * f + 0.693124187F) * f + 1.0F;
    return mantissa * (vec)((uvec)rounded << MANTISSA_BITS);
}

/* The same for any x below 88. */
INLINE vec vexp(vec x)
{
    return vexp_of_limited(vmax(x, splat(-88.0F)));
}

/* ln(a / b) for positive, normal a and b, even where a / b is out of range. */
INLINE vec vlog_ratio(vec a, vec b)
{
    /* Scale b by the power of two that brings it nearest a; then ln(a / b) = 2 artanh(s) with |s| < 0.21. */
    const uvec shift = ((uvec)a - (uvec)b + (1U << (MANTISSA_BITS - 1))) & ~((1U << MANTISSA_BITS) - 1);
    const vec near = (vec)((uvec)b + shift);
    const vec s = (a - near) / (a + near);
    const vec s2 = s * s;
    return __builtin_convertvector((ivec)shift, vec) * (0.693147181F / (1 << MANTISSA_BITS)) +
           s * ((0.418606184F * s2 + 0.666392316F) * s2 + 2.0F);
}

INLINE vec vlog(vec x)
{
    return vlog_ratio(x, splat(1));
}

/* The power of two that brings a positive x into [1, 2). */
INLINE vec inverse_scale(vec x)
{
    return (vec)(0x7F000000 - ((ivec)x & EXPONENT_MASK));
}

#endif
