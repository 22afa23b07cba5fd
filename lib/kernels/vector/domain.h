/* Sums of products of probabilities in three forms, so that an algorithm is written once. Pass a constant domain. */
#ifndef BCM_KERNELS_VECTOR_DOMAIN_H
#define BCM_KERNELS_VECTOR_DOMAIN_H

#include "kernels/vector/functions.h"

typedef enum {
    /* Exact and fast, as long as the results stay above BCM_SMALLEST_TRUSTED. */
    PROBABILITIES,
    /* Logarithms, with each sum replaced by its largest term. */
    MAX_LOG,
    /* Exact at any magnitude. */
    LOGARITHMS
} domain;

INLINE vec certain(domain d)
{
    return splat(d == PROBABILITIES ? 1.0F : 0.0F);
}

INLINE vec impossible(domain d)
{
    return splat(d == PROBABILITIES ? 0.0F : -BCM_LLR_KNOWN);
}

INLINE vec times(domain d, vec a, vec b)
{
    return d == PROBABILITIES ? a * b : a + b;
}

/* sum + a b. With LOGARITHMS it only finds the largest term, which a second pass then sums around. */
INLINE vec add_product(domain d, vec sum, vec a, vec b)
{
    return d == PROBABILITIES ? sum + a * b : vmax(sum, a + b);
}

INLINE vec plus(domain d, vec a, vec b)
{
    if (d == PROBABILITIES)
        return a + b;
    return d == MAX_LOG ? vmax(a, b) : vmax(a, b) + vlog(1.0F + vexp(-vabs(a - b)));
}

INLINE vec dot2(domain d, vec a0, vec b0, vec a1, vec b1)
{
    return plus(d, times(d, a0, b0), times(d, a1, b1));
}

INLINE vec dot(domain d, size_t count, const vec *a, const vec *b)
{
    vec sum = times(d, a[0], b[0]);
    if (d != LOGARITHMS) {
        UNROLL
        for (size_t i = 1; i < count; i++)
            sum = add_product(d, sum, a[i], b[i]);
        return sum;
    }
    if (count <= 2)
        return count == 1 ? sum : plus(d, sum, a[1] + b[1]);
    for (size_t i = 1; i < count; i++)
        sum = add_product(d, sum, a[i], b[i]);
    vec total = splat(0);
    for (size_t i = 0; i < count; i++)
        total += vexp(a[i] + b[i] - sum);
    return sum + vlog(total);
}

/* `unlikely` is the weight of the less likely value, and `sign` has the sign of the LLR. */
INLINE void spread_weight(vec unlikely, vec sign, vec pair[2])
{
    const ivec is_one = (ivec)sign < 0;
    pair[0] = choose(is_one, unlikely, splat(1));
    pair[1] = choose(is_one, splat(1), unlikely);
}

/* The weights of a bit's two values, as logarithms. The likelier one is 0, so a huge LLR never swamps another term. */
INLINE void log_weights(vec llr, float limit, vec weight[2])
{
    const vec limited = vclamp(llr, limit);
    weight[0] = vmin(limited, splat(0));
    weight[1] = weight[0] - limited;
}

INLINE vec logarithm_of(vec probability)
{
    return choose(probability > 0, vlog(probability), impossible(LOGARITHMS));
}

#endif
