/*
 * Pieces join exactly. Each starts from a guess, then again from where its neighbour ended, until the new weights
 * merge with the old. The trellis forgets quickly, so the second run is short; at worst there is one for each lane.
 */
#include "kernels/vector/two_states.h"

INLINE vec *weights_at(trellis_step *step, bool forward)
{
    return forward ? step->forward : step->backward;
}

INLINE bool differ(domain d, const vec a[2], const vec b[2])
{
    if (d == PROBABILITIES)
        return any(vabs(a[0] * b[1] - a[1] * b[0]) > 2e-6F * a[0] * b[1]);
    return any(vabs((a[0] - a[1]) - (b[0] - b[1])) > 2e-6F + 2e-7F * vabs(a[0] - a[1]));
}

typedef enum {
    REACHED_END,
    MERGED,
    UNDERFLOWED
} outcome;

INLINE outcome sweep(domain d, bool forward, bool may_merge, size_t steps, trellis_step *trellis, const vec start[2])
{
    vec state[2] = {start[0], start[1]};
    vec smallest = splat(1);
    outcome result = REACHED_END;
    memcpy(weights_at(&trellis[forward ? 0 : steps], forward), state, sizeof state);
    for (size_t done = 0; done < steps; done++) {
        trellis_step *step = &trellis[forward ? done : steps - 1 - done];
        const vec zero = dot2(d, state[0], step->transition[0][0], state[1], step->transition[forward][!forward]);
        const vec one = dot2(d, state[0], step->transition[!forward][forward], state[1], step->transition[1][1]);
        const vec larger = vmax(zero, one);
        if (d == PROBABILITIES) {
            smallest = vmin(smallest, vmin(zero, one));
            state[0] = zero * inverse_scale(larger);
            state[1] = one * inverse_scale(larger);
        } else {
            state[0] = vmax(zero - larger, impossible(d));
            state[1] = vmax(one - larger, impossible(d));
        }
        vec *stored = weights_at(forward ? step + 1 : step, forward);
        if (may_merge && !differ(d, state, stored)) {
            result = MERGED;
            break;
        }
        stored[0] = state[0];
        stored[1] = state[1];
    }
    return any(smallest < BCM_SMALLEST_TRUSTED) ? UNDERFLOWED : result;
}

INLINE bool run_in_direction(domain d, bool forward, bool lanes_are_pieces, size_t steps, trellis_step *trellis,
                             vec edge[2])
{
    const vec *end = weights_at(&trellis[forward ? steps : 0], forward);
    const int first_lane = forward ? 0 : LANES - 1;
    const int last_lane = LANES - 1 - first_lane;
    vec start[2] = {edge[0], edge[1]};
    for (int round = 0; round < (lanes_are_pieces ? LANES : 1); round++) {
        for (int lane = 0; lanes_are_pieces && lane < LANES; lane++)
            for (int s = 0; s < 2 && lane != first_lane; s++)
                start[s][lane] = round == 0 ? certain(d)[0] : end[s][forward ? lane - 1 : lane + 1];
        const outcome result = sweep(d, forward, round > 0, steps, trellis, start);
        if (result == UNDERFLOWED)
            return false;
        if (result == MERGED)
            break;
    }
    for (int s = 0; s < 2; s++)
        edge[s] = lanes_are_pieces ? splat(end[s][last_lane]) : end[s];
    return true;
}

INLINE bool run_in_domain(domain d, bool forward, bool lanes_are_pieces, size_t steps, trellis_step *trellis,
                          vec edge[2])
{
    return forward ? run_in_direction(d, true, lanes_are_pieces, steps, trellis, edge)
                   : run_in_direction(d, false, lanes_are_pieces, steps, trellis, edge);
}

bool KERNEL(run_two_states)(domain d, bool forward, bool lanes_are_pieces, size_t steps, trellis_step *trellis,
                            vec edge[2])
{
    if (d == PROBABILITIES)
        return run_in_domain(PROBABILITIES, forward, lanes_are_pieces, steps, trellis, edge);
    if (d == MAX_LOG)
        return run_in_domain(MAX_LOG, forward, lanes_are_pieces, steps, trellis, edge);
    return run_in_domain(LOGARITHMS, forward, lanes_are_pieces, steps, trellis, edge);
}
