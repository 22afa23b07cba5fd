/* Adaptive binary switching: raises the weight of the cost at which the EXIT tunnel is narrowest. */
#include <math.h>

#include "bicmid/chart.h"
#include "bicmid/design_labeling.h"
#include "design/density_probe.h"
#include "design/labeler.h"
#include "design/measure.h"
#include "mapping/mapping.h"

enum {
    DETECTOR_POINTS = 17,
    DECODER_POINTS = 51,
    MEASURED_BITS = 200000,
    TRIED_BITS = 400000,
    MOST_RAISES = 14,
    BISECTIONS = 4
};

/* The decoder's output that counts as through the tunnel, and the share of the curve's end that counts as reached. */
#define THROUGH 0.9
#define REACHED 0.98
#define STUCK_OVER_FLOOR 3
#define NEGLIGIBLE_BER 2e-5
#define FIRST_RAISE (1.0 / 32)
#define RAISE_GROWTH 1.6

typedef struct {
    double of_known_bits[BICMID_MAX_LABEL_BITS];
} weighting;

/* Where a labeling's staircase ends, and what the chart and the real chain say of its errors. */
typedef struct {
    double decoder_output, score, narrowest, floor, ber;
    bool is_open;
} ending;

typedef struct {
    bcm_labeler labeler;
    bicmid_exit_meter meter;
    double detector_ia[DETECTOR_POINTS], decoder_ia[DECODER_POINTS], decoder_ie[DECODER_POINTS],
        decoder_ber[DECODER_POINTS];
    /* One value for each iteration. */
    double *detector_steps, *decoder_steps;
    ending best;
    double furthest;
} adaptation;

/* The number of rounds is not known ahead, so each step takes a share of what is left. */
static void next_stage(bcm_search *search)
{
    bcm_search_stage(search, search->stage_end + (1 - search->stage_end) / 16);
}

static bicmid_status measure_detector(const adaptation *state, const bicmid_mapping *mapping, double *ie)
{
    bcm_search *search = state->labeler.search;
    bicmid_link_builder draft = *search->base;
    bicmid_link *link = NULL;
    BCM_TRY(bcm_mapping_with_unit_energy(&draft.mapping, mapping));
    bicmid_status status =
        bcm_probe_link_create(&link, &draft, bcm_min(bicmid_code_coded_bits(draft.code), MEASURED_BITS));
    next_stage(search);
    if (status == BICMID_OK)
        status = bicmid_exit_detector_curve(&state->meter, link, search->design->esn0_db, NULL, DETECTOR_POINTS,
                                            state->detector_ia, ie, bcm_search_report, search);
    bicmid_link_destroy(link);
    bicmid_mapping_destroy(draft.mapping);
    return status;
}

static bicmid_status climb(const adaptation *state, const bicmid_mapping *mapping, ending *end)
{
    const unsigned iterations = state->labeler.search->base->receiver.iterations;
    double ie[DETECTOR_POINTS];
    BCM_TRY(measure_detector(state, mapping, ie));
    bicmid_chart *chart = NULL;
    BCM_TRY(bicmid_chart_create(&chart, state->detector_ia, ie, DETECTOR_POINTS, state->decoder_ia, state->decoder_ie,
                                DECODER_POINTS));
    bicmid_status status = bicmid_chart_staircase(chart, iterations, state->detector_steps, state->decoder_steps);
    if (status == BICMID_OK)
        status = bicmid_chart_tunnel(chart, THROUGH, NULL, &end->narrowest);
    if (status == BICMID_OK)
        status = bicmid_chart_ber(chart, state->decoder_ber, &end->floor);
    bicmid_chart_destroy(chart);
    BCM_TRY(status);
    /* Of staircases that end at the same height, the faster one wins. */
    double mean = 0;
    for (unsigned pass = 0; pass < iterations; pass++)
        mean += state->detector_steps[pass] / iterations;
    const double height = state->detector_steps[iterations - 1];
    end->score = height + 1e-3 * mean;
    end->decoder_output = state->decoder_steps[iterations - 1];
    end->is_open = end->decoder_output >= THROUGH && height >= REACHED * ie[DETECTOR_POINTS - 1];
    return BICMID_OK;
}

/* Real frames get stuck in a tunnel that the chart shows as just open, which lifts the BER far above its floor. */
static bicmid_status try_frames(const adaptation *state, const bicmid_mapping *mapping, ending *end)
{
    bcm_search *search = state->labeler.search;
    bcm_outcome trial = {0};
    BCM_TRY(bcm_relabeled_link_create(&trial.link, search->base, mapping));
    next_stage(search);
    const bicmid_status status = bcm_search_measure(search, &trial, search->design->esn0_db,
                                                    bcm_divide_up(TRIED_BITS, bicmid_link_info_bits(trial.link)));
    end->ber = trial.ber;
    bcm_outcome_free(&trial);
    end->is_open = end->is_open && end->ber <= fmax(STUCK_OVER_FLOOR * end->floor, NEGLIGIBLE_BER);
    return status;
}

static bool is_better(const ending *end, const ending *best)
{
    return end->ber < best->ber || (end->ber == best->ber && end->score > best->score);
}

/* Checks and keeps the weights' labeling if it is the best so far. */
static bicmid_status try_weights(adaptation *state, const weighting *weights, ending *end)
{
    bicmid_mapping *mapping = NULL;
    next_stage(state->labeler.search);
    BCM_TRY(bcm_labeler_run(&state->labeler, weights->of_known_bits, &mapping));
    bicmid_status status = climb(state, mapping, end);
    state->furthest = fmax(state->furthest, end->decoder_output);
    const bool is_through = status == BICMID_OK && end->decoder_output >= THROUGH;
    if (is_through)
        status = try_frames(state, mapping, end);
    if (is_through && status == BICMID_OK && is_better(end, &state->best)) {
        state->best = *end;
        next_stage(state->labeler.search);
        status = bcm_labeler_keep(&state->labeler, mapping);
    }
    bicmid_mapping_destroy(mapping);
    return status;
}

/* The last raise may have given away more of the end point than the tunnel needs. */
static bicmid_status take_back(adaptation *state, weighting closed, weighting open)
{
    for (int step = 0; step < BISECTIONS; step++) {
        weighting middle = {{0}};
        ending end = {0};
        for (unsigned known = 0; known < state->labeler.bits; known++)
            middle.of_known_bits[known] = (closed.of_known_bits[known] + open.of_known_bits[known]) / 2;
        BCM_TRY(try_weights(state, &middle, &end));
        *(end.is_open ? &open : &closed) = middle;
    }
    return BICMID_OK;
}

static bicmid_status adapt(adaptation *state)
{
    const unsigned others = state->labeler.bits - 1;
    weighting weights = {{0}};
    weights.of_known_bits[others] = 1;
    ending end = {0};
    BCM_TRY(try_weights(state, &weights, &end));
    for (int raise = 0; raise < MOST_RAISES && others > 0 && !end.is_open; raise++) {
        const weighting closed = weights;
        /* A prior information of q / others stands for q known bits. */
        weights.of_known_bits[bcm_min((size_t)(end.narrowest * others), others - 1)] +=
            FIRST_RAISE * pow(RAISE_GROWTH, raise);
        BCM_TRY(try_weights(state, &weights, &end));
        if (end.is_open)
            BCM_TRY(take_back(state, closed, weights));
    }
    const bicmid_design *design = state->labeler.search->design;
    BCM_REQUIRE(design->result.link,
                "no labeling opens the tunnel at %g dB: the decoder's output stops at %.2f; raise the SNR or the "
                "iterations, lower the code's rate, or add doping",
                design->esn0_db, state->furthest);
    return BICMID_OK;
}

static bicmid_status prepare(adaptation *state, bcm_pool *pool)
{
    bcm_search *search = state->labeler.search;
    const bicmid_link_builder *base = search->base;
    BCM_REQUIRE(base->code, "the link has no code to adapt the labeling to");
    state->detector_steps = BCM_NEW(pool, double, base->receiver.iterations);
    state->decoder_steps = BCM_NEW(pool, double, base->receiver.iterations);
    BCM_TRY(bcm_pool_status(pool));
    for (int point = 0; point < DETECTOR_POINTS; point++)
        state->detector_ia[point] = point / (DETECTOR_POINTS - 1.0);
    for (int point = 0; point < DECODER_POINTS; point++)
        state->decoder_ia[point] = point / (DECODER_POINTS - 1.0);
    state->meter = bcm_search_meter(search, MEASURED_BITS, BICMID_ESTIMATOR_HISTOGRAM);
    next_stage(search);
    return bicmid_exit_decoder_curve(&state->meter, base->code, base->receiver.metric, DECODER_POINTS,
                                     state->decoder_ia, state->decoder_ie, state->decoder_ber, bcm_search_report,
                                     search);
}

bicmid_status bicmid_design_labeling_for_code(bicmid_design *design, const bicmid_link_builder *base,
                                              unsigned label_bits, unsigned starts, bicmid_progress_callback progress,
                                              void *user)
{
    bcm_search search;
    BCM_TRY(bcm_search_begin(&search, design, base, progress, user));
    bcm_pool pool = {0};
    adaptation state = {.best.ber = INFINITY};
    bicmid_status status = bcm_labeler_init(&state.labeler, &pool, &search, label_bits, starts);
    if (status == BICMID_OK)
        status = prepare(&state, &pool);
    if (status == BICMID_OK)
        status = adapt(&state);
    bcm_pool_free(&pool);
    return bcm_search_end(&search, status);
}
