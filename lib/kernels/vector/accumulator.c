/*
 * The demapper and the doped accumulator as one trellis over symbols. Run one after the other, they would feed each
 * bit's prior back to it through its neighbours in the label.
 *
 * A symbol's input bits take the state from s to s + their parity. They are also its label, except at doped positions.
 */
#include "kernels/vector/labels.h"
#include "kernels/vector/likelihood.h"
#include "kernels/vector/two_states.h"

/* A walk over a segment's rows, with their likelihoods computed a stretch ahead. */
typedef struct {
    const bcm_accumulated_frame *frame;
    const bcm_segment *segment;
    const bcm_point_set *set;
    const vec *prior;
    vec *scratch;
    size_t next_doped_bit;
    size_t stretch_left;
    float least_weight;
    const vec *likelihood;
    /* [state][input]: the point that is sent, if a bit of the present row carries the state; or NULL. */
    const uint16_t *doped;
} row_walk;

INLINE row_walk start_walk(const bcm_accumulated_frame *frame, const bcm_segment *segment, const float *prior,
                           float *scratch)
{
    return (row_walk){.frame = frame,
                      .segment = segment,
                      .set = &segment->plan->whole,
                      .prior = (const vec *)prior + segment->first_llr,
                      .scratch = (vec *)scratch,
                      .next_doped_bit = frame->period - 1 - segment->phase,
                      .least_weight = frame->prior_limit < BCM_LLR_KNOWN ? 10 * BCM_SMALLEST_TRUSTED : 0};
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

INLINE const vec *observed_at(const row_walk *walk, size_t row)
{
    return (const vec *)walk->segment->observed + row * bcm_observed_rows(walk->set);
}

INLINE void step_to(domain d, row_walk *walk, size_t row, vec *spare)
{
    const bcm_point_set *set = walk->set;
    if (walk->stretch_left == 0) {
        const size_t left = walk->segment->rows - row;
        walk->stretch_left = left < rows_at_a_time(set) ? left : rows_at_a_time(set);
        KERNEL(likelihoods)(d, set, walk->stretch_left, observed_at(walk, row), walk->scratch, spare);
        walk->likelihood = walk->scratch;
    } else {
        walk->likelihood += set->points;
    }
    walk->stretch_left--;
    const size_t first_doped = walk->next_doped_bit - row * set->bits;
    const bool is_doped = bcm_doped_bits(&walk->next_doped_bit, (row + 1) * set->bits, walk->frame->period) != 0;
    walk->doped = is_doped ? walk->segment->doped_points + (2 * first_doped << set->bits) : NULL;
}

INLINE weighted_labels labels_at(const row_walk *walk, size_t row, const vec *leaves, const uint16_t *leaf_of_label)
{
    return (weighted_labels){walk->set,
                             leaves,
                             leaf_of_label,
                             walk->set->bits,
                             walk->prior + row * walk->set->bits,
                             walk->frame->prior_limit};
}

static void doped_transitions(domain d, const row_walk *walk, size_t row, trellis_step *step)
{
    for (int state = 0; state < 2; state++) {
        const weighted_labels labels =
            labels_at(walk, row, walk->likelihood, walk->doped + ((size_t)state << walk->set->bits));
        vec total[2];
        KERNEL(label_parities)(d, &labels, total);
        step->transition[state][state] = kept_in_range(d, walk, total[0]);
        step->transition[state][!state] = kept_in_range(d, walk, total[1]);
    }
}

static void find_transitions(domain d, row_walk walk, trellis_step *step)
{
    vec *spare = spare_rows(&walk);
    for (size_t row = 0; row < walk.segment->rows; row++, step++) {
        step_to(d, &walk, row, spare);
        if (walk.doped) {
            doped_transitions(d, &walk, row, step);
            continue;
        }
        const weighted_labels labels = labels_at(&walk, row, walk.likelihood, walk.set->point_of_label);
        vec total[2];
        KERNEL(label_parities)(d, &labels, total);
        step->transition[0][0] = step->transition[1][1] = kept_in_range(d, &walk, total[0]);
        step->transition[0][1] = step->transition[1][0] = kept_in_range(d, &walk, total[1]);
    }
}

/* Weighs each input by the states that it joins, and then demaps as usual. Returns whether that underflowed. */
INLINE bool row_extrinsics(domain d, const row_walk *walk, size_t row, const vec *likelihood, const vec before[2],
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
        labels_at(walk, row, leaves, walk->doped ? plan->every_label : plan->point_and_parity);
    return KERNEL(label_extrinsics)(d, &labels, 1, extrinsic + row * set->bits) != 0;
}

static void redo_row_in_logarithms(const row_walk *walk, size_t row, const trellis_step *step, vec *extrinsic)
{
    const vec before[2] = {logarithm_of(step->forward[0]), logarithm_of(step->forward[1])};
    const vec after[2] = {logarithm_of(step[1].backward[0]), logarithm_of(step[1].backward[1])};
    vec *likelihood = spare_rows(walk);
    vec *rest = likelihood + walk->set->points;
    KERNEL(likelihoods)(LOGARITHMS, walk->set, 1, observed_at(walk, row), likelihood, rest);
    row_extrinsics(LOGARITHMS, walk, row, likelihood, before, after, rest, extrinsic);
}

INLINE void find_extrinsics(domain d, row_walk walk, const trellis_step *step, vec *extrinsic)
{
    vec *spare = spare_rows(&walk);
    for (size_t row = 0; row < walk.segment->rows; row++, step++) {
        step_to(d, &walk, row, spare);
        if (row_extrinsics(d, &walk, row, walk.likelihood, step->forward, step[1].backward, spare, extrinsic))
            redo_row_in_logarithms(&walk, row, step, extrinsic);
    }
}

/* Returns false, having written nothing, if the state weights underflowed. */
INLINE bool demap_in(domain d, const bcm_accumulated_frame *frame, const float *prior, float *extrinsic, float *scratch)
{
    const bcm_segment *const end = frame->segments + frame->segment_count;
    trellis_step *trellis = (trellis_step *)frame->trellis;
    vec edge[2] = {certain(d), impossible(d)};
    for (const bcm_segment *segment = frame->segments; segment < end; trellis += segment++->rows + 1) {
        find_transitions(d, start_walk(frame, segment, prior, scratch), trellis);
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
        find_extrinsics(d, start_walk(frame, segment, prior, scratch), trellis, (vec *)extrinsic + segment->first_llr);
    return true;
}

void KERNEL(demap_accumulated)(bcm_accumulated_frame *frame, bool max_log, const float *prior, float *extrinsic,
                               float *scratch)
{
    frame->states = BCM_STATE_LOGARITHMS;
    if (max_log)
        demap_in(MAX_LOG, frame, prior, extrinsic, scratch);
    else if (demap_in(PROBABILITIES, frame, prior, extrinsic, scratch))
        frame->states = BCM_STATE_PROBABILITIES;
    else
        demap_in(LOGARITHMS, frame, prior, extrinsic, scratch);
}
