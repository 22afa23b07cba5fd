/* The density of a mapping's max-log LLRs on AWGN: in closed form, and measured. */
#include <math.h>
#include <string.h>

#include "analysis/label_geometry.h"
#include "analysis/nearest_cases.h"
#include "bicmid/demapper.h"
#include "bicmid/mapping_analysis.h"
#include "bicmid/random.h"
#include "core/team.h"

enum {
    BLOCK_SYMBOLS = 4096,
    MAX_SYMBOLS = 1000000000
};

static bicmid_status check_snr(double esn0_db)
{
    BCM_REQUIRE(fabs(esn0_db) <= 100, "Es/N0 is %g dB, but must be from -100 to 100 dB", esn0_db);
    return BICMID_OK;
}

bicmid_status bicmid_mapping_llr_density(const bicmid_mapping *mapping, double esn0_db, size_t count, const double *llr,
                                         double *density)
{
    BCM_TRY(check_snr(esn0_db));
    BCM_TRY(bcm_check_count("count", count, 2));
    if (count > 0) {
        BCM_REQUIRE_POINTER(llr);
        BCM_REQUIRE_POINTER(density);
    }
    for (size_t i = 0; i < count; i++)
        BCM_REQUIRE(!isnan(llr[i]), "llr[%zu] is NaN", i);
    bcm_pool pool = {0};
    bcm_nearest_cases cases;
    const bicmid_status status = bcm_nearest_cases_init(&cases, &pool, mapping);
    for (size_t i = 0; status == BICMID_OK && i < count; i++)
        density[i] = bcm_nearest_cases_density(&cases, pow(10, esn0_db / 10), llr[i]);
    bcm_pool_free(&pool);
    return status;
}

typedef struct {
    bcm_pool pool;
    bicmid_mapping *mapping;
    bicmid_demapper *demapper;
    uint8_t *bits;
    float *samples;
    float *noise;
    float *llr;
} meter;

static bicmid_status meter_init(meter *self, const bicmid_mapping *mapping)
{
    BCM_TRY(bcm_mapping_with_unit_energy(&self->mapping, mapping));
    BCM_TRY(bicmid_demapper_create(&self->demapper, self->mapping, BICMID_METRIC_MAX_LOG));
    const size_t symbols = BLOCK_SYMBOLS;
    self->bits = BCM_NEW(&self->pool, uint8_t, symbols * mapping->bits);
    self->samples = BCM_NEW(&self->pool, float, 2 * symbols);
    self->noise = BCM_NEW(&self->pool, float, 2 * symbols);
    self->llr = BCM_NEW(&self->pool, float, symbols * mapping->bits);
    return bcm_pool_status(&self->pool);
}

static bicmid_status send_block(meter *self, double n0, uint64_t seed, uint64_t block, size_t symbols)
{
    BCM_TRY(bicmid_random_bits(seed, 2 * block, symbols * self->mapping->bits, self->bits));
    BCM_TRY(bicmid_random_gaussian(seed, 2 * block + 1, 2 * symbols, self->noise));
    BCM_TRY(bicmid_mapping_map(self->mapping, symbols, self->bits, self->samples));
    const float sigma = (float)sqrt(n0 / 2);
    for (size_t i = 0; i < 2 * symbols; i++)
        self->samples[i] += sigma * self->noise[i];
    return bicmid_demapper_run(self->demapper, symbols, self->samples, NULL, (float)n0, NULL, self->llr);
}

static void count_llrs(const meter *self, size_t symbols, double low, double width, size_t bins, double *counts)
{
    for (size_t i = 0; i < symbols * self->mapping->bits; i++) {
        const double bin = ((self->bits[i] ? -self->llr[i] : self->llr[i]) - low) / width;
        if (bin >= 0 && bin < (double)bins)
            counts[(size_t)bin]++;
    }
}

bicmid_status bicmid_mapping_llr_histogram(const bicmid_mapping *mapping, double esn0_db, uint64_t seed, size_t symbols,
                                           double low, double high, size_t bins, double *density,
                                           bicmid_progress_callback progress, void *user)
{
    bcm_geometry geometry;
    BCM_TRY(bcm_geometry_init(&geometry, mapping));
    BCM_REQUIRE(mapping->dimensions == 1, "an LLR histogram needs a mapping with one sample a symbol, not %u",
                mapping->dimensions);
    BCM_TRY(check_snr(esn0_db));
    BCM_REQUIRE(symbols >= 1 && symbols <= MAX_SYMBOLS, "symbols is %zu, but must be from 1 to 1e9", symbols);
    BCM_REQUIRE(bins > 0, "bins is 0");
    BCM_TRY(bcm_check_count("bins", bins, 2));
    const double width = (high - low) / (double)bins;
    BCM_REQUIRE(isnormal(width) && width > 0, "the bins run from %g to %g, but need finite, rising edges", low, high);
    BCM_REQUIRE_POINTER(density);

    meter self = {0};
    bicmid_status status = meter_init(&self, mapping);
    memset(density, 0, bins * sizeof *density);
    double next_report = 0;
    for (size_t sent = 0; status == BICMID_OK && sent < symbols; sent += BLOCK_SYMBOLS) {
        const size_t count = bcm_min(BLOCK_SYMBOLS, symbols - sent);
        const bool cancelled = progress && bcm_is_due(&next_report, BCM_REPORT_SECONDS) &&
                               progress(user, (double)sent / (double)symbols) != 0;
        status =
            cancelled ? bcm_cancel() : send_block(&self, pow(10, -esn0_db / 10), seed, sent / BLOCK_SYMBOLS, count);
        if (status == BICMID_OK)
            count_llrs(&self, count, low, width, bins, density);
    }
    for (size_t i = 0; i < bins; i++)
        density[i] = density[i] / ((double)symbols * mapping->bits) / width;
    bicmid_demapper_destroy(self.demapper);
    bicmid_mapping_destroy(self.mapping);
    bcm_pool_free(&self.pool);
    return status;
}
