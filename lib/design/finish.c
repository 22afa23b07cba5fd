#include "design/finish.h"

#include <math.h>

#include "bicmid/capacity.h"
#include "bicmid/repetition.h"
#include "design/measure.h"

enum {
    MOST_RATE_STEPS = 12
};

/* The code is designed this many deviations of a frame's SNR lower. */
#define MARGIN_IN_DEVIATIONS 2.5

typedef struct {
    bcm_effort effort;
    double frame_symbols;
    unsigned attempts;
    double fewest_frames, most_checked_bits;
} thoroughness;

static const thoroughness rough = {{24, 4, 30000, true}, 40000, 3, 4, 3e5};
static const thoroughness careful = {{44, 9, 80000, true}, 200000, 8, 6, 2e7};

/* The attempts so far. */
typedef struct {
    bcm_search *search;
    const bcm_targets *targets;
    const bcm_inner *inner;
    const thoroughness *care;
    bcm_goal goal;
    /* How far below the SNR of the check the code is designed, and the nearest margins that failed and passed. */
    double margin_db, failed_db, passed_db;
    /* The wanted rate, raised by what rounding the frame to whole checks has cost; or 0. */
    double rate;
    bcm_refined code;
    bcm_attempt_notes notes;
} trials;

/* Moves the goal's SNR to where the inner half carries the rate, unless that is 0, and gives the code there. */
static bicmid_status refine_for_rate(trials *state)
{
    bcm_search *search = state->search;
    bcm_goal *goal = &state->goal;
    bcm_refined *refined = &state->code;
    const double rate = state->rate;
    const double start = search->stage_start;
    double too_low = -INFINITY;
    double boldness = 1;
    for (int step = 0; step < MOST_RATE_STEPS; step++) {
        search->stage_start = start;
        BCM_TRY(bcm_refine(search, state->inner->builder, goal, &state->care->effort, refined));
        bcm_note_solution(&state->notes, goal->esn0_db, refined->start, refined->end, refined->efficiency);
        /* A little above the rate, because the frame is rounded to whole checks. Later steps settle for more. */
        const double excess = rate > 0 ? refined->efficiency / rate - 1 : 0;
        if (rate == 0 || (excess >= 0.0003 && excess <= 0.002 * (1 + step)))
            return BICMID_OK;
        /* A constellation near its limit gains less for each dB than Shannon's formula. */
        if (excess < 0 && isfinite(too_low))
            boldness *= 1.5;
        too_low = excess < 0 ? goal->esn0_db : -INFINITY;
        const double missing_db = bicmid_shannon_limit_db(rate * 1.0012) - bicmid_shannon_limit_db(refined->efficiency);
        goal->esn0_db += fmin(missing_db * (excess < 0 ? boldness : 1), 3);
    }
    refined->efficiency = refined->efficiency >= rate ? refined->efficiency : 0;
    return BICMID_OK;
}

static size_t frame_bits_for(const trials *state, double efficiency)
{
    /* Short codewords cost a bit or two in each frame however long it is, so low rates get more symbols. */
    return bcm_attempt_frame_bits(state->targets, state->care->frame_symbols * fmax(efficiency, 1));
}

static bicmid_status create_code(bicmid_code **out, bcm_outcome *outcome, const bcm_refined *code, size_t info_bits)
{
    unsigned degrees[BCM_SEGMENT_KINDS];
    unsigned checks[BCM_SEGMENT_KINDS];
    double shares[BCM_SEGMENT_KINDS];
    size_t count = 0;
    bcm_outcome_value(outcome, "frame.bits", (double)info_bits, 0);
    bcm_outcome_key(outcome, "code.type", "repetition");
    bcm_outcome_key(outcome, "code.segments", "");
    for (size_t kind = 0; kind < BCM_SEGMENT_KINDS; kind++) {
        shares[count] = bcm_rounded(code->shares[kind], BCM_SHARE_DECIMALS);
        if (shares[count] == 0)
            continue;
        degrees[count] = bcm_segment_degree(kind);
        checks[count] = bcm_segment_check(kind);
        bcm_outcome_text(outcome, count ? " " : "");
        bcm_outcome_number(outcome, degrees[count], 0);
        bcm_outcome_text(outcome, ":");
        bcm_outcome_number(outcome, checks[count], 0);
        bcm_outcome_text(outcome, ":");
        bcm_outcome_number(outcome, shares[count++], BCM_SHARE_DECIMALS);
    }
    return bicmid_code_create_repetition_segments(out, info_bits, degrees, checks, shares, count);
}

static bicmid_status build_outcome(const trials *state, bcm_outcome *outcome)
{
    bicmid_code *code = NULL;
    BCM_TRY(create_code(&code, outcome, &state->code, frame_bits_for(state, state->code.efficiency)));
    return bcm_attempt_link(outcome, state->targets, state->inner, code);
}

static uint64_t frames_to_check(const trials *state, const bicmid_link *link)
{
    /* Enough for this many errors, or unconverged frames, at the target. */
    const double events = 100;
    const double outage = state->search->design->outage;
    const double bits = (double)bicmid_link_info_bits(link);
    if (outage > 0)
        return (uint64_t)fmax(events / 5 / outage,
                              fmin(fmax(1000, events / outage), state->care->most_checked_bits / bits));
    return (uint64_t)fmax(state->care->fewest_frames,
                          fmin(events / 4 / state->targets->goal.ber, state->care->most_checked_bits) / bits);
}

static void move_margin(trials *state, bool converged, double step_db)
{
    *(converged ? &state->passed_db : &state->failed_db) = state->margin_db;
    if (isfinite(state->failed_db) && isfinite(state->passed_db))
        state->margin_db = (state->failed_db + state->passed_db) / 2;
    else
        state->margin_db += converged ? -step_db : step_db;
}

/* A check passes with room to spare, so that the user's own run, on other noise, meets the target too. */
static bool judge(trials *state, bcm_outcome *outcome, unsigned attempt)
{
    const bicmid_design *design = state->search->design;
    const double spread = sqrt(design->outage * (1 - design->outage) / outcome->frames);
    const bool converged = outcome->outage <= design->outage - 1.5 * spread;
    const bool low_floor = outcome->converged_ber <= state->targets->goal.ber / 2;
    const double efficiency = bicmid_link_efficiency(outcome->link);
    const bool has_rate = efficiency >= design->rate;
    const bool near_outage = outcome->outage >= design->outage - 3 * spread;
    bcm_note_check(&state->notes, outcome);
    const bool passed = converged && low_floor && has_rate;
    if (passed && bcm_attempt_improves(design, outcome))
        bcm_search_keep(state->search, outcome);
    if (passed && (near_outage || state->margin_db - state->failed_db < 0.04))
        return true;
    if (!low_floor) {
        state->goal.end_widening *= 1.7;
        state->goal.ber /= 2;
    }
    if (!has_rate)
        state->rate = design->rate * state->code.efficiency / efficiency;
    if (!converged || passed)
        move_margin(state, converged,
                    (design->outage > 0 ? 0.15 : fmax(0.03, state->margin_db / 2)) * (1 + attempt / 2.0));
    return false;
}

static bicmid_status attempt_link(trials *state, unsigned attempt, double progress_end, bool *done)
{
    bcm_search *search = state->search;
    const bicmid_design *design = search->design;
    /* Most designs pass at once. */
    const double stride = (progress_end - search->stage_end) * 0.8;
    if (design->has_esn0)
        state->goal.esn0_db = design->esn0_db - state->margin_db;
    bcm_search_stage(search, search->stage_end + stride / 4);
    /* With a rate, a new margin alone changes only the SNR of the check. */
    if (design->has_esn0 || attempt == 0 || state->notes.outage <= design->outage)
        BCM_TRY(refine_for_rate(state));
    *done = state->code.efficiency == 0;
    if (*done)
        return BICMID_OK;
    bcm_search_stage(search, search->stage_end + stride * 3 / 4);
    const double esn0_db = bcm_attempt_check_db(design, state->goal.esn0_db, state->margin_db);
    bcm_outcome outcome = {0};
    bicmid_status status = build_outcome(state, &outcome);
    if (status == BICMID_OK)
        status = bcm_search_check(search, &outcome, esn0_db, frames_to_check(state, outcome.link));
    if (status == BICMID_OK)
        *done = judge(state, &outcome, attempt);
    bcm_outcome_free(&outcome);
    return status;
}

static bicmid_status run_trials(trials *state, double progress_end)
{
    const bicmid_design *design = state->search->design;
    state->goal = state->targets->goal;
    state->rate = design->rate;
    const double rate = design->has_esn0 ? log2(1 + pow(10, design->esn0_db / 10)) : design->rate;
    const double symbols = (double)frame_bits_for(state, rate) / rate;
    /* The channel's dispersion adds a factor sqrt(1 + 2 / SNR), which that margin covers down to 0 dB. */
    const double below_0_db = sqrt(fmax(1, (1 + 2 * pow(10, -state->goal.esn0_db / 10)) / 3));
    state->margin_db = (design->outage > 0 ? 1 : MARGIN_IN_DEVIATIONS * below_0_db) * BCM_DEVIATION_DB / sqrt(symbols);
    state->failed_db = -INFINITY;
    state->passed_db = INFINITY;
    bool done = false;
    for (unsigned attempt = 0; !done && attempt < state->care->attempts; attempt++)
        BCM_TRY(attempt_link(state, attempt, progress_end, &done));
    return BICMID_OK;
}

bicmid_status bcm_finish_roughly(bcm_search *search, const bcm_targets *targets, const bcm_inner *inner,
                                 double progress_end)
{
    return run_trials(&(trials){.search = search, .targets = targets, .inner = inner, .care = &rough}, progress_end);
}

bicmid_status bcm_finish(bcm_search *search, const bcm_targets *targets, const bcm_inner *inner, double progress_end)
{
    /* Below this start, even the highest degree does not get going. */
    const double least_start = 1e-4;
    trials state = {.search = search, .targets = targets, .inner = inner, .care = &careful};
    BCM_TRY(run_trials(&state, progress_end));
    if (search->design->result.link)
        return BICMID_OK;
    return bcm_explain_failure(&state.notes, search->design, targets, "repetition code", least_start);
}
