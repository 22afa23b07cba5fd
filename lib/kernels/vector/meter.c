#include "kernels/meter.h"
#include "kernels/vector/functions.h"

BCM_METER_KERNELS(DECLARE_KERNEL)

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
