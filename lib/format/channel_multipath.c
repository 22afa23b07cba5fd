/* The impulse response of channel.type = multipath. */
#include <math.h>

#include "bicmid/fading.h"
#include "format/delay_profile.h"
#include "format/point_table.h"
#include "format/sections.h"

bicmid_status bcm_get_symbol_rate(bcm_reader *reader, double *rate)
{
    *rate = 1;
    if (!bcm_has_key(reader, "channel.symbol_rate"))
        return BICMID_OK;
    BCM_TRY(bcm_get_real(reader, "channel.symbol_rate", rate));
    return *rate > 0 ? BICMID_OK : bcm_refuse(reader, "channel.symbol_rate", "%s", "must be positive");
}

static bicmid_status create_fixed(bicmid_channel_model **out, bcm_reader *reader, const char *key, const float *taps,
                                  size_t count)
{
    static const char *const changes[] = {"channel.blocks", "channel.doppler"};
    for (size_t i = 0; i < BCM_COUNT(changes); i++)
        if (bcm_has_key(reader, changes[i]))
            return bcm_refuse(reader, changes[i], "has no meaning with %s, which are fixed", key);
    return bcm_blame(reader, key, bicmid_channel_model_create_fixed(out, taps, count));
}

static bicmid_status read_taps(bicmid_channel_model **out, bcm_reader *reader)
{
    float *taps = NULL;
    size_t count = 0;
    BCM_TRY(bcm_get_complexes(reader, "channel.taps", &taps, &count));
    return create_fixed(out, reader, "channel.taps", taps, count);
}

static bicmid_status read_taps_file(bicmid_channel_model **out, bcm_reader *reader)
{
    static const char key[] = "channel.taps_file";
    const char *path = NULL;
    bcm_point_table taps;
    BCM_TRY(bcm_get_text(reader, key, &path));
    BCM_TRY(bcm_blame(reader, key, bcm_point_table_read(&taps, &reader->pool, path, BCM_TAPS)));
    if (taps.count == 0)
        return bcm_refuse(reader, key, "is %s, which has no row of numbers", path);
    return create_fixed(out, reader, key, taps.points, taps.count);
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
static bicmid_status create_delayed(bicmid_channel_model **out, bcm_reader *reader, const char *key,
                                    bcm_delay_profile *profile)
{
    double latest = 0, rate = 0;
    BCM_TRY(bcm_get_symbol_rate(reader, &rate));
    for (size_t i = 0; i < profile->count; i++) {
        latest = fmax(latest, profile->delays[i]);
        profile->delays[i] *= rate;
    }
    if (!bcm_has_key(reader, "channel.symbol_rate")) {
        if (profile->in_seconds)
            return bcm_refuse(reader, key, "%s", "has delays in units of time, so it needs channel.symbol_rate");
        /* A pulse tells delays apart that would share a tap. */
        const bool has_pulse = bcm_has_key(reader, "channel.rolloff");
        if (latest > 0 && latest < (has_pulse ? 0.01 : 0.5))
            return bcm_refuse(reader, key,
                              "has only delays below %s a symbol; for delays in seconds, set channel.symbol_rate",
                              has_pulse ? "a hundredth of" : "half");
    }
    return bcm_blame(reader, key,
                     bicmid_channel_model_create_paths(out, profile->delays, profile->powers, profile->count));
}

static bicmid_status read_delays(bicmid_channel_model **out, bcm_reader *reader)
{
    bcm_delay_profile profile = {0};
    BCM_TRY(bcm_get_reals(reader, "channel.delays", &profile.delays, &profile.count));
    if (bcm_has_key(reader, "channel.powers_db"))
        BCM_TRY(bcm_get_reals_for(reader, "channel.powers_db", "channel.delays", profile.count, &profile.powers));
    for (size_t i = 0; profile.powers && i < profile.count; i++)
        profile.powers[i] = pow(10, profile.powers[i] / 10);
    return create_delayed(out, reader, "channel.delays", &profile);
}

static bicmid_status read_profile_file(bicmid_channel_model **out, bcm_reader *reader)
{
    static const char key[] = "channel.profile_file";
    const char *path = NULL;
    bcm_delay_profile profile;
    BCM_TRY(bcm_get_text(reader, key, &path));
    BCM_TRY(bcm_blame(reader, key, bcm_delay_profile_read(&profile, &reader->pool, path)));
    return create_delayed(out, reader, key, &profile);
}

bicmid_status bcm_read_multipath(bicmid_channel_model **out, bcm_reader *reader)
{
    static const char *const keys[] = {"channel.taps",    "channel.taps_file",    "channel.paths",
                                       "channel.profile", "channel.profile_file", "channel.delays"};
    static bicmid_status (*const readers[])(bicmid_channel_model **, bcm_reader *) = {
        read_taps, read_taps_file, read_paths, read_profile, read_profile_file, read_delays};
    size_t which = 0;
    BCM_TRY(bcm_get_one_of(reader, keys, BCM_COUNT(keys), &which));
    if (bcm_has_key(reader, "channel.powers_db") && !bcm_has_key(reader, "channel.delays"))
        return bcm_refuse(reader, "channel.powers_db", "goes with channel.delays, not with %s", keys[which]);
    return readers[which](out, reader);
}
