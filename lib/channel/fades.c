#include "channel/fades.h"

#include <math.h>
#include <string.h>

enum {
    NAKAGAMI_BATCH = 512,
    /* The steps after which the phasors are computed afresh, before rounding errors add up. */
    DOPPLER_RUN = 1024
};

static const float root_half = 0.70710678F;

/* A stream of its own, for a draw whose length is not known in advance. */
static bcm_stream branch(bcm_random *random)
{
    bcm_stream stream = random->stream;
    stream.key[0] = bcm_random_word(random);
    stream.key[1] = bcm_random_word(random);
    return stream;
}

static void draw_rician(const bcm_channel_shape *shape, bcm_stream stream, size_t count, float *gains)
{
    const double k = shape->model->k;
    const float direct = (float)sqrt(k / (k + 1));
    shape->kernels->add_gaussian(&stream, 2 * count, (float)sqrt(0.5 / (k + 1)), NULL, gains);
    for (size_t i = 0; i < count; i++)
        gains[2 * i] += direct;
}

/* Gives Rayleigh gains a gamma-distributed power. Below m = 1, that is one of shape m + 1 times U^(1/m). */
static void draw_nakagami(const bcm_channel_shape *shape, bcm_stream stream, size_t count, float *gains)
{
    const bcm_kernels *kernels = shape->kernels;
    /* Beyond this, the spread of the power is below a float's precision. */
    const double m = fmin(shape->model->m, 1e18);
    const double d = (m < 1 ? m + 1 : m) - 1.0 / 3;
    bcm_random random = bcm_random_start(stream);
    const bcm_stream phases = branch(&random);
    kernels->add_gaussian(&phases, 2 * count, root_half, NULL, gains);
    for (size_t done = 0; done < count;) {
        float powers[NAKAGAMI_BATCH];
        uint32_t words[NAKAGAMI_BATCH];
        const size_t tries = bcm_min(NAKAGAMI_BATCH, bcm_round_up(count - done, 64));
        const bcm_stream normals = branch(&random), uniforms = branch(&random);
        kernels->add_gaussian(&normals, tries, 1, NULL, powers);
        kernels->random_words(&uniforms, tries, words);
        const size_t kept = bcm_min(kernels->keep_gammas(tries, (float)d, words, powers), count - done);
        kernels->set_powers(kept, powers, (float)(d / m), m < 1 ? (float)(1 / m) : 0, gains + 2 * done);
        done += kept;
    }
}

static void draw_paths(const bcm_channel_shape *shape, bcm_stream stream, size_t draws, float *gains)
{
    const bicmid_channel_model *model = shape->model;
    const size_t floats = 2 * (size_t)model->receive * model->transmit;
    shape->kernels->add_gaussian(&stream, draws * model->taps * floats, root_half, NULL, gains);
    for (size_t tap = 0; tap < model->taps; tap++) {
        const float amplitude = (float)sqrt(model->tap_powers[tap]);
        for (size_t draw = 0; draw < draws; draw++)
            for (size_t i = 0; i < floats; i++)
                gains[(draw * model->taps + tap) * floats + i] *= amplitude;
    }
}

/* The same taps on every pair of antennas would have rank 1, so each pair gets a phase of its own. */
static void draw_fixed(const bicmid_channel_model *model, bcm_stream stream, float *gains)
{
    const size_t pairs = (size_t)model->receive * model->transmit;
    bcm_random random = bcm_random_start(stream);
    for (size_t pair = 0; pair < pairs; pair++) {
        const double phase = pairs > 1 ? 2 * M_PI * bcm_random_uniform(&random) : 0;
        const float cosine = (float)cos(phase), sine = (float)sin(phase);
        for (size_t tap = 0; tap < model->taps; tap++) {
            const float *fixed = model->fixed_taps + 2 * tap;
            gains[2 * (tap * pairs + pair)] = fixed[0] * cosine - fixed[1] * sine;
            gains[2 * (tap * pairs + pair) + 1] = fixed[0] * sine + fixed[1] * cosine;
        }
    }
}

/* Equal rays with random phases, one from a random angle in each sector: the mean over the angles is exactly J0. */
static void draw_moving_gain(const bcm_channel_shape *shape, bcm_stream stream, double power, float *gain)
{
    const size_t stride = 2 * bcm_gains_a_block(shape->model);
    const double widest_turn = 2 * M_PI * shape->model->doppler * (double)shape->block_length;
    const float amplitude = (float)sqrt(power / BCM_RAYS);
    uint32_t words[2][BCM_RAYS];
    double turns[BCM_RAYS];
    bcm_phasors rays, steps;
    shape->kernels->random_words(&stream, 2 * (size_t)BCM_RAYS, (uint32_t *)words);
    for (size_t ray = 0; ray < BCM_RAYS; ray++) {
        turns[ray] = widest_turn * cos(M_PI * ((double)ray + words[0][ray] * 0x1p-32) / BCM_RAYS);
        steps.real[ray] = (float)cos(turns[ray]);
        steps.imaginary[ray] = (float)sin(turns[ray]);
    }
    for (size_t block = 0; block < shape->blocks; block += DOPPLER_RUN) {
        for (size_t ray = 0; ray < BCM_RAYS; ray++) {
            const double cycles = words[1][ray] * 0x1p-32 + turns[ray] / (2 * M_PI) * (double)block;
            const float phase = (float)(2 * M_PI * (cycles - (double)(int64_t)cycles));
            rays.real[ray] = amplitude * cosf(phase);
            rays.imaginary[ray] = amplitude * sinf(phase);
        }
        shape->kernels->sum_rays(bcm_min(DOPPLER_RUN, shape->blocks - block), &rays, &steps, stride,
                                 gain + block * stride);
    }
}

static void draw_with_doppler(const bcm_channel_shape *shape, bcm_stream stream, float *gains)
{
    const bicmid_channel_model *model = shape->model;
    const size_t pairs = (size_t)model->receive * model->transmit;
    bcm_random random = bcm_random_start(stream);
    memset(gains, 0, 2 * shape->blocks * bcm_gains_a_block(model) * sizeof *gains);
    for (size_t i = 0; i < bcm_gains_a_block(model); i++) {
        const double power = model->tap_powers ? model->tap_powers[i / pairs] : 1;
        if (power > 0)
            draw_moving_gain(shape, branch(&random), power, gains + 2 * i);
    }
}

/* From the last draw back, so that none is overwritten before it is copied. */
static void spread_over_blocks(size_t draws, size_t blocks, size_t floats, float *gains)
{
    size_t end = blocks;
    for (size_t draw = draws; draw-- > 0;) {
        const size_t start = (size_t)(((uint64_t)draw * blocks + draws - 1) / draws);
        float *run = gains + start * floats;
        memmove(run, gains + draw * floats, floats * sizeof *gains);
        for (size_t filled = 1; filled < end - start; filled *= 2)
            memcpy(run + filled * floats, run, bcm_min(filled, end - start - filled) * floats * sizeof *gains);
        end = start;
    }
}

void bcm_draw_fades(const bcm_channel_shape *shape, bcm_stream stream, float *gains)
{
    const bicmid_channel_model *model = shape->model;
    if (model->has_doppler) {
        draw_with_doppler(shape, stream, gains);
        return;
    }
    const size_t by_default = model->is_multipath ? 1 : shape->blocks;
    const size_t draws = model->fades ? model->fades : by_default;
    const size_t count = draws * bcm_gains_a_block(model);
    switch (model->kind) {
    case BCM_CHANNEL_RICIAN:
        draw_rician(shape, stream, count, gains);
        break;
    case BCM_CHANNEL_NAKAGAMI:
        draw_nakagami(shape, stream, count, gains);
        break;
    case BCM_CHANNEL_PATHS:
        draw_paths(shape, stream, draws, gains);
        break;
    case BCM_CHANNEL_FIXED:
        draw_fixed(model, stream, gains);
        break;
    case BCM_CHANNEL_RAYLEIGH:
        shape->kernels->add_gaussian(&stream, 2 * count, root_half, NULL, gains);
        break;
    case BCM_CHANNEL_AWGN:
        for (size_t i = 0; i < 2 * count; i++)
            gains[i] = i % 2 ? 0 : 1;
        break;
    case BCM_CHANNEL_CUSTOM: /* It never comes here. */
        return;
    }
    if (draws < shape->blocks)
        spread_over_blocks(draws, shape->blocks, 2 * bcm_gains_a_block(model), gains);
}
