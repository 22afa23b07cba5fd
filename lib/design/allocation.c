#include "design/allocation.h"

#include <math.h>

enum {
    MOST_SWEEPS = 12
};

/* In bits. Smaller gains are far below the curves' accuracy. */
#define LEAST_GAIN 1e-6

/* A subcarrier without power would carry no bits, and so change the rate. */
#define LEAST_POWER 0.01

typedef struct {
    const bcm_allocation_problem *problem;
    double margin;
    bcm_allocation *best;
} climb;

static double curve_at(const double *curve, size_t points, double input)
{
    const double place = fmin(fmax(input, 0), 1) * (double)(points - 1);
    const size_t below = bcm_min((size_t)place, points - 2);
    return curve[below] + (place - (double)below) * (curve[below + 1] - curve[below]);
}

static double end_of_staircase(const climb *state, const double *detector)
{
    double reached = detector[0] - state->margin;
    for (unsigned pass = 1; pass < state->problem->iterations; pass++) {
        const double prior = curve_at(state->problem->decoder, BCM_DECODER_POINTS, reached);
        const double next = curve_at(detector, BCM_DETECTOR_POINTS, prior) - state->margin;
        if (next < reached + LEAST_GAIN / 10)
            break;
        reached = next;
    }
    return reached;
}

static bicmid_status keep_if_better(const climb *state, bcm_allocation *trial)
{
    const bcm_allocation_problem *problem = state->problem;
    double detector[BCM_DETECTOR_POINTS];
    BCM_TRY(bicmid_curve_table_predict(problem->detector, BICMID_APPROXIMATION_WEIGHTED, problem->esn0_db,
                                       problem->bands, problem->gains, trial->mappings, trial->powers, detector));
    trial->reached = end_of_staircase(state, detector);
    if (trial->reached > state->best->reached + LEAST_GAIN)
        *state->best = *trial;
    return BICMID_OK;
}

/* Lueders' rule at equal powers. */
static bicmid_status try_thresholds(const climb *state, unsigned weak, unsigned strong)
{
    const size_t bands = state->problem->bands;
    for (size_t threshold = 0; threshold < (weak == strong ? 1 : bands); threshold++) {
        bcm_allocation trial = {0};
        for (size_t band = 0; band < bands; band++) {
            trial.mappings[band] = band < threshold ? weak : strong;
            trial.powers[band] = 1;
        }
        BCM_TRY(keep_if_better(state, &trial));
    }
    return BICMID_OK;
}

/* The other bands make up for the change, so that the mean stays 1. */
static bicmid_status try_change(const climb *state, bcm_allocation trial, size_t band, unsigned mapping, double factor)
{
    const size_t bands = state->problem->bands;
    const double scale = (double)bands / ((double)bands + (factor - 1) * trial.powers[band]);
    trial.mappings[band] = mapping;
    trial.powers[band] *= factor;
    if (trial.powers[band] < LEAST_POWER && factor < 1)
        return BICMID_OK;
    for (size_t i = 0; i < bands; i++)
        trial.powers[i] *= scale;
    return keep_if_better(state, &trial);
}

/* Mapping and power change together, since each mapping has its own best power. */
static bicmid_status improve_band(const climb *state, size_t band)
{
    static const double factors[] = {1, 0.97, 1.03, 0.85, 1.18, 0.6, 1.6, 0.1};
    const bcm_allocation_problem *problem = state->problem;
    const bcm_allocation start = *state->best;
    const size_t tried_factors = problem->power_rule == BICMID_POWER_RULE_FREE ? BCM_COUNT(factors) : 1;
    for (unsigned mapping = 0; mapping < bicmid_curve_table_mappings(problem->detector); mapping++) {
        if (problem->mapping_rule == BICMID_MAPPING_RULE_THRESHOLD && mapping != start.mappings[band])
            continue;
        for (size_t i = 0; i < tried_factors; i++)
            BCM_TRY(try_change(state, start, band, mapping, factors[i]));
    }
    return BICMID_OK;
}

static bicmid_status improve(const climb *state, bcm_search *search, double fraction)
{
    double before = -HUGE_VAL;
    for (unsigned sweep = 0; sweep < MOST_SWEEPS && state->best->reached > before + 100 * LEAST_GAIN; sweep++) {
        if (bcm_search_report(search, fraction))
            return bcm_fail(BICMID_CANCELLED, "the progress callback cancelled the run");
        before = state->best->reached;
        for (size_t band = 0; band < state->problem->bands; band++)
            BCM_TRY(improve_band(state, band));
    }
    return BICMID_OK;
}

/* One climb for each mapping, from the best threshold rule that has it on the strongest subcarriers. */
bicmid_status bcm_allocate(bcm_allocation *best, bcm_search *search, const bcm_allocation_problem *problem,
                           double margin)
{
    const size_t mappings = bicmid_curve_table_mappings(problem->detector);
    *best = (bcm_allocation){.reached = -HUGE_VAL};
    for (unsigned strong = 0; strong < mappings; strong++) {
        bcm_allocation found = {.reached = -HUGE_VAL};
        const climb state = {problem, margin, &found};
        for (unsigned weak = 0; weak < mappings; weak++)
            BCM_TRY(try_thresholds(&state, weak, strong));
        BCM_TRY(improve(&state, search, (double)strong / (double)mappings));
        if (found.reached > best->reached)
            *best = found;
    }
    return BICMID_OK;
}
