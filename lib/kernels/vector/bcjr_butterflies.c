/*
 * The BCJR recursions for the usual codes of rate 1/2 and 1/3, whose generators all tap both ends of the register.
 * The best small trellises are unrolled, so that their weights stay in registers.
 */
#include "kernels/vector/bcjr_steps.h"

enum {
    MOST_UNROLLED_STATES = 16
};

/* Known at compile time. An unrolled trellis has two groups; otherwise `states` is 0. */
typedef struct {
    domain d;
    size_t states;
    const bcm_butterfly *butterflies;
} form;

/* What the recursions read of the trellis, in values that no store can alias. */
typedef struct {
    size_t states, groups, group_size;
    const bcm_butterfly *butterflies;
    unsigned straight[MOST_SYMBOLS / 2], crossed[MOST_SYMBOLS / 2];
} wiring;

INLINE wiring wiring_of(form f, const bcm_branches *trellis)
{
    wiring w = {.states = f.states ? f.states : trellis->states,
                .groups = f.states ? 2 : trellis->groups,
                .butterflies = f.states ? f.butterflies : trellis->butterflies};
    w.group_size = w.states / 2 / w.groups;
    UNROLL
    for (size_t g = 0; g < MOST_SYMBOLS / 2; g++) {
        w.straight[g] = trellis->group_symbol[g];
        w.crossed[g] = trellis->group_symbol[g] ^ ((1U << trellis->outputs) - 1);
    }
    return w;
}

INLINE void copy_weights(size_t states, const vec *from, vec *to)
{
    UNROLL
    for (size_t state = 0; state < states; state++)
        to[state] = from[state];
}

INLINE void step_forward(domain d, const wiring *w, const vec *symbol, const vec *before, vec *after, vec *smallest)
{
    UNROLL_BY_4
    for (size_t g = 0; g < w->groups; g++) {
        const vec straight = symbol[w->straight[g]];
        const vec crossed = symbol[w->crossed[g]];
        UNROLL_BY_4
        for (size_t i = 0; i < w->group_size; i++) {
            const bcm_butterfly b = w->butterflies[g * w->group_size + i];
            const vec ahead = sum_of_products(d, before[b.from], straight, before[b.from + 1], crossed);
            const vec across = sum_of_products(d, before[b.from], crossed, before[b.from + 1], straight);
            watch(d, smallest, ahead, across);
            after[b.ahead] = ahead;
            after[b.across] = across;
        }
    }
}

/* `forward` holds the weights before the first step. */
INLINE bool recur_forward(form f, const bcm_branches *trellis, size_t count, const trellis_step *steps, vec *forward)
{
    const wiring w = wiring_of(f, trellis);
    vec held[2][MOST_UNROLLED_STATES];
    copy_weights(f.states, forward, held[0]);
    vec smallest = splat(1);
    for (size_t k = 0; k < count; k++, forward += w.states) {
        vec *after = f.states ? held[1] : forward + w.states;
        step_forward(f.d, &w, steps[k].symbol, f.states ? held[0] : forward, after, &smallest);
        if (k % STEPS_PER_NORMALIZATION == STEPS_PER_NORMALIZATION - 1)
            normalize(f.d, w.states, after);
        copy_weights(f.states, after, forward + w.states);
        copy_weights(f.states, after, held[0]);
    }
    return !underflowed(f.d, smallest);
}

INLINE void step_backward(domain d, const wiring *w, const vec *forward, const vec *later, vec *earlier,
                          trellis_step *step, vec *smallest)
{
    UNROLL_BY_4
    for (size_t g = 0; g < w->groups; g++) {
        const vec straight = step->symbol[w->straight[g]];
        const vec crossed = step->symbol[w->crossed[g]];
        vec straight_mass = nothing(d);
        vec crossed_mass = nothing(d);
        UNROLL_BY_4
        for (size_t i = 0; i < w->group_size; i++) {
            const bcm_butterfly b = w->butterflies[g * w->group_size + i];
            const vec ahead = later[b.ahead];
            const vec across = later[b.across];
            const vec even = sum_of_products(d, ahead, straight, across, crossed);
            const vec odd = sum_of_products(d, ahead, crossed, across, straight);
            watch(d, smallest, even, odd);
            earlier[b.from] = even;
            earlier[b.from + 1] = odd;
            const vec straight_paths = sum_of_products(d, forward[b.from], ahead, forward[b.from + 1], across);
            const vec crossed_paths = sum_of_products(d, forward[b.from], across, forward[b.from + 1], ahead);
            straight_mass = i ? sum_of(d, straight_mass, straight_paths) : straight_paths;
            crossed_mass = i ? sum_of(d, crossed_mass, crossed_paths) : crossed_paths;
        }
        step->mass[w->straight[g]] = straight_mass;
        step->mass[w->crossed[g]] = crossed_mass;
    }
}

/* Without feedback, a step's input is the highest bit of the state after it. */
INLINE void sum_by_input(domain d, size_t half, const vec *forward, const vec *backward, vec input[2])
{
    vec zero = times(d, forward[0], backward[0]);
    vec one = times(d, forward[half], backward[half]);
    UNROLL_BY_4
    for (size_t j = 0; j < half - 1; j++) {
        zero = sum_of(d, zero, times(d, forward[j + 1], backward[j + 1]));
        one = sum_of(d, one, times(d, forward[j + 1 + half], backward[j + 1 + half]));
    }
    input[0] = zero;
    input[1] = one;
}

INLINE bool recur_backward(form f, const trellis_block *block, size_t first, size_t count, trellis_step *steps)
{
    const wiring w = wiring_of(f, &block->plan->trellis);
    const bool has_feedback = block->plan->trellis.systematic >= 0;
    const vec *forward = block->forward + (first + count) * w.states;
    vec held[2][MOST_UNROLLED_STATES];
    copy_weights(f.states, block->backward, held[0]);
    vec *later = f.states ? held[0] : block->backward;
    vec *earlier = f.states ? held[1] : block->scratch;
    vec smallest = splat(1);
    for (size_t k = count; k-- > 0;) {
        if (!has_feedback)
            sum_by_input(f.d, w.states / 2, forward, later, steps[k].input);
        forward -= w.states;
        step_backward(f.d, &w, forward, later, earlier, steps + k, &smallest);
        if (k % STEPS_PER_NORMALIZATION == 0)
            normalize(f.d, w.states, earlier);
        if (f.states) {
            copy_weights(f.states, earlier, later);
        } else {
            vec *spare = later;
            later = earlier;
            earlier = spare;
        }
    }
    if (later != block->backward)
        copy_weights(w.states, later, block->backward);
    return !underflowed(f.d, smallest);
}

INLINE bool recur(form f, bool forward, const trellis_block *block, size_t first, size_t count, trellis_step *steps)
{
    const bcm_branches *trellis = &block->plan->trellis;
    return forward ? recur_forward(f, trellis, count, steps, block->forward + first * trellis->states)
                   : recur_backward(f, block, first, count, steps);
}

/* The wirings of the codes (5,7), (13,15), (15,17) and (23,35), with or without feedback. */
static const bcm_butterfly wired_5_7[] = {{0, 0, 2}, {2, 1, 3}};
static const bcm_butterfly wired_13_15[] = {{0, 0, 4}, {6, 7, 3}, {2, 1, 5}, {4, 6, 2}};
static const bcm_butterfly wired_15_17[] = {{0, 0, 4}, {4, 6, 2}, {2, 1, 5}, {6, 7, 3}};
static const bcm_butterfly wired_23_35[] = {{0, 0, 8}, {6, 11, 3}, {10, 13, 5}, {12, 6, 14},
                                            {2, 1, 9}, {4, 10, 2}, {8, 12, 4},  {14, 7, 15}};

#define UNROLLED(d, wired) ((form){d, 2 * (sizeof(wired) / sizeof(bcm_butterfly)), wired})

INLINE bool fits(form f, const bcm_branches *trellis)
{
    return trellis->states == f.states && trellis->groups == 2 &&
           memcmp(trellis->butterflies, f.butterflies, f.states / 2 * sizeof *f.butterflies) == 0;
}

INLINE bool recur_unrolled(domain d, bool forward, const trellis_block *block, size_t first, size_t count,
                           trellis_step *steps)
{
    const bcm_branches *trellis = &block->plan->trellis;
    if (fits(UNROLLED(d, wired_5_7), trellis))
        return recur(UNROLLED(d, wired_5_7), forward, block, first, count, steps);
    if (fits(UNROLLED(d, wired_13_15), trellis))
        return recur(UNROLLED(d, wired_13_15), forward, block, first, count, steps);
    if (fits(UNROLLED(d, wired_15_17), trellis))
        return recur(UNROLLED(d, wired_15_17), forward, block, first, count, steps);
    if (fits(UNROLLED(d, wired_23_35), trellis))
        return recur(UNROLLED(d, wired_23_35), forward, block, first, count, steps);
    return recur((form){d, 0, NULL}, forward, block, first, count, steps);
}

/* Logarithms are bound by their arithmetic, and gain nothing from unrolling. */
static bool recur_in(domain d, bool forward, const trellis_block *block, size_t first, size_t count,
                     trellis_step *steps)
{
    if (d == PROBABILITIES)
        return recur_unrolled(PROBABILITIES, forward, block, first, count, steps);
    if (d == MAX_LOG)
        return recur_unrolled(MAX_LOG, forward, block, first, count, steps);
    return recur((form){LOGARITHMS, 0, NULL}, forward, block, first, count, steps);
}

bool KERNEL(run_butterflies)(domain d, bool forward, const trellis_block *block)
{
    const bcm_branches *trellis = &block->plan->trellis;
    trellis_step steps[STEPS_AT_A_TIME];
    const bool sends_every_symbol = 2 * trellis->groups == 1U << trellis->outputs;
    for (size_t i = 0; !forward && !sends_every_symbol && i < (size_t)STEPS_AT_A_TIME * MOST_SYMBOLS; i++)
        steps[i / MOST_SYMBOLS].mass[i % MOST_SYMBOLS] = nothing(d);
    for (size_t done = 0; done < block->steps; done += STEPS_AT_A_TIME) {
        const size_t count = block->steps - done < STEPS_AT_A_TIME ? block->steps - done : STEPS_AT_A_TIME;
        const size_t first = forward ? done : block->steps - done - count;
        if (!KERNEL(weigh_steps)(d, forward, block, first, count, steps) ||
            !recur_in(d, forward, block, first, count, steps))
            return false;
        if (!forward && !KERNEL(write_step_llrs)(d, block, first, count, steps))
            return false;
    }
    return true;
}
