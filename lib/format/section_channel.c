/* The section [channel]. */
#include "format/sections.h"

static bicmid_status read_awgn(bicmid_channel_model **out, bcm_reader *reader)
{
    return bcm_blame(reader, "channel.type", bicmid_channel_model_create_awgn(out));
}

const bcm_choice bcm_channel_types[] = {
    {"awgn", .create_channel = read_awgn},
    {0},
};

bicmid_status bcm_read_channel(bicmid_channel_model **out, bcm_reader *reader)
{
    const bcm_choice *type = NULL;
    BCM_TRY(bcm_get_choice(reader, "channel.type", &type));
    bcm_skip_waveform(reader);
    BCM_TRY(type->create_channel(out, reader));
    const bicmid_status status = bcm_refuse_unread(reader, "channel.type");
    if (status != BICMID_OK) {
        bicmid_channel_model_destroy(*out);
        *out = NULL;
    }
    return status;
}

bicmid_status bicmid_channel_model_create_from_settings(bicmid_channel_model **out, const bicmid_settings *settings)
{
    BCM_CLEAR_OUT(out);
    bcm_reader reader;
    const bicmid_status status = bcm_reader_open(&reader, settings);
    return bcm_reader_close(&reader, status == BICMID_OK ? bcm_read_channel(out, &reader) : status);
}
