/* The public joint demapper. */
#include <string.h>

#include "bicmid/mimo.h"
#include "core/cpu.h"
#include "core/status.h"
#include "equalizer/joint_labels.h"
#include "equalizer/tones.h"
#include "kernels/screen.h"

/* A chunk has this many likelihoods, or one row of vectors if that has more. */
enum {
    CHUNK_LIKELIHOODS = 2048
};

struct bicmid_joint_demapper {
    bcm_pool pool;
    const bcm_kernels *kernels;
    bicmid_mapping *joined;
    bcm_joint_labels labels;
    bool max_log;
    size_t chunk;
    float *likelihoods, *observed, *prior, *extrinsic, *scratch;
};

static bicmid_status build(bicmid_joint_demapper *demapper, const bicmid_mapping *mapping, unsigned transmit,
                           unsigned receive)
{
    bcm_pool *pool = &demapper->pool;
    const bicmid_mapping *mappings[BICMID_MAX_ANTENNAS];
    for (size_t k = 0; k < BICMID_MAX_ANTENNAS; k++)
        mappings[k] = mapping;
    BCM_TRY(bcm_join_mappings(&demapper->joined, mappings, transmit));
    BCM_TRY(bcm_joint_labels_init(&demapper->labels, pool, demapper->joined, receive));
    const size_t labels = demapper->labels.count;
    const size_t chunk = bcm_max(CHUNK_LIKELIHOODS / labels, demapper->kernels->lanes);
    demapper->chunk = chunk;
    demapper->likelihoods = BCM_NEW(pool, float, labels *chunk);
    demapper->observed = BCM_NEW(pool, float, labels *chunk);
    demapper->prior = BCM_NEW(pool, float, demapper->joined->bits *chunk);
    demapper->extrinsic = BCM_NEW(pool, float, demapper->joined->bits *chunk);
    demapper->scratch =
        BCM_NEW(pool, float, bcm_demap_scratch_rows(&demapper->joined->plan) * demapper->kernels->lanes);
    return bcm_pool_status(pool);
}

bicmid_status bicmid_joint_demapper_create(bicmid_joint_demapper **out, const bicmid_mapping *mapping,
                                           bicmid_metric metric, unsigned transmit, unsigned receive)
{
    BCM_CLEAR_OUT(out);
    BCM_REQUIRE_POINTER(mapping);
    BCM_TRY(bcm_check_metric(metric));
    BCM_TRY(bcm_check_mimo_size(transmit, receive));
    bicmid_joint_demapper *demapper = BCM_NEW_HANDLE(bicmid_joint_demapper);
    if (!demapper)
        return BICMID_ERROR_MEMORY;
    demapper->kernels = bcm_kernels_choose();
    demapper->max_log = metric == BICMID_METRIC_MAX_LOG;
    BCM_RETURN_BUILT(out, demapper, build(demapper, mapping, transmit, receive), bicmid_joint_demapper_destroy);
}

void bicmid_joint_demapper_destroy(bicmid_joint_demapper *demapper)
{
    if (!demapper)
        return;
    bicmid_mapping_destroy(demapper->joined);
    bcm_pool_free(&demapper->pool);
}

/* Takes the chunk's likelihoods on to LLRs. */
static void demap_chunk(bicmid_joint_demapper *demapper, size_t vectors, const float *prior, float *extrinsic)
{
    const bcm_kernels *kernels = demapper->kernels;
    const size_t bits = demapper->joined->bits;
    const bcm_segment segment = {.plan = &demapper->joined->plan,
                                 .rows = bcm_divide_up(vectors, kernels->lanes),
                                 .observed = demapper->observed};
    kernels->to_lanes(vectors, demapper->labels.count, demapper->likelihoods, demapper->observed);
    if (prior)
        kernels->to_lanes(vectors, bits, prior, demapper->prior);
    else
        memset(demapper->prior, 0, segment.rows * kernels->lanes * bits * sizeof(float));
    kernels->demap(&segment, demapper->max_log,
                   &(bcm_llr_path){.prior = demapper->prior, .extrinsic = demapper->extrinsic}, demapper->scratch);
    kernels->from_lanes(vectors, bits, demapper->extrinsic, extrinsic);
}

bicmid_status bicmid_joint_demapper_run(bicmid_joint_demapper *demapper, size_t vectors, const float *received,
                                        const float *gains, float n0, const float *prior, float *extrinsic)
{
    BCM_REQUIRE_POINTER(demapper);
    const bcm_kernels *kernels = demapper->kernels;
    const size_t bits = demapper->joined->bits;
    const size_t sample_floats = 2 * (size_t)demapper->labels.receive;
    const size_t gain_floats = sample_floats * demapper->labels.transmit;
    BCM_TRY(bcm_check_count("vectors", vectors, gain_floats + bits));
    BCM_TRY(bcm_check_n0(n0));
    BCM_REQUIRE(received || vectors == 0, "received is NULL");
    BCM_REQUIRE(gains || vectors == 0, "gains is NULL");
    BCM_REQUIRE(extrinsic || vectors == 0, "extrinsic is NULL");
    BCM_TRY(bcm_check_complex(kernels, "received", received, vectors * sample_floats));
    BCM_TRY(bcm_check_complex(kernels, "gains", gains, vectors * gain_floats));
    BCM_TRY(bcm_check_llrs(kernels, "prior", prior, vectors * bits));
    const bcm_float_mode mode = bcm_float_mode_enter();
    for (size_t first = 0; first < vectors; first += demapper->chunk) {
        const size_t count = bcm_min(demapper->chunk, vectors - first);
        kernels->joint_likelihoods(&demapper->labels, count, received + first * sample_floats,
                                   gains + first * gain_floats, n0, demapper->likelihoods);
        demap_chunk(demapper, count, prior ? prior + first * bits : NULL, extrinsic + first * bits);
    }
    bcm_float_mode_leave(mode);
    return BICMID_OK;
}
