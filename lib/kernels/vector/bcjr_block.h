/* The BCJR recursions over one block of steps, and the arithmetic that their forms share. */
#ifndef BCM_KERNELS_VECTOR_BCJR_BLOCK_H
#define BCM_KERNELS_VECTOR_BCJR_BLOCK_H

#include "kernels/bcjr.h"
#include "kernels/vector/domain.h"

/* The pointers are at the block's first step. */
typedef struct {
    const bcm_bcjr_plan *plan;
    size_t first_step, steps;
    bool is_last;
    const vec *llrs, *prior;
    vec *extrinsic, *info;
    /* The forward pass fills steps + 1 sets of weights from the first. */
    vec *forward;
    vec *kept_weights;
    /* The backward pass takes these from the block's end to its start, and writes the LLRs. */
    vec *backward;
    vec *scratch;
} trellis_block;

/* Both return false if probabilities came too near to underflow. */
bool KERNEL(run_branches)(domain d, bool forward, const trellis_block *block);
bool KERNEL(run_butterflies)(domain d, bool forward, const trellis_block *block);

/* plus() without its division. The polynomial is Abramowitz and Stegun's 4.1.43, good to 1e-5. */
INLINE vec sum_of(domain d, vec a, vec b)
{
    if (d != LOGARITHMS)
        return plus(d, a, b);
    const vec x = vexp((vec)((ivec)(a - b) | INT32_MIN));
    return ((((0.03215845F * x - 0.13606275F) * x + 0.28947478F) * x - 0.49190896F) * x + 0.99949556F) * x + vmax(a, b);
}

INLINE vec sum_of_products(domain d, vec a0, vec b0, vec a1, vec b1)
{
    return sum_of(d, times(d, a0, b0), times(d, a1, b1));
}

/* The start of a sum. As a logarithm it lies below any path, even one against many known bits. */
INLINE vec nothing(domain d)
{
    return splat(d == PROBABILITIES ? 0.0F : -1.5e38F);
}

/* Follows the smallest number that has to be accurate. */
INLINE void watch(domain d, vec *smallest, vec a, vec b)
{
    if (d == PROBABILITIES)
        *smallest = vmin_positive(*smallest, vmin_positive(a, b));
}

INLINE bool underflowed(domain d, vec smallest)
{
    return d == PROBABILITIES && any(smallest < BCM_SMALLEST_TRUSTED);
}

/* The weights of a bit's two values, of which the likelier is certain(). Returns the other. */
INLINE vec weigh(domain d, vec llr, vec weight[2])
{
    if (d == PROBABILITIES) {
        const vec unlikely = vexp((vec)((ivec)llr | INT32_MIN));
        spread_weight(unlikely, llr, weight);
        return unlikely;
    }
    weight[0] = vmin(llr, splat(0));
    weight[1] = weight[0] - llr;
    return weight[0] + weight[1];
}

/* A branch's weight is a product, not a sum, so it may come nearer to underflow than the rest. */
#define BRANCH_HEADROOM 1e7F

INLINE vec largest_of(size_t states, const vec *weights)
{
    vec largest = weights[0];
    UNROLL
    for (size_t state = 1; state < states; state++)
        largest = vmax(largest, weights[state]);
    return largest;
}

INLINE void scale_down(domain d, size_t states, vec largest, vec *weights)
{
    const vec factor = d == PROBABILITIES ? inverse_scale(vmax(largest, splat(0x1p-60F))) * TOP_WEIGHT : -largest;
    UNROLL
    for (size_t state = 0; state < states; state++)
        weights[state] = times(d, weights[state], factor);
}

INLINE void normalize(domain d, size_t states, vec *weights)
{
    scale_down(d, states, largest_of(states, weights), weights);
}

INLINE vec bit_llr(domain d, vec *smallest, vec zero, vec one)
{
    watch(d, smallest, zero, one);
    return d == PROBABILITIES ? vlog_ratio(zero, one) : vclamp(zero - one, BCM_LLR_KNOWN);
}

#endif
