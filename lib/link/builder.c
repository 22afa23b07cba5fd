#include "core/status.h"
#include "link/link.h"
#include "mapping/modulation.h"

enum {
    DEFAULT_ITERATIONS = 10
};

bicmid_status bicmid_link_builder_create(bicmid_link_builder **out)
{
    BCM_CLEAR_OUT(out);
    bicmid_link_builder *builder = BCM_NEW_HANDLE(bicmid_link_builder);
    if (!builder)
        return BICMID_ERROR_MEMORY;
    builder->receiver.iterations = DEFAULT_ITERATIONS;
    *out = builder;
    return BICMID_OK;
}

static void free_doping(bcm_doping *doping)
{
    for (size_t i = 0; i < doping->count; i++)
        bicmid_mapping_destroy(doping->mappings[i]);
    bcm_pool_free(&doping->pool);
}

void bicmid_link_builder_destroy(bicmid_link_builder *builder)
{
    if (!builder)
        return;
    bicmid_code_destroy(builder->code);
    bicmid_interleaver_destroy(builder->interleaver);
    bicmid_mapping_destroy(builder->mapping);
    free_doping(&builder->doping);
    bicmid_channel_model_destroy(builder->channel);
    bcm_pool_free(&builder->pool);
}

bicmid_status bicmid_link_builder_set_code(bicmid_link_builder *builder, const bicmid_code *code)
{
    BCM_REQUIRE_POINTER(builder);
    BCM_REQUIRE_POINTER(code);
    bicmid_code *old = builder->code;
    builder->code = bcm_retain(code);
    bicmid_code_destroy(old);
    return BICMID_OK;
}

bicmid_status bicmid_link_builder_set_interleaver(bicmid_link_builder *builder, const bicmid_interleaver *interleaver)
{
    BCM_REQUIRE_POINTER(builder);
    BCM_REQUIRE_POINTER(interleaver);
    bicmid_interleaver *old = builder->interleaver;
    builder->interleaver = bcm_retain(interleaver);
    bicmid_interleaver_destroy(old);
    return BICMID_OK;
}

bicmid_status bicmid_link_builder_set_mapping(bicmid_link_builder *builder, const bicmid_mapping *mapping)
{
    BCM_REQUIRE_POINTER(builder);
    BCM_REQUIRE_POINTER(mapping);
    bicmid_mapping *scaled = NULL;
    BCM_TRY(bcm_mapping_with_unit_energy(&scaled, mapping));
    bicmid_mapping_destroy(builder->mapping);
    builder->mapping = scaled;
    return BICMID_OK;
}

static bicmid_status copy_doping(bcm_doping *doping, const bicmid_mapping *const *mappings, const double *shares,
                                 size_t count)
{
    doping->mappings = BCM_NEW(&doping->pool, bicmid_mapping *, count);
    doping->shares = BCM_NEW(&doping->pool, double, count);
    BCM_TRY(bcm_pool_status(&doping->pool));
    for (; doping->count < count; doping->count++) {
        BCM_TRY(bcm_mapping_with_unit_energy(&doping->mappings[doping->count], mappings[doping->count]));
        doping->shares[doping->count] = shares[doping->count];
    }
    return BICMID_OK;
}

bicmid_status bicmid_link_builder_set_doping(bicmid_link_builder *builder, const bicmid_mapping *const *mappings,
                                             const double *shares, size_t count)
{
    BCM_REQUIRE_POINTER(builder);
    BCM_TRY(bcm_check_doping(mappings, shares, count));
    bcm_doping doping = {0};
    const bicmid_status status = copy_doping(&doping, mappings, shares, count);
    free_doping(status == BICMID_OK ? &builder->doping : &doping);
    if (status == BICMID_OK)
        builder->doping = doping;
    return status;
}

bicmid_status bicmid_link_builder_set_accumulator(bicmid_link_builder *builder, unsigned period)
{
    BCM_REQUIRE_POINTER(builder);
    builder->accumulator = period;
    return BICMID_OK;
}

bicmid_status bicmid_link_builder_set_channel(bicmid_link_builder *builder, const bicmid_channel_model *model)
{
    BCM_REQUIRE_POINTER(builder);
    BCM_REQUIRE_POINTER(model);
    bicmid_channel_model *old = builder->channel;
    builder->channel = bcm_retain(model);
    bicmid_channel_model_destroy(old);
    return BICMID_OK;
}

bicmid_status bicmid_link_builder_set_iterations(bicmid_link_builder *builder, unsigned iterations)
{
    BCM_REQUIRE_POINTER(builder);
    BCM_REQUIRE(iterations >= 1 && iterations <= BICMID_MAX_ITERATIONS, "iterations is %u, but must be from 1 to %d",
                iterations, BICMID_MAX_ITERATIONS);
    builder->receiver.iterations = iterations;
    return BICMID_OK;
}

bicmid_status bicmid_link_builder_set_metric(bicmid_link_builder *builder, bicmid_metric metric)
{
    BCM_REQUIRE_POINTER(builder);
    BCM_TRY(bcm_check_metric(metric));
    builder->receiver.metric = metric;
    return BICMID_OK;
}

bicmid_status bicmid_link_builder_set_feedback(bicmid_link_builder *builder, bicmid_feedback feedback)
{
    BCM_REQUIRE_POINTER(builder);
    BCM_REQUIRE(feedback == BICMID_FEEDBACK_SOFT || feedback == BICMID_FEEDBACK_HARD,
                "feedback is %d, which is neither soft (0) nor hard (1)", (int)feedback);
    builder->receiver.feedback = feedback;
    return BICMID_OK;
}

bicmid_status bicmid_link_builder_set_stop(bicmid_link_builder *builder, bicmid_stop stop)
{
    BCM_REQUIRE_POINTER(builder);
    BCM_REQUIRE(stop == BICMID_STOP_CONVERGED || stop == BICMID_STOP_NEVER,
                "stop is %d, which is neither converged (0) nor never (1)", (int)stop);
    builder->receiver.stop = stop;
    return BICMID_OK;
}
