/* The public demapper: it takes the caller's streams through the kernels in chunks that stay in the first cache. */
#include "bicmid/demapper.h"

#include <string.h>

#include "core/cpu.h"
#include "core/status.h"
#include "kernels/screen.h"
#include "mapping/mapping.h"

enum {
    CHUNK = 512
};

struct bicmid_demapper {
    bcm_pool pool;
    const bcm_kernels *kernels;
    bicmid_mapping *mapping;
    bool max_log;
    float *received, *gains, *n0s, *observed, *prior, *extrinsic, *scratch;
};

/* One call's streams; n0 counts where n0s is NULL. */
typedef struct {
    const float *received, *gains, *n0s;
    float n0;
    const float *prior;
    float *extrinsic;
} streams;

bicmid_status bicmid_demapper_create(bicmid_demapper **out, const bicmid_mapping *mapping, bicmid_metric metric)
{
    BCM_CLEAR_OUT(out);
    BCM_REQUIRE_POINTER(mapping);
    BCM_REQUIRE(mapping->dimensions == 1, "an orthogonal mapping (fsk, ppm) needs a bicmid_orthogonal_detector");
    BCM_TRY(bcm_check_metric(metric));
    bicmid_demapper *demapper = BCM_NEW_HANDLE(bicmid_demapper);
    if (!demapper)
        return BICMID_ERROR_MEMORY;
    bcm_pool *pool = &demapper->pool;
    demapper->kernels = bcm_kernels_choose();
    demapper->mapping = bcm_retain(mapping);
    demapper->max_log = metric == BICMID_METRIC_MAX_LOG;
    demapper->received = BCM_NEW(pool, float, (size_t)2 * CHUNK);
    demapper->gains = BCM_NEW(pool, float, (size_t)2 * CHUNK);
    demapper->n0s = BCM_NEW(pool, float, CHUNK);
    demapper->observed = BCM_NEW(pool, float, (size_t)BCM_OBSERVED_ROWS *CHUNK);
    demapper->prior = BCM_NEW(pool, float, (size_t)mapping->bits *CHUNK);
    demapper->extrinsic = BCM_NEW(pool, float, (size_t)mapping->bits *CHUNK);
    demapper->scratch = BCM_NEW(pool, float, bcm_demap_scratch_rows(&mapping->plan) * demapper->kernels->lanes);
    if (pool->failed) {
        bicmid_demapper_destroy(demapper);
        return BICMID_ERROR_MEMORY;
    }
    *out = demapper;
    return BICMID_OK;
}

void bicmid_demapper_destroy(bicmid_demapper *demapper)
{
    if (!demapper)
        return;
    bicmid_mapping_destroy(demapper->mapping);
    bcm_pool_free(&demapper->pool);
}

static void load_priors(bicmid_demapper *demapper, const float *prior, size_t first, size_t symbols)
{
    const size_t bits = demapper->mapping->bits;
    if (prior)
        demapper->kernels->to_lanes(symbols, bits, prior + first * bits, demapper->prior);
    else if (first == 0)
        memset(demapper->prior, 0, bcm_round_up(symbols, BCM_MAX_LANES) * bits * sizeof(float));
}

static void demap_chunk(bicmid_demapper *demapper, const streams *call, size_t first, size_t symbols)
{
    const bcm_kernels *kernels = demapper->kernels;
    const bicmid_mapping *mapping = demapper->mapping;
    const bcm_segment segment = {
        .plan = &mapping->plan, .rows = bcm_divide_up(symbols, kernels->lanes), .observed = demapper->observed};
    kernels->to_lanes(symbols, 2, call->received + 2 * first, demapper->received);
    if (call->gains)
        kernels->to_lanes(symbols, 2, call->gains + 2 * first, demapper->gains);
    if (call->n0s)
        kernels->to_lanes(symbols, 1, call->n0s + first, demapper->n0s);
    kernels->observe(segment.rows, demapper->received, call->gains ? demapper->gains : NULL,
                     call->n0s ? demapper->n0s : NULL, call->n0, demapper->observed);
    load_priors(demapper, call->prior, first, symbols);
    kernels->demap(&segment, demapper->max_log,
                   &(bcm_llr_path){.prior = demapper->prior, .extrinsic = demapper->extrinsic}, demapper->scratch);
    kernels->from_lanes(symbols, mapping->bits, demapper->extrinsic, call->extrinsic + first * mapping->bits);
}

/* All is checked before anything is written, because the output may be the caller's only copy of the priors. */
static bicmid_status demap(bicmid_demapper *demapper, size_t symbols, const streams *call)
{
    BCM_REQUIRE(call->received || symbols == 0, "received is NULL");
    BCM_REQUIRE(call->extrinsic || symbols == 0, "extrinsic is NULL");
    BCM_TRY(bcm_check_complex(demapper->kernels, "received", call->received, 2 * symbols));
    BCM_TRY(bcm_check_complex(demapper->kernels, "gains", call->gains, 2 * symbols));
    BCM_TRY(bcm_check_llrs(demapper->kernels, "prior", call->prior, symbols * demapper->mapping->bits));
    const bcm_float_mode mode = bcm_float_mode_enter();
    for (size_t first = 0; first < symbols; first += CHUNK)
        demap_chunk(demapper, call, first, bcm_min(CHUNK, symbols - first));
    bcm_float_mode_leave(mode);
    return BICMID_OK;
}

static bicmid_status check_size(const bicmid_demapper *demapper, size_t symbols)
{
    BCM_REQUIRE_POINTER(demapper);
    return bcm_check_count("symbols", symbols, BICMID_MAX_LABEL_BITS);
}

bicmid_status bicmid_demapper_run(bicmid_demapper *demapper, size_t symbols, const float *received, const float *gains,
                                  float n0, const float *prior, float *extrinsic)
{
    BCM_TRY(check_size(demapper, symbols));
    BCM_TRY(bcm_check_n0(n0));
    return demap(demapper, symbols, &(streams){received, gains, NULL, n0, prior, extrinsic});
}

bicmid_status bicmid_demapper_run_varying(bicmid_demapper *demapper, size_t symbols, const float *received,
                                          const float *gains, const float *n0, const float *prior, float *extrinsic)
{
    BCM_TRY(check_size(demapper, symbols));
    BCM_TRY(bcm_check_n0s(n0, symbols));
    return demap(demapper, symbols, &(streams){received, gains, n0, 1, prior, extrinsic});
}

bicmid_status bicmid_demapper_soft_symbols(bicmid_demapper *demapper, size_t symbols, const float *prior, float *mean,
                                           float *variance)
{
    BCM_TRY(check_size(demapper, symbols));
    const bcm_kernels *kernels = demapper->kernels;
    BCM_TRY(bcm_check_llrs(kernels, "prior", prior, symbols * demapper->mapping->bits));
    float *mean_rows = demapper->received;
    float *variance_rows = demapper->n0s;
    const bcm_float_mode mode = bcm_float_mode_enter();
    for (size_t first = 0; first < symbols; first += CHUNK) {
        const size_t count = bcm_min(CHUNK, symbols - first);
        load_priors(demapper, prior, first, count);
        kernels->soft_symbols(&demapper->mapping->plan, bcm_divide_up(count, kernels->lanes), demapper->prior,
                              mean_rows, variance_rows, demapper->scratch);
        if (mean)
            kernels->from_lanes(count, 2, mean_rows, mean + 2 * first);
        if (variance)
            kernels->from_lanes(count, 1, variance_rows, variance + first);
    }
    bcm_float_mode_leave(mode);
    return BICMID_OK;
}
