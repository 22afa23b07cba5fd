/*
 * Branch and bound. From any metrics at the start, what a state gains over the frame is at least the weight of the
 * best circle through it, and just that if its survivor is a circle. One search from equal metrics and one from where
 * that ended settle most frames. Then each state whose bound still beats the best circle gets a search of its own.
 */
#include "code/tail_biting.h"

#include <math.h>
#include <string.h>

enum {
    OPEN_SEARCHES = 2
};

/* Bounds give way by a few roundings of a float, or states that tie would all be searched. */
#define ROUNDING 1e-6

/* Any start gives valid bounds, but a gain would drown in one that a known bit has made huge. */
#define LOWEST_START (-1000.0F)

bicmid_status bcm_circles_init(bcm_circles *circles, bcm_pool *pool, const bcm_survivors *survivors, unsigned width)
{
    const size_t lanes = survivors->kernels->lanes;
    *circles = (bcm_circles){.width = width,
                             .path = bcm_pool_array(pool, survivors->rows, lanes * sizeof(uint32_t)),
                             .start = BCM_NEW(pool, float, survivors->branches.states *lanes),
                             .bound = BCM_NEW(pool, double, survivors->branches.states *lanes)};
    return bcm_pool_status(pool);
}

static double gain_at(const bcm_circles *circles, const bcm_survivors *survivors, size_t index, unsigned frame)
{
    return survivors->offset[frame] + ((double)survivors->metrics[index] - circles->start[index]);
}

static void tighten_bounds(bcm_circles *circles, const bcm_survivors *survivors, unsigned frame)
{
    const size_t lanes = survivors->kernels->lanes;
    for (size_t i = frame; i < survivors->branches.states * lanes; i += lanes) {
        if (isinf(circles->start[i]))
            continue;
        const double slack = ROUNDING * fabs((double)survivors->metrics[i]);
        circles->bound[i] = fmin(circles->bound[i], gain_at(circles, survivors, i, frame) - slack);
    }
}

static uint32_t most_promising_state(const bcm_circles *circles, const bcm_survivors *survivors, unsigned frame)
{
    const size_t lanes = survivors->kernels->lanes;
    uint32_t best = 0;
    for (uint32_t state = 1; state < survivors->branches.states; state++)
        if (circles->bound[state * lanes + frame] > circles->bound[best * lanes + frame])
            best = state;
    return best;
}

/* Takes the traced path, which is a circle through `state`, if it is the best so far. */
static void offer_circle(bcm_circles *circles, const bcm_survivors *survivors, unsigned frame, uint32_t state)
{
    const size_t lanes = survivors->kernels->lanes;
    const size_t index = state * lanes + frame;
    const double weight = gain_at(circles, survivors, index, frame);
    circles->bound[index] = -INFINITY;
    if (!(weight > circles->best[frame]))
        return;
    circles->best[frame] = weight;
    for (size_t i = frame; i < survivors->rows * lanes; i += circles->width)
        circles->path[i] = survivors->path[i];
}

static void set_start(bcm_circles *circles, bcm_survivors *survivors, unsigned round, const uint32_t *state)
{
    const size_t lanes = survivors->kernels->lanes;
    const size_t states = survivors->branches.states;
    for (size_t s = 0; s < states; s++) {
        for (size_t lane = 0, i = s * lanes; lane < lanes; lane++, i++) {
            if (round >= OPEN_SEARCHES)
                circles->start[i] = s == state[lane] ? 0 : -INFINITY;
            else
                circles->start[i] = round == 0 ? 0 : fmaxf(survivors->metrics[i], LOWEST_START);
        }
    }
    memcpy(survivors->metrics, circles->start, states * lanes * sizeof(float));
}

void bcm_circles_search(bcm_circles *circles, bcm_survivors *survivors, const float *llrs, uint32_t active)
{
    const size_t lanes = survivors->kernels->lanes;
    uint32_t state[BCM_MAX_LANES] = {0};
    for (size_t i = 0; i < survivors->branches.states * lanes; i++)
        circles->bound[i] = INFINITY;
    for (unsigned frame = 0; frame < circles->width; frame++)
        circles->best[frame] = -INFINITY;

    for (unsigned round = 0; active; round++) {
        set_start(circles, survivors, round, state);
        bcm_survivors_extend(survivors, llrs);
        /* Survivors tend to share their origin, which is then the likeliest state to close a circle. */
        if (round < OPEN_SEARCHES) {
            bcm_survivors_best_states(survivors, state);
            if (round > 0)
                bcm_survivors_trace(survivors, state);
        }
        uint32_t origin[BCM_MAX_LANES];
        memcpy(origin, state, sizeof origin);
        bcm_survivors_trace(survivors, origin);
        for (uint32_t left = active; left; left &= left - 1) {
            const unsigned frame = (unsigned)__builtin_ctz(left);
            tighten_bounds(circles, survivors, frame);
            if (origin[frame] == state[frame])
                offer_circle(circles, survivors, frame, state[frame]);
            else if (round >= OPEN_SEARCHES)
                circles->bound[state[frame] * lanes + frame] = -INFINITY;
            state[frame] = most_promising_state(circles, survivors, frame);
            if (circles->bound[state[frame] * lanes + frame] <= circles->best[frame])
                active &= ~(1U << frame);
        }
    }
}
