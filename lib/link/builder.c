#include <float.h>

#include "core/status.h"
#include "link/link.h"
#include "mapping/label_detector.h"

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

static void free_list(bcm_mapping_list *list)
{
    for (size_t i = 0; i < list->count; i++)
        bicmid_mapping_destroy(list->mappings[i]);
    bcm_pool_free(&list->pool);
}

void bicmid_link_builder_destroy(bicmid_link_builder *builder)
{
    if (!builder)
        return;
    bicmid_code_destroy(builder->code);
    bicmid_interleaver_destroy(builder->interleaver);
    bicmid_mapping_destroy(builder->mapping);
    free_list(&builder->doping);
    free_list(&builder->loading);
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

/* Either array may be NULL. */
static bicmid_status copy_list(bcm_mapping_list *list, const bicmid_mapping *const *mappings, const double *weights,
                               size_t count)
{
    list->mappings = BCM_NEW(&list->pool, bicmid_mapping *, count);
    list->weights = BCM_NEW(&list->pool, double, count);
    BCM_TRY(bcm_pool_status(&list->pool));
    for (; list->count < count; list->count++) {
        if (mappings)
            BCM_TRY(bcm_mapping_with_unit_energy(&list->mappings[list->count], mappings[list->count]));
        list->weights[list->count] = weights ? weights[list->count] : 1;
    }
    return BICMID_OK;
}

static bicmid_status replace_list(bcm_mapping_list *list, const bicmid_mapping *const *mappings, const double *weights,
                                  size_t count)
{
    bcm_mapping_list copy = {0};
    /* An empty list holds no memory, so emptying one frees it and cannot fail. */
    const bicmid_status status = count ? copy_list(&copy, mappings, weights, count) : BICMID_OK;
    free_list(status == BICMID_OK ? list : &copy);
    if (status == BICMID_OK)
        *list = copy;
    return status;
}

bicmid_status bicmid_link_builder_set_doping(bicmid_link_builder *builder, const bicmid_mapping *const *mappings,
                                             const double *shares, size_t count)
{
    BCM_REQUIRE_POINTER(builder);
    BCM_TRY(bcm_check_doping(mappings, shares, count));
    return replace_list(&builder->doping, mappings, shares, count);
}

bicmid_status bicmid_link_builder_set_subcarriers(bicmid_link_builder *builder, const bicmid_mapping *const *mappings,
                                                  const double *powers, size_t count)
{
    BCM_REQUIRE_POINTER(builder);
    BCM_REQUIRE(count <= BICMID_MAX_SUBCARRIERS, "count is %zu, but there are at most %d subcarriers", count,
                BICMID_MAX_SUBCARRIERS);
    for (size_t i = 0; i < count; i++) {
        BCM_REQUIRE(!mappings || mappings[i], "the mapping of subcarrier %zu is NULL", i);
        BCM_REQUIRE(!powers || (powers[i] >= 0 && powers[i] <= FLT_MAX),
                    "the power of subcarrier %zu is %g, but must be finite and not negative", i, powers[i]);
    }
    return replace_list(&builder->loading, mappings, powers, count);
}

bicmid_status bicmid_link_builder_set_waveform(bicmid_link_builder *builder, bicmid_waveform waveform,
                                               size_t block_length)
{
    BCM_REQUIRE_POINTER(builder);
    BCM_REQUIRE(waveform == BICMID_WAVEFORM_SINGLE || waveform == BICMID_WAVEFORM_OFDM,
                "waveform is %d, which is neither single (0) nor ofdm (1)", (int)waveform);
    const size_t longest = waveform == BICMID_WAVEFORM_OFDM ? BICMID_MAX_SUBCARRIERS : BICMID_MAX_FRAME_BITS;
    BCM_REQUIRE(block_length <= longest, "block_length is %zu, but may be at most %zu", block_length, longest);
    builder->waveform.kind = waveform;
    builder->waveform.block_length = block_length;
    return BICMID_OK;
}

bicmid_status bicmid_link_builder_set_prefix(bicmid_link_builder *builder, size_t prefix)
{
    BCM_REQUIRE_POINTER(builder);
    BCM_REQUIRE(prefix <= BICMID_MAX_SUBCARRIERS, "prefix is %zu, but may be at most %d", prefix,
                BICMID_MAX_SUBCARRIERS);
    builder->waveform.has_prefix = true;
    builder->waveform.prefix = prefix;
    return BICMID_OK;
}

bicmid_status bicmid_link_builder_set_detection(bicmid_link_builder *builder, bicmid_detection detection)
{
    BCM_REQUIRE_POINTER(builder);
    BCM_REQUIRE(detection == BICMID_DETECTION_MMSE || detection == BICMID_DETECTION_JOINT ||
                    detection == BICMID_DETECTION_SEQUENCE,
                "detection is %d, which is not mmse (0), joint (1) or sequence (2)", (int)detection);
    builder->receiver.detection = detection;
    return BICMID_OK;
}

bicmid_status bicmid_link_builder_set_accumulator(bicmid_link_builder *builder, unsigned period)
{
    BCM_REQUIRE_POINTER(builder);
    builder->accumulator = period;
    return BICMID_OK;
}

bicmid_status bicmid_link_builder_set_differential(bicmid_link_builder *builder, int differential)
{
    BCM_REQUIRE_POINTER(builder);
    builder->differential = differential != 0;
    return BICMID_OK;
}

bicmid_status bicmid_link_builder_set_phase(bicmid_link_builder *builder, bicmid_phase phase)
{
    BCM_REQUIRE_POINTER(builder);
    BCM_TRY(bcm_check_phase(phase));
    builder->receiver.phase = phase;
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
