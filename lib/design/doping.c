/* The doping share by simulation, as in section III of Szczecinski et al. on modulation doping. */
#include <math.h>
#include <stdio.h>

#include "bicmid/capacity.h"
#include "bicmid/design_doping.h"
#include "design/measure.h"
#include "design/needed_snr.h"
#include "mapping/label_detector.h"

/* Widely spread ones first, so that a search that is cut short has seen the whole range. */
static const int first_percents[] = {50, 20, 80, 0, 100, 40, 60, 30, 10, 70, 90};

enum {
    LAST_STEP_PERCENT = 5,
    MOST_POINTS = BCM_COUNT(first_percents) + 2,
    SHARE_DECIMALS = 4,
    MOST_GRAY_BITS = 10
};

typedef struct {
    double share, esn0_db, ebn0_db;
} curve_point;

struct bcm_doping_curve {
    double chosen_share;
    size_t count;
    curve_point points[MOST_POINTS];
};

typedef struct {
    bcm_search search;
    double fer;
    /* Borrows the parts of the base, but for the doping. */
    bicmid_link_builder trial;
    bcm_mapping_list doping;
    /* NULL if the base has its own doping mappings. */
    bicmid_mapping *gray;
    char gray_name[32];
    struct bcm_doping_curve curve;
    int best_percent;
    double best_ebn0_db;
} doping_search;

static void name_gray(char *name, size_t size, const bicmid_mapping *mapping)
{
    const float *points = bicmid_mapping_points(mapping);
    bool is_real = true;
    bool is_circle = true;
    for (size_t label = 0; label < (size_t)1 << bicmid_mapping_label_bits(mapping); label++) {
        is_real = is_real && fabsf(points[2 * label + 1]) < 1e-3F;
        is_circle = is_circle && fabsf(hypotf(points[2 * label], points[2 * label + 1]) - 1) < 1e-3F;
    }
    unsigned bits = 1;
    while (bits < MOST_GRAY_BITS && (size_t)1 << bits < bicmid_mapping_distinct_points(mapping))
        bits++;
    const char *family = is_circle && bits > 2 ? "psk" : "qam";
    (void)snprintf(name, size, "%s%u-gray", is_real || bits == 1 ? "pam" : family, 1U << bits);
}

static bicmid_status choose_mappings(doping_search *job)
{
    const bicmid_link_builder *base = job->search.base;
    job->doping.count = bcm_max(base->doping.count, 1);
    job->doping.mappings = base->doping.count ? base->doping.mappings : &job->gray;
    job->doping.weights = BCM_NEW(&job->doping.pool, double, job->doping.count);
    BCM_TRY(bcm_pool_status(&job->doping.pool));
    if (base->doping.count)
        return BICMID_OK;
    BCM_REQUIRE(bicmid_mapping_samples_per_symbol(base->mapping) == 1,
                "an orthogonal mapping has no Gray labeling to dope it with");
    name_gray(job->gray_name, sizeof job->gray_name, base->mapping);
    bicmid_mapping *named = NULL;
    BCM_TRY(bicmid_mapping_create_named(&named, job->gray_name));
    const bicmid_status status = bcm_mapping_with_unit_energy(&job->gray, named);
    bicmid_mapping_destroy(named);
    return status;
}

/* Rounds the running sum, so that the written shares add up to the whole. */
static void split_share(doping_search *job, double share)
{
    const bcm_mapping_list *given = &job->search.base->doping;
    double total = 0;
    for (size_t i = 0; i < given->count; i++)
        total += given->weights[i];
    double sum = 0;
    for (size_t i = 0; i < job->doping.count; i++) {
        const double before = bcm_rounded(sum, SHARE_DECIMALS);
        sum += share * (total > 0 ? given->weights[i] / total : 1 / (double)job->doping.count);
        job->doping.weights[i] = bcm_rounded(bcm_rounded(sum, SHARE_DECIMALS) - before, SHARE_DECIMALS);
    }
}

static bicmid_status build_outcome(doping_search *job, bcm_outcome *outcome, double share)
{
    split_share(job, share);
    if (job->gray)
        bcm_outcome_key(outcome, "mapping.doping", job->gray_name);
    bcm_outcome_key(outcome, "mapping.doping_share", "");
    for (size_t i = 0; i < job->doping.count; i++) {
        bcm_outcome_text(outcome, i ? " " : "");
        bcm_outcome_number(outcome, job->doping.weights[i], SHARE_DECIMALS);
    }
    outcome->doping_curve = BCM_NEW(&outcome->pool, struct bcm_doping_curve, 1);
    BCM_TRY(bcm_pool_status(&outcome->pool));
    job->trial.doping = job->doping;
    return bicmid_link_create(&outcome->link, &job->trial);
}

static void add_point(struct bcm_doping_curve *curve, curve_point point)
{
    size_t place = curve->count++;
    for (; place > 0 && curve->points[place - 1].share > point.share; place--)
        curve->points[place] = curve->points[place - 1];
    curve->points[place] = point;
}

/* The best of many noisy crossings tends to lie too low, so the SNR rises until the fresh seed agrees. */
static bicmid_status check(doping_search *job, bcm_outcome *outcome, bcm_needed_snr crossing)
{
    double margin = 0;
    do {
        const double esn0_db = fmin(ceil(100 * (crossing.esn0_db + margin)) / 100, BCM_FARTHEST_SNR_DB);
        BCM_TRY(bcm_search_check(&job->search, outcome, esn0_db, bcm_frames_for_fer(job->fer)));
        margin = fmax(2 * margin, fmax(crossing.width_db / 8, 0.01));
    } while (outcome->fer > job->fer && outcome->esn0_db < BCM_FARTHEST_SNR_DB);
    return BICMID_OK;
}

static bicmid_status measure_share(doping_search *job, bcm_outcome *outcome, int percent)
{
    const double share = percent / 100.0;
    BCM_TRY(build_outcome(job, outcome, share));
    const double rate = bicmid_link_efficiency(outcome->link);
    const double rate_db = 10 * log10(rate);
    bcm_needed_snr crossing;
    BCM_TRY(
        bcm_find_needed_snr(&crossing, &job->search, outcome->link, job->fer,
                            isinf(job->best_ebn0_db) ? bicmid_shannon_limit_db(rate) : job->best_ebn0_db + rate_db));
    add_point(&job->curve, (curve_point){share, crossing.esn0_db, crossing.esn0_db - rate_db});
    if (crossing.esn0_db - rate_db >= job->best_ebn0_db)
        return BICMID_OK;
    BCM_TRY(check(job, outcome, crossing));
    if (outcome->fer > job->fer)
        return BICMID_OK;
    job->best_percent = percent;
    job->best_ebn0_db = crossing.esn0_db - rate_db;
    job->curve.chosen_share = share;
    bcm_search_keep(&job->search, outcome);
    return BICMID_OK;
}

static bicmid_status try_share(doping_search *job, int percent)
{
    if (percent < 0 || percent > 100)
        return BICMID_OK;
    bcm_search_stage(&job->search, (double)(job->curve.count + 1) / MOST_POINTS);
    bcm_outcome outcome = {0};
    const bicmid_status status = measure_share(job, &outcome, percent);
    bcm_outcome_free(&outcome);
    return status;
}

static bicmid_status try_shares(doping_search *job)
{
    BCM_REQUIRE(job->fer >= 1e-4 && job->fer <= 0.5, "fer is %g, but must be from 1e-4 to 0.5", job->fer);
    BCM_REQUIRE(job->trial.mapping, "the link has no mapping");
    BCM_TRY(choose_mappings(job));
    for (size_t i = 0; i < BCM_COUNT(first_percents); i++)
        BCM_TRY(try_share(job, first_percents[i]));
    BCM_REQUIRE(job->search.design->result.link,
                "no doping share reaches a FER of %g at any Es/N0 up to %g dB, so noise is not what limits this link; "
                "try more iterations, a stronger code or another doping mapping",
                job->fer, BCM_FARTHEST_SNR_DB);
    const int centre = job->best_percent;
    BCM_TRY(try_share(job, centre - LAST_STEP_PERCENT));
    return try_share(job, centre + LAST_STEP_PERCENT);
}

bicmid_status bicmid_design_doping(bicmid_design *design, const bicmid_link_builder *base, double fer,
                                   bicmid_progress_callback progress, void *user)
{
    doping_search job = {.fer = fer, .best_ebn0_db = INFINITY};
    BCM_TRY(bcm_search_begin(&job.search, design, base, progress, user));
    job.trial = *base;
    const bicmid_status status = try_shares(&job);
    if (design->result.doping_curve)
        *design->result.doping_curve = job.curve;
    bicmid_mapping_destroy(job.gray);
    bcm_pool_free(&job.doping.pool);
    return bcm_search_end(&job.search, status);
}

double bicmid_design_doping_share(const bicmid_design *design)
{
    return design && design->result.doping_curve ? design->result.doping_curve->chosen_share : NAN;
}

size_t bicmid_design_doping_points(const bicmid_design *design)
{
    return design && design->result.doping_curve ? design->result.doping_curve->count : 0;
}

double bicmid_design_doping_curve(const bicmid_design *design, size_t point, bicmid_doping_figure figure)
{
    if (point >= bicmid_design_doping_points(design))
        return NAN;
    const curve_point *at = &design->result.doping_curve->points[point];
    switch (figure) {
    case BICMID_DOPING_SHARE:
        return at->share;
    case BICMID_DOPING_ESN0_DB:
        return at->esn0_db;
    case BICMID_DOPING_EBN0_DB:
        return at->ebn0_db;
    }
    return NAN;
}
