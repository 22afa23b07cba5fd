#include "analysis/threshold.h"

#include <math.h>

#include "bicmid/capacity.h"
#include "bicmid/simulation.h"
#include "channel/channel.h"
#include "core/status.h"

enum {
    FIRST_SAMPLES = 4,
    CHEAP_SAMPLES = 16,
    SAMPLE_ERRORS = 100,
    SCOUT_SAMPLES = 2,
    SCOUT_ERRORS = 10
};

/* A few samples can agree by luck. While all took less work than this, more are drawn, or their spread is doubted. */
#define CHEAP_WORK 1e7
#define MODERATE_WORK 2e8
#define SCOUT_WIDTH_DB 0.1
/* Short frames can be this far from long ones, so only a larger difference overrules the chart. */
#define SCOUT_ERROR_DB 0.3

/* Returns NULL if all frames meet the same statistics. */
static const char *what_differs(const bicmid_channel_model *model)
{
    if (model->has_doppler)
        return "Doppler fading";
    switch (model->kind) {
    case BCM_CHANNEL_PATHS:
        return "random multipath";
    case BCM_CHANNEL_FIXED:
        return model->transmit * model->receive > 1 ? "fixed taps with a random phase for each pair of antennas" : NULL;
    case BCM_CHANNEL_AWGN:
    case BCM_CHANNEL_RAYLEIGH:
    case BCM_CHANNEL_RICIAN:
    case BCM_CHANNEL_NAKAGAMI:
    case BCM_CHANNEL_CUSTOM:
        break;
    }
    return model->fades > 0 ? "block fading" : NULL;
}

static bicmid_status check_frames_alike(const bicmid_link *link)
{
    const char *cause = what_differs(link->channel);
    BCM_REQUIRE(!cause,
                "with %s each frame meets another channel, so the link has no single threshold; simulate it, or "
                "compute its outage",
                cause);
    return BICMID_OK;
}

bicmid_status bicmid_threshold_create(bicmid_threshold **out, const bicmid_link *link)
{
    BCM_CLEAR_OUT(out);
    BCM_REQUIRE_POINTER(link);
    BCM_TRY(check_frames_alike(link));
    bicmid_threshold *threshold = BCM_NEW_HANDLE(bicmid_threshold);
    if (!threshold)
        return BICMID_ERROR_MEMORY;
    threshold->link = bcm_retain(link);
    threshold->ber = 1e-3;
    threshold->tolerance_db = 0.02;
    threshold->seed = 1;
    *out = threshold;
    return BICMID_OK;
}

void bicmid_threshold_destroy(bicmid_threshold *threshold)
{
    if (!threshold)
        return;
    bicmid_link_destroy(threshold->link);
    bicmid_link_destroy(threshold->scout);
    bcm_pool_free(&threshold->pool);
}

bicmid_status bicmid_threshold_set_ber(bicmid_threshold *threshold, double ber)
{
    BCM_REQUIRE_POINTER(threshold);
    BCM_REQUIRE(ber >= 1e-6 && ber <= 0.2, "ber is %g, but must be from 1e-6 to 0.2", ber);
    threshold->ber = ber;
    return BICMID_OK;
}

bicmid_status bicmid_threshold_set_tolerance_db(bicmid_threshold *threshold, double tolerance_db)
{
    BCM_REQUIRE_POINTER(threshold);
    BCM_REQUIRE(tolerance_db >= 0.001 && tolerance_db <= 1, "tolerance_db is %g, but must be from 0.001 to 1",
                tolerance_db);
    threshold->tolerance_db = tolerance_db;
    return BICMID_OK;
}

bicmid_status bicmid_threshold_set_chart(bicmid_threshold *threshold, int chart)
{
    BCM_REQUIRE_POINTER(threshold);
    threshold->skips_chart = !chart;
    return BICMID_OK;
}

bicmid_status bicmid_threshold_set_seed(bicmid_threshold *threshold, uint64_t seed)
{
    BCM_REQUIRE_POINTER(threshold);
    threshold->seed = seed;
    return BICMID_OK;
}

bicmid_status bicmid_threshold_set_threads(bicmid_threshold *threshold, unsigned threads)
{
    BCM_REQUIRE_POINTER(threshold);
    BCM_REQUIRE(threads <= BICMID_MAX_THREADS, "threads is %u, but at most %d can run", threads, BICMID_MAX_THREADS);
    threshold->threads = threads;
    return BICMID_OK;
}

typedef struct {
    double mean_db, deviation_db, error_db, work;
} estimate;

static estimate estimate_from(const bcm_crossing *crossings, size_t count)
{
    estimate result = {0};
    double squares = 0;
    for (size_t i = 0; i < count; i++) {
        const double middle = (crossings[i].missed_db + crossings[i].reached_db) / 2;
        const double offset = middle - result.mean_db;
        result.mean_db += offset / (double)(i + 1);
        squares += offset * (middle - result.mean_db);
        result.work += crossings[i].work;
    }
    result.deviation_db = sqrt(squares / (double)(count - 1));
    result.error_db = result.deviation_db / sqrt((double)count);
    return result;
}

/* Improves the plan's guess. What stops short frames, such as their higher floor, need not stop long ones. */
static bicmid_status scout(bicmid_threshold *threshold, bcm_crossing_plan *plan)
{
    bcm_crossing_plan rough = *plan;
    rough.link = threshold->scout ? threshold->scout : threshold->link;
    rough.ber = fmax(plan->ber, 1e-4);
    rough.frames = bcm_sample_frames(rough.link, SCOUT_ERRORS / rough.ber);
    rough.width_db = fmax(SCOUT_WIDTH_DB, plan->width_db);
    rough.first_step_db = rough.width_db * (isnan(threshold->chart_db) ? 8 : 2);
    rough.to = plan->from = 0.2;
    const bicmid_status status = bcm_find_crossings(&rough, 0, SCOUT_SAMPLES, threshold->crossings);
    if (status != BICMID_OK)
        return status == BICMID_ERROR_ARGUMENT ? BICMID_OK : status;
    const double found_db = estimate_from(threshold->crossings, SCOUT_SAMPLES).mean_db;
    if (!(fabs(found_db - threshold->chart_db) < SCOUT_ERROR_DB))
        plan->guess_db = found_db;
    return BICMID_OK;
}

/* The samples that there should be after the next round; no more than now ends the search. */
static size_t samples_wanted(const bicmid_threshold *threshold, estimate so_far, size_t samples)
{
    const double doubt = so_far.work < MODERATE_WORK ? 1 + 1 / sqrt((double)samples - 1) : 1;
    double wanted = pow(doubt * so_far.deviation_db / threshold->tolerance_db, 2);
    if (so_far.work < CHEAP_WORK)
        wanted = fmax(wanted, CHEAP_SAMPLES);
    wanted = fmin(wanted, (double)bcm_min(2 * samples, BCM_THRESHOLD_MAX_SAMPLES));
    return bcm_round_up((size_t)ceil(wanted), 2);
}

bicmid_status bicmid_threshold_run(bicmid_threshold *threshold, bicmid_progress_callback progress, void *user)
{
    BCM_REQUIRE_POINTER(threshold);
    const bicmid_link *link = threshold->link;
    threshold->samples = 0;
    BCM_TRY(bcm_chart_threshold(threshold, progress, user, &threshold->chart_db));
    const double limit_db = bicmid_shannon_limit_db(bicmid_link_efficiency(link));
    bcm_crossing_plan plan = {.link = link,
                              .ber = threshold->ber,
                              .seed = threshold->seed,
                              .threads = threshold->threads,
                              .frames =
                                  bcm_sample_frames(link, fmax(BICMID_LONG_FRAME_BITS, SAMPLE_ERRORS / threshold->ber)),
                              .guess_db = isnan(threshold->chart_db) ? limit_db + 2 : threshold->chart_db,
                              .first_step_db = 3 * threshold->tolerance_db,
                              .width_db = 3 * threshold->tolerance_db,
                              .progress = progress,
                              .user = user};
    BCM_TRY(scout(threshold, &plan));

    size_t samples = 0;
    for (size_t wanted = FIRST_SAMPLES; wanted > samples;) {
        plan.to = plan.from + 0.75 * (1 - plan.from);
        BCM_TRY(bcm_find_crossings(&plan, samples, wanted, threshold->crossings));
        samples = wanted;
        const estimate so_far = estimate_from(threshold->crossings, samples);
        wanted = samples_wanted(threshold, so_far, samples);
        plan.from = plan.to;
        plan.guess_db = so_far.mean_db;
        while (2 * plan.first_step_db < so_far.deviation_db)
            plan.first_step_db *= 2;
    }
    threshold->samples = samples;
    threshold->sample_frames = plan.frames;
    return BICMID_OK;
}

const bicmid_link *bicmid_threshold_result_link(const bicmid_threshold *threshold)
{
    return threshold ? threshold->link : NULL;
}

double bicmid_threshold_result(const bicmid_threshold *threshold, bicmid_threshold_figure figure)
{
    if (bicmid_threshold_samples(threshold) == 0)
        return NAN;
    const estimate found = estimate_from(threshold->crossings, threshold->samples);
    switch (figure) {
    case BICMID_THRESHOLD_ESN0_DB:
        return found.mean_db;
    case BICMID_THRESHOLD_STANDARD_ERROR_DB:
        return found.error_db;
    case BICMID_THRESHOLD_CHART_ESN0_DB:
        return threshold->chart_db;
    default:
        return NAN;
    }
}

size_t bicmid_threshold_samples(const bicmid_threshold *threshold)
{
    return threshold ? threshold->samples : 0;
}

size_t bicmid_threshold_sample_frames(const bicmid_threshold *threshold)
{
    return bicmid_threshold_samples(threshold) ? threshold->sample_frames : 0;
}

bicmid_status bicmid_threshold_sample(const bicmid_threshold *threshold, size_t sample, double *missed_db,
                                      double *reached_db)
{
    BCM_REQUIRE_POINTER(threshold);
    BCM_REQUIRE_POINTER(missed_db);
    BCM_REQUIRE_POINTER(reached_db);
    BCM_REQUIRE(sample < threshold->samples, "sample is %zu, but there are only %zu", sample, threshold->samples);
    *missed_db = threshold->crossings[sample].missed_db;
    *reached_db = threshold->crossings[sample].reached_db;
    return BICMID_OK;
}
