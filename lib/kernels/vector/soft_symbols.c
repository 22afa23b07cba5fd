#include "kernels/vector/labels.h"

DECLARE_KERNEL(soft_symbols)

/* Returns the sum of the weights. `products` has two rows for each label. */
static vec weigh_points(const bcm_point_set *set, const vec *prior, vec *products, vec *point_weight)
{
    vec bit[2 * BICMID_MAX_LABEL_BITS];
    vec total = splat(1);
    for (size_t j = 0; j < set->bits; j++) {
        bit_weights(PROBABILITIES, prior[set->position[j]], BCM_LLR_KNOWN, bit + 2 * j);
        total *= bit[2 * j] + bit[2 * j + 1];
    }
    suffix_products(PROBABILITIES, set->bits - 1, bit + 2, products);
    for (size_t point = 0; point < set->points; point++)
        point_weight[point] = splat(0);
    const size_t half = (size_t)1 << (set->bits - 1);
    for (size_t rest = 0; rest < half; rest++) {
        point_weight[set->point_of_label[rest]] += bit[0] * products[half + rest];
        point_weight[set->point_of_label[half + rest]] += bit[1] * products[half + rest];
    }
    return total;
}

/* The variance comes from distances to the mean, so it stays accurate and positive as it goes to zero. */
static void add_moments(const bcm_axis *axis, size_t points, const vec *point_weight, vec scale, vec *mean,
                        vec *variance)
{
    vec sum = splat(0);
    for (size_t point = 0; point < points; point++)
        sum += point_weight[point] * axis->level[axis->level_of_point[point]];
    const vec centre = sum * scale;
    vec spread = splat(0);
    for (size_t point = 0; point < points; point++) {
        const vec distance = axis->level[axis->level_of_point[point]] - centre;
        spread += point_weight[point] * distance * distance;
    }
    mean[axis->observed_row] = centre;
    *variance += spread * scale;
}

void KERNEL(soft_symbols)(const bcm_demap_plan *plan, size_t rows, const float *prior, float *mean, float *variance,
                          float *scratch)
{
    vec *point_weight = (vec *)scratch;
    for (size_t row = 0; row < rows; row++) {
        vec *centre = (vec *)mean + 2 * row;
        vec spread = splat(0);
        /* An axis that no bit moves along has one level, and no part. */
        centre[0] = splat(plan->whole.axis[0].level[0]);
        centre[1] = splat(plan->whole.axis[1].level[0]);
        for (unsigned part = 0; part < plan->parts; part++) {
            const bcm_point_set *set = &plan->part[part];
            const vec total = weigh_points(set, (const vec *)prior + row * plan->whole.bits, point_weight + set->points,
                                           point_weight);
            for (unsigned axis = 0; axis < set->axes; axis++)
                add_moments(&set->axis[axis], set->points, point_weight, 1.0F / total, centre, &spread);
        }
        ((vec *)variance)[row] = spread;
    }
}
