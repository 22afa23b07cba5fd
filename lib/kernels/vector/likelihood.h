/* The likelihood of each distinct point of a set. */
#ifndef BCM_KERNELS_VECTOR_LIKELIHOOD_H
#define BCM_KERNELS_VECTOR_LIKELIHOOD_H

#include "kernels/demap.h"
#include "kernels/vector/domain.h"

BCM_DEMAP_KERNELS(DECLARE_KERNEL)

/* Writes set->points rows for each row of symbols. As probabilities they are at most 1. `scratch` has 2 points rows. */
void KERNEL(likelihoods)(domain d, const bcm_point_set *set, size_t rows, const vec *observed, vec *likelihood,
                         vec *scratch);

/* How many rows of symbols to take at a time: as many as fit, and few enough for a bit each in a mask. */
INLINE size_t rows_at_a_time(const bcm_point_set *set)
{
    const size_t fitting = BCM_LIKELIHOOD_ROWS / set->points;
    return fitting > 16 ? 16 : fitting + (fitting == 0);
}

INLINE size_t likelihood_rows(const bcm_point_set *set)
{
    return rows_at_a_time(set) * set->points;
}

/* The likelihoods from row `first` on, of the whole or of a part: those that the segment keeps, or new ones in
 * `scratch`. */
INLINE const vec *likelihoods_of(domain d, const bcm_segment *segment, const bcm_point_set *set, unsigned part,
                                 size_t first, size_t rows, vec *scratch)
{
    if (d == PROBABILITIES && segment->likelihoods)
        return (const vec *)segment->likelihoods + part * segment->rows * segment->plan->part[0].points +
               first * set->points;
    KERNEL(likelihoods)
    (d, set, rows, (const vec *)segment->observed + first * bcm_observed_rows(set), scratch,
     scratch + likelihood_rows(set));
    return scratch;
}

#endif
