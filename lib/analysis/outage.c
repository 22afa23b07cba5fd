/* The outage probability, by drawing frames' channels, and the Singleton bound on its slope. */
#include <math.h>
#include <stdlib.h>

#include "analysis/mimo_rate.h"
#include "analysis/rate_limits.h"
#include "core/status.h"
#include "core/team.h"
#include "link/simulation.h"
#include "link/tally.h"
#include "mapping/mapping.h"

enum {
    /* Frames are drawn in batches of about this many gains. */
    BATCH_GAINS = 4096
};

typedef struct {
    bicmid_channel *channel;
    float *gains;
    /* One frame's, as [fade][subcarrier]: a power each, or a matrix with several transmit antennas. */
    double *responses;
    /* Entry n counts the frames that fail at exactly the n lowest SNRs. */
    uint64_t *frames_failing;
} outage_worker;

typedef struct {
    bcm_pool pool;
    const bicmid_limits *limits;
    bicmid_limit limit;
    double rate;
    size_t count, fades, batch_frames;
    /* Rising. */
    double *snrs;
    uint64_t frames, next_frame;
    outage_worker *workers;
    unsigned started;
    bicmid_progress_callback progress;
    void *user;
} outage_run;

static size_t fades_of(const bicmid_limits *limits)
{
    return bcm_max(limits->channel->fades, 1);
}

static bicmid_status check_block_fading(const bicmid_channel_model *channel)
{
    BCM_REQUIRE(channel->kind != BCM_CHANNEL_AWGN && channel->kind != BCM_CHANNEL_FIXED,
                "outage needs a channel that fades, but %s; its capacity is the limit",
                channel->kind == BCM_CHANNEL_AWGN ? "channel.type is awgn" : "channel.taps are fixed");
    if (channel->has_doppler)
        return bcm_fail(BICMID_ERROR_UNSUPPORTED, "outage is not computed with channel.doppler; use channel.blocks");
    BCM_REQUIRE(channel->fades || channel->is_multipath,
                "outage needs block fading, but each symbol has a new fade; set channel.blocks");
    return BICMID_OK;
}

static size_t response_size(const bicmid_channel_model *channel)
{
    return channel->transmit > 1 ? 2 * (size_t)channel->transmit * channel->receive : 1;
}

static double rate_of(const outage_run *run, const bcm_symbol_class *symbols, const double *response, double snr)
{
    if (run->limits->channel->transmit > 1)
        return bcm_mimo_rate(run->limits->channel, response, snr);
    if (run->limit == BICMID_LIMIT_GAUSSIAN)
        return bcm_gaussian_rate(snr * *response, symbols->table->source.mapping->dimensions);
    return bcm_term_at(symbols->table, bcm_term_of(run->limit), snr * *response);
}

static bool is_outage(const outage_run *run, const double *responses, double snr)
{
    const bicmid_limits *limits = run->limits;
    const size_t size = response_size(limits->channel);
    double missing = run->rate * (double)run->fades;
    for (size_t fade = 0; fade < run->fades; fade++, responses += size * limits->subcarriers)
        for (size_t i = 0; i < limits->class_count; i++) {
            const bcm_symbol_class *symbols = &limits->classes[i];
            missing -=
                symbols->share * rate_of(run, symbols, responses + size * symbols->subcarrier, snr * symbols->power);
            if (missing <= 0)
                return false;
        }
    return true;
}

static void judge_frame(const outage_run *run, outage_worker *worker, const float *gains)
{
    const bicmid_limits *limits = run->limits;
    const size_t size = response_size(limits->channel);
    double *response = worker->responses;
    for (size_t fade = 0; fade < run->fades; fade++, gains += 2 * bcm_gains_a_block(limits->channel))
        for (size_t k = 0; k < limits->subcarriers; k++, response += size) {
            if (limits->channel->transmit > 1)
                bcm_subcarrier_response(limits, gains, size / 2, k, response);
            else
                *response = bcm_subcarrier_power(limits, gains, limits->channel->receive, k);
        }
    size_t low = 0, high = run->count;
    while (low < high) {
        const size_t middle = (low + high) / 2;
        if (is_outage(run, worker->responses, run->snrs[middle]))
            low = middle + 1;
        else
            high = middle;
    }
    worker->frames_failing[low]++;
}

static bicmid_status work(bcm_team *team, void *context)
{
    outage_run *run = context;
    const size_t frame_floats = 2 * run->fades * bcm_gains_a_block(run->limits->channel);
    bcm_team_lock(team);
    outage_worker *worker = &run->workers[run->started++];
    bcm_team_unlock(team);
    while (!bcm_team_is_stopping(team)) {
        bcm_team_lock(team);
        const uint64_t first = run->next_frame, left = run->frames - first;
        const size_t frames = left < run->batch_frames ? (size_t)left : run->batch_frames;
        run->next_frame += frames;
        bcm_team_unlock(team);
        if (frames == 0)
            break;
        BCM_TRY(bicmid_channel_draw(worker->channel, run->limits->seed, first, 1, worker->gains));
        for (size_t i = 0; i < frames; i++)
            judge_frame(run, worker, worker->gains + i * frame_floats);
    }
    return BICMID_OK;
}

static bool report(void *context)
{
    const outage_run *run = context;
    return !run->progress || !run->progress(run->user, (double)run->next_frame / (double)run->frames);
}

static void release_model(void *model)
{
    bicmid_channel_model_destroy(model);
}

static void release_channel(void *channel)
{
    bicmid_channel_destroy(channel);
}

static bicmid_status create_workers(outage_run *run, unsigned threads)
{
    const size_t fades = run->batch_frames * run->fades;
    bicmid_channel_model *batch = NULL;
    BCM_TRY(bicmid_channel_model_create_with_fades(&batch, run->limits->channel, fades));
    BCM_TRY(bcm_pool_adopt(&run->pool, release_model, batch));
    run->workers = BCM_NEW(&run->pool, outage_worker, threads);
    BCM_TRY(bcm_pool_status(&run->pool));
    for (outage_worker *worker = run->workers; worker < run->workers + threads; worker++) {
        BCM_TRY(bicmid_channel_create(&worker->channel, batch, fades, 1));
        BCM_TRY(bcm_pool_adopt(&run->pool, release_channel, worker->channel));
        worker->gains = BCM_NEW(&run->pool, float, 2 * bicmid_channel_gains(worker->channel));
        worker->responses = BCM_NEW(&run->pool, double, run->fades * run->limits->subcarriers * response_size(batch));
        worker->frames_failing = BCM_NEW(&run->pool, uint64_t, run->count + 1);
    }
    return bcm_pool_status(&run->pool);
}

static int compare_snrs(const void *left, const void *right)
{
    const double a = *(const double *)left, b = *(const double *)right;
    return (a > b) - (a < b);
}

static bicmid_status count_outages(outage_run *run, const double *esn0_db)
{
    const bicmid_limits *limits = run->limits;
    run->snrs = BCM_NEW(&run->pool, double, run->count);
    BCM_TRY(bcm_pool_status(&run->pool));
    for (size_t i = 0; i < run->count; i++) {
        BCM_TRY(bcm_check_snr(esn0_db[i]));
        run->snrs[i] = pow(10, esn0_db[i] / 10);
    }
    qsort(run->snrs, run->count, sizeof *run->snrs, compare_snrs);
    run->fades = fades_of(limits);
    run->batch_frames =
        bcm_divide_up(BATCH_GAINS, run->fades * bcm_max(bcm_gains_a_block(limits->channel), limits->subcarriers));
    run->frames = bicmid_limits_frames(limits);
    const unsigned threads = bcm_thread_count(limits->threads);
    BCM_TRY(create_workers(run, threads));
    for (size_t i = 0; run->limit != BICMID_LIMIT_GAUSSIAN && i < limits->table_count; i++)
        bcm_term_table_fill(&limits->tables[i], bcm_term_of(run->limit));
    return bcm_team_run(threads, work, report, run);
}

static double outage_at(const outage_run *run, double esn0_db)
{
    const double snr = pow(10, esn0_db / 10);
    uint64_t failed = 0;
    for (size_t n = run->count; n > 0 && run->snrs[n - 1] >= snr; n--)
        for (unsigned i = 0; i < run->started; i++)
            failed += run->workers[i].frames_failing[n];
    return (double)failed / (double)run->frames;
}

bicmid_status bicmid_limits_outage(bicmid_limits *limits, bicmid_limit limit, double rate, size_t count,
                                   const double *esn0_db, double *probability, double *low, double *high,
                                   bicmid_progress_callback progress, void *user)
{
    BCM_TRY(bcm_check_covered(limits, limit));
    BCM_REQUIRE(limit <= BICMID_LIMIT_BICM, "outage is defined by a capacity, but the limit is a cutoff rate");
    BCM_TRY(check_block_fading(limits->channel));
    BCM_TRY(bcm_check_rate(rate, BICMID_LIMIT_CM,
                           limit == BICMID_LIMIT_GAUSSIAN ? INFINITY : bcm_entropy_of_points(limits)));
    if (count == 0)
        return BICMID_OK;
    BCM_REQUIRE_POINTER(esn0_db);
    BCM_REQUIRE_POINTER(probability);
    BCM_TRY(bcm_check_count("count", count, 2));
    outage_run run = {
        .limits = limits, .limit = limit, .rate = rate, .count = count, .progress = progress, .user = user};
    const bicmid_status status = count_outages(&run, esn0_db);
    for (size_t i = 0; status == BICMID_OK && i < count; i++) {
        probability[i] = outage_at(&run, esn0_db[i]);
        if (low)
            low[i] = bcm_wilson_interval(probability[i], (double)run.frames).low;
        if (high)
            high[i] = bcm_wilson_interval(probability[i], (double)run.frames).high;
    }
    bcm_pool_free(&run.pool);
    return status;
}

bicmid_status bicmid_limits_singleton(bicmid_limits *limits, double rate, size_t *diversity)
{
    BCM_TRY(bcm_check_covered(limits, BICMID_LIMIT_CM));
    BCM_REQUIRE_POINTER(diversity);
    const bicmid_channel_model *channel = limits->channel;
    BCM_TRY(check_block_fading(channel));
    if (limits->is_loaded)
        return bcm_fail(BICMID_ERROR_UNSUPPORTED,
                        "the Singleton bound is not computed with mapping.subcarriers or mapping.powers");
    /* Unlike outage, the bound has a meaning for an uncoded link. The margins absorb rounding. */
    const double entropy = bcm_entropy_of_points(limits);
    BCM_TRY(bcm_check_rate(rate, BICMID_LIMIT_CM, entropy + 2e-8));
    size_t paths = channel->tap_powers ? 0 : 1;
    for (size_t tap = 0; channel->tap_powers && tap < channel->taps; tap++)
        paths += channel->tap_powers[tap] > 0;
    /* A pulse makes more taps, but no more that are independent. */
    if (channel->spreads)
        paths = bcm_min(paths, channel->paths.count);
    const double blocks = (double)fades_of(limits) * (double)limits->subcarriers;
    const size_t spare = (size_t)(blocks * fmax(1 - rate / entropy + 1e-9, 0));
    *diversity = bcm_min(1 + spare, fades_of(limits) * bcm_min(paths, limits->subcarriers));
    return BICMID_OK;
}

bicmid_status bicmid_limits_set_seed(bicmid_limits *limits, uint64_t seed)
{
    BCM_REQUIRE_POINTER(limits);
    limits->seed = seed;
    return BICMID_OK;
}

bicmid_status bicmid_limits_set_frames(bicmid_limits *limits, uint64_t frames)
{
    BCM_REQUIRE_POINTER(limits);
    BCM_TRY(bcm_check_trials(frames));
    limits->frames = frames;
    return BICMID_OK;
}

uint64_t bicmid_limits_frames(const bicmid_limits *limits)
{
    if (!limits || limits->frames)
        return limits ? limits->frames : 0;
    /* Halving keeps the number round, and the work about the same. A rate costs as much as 16 taps. */
    const double work_a_frame =
        (double)fades_of(limits) * (double)limits->subcarriers *
        ((double)response_size(limits->channel) + (double)bcm_gains_a_block(limits->channel) / 16);
    uint64_t frames = 2000000;
    while (frames > 125 && (double)frames * work_a_frame > 2e7)
        frames /= 2;
    return frames;
}

bicmid_status bicmid_limits_set_threads(bicmid_limits *limits, unsigned threads)
{
    BCM_REQUIRE_POINTER(limits);
    BCM_REQUIRE(threads <= BICMID_MAX_THREADS, "threads is %u, but at most %d can run", threads, BICMID_MAX_THREADS);
    limits->threads = threads;
    return BICMID_OK;
}
