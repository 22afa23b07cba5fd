#include "design/candidate.h"

#include <math.h>
#include <string.h>

#include "design/switching.h"
#include "mapping/mapping.h"

enum {
    SHARE_DECIMALS = 4,
    LABELS_OF_ALL_STARTS = 1280
};

static bicmid_status switch_labels(bicmid_mapping **out, const bcm_candidate *candidate, bcm_pool *pool)
{
    const bcm_shape *shape = candidate->shape;
    double *pair_cost = BCM_NEW(pool, double, shape->point_count * shape->point_count);
    BCM_TRY(bcm_pool_status(pool));
    bcm_chernoff_costs(shape->point_count, shape->points,
                       bcm_shape_energy(shape) * pow(10, -candidate->cost_esn0_db / 10), pair_cost);
    const bcm_labeling_cost cost = {
        shape->bits, shape->point_count, pair_cost, {0, candidate->one_apart, 1, candidate->three_apart}};
    bcm_random random = bcm_random_start(bcm_stream_for(candidate->labeling_seed, 0, 0, BCM_PURPOSE_DESIGN));
    uint32_t point_of_label[BCM_MOST_SHAPE_LABELS];
    memcpy(point_of_label, shape->point_of_label, sizeof point_of_label);
    bcm_switcher *switcher = NULL;
    BCM_TRY(bcm_switcher_create(&switcher, pool, &cost));
    bcm_switch_labels(switcher, LABELS_OF_ALL_STARTS >> shape->bits, &random, point_of_label);
    return bcm_shape_mapping(out, shape, point_of_label);
}

static void write_keys(const void *context, bcm_outcome *outcome)
{
    const bcm_built_candidate *built = context;
    bcm_outcome_points(outcome, built->spelled);
    bcm_outcome_key(outcome, "mapping.doping", built->doping_share > 0 ? built->doping_name : "");
    bcm_outcome_value(outcome, "mapping.doping_share", built->doping_share, SHARE_DECIMALS);
    bcm_outcome_value(outcome, "mapping.accumulator", built->builder.accumulator, 0);
}

bicmid_status bcm_candidate_build(bcm_built_candidate *built, const bcm_candidate *candidate,
                                  const bicmid_link_builder *base)
{
    *built = (bcm_built_candidate){.builder = *base,
                                   .inner = {&built->builder, write_keys, built},
                                   .doping_share = bcm_rounded(candidate->doping_share, SHARE_DECIMALS)};
    bicmid_link_builder *builder = &built->builder;
    builder->mapping = NULL;
    builder->accumulator = candidate->period;
    builder->doping = (bcm_mapping_list){
        .count = built->doping_share > 0, .mappings = &built->doping, .weights = &built->doping_share};
    bcm_pool pool = {0};
    const bicmid_status status = switch_labels(&built->spelled, candidate, &pool);
    bcm_pool_free(&pool);
    BCM_TRY(status);
    /* A real constellation is doped with a real one. */
    built->doping_name = built->spelled->plan.whole.axis[1].levels > 1 ? "qam4-gray" : "bpsk";
    BCM_TRY(bicmid_mapping_create_named(&built->doping, built->doping_name));
    return bcm_mapping_with_unit_energy(&builder->mapping, built->spelled);
}

void bcm_candidate_free(bcm_built_candidate *built)
{
    bicmid_mapping_destroy(built->builder.mapping);
    bicmid_mapping_destroy(built->spelled);
    bicmid_mapping_destroy(built->doping);
}
