#include "link/joint.h"

#include "channel/channel.h"
#include "core/status.h"
#include "equalizer/joint_labels.h"

/* Runs of vectors whose antennas keep their mappings. */
typedef struct {
    size_t count;
    bicmid_mapping **mappings;
    size_t *vectors;
} vector_runs;

static bicmid_status join(bicmid_mapping **out, const bicmid_mapping *const *mappings, unsigned transmit)
{
    const bicmid_status status = bcm_join_mappings(out, mappings, transmit);
    BCM_REQUIRE(status != BICMID_ERROR_ARGUMENT,
                "receiver.detection = joint does not suit the mapping and channel.transmit: %s", bicmid_last_error());
    return status;
}

bicmid_status bcm_check_joint_labels(const bicmid_mapping *mapping, unsigned transmit)
{
    const bicmid_mapping *mappings[BICMID_MAX_ANTENNAS] = {NULL};
    for (unsigned k = 0; k < transmit; k++)
        mappings[k] = mapping;
    bicmid_mapping *joined = NULL;
    const bicmid_status status = join(&joined, mappings, transmit);
    bicmid_mapping_destroy(joined);
    return status;
}

/* A vector in which one stretch of symbols ends and the next begins is a run of its own. */
static bicmid_status find_runs(vector_runs *runs, const bicmid_modulation *single, unsigned transmit)
{
    const bcm_stretch *stretch = single->stretches;
    const bcm_stretch *last = stretch + single->stretch_count - 1;
    for (size_t first = 0; first < single->symbols;) {
        const bicmid_mapping *mappings[BICMID_MAX_ANTENNAS] = {NULL};
        for (size_t k = 0; k < transmit; k++) {
            if (stretch < last && first + k >= stretch[1].first_symbol)
                stretch++;
            mappings[k] = stretch->mapping;
        }
        const size_t left = stretch->first_symbol + stretch->symbols - first;
        size_t vectors = stretch == last ? bcm_divide_up(left, transmit) : left / transmit;
        if (stretch->first_symbol > first)
            vectors = 1;
        BCM_TRY(join(&runs->mappings[runs->count], mappings, transmit));
        runs->vectors[runs->count++] = vectors;
        first += vectors * transmit;
    }
    return BICMID_OK;
}

static bicmid_status join_antennas(bicmid_modulation **out, const bicmid_modulation *single, unsigned transmit)
{
    bcm_pool pool = {0};
    const size_t most = 2 * single->stretch_count;
    vector_runs runs = {0, BCM_NEW(&pool, bicmid_mapping *, most), BCM_NEW(&pool, size_t, most)};
    bicmid_status status = bcm_pool_status(&pool);
    if (status == BICMID_OK)
        status = find_runs(&runs, single, transmit);
    if (status == BICMID_OK)
        status = bcm_modulation_from_stretches(out, single->bits, (const bicmid_mapping *const *)runs.mappings,
                                               runs.vectors, runs.count, single->accumulator);
    for (size_t i = 0; i < runs.count; i++)
        bicmid_mapping_destroy(runs.mappings[i]);
    bcm_pool_free(&pool);
    return status;
}

/* The symbols are those of any other detection, so the transmitter need not know which one is used. */
bicmid_status bcm_join_modulation(bicmid_link *link)
{
    bicmid_modulation *single = link->modulation;
    link->modulation = NULL;
    const bicmid_status status = join_antennas(&link->modulation, single, link->channel->transmit);
    bicmid_modulation_destroy(single);
    return status;
}

typedef struct {
    bcm_demapping_detector base;
    /* One for each stretch. */
    bcm_joint_labels *labels;
    float *likelihoods;
} joint_detector;

static bicmid_status load(bcm_detector *base, size_t frames, const float *received, const float *gains, float n0)
{
    joint_detector *detector = (joint_detector *)base;
    bcm_frame_demapper *demapper = &detector->base.demapper;
    const bicmid_modulation *modulation = demapper->modulation;
    float *likelihoods = detector->likelihoods;
    for (size_t frame = 0; frame < frames; frame++) {
        for (size_t s = 0; s < modulation->stretch_count; s++) {
            const bcm_joint_labels *labels = &detector->labels[s];
            const size_t vectors = modulation->stretches[s].symbols;
            demapper->kernels->joint_likelihoods(labels, vectors, received, gains, n0, likelihoods);
            received += 2 * vectors * labels->receive;
            gains += 2 * vectors * labels->receive * labels->transmit;
            likelihoods += vectors * labels->count;
        }
    }
    bcm_frame_demapper_load_likelihoods(demapper, frames, detector->likelihoods);
    return BICMID_OK;
}

bicmid_status bcm_joint_detector_create(bcm_detector **out, const bcm_detector_plan *plan)
{
    const bicmid_modulation *modulation = plan->link->modulation;
    joint_detector *detector = BCM_NEW(plan->pool, joint_detector, 1);
    bcm_joint_labels *labels = BCM_NEW(plan->pool, bcm_joint_labels, modulation->stretch_count);
    if (!detector || !labels)
        return BICMID_ERROR_MEMORY;
    BCM_TRY(bcm_demapping_detector_init(&detector->base, plan));
    size_t floats = 0;
    for (size_t s = 0; s < modulation->stretch_count; s++) {
        const bcm_stretch *stretch = &modulation->stretches[s];
        BCM_TRY(bcm_joint_labels_init(&labels[s], plan->pool, stretch->mapping, plan->link->channel->receive));
        floats += stretch->symbols * labels[s].count;
    }
    detector->base.base.load = load;
    detector->labels = labels;
    detector->likelihoods = bcm_pool_array(plan->pool, floats, plan->width * sizeof(float));
    *out = &detector->base.base;
    return bcm_pool_status(plan->pool);
}
