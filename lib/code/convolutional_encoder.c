/* The convolutional encoder, which takes up to eight information bits at a time. */
#include <string.h>

#include "code/convolutional.h"
#include "core/status.h"

enum {
    STRIDE_INPUTS = 8,
    STRIDE_OUTPUTS = 64
};

/* The first input bit is the lowest of `inputs`. */
static bcm_stride walk(const bcm_trellis *trellis, unsigned steps, unsigned state, unsigned inputs)
{
    bcm_stride stride = {0, (uint16_t)state};
    for (unsigned step = 0; step < steps; step++) {
        unsigned branch = stride.next;
        for (unsigned i = 0; i < trellis->inputs; i++, inputs >>= 1)
            branch = branch << 1 | (inputs & 1);
        for (unsigned j = 0; j < trellis->outputs; j++)
            stride.output |= (uint64_t)(trellis->output[branch] >> (trellis->outputs - 1 - j) & 1)
                             << (step * trellis->outputs + j);
        stride.next = trellis->next[branch];
    }
    return stride;
}

bicmid_status bcm_convolutional_prepare_encoder(bcm_convolutional *code)
{
    const bcm_trellis *trellis = &code->trellis;
    bcm_pool *pool = &code->base.shared.pool;
    code->stride_steps = (unsigned)bcm_min(STRIDE_INPUTS / trellis->inputs, STRIDE_OUTPUTS / trellis->outputs);
    code->stride_of_state = BCM_NEW(pool, bcm_stride, trellis->states);
    code->stride_of_inputs = BCM_NEW(pool, bcm_stride, 1U << STRIDE_INPUTS);
    BCM_TRY(bcm_pool_status(pool));
    for (unsigned state = 0; state < trellis->states; state++)
        code->stride_of_state[state] = walk(trellis, code->stride_steps, state, 0);
    for (unsigned inputs = 0; inputs < 1U << STRIDE_INPUTS; inputs++)
        code->stride_of_inputs[inputs] = walk(trellis, code->stride_steps, 0, inputs);
    return BICMID_OK;
}

static uint64_t little_endian(uint64_t word)
{
    return __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__ ? word : __builtin_bswap64(word);
}

static unsigned pack_eight(const uint8_t *bits)
{
    uint64_t word;
    memcpy(&word, bits, sizeof word);
    return (unsigned)(little_endian(word) * 0x0102040810204080U >> 56);
}

static void unpack_eight(uint8_t packed, uint8_t *bits)
{
    const uint64_t own_bits = packed * UINT64_C(0x0101010101010101) & 0x8040201008040201U;
    const uint64_t word = little_endian((own_bits + 0x7F7F7F7F7F7F7F7FU) >> 7 & 0x0101010101010101U);
    memcpy(bits, &word, sizeof word);
}

typedef struct {
    uint8_t *next;
    const uint8_t *end;
    size_t phase;
} writer;

static inline void send(const bcm_convolutional *code, writer *to, unsigned steps, uint64_t bits)
{
    const unsigned outputs = code->trellis.outputs;
    if (!code->punctured && to->end - to->next >= STRIDE_OUTPUTS) {
        for (unsigned done = 0; done < steps * outputs; done += 8)
            unpack_eight((uint8_t)(bits >> done), to->next + done);
        to->next += steps * outputs;
        return;
    }
    for (unsigned step = 0; step < steps; step++) {
        const unsigned sent = code->sent[to->phase];
        /* A punctured bit is written too, and then overwritten. */
        for (unsigned j = outputs; j-- > 0 && to->next < to->end; bits >>= 1) {
            *to->next = bits & 1;
            to->next += sent >> j & 1;
        }
        to->phase = to->phase + 1 < code->period ? to->phase + 1 : 0;
    }
}

/* Returns the last state. Nothing is sent if the writer has no room. */
static unsigned encode_from(const bcm_convolutional *code, unsigned state, const uint8_t *info, writer to)
{
    const bcm_trellis *trellis = &code->trellis;
    size_t step = 0;
    for (; step * trellis->inputs + STRIDE_INPUTS <= code->base.info_bits; step += code->stride_steps) {
        const bcm_stride own = code->stride_of_state[state];
        const bcm_stride driven = code->stride_of_inputs[pack_eight(info + step * trellis->inputs)];
        if (to.next < to.end)
            send(code, &to, code->stride_steps, own.output ^ driven.output);
        state = own.next ^ driven.next;
    }
    for (; step < code->steps; step++) {
        unsigned inputs = 0;
        for (unsigned i = 0; i < trellis->inputs; i++)
            inputs |= (step < code->info_steps ? info[step * trellis->inputs + i]
                                               : trellis->tail_input[state] >> (trellis->inputs - 1 - i) & 1U)
                      << i;
        const bcm_stride single = walk(trellis, 1, state, inputs);
        send(code, &to, 1, single.output);
        state = single.next;
    }
    return state;
}

bicmid_status bcm_convolutional_encode(const bicmid_code *code, size_t frames, const uint8_t *info, uint8_t *coded)
{
    const bcm_convolutional *own = bcm_as_convolutional(code);
    for (size_t frame = 0; frame < frames; frame++, info += code->info_bits, coded += code->coded_bits) {
        const unsigned start =
            own->circular_start ? own->circular_start[encode_from(own, 0, info, (writer){coded, coded, 0})] : 0;
        encode_from(own, start, info, (writer){coded, coded + code->coded_bits, 0});
    }
    return BICMID_OK;
}
