#include "kernels/vector/labels.h"
#include "kernels/vector/likelihood.h"
#include "kernels/vector/llr_group.h"

/* After a group in which every row underflowed, this many rows go to logarithms without a try. */
enum {
    ROWS_WITHOUT_TRYING = 112
};

/* `llrs` and `results` start at row `first`. Returns one bit for each row that underflowed. */
static uint32_t sum_part(domain d, const bcm_segment *segment, unsigned part, size_t first, size_t rows,
                         const vec *llrs, vec *results, vec *scratch)
{
    const bcm_point_set *set = &segment->plan->part[part];
    const vec *likelihoods = likelihoods_of(d, segment, set, part, first, rows, scratch);
    const weighted_labels labels = {set,  likelihoods,  set->point_of_label, segment->plan->whole.bits,
                                    llrs, BCM_LLR_KNOWN};
    return KERNEL(label_extrinsics)(d, &labels, rows, results);
}

static void demap_in_logarithms(domain d, const bcm_segment *segment, size_t first, size_t rows, llr_group *group,
                                vec *scratch)
{
    const vec *prior = KERNEL(fetch_priors)(group);
    for (unsigned part = 0; part < segment->plan->parts; part++)
        sum_part(d, segment, part, first, rows, prior, room_for_extrinsics(group), scratch);
    KERNEL(deliver_extrinsics)(group);
}

/* Returns whether every row of a part underflowed. */
static bool demap_in_probabilities(const bcm_segment *segment, size_t first, size_t rows, llr_group *group,
                                   vec *scratch)
{
    const bcm_demap_plan *plan = segment->plan;
    const vec *prior = KERNEL(weigh_priors)(group, BCM_LLR_KNOWN, NULL);
    uint32_t underflowed[2] = {0};
    for (unsigned part = 0; part < plan->parts; part++)
        underflowed[part] = sum_part(PROBABILITIES, segment, part, first, rows, group->weights, group->sums, scratch);
    if (!(underflowed[0] | underflowed[1])) {
        KERNEL(deliver_sums)(group);
        return false;
    }

    KERNEL(take_logarithms)(group);

    for (unsigned part = 0; part < plan->parts; part++) {
        for (uint32_t left = underflowed[part]; left; left &= left - 1) {
            const size_t row = (size_t)__builtin_ctz(left);
            sum_part(LOGARITHMS, segment, part, first + row, 1, prior + row * plan->whole.bits,
                     room_for_extrinsics(group) + row * plan->whole.bits, scratch);
        }
    }
    KERNEL(deliver_extrinsics)(group);
    return underflowed[0] == (1U << rows) - 1 || underflowed[1] == (1U << rows) - 1;
}

void KERNEL(demap)(const bcm_segment *segment, bool max_log, const bcm_llr_path *path, float *scratch)
{
    const bcm_demap_plan *plan = segment->plan;
    const size_t bits = plan->whole.bits;
    const bcm_point_set *last = &plan->part[plan->parts - 1];
    const size_t most =
        rows_in_group(bits, rows_at_a_time(last->points > plan->part[0].points ? last : &plan->part[0]));
    llr_group group;
    start_groups(&group, path);
    for (size_t first = 0, next_try = 0; first < segment->rows; first += most) {
        const size_t rows = segment->rows - first < most ? segment->rows - first : most;
        group.first = segment->first_llr + first * bits;
        group.count = rows * bits;
        if (max_log || bcm_has_nothing_to_sum(plan))
            demap_in_logarithms(MAX_LOG, segment, first, rows, &group, (vec *)scratch);
        else if (first < next_try)
            demap_in_logarithms(LOGARITHMS, segment, first, rows, &group, (vec *)scratch);
        else if (demap_in_probabilities(segment, first, rows, &group, (vec *)scratch))
            next_try = first + ROWS_WITHOUT_TRYING;
    }
}
