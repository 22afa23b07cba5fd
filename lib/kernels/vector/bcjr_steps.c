/* From LLRs to the weights of a step's symbols, and from the symbols' masses back to LLRs. */
#include "kernels/vector/bcjr_steps.h"

/* The prior of a systematic code joins the LLR of the bit that repeats the input. */
INLINE bool weigh_symbols(domain d, unsigned outputs, bool forward, const trellis_block *given, size_t first,
                          size_t count, trellis_step *steps)
{
    const trellis_block block = *given;
    const int systematic = block.plan->trellis.systematic;
    vec smallest = splat(1);
    for (size_t k = 0; k < count; k++) {
        vec bit[BCM_MOST_BUTTERFLY_OUTPUTS][2];
        vec least = splat(BRANCH_HEADROOM);
        UNROLL
        for (unsigned i = 0; i < outputs; i++) {
            const size_t at = (first + k) * outputs + i;
            if (d == PROBABILITIES && !forward) {
                spread_weight(vabs(block.kept_weights[at]), block.kept_weights[at], bit[i]);
                continue;
            }
            const vec llr =
                block.prior && (int)i == systematic ? block.llrs[at] + block.prior[first + k] : block.llrs[at];
            const vec unlikely = weigh(d, llr, bit[i]);
            least = times(d, least, unlikely);
            if (d == PROBABILITIES)
                block.kept_weights[at] = flip_sign(unlikely, sign_bit(llr));
        }
        if (forward)
            watch(d, &smallest, least, least);
        UNROLL
        for (unsigned i = 0; i < outputs; i++) {
            if (forward)
                continue;
            steps[k].bit[i][0] = bit[i][0];
            steps[k].bit[i][1] = bit[i][1];
        }
        multiply_out(d, outputs, bit, steps[k].symbol);
    }
    return !underflowed(d, smallest);
}

INLINE vec extrinsic_of(domain d, unsigned outputs, unsigned output, const trellis_step *step, vec *smallest)
{
    vec sum[2];
    sum_by_output(d, outputs, output, step, sum);
    return bit_llr(d, smallest, sum[0], sum[1]);
}

INLINE bool write_llrs(domain d, unsigned outputs, const trellis_block *given, size_t first, size_t count,
                       const trellis_step *steps)
{
    const trellis_block block = *given;
    const int systematic = block.plan->trellis.systematic;
    vec smallest = splat(1);
    for (size_t k = 0; k < count && systematic < 0; k++)
        block.info[first + k] = bit_llr(d, &smallest, steps[k].input[0], steps[k].input[1]);
    UNROLL
    for (unsigned i = 0; i < outputs; i++) {
        for (size_t k = 0; k < count && (int)i == systematic; k++) {
            const size_t at = (first + k) * outputs + i;
            const vec llr = extrinsic_of(d, outputs, i, steps + k, &smallest);
            block.info[first + k] = vclamp(llr + block.llrs[at], BCM_LLR_KNOWN);
            if (block.extrinsic)
                block.extrinsic[at] = block.prior ? vclamp(llr + block.prior[first + k], BCM_LLR_KNOWN) : llr;
        }
        for (size_t k = 0; k < count && (int)i != systematic && block.extrinsic; k++)
            block.extrinsic[(first + k) * outputs + i] = extrinsic_of(d, outputs, i, steps + k, &smallest);
    }
    return !underflowed(d, smallest);
}

#define FOR_OUTPUTS(function, d, ...)                                                                                  \
    (block->plan->trellis.outputs == 2 ? function(d, 2, __VA_ARGS__) : function(d, 3, __VA_ARGS__))

INLINE bool weigh_in(domain d, bool forward, const trellis_block *block, size_t first, size_t count,
                     trellis_step *steps)
{
    return forward ? FOR_OUTPUTS(weigh_symbols, d, true, block, first, count, steps)
                   : FOR_OUTPUTS(weigh_symbols, d, false, block, first, count, steps);
}

/* Both kinds of logarithms weigh alike. */
bool KERNEL(weigh_steps)(domain d, bool forward, const trellis_block *block, size_t first, size_t count,
                         trellis_step *steps)
{
    return d == PROBABILITIES ? weigh_in(PROBABILITIES, forward, block, first, count, steps)
                              : weigh_in(MAX_LOG, forward, block, first, count, steps);
}

bool KERNEL(write_step_llrs)(domain d, const trellis_block *block, size_t first, size_t count,
                             const trellis_step *steps)
{
    if (d == PROBABILITIES)
        return FOR_OUTPUTS(write_llrs, PROBABILITIES, block, first, count, steps);
    return d == MAX_LOG ? FOR_OUTPUTS(write_llrs, MAX_LOG, block, first, count, steps)
                        : FOR_OUTPUTS(write_llrs, LOGARITHMS, block, first, count, steps);
}
