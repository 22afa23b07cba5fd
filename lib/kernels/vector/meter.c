#include "kernels/meter.h"
#include "kernels/vector/functions.h"

BCM_METER_KERNELS(DECLARE_KERNEL)

#define BIT_OF_FRAME(lane, bit) bits[(lane)*frame_bits + (bit)]
#define LOWEST_BYTES(lane, bit) bytes_at(&BIT_OF_FRAME(lane, bit))

INLINE uint32_t bytes_at(const uint8_t *bytes)
{
    uint32_t word = 0;
    memcpy(&word, bytes, sizeof word);
    return word;
}

/* Slots mostly hold the bits in order, so one read serves four. */
void KERNEL(signs_of_frames)(size_t slots, const uint32_t *bit_of_slot, size_t frame_bits, const uint8_t *bits,
                             float *signs)
{
    uvec four = {0};
    size_t first = frame_bits;
    for (size_t slot = 0; slot < slots; slot++) {
        const size_t bit = bit_of_slot ? bit_of_slot[slot] : slot;
        if (bit >= frame_bits) {
            ((vec *)signs)[slot] = splat(0);
            continue;
        }
        if (bit - first >= 4) {
            first = bit;
            four = bit + 4 <= frame_bits ? (uvec){EACH_LANE(LOWEST_BYTES, bit)} : (uvec){EACH_LANE(BIT_OF_FRAME, bit)};
        }
        ((vec *)signs)[slot] = flip_sign(splat(1), (ivec)(four >> (uint32_t)(8 * (bit - first)) << 31));
        first = first + 4 <= frame_bits ? first : frame_bits;
    }
}

void KERNEL(count_errors)(size_t rows, const float *llrs, const float *sent, uint32_t *errors)
{
    const vec *llr = (const vec *)llrs;
    const vec *sign = (const vec *)sent;
    ivec count = {0};
    for (size_t i = 0; i < rows; i++)
        count -= choose(llr[i] < 0, sign[i], -sign[i]) == 1.0F;
    memcpy(errors, &count, sizeof count);
}

void KERNEL(track_doubt)(size_t rows, const float *llrs, float *memory, double *doubt, double *motion)
{
    enum {
        ROWS_SUMMED_IN_FLOAT = 256
    };
    const vec *llr = (const vec *)llrs;
    vec *last = (vec *)memory;
    memset(doubt, 0, LANES * sizeof *doubt);
    memset(motion, 0, LANES * sizeof *motion);
    for (size_t i = 0; i < rows;) {
        vec doubts = splat(0);
        vec motions = splat(0);
        for (const size_t end = i + ROWS_SUMMED_IN_FLOAT; i < end && i < rows; i++) {
            const ivec used = last[i] != BCM_DOUBT_UNUSED;
            const vec odds = vexp(-vabs(llr[i]));
            const vec now = odds / (1.0F + odds);
            const vec before = vabs(last[i]);
            const ivec flipped = ((ivec)llr[i] ^ (ivec)last[i]) < 0;
            const vec moved = vabs(choose(flipped, 1.0F - now, now) - before);
            doubts += (vec)(used & (ivec)now);
            motions += (vec)(used & (ivec)moved);
            last[i] = choose(used, flip_sign(now, sign_bit(llr[i])), last[i]);
        }
        for (int lane = 0; lane < LANES; lane++) {
            doubt[lane] += doubts[lane];
            motion[lane] += motions[lane];
        }
    }
}

void KERNEL(track_decisions)(size_t rows, const float *llrs, float *memory, bool *changed)
{
    const vec *llr = (const vec *)llrs;
    vec *last = (vec *)memory;
    ivec differs = {0};
    for (size_t i = 0; i < rows; i++) {
        const vec now = choose(last[i] == BCM_DOUBT_UNUSED, last[i], (vec)((llr[i] < 0) & (ivec)splat(1)));
        differs |= now != last[i];
        last[i] = now;
    }
    for (int lane = 0; lane < LANES; lane++)
        changed[lane] = differs[lane] != 0;
}
