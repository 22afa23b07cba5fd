/* A file of taps, or of delays and powers, is refused, or gives a channel with finite gains that are not all 0. */
#include <math.h>

#include "fuzz.h"

enum {
    MOST_TAPS_TO_DRAW = 100
};

static void check_gains(const bicmid_channel_model *model)
{
    const size_t taps = bicmid_channel_model_taps(model);
    REQUIRE(taps >= 1 && taps <= BICMID_MAX_TAPS);
    if (taps > MOST_TAPS_TO_DRAW)
        return;
    bicmid_channel *channel;
    float gains[2 * MOST_TAPS_TO_DRAW], energy = 0;
    REQUIRE(bicmid_channel_create(&channel, model, 1, 1) == BICMID_OK);
    REQUIRE(bicmid_channel_draw(channel, 1, 0, 1, gains) == BICMID_OK);
    for (size_t i = 0; i < 2 * taps; i++)
        energy += gains[i] * gains[i];
    REQUIRE(isfinite(energy) && energy > 0);
    bicmid_channel_destroy(channel);
}

static void read_as(const char *key, const char *path, const char *symbol_rate)
{
    bicmid_settings *settings;
    bicmid_channel_model *model;
    REQUIRE(bicmid_settings_create(&settings) == BICMID_OK);
    REQUIRE(bicmid_settings_set(settings, "channel.type", "multipath") == BICMID_OK);
    REQUIRE(bicmid_settings_set(settings, "channel.symbol_rate", symbol_rate) == BICMID_OK);
    REQUIRE(bicmid_settings_set(settings, key, path) == BICMID_OK);
    if (accepted(bicmid_channel_model_create_from_settings(&model, settings), key))
        check_gains(model);
    bicmid_channel_model_destroy(model);
    bicmid_settings_destroy(settings);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const char *path = input_file(data, size);
    read_as("channel.taps_file", path, NULL);
    read_as("channel.profile_file", path, size % 2 ? "1e6" : NULL);
    return 0;
}
