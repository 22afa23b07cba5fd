/* The section [channel]. */
#include "bicmid/fading.h"
#include "format/sections.h"

static bicmid_status read_awgn(bicmid_channel_model **out, bcm_reader *reader)
{
    return bcm_blame(reader, "channel.type", bicmid_channel_model_create_awgn(out));
}

static bicmid_status read_rayleigh(bicmid_channel_model **out, bcm_reader *reader)
{
    return bcm_blame(reader, "channel.type", bicmid_channel_model_create_rayleigh(out));
}

static bicmid_status read_rician(bicmid_channel_model **out, bcm_reader *reader)
{
    double k = 0;
    BCM_TRY(bcm_get_real(reader, "channel.k", &k));
    return bcm_blame(reader, "channel.k", bicmid_channel_model_create_rician(out, k));
}

static bicmid_status read_nakagami(bicmid_channel_model **out, bcm_reader *reader)
{
    double m = 0;
    BCM_TRY(bcm_get_real(reader, "channel.m", &m));
    return bcm_blame(reader, "channel.m", bicmid_channel_model_create_nakagami(out, m));
}

const bcm_choice bcm_channel_types[] = {
    {"awgn", .create_channel = read_awgn},
    {"rayleigh", .create_channel = read_rayleigh},
    {"rician", .create_channel = read_rician},
    {"nakagami", .create_channel = read_nakagami},
    {"multipath", .create_channel = bcm_read_multipath},
    {0},
};

static bicmid_status read_antennas(bicmid_channel_model **out, const bicmid_channel_model *model, bcm_reader *reader)
{
    uint64_t transmit = 0, receive = 0;
    BCM_TRY(bcm_get_integer(reader, "channel.transmit", &transmit));
    BCM_TRY(bcm_get_integer(reader, "channel.receive", &receive));
    return bcm_blame(reader, "channel.transmit",
                     bicmid_channel_model_create_with_antennas(out, model, (unsigned)transmit, (unsigned)receive));
}

static bicmid_status read_pulse(bicmid_channel_model **out, const bicmid_channel_model *model, bcm_reader *reader)
{
    double rolloff = 0;
    BCM_TRY(bcm_get_real(reader, "channel.rolloff", &rolloff));
    return bcm_blame(reader, "channel.rolloff", bicmid_channel_model_create_with_pulse(out, model, rolloff));
}

static bicmid_status read_fades(bicmid_channel_model **out, const bicmid_channel_model *model, bcm_reader *reader)
{
    uint64_t fades = 0;
    BCM_TRY(bcm_get_integer(reader, "channel.blocks", &fades));
    return bcm_blame(reader, "channel.blocks", bicmid_channel_model_create_with_fades(out, model, (size_t)fades));
}

static bicmid_status read_doppler(bicmid_channel_model **out, const bicmid_channel_model *model, bcm_reader *reader)
{
    double doppler = 0, rate = 0;
    if (bcm_has_key(reader, "channel.blocks"))
        return bcm_refuse(reader, "channel.doppler", "%s",
                          "and channel.blocks both say how the fades change; keep one");
    BCM_TRY(bcm_get_real(reader, "channel.doppler", &doppler));
    BCM_TRY(bcm_get_symbol_rate(reader, &rate));
    if (doppler > 0.5 && !bcm_has_key(reader, "channel.symbol_rate"))
        return bcm_refuse(reader, "channel.doppler", "is %g times the symbol rate; for Hz, set channel.symbol_rate",
                          doppler);
    return bcm_blame(reader, "channel.doppler", bicmid_channel_model_create_with_doppler(out, model, doppler / rate));
}

/* Replaces the model by one derived from it, or by NULL. */
static bicmid_status refine(bicmid_channel_model **model, bcm_reader *reader,
                            bicmid_status (*read)(bicmid_channel_model **, const bicmid_channel_model *, bcm_reader *))
{
    bicmid_channel_model *refined = NULL;
    const bicmid_status status = read(&refined, *model, reader);
    bicmid_channel_model_destroy(*model);
    *model = refined;
    return status;
}

static bicmid_status read_options(bicmid_channel_model **model, bcm_reader *reader)
{
    const bool is_awgn = bicmid_channel_model_taps(*model) == 0;
    BCM_TRY(refine(model, reader, read_antennas));
    if (!is_awgn) {
        if (bcm_has_key(reader, "channel.rolloff"))
            BCM_TRY(refine(model, reader, read_pulse));
        if (bcm_has_key(reader, "channel.doppler"))
            BCM_TRY(refine(model, reader, read_doppler));
        else if (bcm_has_key(reader, "channel.blocks"))
            BCM_TRY(refine(model, reader, read_fades));
    }
    if (bcm_has_key(reader, "channel.symbol_rate") && !reader->was_read[bcm_key_index("channel.symbol_rate")])
        return bcm_refuse(
            reader, "channel.symbol_rate", "%s",
            "has a meaning only with channel.profile, channel.profile_file, channel.delays or channel.doppler");
    return bcm_refuse_unread(reader, "channel.type");
}

bicmid_status bcm_read_channel(bicmid_channel_model **out, bcm_reader *reader)
{
    const bcm_choice *type = NULL;
    BCM_TRY(bcm_get_choice(reader, "channel.type", &type));
    bcm_skip_waveform(reader);
    bicmid_channel_model *model = NULL;
    BCM_TRY(type->create_channel(&model, reader));
    BCM_RETURN_BUILT(out, model, read_options(&model, reader), bicmid_channel_model_destroy);
}

bicmid_status bicmid_channel_model_create_from_settings(bicmid_channel_model **out, const bicmid_settings *settings)
{
    BCM_CLEAR_OUT(out);
    bcm_reader reader;
    const bicmid_status status = bcm_reader_open(&reader, settings);
    return bcm_reader_close(&reader, status == BICMID_OK ? bcm_read_channel(out, &reader) : status);
}
