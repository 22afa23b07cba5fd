/* What is known of the accumulator's doped bits without their own symbol, for an equalizer to cancel them with. */
#include "kernels/vector/two_states.h"

DECLARE_KERNEL(label_priors)

/* The LLR of the sum of two bits. */
INLINE vec box_plus(vec a, vec b)
{
    const vec x = vabs(a);
    const vec y = vabs(b);
    return flip_sign(vmin(x, y) + vlog_ratio(1.0F + vexp(-(x + y)), 1.0F + vexp(-vabs(x - y))),
                     sign_bit(a) ^ sign_bit(b));
}

INLINE vec state_llr(const bcm_accumulated_frame *frame, const vec weight[2])
{
    if (frame->states == BCM_NO_STATES)
        return splat(0);
    return frame->states == BCM_STATE_LOGARITHMS ? weight[0] - weight[1]
                                                 : logarithm_of(weight[0]) - logarithm_of(weight[1]);
}

/* A doped bit is the state before the symbol plus the bits up to it, and the state after plus the bits after it. */
static void replace_doped(size_t bits, unsigned doped, vec before, vec after, const vec *prior, vec *label_prior)
{
    for (size_t j = 0; doped & ((1U << (bits - j)) - 1); j++) {
        before = box_plus(before, prior[j]);
        if (doped >> (bits - 1 - j) & 1)
            label_prior[j] = before;
    }
    for (size_t j = bits; j-- > 0 && doped >> (bits - 1 - j);) {
        if (doped >> (bits - 1 - j) & 1)
            label_prior[j] += after;
        after = box_plus(after, prior[j]);
    }
}

void KERNEL(label_priors)(const bcm_accumulated_frame *frame, const float *prior, float *label_prior)
{
    const trellis_step *step = (const trellis_step *)frame->trellis;
    for (size_t s = 0; s < frame->segment_count; s++, step++) {
        const bcm_segment *segment = &frame->segments[s];
        const size_t bits = segment->plan->whole.bits;
        const vec *in = (const vec *)prior + segment->first_llr;
        vec *out = (vec *)label_prior + segment->first_llr;
        memcpy(out, in, segment->rows * bits * sizeof *out);
        size_t next_doped_bit = frame->period - 1 - segment->phase;
        for (size_t row = 0; row < segment->rows; row++, step++) {
            const unsigned doped = bcm_doped_bits(&next_doped_bit, (row + 1) * bits, frame->period);
            if (doped)
                replace_doped(bits, doped, state_llr(frame, step->forward), state_llr(frame, step[1].backward),
                              in + row * bits, out + row * bits);
        }
    }
}
