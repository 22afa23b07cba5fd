#include <stdlib.h>

#include "core/status.h"
#include "mapping/mapping.h"

static int compare_levels(const void *a, const void *b)
{
    const float x = *(const float *)a;
    const float y = *(const float *)b;
    return (x > y) - (x < y);
}

/* Returns the level of each label along the axis, or NULL. */
static uint16_t *find_levels(bcm_axis *axis, bcm_pool *pool, size_t labels, const float *points)
{
    float *level = BCM_NEW(pool, float, labels);
    uint16_t *level_of_label = BCM_NEW(pool, uint16_t, labels);
    if (!level || !level_of_label)
        return NULL;
    const float *coordinate = points + axis->observed_row;
    for (size_t label = 0; label < labels; label++)
        level[label] = coordinate[2 * label];
    qsort(level, labels, sizeof *level, compare_levels);
    axis->level = level;
    axis->levels = 1;
    for (size_t i = 1; i < labels; i++)
        if (level[i] != level[axis->levels - 1])
            level[axis->levels++] = level[i];
    for (size_t label = 0; label < labels; label++) {
        const float *found = bsearch(coordinate + 2 * label, level, axis->levels, sizeof *level, compare_levels);
        level_of_label[label] = (uint16_t)(found - level);
    }
    return level_of_label;
}

static int compare_keys(const void *a, const void *b)
{
    const uint64_t x = *(const uint64_t *)a;
    const uint64_t y = *(const uint64_t *)b;
    return (x > y) - (x < y);
}

/* Numbers the points in the order of their levels, I first. */
static bicmid_status find_points(bcm_point_set *whole, bcm_pool *pool, uint16_t *const level_of_label[2])
{
    const size_t labels = (size_t)1 << whole->bits;
    uint16_t *point_of_label = BCM_NEW(pool, uint16_t, labels);
    uint16_t *i = BCM_NEW(pool, uint16_t, labels);
    uint16_t *q = BCM_NEW(pool, uint16_t, labels);
    uint64_t *key = BCM_NEW(pool, uint64_t, labels);
    if (!point_of_label || !i || !q || !key)
        return BICMID_ERROR_MEMORY;
    for (size_t label = 0; label < labels; label++)
        key[label] = (uint64_t)level_of_label[0][label] << 32 | (uint64_t)level_of_label[1][label] << 16 | label;
    qsort(key, labels, sizeof *key, compare_keys);
    whole->points = 0;
    for (size_t k = 0; k < labels; k++) {
        const uint16_t label = (uint16_t)key[k];
        whole->points += k == 0 || key[k] >> 16 != key[k - 1] >> 16;
        i[whole->points - 1] = level_of_label[0][label];
        q[whole->points - 1] = level_of_label[1][label];
        point_of_label[label] = (uint16_t)(whole->points - 1);
    }
    whole->point_of_label = point_of_label;
    whole->axis[0].level_of_point = i;
    whole->axis[1].level_of_point = q;
    return BICMID_OK;
}

/* The label bits that change the level. */
static unsigned moving_bits(unsigned bits, const uint16_t *level_of_label)
{
    unsigned moving = 0;
    for (unsigned label = 0; label < 1U << bits; label++)
        for (unsigned bit = 1; bit < 1U << bits; bit <<= 1)
            if (level_of_label[label] != level_of_label[label ^ bit])
                moving |= bit;
    return moving;
}

static bicmid_status add_axis_part(bcm_demap_plan *plan, bcm_pool *pool, unsigned axis, unsigned own_bits,
                                   const uint16_t *level_of_label)
{
    if (own_bits == 0)
        return BICMID_OK;
    const unsigned bits = plan->whole.bits;
    bcm_point_set *part = &plan->part[plan->parts++];
    *part = (bcm_point_set){.points = plan->whole.axis[axis].levels, .axes = 1, .axis = {plan->whole.axis[axis]}};
    part->axis[0].level_of_point = plan->every_label;
    for (unsigned position = 0; position < bits; position++)
        if (own_bits >> (bits - 1 - position) & 1)
            part->position[part->bits++] = (uint8_t)position;
    uint16_t *point_of_label = BCM_NEW(pool, uint16_t, (size_t)1 << part->bits);
    if (!point_of_label)
        return BICMID_ERROR_MEMORY;
    for (unsigned label = 0, own = 0; label < 1U << bits; label++)
        if ((label & ~own_bits) == 0)
            point_of_label[own++] = level_of_label[label];
    part->point_of_label = point_of_label;
    return BICMID_OK;
}

/* Numbers the bits and the labels, which are the points until the caller finds better. */
static bicmid_status start_plan(bcm_demap_plan *plan, bcm_pool *pool, unsigned bits)
{
    const unsigned labels = 1U << bits;
    uint16_t *every_label = BCM_NEW(pool, uint16_t, labels);
    if (!every_label)
        return BICMID_ERROR_MEMORY;
    for (unsigned label = 0; label < labels; label++)
        every_label[label] = (uint16_t)label;
    *plan = (bcm_demap_plan){.whole = {.bits = bits, .points = labels, .point_of_label = every_label},
                             .every_label = every_label};
    for (unsigned position = 0; position < bits; position++)
        plan->whole.position[position] = (uint8_t)position;
    return BICMID_OK;
}

static bicmid_status add_parities(bcm_demap_plan *plan, bcm_pool *pool)
{
    const unsigned labels = 1U << plan->whole.bits;
    uint16_t *point_and_parity = BCM_NEW(pool, uint16_t, labels);
    if (!point_and_parity)
        return BICMID_ERROR_MEMORY;
    for (unsigned label = 0; label < labels; label++)
        point_and_parity[label] = (uint16_t)(2 * plan->whole.point_of_label[label] + __builtin_parity(label));
    plan->point_and_parity = point_and_parity;
    return BICMID_OK;
}

bicmid_status bcm_demap_plan_init_labels(bcm_demap_plan *plan, bcm_pool *pool, unsigned bits)
{
    BCM_TRY(start_plan(plan, pool, bits));
    plan->part[plan->parts++] = plan->whole;
    return add_parities(plan, pool);
}

bicmid_status bcm_demap_plan_init(bcm_demap_plan *plan, bcm_pool *pool, unsigned bits, const float *points)
{
    const unsigned labels = 1U << bits;
    BCM_TRY(start_plan(plan, pool, bits));
    bcm_point_set *whole = &plan->whole;
    whole->axes = 2;
    whole->axis[0].observed_row = BCM_OBSERVED_I;
    whole->axis[1].observed_row = BCM_OBSERVED_Q;
    uint16_t *const level_of_label[2] = {find_levels(&whole->axis[0], pool, labels, points),
                                         find_levels(&whole->axis[1], pool, labels, points)};
    if (!level_of_label[0] || !level_of_label[1])
        return BICMID_ERROR_MEMORY;
    BCM_TRY(find_points(whole, pool, level_of_label));
    BCM_TRY(add_parities(plan, pool));

    const unsigned along_q = moving_bits(bits, level_of_label[1]);
    if (moving_bits(bits, level_of_label[0]) & along_q) {
        plan->part[plan->parts++] = *whole;
        return BICMID_OK;
    }
    BCM_TRY(add_axis_part(plan, pool, 0, (labels - 1) & ~along_q, level_of_label[0]));
    return add_axis_part(plan, pool, 1, along_q, level_of_label[1]);
}
