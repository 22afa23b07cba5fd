/*
 * The demappers take a few rows of symbols at a time through three phases: the priors' weights, the sums over the
 * labels, and the logarithms. Within a phase the rows are independent, which hides the long chains of exp and log.
 */
#ifndef BCM_KERNELS_VECTOR_LLR_GROUP_H
#define BCM_KERNELS_VECTOR_LLR_GROUP_H

#include "kernels/llr_path.h"
#include "kernels/vector/domain.h"

enum {
    /* The scattered cache lines of a group must stay in the first cache until they are written. */
    MOST_GROUP_LLRS = LANES > 8 ? 24 : 32
};

typedef struct {
    const bcm_llr_path *path;
    /* In rows of LLRs. */
    size_t first, count;
    /* The `first` of the last group whose slots were read, and so are in the cache. */
    size_t last_read;
    vec prior[MOST_GROUP_LLRS], extrinsic[MOST_GROUP_LLRS];
    /* For each LLR, those of the bit's two values. */
    vec weights[2 * MOST_GROUP_LLRS], sums[2 * MOST_GROUP_LLRS];
} llr_group;

/* Leaves the arrays alone, which would take long to clear. */
INLINE void start_groups(llr_group *group, const bcm_llr_path *path)
{
    group->path = path;
    group->last_read = SIZE_MAX;
}

INLINE size_t rows_in_group(size_t bits, size_t most)
{
    return MOST_GROUP_LLRS / bits < most ? MOST_GROUP_LLRS / bits : most;
}

INLINE vec *room_for_extrinsics(llr_group *group)
{
    return group->path->extrinsic ? (vec *)group->path->extrinsic + group->first : group->extrinsic;
}

/* Returns the group's priors. */
const vec *KERNEL(fetch_priors)(llr_group *group);

/* The same, and fills in their weights. `kept` may be NULL; it gets a row for each that restore_weights() takes. */
const vec *KERNEL(weigh_priors)(llr_group *group, float limit, vec *kept);
void KERNEL(restore_weights)(llr_group *group, const vec *kept);

/* Turns the sums into extrinsic LLRs, in room_for_extrinsics(). */
void KERNEL(take_logarithms)(llr_group *group);

/* Sends the LLRs on their way: those in room_for_extrinsics(), or those of the sums. */
void KERNEL(deliver_extrinsics)(llr_group *group);
void KERNEL(deliver_sums)(llr_group *group);

#endif
