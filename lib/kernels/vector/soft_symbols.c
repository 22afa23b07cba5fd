/* Soft symbols. Several rows go together, which shares the look-ups and hides the latency of the sums. */
#include "kernels/vector/labels.h"

DECLARE_KERNEL(soft_symbols)

enum {
    /* With this many, the weights of the points, lines and columns still fit bcm_demap_scratch_rows(). */
    TILE = 4
};

typedef vec tile[TILE];

/* The weights of all values of `bits` label bits from `first` on, for row r of the tile. Returns their sum. */
INLINE vec weigh_bits(const bcm_point_set *set, unsigned first, unsigned bits, const vec *prior, size_t r, tile *weight)
{
    vec total = splat(1);
    weight[0][r] = total;
    for (unsigned done = 0; done < bits; done++) {
        const size_t size = (size_t)1 << done;
        vec bit[2];
        bit_weights(PROBABILITIES, prior[set->position[first + bits - 1 - done]], BCM_LLR_KNOWN, bit);
        total *= bit[0] + bit[1];
        for (size_t i = 0; i < size; i++) {
            weight[size + i][r] = weight[i][r] * bit[1];
            weight[i][r] *= bit[0];
        }
    }
    return total;
}

/* The labels form a matrix, as in labels.c. Leaves the points' weights at the start of `scratch`. */
INLINE void weigh_labels(const bcm_point_set *set, unsigned bits, const vec *const prior[TILE], tile *scratch,
                         tile total)
{
    const unsigned line_bits = bits / 2;
    const size_t lines = (size_t)1 << line_bits;
    const size_t columns = (size_t)1 << (bits - line_bits);
    tile *line = scratch + set->points;
    tile *column = line + lines;
    for (size_t r = 0; r < TILE; r++)
        total[r] = weigh_bits(set, 0, line_bits, prior[r], r, line) *
                   weigh_bits(set, line_bits, bits - line_bits, prior[r], r, column);
    memset(scratch, 0, set->points * sizeof(tile));
    const uint16_t *point_of_label = set->point_of_label;
    for (size_t l = 0; l < lines; l++) {
        tile line_weight;
        for (size_t r = 0; r < TILE; r++)
            line_weight[r] = line[l][r];
        for (size_t c = 0; c < columns; c++) {
            vec *sum = scratch[*point_of_label++];
            for (size_t r = 0; r < TILE; r++)
                sum[r] += line_weight[r] * column[c][r];
        }
    }
}

/* The common lengths get their loops unrolled. */
static void weigh_points(const bcm_point_set *set, const vec *const prior[TILE], tile *scratch, tile total)
{
    switch (set->bits) {
    case 1:
        weigh_labels(set, 1, prior, scratch, total);
        break;
    case 4:
        weigh_labels(set, 4, prior, scratch, total);
        break;
    case 5:
        weigh_labels(set, 5, prior, scratch, total);
        break;
    default:
        weigh_labels(set, set->bits, prior, scratch, total);
    }
}

/* The variance comes from distances to the mean, so it stays accurate and positive as it goes to zero. */
INLINE void add_moments(const bcm_axis *axis, size_t points, tile *point_weight, const tile scale, tile mean,
                        tile variance)
{
    tile centre = {0};
    tile spread = {0};
    for (size_t point = 0; point < points; point++) {
        const float level = axis->level[axis->level_of_point[point]];
        for (size_t r = 0; r < TILE; r++)
            centre[r] += point_weight[point][r] * level;
    }
    for (size_t r = 0; r < TILE; r++)
        mean[r] = centre[r] *= scale[r];
    for (size_t point = 0; point < points; point++) {
        const float level = axis->level[axis->level_of_point[point]];
        for (size_t r = 0; r < TILE; r++) {
            const vec distance = level - centre[r];
            spread[r] += point_weight[point][r] * distance * distance;
        }
    }
    for (size_t r = 0; r < TILE; r++)
        variance[r] += spread[r] * scale[r];
}

void KERNEL(soft_symbols)(const bcm_demap_plan *plan, size_t rows, const float *prior, float *mean, float *variance,
                          float *scratch)
{
    for (size_t first = 0; first < rows; first += TILE) {
        size_t row[TILE];
        const vec *priors[TILE];
        tile centre[2];
        tile spread = {0};
        for (size_t r = 0; r < TILE; r++) {
            /* The last row fills the last tile. */
            row[r] = first + r < rows ? first + r : rows - 1;
            priors[r] = (const vec *)prior + row[r] * plan->whole.bits;
            /* An axis that no bit moves along has one level, and no part. */
            centre[0][r] = splat(plan->whole.axis[0].level[0]);
            centre[1][r] = splat(plan->whole.axis[1].level[0]);
        }
        for (unsigned part = 0; part < plan->parts; part++) {
            const bcm_point_set *set = &plan->part[part];
            tile scale;
            weigh_points(set, priors, (tile *)scratch, scale);
            for (size_t r = 0; r < TILE; r++)
                scale[r] = 1.0F / scale[r];
            for (const bcm_axis *axis = set->axis; axis < set->axis + set->axes; axis++)
                add_moments(axis, set->points, (tile *)scratch, scale, centre[axis->observed_row], spread);
        }
        for (size_t r = 0; r < TILE; r++) {
            ((vec *)mean)[2 * row[r]] = centre[0][r];
            ((vec *)mean)[2 * row[r] + 1] = centre[1][r];
            ((vec *)variance)[row[r]] = spread[r];
        }
    }
}
