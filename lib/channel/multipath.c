/* Models with an impulse response: fixed taps, Rayleigh paths, and the named profiles. */
#include <math.h>

#include "channel/model.h"
#include "channel/profiles.h"
#include "core/spelling.h"
#include "core/status.h"

enum {
    MOST_PROFILE_PATHS = 18
};

typedef struct {
    const char *name;
    size_t paths;
    double nanoseconds[MOST_PROFILE_PATHS];
    double decibels[MOST_PROFILE_PATHS];
} profile;

#define AS_PROFILE(...) {__VA_ARGS__},
static const profile profiles[] = {BCM_PROFILES(AS_PROFILE)};

#define AS_LISTED(name, ...) ", " name
static const char profile_names[] = BCM_PROFILES(AS_LISTED);

static bicmid_status set_fixed_taps(bicmid_channel_model *model, const float *taps, double energy)
{
    float *scaled = BCM_NEW(&model->shared.pool, float, 2 * model->taps);
    double *powers = BCM_NEW(&model->shared.pool, double, model->taps);
    BCM_TRY(bcm_pool_status(&model->shared.pool));
    for (size_t i = 0; i < 2 * model->taps; i++) {
        scaled[i] = (float)(taps[i] / sqrt(energy));
        powers[i / 2] += (double)taps[i] * taps[i] / energy;
    }
    model->is_multipath = true;
    model->fixed_taps = scaled;
    model->tap_powers = powers;
    return BICMID_OK;
}

bicmid_status bicmid_channel_model_create_fixed(bicmid_channel_model **out, const float *taps, size_t count)
{
    BCM_CLEAR_OUT(out);
    BCM_REQUIRE_POINTER(taps);
    BCM_REQUIRE(count >= 1 && count <= BICMID_MAX_TAPS, "a channel has 1 to %d taps, not %zu", BICMID_MAX_TAPS, count);
    double energy = 0;
    for (size_t i = 0; i < 2 * count; i++) {
        BCM_REQUIRE(isfinite(taps[i]), "tap %zu is not finite", i / 2);
        energy += (double)taps[i] * taps[i];
    }
    BCM_REQUIRE(energy > 0, "all taps are zero, so nothing would arrive");
    bicmid_channel_model *model = NULL;
    BCM_TRY(bcm_channel_model_new(&model, BCM_CHANNEL_FIXED, count));
    BCM_RETURN_BUILT(out, model, set_fixed_taps(model, taps, energy), bicmid_channel_model_destroy);
}

typedef struct {
    const double *delays, *powers;
    size_t count;
    double earliest, latest, strongest;
} path_list;

static double delay_of(const path_list *paths, size_t path)
{
    return paths->delays ? paths->delays[path] : (double)path;
}

static double power_of(const path_list *paths, size_t path)
{
    return paths->powers ? paths->powers[path] : 1;
}

/* A delay halfway between two taps goes to the later one, however its conversion to symbols was rounded. */
static double nearest_tap(const path_list *paths, double delay)
{
    return floor(delay - paths->earliest + 0.5 + 1e-9);
}

static bicmid_status measure_paths(path_list *paths)
{
    paths->earliest = INFINITY;
    for (size_t i = 0; i < paths->count; i++) {
        const double delay = delay_of(paths, i), power = power_of(paths, i);
        BCM_REQUIRE(delay >= 0 && isfinite(delay), "delays[%zu] is %g, but it must be finite and not negative", i,
                    delay);
        BCM_REQUIRE(power >= 0 && isfinite(power), "powers[%zu] is %g, but it must be finite and not negative", i,
                    power);
        paths->earliest = fmin(paths->earliest, delay);
        paths->latest = fmax(paths->latest, delay);
        paths->strongest = fmax(paths->strongest, power);
    }
    BCM_REQUIRE(paths->strongest > 0, "all powers are zero, so nothing would arrive");
    BCM_REQUIRE(nearest_tap(paths, paths->latest) < BICMID_MAX_TAPS,
                "the delays span %g symbols, but a channel has at most %d taps", paths->latest - paths->earliest,
                BICMID_MAX_TAPS);
    return BICMID_OK;
}

static bicmid_status set_tap_powers(bicmid_channel_model *model, const path_list *paths)
{
    double *powers = BCM_NEW(&model->shared.pool, double, model->taps);
    double *path_delays = BCM_NEW(&model->shared.pool, double, paths->count);
    double *path_powers = BCM_NEW(&model->shared.pool, double, paths->count);
    BCM_TRY(bcm_pool_status(&model->shared.pool));
    double sum = 0;
    for (size_t i = 0; i < paths->count; i++) {
        const double power = power_of(paths, i) / paths->strongest;
        powers[(size_t)nearest_tap(paths, delay_of(paths, i))] += power;
        sum += power;
    }
    for (size_t tap = 0; tap < model->taps; tap++)
        powers[tap] /= sum;
    for (size_t i = 0; i < paths->count; i++) {
        path_delays[i] = delay_of(paths, i) - paths->earliest;
        path_powers[i] = power_of(paths, i) / paths->strongest / sum;
    }
    model->paths = (bcm_paths){paths->count, path_delays, path_powers};
    model->is_multipath = true;
    model->tap_powers = powers;
    return BICMID_OK;
}

bicmid_status bicmid_channel_model_create_paths(bicmid_channel_model **out, const double *delays, const double *powers,
                                                size_t count)
{
    BCM_CLEAR_OUT(out);
    BCM_REQUIRE(count >= 1 && count <= BICMID_MAX_TAPS, "a channel has 1 to %d paths, not %zu", BICMID_MAX_TAPS, count);
    path_list paths = {.delays = delays, .powers = powers, .count = count};
    BCM_TRY(measure_paths(&paths));
    bicmid_channel_model *model = NULL;
    BCM_TRY(bcm_channel_model_new(&model, BCM_CHANNEL_PATHS, (size_t)nearest_tap(&paths, paths.latest) + 1));
    BCM_RETURN_BUILT(out, model, set_tap_powers(model, &paths), bicmid_channel_model_destroy);
}

bicmid_status bicmid_channel_model_create_profile(bicmid_channel_model **out, const char *name, double symbol_rate)
{
    BCM_CLEAR_OUT(out);
    BCM_REQUIRE_POINTER(name);
    BCM_REQUIRE(symbol_rate > 0 && isfinite(symbol_rate), "symbol_rate is %g, but it must be positive and finite",
                symbol_rate);
    for (const profile *known = profiles; known < profiles + BCM_COUNT(profiles); known++) {
        if (!bcm_same_name(name, known->name))
            continue;
        double delays[MOST_PROFILE_PATHS] = {0}, powers[MOST_PROFILE_PATHS] = {0};
        for (size_t i = 0; i < known->paths; i++) {
            delays[i] = known->nanoseconds[i] * 1e-9 * symbol_rate;
            powers[i] = pow(10, known->decibels[i] / 10);
        }
        return bicmid_channel_model_create_paths(out, delays, powers, known->paths);
    }
    return bcm_fail(BICMID_ERROR_ARGUMENT, "no profile is named \"%s\"; there are%s", name, profile_names + 1);
}
