/* A link's frame as a list of AWGN channels, one a symbol. */
#include "analysis/symbol_gains.h"

#include "analysis/curve_table.h"
#include "bicmid/ofdm.h"
#include "channel/channel.h"
#include "core/status.h"
#include "link/scheme.h"
#include "link/simulation.h"
#include "mapping/modulation.h"

bicmid_status bcm_check_separate_symbols(const bicmid_link *link)
{
    BCM_REQUIRE_POINTER(link);
    const char *obstacle = NULL;
    if (link->scheme == &bcm_single_carrier_scheme)
        obstacle = "channel.waveform = single on multipath";
    else if (link->differential)
        obstacle = "mapping.differential";
    else if (link->scheme == &bcm_orthogonal_scheme)
        obstacle = "an orthogonal mapping";
    else if (link->channel->transmit > 1)
        obstacle = "channel.transmit above 1";
    else if (link->modulation->accumulator)
        obstacle = "mapping.accumulator";
    else if (link->channel->kind == BCM_CHANNEL_CUSTOM && link->channel->taps == 0)
        obstacle = "a channel that tells no gains";
    BCM_REQUIRE_COVERED(!obstacle, "stored AWGN curves cannot predict a link with %s; measure its curve", obstacle);
    return BICMID_OK;
}

/* Gives the complex gains [position][receive antenna] in the pool, or NULL on AWGN. */
static bicmid_status draw_gains(const float **out, bcm_pool *pool, const bicmid_link *link, uint64_t seed,
                                uint64_t frame, float n0)
{
    if (link->channel->taps == 0)
        return BICMID_OK;
    const bool is_ofdm = link->scheme == &bcm_ofdm_scheme;
    float *drawn = BCM_NEW(pool, float, 2 * bicmid_link_gains(link));
    float *tones = is_ofdm ? BCM_NEW(pool, float, 2 * link->framing.symbols * link->channel->receive) : drawn;
    BCM_TRY(bcm_pool_status(pool));
    *out = tones;
    bicmid_channel *channel = NULL;
    bicmid_ofdm *ofdm = NULL;
    bicmid_status status = bicmid_channel_create_for_link(&channel, link);
    if (status == BICMID_OK)
        status = bicmid_channel_draw(channel, seed, frame, n0, drawn);
    if (status == BICMID_OK && is_ofdm)
        status = bicmid_ofdm_create(&ofdm, link->framing.block_length, link->framing.prefix);
    if (status == BICMID_OK && is_ofdm)
        status =
            bicmid_ofdm_response(ofdm, link->framing.blocks, link->channel->taps, link->channel->receive, drawn, tones);
    bicmid_ofdm_destroy(ofdm);
    bicmid_channel_destroy(channel);
    return status;
}

/* Receive antennas combine without loss, so their powers add. */
static double power_gain(const float *gains, size_t position, size_t antennas)
{
    double sum = 0;
    for (size_t i = 2 * position * antennas; i < 2 * (position + 1) * antennas; i++)
        sum += (double)gains[i] * gains[i];
    return sum;
}

static void list_symbols(const bicmid_link *link, const float *drawn, double *gains, unsigned *mappings, double *powers)
{
    for (size_t k = 0; k < link->framing.symbols; k++) {
        gains[k] = drawn ? power_gain(drawn, k, link->channel->receive) : 1;
        mappings[k] = 0;
        powers[k] = 0;
    }
    const bicmid_modulation *modulation = link->modulation;
    for (unsigned m = 0; m < modulation->stretch_count; m++) {
        const bcm_stretch *stretch = &modulation->stretches[m];
        for (size_t i = 0; i < stretch->symbols && stretch->first_bit + i * stretch->mapping->bits < modulation->bits;
             i++) {
            const size_t symbol = stretch->first_symbol + i;
            const bcm_tone tone = link->tones ? link->tones[symbol] : (bcm_tone){(uint32_t)symbol, 1};
            mappings[tone.position] = m;
            powers[tone.position] = (double)tone.amplitude * tone.amplitude;
        }
    }
}

bicmid_status bicmid_link_symbol_gains(const bicmid_link *link, double esn0_db, uint64_t seed, uint64_t frame,
                                       double *gains, unsigned *mappings, double *powers)
{
    BCM_TRY(bcm_check_separate_symbols(link));
    BCM_TRY(bcm_check_snr(esn0_db));
    BCM_REQUIRE_POINTER(gains);
    BCM_REQUIRE_POINTER(mappings);
    BCM_REQUIRE_POINTER(powers);
    bcm_pool pool = {0};
    const float *drawn = NULL;
    const bicmid_status status = draw_gains(&drawn, &pool, link, seed, frame, bcm_n0_of(esn0_db));
    if (status == BICMID_OK)
        list_symbols(link, drawn, gains, mappings, powers);
    bcm_pool_free(&pool);
    return status;
}

static bicmid_status check_set_fits(const bicmid_curve_table *table, const bicmid_modulation *modulation)
{
    BCM_REQUIRE(table->mappings == modulation->stretch_count,
                "the table has curves of %zu mappings, but the link has %zu", table->mappings,
                modulation->stretch_count);
    for (size_t m = 0; m < table->mappings; m++)
        BCM_REQUIRE(table->label_bits[m] == modulation->stretches[m].mapping->bits,
                    "mapping %zu has labels of %u bits in the table, but of %u in the link", m, table->label_bits[m],
                    modulation->stretches[m].mapping->bits);
    return BICMID_OK;
}

bicmid_status bicmid_curve_table_predict_link(const bicmid_curve_table *table, bicmid_approximation approximation,
                                              const bicmid_link *link, double esn0_db, uint64_t seed, uint64_t frame,
                                              double *ie)
{
    BCM_REQUIRE_POINTER(table);
    BCM_TRY(bcm_check_separate_symbols(link));
    BCM_TRY(check_set_fits(table, link->modulation));
    const size_t count = link->framing.symbols;
    bcm_pool pool = {0};
    double *gains = BCM_NEW(&pool, double, count);
    unsigned *mappings = BCM_NEW(&pool, unsigned, count);
    double *powers = BCM_NEW(&pool, double, count);
    bicmid_status status = bcm_pool_status(&pool);
    if (status == BICMID_OK)
        status = bicmid_link_symbol_gains(link, esn0_db, seed, frame, gains, mappings, powers);
    if (status == BICMID_OK)
        status = bicmid_curve_table_predict(table, approximation, esn0_db, count, gains, mappings, powers, ie);
    bcm_pool_free(&pool);
    return status;
}
