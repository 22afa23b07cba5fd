#include "design/labeler.h"

#include <math.h>
#include <string.h>

#include "channel/channel.h"
#include "design/measure.h"
#include "design/switching.h"
#include "link/simulation.h"
#include "mapping/mapping.h"

enum {
    FEWEST_STARTS = 2,
    MOST_STARTS = 2000,
    MOST_ASKED_STARTS = 1000000,
    FEWEST_CHECKED_FRAMES = 4,
    CHECKED_BITS = 1000000,
    POINT_DECIMALS = 9
};

/* In multiplications for one sweep over the labels: what all starts share by default, and what one may take. */
#define DEFAULT_WORK 5e7
#define MOST_WORK 1.1e9

/* The Chernoff bound exp(-x |h|^2), averaged over the gains of all receive antennas. NULL is AWGN. */
static double mean_chernoff_bound(const bicmid_channel_model *channel, double x)
{
    if (!channel)
        return exp(-x);
    const double antennas = channel->receive;
    switch (channel->kind) {
    case BCM_CHANNEL_RAYLEIGH:
    case BCM_CHANNEL_PATHS:
        return pow(1 + x, -antennas);
    case BCM_CHANNEL_RICIAN:
        return pow((1 + channel->k) / (1 + channel->k + x) * exp(-channel->k * x / (1 + channel->k + x)), antennas);
    case BCM_CHANNEL_NAKAGAMI:
        return pow(1 + x / channel->m, -channel->m * antennas);
    case BCM_CHANNEL_AWGN:
    case BCM_CHANNEL_FIXED:
    case BCM_CHANNEL_CUSTOM:
        break;
    }
    return exp(-x * antennas);
}

static void fill_pair_costs(const bcm_labeler *labeler)
{
    const bicmid_channel_model *channel = labeler->search->base->channel;
    const size_t count = labeler->point_count;
    const float *points = labeler->points;
    for (size_t a = 0; a < count; a++) {
        for (size_t b = 0; b < count; b++) {
            const double re = (double)points[2 * a] - points[2 * b];
            const double im = (double)points[2 * a + 1] - points[2 * b + 1];
            labeler->pair_cost[a * count + b] = re * re + im * im;
        }
    }
    /* A loop of its own: GCC 12 for ARM crashes on fmax in the nested one. */
    double widest = 0;
    for (size_t pair = 0; pair < count * count; pair++)
        widest = labeler->pair_cost[pair] > widest ? labeler->pair_cost[pair] : widest;
    /* Costs that underflow would make all labelings equal, so a very high SNR is taken lower. */
    double scale = 0.25 / bcm_n0_of(labeler->search->design->esn0_db);
    while (mean_chernoff_bound(channel, scale * widest) < 1e-250)
        scale /= 2;
    for (size_t pair = 0; pair < count * count; pair++)
        labeler->pair_cost[pair] = mean_chernoff_bound(channel, scale * labeler->pair_cost[pair]);
}

/* Lists the distinct points, and gives each the share of the labels that it has in the mapping. */
static bicmid_status share_out_points(bcm_labeler *labeler, bcm_pool *pool, const bicmid_mapping *mapping)
{
    const size_t given = (size_t)1 << mapping->bits;
    size_t *uses = BCM_NEW(pool, size_t, given);
    float *points = labeler->points = BCM_NEW(pool, float, 2 * given);
    labeler->unswitched = BCM_NEW(pool, uint32_t, labeler->labels);
    BCM_TRY(bcm_pool_status(pool));
    for (size_t label = 0; label < given; label++) {
        /* As the link file will spell them. */
        const float re = (float)bcm_rounded(mapping->points[2 * label], POINT_DECIMALS);
        const float im = (float)bcm_rounded(mapping->points[2 * label + 1], POINT_DECIMALS);
        size_t point = 0;
        while (point < labeler->point_count && (points[2 * point] != re || points[2 * point + 1] != im))
            point++;
        points[2 * point] = re;
        points[2 * point + 1] = im;
        uses[point]++;
        labeler->point_count = bcm_max(labeler->point_count, point + 1);
    }
    for (size_t point = 0, label = 0; point < labeler->point_count; point++) {
        BCM_REQUIRE(uses[point] * labeler->labels % given == 0,
                    "labels of %u bits are too short for the mapping's %zu points to keep their shares", labeler->bits,
                    labeler->point_count);
        for (size_t copy = 0; copy < uses[point] * labeler->labels / given; copy++)
            labeler->unswitched[label++] = (uint32_t)point;
    }
    return BICMID_OK;
}

bicmid_status bcm_labeler_init(bcm_labeler *labeler, bcm_pool *pool, bcm_search *search, unsigned label_bits,
                               unsigned starts)
{
    const bicmid_mapping *mapping = search->base->mapping;
    BCM_REQUIRE(search->design->has_esn0, "a labeling is designed for an Es/N0, but none is set");
    BCM_REQUIRE(mapping, "the link has no mapping, whose points are to be labeled");
    BCM_REQUIRE(mapping->dimensions == 1,
                "orthogonal signals are equally far apart, so no labeling is better than another");
    BCM_REQUIRE_COVERED(search->base->receiver.detection != BICMID_DETECTION_SEQUENCE,
                        "a labeling is designed for bits that are detected apart, but receiver.detection = sequence "
                        "weighs whole symbols");
    BCM_REQUIRE(label_bits <= BICMID_MAX_LABEL_BITS, "label_bits is %u, but may be at most %d", label_bits,
                BICMID_MAX_LABEL_BITS);
    BCM_REQUIRE(starts <= MOST_ASKED_STARTS, "starts is %u, but may be at most %d", starts, MOST_ASKED_STARTS);
    *labeler = (bcm_labeler){.search = search, .bits = label_bits ? label_bits : mapping->bits, .starts = starts};
    labeler->labels = (size_t)1 << labeler->bits;
    bicmid_mapping *scaled = NULL;
    BCM_TRY(bcm_mapping_with_unit_energy(&scaled, mapping));
    const bicmid_status status = share_out_points(labeler, pool, scaled);
    bicmid_mapping_destroy(scaled);
    BCM_TRY(status);
    labeler->pair_cost = BCM_NEW(pool, double, labeler->point_count * labeler->point_count);
    BCM_TRY(bcm_pool_status(pool));
    fill_pair_costs(labeler);
    return BICMID_OK;
}

void bcm_distance_weights(unsigned bits, const double *of_known_bits, double *of_distance)
{
    of_distance[0] = 0;
    for (unsigned distance = 1; distance <= bits; distance++) {
        /* The chance that the known bits all lie where the two labels agree. */
        double unresolved = 1;
        of_distance[distance] = 0;
        for (unsigned known = 0; known + distance <= bits; known++) {
            if (known > 0)
                unresolved *= (double)(bits - distance - known + 1) / (bits - known);
            const double competitors = ldexp(1, (int)(bits - 1 - known));
            of_distance[distance] += of_known_bits[known] * distance * unresolved / competitors;
        }
    }
}

/* The best start of one thread. */
typedef struct {
    uint32_t *trial, *best;
    double cost;
    size_t start;
} finding;

typedef struct {
    const bcm_labeler *labeler;
    bcm_labeling_cost cost;
    finding *findings;
    bcm_switcher **switchers;
} restarts;

static bicmid_status run_start(void *context, unsigned member, size_t start)
{
    const restarts *all = context;
    const bcm_labeler *labeler = all->labeler;
    finding *own = &all->findings[member];
    /* Half of a time budget is left for the check. */
    if (start > 0 && bcm_search_time_used(labeler->search) > 0.5)
        return BICMID_OK;
    bcm_random random = bcm_random_start(bcm_stream_for(labeler->search->design->seed, 0, start, BCM_PURPOSE_DESIGN));
    memcpy(own->trial, labeler->unswitched, labeler->labels * sizeof *own->trial);
    const double cost = bcm_switch_labels(all->switchers[member], 1, &random, own->trial);
    if (cost < own->cost)
        *own = (finding){.trial = own->best, .best = own->trial, .cost = cost, .start = start};
    return BICMID_OK;
}

static bicmid_status count_starts(const restarts *all, size_t *starts)
{
    const bcm_labeler *labeler = all->labeler;
    size_t neighbours = 0;
    for (unsigned difference = 1; difference < labeler->labels; difference++)
        neighbours += all->cost.weight[__builtin_popcount(difference)] != 0;
    const double work = (double)labeler->labels * (double)(labeler->labels + neighbours * labeler->point_count);
    BCM_REQUIRE(work <= MOST_WORK, "%zu labels on %zu points are too many for costs with so few known bits",
                labeler->labels, labeler->point_count);
    *starts = labeler->starts ? labeler->starts : (size_t)fmax(FEWEST_STARTS, fmin(MOST_STARTS, DEFAULT_WORK / work));
    return BICMID_OK;
}

static bicmid_status run_starts(restarts *all, bcm_pool *pool, bicmid_mapping **out)
{
    const bcm_labeler *labeler = all->labeler;
    size_t starts = 0;
    BCM_TRY(count_starts(all, &starts));
    const size_t threads = bcm_min(bcm_search_threads(labeler->search), starts);
    all->switchers = BCM_NEW(pool, bcm_switcher *, threads);
    all->findings = BCM_NEW(pool, finding, threads);
    float *points = BCM_NEW(pool, float, 2 * labeler->labels);
    BCM_TRY(bcm_pool_status(pool));
    for (unsigned member = 0; member < threads; member++) {
        BCM_TRY(bcm_switcher_create(&all->switchers[member], pool, &all->cost));
        all->findings[member] = (finding){.trial = BCM_NEW(pool, uint32_t, labeler->labels),
                                          .best = BCM_NEW(pool, uint32_t, labeler->labels),
                                          .cost = INFINITY};
    }
    BCM_TRY(bcm_pool_status(pool));
    BCM_TRY(bcm_search_each(labeler->search, starts, run_start, all));
    /* Ties go to the earliest start, whichever thread had it. */
    const finding *winner = all->findings;
    for (const finding *other = winner + 1; other < all->findings + threads; other++)
        if (other->cost < winner->cost || (other->cost == winner->cost && other->start < winner->start))
            winner = other;
    for (size_t label = 0; label < labeler->labels; label++)
        memcpy(points + 2 * label, labeler->points + 2 * (size_t)winner->best[label], 2 * sizeof *points);
    return bicmid_mapping_create(out, points, labeler->labels);
}

bicmid_status bcm_labeler_run(const bcm_labeler *labeler, const double *weights, bicmid_mapping **out)
{
    restarts all = {.labeler = labeler,
                    .cost = {.bits = labeler->bits, .points = labeler->point_count, .pair_cost = labeler->pair_cost}};
    bcm_distance_weights(labeler->bits, weights, all.cost.weight);
    bcm_pool pool = {0};
    const bicmid_status status = run_starts(&all, &pool, out);
    bcm_pool_free(&pool);
    return status;
}

bicmid_status bcm_relabeled_link_create(bicmid_link **out, const bicmid_link_builder *base,
                                        const bicmid_mapping *mapping)
{
    bicmid_link_builder draft = *base;
    BCM_TRY(bcm_mapping_with_unit_energy(&draft.mapping, mapping));
    const bicmid_status status = bicmid_link_create(out, &draft);
    bicmid_mapping_destroy(draft.mapping);
    return status;
}

static bicmid_status check_link(bcm_search *search, const bicmid_mapping *mapping, bcm_outcome *outcome)
{
    BCM_TRY(bcm_relabeled_link_create(&outcome->link, search->base, mapping));
    const size_t frames = bcm_divide_up(CHECKED_BITS, bicmid_link_info_bits(outcome->link));
    return bcm_search_check(search, outcome, search->design->esn0_db, bcm_max(frames, FEWEST_CHECKED_FRAMES));
}

bicmid_status bcm_labeler_keep(const bcm_labeler *labeler, const bicmid_mapping *mapping)
{
    bcm_search *search = labeler->search;
    bcm_outcome outcome = {0};
    bcm_outcome_points(&outcome, mapping);
    const bicmid_status status =
        search->base->code ? check_link(search, mapping, &outcome) : bcm_pool_status(&outcome.pool);
    if (status == BICMID_OK)
        bcm_search_keep(search, &outcome);
    bcm_outcome_free(&outcome);
    return status;
}
