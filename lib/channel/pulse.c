#include "channel/pulse.h"

#include <complex.h>
#include <math.h>
#include <string.h>

#include "channel/fades.h"
#include "core/status.h"

enum {
    /* The symbols to either side at which the pulse is cut. */
    REACH = 16,
    SPAN = 2 * REACH
};

/* The share of the energy that the dropped taps at each end may hold. */
#define DROPPED_ENERGY 5e-4

static const double pi = 3.14159265358979323846;

/* What one path gives to the taps from `first` on. */
struct bcm_path_spread {
    size_t first, count;
    float weights[SPAN];
};

static double sinc(double t)
{
    return t == 0 ? 1 : sin(pi * t) / (pi * t);
}

/* As a sum of two sincs, the window has no 0/0. */
static double raised_cosine(double t, double rolloff)
{
    return sinc(t) * pi / 4 * (sinc(rolloff * t + 0.5) + sinc(rolloff * t - 0.5));
}

/* Counts taps from REACH - 1 symbols before the earliest path, and returns how many the pulses reach. */
static size_t sample_pulses(struct bcm_path_spread *spreads, const bcm_paths *paths, double rolloff)
{
    size_t taps = 0;
    for (size_t path = 0; path < paths->count; path++) {
        const double whole = floor(paths->delays[path]), fraction = paths->delays[path] - whole;
        spreads[path] = (struct bcm_path_spread){.first = (size_t)whole, .count = SPAN};
        for (size_t i = 0; i < SPAN; i++)
            spreads[path].weights[i] = (float)raised_cosine((double)i - (REACH - 1) - fraction, rolloff);
        taps = bcm_max(taps, spreads[path].first + SPAN);
    }
    return taps;
}

static void keep_taps(struct bcm_path_spread *spread, size_t first, size_t end, double scale)
{
    const size_t from = bcm_max(spread->first, first), to = bcm_min(spread->first + SPAN, end);
    spread->count = to > from ? to - from : 0;
    for (size_t i = 0; i < spread->count; i++)
        spread->weights[i] = (float)(scale * spread->weights[from - spread->first + i]);
    spread->first = spread->count ? from - first : 0;
}

/* Drops the faint taps at both ends, and scales the others to unit energy. */
static void trim(bicmid_channel_model *model, struct bcm_path_spread *spreads, double *powers, size_t taps)
{
    double energy = 0, early = 0, late = 0;
    for (size_t tap = 0; tap < taps; tap++)
        energy += powers[tap];
    size_t first = 0, end = taps;
    while (early + powers[first] < DROPPED_ENERGY * energy)
        early += powers[first++];
    while (late + powers[end - 1] < DROPPED_ENERGY * energy)
        late += powers[--end];
    energy -= early + late;
    for (size_t tap = first; tap < end; tap++)
        powers[tap] /= energy;
    for (size_t path = 0; path < model->paths.count; path++)
        keep_taps(&spreads[path], first, end, 1 / sqrt(energy));
    model->taps = end - first;
    model->tap_powers = powers + first;
    model->spreads = spreads;
}

static bicmid_status spread_paths(bicmid_channel_model *model, double rolloff)
{
    const bcm_paths *paths = &model->paths;
    struct bcm_path_spread *spreads = BCM_NEW(&model->shared.pool, struct bcm_path_spread, paths->count);
    if (!spreads)
        return BICMID_ERROR_MEMORY;
    const size_t taps = sample_pulses(spreads, paths, rolloff);
    double *powers = BCM_NEW(&model->shared.pool, double, taps);
    if (!powers)
        return BICMID_ERROR_MEMORY;
    for (size_t path = 0; path < paths->count; path++)
        for (size_t i = 0; i < SPAN; i++)
            powers[spreads[path].first + i] += paths->powers[path] * pow(spreads[path].weights[i], 2);
    trim(model, spreads, powers, taps);
    BCM_REQUIRE(model->taps <= BICMID_MAX_TAPS, "with the pulse the paths span %zu taps, but a channel has at most %d",
                model->taps, BICMID_MAX_TAPS);
    return BICMID_OK;
}

bicmid_status bicmid_channel_model_create_with_pulse(bicmid_channel_model **out, const bicmid_channel_model *model,
                                                     double rolloff)
{
    BCM_CLEAR_OUT(out);
    BCM_REQUIRE_POINTER(model);
    BCM_REQUIRE(rolloff >= 0 && rolloff <= 1, "rolloff is %g, but it must be from 0 to 1", rolloff);
    BCM_REQUIRE(model->kind == BCM_CHANNEL_PATHS, "a pulse needs Rayleigh paths, whose delays can lie between taps");
    bicmid_channel_model *shaped = NULL;
    BCM_TRY(bcm_channel_model_derive(&shaped, model));
    BCM_RETURN_BUILT(out, shaped, spread_paths(shaped, rolloff), bicmid_channel_model_destroy);
}

static void release_model(void *model)
{
    bicmid_channel_model_destroy(model);
}

bicmid_status bcm_pulse_mixer_init(bcm_pulse_mixer *mixer, const bcm_channel_shape *shape, bcm_pool *pool)
{
    bicmid_channel_model *model = NULL;
    BCM_TRY(bcm_channel_model_derive(&model, shape->model));
    BCM_TRY(bcm_pool_adopt(pool, release_model, model));
    model->taps = model->paths.count;
    model->tap_powers = model->paths.powers;
    mixer->by_path = *shape;
    mixer->by_path.model = model;
    mixer->path_gains = bcm_pool_array(pool, shape->blocks, 2 * sizeof(float) * bcm_gains_a_block(model));
    return bcm_pool_status(pool);
}

void bcm_pulse_mixer_draw(const bcm_pulse_mixer *mixer, const bicmid_channel_model *model, bcm_stream stream,
                          float *gains)
{
    const size_t floats = 2 * (size_t)model->receive * model->transmit;
    const float *path_gains = mixer->path_gains;
    bcm_draw_fades(&mixer->by_path, stream, mixer->path_gains);
    memset(gains, 0, mixer->by_path.blocks * model->taps * floats * sizeof *gains);
    for (size_t block = 0; block < mixer->by_path.blocks; block++, gains += model->taps * floats) {
        for (size_t path = 0; path < model->paths.count; path++, path_gains += floats) {
            const struct bcm_path_spread *spread = &model->spreads[path];
            for (size_t i = 0; i < spread->count; i++)
                for (size_t j = 0; j < floats; j++)
                    gains[(spread->first + i) * floats + j] += spread->weights[i] * path_gains[j];
        }
    }
}

double bcm_mean_power_at(const bicmid_channel_model *model, double frequency)
{
    if (!model->spreads)
        return 1;
    const double complex turn = cexp(2 * pi * frequency * (double complex)I);
    double power = 0;
    for (size_t path = 0; path < model->paths.count; path++) {
        double complex response = 0;
        for (size_t i = 0; i < model->spreads[path].count; i++)
            response = response * turn + model->spreads[path].weights[i];
        power += model->paths.powers[path] * creal(response * conj(response));
    }
    return power;
}
