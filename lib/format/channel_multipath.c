/* The impulse response of channel.type = multipath. */
#include <math.h>

#include "bicmid/fading.h"
#include "format/sections.h"

const bcm_choice bcm_profiles[] = {
    {.name = "gsm-tu6"}, {.name = "hiperlan2-a"}, {.name = "epa"}, {.name = "eva"}, {.name = "etu"}, {0},
};

bicmid_status bcm_get_symbol_rate(bcm_reader *reader, double *rate)
{
    *rate = 1;
    if (!bcm_has_key(reader, "channel.symbol_rate"))
        return BICMID_OK;
    BCM_TRY(bcm_get_real(reader, "channel.symbol_rate", rate));
    return *rate > 0 ? BICMID_OK : bcm_refuse(reader, "channel.symbol_rate", "%s", "must be positive");
}

static bicmid_status read_taps(bicmid_channel_model **out, bcm_reader *reader)
{
    static const char *const changes[] = {"channel.blocks", "channel.doppler"};
    for (size_t i = 0; i < BCM_COUNT(changes); i++)
        if (bcm_has_key(reader, changes[i]))
            return bcm_refuse(reader, changes[i], "%s", "has no meaning with channel.taps, which are fixed");
    float *taps = NULL;
    size_t count = 0;
    BCM_TRY(bcm_get_complexes(reader, "channel.taps", &taps, &count));
    return bcm_blame(reader, "channel.taps", bicmid_channel_model_create_fixed(out, taps, count));
}

static bicmid_status read_paths(bicmid_channel_model **out, bcm_reader *reader)
{
    uint64_t paths = 0;
    BCM_TRY(bcm_get_integer(reader, "channel.paths", &paths));
    return bcm_blame(reader, "channel.paths", bicmid_channel_model_create_paths(out, NULL, NULL, (size_t)paths));
}

static bicmid_status read_profile(bicmid_channel_model **out, bcm_reader *reader)
{
    const bcm_choice *profile = NULL;
    double rate = 0;
    BCM_TRY(bcm_get_choice(reader, "channel.profile", &profile));
    if (!bcm_has_key(reader, "channel.symbol_rate"))
        return bcm_refuse(reader, "channel.profile", "%s", "needs channel.symbol_rate, in symbols a second");
    BCM_TRY(bcm_get_symbol_rate(reader, &rate));
    return bcm_blame(reader, "channel.symbol_rate", bicmid_channel_model_create_profile(out, profile->name, rate));
}

/* Delays in seconds that are read as symbols would silently give flat fading. */
static bicmid_status check_delays_in_symbols(const bcm_reader *reader, const double *delays, size_t count)
{
    double latest = 0;
    for (size_t i = 0; i < count; i++)
        latest = fmax(latest, delays[i]);
    if (latest > 0 && latest < 0.5)
        return bcm_refuse(reader, "channel.delays", "%s",
                          "are all below half a symbol; for delays in seconds, set channel.symbol_rate");
    return BICMID_OK;
}

static bicmid_status read_delays(bicmid_channel_model **out, bcm_reader *reader)
{
    double *delays = NULL, *powers = NULL, rate = 0;
    size_t count = 0;
    BCM_TRY(bcm_get_reals(reader, "channel.delays", &delays, &count));
    BCM_TRY(bcm_get_symbol_rate(reader, &rate));
    if (!bcm_has_key(reader, "channel.symbol_rate"))
        BCM_TRY(check_delays_in_symbols(reader, delays, count));
    if (bcm_has_key(reader, "channel.powers_db"))
        BCM_TRY(bcm_get_reals_for(reader, "channel.powers_db", "channel.delays", count, &powers));
    for (size_t i = 0; i < count; i++) {
        delays[i] *= rate;
        if (powers)
            powers[i] = pow(10, powers[i] / 10);
    }
    return bcm_blame(reader, "channel.delays", bicmid_channel_model_create_paths(out, delays, powers, count));
}

bicmid_status bcm_read_multipath(bicmid_channel_model **out, bcm_reader *reader)
{
    static const char *const keys[] = {"channel.taps", "channel.paths", "channel.profile", "channel.delays"};
    static bicmid_status (*const readers[])(bicmid_channel_model **, bcm_reader *) = {read_taps, read_paths,
                                                                                      read_profile, read_delays};
    size_t which = 0;
    BCM_TRY(bcm_get_one_of(reader, keys, BCM_COUNT(keys), &which));
    if (bcm_has_key(reader, "channel.powers_db") && !bcm_has_key(reader, "channel.delays"))
        return bcm_refuse(reader, "channel.powers_db", "goes with channel.delays, not with %s", keys[which]);
    return readers[which](out, reader);
}
