/* From all sections to a link. */
#include "format/sections.h"
#include "link/link.h"

typedef struct {
    bicmid_code *code;
    bicmid_mapping *mapping;
    bicmid_interleaver *interleaver;
    bicmid_channel_model *channel;
} link_parts;

static bicmid_status apply_interleaver(bicmid_link_builder *builder, bcm_reader *reader, link_parts *parts)
{
    if (!builder->code)
        return bcm_refuse(reader, "interleaver.type", "%s", "needs the length of a code, but none is set");
    BCM_TRY(bcm_read_interleaver(&parts->interleaver, reader, bicmid_code_coded_bits(builder->code),
                                 bicmid_mapping_label_bits(builder->mapping)));
    return bcm_blame(reader, "interleaver.type", bicmid_link_builder_set_interleaver(builder, parts->interleaver));
}

static bicmid_status blame_link(const bicmid_settings *settings, bicmid_status status)
{
    if (status != BICMID_OK)
        bcm_set_error("%s%s", settings->source.place, bicmid_last_error());
    return status;
}

/* The cheap sections come first, so that a mistake in them shows before a long frame is built. */
static bicmid_status apply_sections(bicmid_link_builder *builder, bcm_reader *reader, link_parts *parts, bool whole)
{
    BCM_TRY(bcm_apply_receiver(builder, reader));
    if (whole || bcm_main_mapping_key(reader)) {
        BCM_TRY(bcm_read_mapping(&parts->mapping, reader));
        BCM_TRY(
            bcm_blame(reader, bcm_main_mapping_key(reader), bicmid_link_builder_set_mapping(builder, parts->mapping)));
    }
    BCM_TRY(bcm_apply_doping(builder, reader));
    BCM_TRY(bcm_apply_differential(builder, reader));
    BCM_TRY(bcm_apply_subcarriers(builder, reader));
    BCM_TRY(bcm_apply_waveform(builder, reader));
    if (bcm_has_section(reader, "channel")) {
        BCM_TRY(bcm_read_channel(&parts->channel, reader));
        BCM_TRY(bcm_blame(reader, "channel.type", bicmid_link_builder_set_channel(builder, parts->channel)));
    }
    if (whole)
        BCM_TRY(blame_link(reader->settings, bcm_check_without_code(builder)));
    if (whole || bcm_has_section(reader, "code") || bcm_has_section(reader, "frame")) {
        BCM_TRY(bcm_read_code(&parts->code, reader));
        BCM_TRY(bcm_blame(reader, "code.type", bicmid_link_builder_set_code(builder, parts->code)));
    }
    if (whole)
        BCM_TRY(bcm_blame(reader, "receiver.feedback", bcm_check_feedback(builder)));
    if (!bcm_has_section(reader, "interleaver"))
        return BICMID_OK;
    if (whole)
        BCM_TRY(blame_link(reader->settings, bcm_check_plan(builder)));
    return apply_interleaver(builder, reader, parts);
}

static bicmid_status apply(bicmid_link_builder *builder, const bicmid_settings *settings, bool whole)
{
    bcm_reader reader;
    link_parts parts = {0};
    bicmid_status status = bcm_reader_open(&reader, settings);
    if (status == BICMID_OK)
        status = apply_sections(builder, &reader, &parts, whole);
    bicmid_code_destroy(parts.code);
    bicmid_mapping_destroy(parts.mapping);
    bicmid_interleaver_destroy(parts.interleaver);
    bicmid_channel_model_destroy(parts.channel);
    return bcm_reader_close(&reader, status);
}

bicmid_status bicmid_link_builder_apply_settings(bicmid_link_builder *builder, const bicmid_settings *settings)
{
    BCM_REQUIRE_POINTER(builder);
    return apply(builder, settings, false);
}

bicmid_status bicmid_link_create_from_settings(bicmid_link **out, const bicmid_settings *settings)
{
    BCM_CLEAR_OUT(out);
    BCM_REQUIRE_POINTER(settings);
    bicmid_link_builder *builder = NULL;
    BCM_TRY(bicmid_link_builder_create(&builder));
    bicmid_status status = apply(builder, settings, true);
    if (status == BICMID_OK)
        status = blame_link(settings, bicmid_link_create(out, builder));
    bicmid_link_builder_destroy(builder);
    return status;
}

bicmid_status bicmid_link_create_from_file(bicmid_link **out, const char *path)
{
    BCM_CLEAR_OUT(out);
    bicmid_settings *settings = NULL;
    BCM_TRY(bicmid_settings_create(&settings));
    bicmid_status status = bicmid_settings_read_file(settings, path);
    if (status == BICMID_OK)
        status = bicmid_link_create_from_settings(out, settings);
    bicmid_settings_destroy(settings);
    return status;
}
