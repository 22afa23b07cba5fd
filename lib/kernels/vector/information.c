#include "kernels/information.h"
#include "kernels/vector/functions.h"

BCM_INFORMATION_KERNELS(DECLARE_KERNEL)

enum {
    ROWS_AT_ONCE = 64
};

/* Adding it turns -0 into 0, so that an LLR of 0 does not tell the bit by its sign. */
#define POSITIVE_ZERO 0.0F

INLINE ivec holds_bit(vec sent)
{
    return vabs(sent) == 1.0F;
}

void KERNEL(gaussian_priors)(size_t rows, const float *sent, const float *noise, float mean, float sigma, float *priors)
{
    const vec *sign = (const vec *)sent;
    const vec *gaussian = (const vec *)noise;
    vec *prior = (vec *)priors;
    for (size_t i = 0; i < rows; i++)
        prior[i] = sign[i] * choose(holds_bit(sign[i]), mean + sigma * gaussian[i], splat(1)) + POSITIVE_ZERO;
}

void KERNEL(erasure_priors)(size_t rows, const float *sent, const float *noise, float limit, float *priors)
{
    const vec *sign = (const vec *)sent;
    const vec *gaussian = (const vec *)noise;
    vec *prior = (vec *)priors;
    for (size_t i = 0; i < rows; i++) {
        const vec size = choose(gaussian[i] < limit, splat(BCM_LLR_KNOWN), splat(0));
        prior[i] = sign[i] * choose(holds_bit(sign[i]), size, splat(1)) + POSITIVE_ZERO;
    }
}

/* ln(1 + x) for x from 0 to 1, with a small relative error even where 1 + x rounds to 1. */
INLINE vec log_one_plus(vec x)
{
    const vec s = x / (2.0F + x);
    const vec s2 = s * s;
    return s * ((((((2.0F / 13) * s2 + 2.0F / 11) * s2 + 2.0F / 9) * s2 + 2.0F / 7) * s2 + 0.4F) * s2 * s2 +
                (2.0F / 3) * s2 + 2.0F);
}

INLINE double sum_terms(size_t rows, const vec *llr, const vec *sign, uint64_t *used, bool from_magnitudes)
{
    double total = 0;
    for (size_t i = 0; i < rows;) {
        vec sum = splat(0);
        ivec count = {0};
        for (const size_t end = i + ROWS_AT_ONCE; i < end && i < rows; i++) {
            const vec magnitude = vmin(vabs(llr[i]), splat(BCM_LLR_KNOWN));
            const vec odds = vexp(-magnitude);
            const vec wrong = from_magnitudes ? odds / (1.0F + odds) : choose(llr[i] * sign[i] < 0, splat(1), splat(0));
            const ivec counts = holds_bit(sign[i]);
            sum += (vec)(counts & (ivec)(log_one_plus(odds) + wrong * magnitude));
            count -= counts;
        }
        for (int lane = 0; lane < LANES; lane++) {
            total += sum[lane];
            *used += (uint64_t)count[lane];
        }
    }
    return total;
}

double KERNEL(sum_losses)(size_t rows, const float *llrs, const float *sent, uint64_t *used)
{
    return sum_terms(rows, (const vec *)llrs, (const vec *)sent, used, false);
}

double KERNEL(sum_entropies)(size_t rows, const float *llrs, const float *sent, uint64_t *used)
{
    return sum_terms(rows, (const vec *)llrs, (const vec *)sent, used, true);
}

INLINE ivec bin_of(vec llr, vec sent)
{
    const int32_t first = (127 + BCM_BIN_LOWEST_EXPONENT) << BCM_BIN_MANTISSA_BITS;
    const vec within = vmin(vmax(vabs(llr), splat(0x1p-24F)), splat(0x1.FFp23F));
    const vec counted = choose(holds_bit(sent), within, splat(0x1p24F));
    const ivec magnitude = ((ivec)counted >> (MANTISSA_BITS - BCM_BIN_MANTISSA_BITS)) - first;
    /* The comparison keeps the sign of a zero, which may tell the bit, out of the count. */
    return (magnitude << 2) + ((llr < 0) & 2) - (sent < 0);
}

void KERNEL(count_llrs)(size_t rows, const float *llrs, const float *sent, bcm_llr_counts *counts)
{
    const vec *llr = (const vec *)llrs;
    const vec *sign = (const vec *)sent;
    uint32_t *flat = (uint32_t *)counts;
    for (size_t first = 0; first < rows; first += ROWS_AT_ONCE) {
        const size_t now = rows - first < ROWS_AT_ONCE ? rows - first : ROWS_AT_ONCE;
        union {
            ivec rows[ROWS_AT_ONCE];
            uint32_t each[ROWS_AT_ONCE][LANES];
        } bins;
        for (size_t i = 0; i < now; i++)
            bins.rows[i] = bin_of(llr[first + i], sign[first + i]);
        for (size_t i = 0; i < now; i++) {
            UNROLL
            for (int lane = 0; lane < LANES; lane++)
                flat[bins.each[i][lane]]++;
        }
    }
}
