#include "design/targets.h"

#include <math.h>
#include <stdlib.h>

#include "bicmid/capacity.h"
#include "channel/channel.h"
#include "design/density_probe.h"
#include "link/simulation.h"
#include "mapping/mapping.h"

#define DEFAULT_BER 2e-5
#define DEFAULT_BER_WITH_OUTAGE 1e-3

/* About what a design loses against its constellation's capacity; and what fading adds to that, to start from. */
#define USUAL_GAP_DB 0.35
#define USUAL_FADING_MARGIN_DB 3.0

enum {
    DEFAULT_ITERATIONS = 700,
    FRAMES_A_DENSITY = 4,
    FEWEST_DRAWS = 1000,
    DRAWS_IN_OUTAGE = 30,
    FEWEST_DRAW_SYMBOLS = 4000,
    MOST_DRAW_SYMBOLS = 20000
};

typedef struct {
    uint64_t number;
    double quality;
} rated_draw;

typedef struct {
    const bcm_goal *goal;
    bcm_density_probe **probes;
    rated_draw *draws;
} draw_rating;

/* Without priors the equalizer's losses count, and with perfect ones only the energy: a tunnel needs both. */
static bicmid_status rate_draw(void *context, unsigned member, size_t index)
{
    static const bcm_density priors[] = {{{1}}, {.mass[BCM_DENSITY_BINS - 1] = 1}};
    const draw_rating *rating = context;
    const bcm_goal *goal = rating->goal;
    rating->draws[index].number = index;
    for (size_t i = 0; i < BCM_COUNT(priors); i++) {
        bcm_density extrinsic;
        BCM_TRY(bcm_density_probe_run(rating->probes[member],
                                      &(bcm_probe_frame){goal->seed, index, 0, bcm_n0_of(goal->esn0_db)}, &priors[i],
                                      &extrinsic));
        rating->draws[index].quality -= bcm_density_entropy(goal->tables, &extrinsic);
    }
    return BICMID_OK;
}

static int compare_draws(const void *a, const void *b)
{
    const rated_draw *x = a;
    const rated_draw *y = b;
    return x->quality != y->quality ? (x->quality > y->quality) - (x->quality < y->quality)
                                    : (x->number > y->number) - (x->number < y->number);
}

/* A Gray mapping that is large enough for the SNR tells draws apart, whatever the link will use. */
static bicmid_status create_rating_link(bicmid_link **out, bcm_pool *pool, const bcm_search *search,
                                        const bcm_goal *goal)
{
    bicmid_link_builder draft = *search->base;
    draft.doping.count = 0;
    draft.accumulator = 0;
    draft.receiver.detection = BICMID_DETECTION_MMSE;
    BCM_TRY(bicmid_mapping_create_named(&draft.mapping, goal->esn0_db < 6 ? "qam4-gray" : "qam64-gray"));
    const bicmid_status status = bcm_probe_link_in_pool(out, pool, &draft, goal->draw_symbols * draft.mapping->bits);
    bicmid_mapping_destroy(draft.mapping);
    return status;
}

/* A code that just passes the draws at the outage's quantile passes the better ones too. */
static bicmid_status find_critical_draws(bcm_goal *goal, bcm_pool *pool, bcm_search *search)
{
    const double outage = search->design->outage;
    const size_t count = bcm_max(FEWEST_DRAWS, (size_t)(DRAWS_IN_OUTAGE / outage));
    const size_t centre = (size_t)(outage * (double)count);
    const size_t reach = bcm_min(centre, count - centre) / 10 + 1;
    draw_rating rating = {goal, BCM_NEW(pool, bcm_density_probe *, bcm_search_threads(search)),
                          BCM_NEW(pool, rated_draw, count)};
    uint64_t *critical = BCM_NEW(pool, uint64_t, 2 * reach);
    BCM_TRY(bcm_pool_status(pool));
    bicmid_link *link = NULL;
    BCM_TRY(create_rating_link(&link, pool, search, goal));
    for (unsigned i = 0; i < bcm_search_threads(search); i++)
        BCM_TRY(bcm_density_probe_create(&rating.probes[i], pool, link, goal->tables));
    bcm_search_stage(search, 0.02);
    BCM_TRY(bcm_search_each(search, count, rate_draw, &rating));
    qsort(rating.draws, count, sizeof *rating.draws, compare_draws);
    /* From the quantile outwards, so that a few of them are balanced too. */
    for (size_t i = 0; i < 2 * reach; i++)
        critical[i] = rating.draws[i % 2 ? centre + i / 2 : centre - 1 - i / 2].number;
    goal->draws = critical;
    goal->draw_count = 2 * reach;
    return BICMID_OK;
}

static bicmid_status guess_snr(const bicmid_design *design, const bicmid_link_builder *base,
                               const bicmid_mapping *constellation, double *esn0_db)
{
    *esn0_db = design->esn0_db;
    if (design->has_esn0)
        return BICMID_OK;
    *esn0_db = bicmid_shannon_limit_db(design->rate);
    if (constellation)
        BCM_TRY(bicmid_mapping_capacity_inverse(constellation, BICMID_LIMIT_CM, design->rate, esn0_db));
    *esn0_db += USUAL_GAP_DB + (base->channel && base->channel->taps ? USUAL_FADING_MARGIN_DB : 0);
    return BICMID_OK;
}

/* Flat fading with a new fade each symbol averages out within a long frame. */
static bool differs_between_frames(const bicmid_channel_model *channel)
{
    if (channel->kind == BCM_CHANNEL_FIXED)
        return channel->transmit * channel->receive > 1;
    return channel->is_multipath || channel->fades > 0 || channel->has_doppler;
}

static bicmid_status check_channel(const bicmid_design *design, const bicmid_link_builder *base)
{
    const bool frames_differ = base->channel && differs_between_frames(base->channel);
    BCM_REQUIRE(frames_differ || design->outage == 0,
                "an outage needs a channel that differs from frame to frame: block fading or random multipath");
    BCM_REQUIRE(!frames_differ || design->outage > 0,
                "this channel differs from frame to frame, and no code passes all its draws; give an outage");
    BCM_REQUIRE(!frames_differ || design->frame_bits || base->code,
                "a design for an outage needs the frame's length: set frame.bits");
    BCM_REQUIRE(base->receiver.feedback == BICMID_FEEDBACK_SOFT, "a repetition code needs receiver.feedback = soft");
    return BICMID_OK;
}

bicmid_status bcm_targets_init(bcm_targets *targets, bcm_pool *pool, bcm_search *search,
                               const bicmid_mapping *constellation)
{
    const bicmid_design *design = search->design;
    const bicmid_link_builder *base = search->base;
    const bool has_outage = design->outage > 0;
    BCM_REQUIRE(design->has_esn0 || design->rate > 0, "the design has no target: set an Es/N0 or a rate");
    BCM_TRY(check_channel(design, base));
    bcm_density_tables *tables = BCM_NEW(pool, bcm_density_tables, 1);
    BCM_TRY(bcm_pool_status(pool));
    bcm_density_tables_init(tables);

    *targets = (bcm_targets){.goal = {.tables = tables, .ber = design->ber, .end_widening = 1, .seed = design->seed},
                             .iterations = design->iterations,
                             .frame_bits = design->frame_bits};
    bcm_goal *goal = &targets->goal;
    if (goal->ber == 0)
        goal->ber = has_outage ? DEFAULT_BER_WITH_OUTAGE : DEFAULT_BER;
    if (targets->iterations == 0)
        targets->iterations = has_outage ? base->receiver.iterations : DEFAULT_ITERATIONS;
    /* A frame with bad luck takes longer. Under fading that only moves the outage a little, and the worst draws may use
     * all. */
    goal->iterations = targets->iterations * (has_outage ? 1.25 : 0.5);
    BCM_TRY(guess_snr(design, base, constellation, &goal->esn0_db));
    if (has_outage && targets->frame_bits == 0)
        targets->frame_bits = bicmid_code_info_bits(base->code);
    goal->most_symbols =
        targets->frame_bits ? bcm_max(FEWEST_DRAW_SYMBOLS, FRAMES_A_DENSITY * targets->frame_bits) : SIZE_MAX;
    if (!has_outage)
        return BICMID_OK;

    const double rate =
        design->has_esn0 ? log2(1 + pow(10, (goal->esn0_db - USUAL_FADING_MARGIN_DB) / 10)) : design->rate;
    goal->draw_symbols = (size_t)fmin(ceil((double)targets->frame_bits / rate), BICMID_MAX_FRAME_BITS);
    /* Only with Doppler does a draw depend on the frame's length. */
    if (!base->channel->has_doppler)
        goal->draw_symbols = bcm_min(bcm_max(goal->draw_symbols, FEWEST_DRAW_SYMBOLS), MOST_DRAW_SYMBOLS);
    return find_critical_draws(goal, pool, search);
}
