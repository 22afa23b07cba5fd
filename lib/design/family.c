#include "design/family.h"

#include <math.h>

#include "design/density_probe.h"

enum {
    MOST_ATTEMPTS = 12,
    MOST_RATE_STEPS = 12,
    PROBE_BITS = 50000,
    SCREENING_FRAMES = 2,
    FEWEST_FRAMES = 6
};

typedef struct {
    bcm_search *search;
    const bcm_family *family;
    void *context;
    bcm_targets targets;
    bicmid_exit_meter meter;
    bicmid_link *probe;
    /* The first tunnel, which tells what the chart promises, and the one of the next attempt. */
    bcm_tunnel_shape first_shape, shape;
    double design_db, efficiency, promised;
    /* How far below the SNR of the check the code is designed, and the nearest margins that failed and passed. */
    double margin_db, failed_db, passed_db, step_db;
    bcm_attempt_notes notes;
} attempts;

static bicmid_status solve_at(attempts *state, const bcm_tunnel_shape *shape, double esn0_db, double *efficiency)
{
    bcm_tunnel tunnel;
    double code_rate = 0;
    bcm_tunnel_init(&tunnel, shape);
    BCM_TRY(bicmid_exit_detector_curve(&state->meter, state->probe, esn0_db, NULL, shape->points, tunnel.ia, tunnel.ie,
                                       bcm_search_report, state->search));
    BCM_TRY(state->family->solve(state->context, &tunnel, &code_rate));
    *efficiency = code_rate * bcm_mean_label_bits(state->search->base);
    bcm_note_solution(&state->notes, esn0_db, tunnel.ie[0], tunnel.ie[shape->points - 1], *efficiency);
    return BICMID_OK;
}

/* Brackets the lowest SNR at which the chart allows the rate. The last code solved is the one for that SNR. */
static bicmid_status solve_for_rate(attempts *state, double rate)
{
    double low = -INFINITY;
    double high = INFINITY;
    for (int step = 0; step < MOST_RATE_STEPS && high - low > 0.02; step++) {
        BCM_TRY(solve_at(state, &state->shape, state->design_db, &state->efficiency));
        const bool enough = state->efficiency >= rate;
        if (enough && state->efficiency <= rate * 1.003)
            return BICMID_OK;
        *(enough ? &high : &low) = state->design_db;
        state->design_db += (enough ? -0.2 : 0.2) * (1 + step);
        if (isfinite(high - low))
            state->design_db = (low + high) / 2;
    }
    state->design_db = isfinite(high) ? high : low;
    state->efficiency = 0;
    return isfinite(high) ? solve_at(state, &state->shape, high, &state->efficiency) : BICMID_OK;
}

static size_t frame_bits_for(const attempts *state, double efficiency)
{
    return bcm_attempt_frame_bits(&state->targets, state->family->frame_symbols * efficiency);
}

static bicmid_status build_link(const attempts *state, bcm_outcome *outcome)
{
    const size_t info_bits = frame_bits_for(state, state->efficiency);
    bicmid_code *code = NULL;
    bcm_outcome_value(outcome, "frame.bits", (double)info_bits, 0);
    BCM_TRY(state->family->build(state->context, info_bits, &code, outcome));
    return bcm_attempt_link(outcome, &state->targets, &(bcm_inner){.builder = state->search->base}, code);
}

/* Tails and whole checks make a frame's rate a little lower than the chart's, so the code is asked for more. */
static bicmid_status design_link(attempts *state, bcm_outcome *outcome)
{
    const bicmid_design *design = state->search->design;
    if (design->has_esn0) {
        state->design_db = design->esn0_db - state->margin_db;
        BCM_TRY(solve_at(state, &state->shape, state->design_db, &state->efficiency));
        return state->efficiency > 0 ? build_link(state, outcome) : BICMID_OK;
    }
    double rate = design->rate;
    for (int step = 0; step < MOST_RATE_STEPS; step++) {
        BCM_TRY(solve_for_rate(state, rate));
        if (state->efficiency == 0)
            break;
        BCM_TRY(build_link(state, outcome));
        if (bicmid_link_efficiency(outcome->link) >= design->rate)
            break;
        rate = 1.0005 * state->efficiency * design->rate / bicmid_link_efficiency(outcome->link);
        bcm_outcome_free(outcome);
    }
    return BICMID_OK;
}

/* A closed tunnel shows in the first frames, and those that do not converge cost the most. */
static bicmid_status check_link(attempts *state, bcm_outcome *outcome)
{
    const bicmid_design *design = state->search->design;
    const double esn0_db = bcm_attempt_check_db(design, state->design_db, state->margin_db);
    const double bits = fmin(25 / state->targets.goal.ber, 2e7);
    const double frames = fmax(FEWEST_FRAMES, bits / (double)bicmid_link_info_bits(outcome->link));
    BCM_TRY(bcm_search_check(state->search, outcome, esn0_db, SCREENING_FRAMES));
    if (outcome->outage == 0)
        BCM_TRY(bcm_search_check(state->search, outcome, esn0_db, (uint64_t)frames));
    bcm_note_check(&state->notes, outcome);
    return BICMID_OK;
}

static bicmid_status keep_if_better(attempts *state, bcm_outcome *outcome)
{
    const bicmid_design *design = state->search->design;
    if (!bcm_attempt_improves(design, outcome))
        return BICMID_OK;
    if (!design->has_esn0)
        BCM_TRY(solve_at(state, &state->first_shape, outcome->esn0_db, &state->promised));
    outcome->chart_efficiency = state->promised;
    bcm_search_keep(state->search, outcome);
    return BICMID_OK;
}

/* The margin grows until a link passes, and is then halved in on. Returns whether another attempt is worthwhile. */
static bool widen(attempts *state, bool converged, bool passed)
{
    *(passed ? &state->passed_db : &state->failed_db) = state->margin_db;
    state->shape.gap = fmax(state->shape.gap, 1.0 / state->targets.iterations);
    if (isfinite(state->passed_db)) {
        state->margin_db = (state->failed_db + state->passed_db) / 2;
        return isfinite(state->failed_db) && state->passed_db - state->failed_db > fmax(0.1, state->passed_db / 5);
    }
    if (converged)
        state->shape.end_widening *= 2;
    state->margin_db += converged ? state->step_db / 2 : state->step_db;
    state->step_db *= converged ? 1.2 : 1.5;
    return true;
}

static bicmid_status attempt(attempts *state, bcm_outcome *outcome, bool *goes_on)
{
    bcm_search *search = state->search;
    const double stride = (1 - search->stage_end) / 3;
    bcm_search_stage(search, search->stage_end + stride / 8);
    BCM_TRY(design_link(state, outcome));
    *goes_on = outcome->link != NULL;
    if (!*goes_on)
        return BICMID_OK;
    bcm_search_stage(search, search->stage_end + stride);
    BCM_TRY(check_link(state, outcome));
    /* With room to spare, so that the user's own run, on other noise, meets the target too. */
    const bool passed = outcome->outage == 0 && outcome->ber <= state->targets.goal.ber / 2;
    *goes_on = widen(state, outcome->outage == 0, passed);
    return passed ? keep_if_better(state, outcome) : BICMID_OK;
}

static bicmid_status start(attempts *state, bcm_pool *pool)
{
    bcm_search *search = state->search;
    const bicmid_design *design = search->design;
    const bcm_family *family = state->family;
    BCM_REQUIRE(search->base->mapping, "the base link has no mapping to design a code for");
    BCM_REQUIRE(design->outage == 0,
                "no %s is designed for an outage; only the repetition code on real densities is, the default method",
                family->name);
    BCM_TRY(bcm_targets_init(&state->targets, pool, search, search->base->mapping));
    state->targets.iterations = design->iterations ? design->iterations : family->iterations;
    state->design_db = state->targets.goal.esn0_db;
    const double rate = design->has_esn0
                            ? fmin(log2(1 + pow(10, design->esn0_db / 10)), bcm_mean_label_bits(search->base))
                            : design->rate;
    const double symbols = (double)frame_bits_for(state, rate) / rate;
    const double deviation_db = BCM_DEVIATION_DB / sqrt(symbols);
    const bcm_tunnel_shape usual = {BCM_MOST_TUNNEL_POINTS, 1.0 / state->targets.iterations,
                                    fmin(5 * state->targets.goal.ber, 1e-3), 1};
    state->shape = state->first_shape = family->published ? *family->published : usual;
    state->margin_db = family->published ? 0 : 3 * deviation_db;
    state->step_db = 0.1 + 3 * deviation_db;
    /* Short frames vary so much that a finer curve would be wasted. */
    state->meter =
        bcm_search_meter(search, (uint64_t)fmin(fmax(20 * symbols, 2 * PROBE_BITS), 2e6), BICMID_ESTIMATOR_MAGNITUDES);
    BCM_TRY(bcm_probe_link_in_pool(&state->probe, pool, search->base, PROBE_BITS));
    if (family->prepare)
        BCM_TRY(family->prepare(state->context, pool, search, symbols));
    bcm_search_stage(search, search->stage_end + 0.02);
    return design->has_esn0 ? solve_at(state, &state->first_shape, design->esn0_db, &state->promised) : BICMID_OK;
}

static bicmid_status run_attempts(attempts *state, bcm_pool *pool)
{
    BCM_TRY(start(state, pool));
    bool goes_on = true;
    for (unsigned count = 0; goes_on && count < MOST_ATTEMPTS; count++) {
        bcm_outcome outcome = {0};
        const bicmid_status status = attempt(state, &outcome, &goes_on);
        bcm_outcome_free(&outcome);
        BCM_TRY(status);
    }
    /* Below this start, no code of these families gets going. */
    const double least_start = 1e-3;
    const bicmid_design *design = state->search->design;
    return design->result.link
               ? BICMID_OK
               : bcm_explain_failure(&state->notes, design, &state->targets, state->family->name, least_start);
}

bicmid_status bcm_design_family(bicmid_design *design, const bicmid_link_builder *base, const bcm_family *family,
                                void *context, bicmid_progress_callback progress, void *user)
{
    bcm_search search;
    BCM_TRY(bcm_search_begin(&search, design, base, progress, user));
    bcm_pool pool = {0};
    attempts state = {
        .search = &search, .family = family, .context = context, .failed_db = -INFINITY, .passed_db = INFINITY};
    const bicmid_status status = run_attempts(&state, &pool);
    bcm_pool_free(&pool);
    return bcm_search_end(&search, status);
}

bcm_node_degrees bcm_write_node_degrees(bcm_outcome *outcome, const double *edge_shares)
{
    bcm_node_degrees nodes = {0};
    double total = 0;
    for (unsigned degree = 1; degree <= BCM_MOST_NODE_DEGREE; degree++)
        total += edge_shares[degree - 1] / degree;
    for (unsigned degree = 1; degree <= BCM_MOST_NODE_DEGREE; degree++) {
        nodes.degrees[nodes.count] = degree;
        nodes.shares[nodes.count] = bcm_rounded(edge_shares[degree - 1] / degree / total, BCM_SHARE_DECIMALS);
        nodes.count += nodes.shares[nodes.count] > 0;
    }
    bcm_outcome_key(outcome, "code.degrees", "");
    for (size_t i = 0; i < nodes.count; i++) {
        bcm_outcome_text(outcome, i ? " " : "");
        bcm_outcome_number(outcome, nodes.degrees[i], 0);
    }
    bcm_outcome_key(outcome, "code.shares", "");
    for (size_t i = 0; i < nodes.count; i++) {
        bcm_outcome_text(outcome, i ? " " : "");
        bcm_outcome_number(outcome, nodes.shares[i], BCM_SHARE_DECIMALS);
    }
    return nodes;
}
