/* Joins a code's spectrum and a link's bit metric to a union bound. */
#include "bicmid/bound.h"

#include <math.h>

#include "analysis/nearest_cases.h"
#include "analysis/truncated_bound.h"
#include "channel/channel.h"
#include "core/status.h"
#include "link/link.h"

/* A larger m fades by less than 0.001 dB. */
static const double STEADY_M = 1e8;
static const size_t MAX_DISTANCE = 1000000;

struct bicmid_bound {
    bcm_pool pool;
    bicmid_link *link;
    bicmid_bound_prior prior;
    bcm_union_terms terms;
    /* 0 without fading. */
    double m;
    /* NULL unless the fading is by block. */
    bcm_fade_levels *levels;
    bcm_density_grid grid;
    bcm_metric_density unfaded;
    bcm_metric_mixture mixture;
    /* Found on first use, because not every mapping has them. */
    bcm_nearest_cases cases;
    bcm_pool cases_pool;
    bool has_cases;
};

/* Returns NULL if the bounds cover the link's modulation and channel. */
static const char *uncovered_part(const bicmid_link *link)
{
    const bicmid_channel_model *channel = link->channel;
    if (link->modulation->accumulator)
        return "an accumulator";
    if (link->receiver.detection == BICMID_DETECTION_SEQUENCE)
        return "trellis-coded modulation";
    if (link->differential)
        return "differential modulation";
    if (channel->kind == BCM_CHANNEL_CUSTOM)
        return "a custom channel";
    if (channel->is_multipath)
        return "a multipath channel";
    if (channel->transmit > 1 || channel->receive > 1)
        return "several antennas";
    if (link->modulation->dimensions > 1)
        return "orthogonal modulation";
    if (link->receiver.phase == BICMID_PHASE_UNKNOWN)
        return "an unknown phase";
    if (link->tones)
        return "loaded subcarriers";
    if (channel->has_doppler)
        return "fading with a Doppler spread";
    if (channel->kind == BCM_CHANNEL_RICIAN)
        return "Rician fading; Nakagami fading with m = (k + 1)^2 / (2 k + 1) comes near it";
    return NULL;
}

/* 0 without fading, and for the kinds that uncovered_part() names. */
static double nakagami_shape(const bicmid_channel_model *channel)
{
    switch (channel->kind) {
    case BCM_CHANNEL_RAYLEIGH:
        return 1;
    case BCM_CHANNEL_NAKAGAMI:
        return fmin(channel->m, STEADY_M);
    case BCM_CHANNEL_AWGN:
    case BCM_CHANNEL_RICIAN:
    case BCM_CHANNEL_FIXED:
    case BCM_CHANNEL_PATHS:
    case BCM_CHANNEL_CUSTOM:
        break;
    }
    return 0;
}

static bicmid_status prepare(bicmid_bound *bound, size_t terms)
{
    const bicmid_link *link = bound->link;
    const char *part = uncovered_part(link);
    BCM_REQUIRE_COVERED(!part, "the union bounds do not cover %s", part);

    double paths[BICMID_MAX_SPECTRUM_TERMS];
    size_t info_bits = 0;
    BCM_TRY(bicmid_code_spectrum(link->code, terms, &bound->terms.first, paths, bound->terms.weights, &info_bits));
    bound->terms.count = terms;
    for (size_t i = 0; i < terms; i++)
        bound->terms.weights[i] /= (double)info_bits;

    const bicmid_channel_model *channel = link->channel;
    bound->m = nakagami_shape(channel);
    bound->grid.step = bcm_fading_step(bound->m);
    if (bound->m > 0 && channel->fades > 0 && channel->fades < link->framing.symbols) {
        bound->levels = BCM_NEW(&bound->pool, bcm_fade_levels, 1);
        bound->grid.step = BCM_TRUNCATED_GRID_STEP;
        BCM_TRY(bcm_pool_status(&bound->pool));
    }
    return bcm_metric_cells_init(&bound->grid.cells, &bound->pool, link->modulation,
                                 bound->prior == BICMID_BOUND_PERFECT_PRIOR);
}

bicmid_status bicmid_bound_create(bicmid_bound **out, const bicmid_link *link, bicmid_bound_prior prior, size_t terms)
{
    BCM_CLEAR_OUT(out);
    BCM_REQUIRE_POINTER(link);
    BCM_REQUIRE(prior == BICMID_BOUND_NO_PRIOR || prior == BICMID_BOUND_PERFECT_PRIOR, "there is no prior number %d",
                (int)prior);
    bicmid_bound *bound = BCM_NEW_HANDLE(bicmid_bound);
    if (!bound)
        return BICMID_ERROR_MEMORY;
    bound->link = bcm_retain(link);
    bound->prior = prior;
    BCM_RETURN_BUILT(out, bound, prepare(bound, terms), bicmid_bound_destroy);
}

void bicmid_bound_destroy(bicmid_bound *bound)
{
    if (!bound)
        return;
    bicmid_link_destroy(bound->link);
    bcm_pool_free(&bound->cases_pool);
    bcm_pool_free(&bound->pool);
}

bicmid_bound_method bicmid_bound_default_method(const bicmid_bound *bound)
{
    return bound && bound->levels ? BICMID_BOUND_TRUNCATED : BICMID_BOUND_INVERSION;
}

static const bcm_metric_mixture *mixture_at(bicmid_bound *bound, double snr)
{
    if (bound->m > 0) {
        bcm_mix_fading(&bound->mixture, &bound->grid, bound->m, snr);
    } else {
        bcm_metric_density_at(&bound->unfaded, &bound->grid.cells, snr);
        bound->mixture = (bcm_metric_mixture){bound->unfaded.log_total, 1, {&bound->unfaded}, {1}};
    }
    return &bound->mixture;
}

static bicmid_status find_cases(bicmid_bound *bound)
{
    const bicmid_modulation *modulation = bound->link->modulation;
    BCM_REQUIRE(bound->prior == BICMID_BOUND_NO_PRIOR, "the closed and asymptotic forms hold only without a prior");
    BCM_REQUIRE_COVERED(modulation->stretch_count == 1, "the closed and asymptotic forms do not cover doping");
    if (bound->has_cases)
        return BICMID_OK;
    const bicmid_status status =
        bcm_nearest_cases_init(&bound->cases, &bound->cases_pool, modulation->stretches[0].mapping);
    bound->has_cases = status == BICMID_OK;
    if (!bound->has_cases)
        bcm_pool_free(&bound->cases_pool);
    return status;
}

typedef struct {
    const bicmid_bound *bound;
    double snr;
} closed_form;

static double closed_log_transform(const void *source, double s)
{
    const closed_form *form = source;
    return bcm_nearest_cases_log_laplace(&form->bound->cases, form->bound->m, form->snr, s);
}

/* The probabilities of events at `count` distances from `first` on. The asymptotic form gives only the first. */
static bicmid_status pairwise(bicmid_bound *bound, bicmid_bound_method method, double snr, size_t first, size_t count,
                              double *probabilities)
{
    switch (method) {
    case BICMID_BOUND_INVERSION:
        bcm_invert_transform(mixture_at(bound, snr), first, count, probabilities);
        return BICMID_OK;
    case BICMID_BOUND_SADDLEPOINT:
        bcm_saddlepoint(bcm_mixture_log_transform, mixture_at(bound, snr), first, count, probabilities);
        return BICMID_OK;
    case BICMID_BOUND_CLOSED_FORM:
        BCM_TRY(find_cases(bound));
        bcm_saddlepoint(closed_log_transform, &(closed_form){bound, snr}, first, count, probabilities);
        return BICMID_OK;
    case BICMID_BOUND_ASYMPTOTIC:
        BCM_TRY(find_cases(bound));
        *probabilities = fmin(bcm_nearest_cases_asymptotic_pep(&bound->cases, bound->m, snr, (unsigned)first), 0.5);
        return BICMID_OK;
    case BICMID_BOUND_TRUNCATED:
        return bcm_fail(BICMID_ERROR_ARGUMENT,
                        "the truncated bound is for block fading, which this link does not have");
    }
    return bcm_fail(BICMID_ERROR_ARGUMENT, "there is no method number %d", (int)method);
}

static bicmid_status check_esn0(double esn0_db)
{
    BCM_REQUIRE(fabs(esn0_db) <= 100, "Es/N0 is %g dB, but a bound needs it from -100 to 100 dB", esn0_db);
    return BICMID_OK;
}

bicmid_status bicmid_bound_ber(bicmid_bound *bound, bicmid_bound_method method, double esn0_db, double *ber)
{
    BCM_REQUIRE_POINTER(bound);
    BCM_REQUIRE_POINTER(ber);
    BCM_TRY(check_esn0(esn0_db));
    const double snr = pow(10, esn0_db / 10);
    const bcm_union_terms *terms = &bound->terms;
    if (bound->levels) {
        BCM_REQUIRE(method == BICMID_BOUND_TRUNCATED, "block fading has only the truncated bound");
        *ber = bcm_truncated_bound(bound->levels, &bound->grid, terms, bound->m, bound->link->channel->fades, snr);
        return BICMID_OK;
    }
    double probabilities[BICMID_MAX_SPECTRUM_TERMS] = {0};
    BCM_TRY(pairwise(bound, method, snr, terms->first, terms->count, probabilities));
    double sum = 0;
    for (size_t i = 0; i < terms->count; i++)
        sum += terms->weights[i] * probabilities[i];
    *ber = fmin(sum, 0.5);
    return BICMID_OK;
}

bicmid_status bicmid_bound_pairwise(bicmid_bound *bound, bicmid_bound_method method, double esn0_db, size_t distance,
                                    double *probability)
{
    BCM_REQUIRE_POINTER(bound);
    BCM_REQUIRE_POINTER(probability);
    BCM_TRY(check_esn0(esn0_db));
    BCM_REQUIRE(distance >= 1 && distance <= MAX_DISTANCE, "the distance is %zu, but must be from 1 to %zu", distance,
                MAX_DISTANCE);
    BCM_REQUIRE(!bound->levels, "under block fading an event has no probability of its own, only one for each frame");
    return pairwise(bound, method, pow(10, esn0_db / 10), distance, 1, probability);
}
