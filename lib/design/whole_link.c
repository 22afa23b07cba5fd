/*
 * EXIT-constrained binary switching: labeling, accumulator and doping are varied together, and each choice is ranked
 * by the rate of the best code for it. The best choices of one generation are the parents of the next.
 */
#include <math.h>
#include <stdlib.h>

#include "channel/channel.h"
#include "core/random.h"
#include "design/candidate.h"

enum {
    FIRST_GENERATION = 36,
    GENERATION = 24,
    LATER_GENERATIONS = 4,
    PARENTS = 6,
    FINALISTS = 8,
    POPULATION = FIRST_GENERATION + LATER_GENERATIONS * GENERATION
};

/* With a time budget, the rest is left for the last code and its check. */
#define TIME_FOR_GENERATIONS 0.4

static const bcm_effort glance = {20, 3, 20000, false};
static const bcm_effort closer_look = {24, 4, 60000, true};

typedef struct {
    bcm_search *search;
    bcm_targets targets;
    bcm_shapes shapes;
    bcm_random random;
    size_t count;
    /* The rated ones, best first, and then the new ones. */
    bcm_candidate population[POPULATION];
} evolution;

typedef struct {
    const bicmid_link_builder *base;
    const bcm_goal *goal;
    const bcm_effort *effort;
    bcm_candidate *candidates;
} rating;

static bicmid_status rate_candidate(void *context, unsigned member, size_t index)
{
    (void)member;
    const rating *job = context;
    bcm_built_candidate built;
    bcm_refined refined = {0};
    bicmid_status status = bcm_candidate_build(&built, &job->candidates[index], job->base);
    if (status == BICMID_OK)
        status = bcm_refine(NULL, &built.builder, job->goal, job->effort, &refined);
    bcm_candidate_free(&built);
    job->candidates[index].efficiency = refined.efficiency;
    return status;
}

/* Stable, so that the result does not depend on the C library. */
static void sort_best_first(bcm_candidate *candidates, size_t count)
{
    for (size_t i = 1; i < count; i++) {
        const bcm_candidate moved = candidates[i];
        size_t place = i;
        for (; place > 0 && candidates[place - 1].efficiency < moved.efficiency; place--)
            candidates[place] = candidates[place - 1];
        candidates[place] = moved;
    }
}

static bicmid_status rate_generation(evolution *state, size_t added, double progress_end)
{
    bcm_search_stage(state->search, progress_end);
    BCM_TRY(bcm_search_each(
        state->search, added, rate_candidate,
        &(rating){state->search->base, &state->targets.goal, &glance, state->population + state->count}));
    state->count += added;
    sort_best_first(state->population, state->count);
    return BICMID_OK;
}

static double between(evolution *state, double low, double high)
{
    return low + (high - low) * bcm_random_uniform(&state->random);
}

static bool by_chance(evolution *state, double probability)
{
    return bcm_random_uniform(&state->random) < probability;
}

/* The draws stand in separate statements, because C leaves the order within an initializer open. */
static bcm_candidate first_guess(evolution *state, size_t index)
{
    bcm_candidate guess = {.shape = &state->shapes.shape[index % state->shapes.count]};
    guess.one_apart = between(state, 0, 1.2);
    guess.cost_esn0_db = state->targets.goal.esn0_db + between(state, -5, -1);
    guess.labeling_seed = bcm_random_word(&state->random);
    /* Below 0 dB the states of the accumulator are hard to learn, so it takes longer periods and more doping. */
    const double weakness = fmin(fmax(1, pow(10, -state->targets.goal.esn0_db / 10)), 5);
    guess.period = (unsigned)exp(between(state, log(8 * weakness), log(60 * weakness)));
    guess.doping_share =
        exp(between(state, log(0.003), log(state->search->design->outage > 0 ? 0.2 : 0.03 * weakness)));
    return guess;
}

static bcm_candidate varied(evolution *state, bcm_candidate child)
{
    if (by_chance(state, 0.6)) {
        child.labeling_seed = bcm_random_word(&state->random);
        child.one_apart += between(state, -0.25, 0.25);
        child.three_apart += between(state, -0.1, 0.1);
        child.cost_esn0_db += between(state, -1.5, 1.5);
        if (by_chance(state, 0.15))
            child.shape = &state->shapes.shape[bcm_random_below(&state->random, (uint32_t)state->shapes.count)];
        return child;
    }
    child.period = (unsigned)fmin(fmax(2, round(child.period * exp(between(state, -0.8, 0.8)))), 400);
    child.doping_share = fmin(0.5, child.doping_share * exp(between(state, -1.5, 1.2)));
    return child;
}

typedef bicmid_status (*finisher)(bcm_search *search, const bcm_targets *targets, const bcm_inner *inner,
                                  double progress_end);

static bicmid_status finish_best(evolution *state, finisher finish, double progress_end)
{
    bcm_built_candidate built;
    bicmid_status status = bcm_candidate_build(&built, &state->population[0], state->search->base);
    if (status == BICMID_OK)
        status = finish(state->search, &state->targets, &built.inner, progress_end);
    bcm_candidate_free(&built);
    return status;
}

/* The leaders owe some of their place to the noise that they were rated on, so they are rated again on other noise. */
static bicmid_status run_final(evolution *state, double progress_end)
{
    bcm_goal goal = state->targets.goal;
    goal.seed += goal.draw_count == 0;
    bcm_search_stage(state->search, progress_end);
    BCM_TRY(bcm_search_each(state->search, FINALISTS, rate_candidate,
                            &(rating){state->search->base, &goal, &closer_look, state->population}));
    sort_best_first(state->population, FINALISTS);
    return BICMID_OK;
}

static bicmid_status evolve(evolution *state)
{
    bcm_search *search = state->search;
    for (size_t i = 0; i < FIRST_GENERATION; i++)
        state->population[i] = first_guess(state, i);
    BCM_TRY(rate_generation(state, FIRST_GENERATION, 0.09));
    BCM_TRY(finish_best(state, bcm_finish_roughly, 0.17));
    /* With a rate, the rough link tells at which SNR to compare the others. */
    if (!search->design->has_esn0 && search->design->result.link) {
        /* On AWGN, a rough link far above the guess tells of its own faults, not of the SNR that is needed. */
        const double highest_db =
            state->targets.goal.esn0_db + (search->base->channel && search->base->channel->taps ? INFINITY : 0.5);
        state->targets.goal.esn0_db = fmin(search->design->result.esn0_db - 0.1, highest_db);
        state->count = 0;
        BCM_TRY(rate_generation(state, PARENTS, 0.18));
    }
    for (int generation = 1; generation <= LATER_GENERATIONS && bcm_search_time_used(search) < TIME_FOR_GENERATIONS;
         generation++) {
        for (size_t i = 0; i < GENERATION; i++)
            state->population[state->count + i] = varied(state, state->population[i % PARENTS]);
        BCM_TRY(rate_generation(state, GENERATION, 0.18 + 0.32 * generation / LATER_GENERATIONS));
    }
    BCM_TRY(run_final(state, 0.57));
    return finish_best(state, bcm_finish, 1);
}

static bicmid_status design_link(bcm_search *search, bcm_pool *pool, const bicmid_mapping *constellation)
{
    BCM_REQUIRE(search->base->loading.count == 0,
                "the design chooses one mapping, so unset mapping.subcarriers and mapping.powers");
    evolution *state = BCM_NEW(pool, evolution, 1);
    BCM_TRY(bcm_pool_status(pool));
    state->search = search;
    state->random = bcm_random_start(bcm_stream_for(search->design->seed, 1, 0, BCM_PURPOSE_DESIGN));
    if (constellation)
        BCM_TRY(bcm_uniform_shapes(&state->shapes, constellation));
    BCM_TRY(bcm_targets_init(&state->targets, pool, search, constellation));
    if (!constellation)
        BCM_TRY(bcm_best_shapes(&state->shapes, state->targets.goal.esn0_db));
    return evolve(state);
}

bicmid_status bicmid_design_link(bicmid_design *design, const bicmid_link_builder *base,
                                 const bicmid_mapping *constellation, bicmid_progress_callback progress, void *user)
{
    bcm_search search;
    BCM_TRY(bcm_search_begin(&search, design, base, progress, user));
    bcm_pool pool = {0};
    const bicmid_status status = design_link(&search, &pool, constellation);
    bcm_pool_free(&pool);
    return bcm_search_end(&search, status);
}
