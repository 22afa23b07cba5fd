/*
 * The demapper and the doped accumulator as one trellis over symbols. Run one after the other, they would feed each
 * bit's prior back to it through its neighbours in the label.
 *
 * A symbol's input bits take the state from s to s + their parity. They are also its label, except at doped positions.
 */
#include "kernels/vector/labels.h"
#include "kernels/vector/likelihood.h"
#include "kernels/vector/llr_group.h"
#include "kernels/vector/two_states.h"

/* A walk over a segment's rows, a group at a time. */
typedef struct {
    const bcm_accumulated_frame *frame;
    const bcm_segment *segment;
    const bcm_point_set *set;
    vec *scratch;
    size_t next_doped_bit;
    float least_weight;
    /* The group's rows of symbols. */
    size_t first, rows;
    /* [state][input]: the point that is sent, if a bit of the present row carries the state; or NULL. */
    const uint16_t *doped;
} row_walk;

INLINE row_walk start_walk(const bcm_accumulated_frame *frame, const bcm_segment *segment, float *scratch)
{
    return (row_walk){.frame = frame,
                      .segment = segment,
                      .set = &segment->plan->whole,
                      .scratch = (vec *)scratch,
                      .next_doped_bit = frame->period - 1 - segment->phase,
                      .least_weight = frame->prior_limit < BCM_LLR_KNOWN ? 10 * BCM_SMALLEST_TRUSTED : 0};
}

INLINE bool next_group(row_walk *walk, llr_group *group)
{
    const size_t bits = walk->set->bits;
    const size_t most = walk->rows ? walk->rows : rows_in_group(bits, rows_at_a_time(walk->set));
    walk->first += walk->rows;
    walk->rows = walk->segment->rows - walk->first < most ? walk->segment->rows - walk->first : most;
    group->first = walk->segment->first_llr + walk->first * bits;
    group->count = walk->rows * bits;
    return walk->rows > 0;
}

/* Where LLRs may be limited, no probability falls below the trusted range. */
INLINE vec kept_in_range(domain d, const row_walk *walk, vec weight)
{
    return d == PROBABILITIES ? weight + walk->least_weight : weight;
}

INLINE vec *spare_rows(const row_walk *walk)
{
    return walk->scratch + likelihood_rows(walk->set);
}

INLINE void step_to(row_walk *walk, size_t row)
{
    const bcm_point_set *set = walk->set;
    const size_t first_doped = walk->next_doped_bit - row * set->bits;
    const bool is_doped = bcm_doped_bits(&walk->next_doped_bit, (row + 1) * set->bits, walk->frame->period) != 0;
    walk->doped = is_doped ? walk->segment->doped_points + (2 * first_doped << set->bits) : NULL;
}

INLINE weighted_labels labels_of(const row_walk *walk, const vec *prior, const vec *leaves,
                                 const uint16_t *leaf_of_label)
{
    return (weighted_labels){walk->set, leaves, leaf_of_label, walk->set->bits, prior, walk->frame->prior_limit};
}

INLINE void row_transitions(domain d, const row_walk *walk, const vec *prior, const vec *likelihood, trellis_step *step)
{
    vec total[2];
    weighted_labels labels = labels_of(walk, prior, likelihood, walk->doped ? walk->doped : walk->set->point_of_label);
    KERNEL(label_parities)(d, &labels, total);
    step->transition[0][0] = kept_in_range(d, walk, total[0]);
    step->transition[0][1] = kept_in_range(d, walk, total[1]);
    if (walk->doped) {
        labels.leaf_of_label += (size_t)1 << walk->set->bits;
        KERNEL(label_parities)(d, &labels, total);
    }
    step->transition[1][1] = kept_in_range(d, walk, total[0]);
    step->transition[1][0] = kept_in_range(d, walk, total[1]);
}

INLINE void find_transitions(domain d, row_walk walk, llr_group *group, trellis_step *step)
{
    while (next_group(&walk, group)) {
        if (d == PROBABILITIES)
            KERNEL(weigh_priors)(group, walk.frame->prior_limit, (vec *)walk.frame->weights + group->first);
        const vec *prior = d == PROBABILITIES ? group->weights : KERNEL(fetch_priors)(group);
        const vec *likelihood = likelihoods_of(d, walk.segment, walk.set, 0, walk.first, walk.rows, walk.scratch);
        for (size_t row = 0; row < walk.rows; row++) {
            look_ahead(likelihood + row * walk.set->points, walk.set->points);
            look_ahead(step, BCM_TRELLIS_ROWS);
            step_to(&walk, walk.first + row);
            row_transitions(d, &walk, prior + row * walk.set->bits * rows_an_llr(d),
                            likelihood + row * walk.set->points, step++);
        }
    }
}

/* Weighs each input by the states that it joins, and then demaps as usual. Returns whether that underflowed. */
INLINE bool row_extrinsics(domain d, const row_walk *walk, const vec *prior, const vec *likelihood, const vec before[2],
                           const vec after[2], vec *leaves, vec *extrinsic)
{
    const bcm_demap_plan *plan = walk->segment->plan;
    const bcm_point_set *set = walk->set;
    if (walk->doped) {
        const vec from_zero[2] = {times(d, before[0], after[0]), times(d, before[0], after[1])};
        const vec from_one[2] = {times(d, before[1], after[1]), times(d, before[1], after[0])};
        const size_t labels = (size_t)1 << set->bits;
        const uint16_t *point[2] = {walk->doped, walk->doped + labels};
        for (size_t pair = 0; pair < labels; pair += 2) {
            const size_t even = pair + (plan->point_and_parity[pair] & 1U);
            const size_t odd = even ^ 1;
            leaves[even] = kept_in_range(
                d, walk, dot2(d, from_zero[0], likelihood[point[0][even]], from_one[0], likelihood[point[1][even]]));
            leaves[odd] = kept_in_range(
                d, walk, dot2(d, from_zero[1], likelihood[point[0][odd]], from_one[1], likelihood[point[1][odd]]));
        }
    } else {
        const vec stay = dot2(d, before[0], after[0], before[1], after[1]);
        const vec change = dot2(d, before[0], after[1], before[1], after[0]);
        for (size_t point = 0, points = set->points; point < points; point++) {
            leaves[2 * point] = kept_in_range(d, walk, times(d, likelihood[point], stay));
            leaves[2 * point + 1] = kept_in_range(d, walk, times(d, likelihood[point], change));
        }
    }
    const weighted_labels labels =
        labels_of(walk, prior, leaves, walk->doped ? plan->every_label : plan->point_and_parity);
    return KERNEL(label_extrinsics)(d, &labels, 1, extrinsic) != 0;
}

/* The walk is at the start of the group. */
static void redo_in_logarithms(row_walk walk, uint32_t rows, llr_group *group, const trellis_step *step)
{
    const size_t bits = walk.set->bits;
    const vec *prior = KERNEL(fetch_priors)(group);
    for (size_t row = 0; row < walk.rows; row++, step++) {
        step_to(&walk, walk.first + row);
        if (!(rows >> row & 1))
            continue;
        const vec before[2] = {logarithm_of(step->forward[0]), logarithm_of(step->forward[1])};
        const vec after[2] = {logarithm_of(step[1].backward[0]), logarithm_of(step[1].backward[1])};
        const vec *likelihood =
            likelihoods_of(LOGARITHMS, walk.segment, walk.set, 0, walk.first + row, 1, walk.scratch);
        row_extrinsics(LOGARITHMS, &walk, prior + row * bits, likelihood, before, after, spare_rows(&walk),
                       room_for_extrinsics(group) + row * bits);
    }
}

INLINE void find_extrinsics(domain d, row_walk walk, llr_group *group, const trellis_step *step)
{
    vec *spare = spare_rows(&walk);
    const size_t stride = walk.set->bits * rows_an_llr(d);
    for (; next_group(&walk, group); step += walk.rows) {
        const row_walk start = walk;
        const vec *prior = d == PROBABILITIES ? group->weights : KERNEL(fetch_priors)(group);
        vec *results = d == PROBABILITIES ? group->sums : room_for_extrinsics(group);
        if (d == PROBABILITIES)
            KERNEL(restore_weights)(group, (const vec *)walk.frame->weights + group->first);
        const vec *likelihood = likelihoods_of(d, walk.segment, walk.set, 0, walk.first, walk.rows, walk.scratch);
        uint32_t underflowed = 0;
        for (size_t row = 0; row < walk.rows; row++) {

            look_ahead(likelihood + row * walk.set->points, walk.set->points);
            look_ahead(step + row, BCM_TRELLIS_ROWS);
            step_to(&walk, walk.first + row);
            underflowed |=
                (uint32_t)row_extrinsics(d, &walk, prior + row * stride, likelihood + row * walk.set->points,
                                         step[row].forward, step[row + 1].backward, spare, results + row * stride)
                << row;
        }
        if (underflowed) {
            KERNEL(take_logarithms)(group);
            redo_in_logarithms(start, underflowed, group, step);
        }
        if (d == PROBABILITIES && !underflowed)
            KERNEL(deliver_sums)(group);
        else
            KERNEL(deliver_extrinsics)(group);
    }
}

/* Returns false, having written nothing, if the state weights underflowed. */
INLINE bool demap_in(domain d, const bcm_accumulated_frame *frame, llr_group *group, float *scratch)
{
    const bcm_segment *const end = frame->segments + frame->segment_count;
    trellis_step *trellis = (trellis_step *)frame->trellis;
    vec edge[2] = {certain(d), impossible(d)};
    for (const bcm_segment *segment = frame->segments; segment < end; trellis += segment++->rows + 1) {
        find_transitions(d, start_walk(frame, segment, scratch), group, trellis);
        if (!KERNEL(run_two_states)(d, true, frame->lanes_are_pieces, segment->rows, trellis, edge))
            return false;
    }
    edge[0] = edge[1] = certain(d);
    for (size_t left = frame->segment_count; left > 0; left--) {
        const size_t rows = frame->segments[left - 1].rows;
        trellis -= rows + 1;
        if (!KERNEL(run_two_states)(d, false, frame->lanes_are_pieces, rows, trellis, edge))
            return false;
    }
    for (const bcm_segment *segment = frame->segments; segment < end; trellis += segment++->rows + 1)
        find_extrinsics(d, start_walk(frame, segment, scratch), group, trellis);
    return true;
}

void KERNEL(demap_accumulated)(bcm_accumulated_frame *frame, bool max_log, const bcm_llr_path *path, float *scratch)
{
    llr_group group;
    start_groups(&group, path);
    frame->states = BCM_STATE_LOGARITHMS;
    if (max_log)
        demap_in(MAX_LOG, frame, &group, scratch);
    else if (demap_in(PROBABILITIES, frame, &group, scratch))
        frame->states = BCM_STATE_PROBABILITIES;
    else
        demap_in(LOGARITHMS, frame, &group, scratch);
}
