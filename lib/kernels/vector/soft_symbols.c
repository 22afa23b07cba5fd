/* Soft symbols. Several rows go together, which shares the look-ups and hides the latency of the sums. */
#include "kernels/vector/labels.h"

DECLARE_KERNEL(soft_symbols)

enum {
    /* With this many, the weights of the points, lines and columns still fit bcm_demap_scratch_rows(). */
    TILE = 4,
    MOST_LABELS = 1 << BICMID_MAX_LABEL_BITS,
    MOST_BITS_IN_REGISTERS = 4
};

typedef vec tile[TILE];

/* For each label bit, the weight of its less likely value, with the sign of its LLR. */
INLINE void weigh_priors(size_t count, const vec *prior, vec *unlikely)
{
    look_ahead(prior, count);
    for (size_t i = 0; i < count; i++)
        unlikely[i] = flip_sign(vexp((vec)((ivec)prior[i] | INT32_MIN)), sign_bit(prior[i]));
}

/* The weights of all values of `bits` label bits, `step` rows apart. Returns their sum. */
INLINE vec weigh_bits(const uint8_t *position, unsigned bits, const vec *unlikely, size_t step, vec *weight)
{
    vec total = weight[0] = splat(1);
    UNROLL_BY_4
    for (unsigned done = 0; done < bits; done++) {
        const size_t size = (size_t)1 << done;
        const vec own = unlikely[position[bits - 1 - done]];
        const ivec is_one = (ivec)own < 0;
        const vec zero = choose(is_one, -own, splat(1)), one = choose(is_one, splat(1), own);
        total *= zero + one;
        UNROLL_BY_4
        for (size_t i = 0; i < size; i++) {
            weight[(size + i) * step] = weight[i * step] * one;
            weight[i * step] *= zero;
        }
    }
    return total;
}

/* The labels form a matrix, as in labels.c. Here they are short, and each has a point of its own. */
INLINE void weigh_labels(const bcm_point_set *set, unsigned bits, const vec *const unlikely[TILE], tile *point_weight,
                         tile total)
{
    const unsigned line_bits = bits / 2, column_bits = bits - line_bits;
    const uint16_t *point_of_label = set->point_of_label;
    for (size_t r = 0; r < TILE; r++) {
        vec line[1 << MOST_BITS_IN_REGISTERS / 2], column[1 << MOST_BITS_IN_REGISTERS / 2];
        total[r] = weigh_bits(set->position, line_bits, unlikely[r], 1, line) *
                   weigh_bits(set->position + line_bits, column_bits, unlikely[r], 1, column);
        for (size_t l = 0; l < 1U << line_bits; l++)
            for (size_t c = 0; c < 1U << column_bits; c++)
                point_weight[point_of_label[l << column_bits | c]][r] = line[l] * column[c];
    }
}

/* The labels of point p end before labels[ends[p]]. */
typedef struct {
    const uint16_t *labels, *ends;
} labels_by_point;

static labels_by_point sort_labels(const bcm_point_set *set, uint16_t *labels, uint16_t *ends)
{
    memset(ends, 0, set->points * sizeof *ends);
    for (size_t label = 0; label < 1U << set->bits; label++)
        ends[set->point_of_label[label]]++;
    for (size_t point = 0, start = 0; point < set->points; point++) {
        const size_t count = ends[point];
        ends[point] = (uint16_t)start;
        start += count;
    }
    for (size_t label = 0; label < 1U << set->bits; label++)
        labels[ends[set->point_of_label[label]]++] = (uint16_t)label;
    return (labels_by_point){labels, ends};
}

/* The same for any labels. Going point by point keeps each sum in registers. */
INLINE void sum_labels(const bcm_point_set *set, unsigned bits, labels_by_point sorted, const vec *const unlikely[TILE],
                       tile *point_weight, tile total)
{
    const unsigned line_bits = bits / 2, column_bits = bits - line_bits;
    tile *line = point_weight + set->points, *column = line + (1U << line_bits);
    for (size_t r = 0; r < TILE; r++)
        total[r] = weigh_bits(set->position, line_bits, unlikely[r], TILE, (vec *)line + r) *
                   weigh_bits(set->position + line_bits, column_bits, unlikely[r], TILE, (vec *)column + r);
    for (size_t point = 0, points = set->points, i = 0; point < points; point++) {
        tile sum = {0};
        for (; i < sorted.ends[point]; i++) {
            const size_t l = sorted.labels[i] >> column_bits, c = sorted.labels[i] & ((1U << column_bits) - 1);
            for (size_t r = 0; r < TILE; r++)
                sum[r] += line[l][r] * column[c][r];
        }
        for (size_t r = 0; r < TILE; r++)
            point_weight[point][r] = sum[r];
    }
}

/* Leaves the points' weights at the start of `scratch`. The common lengths get their loops unrolled. */
static void weigh_points(const bcm_point_set *set, labels_by_point sorted, const vec *const unlikely[TILE],
                         tile *scratch, tile total)
{
    const bool is_extended = set->points < 1U << set->bits;
    if (set->bits == 2 && !is_extended)
        weigh_labels(set, 2, unlikely, scratch, total);
    else if (set->bits == 3 && !is_extended)
        weigh_labels(set, 3, unlikely, scratch, total);
    else if (set->bits == 4 && !is_extended)
        weigh_labels(set, 4, unlikely, scratch, total);
    else if (set->bits == 4)
        sum_labels(set, 4, sorted, unlikely, scratch, total);
    else if (set->bits == 5)
        sum_labels(set, 5, sorted, unlikely, scratch, total);
    else
        sum_labels(set, set->bits, sorted, unlikely, scratch, total);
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

/* One bit between two levels, as on each axis of Gray 4QAM. */
INLINE void add_moments_of_bit(const bcm_point_set *set, const vec *const unlikely[TILE], tile mean, tile variance)
{
    const float zero = set->axis[0].level[set->point_of_label[0]], one = set->axis[0].level[set->point_of_label[1]];
    for (size_t r = 0; r < TILE; r++) {
        const vec own = unlikely[r][set->position[0]];
        const vec likely = 1.0F / (1.0F + vabs(own));
        const vec pull = own * likely * (one - zero);
        mean[r] = choose((ivec)own < 0, splat(one), splat(zero)) + pull;
        variance[r] += vabs(pull * likely * (one - zero));
    }
}

void KERNEL(soft_symbols)(const bcm_demap_plan *plan, size_t rows, const float *prior, float *mean, float *variance,
                          float *scratch)
{
    const size_t bits = plan->whole.bits;
    /* Two parts have at least a bit each, so their labels are no more than the whole's. */
    uint16_t labels[MOST_LABELS], ends[MOST_LABELS];
    labels_by_point sorted[2];
    for (size_t part = 0, used = 0; part < plan->parts; used += (size_t)1 << plan->part[part++].bits)
        sorted[part] = sort_labels(&plan->part[part], labels + used, ends + used);
    for (size_t first = 0; first < rows; first += TILE) {
        const size_t count = rows - first < TILE ? rows - first : TILE;
        vec weights[TILE * BICMID_MAX_LABEL_BITS];
        const vec *unlikely[TILE];
        tile centre[2];
        tile spread = {0};
        weigh_priors(count * bits, (const vec *)prior + first * bits, weights);
        for (size_t r = 0; r < TILE; r++) {
            /* The first row fills the last tile. */
            unlikely[r] = weights + (r < count ? r * bits : 0);
            /* An axis that no bit moves along has one level, and no part. */
            centre[0][r] = splat(plan->whole.axis[0].level[0]);
            centre[1][r] = splat(plan->whole.axis[1].level[0]);
        }
        for (unsigned part = 0; part < plan->parts; part++) {
            const bcm_point_set *set = &plan->part[part];
            if (set->bits == 1 && set->axes == 1) {
                add_moments_of_bit(set, unlikely, centre[set->axis[0].observed_row], spread);
                continue;
            }
            tile scale;
            weigh_points(set, sorted[part], unlikely, (tile *)scratch, scale);
            for (size_t r = 0; r < TILE; r++)
                scale[r] = 1.0F / scale[r];
            for (const bcm_axis *axis = set->axis; axis < set->axis + set->axes; axis++)
                add_moments(axis, set->points, (tile *)scratch, scale, centre[axis->observed_row], spread);
        }
        for (size_t r = 0; r < TILE; r++) {
            if (r >= count)
                break;
            ((vec *)mean)[2 * (first + r)] = centre[0][r];
            ((vec *)mean)[2 * (first + r) + 1] = centre[1][r];
            ((vec *)variance)[first + r] = spread[r];
        }
    }
}
