#include "design/refine.h"

#include <math.h>

#include "bicmid/information.h"
#include "design/density_probe.h"
#include "design/mixture.h"
#include "link/simulation.h"

enum {
    KINDS = BCM_SEGMENT_KINDS
};

/* The gaps below take this many iterations; each part's share is the integral of 1 / gap. */
#define NOMINAL_ITERATIONS 410.0
#define MIDDLE_GAP 0.004
#define START_GROWTH 0.05
#define START_OFFSET 0.01
#define END_SHRINKING 0.12

/* Nearer to 1, too few priors are wrong to be measured. */
#define LAST_ENTROPY 4e-4

/* The tunnel may end where the priors have about this much entropy for each error that the decisions may have. */
#define ENTROPY_FOR_EACH_ERROR 20

typedef struct {
    double information;
    bcm_density prior, detected, decoded;
    bcm_density by_kind[KINDS];
} level;

typedef struct {
    bcm_pool pool;
    const bcm_goal *goal;
    const bcm_effort *effort;
    bicmid_link *link;
    /* One for each thread, each in its own pool. */
    bcm_density_probe **probes;
    bcm_pool *probe_pools;
    level *levels;
    size_t symbols;
    unsigned round;
    double *cost, *limit;
    double gain[KINDS];
} refinement;

double bcm_mean_label_bits(const bicmid_link_builder *builder)
{
    const double main_bits = bicmid_mapping_label_bits(builder->mapping);
    double bits = main_bits;
    for (size_t i = 0; i < builder->doping.count; i++)
        bits += builder->doping.weights[i] * (bicmid_mapping_label_bits(builder->doping.mappings[i]) - main_bits);
    return bits;
}

/* How much prior information one iteration must gain: a fixed amount, but only a share of the way near either end. */
static double gap_at(const bcm_goal *goal, double information)
{
    const double scale = NOMINAL_ITERATIONS / goal->iterations;
    const double end = 1 - exp(-END_SHRINKING * scale * goal->end_widening);
    return 1 / (1 / (MIDDLE_GAP * scale) + 1 / (START_GROWTH * scale * (information + START_OFFSET)) +
                1 / (end * (1 - information)));
}

/* Levels are even in this, and so closer together near the ends. */
static double stretch(double information)
{
    return 12 * information + log(information + START_OFFSET) - log(1 - information);
}

static void place_levels(refinement *state)
{
    const unsigned count = state->effort->levels;
    const double last = 1 - fmin(fmax(LAST_ENTROPY, ENTROPY_FOR_EACH_ERROR * state->goal->ber), 0.05);
    for (unsigned i = 0; i < count; i++) {
        const double wanted = stretch(0) + (stretch(last) - stretch(0)) * i / (count - 1);
        double low = 0;
        double high = 1;
        for (int halving = 0; i > 0 && halving < 40; halving++)
            *(stretch((low + high) / 2) < wanted ? &low : &high) = (low + high) / 2;
        state->levels[i].information = low;
        state->levels[i].prior = bcm_density_gaussian(bicmid_j_inverse(low));
    }
}

static bicmid_status measure_level(void *context, unsigned member, size_t index)
{
    refinement *state = context;
    const bcm_goal *goal = state->goal;
    const bcm_effort *effort = state->effort;
    level *at = &state->levels[index];
    if (!state->probes[member])
        BCM_TRY(
            bcm_density_probe_create(&state->probes[member], &state->probe_pools[member], state->link, goal->tables));

    const size_t frames = goal->draw_count ? bcm_divide_up(state->symbols, goal->draw_symbols) : 1;
    bcm_density mean = {{0}};
    for (size_t i = 0; i < frames; i++) {
        const uint64_t number = (effort->averages ? state->round * frames : 0) + i;
        const bcm_probe_frame frame = {goal->seed, goal->draw_count ? goal->draws[number % goal->draw_count] : number,
                                       number, bcm_n0_of(goal->esn0_db)};
        bcm_density extrinsic;
        BCM_TRY(bcm_density_probe_run(state->probes[member], &frame, &at->prior, &extrinsic));
        mean = bcm_density_mix(&mean, &extrinsic, 1.0 / (double)(i + 1));
    }
    /* The priors have settled after the first third of the rounds. */
    const unsigned settled = effort->rounds / 3;
    const bool averaging = effort->averages && state->round > settled;
    at->detected = bcm_density_mix(&at->detected, &mean, averaging ? 1.0 / (state->round - settled + 1) : 1);
    bcm_segments_decode(goal->tables, &at->detected, at->by_kind);
    return BICMID_OK;
}

/* One row for each level keeps the tunnel open, and one more holds the error rate at the last. */
static bicmid_status solve(refinement *state, double *shares, bool *feasible)
{
    const bcm_goal *goal = state->goal;
    const size_t count = state->effort->levels;
    for (size_t i = 0; i < count; i++) {
        const level *at = &state->levels[i];
        const double scale = 1 / fmin(at->information + START_OFFSET, 1 - at->information);
        state->limit[i] = -gap_at(goal, at->information) * scale;
        for (size_t kind = 0; kind < KINDS; kind++)
            state->cost[i * KINDS + kind] =
                (bcm_density_entropy(goal->tables, &at->by_kind[kind]) - (1 - at->information)) * scale;
    }
    const level *last = &state->levels[count - 1];
    for (size_t kind = 0; kind < KINDS; kind++) {
        const bcm_density posterior = bcm_density_sum(goal->tables, &last->by_kind[kind], &last->detected);
        state->gain[kind] = bcm_segment_rate(kind);
        state->cost[count * KINDS + kind] =
            state->gain[kind] * (bcm_density_error_rate(goal->tables, &posterior) / goal->ber - 1);
    }
    return bcm_mixture_solve(&(bcm_mixture){KINDS, count + 1, state->gain, state->cost, state->limit}, shares,
                             feasible);
}

/* Each level's prior becomes what the code puts out at that information, between the outputs of two levels. */
static void follow_code(refinement *state, const double *shares)
{
    static const bcm_density nothing = {{1}};
    static const bcm_density certainty = {.mass[BCM_DENSITY_BINS - 1] = 1};
    const bcm_density_tables *tables = state->goal->tables;
    const size_t count = state->effort->levels;
    for (level *at = state->levels; at < state->levels + count; at++) {
        at->decoded = (bcm_density){{0}};
        for (size_t kind = 0; kind < KINDS; kind++)
            for (size_t bin = 0; shares[kind] > 0 && bin < BCM_DENSITY_BINS; bin++)
                at->decoded.mass[bin] += (float)shares[kind] * at->by_kind[kind].mass[bin];
    }
    for (size_t i = 1, above = 0; i < count; i++) {
        const double entropy = 1 - state->levels[i].information;
        while (above < count && bcm_density_entropy(tables, &state->levels[above].decoded) > entropy)
            above++;
        const bcm_density *worse = above > 0 ? &state->levels[above - 1].decoded : &nothing;
        const bcm_density *better = above < count ? &state->levels[above].decoded : &certainty;
        const double from = bcm_density_entropy(tables, worse);
        state->levels[i].prior =
            bcm_density_mix(worse, better, (from - entropy) / (from - bcm_density_entropy(tables, better)));
    }
}

static void summarize(const refinement *state, bool feasible, bcm_refined *refined)
{
    const level *levels = state->levels;
    const bcm_density_tables *tables = state->goal->tables;
    refined->start = 1 - bcm_density_entropy(tables, &levels[0].detected);
    refined->end = 1 - bcm_density_entropy(tables, &levels[state->effort->levels - 1].detected);
    refined->efficiency = 0;
    for (size_t kind = 0; feasible && kind < KINDS; kind++)
        refined->efficiency += refined->shares[kind] * bcm_segment_rate(kind) * bicmid_link_efficiency(state->link);
}

static bicmid_status run_rounds(refinement *state, bcm_search *search, bcm_refined *refined)
{
    const unsigned rounds = state->effort->rounds;
    const double first = search ? search->stage_start : 0;
    const double last = search ? search->stage_end : 0;
    if (search)
        search->stage_end = first;
    /* The program's answer jumps between corners, so the priors follow it only halfway. */
    double damped[KINDS] = {0};
    bool feasible = true;
    for (state->round = 0; feasible && state->round < rounds; state->round++) {
        if (search)
            bcm_search_stage(search, first + (last - first) * (state->round + 1) / rounds);
        BCM_TRY(bcm_search_each(search, state->effort->levels, measure_level, state));
        BCM_TRY(solve(state, refined->shares, &feasible));
        for (size_t kind = 0; kind < KINDS; kind++)
            damped[kind] += (refined->shares[kind] - damped[kind]) * (state->round ? 0.5 : 1);
        if (feasible)
            follow_code(state, damped);
    }
    summarize(state, feasible, refined);
    return BICMID_OK;
}

bicmid_status bcm_refine(bcm_search *search, const bicmid_link_builder *builder, const bcm_goal *goal,
                         const bcm_effort *effort, bcm_refined *refined)
{
    const unsigned threads = bcm_search_threads(search);
    refinement state = {.goal = goal, .effort = effort, .symbols = bcm_min(effort->symbols, goal->most_symbols)};
    const size_t symbols = goal->draw_count ? goal->draw_symbols : state.symbols;
    *refined = (bcm_refined){0};
    state.probes = BCM_NEW(&state.pool, bcm_density_probe *, threads);
    state.probe_pools = BCM_NEW(&state.pool, bcm_pool, threads);
    state.levels = BCM_NEW(&state.pool, level, effort->levels);
    state.cost = BCM_NEW(&state.pool, double, (effort->levels + (size_t)1) * KINDS);
    state.limit = BCM_NEW(&state.pool, double, effort->levels + (size_t)1);
    bicmid_status status = bcm_pool_status(&state.pool);
    if (status == BICMID_OK)
        status = bcm_probe_link_create(&state.link, builder, (size_t)((double)symbols * bcm_mean_label_bits(builder)));
    if (status == BICMID_OK) {
        place_levels(&state);
        status = run_rounds(&state, search, refined);
    }
    for (unsigned i = 0; state.probe_pools && i < threads; i++)
        bcm_pool_free(&state.probe_pools[i]);
    bicmid_link_destroy(state.link);
    bcm_pool_free(&state.pool);
    return status;
}
