/* Ergodic limits. */
#include "analysis/rate_limits.h"

#include <math.h>

#include "analysis/mimo_rate.h"
#include "channel/pulse.h"
#include "core/status.h"
#include "link/link.h"
#include "link/simulation.h"
#include "mapping/mapping.h"

static bicmid_status check_parts(const bicmid_link_builder *builder, const bicmid_channel_model *channel)
{
    const bool is_orthogonal = builder->mapping->dimensions > 1,
               is_ofdm = builder->waveform.kind == BICMID_WAVEFORM_OFDM;
    BCM_REQUIRE_COVERED(channel->kind != BCM_CHANNEL_CUSTOM, "no limit is computed for a channel of callbacks");
    BCM_REQUIRE_COVERED(channel->transmit == 1 || channel->kind != BCM_CHANNEL_FIXED,
                        "with fixed taps, limits are computed for one transmit antenna, but channel.transmit is %u",
                        channel->transmit);
    BCM_REQUIRE(channel->transmit == 1 || !is_orthogonal,
                "an orthogonal mapping.name (fsk, ppm) needs channel.transmit = 1");
    BCM_REQUIRE_COVERED(!builder->differential,
                        "no limit is computed with mapping.differential; unset it for the coherent ones");
    if (builder->receiver.phase == BICMID_PHASE_UNKNOWN) {
        BCM_REQUIRE(is_orthogonal, "receiver.phase = unknown needs an orthogonal mapping.name (fsk, ppm)");
        BCM_REQUIRE_COVERED(
            channel->receive == 1,
            "with receiver.phase = unknown, limits are computed for one antenna, but channel.receive is %u",
            channel->receive);
    }
    BCM_REQUIRE(!is_orthogonal || !channel->is_multipath,
                "an orthogonal mapping.name (fsk, ppm) needs AWGN or flat fading, but channel.type is multipath");
    BCM_REQUIRE(!is_ofdm || builder->waveform.block_length > 0, "channel.waveform = ofdm needs channel.subcarriers");
    if (builder->loading.count) {
        BCM_REQUIRE(is_ofdm, "mapping.subcarriers and mapping.powers need channel.waveform = ofdm");
        BCM_REQUIRE(builder->loading.count == builder->waveform.block_length,
                    "mapping.subcarriers or mapping.powers has %zu values, but channel.subcarriers is %zu",
                    builder->loading.count, builder->waveform.block_length);
        BCM_REQUIRE(builder->doping.count == 0,
                    "mapping.doping does not go with mapping.subcarriers or mapping.powers");
    }
    return BICMID_OK;
}

void bcm_subcarrier_response(const bicmid_limits *limits, const float *gains, size_t pairs, size_t subcarrier,
                             double *response)
{
    const size_t taps = limits->channel->taps, period = limits->subcarriers;
    for (size_t pair = 0; pair < pairs; pair++) {
        double real = 0, imaginary = 0;
        for (size_t tap = 0, turn = 0; tap < taps; tap++) {
            const float *gain = gains + 2 * (tap * pairs + pair);
            const double *phasor = limits->turns + 2 * turn;
            real += gain[0] * phasor[0] - gain[1] * phasor[1];
            imaginary += gain[0] * phasor[1] + gain[1] * phasor[0];
            turn += subcarrier;
            turn -= turn >= period ? period : 0;
        }
        response[2 * pair] = real;
        response[2 * pair + 1] = imaginary;
    }
}

double bcm_subcarrier_power(const bicmid_limits *limits, const float *gains, unsigned antennas, size_t subcarrier)
{
    double response[2 * BICMID_MAX_ANTENNAS] = {0}, power = 0;
    bcm_subcarrier_response(limits, gains, antennas, subcarrier, response);
    for (size_t i = 0; i < antennas; i++)
        power += response[2 * i] * response[2 * i] + response[2 * i + 1] * response[2 * i + 1];
    return power;
}

static size_t subcarriers_of(const bicmid_link_builder *builder, const bicmid_channel_model *channel)
{
    if (channel->taps <= 1 && !builder->loading.count)
        return 1;
    if (builder->waveform.block_length)
        return builder->waveform.block_length;
    /* A long block. Fixed taps may have a null, which the grid must resolve; random ones are averaged anyway. */
    return channel->kind == BCM_CHANNEL_FIXED ? bcm_max(16381, 16 * channel->taps + 1) : bcm_max(32, 4 * channel->taps);
}

static bicmid_status add_class(bicmid_limits *limits, const bicmid_link_builder *builder, const bicmid_mapping *mapping,
                               bcm_symbol_class symbols)
{
    BCM_REQUIRE(mapping->dimensions == builder->mapping->dimensions,
                "the link's mappings must have equally many samples a symbol, but have %u and %u",
                builder->mapping->dimensions, mapping->dimensions);
    size_t i = 0;
    while (i < limits->table_count && !bcm_same_mapping(limits->tables[i].source.mapping, mapping))
        i++;
    if (i == limits->table_count)
        BCM_TRY(bcm_term_table_init(&limits->tables[limits->table_count++], &limits->pool, mapping,
                                    builder->receiver.phase == BICMID_PHASE_UNKNOWN));
    symbols.table = &limits->tables[i];
    limits->classes[limits->class_count++] = symbols;
    return BICMID_OK;
}

static bicmid_status add_classes(bicmid_limits *limits, const bicmid_link_builder *builder)
{
    const bcm_mapping_list *loading = &builder->loading, *doping = &builder->doping;
    const double share = 1 / (double)limits->subcarriers;
    double mean_power = 0;
    for (size_t k = 0; k < loading->count; k++)
        mean_power += share * loading->weights[k];
    BCM_REQUIRE(!loading->count || mean_power > 0, "mapping.powers gives no subcarrier any power");

    for (size_t k = 0; k < limits->subcarriers; k++) {
        double power = loading->count ? loading->weights[k] / mean_power : 1, undoped = 1;
        if (limits->channel->kind == BCM_CHANNEL_FIXED)
            power *= bcm_subcarrier_power(limits, limits->channel->fixed_taps, 1, k);
        /* What is left of a null after rounding carries nothing. */
        if (power < 1e-24)
            continue;
        const double mean_gain = bcm_mean_power_at(limits->channel, (double)k * share);
        for (size_t i = 0; i < doping->count; i++) {
            undoped -= doping->weights[i];
            BCM_TRY(add_class(limits, builder, doping->mappings[i],
                              (bcm_symbol_class){NULL, k, share * doping->weights[i], power, mean_gain}));
        }
        const bicmid_mapping *mapping =
            loading->count && loading->mappings[k] ? loading->mappings[k] : builder->mapping;
        BCM_TRY(add_class(limits, builder, mapping,
                          (bcm_symbol_class){NULL, k, share * fmax(undoped, 0), power, mean_gain}));
    }
    return BICMID_OK;
}

static bicmid_status build(bicmid_limits *limits, const bicmid_link_builder *builder)
{
    limits->seed = 1;
    limits->channel = bcm_retain(builder->channel);
    if (!limits->channel)
        BCM_TRY(bicmid_channel_model_create_awgn(&limits->channel));
    BCM_TRY(check_parts(builder, limits->channel));
    limits->has_interference = limits->channel->taps > 1 && builder->waveform.kind != BICMID_WAVEFORM_OFDM;
    limits->is_loaded = builder->loading.count > 0;
    limits->subcarriers = subcarriers_of(builder, limits->channel);
    (limits->channel->transmit > 1 ? bcm_place_eigenvalue_nodes : bcm_place_gain_nodes)(&limits->fading,
                                                                                        limits->channel);

    limits->turns = BCM_NEW(&limits->pool, double, 2 * limits->subcarriers);
    limits->tables = BCM_NEW(&limits->pool, bcm_term_table, 1 + builder->doping.count + builder->loading.count);
    limits->classes = BCM_NEW(&limits->pool, bcm_symbol_class, (1 + builder->doping.count) * limits->subcarriers);
    BCM_TRY(bcm_pool_status(&limits->pool));
    for (size_t k = 0; k < limits->subcarriers; k++) {
        const double angle = -2 * acos(-1) * (double)k / (double)limits->subcarriers;
        limits->turns[2 * k] = cos(angle);
        limits->turns[2 * k + 1] = sin(angle);
    }
    return add_classes(limits, builder);
}

bicmid_status bicmid_limits_create(bicmid_limits **out, const bicmid_link_builder *builder)
{
    BCM_CLEAR_OUT(out);
    BCM_REQUIRE_POINTER(builder);
    BCM_REQUIRE(builder->mapping, "the limits need a mapping: set mapping.name, mapping.points or mapping.file");
    bicmid_limits *limits = BCM_NEW_HANDLE(bicmid_limits);
    if (!limits)
        return BICMID_ERROR_MEMORY;
    BCM_RETURN_BUILT(out, limits, build(limits, builder), bicmid_limits_destroy);
}

void bicmid_limits_destroy(bicmid_limits *limits)
{
    if (!limits)
        return;
    bicmid_channel_model_destroy(limits->channel);
    bcm_pool_free(&limits->pool);
}

bicmid_status bcm_check_covered(const bicmid_limits *limits, bicmid_limit limit)
{
    BCM_REQUIRE_POINTER(limits);
    BCM_TRY(bcm_check_limit(limit));
    BCM_REQUIRE_COVERED(limit == BICMID_LIMIT_GAUSSIAN || limits->channel->transmit == 1,
                        "with channel.transmit above 1 only the Gaussian limit is computed; the others would sum over "
                        "every vector of labels");
    BCM_REQUIRE_COVERED(
        limit == BICMID_LIMIT_GAUSSIAN || !limits->has_interference,
        "a single carrier in multipath has only the Gaussian limit; channel.waveform = ofdm has them all");
    return BICMID_OK;
}

static bicmid_status check_ergodic(const bicmid_limits *limits, bicmid_limit limit)
{
    BCM_TRY(bcm_check_covered(limits, limit));
    const bicmid_channel_model *channel = limits->channel;
    BCM_REQUIRE_COVERED(
        channel->transmit == 1 || channel->kind == BCM_CHANNEL_RAYLEIGH || channel->kind == BCM_CHANNEL_PATHS,
        "with channel.transmit above 1 the capacity is computed for Rayleigh gains alone; the outage is for any");
    return BICMID_OK;
}

static double class_rate(const bicmid_limits *limits, const bcm_term_table *table, bicmid_limit limit, double snr)
{
    const bcm_gain_nodes *fading = &limits->fading;
    const bicmid_mapping *mapping = table->source.mapping;
    double mean = 0;
    if (limit == BICMID_LIMIT_GAUSSIAN) {
        for (size_t i = 0; i < fading->count; i++)
            mean += fading->weight[i] * bcm_gaussian_rate(snr * fading->gain[i], mapping->dimensions);
        return mean;
    }
    const bcm_term term = bcm_term_of(limit);
    if (fading->count == 1 && limits->subcarriers == 1) {
        /* One integral is cheaper than the six of an interpolation. */
        double terms[BCM_TERMS] = {0};
        bcm_compute_terms(&table->source, snr * fading->gain[0], term, terms);
        mean = terms[term];
    } else {
        for (size_t i = 0; i < fading->count; i++)
            mean += fading->weight[i] * bcm_term_at(table, term, snr * fading->gain[i]);
    }
    return bcm_rate_from_term(limit, mapping->bits, mean);
}

typedef struct {
    const bicmid_limits *limits;
    bicmid_limit limit;
} question;

static double rate_at(void *context, double snr)
{
    const question *asked = context;
    const bcm_symbol_class *classes = asked->limits->classes;
    double sum = 0, rate = 0, last_power = 0;
    for (size_t i = 0; i < asked->limits->class_count; i++) {
        const double power = classes[i].power * classes[i].mean_gain;
        if (i == 0 || classes[i].table != classes[i - 1].table || power != last_power)
            rate = class_rate(asked->limits, classes[i].table, asked->limit, snr * power);
        last_power = power;
        sum += classes[i].share * rate;
    }
    return sum;
}

double bcm_entropy_of_points(const bicmid_limits *limits)
{
    double sum = 0;
    for (size_t i = 0; i < limits->class_count; i++)
        sum += limits->classes[i].share * bcm_term_at(limits->classes[i].table, BCM_TERM_CM, INFINITY);
    return sum;
}

bicmid_status bicmid_limits_rate(bicmid_limits *limits, bicmid_limit limit, double esn0_db, double *rate)
{
    BCM_TRY(check_ergodic(limits, limit));
    BCM_REQUIRE_POINTER(rate);
    BCM_TRY(bcm_check_snr(esn0_db));
    *rate = rate_at(&(question){limits, limit}, pow(10, esn0_db / 10));
    return BICMID_OK;
}

bicmid_status bicmid_limits_rate_inverse(bicmid_limits *limits, bicmid_limit limit, double rate, double *esn0_db)
{
    BCM_TRY(check_ergodic(limits, limit));
    BCM_REQUIRE_POINTER(esn0_db);
    return bcm_invert_rate(rate_at, &(question){limits, limit}, limit, rate, esn0_db);
}
