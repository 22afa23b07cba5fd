/* The keys of [channel] that say how the link uses the channel, and not what the channel does. */
#include "format/sections.h"

static const char *const keys[] = {"channel.waveform", "channel.subcarriers", "channel.block_length", "channel.prefix"};

void bcm_skip_waveform(bcm_reader *reader)
{
    for (size_t i = 0; i < BCM_COUNT(keys); i++)
        reader->was_read[bcm_key_index(keys[i])] = true;
}

bicmid_status bcm_apply_waveform(bicmid_link_builder *builder, bcm_reader *reader)
{
    const bcm_choice *waveform = NULL;
    BCM_TRY(bcm_get_choice(reader, "channel.waveform", &waveform));
    const bool is_ofdm = waveform->value == BICMID_WAVEFORM_OFDM;
    const char *length_key = is_ofdm ? "channel.subcarriers" : "channel.block_length";
    const char *other_key = is_ofdm ? "channel.block_length" : "channel.subcarriers";
    if (bcm_has_key(reader, other_key))
        return bcm_refuse(reader, other_key, "has no meaning with channel.waveform = %s, whose blocks are set by %s",
                          waveform->name, length_key);
    uint64_t length = 0;
    if (bcm_has_key(reader, length_key))
        BCM_TRY(bcm_get_integer(reader, length_key, &length));
    if (length || bcm_has_key(reader, "channel.waveform"))
        BCM_TRY(bcm_blame(reader, length_key,
                          bicmid_link_builder_set_waveform(builder, (bicmid_waveform)waveform->value, (size_t)length)));
    if (!bcm_has_key(reader, "channel.prefix"))
        return BICMID_OK;
    uint64_t prefix = 0;
    BCM_TRY(bcm_get_integer(reader, "channel.prefix", &prefix));
    return bcm_blame(reader, "channel.prefix", bicmid_link_builder_set_prefix(builder, (size_t)prefix));
}
