#include "design/density_probe.h"

#include <math.h>

#include "analysis/air.h"
#include "core/status.h"
#include "link/detector.h"

enum {
    QUANTILE_BITS = 16,
    /* Magnitudes are first counted on a finer grid, so that the small ones keep their information. */
    FINE_STEPS = 16,
    LAST_FINE_BIN = (BCM_DENSITY_BINS - 1) * FINE_STEPS,
    /* Where the slots without a bit are counted. */
    SPARE_BIN = LAST_FINE_BIN + 1,
    /* Frame numbers leave this many bits for the repeat. */
    REPEAT_BITS = 20
};

struct bcm_density_probe {
    const bicmid_link *link;
    const bcm_kernels *kernels;
    const bcm_density_tables *tables;
    bcm_air air;
    bcm_detector *detector;
    bcm_probe_frame loaded;
    uint8_t *bits;
    uint32_t *words;
    float *signs, *prior, *extrinsic;
    float quantiles[1 << QUANTILE_BITS];
    bcm_bin_split split[LAST_FINE_BIN + 1];
};

bicmid_status bcm_probe_link_create(bicmid_link **out, const bicmid_link_builder *builder, size_t bits)
{
    bicmid_link_builder draft = *builder;
    draft.code = NULL;
    draft.interleaver = NULL;
    draft.receiver.feedback = BICMID_FEEDBACK_SOFT;
    /* Only true LLRs tell their own reliability. */
    draft.receiver.metric = BICMID_METRIC_EXACT;
    bicmid_status status = bicmid_code_create_uncoded(&draft.code, bits);
    if (status == BICMID_OK)
        status = bicmid_interleaver_create(&draft.interleaver, bits, NULL);
    if (status == BICMID_OK)
        status = bicmid_link_create(out, &draft);
    bicmid_interleaver_destroy(draft.interleaver);
    bicmid_code_destroy(draft.code);
    return status;
}

static void destroy_link(void *link)
{
    bicmid_link_destroy(link);
}

bicmid_status bcm_probe_link_in_pool(bicmid_link **out, bcm_pool *pool, const bicmid_link_builder *builder, size_t bits)
{
    BCM_TRY(bcm_probe_link_create(out, builder, bits));
    return bcm_pool_adopt(pool, destroy_link, *out);
}

bicmid_status bcm_density_probe_create(bcm_density_probe **out, bcm_pool *pool, const bicmid_link *link,
                                       const bcm_density_tables *tables)
{
    bcm_density_probe *probe = *out = BCM_NEW(pool, bcm_density_probe, 1);
    if (!probe)
        return BICMID_ERROR_MEMORY;
    probe->link = link;
    probe->kernels = bcm_kernels_choose();
    probe->tables = tables;
    BCM_TRY(bcm_air_init(&probe->air, pool, &(bcm_conditions){.link = link}, 1));
    BCM_TRY(bcm_detector_create(&probe->detector, pool, probe->kernels, link, 1));
    const size_t slots = probe->detector->layout.slots;
    probe->bits = BCM_NEW(pool, uint8_t, bicmid_link_coded_bits(link));
    probe->words = BCM_NEW(pool, uint32_t, slots);
    probe->signs = bcm_slots_new(pool, 1, slots);
    probe->prior = bcm_slots_new(pool, 1, slots);
    probe->extrinsic = bcm_slots_new(pool, 1, slots);
    for (int bin = 0; bin <= LAST_FINE_BIN; bin++)
        probe->split[bin] = bcm_density_split(bin * BCM_DENSITY_STEP / FINE_STEPS);
    return bcm_pool_status(pool);
}

/* The noise is added apart from the channel, so that a draw has the same gains at every SNR. */
static bicmid_status send(bcm_density_probe *probe, const bcm_probe_frame *frame)
{
    const bcm_kernels *kernels = probe->kernels;
    const bcm_layout *layout = &probe->detector->layout;
    const uint64_t number = frame->draw << REPEAT_BITS | frame->repeat;
    const bcm_stream bits = bcm_stream_for(frame->seed, 0, number, BCM_PURPOSE_BITS);
    const bcm_stream noise = bcm_stream_for(frame->seed, 0, number, BCM_PURPOSE_DESIGN);
    const bcm_stream priors = bcm_stream_for(frame->seed, 0, number, BCM_PURPOSE_PRIORS);
    kernels->random_bits(&bits, layout->bits, probe->bits);
    kernels->random_words(&priors, layout->slots, probe->words);
    bcm_layout_write_signs(layout, kernels, probe->bits, probe->signs);
    bcm_air *air = &probe->air;
    air->conditions.seed = frame->seed;
    BCM_TRY(bcm_air_send(air, 0, frame->draw, frame->draw, probe->bits));
    kernels->add_gaussian(&noise, 2 * bicmid_link_received_samples(probe->link), sqrtf(frame->n0 / 2), air->received,
                          air->received);
    probe->loaded = *frame;
    return probe->detector->load(probe->detector, 1, air->received, air->gains, frame->n0);
}

static void draw_priors(bcm_density_probe *probe, const bcm_density *density)
{
    bcm_density_quantiles(probe->tables, density, BCM_COUNT(probe->quantiles), probe->quantiles);
    for (size_t i = 0, slots = probe->detector->layout.slots; i < slots; i++) {
        const float sign = probe->signs[i];
        probe->prior[i] = sign != 0 ? sign * probe->quantiles[probe->words[i] >> (32 - QUANTILE_BITS)] : BCM_LLR_KNOWN;
    }
}

static bcm_density count_magnitudes(const bcm_density_probe *probe)
{
    uint32_t counts[SPARE_BIN + 1] = {0};
    for (size_t i = 0, slots = probe->detector->layout.slots; i < slots; i++) {
        const float bin = fabsf(probe->extrinsic[i]) * (float)(FINE_STEPS / BCM_DENSITY_STEP) + 0.5F;
        const int within = bin < LAST_FINE_BIN ? (int)bin : LAST_FINE_BIN;
        counts[probe->signs[i] != 0 ? within : SPARE_BIN]++;
    }
    bcm_density density = {{0}};
    for (int bin = 0; bin <= LAST_FINE_BIN; bin++)
        bcm_density_add_mass(&density, probe->split[bin], (float)counts[bin]);
    bcm_density_normalize(&density);
    return density;
}

bicmid_status bcm_density_probe_run(bcm_density_probe *probe, const bcm_probe_frame *frame, const bcm_density *prior,
                                    bcm_density *extrinsic)
{
    const bcm_probe_frame *last = &probe->loaded;
    /* Such a detector must forget the last priors, and its first run stands for the loop's pass before. */
    const bool remembers = probe->detector->remembers;
    if (remembers || last->seed != frame->seed || last->draw != frame->draw || last->repeat != frame->repeat ||
        last->n0 != frame->n0)
        BCM_TRY(send(probe, frame));
    draw_priors(probe, prior);
    for (int pass = 0; pass <= remembers; pass++)
        BCM_TRY(bcm_detector_run(probe->detector, probe->prior, probe->extrinsic));
    *extrinsic = count_magnitudes(probe);
    return BICMID_OK;
}
