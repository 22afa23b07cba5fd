// Links, from keys and from blocks.
#include "links.h"

BCM_MEX_KIND(link_builder, "link's parts");
BCM_MEX_KIND(link, "bicmid.Link");

const bicmid_link *bcm_mex_link(bcm_mex_call *call, int index)
{
    return bcm_mex_lookup(call, index, "link", &bcm_mex_link_kind).pointer;
}

const bicmid_link_builder *bcm_mex_builder(bcm_mex_call *call, int index)
{
    return bcm_mex_lookup(call, index, "link", &bcm_mex_link_builder_kind).pointer;
}

const bicmid_code *bcm_mex_code_of(bcm_mex_call *call, int index)
{
    if (bcm_mex_given(call, index))
        return bicmid_link_code(bcm_mex_link(call, index));
    return bcm_mex_lookup(call, index + 1, "code", &bcm_mex_code_kind).pointer;
}

const float *bcm_mex_link_gains(bcm_mex_call *call, int index, size_t length, size_t frames)
{
    // A link without gains hands out an empty array of them, which may come back.
    if (mxIsNumeric(call->in[index]) && mxIsEmpty(call->in[index]))
        return NULL;
    if (!length)
        bcm_mex_fail(call, "shape", "Gains must be left out, since this link has none");
    return bcm_mex_gains(call, index, length, frames);
}

static void builder_create(bcm_mex_call *call)
{
    bicmid_link_builder *builder;
    bcm_mex_check(call, bicmid_link_builder_create(&builder));
    bcm_mex_result_object(call, &bcm_mex_link_builder_kind, (bcm_mex_object){.pointer = builder});
}

static bicmid_status set_doping(bcm_mex_call *call, bicmid_link_builder *builder)
{
    size_t count;
    void **mappings = bcm_mex_lookup_all(call, 2, "Doping", &bcm_mex_mapping_kind, &count);
    const double *shares = bcm_mex_exactly(call, 3, "DopingShares", 0, 1, count);
    return bicmid_link_builder_set_doping(builder, (const bicmid_mapping *const *)mappings, shares, count);
}

static void builder_set(bcm_mex_call *call)
{
    static const char *const parts[] = {"code", "mapping", "interleaver", "channel", "doping", NULL};
    static const bcm_mex_kind *const kinds[] = {&bcm_mex_code_kind, &bcm_mex_mapping_kind, &bcm_mex_interleaver_kind,
                                                &bcm_mex_channel_model_kind, NULL};
    bicmid_link_builder *builder = bcm_mex_lookup(call, 0, "link", &bcm_mex_link_builder_kind).pointer;
    const bcm_mex_kind *kind = kinds[bcm_mex_choice(call, 1, "part", parts)];
    const char *name = bcm_mex_text(call, 1, "part");
    if (!kind) {
        bcm_mex_blame(call, name, set_doping(call, builder));
        return;
    }
    const void *part = bcm_mex_lookup(call, 2, name, kind).pointer;
    if (kind == &bcm_mex_code_kind)
        bcm_mex_blame(call, name, bicmid_link_builder_set_code(builder, part));
    else if (kind == &bcm_mex_mapping_kind)
        bcm_mex_blame(call, name, bicmid_link_builder_set_mapping(builder, part));
    else if (kind == &bcm_mex_interleaver_kind)
        bcm_mex_blame(call, name, bicmid_link_builder_set_interleaver(builder, part));
    else
        bcm_mex_blame(call, name, bicmid_link_builder_set_channel(builder, part));
}

static void builder_apply(bcm_mex_call *call)
{
    bcm_mex_check(
        call, bicmid_link_builder_apply_settings(bcm_mex_lookup(call, 0, "link", &bcm_mex_link_builder_kind).pointer,
                                                 bcm_mex_lookup(call, 1, "link", &bcm_mex_settings_kind).pointer));
}

static void link_from_builder(bcm_mex_call *call)
{
    bicmid_link *link;
    bcm_mex_check(call, bicmid_link_create(&link, bcm_mex_builder(call, 0)));
    bcm_mex_result_object(call, &bcm_mex_link_kind, (bcm_mex_object){.pointer = link});
}

static void link_from_settings(bcm_mex_call *call)
{
    const bicmid_settings *settings = bcm_mex_lookup(call, 0, "link", &bcm_mex_settings_kind).pointer;
    bicmid_link *link;
    bcm_mex_check(call, bicmid_link_create_from_settings(&link, settings));
    bcm_mex_result_object(call, &bcm_mex_link_kind, (bcm_mex_object){.pointer = link});
}

static void link_sizes(bcm_mex_call *call)
{
    const bicmid_link *link = bcm_mex_link(call, 0);
    bcm_mex_put(call, "InfoBits", (double)bicmid_link_info_bits(link));
    bcm_mex_put(call, "CodedBits", (double)bicmid_link_coded_bits(link));
    bcm_mex_put(call, "Symbols", (double)bicmid_link_symbols(link));
    bcm_mex_put(call, "SentSamples", (double)bicmid_link_sent_samples(link));
    bcm_mex_put(call, "ReceivedSamples", (double)bicmid_link_received_samples(link));
    bcm_mex_put(call, "Gains", (double)bicmid_link_gains(link));
    bcm_mex_put_array(call, "IsFading", mxCreateLogicalScalar(bicmid_link_is_fading(link) != 0));
    bcm_mex_put(call, "Efficiency", bicmid_link_efficiency(link));
    bcm_mex_put(call, "Iterations", bicmid_link_iterations(link));
    bcm_mex_put_array(call, "Metric",
                      mxCreateString(bicmid_link_metric(link) == BICMID_METRIC_EXACT ? "exact" : "max-log"));
}

const bcm_mex_command bcm_mex_link_commands[] = {
    {"builder_create", builder_create, 0},
    {"builder_set", builder_set, 4},
    {"builder_apply", builder_apply, 2},
    {"link_from_builder", link_from_builder, 1},
    {"link_from_settings", link_from_settings, 1},
    {"link_sizes", link_sizes, 1},
    {NULL, NULL, 0},
};
