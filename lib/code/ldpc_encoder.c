/*
 * The encoder has no memory of its own. It works in the first frame of its output, with one frame in each bit of a
 * byte, and spreads them out at the end. Punctured bits take the upper bits of the bytes, so fewer frames fit.
 */
#include <string.h>

#include "code/ldpc.h"

enum {
    SHIFT_BITS = 3,
    WORD = 64
};

static bool has_punctured_bits(const bcm_ldpc *code)
{
    return code->bits > code->base.coded_bits;
}

static size_t frames_at_once(const bcm_ldpc *code)
{
    return BCM_LDPC_BITS_IN_BYTE / bcm_divide_up(code->bits, code->base.coded_bits);
}

/* A place is a byte's index. In a punctured code the shift within that byte follows it. */
static uint32_t place_of(const bcm_ldpc *code, uint32_t bit)
{
    const uint32_t sent = (uint32_t)code->base.coded_bits;
    if (!has_punctured_bits(code))
        return bit;
    return bit < sent ? bit << SHIFT_BITS : bit % sent << SHIFT_BITS | bit / sent * (uint32_t)frames_at_once(code);
}

bicmid_status bcm_ldpc_prepare_encoder(bcm_ldpc *code)
{
    const bcm_lists *checks = &code->solver.checks;
    code->places = BCM_NEW(&code->base.shared.pool, uint32_t, checks->start[checks->count]);
    if (!code->places)
        return BICMID_ERROR_MEMORY;
    for (size_t i = 0; i < checks->start[checks->count]; i++)
        code->places[i] = place_of(code, checks->items[i]);
    return BICMID_OK;
}

typedef struct {
    const bcm_ldpc *code;
    size_t frames;
    bool shifts;
    uint8_t *bytes;
} batch;

static inline void flip(const batch *b, uint32_t place, unsigned frames)
{
    if (b->shifts)
        b->bytes[place >> SHIFT_BITS] ^= (uint8_t)(frames << place % BCM_LDPC_BITS_IN_BYTE);
    else
        b->bytes[place] ^= (uint8_t)frames;
}

/* Returns the frames in which a check fails, one a bit. */
static inline unsigned failures(const batch *b, size_t check)
{
    const uint32_t *start = b->code->solver.checks.start;
    const uint32_t *place = b->code->places + start[check];
    const uint32_t *end = b->code->places + start[check + 1];
    unsigned sum = 0;
    if (b->shifts)
        for (; place < end; place++)
            sum ^= b->bytes[*place >> SHIFT_BITS] >> *place % BCM_LDPC_BITS_IN_BYTE;
    else
        for (; place < end; place++)
            sum ^= b->bytes[*place];
    return sum & ((1U << b->frames) - 1);
}

static void solve_triangle(batch b)
{
    const bcm_ldpc_solver *solver = &b.code->solver;
    for (size_t check = 0; check < solver->pivots; check++)
        flip(&b, b.code->places[solver->checks.start[check]], failures(&b, check));
}

static void solve_gap(batch b)
{
    const bcm_ldpc_solver *solver = &b.code->solver;
    const size_t words = bcm_divide_up(solver->gap, WORD);
    uint64_t syndrome[BCM_LDPC_LARGEST_GAP / WORD * BCM_LDPC_BITS_IN_BYTE];
    memset(syndrome, 0, b.frames * words * sizeof *syndrome);
    for (size_t row = 0; row < solver->gap; row++) {
        const uint64_t failed = failures(&b, solver->pivots + row);
        for (size_t frame = 0; frame < b.frames; frame++)
            syndrome[frame * words + row / WORD] |= (failed >> frame & 1) << row % WORD;
    }
    for (size_t row = 0; row < solver->gap; row++) {
        if (solver->gap_bit[row] == BCM_LDPC_NONE)
            continue;
        unsigned ones = 0;
        for (size_t frame = 0; frame < b.frames; frame++) {
            uint64_t sum = 0;
            for (size_t word = 0; word < words; word++)
                sum ^= solver->inverse[row * words + word] & syndrome[frame * words + word];
            ones |= (unsigned)__builtin_parityll(sum) << frame;
        }
        flip(&b, place_of(b.code, solver->gap_bit[row]), ones);
    }
}

static void encode_batch(batch b, const uint8_t *info)
{
    const size_t info_bits = b.code->base.info_bits;
    const size_t coded_bits = b.code->base.coded_bits;
    memset(b.bytes, 0, coded_bits);
    for (size_t i = 0; i < info_bits; i++) {
        unsigned ones = 0;
        for (size_t frame = b.frames; frame-- > 0;)
            ones = 2 * ones + info[frame * info_bits + i];
        flip(&b, place_of(b.code, b.code->bit_of_info[i]), ones);
    }
    solve_triangle(b);
    if (b.code->solver.gap > 0) {
        solve_gap(b);
        solve_triangle(b);
    }
    for (size_t frame = b.frames; frame-- > 0;) {
        uint8_t *to = b.bytes + frame * coded_bits;
        for (size_t i = 0; i < coded_bits; i++)
            to[i] = b.bytes[i] >> frame & 1;
    }
}

bicmid_status bcm_ldpc_encode(const bicmid_code *base, size_t frames, const uint8_t *info, uint8_t *coded)
{
    const bcm_ldpc *code = (const bcm_ldpc *)base;
    const size_t most = frames_at_once(code);
    for (size_t done = 0; done < frames; done += most)
        encode_batch(
            (batch){code, bcm_min(most, frames - done), has_punctured_bits(code), coded + done * base->coded_bits},
            info + done * base->info_bits);
    return BICMID_OK;
}
