/* The threshold that the EXIT chart predicts: its staircase, for the link's iterations, on measured curves. */
#include <math.h>

#include "analysis/curve.h"
#include "analysis/exit_meter.h"
#include "analysis/threshold.h"
#include "bicmid/capacity.h"
#include "bicmid/chart.h"
#include "core/status.h"

enum {
    INNER_POINTS = 21,
    OUTER_POINTS = 49,
    CURVE_BITS = 1000000,
    HALVINGS = 9,
    LIMIT_DB = 60
};

/* Curves this close are interpolated, not measured. */
#define CLOSE_DB 0.5
/* The lowest BER that the decoder's curve resolves, and what stands for none. */
#define LOWEST_BER 1e-4
#define NO_ERRORS 1e-7

typedef struct {
    double esn0_db;
    double ie[INNER_POINTS];
} inner_curve;

typedef struct {
    const bicmid_threshold *threshold;
    bicmid_progress_callback progress;
    void *user;
    bicmid_exit_meter meter;
    size_t inner_points;
    double inner_ia[INNER_POINTS];
    double outer_ia[OUTER_POINTS], outer_ie[OUTER_POINTS], outer_ber[OUTER_POINTS];
    /* One for each iteration. */
    double *inner_steps, *outer_steps;
} prediction;

/* The points crowd at both ends, where curves bend and error rates fall. */
static void spread(size_t count, double *ia)
{
    for (size_t i = 0; i < count; i++)
        ia[i] = (1 - cos(acos(-1) * (double)i / (double)(count - 1))) / 2;
}

static double ber_at(const prediction *p, double ia)
{
    const bcm_spot spot = bcm_find_spot(OUTER_POINTS, p->outer_ia, ia);
    const double *ber = p->outer_ber + spot.index;
    return pow(fmax(ber[0], NO_ERRORS), 1 - spot.share) * pow(fmax(ber[1], NO_ERRORS), spot.share);
}

static bicmid_status reaches(const prediction *p, const inner_curve *inner, bool *reached)
{
    const unsigned iterations = p->threshold->link->receiver.iterations;
    bicmid_chart *chart;
    BCM_TRY(
        bicmid_chart_create(&chart, p->inner_ia, inner->ie, p->inner_points, p->outer_ia, p->outer_ie, OUTER_POINTS));
    const bicmid_status status = bicmid_chart_staircase(chart, iterations, p->inner_steps, p->outer_steps);
    bicmid_chart_destroy(chart);
    *reached = ber_at(p, p->inner_steps[iterations - 1]) <= p->threshold->ber;
    return status;
}

static int pass_on_cancel(void *context, double fraction)
{
    const prediction *p = context;
    (void)fraction;
    return p->progress && p->progress(p->user, 0);
}

/* Leaves the lowest SNR that reaches the target between the two curves, or one of them at an infinite SNR. */
static bicmid_status enclose(prediction *p, inner_curve *low, inner_curve *high)
{
    const bicmid_link *link = p->threshold->link;
    inner_curve next = {.esn0_db = bicmid_shannon_limit_db(bicmid_link_efficiency(link)) + CLOSE_DB};
    double step = CLOSE_DB;
    while (high->esn0_db - low->esn0_db > 1.001 * CLOSE_DB && fabs(next.esn0_db) < LIMIT_DB) {
        bool reached;
        BCM_TRY(bicmid_exit_detector_curve(&p->meter, link, next.esn0_db, NULL, p->inner_points, p->inner_ia, next.ie,
                                           pass_on_cancel, p));
        BCM_TRY(reaches(p, &next, &reached));
        *(reached ? high : low) = next;
        const double middle = (low->esn0_db + high->esn0_db) / 2;
        next.esn0_db = isfinite(middle) ? middle : next.esn0_db + (reached ? -step : step);
        step *= 2;
    }
    return BICMID_OK;
}

static bicmid_status predict(prediction *p, double *esn0_db)
{
    const bicmid_link *link = p->threshold->link;
    p->inner_points = link->receiver.iterations > 1 ? INNER_POINTS : 2;
    spread(p->inner_points, p->inner_ia);
    spread(OUTER_POINTS, p->outer_ia);
    BCM_TRY(bicmid_exit_decoder_curve(&p->meter, link->code, link->receiver.metric, OUTER_POINTS, p->outer_ia,
                                      p->outer_ie, p->outer_ber, pass_on_cancel, p));
    inner_curve low = {.esn0_db = -INFINITY}, high = {.esn0_db = INFINITY};
    BCM_TRY(enclose(p, &low, &high));
    if (!isfinite(high.esn0_db - low.esn0_db))
        return BICMID_OK;
    for (unsigned halving = 0; halving < HALVINGS; halving++) {
        inner_curve middle = {.esn0_db = (low.esn0_db + high.esn0_db) / 2};
        for (size_t i = 0; i < p->inner_points; i++)
            middle.ie[i] = (low.ie[i] + high.ie[i]) / 2;
        bool reached;
        BCM_TRY(reaches(p, &middle, &reached));
        *(reached ? &high : &low) = middle;
    }
    *esn0_db = high.esn0_db;
    return BICMID_OK;
}

bicmid_status bcm_chart_threshold(const bicmid_threshold *threshold, bicmid_progress_callback progress, void *user,
                                  double *esn0_db)
{
    const bcm_receiver_options *receiver = &threshold->link->receiver;
    *esn0_db = NAN;
    if (threshold->skips_chart || receiver->feedback == BICMID_FEEDBACK_HARD || threshold->ber < LOWEST_BER)
        return BICMID_OK;
    bcm_pool pool = {0};
    prediction p = {.threshold = threshold,
                    .progress = progress,
                    .user = user,
                    .meter = {.seed = threshold->seed, .threads = threshold->threads, .bits = CURVE_BITS},
                    .inner_steps = BCM_NEW(&pool, double, receiver->iterations),
                    .outer_steps = BCM_NEW(&pool, double, receiver->iterations)};
    const bicmid_status status = p.inner_steps && p.outer_steps ? predict(&p, esn0_db) : BICMID_ERROR_MEMORY;
    bcm_pool_free(&pool);
    return status;
}
