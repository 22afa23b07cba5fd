/* The link of the highest rate, out of a set, that meets an outage. */
#include <math.h>
#include <stdlib.h>

#include "bicmid/design_choice.h"
#include "design/measure.h"
#include "link/tally.h"

/* So many unconverged frames at the target give an interval of about 20% to either side. */
enum {
    EXPECTED_FAILURES = 100
};

typedef struct {
    size_t index;
    double rate, outage;
    bcm_interval interval;
} entry;

typedef struct {
    bcm_search search;
    const bicmid_link *const *links;
    size_t count;
    uint64_t frames;
    /* From the highest rate down. */
    entry *entries;
    const entry *best;
} choice;

static int by_falling_rate(const void *first, const void *second)
{
    const entry *a = first;
    const entry *b = second;
    if (a->rate != b->rate)
        return a->rate > b->rate ? -1 : 1;
    return (a->index > b->index) - (a->index < b->index);
}

/* Leaves one part of the progress for the check. */
static void next_stage(choice *job)
{
    bcm_search_stage(&job->search, fmin(1, job->search.stage_end + 1 / ((double)job->count + 1)));
}

static bicmid_status try_link(choice *job, entry *row, bcm_outcome *outcome)
{
    const bicmid_design *design = job->search.design;
    next_stage(job);
    if (bcm_check_decodable(outcome->link) != BICMID_OK) {
        row->outage = 1;
        row->interval = (bcm_interval){1, 1};
        return BICMID_OK;
    }
    BCM_TRY(bcm_search_measure(&job->search, outcome, design->esn0_db, job->frames));
    /* From the count, so that a share of exactly the target is not lost to rounding. */
    const bcm_tally failed = {.frames = job->frames,
                              .frame_errors = (uint64_t)round(outcome->outage * outcome->frames)};
    row->outage = (double)failed.frame_errors / outcome->frames;
    row->interval = bcm_tally_fer_interval(&failed);
    if (row->outage > design->outage ||
        (job->best && (row->rate < job->best->rate || row->outage >= job->best->outage)))
        return BICMID_OK;
    next_stage(job);
    BCM_TRY(bcm_search_check(&job->search, outcome, design->esn0_db, job->frames));
    bcm_search_keep(&job->search, outcome);
    job->best = row;
    return BICMID_OK;
}

static bicmid_status try_all(choice *job)
{
    const entry *closest = job->entries;
    for (entry *row = job->entries; row < job->entries + job->count; row++) {
        bcm_outcome outcome = {.link = bcm_retain(job->links[row->index])};
        const bicmid_status status = try_link(job, row, &outcome);
        bcm_outcome_free(&outcome);
        BCM_TRY(status);
        if (row->outage <= closest->outage)
            closest = row;
    }
    BCM_REQUIRE(job->best,
                "no link meets an outage of %g at Es/N0 = %g dB: the closest, number %zu with %.4g bits a symbol, has "
                "%.3g (95%%: %.3g to %.3g); raise the SNR or the outage, or add a link of a lower rate",
                job->search.design->outage, job->search.design->esn0_db, closest->index + 1, closest->rate,
                closest->outage, closest->interval.low, closest->interval.high);
    return BICMID_OK;
}

static bicmid_status check_request(const bicmid_design *design, const bicmid_link *const *links, size_t count,
                                   uint64_t frames)
{
    BCM_REQUIRE(design->has_esn0, "choosing a link needs the average Es/N0");
    BCM_REQUIRE(design->outage > 0, "choosing a link needs an outage");
    BCM_REQUIRE(frames == 0 || (double)frames * design->outage >= 1,
                "an outage of %g cannot be seen in fewer than %.0f frames", design->outage, ceil(1 / design->outage));
    BCM_TRY(bcm_check_trials(frames));
    BCM_REQUIRE(count > 0, "there is no link to choose from");
    BCM_REQUIRE_POINTER(links);
    BCM_TRY(bcm_check_count("count", count, sizeof(entry) / sizeof(float)));
    for (size_t i = 0; i < count; i++)
        BCM_REQUIRE(links[i], "links[%zu] is NULL", i);
    return BICMID_OK;
}

static void store(double *values, size_t index, double value)
{
    if (values)
        values[index] = value;
}

bicmid_status bicmid_design_choose(bicmid_design *design, const bicmid_link *const *links, size_t count,
                                   uint64_t frames, size_t *chosen, double *outage, double *low, double *high,
                                   bicmid_progress_callback progress, void *user)
{
    static const bicmid_link_builder no_base;
    BCM_REQUIRE_POINTER(chosen);
    *chosen = count;
    BCM_REQUIRE_POINTER(design);
    BCM_TRY(check_request(design, links, count, frames));
    bcm_pool pool = {0};
    choice job = {.links = links,
                  .count = count,
                  .frames = frames ? frames : (uint64_t)ceil(EXPECTED_FAILURES / design->outage),
                  .entries = BCM_NEW(&pool, entry, count)};
    if (!job.entries)
        return BICMID_ERROR_MEMORY;
    for (size_t i = 0; i < count; i++)
        job.entries[i] = (entry){i, bicmid_link_efficiency(links[i]), NAN, {NAN, NAN}};
    qsort(job.entries, count, sizeof *job.entries, by_falling_rate);

    /* The last result, which a new search drops, may be one of the links. */
    bicmid_link *earlier = bcm_retain(design->result.link);
    bicmid_status status = bcm_search_begin(&job.search, design, &no_base, progress, user);
    if (status == BICMID_OK)
        status = bcm_search_end(&job.search, try_all(&job));
    bicmid_link_destroy(earlier);
    for (const entry *row = job.entries; row < job.entries + count; row++) {
        store(outage, row->index, row->outage);
        store(low, row->index, row->interval.low);
        store(high, row->index, row->interval.high);
    }
    *chosen = job.best ? job.best->index : count;
    bcm_pool_free(&pool);
    return status;
}
