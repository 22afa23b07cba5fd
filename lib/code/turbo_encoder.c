/* Both encoders step together and read the permutation as they go, so encoding needs no memory. */
#include "code/turbo.h"

static unsigned first_state(const bcm_convolutional *code, const uint8_t *info, const uint32_t *order)
{
    if (!code->circular_start)
        return 0;
    unsigned state = 0;
    for (size_t step = 0; step < code->info_steps; step++)
        state = code->trellis.next[state << 1 | info[order ? order[step] : step]];
    return code->circular_start[state];
}

static uint8_t *send_tail(const bcm_convolutional *code, unsigned state, uint8_t *coded)
{
    const bcm_trellis *trellis = &code->trellis;
    for (size_t step = code->info_steps; step < code->steps; step++) {
        const unsigned branch = state << 1 | trellis->tail_input[state];
        for (unsigned shift = trellis->outputs; shift-- > 0;)
            *coded++ = trellis->output[branch] >> shift & 1;
        state = trellis->next[branch];
    }
    return coded;
}

static void encode_frame(const bcm_turbo *code, const uint8_t *info, uint8_t *restrict coded)
{
    const uint32_t *order = bicmid_interleaver_permutation(code->permutation);
    const bcm_constituent *first = &code->parts[0];
    const bcm_constituent *second = &code->parts[1];
    unsigned states[2] = {first_state(first->code, info, NULL), first_state(second->code, info, order)};
    size_t phase = 0;
    for (size_t step = 0; step < code->base.info_bits; step++) {
        const unsigned branches[2] = {states[0] << 1 | info[step], states[1] << 1 | info[order[step]]};
        const uint32_t bits = info[step] | (uint32_t)first->parity[branches[0]] << 1 |
                              (uint32_t)second->parity[branches[1]] << first->code->trellis.outputs;
        for (uint32_t left = code->sent[phase]; left; left &= left - 1)
            *coded++ = bits >> __builtin_ctz(left) & 1;
        states[0] = first->code->trellis.next[branches[0]];
        states[1] = second->code->trellis.next[branches[1]];
        phase = phase + 1 < code->period ? phase + 1 : 0;
    }
    send_tail(second->code, states[1], send_tail(first->code, states[0], coded));
}

bicmid_status bcm_turbo_encode(const bicmid_code *base, size_t frames, const uint8_t *info, uint8_t *coded)
{
    for (size_t frame = 0; frame < frames; frame++)
        encode_frame((const bcm_turbo *)base, info + frame * base->info_bits, coded + frame * base->coded_bits);
    return BICMID_OK;
}
