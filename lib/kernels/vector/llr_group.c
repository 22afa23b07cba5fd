#include "kernels/vector/llr_group.h"

enum {
    /* Beyond this, more reads must be on their way than the core finds by itself. */
    CACHED_BYTES = 1 << 20,
    ROWS_AHEAD = 128 / LANES,
    /* A row is written out this long after its logarithm was started. */
    ROWS_BEHIND = 2
};

/* Each loop is compiled for every way to the LLRs, so that moving them overlaps with its arithmetic. */
typedef enum {
    IN_ORDER,
    BY_ROW,
    BY_LANE,
    BY_LANE_FROM_AFAR
} passage;

INLINE passage passage_of(const llr_group *group)
{
    const bcm_llr_path *path = group->path;
    if (path->width > 1)
        return BY_ROW;
    const bool is_far =
        path->rows * sizeof(vec) > CACHED_BYTES && group->first + group->count + ROWS_AHEAD <= path->rows;
    return is_far ? BY_LANE_FROM_AFAR : BY_LANE;
}

INLINE const uint32_t *sources_of(passage way, const uint32_t *source, size_t row)
{
    return source + row * (way == BY_ROW ? 1 : LANES);
}

INLINE void expect_row(passage way, const float *slots, const uint32_t *source)
{
    if (way != BY_LANE_FROM_AFAR)
        return;
    look_ahead(source, 1);
    UNROLL
    for (size_t lane = 0; lane < LANES; lane++)
        __builtin_prefetch(slots + sources_of(way, source, ROWS_AHEAD)[lane]);
}

#define SLOT_OF(lane, source) slots[(source)[lane]]

INLINE vec read_row(passage way, const float *slots, const uint32_t *source)
{
    expect_row(way, slots, source);
    return way == BY_ROW ? ((const vec *)slots)[*source] : (vec){EACH_LANE(SLOT_OF, source)};
}

INLINE void write_row(passage way, float *slots, const uint32_t *source, const vec *llrs)
{
    expect_row(way, slots, source);
    if (way == BY_ROW)
        ((vec *)slots)[*source] = *llrs;
    UNROLL
    for (size_t lane = 0; lane < LANES; lane++)
        if (way != BY_ROW)
            memcpy(slots + source[lane], (const float *)llrs + lane, sizeof *slots);
}

INLINE void read_rows(passage way, llr_group *group, const vec *prior, bool weighs, float limit, vec *kept)
{
    const float *slots = group->path->slots;
    const uint32_t *source = way == IN_ORDER ? NULL : sources_of(way, group->path->source, group->first);
    for (size_t i = 0, count = group->count; i < count; i++) {
        const vec llr = way == IN_ORDER ? prior[i] : read_row(way, slots, sources_of(way, source, i));
        if (way != IN_ORDER)
            group->prior[i] = llr;
        if (!weighs)
            continue;
        const vec unlikely = vexp_of_limited(vmax((vec)((ivec)llr | INT32_MIN), splat(limit < 88 ? -limit : -88)));
        spread_weight(unlikely, llr, group->weights + 2 * i);
        if (kept) {
            look_ahead(kept + i, 1);
            kept[i] = flip_sign(unlikely, sign_bit(llr));
        }
    }
}

static void blank_priors(llr_group *group)
{
    const passage way = passage_of(group);
    const uint32_t *first = sources_of(way, group->path->source, group->first);
    for (size_t i = 0, count = group->count; i < count; i++) {
        const ivec sources =
            way == BY_ROW ? (ivec){0} + (int32_t)first[i] : (ivec)load((const float *)first + i * LANES);
        group->prior[i] = (vec)((sources == BCM_KNOWN_SOURCE) & (ivec)splat(BCM_LLR_KNOWN));
    }
}

INLINE const vec *take_in(llr_group *group, bool weighs, float limit, vec *kept)
{
    const bcm_llr_path *path = group->path;
    const vec *prior = path->prior ? (const vec *)path->prior + group->first : group->prior;
    if (!path->prior && !path->is_blank)
        group->last_read = group->first;
    if (!path->prior && path->is_blank)
        blank_priors(group);
    if (path->prior || path->is_blank)
        read_rows(IN_ORDER, group, prior, weighs, limit, kept);
    else if (passage_of(group) == BY_ROW)
        read_rows(BY_ROW, group, prior, weighs, limit, kept);
    else if (passage_of(group) == BY_LANE)
        read_rows(BY_LANE, group, prior, weighs, limit, kept);
    else
        read_rows(BY_LANE_FROM_AFAR, group, prior, weighs, limit, kept);
    return prior;
}

const vec *KERNEL(fetch_priors)(llr_group *group)
{
    return take_in(group, false, 0, NULL);
}

const vec *KERNEL(weigh_priors)(llr_group *group, float limit, vec *kept)
{
    return kept ? take_in(group, true, limit, kept) : take_in(group, true, limit, NULL);
}

void KERNEL(restore_weights)(llr_group *group, const vec *kept)
{
    for (size_t i = 0, count = group->count; i < count; i++) {
        look_ahead(kept + i, 1);
        spread_weight(vabs(kept[i]), kept[i], group->weights + 2 * i);
    }
}

void KERNEL(take_logarithms)(llr_group *group)
{
    vec *extrinsic = room_for_extrinsics(group);
    for (size_t i = 0, count = group->count; i < count; i++)
        extrinsic[i] = vlog_ratio(group->sums[2 * i], group->sums[2 * i + 1]);
}

INLINE void write_rows(passage way, llr_group *group, bool from_sums)
{
    float *slots = group->path->slots;
    const uint32_t *source = sources_of(way, group->path->source, group->first);
    const size_t behind = from_sums ? ROWS_BEHIND : 0;
    for (size_t i = 0, count = group->count; i < count + behind; i++) {
        if (from_sums && i < count)
            group->extrinsic[i] = vlog_ratio(group->sums[2 * i], group->sums[2 * i + 1]);
        if (i >= behind)
            write_row(way, slots, sources_of(way, source, i - behind), &group->extrinsic[i - behind]);
    }
    /* The padding's LLRs have landed on the constants. */
    const size_t width = way == BY_ROW ? LANES : 1;
    for (size_t lane = 0; lane < width; lane++) {
        slots[BCM_KNOWN_SOURCE * width + lane] = BCM_LLR_KNOWN;
        slots[BCM_ERASED_SOURCE * width + lane] = 0;
    }
}

INLINE void deliver(llr_group *group, bool from_sums)
{
    if (passage_of(group) == BY_ROW)
        write_rows(BY_ROW, group, from_sums);
    else if (passage_of(group) == BY_LANE || group->last_read == group->first)
        write_rows(BY_LANE, group, from_sums);
    else
        write_rows(BY_LANE_FROM_AFAR, group, from_sums);
}

void KERNEL(deliver_extrinsics)(llr_group *group)
{
    if (!group->path->extrinsic)
        deliver(group, false);
}

void KERNEL(deliver_sums)(llr_group *group)
{
    if (group->path->extrinsic)
        KERNEL(take_logarithms)(group);
    else
        deliver(group, true);
}
