/* Binary switching for given weights. */
#include <math.h>

#include "bicmid/design_labeling.h"
#include "design/labeler.h"

/* Only the ratios matter, and a largest weight of 1 keeps the costs in range. */
static bicmid_status scale_weights(unsigned bits, const double *weights, size_t count, double *scaled)
{
    if (count == 0) {
        scaled[bits - 1] = 1;
        return BICMID_OK;
    }
    BCM_REQUIRE_POINTER(weights);
    BCM_REQUIRE(count == bits, "there are %zu weights, but labels of %u bits need %u: for 0 to %u known bits", count,
                bits, bits, bits - 1);
    double largest = 0;
    for (size_t known = 0; known < count; known++) {
        BCM_REQUIRE(isfinite(weights[known]), "the weight for %zu known bits is not finite", known);
        largest = fmax(largest, fabs(weights[known]));
    }
    BCM_REQUIRE(largest > 0, "all weights are 0, so no labeling is better than another");
    for (size_t known = 0; known < count; known++)
        scaled[known] = weights[known] / largest;
    return BICMID_OK;
}

static bicmid_status switch_and_check(const bcm_labeler *labeler, const double *weights, size_t weight_count)
{
    double scaled[BICMID_MAX_LABEL_BITS] = {0};
    BCM_TRY(scale_weights(labeler->bits, weights, weight_count, scaled));
    bicmid_mapping *mapping = NULL;
    bcm_search_stage(labeler->search, labeler->search->base->code ? 0.5 : 1);
    BCM_TRY(bcm_labeler_run(labeler, scaled, &mapping));
    bcm_search_stage(labeler->search, 1);
    const bicmid_status status = bcm_labeler_keep(labeler, mapping);
    bicmid_mapping_destroy(mapping);
    return status;
}

bicmid_status bicmid_design_labeling(bicmid_design *design, const bicmid_link_builder *base, unsigned label_bits,
                                     unsigned starts, const double *weights, size_t weight_count,
                                     bicmid_progress_callback progress, void *user)
{
    bcm_search search;
    BCM_TRY(bcm_search_begin(&search, design, base, progress, user));
    bcm_pool pool = {0};
    bcm_labeler labeler;
    bicmid_status status = bcm_labeler_init(&labeler, &pool, &search, label_bits, starts);
    if (status == BICMID_OK)
        status = switch_and_check(&labeler, weights, weight_count);
    bcm_pool_free(&pool);
    return bcm_search_end(&search, status);
}
