#include "design/switching.h"

#include <math.h>
#include <string.h>

#include "core/memory.h"
#include "core/status.h"

struct bcm_switcher {
    const bcm_labeling_cost *cost;
    size_t labels;
    uint32_t *point_of_label;
    /* The differences between labels that have a weight. */
    size_t mask_count;
    uint32_t *masks;
    /* [label][point]: what the label would cost at that point, with all others where they are. */
    double *cost_at;
    double *change;
};

static double weight_of(const bcm_switcher *state, size_t difference)
{
    return difference ? state->cost->weight[__builtin_popcount((unsigned)difference)] : 0;
}

static void tell_neighbours(bcm_switcher *state, size_t label, double sign, const double *change)
{
    const size_t points = state->cost->points;
    for (size_t m = 0; m < state->mask_count; m++) {
        const double weight = sign * weight_of(state, state->masks[m]);
        double *row = state->cost_at + (label ^ state->masks[m]) * points;
        for (size_t point = 0; point < points; point++)
            row[point] += weight * change[point];
    }
}

static double own_cost(const bcm_switcher *state, size_t label)
{
    return state->cost_at[label * state->cost->points + state->point_of_label[label]];
}

/* Swaps the label with the partner that lowers the cost the most, if by more than `noise`. */
static bool switch_label(bcm_switcher *state, size_t label, double noise)
{
    const size_t points = state->cost->points;
    const size_t here = state->point_of_label[label];
    const double *from_here = state->cost->pair_cost + here * points;
    const double own = own_cost(state, label);
    size_t partner = label;
    double best = -noise;
    for (size_t other = 0; other < state->labels; other++) {
        const size_t there = state->point_of_label[other];
        /* The table has each of the two meet the other at its old point; their own pair does not change. */
        const double mutual = from_here[here] + state->cost->pair_cost[there * points + there] - 2 * from_here[there];
        const double gain = state->cost_at[label * points + there] - own + state->cost_at[other * points + here] -
                            own_cost(state, other) - weight_of(state, label ^ other) * mutual;
        if (gain < best && there != here) {
            best = gain;
            partner = other;
        }
    }
    if (partner == label)
        return false;
    const uint32_t there = state->point_of_label[partner];
    for (size_t point = 0; point < points; point++)
        state->change[point] = state->cost->pair_cost[there * points + point] - from_here[point];
    tell_neighbours(state, label, 1, state->change);
    tell_neighbours(state, partner, -1, state->change);
    state->point_of_label[label] = there;
    state->point_of_label[partner] = (uint32_t)here;
    return true;
}

/* From scratch, which also clears the rounding that the updates have left. Gives the sum of magnitudes too. */
static double tabulate(bcm_switcher *state, double *size)
{
    const size_t points = state->cost->points;
    memset(state->cost_at, 0, state->labels * points * sizeof *state->cost_at);
    for (size_t label = 0; label < state->labels; label++)
        tell_neighbours(state, label, 1, state->cost->pair_cost + state->point_of_label[label] * points);
    double total = 0;
    *size = 0;
    for (size_t label = 0; label < state->labels; label++) {
        total += own_cost(state, label);
        *size += fabs(own_cost(state, label));
    }
    return total / 2;
}

static double descend(bcm_switcher *state)
{
    enum {
        MOST_SWEEPS = 1000
    };
    double size = 0;
    double total = tabulate(state, &size);
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
        bool switched = false;
        for (size_t label = 0; label < state->labels; label++)
            switched |= switch_label(state, label, 1e-12 * size);
        if (!switched)
            break;
        total = tabulate(state, &size);
    }
    return total;
}

bicmid_status bcm_switcher_create(bcm_switcher **out, bcm_pool *pool, const bcm_labeling_cost *cost)
{
    const size_t labels = (size_t)1 << cost->bits;
    bcm_switcher *state = *out = BCM_NEW(pool, bcm_switcher, 1);
    BCM_TRY(bcm_pool_status(pool));
    *state = (bcm_switcher){.cost = cost,
                            .labels = labels,
                            .point_of_label = BCM_NEW(pool, uint32_t, labels),
                            .masks = BCM_NEW(pool, uint32_t, labels),
                            .cost_at = BCM_NEW(pool, double, labels * cost->points),
                            .change = BCM_NEW(pool, double, cost->points)};
    BCM_TRY(bcm_pool_status(pool));
    for (uint32_t mask = 1; mask < labels; mask++)
        if (weight_of(state, mask) != 0)
            state->masks[state->mask_count++] = mask;
    return BICMID_OK;
}

double bcm_switch_labels(bcm_switcher *state, unsigned starts, bcm_random *random, uint32_t *point_of_label)
{
    double lowest = INFINITY;
    memcpy(state->point_of_label, point_of_label, state->labels * sizeof *point_of_label);
    for (unsigned start = 0; start < starts; start++) {
        bcm_random_shuffle(random, state->point_of_label, state->labels);
        const double total = descend(state);
        if (total < lowest) {
            lowest = total;
            memcpy(point_of_label, state->point_of_label, state->labels * sizeof *point_of_label);
        }
    }
    return lowest;
}

void bcm_chernoff_costs(size_t count, const double *points, double n0, double *pair_cost)
{
    for (size_t a = 0; a < count; a++) {
        for (size_t b = 0; b < count; b++) {
            const double distance = hypot(points[2 * a] - points[2 * b], points[2 * a + 1] - points[2 * b + 1]);
            pair_cost[a * count + b] = exp(-distance * distance / (4 * n0));
        }
    }
}
