/* The likelihoods of differential symbols: from two samples, or from a trellis over a block's phases. */
#include <complex.h>
#include <string.h>

#include "bicmid/channel.h"
#include "core/status.h"
#include "mapping/differential.h"

typedef struct {
    bcm_label_detector base;
    const bicmid_differential *differential;
    bool gains_by_sample;
    /* The symbols that one trellis spans, and the trellises of a frame. */
    size_t window, windows;
    size_t longest_window;
    double doppler;
    bcm_phase_trellis trellis;
    /* For each symbol. */
    const bcm_phase_steps **steps;
    bcm_port port;
    /* The priors of all frames in order; and those of one, with its padding. */
    float *priors, *padded;
    float *matched;
    /* One frame's arguments of the Bessel function; NULL with known phase. */
    float *real, *imaginary;
    size_t frames;
    const float *received, *gains;
    float n0;
} differential_detector;

/* One block of one loaded frame, or one window. A window starts with the last sample of the one before it. */
typedef struct {
    size_t first_symbol, symbols;
    const float *received, *drift;
    /* Those of the middle sample; and of the first, if each has its own. */
    const float *gains, *sample_gains;
    float *matched;
    /* One frame's arguments of the Bessel function; NULL with known phase. */
    float *real, *imaginary;
} block;

static block block_at(const differential_detector *detector, size_t frame, size_t index)
{
    const bicmid_differential *differential = detector->differential;
    const size_t floats = 2 * (size_t)detector->base.options.antennas;
    const size_t symbols = differential->modulation->symbols;
    const size_t per_block = bcm_divide_up(differential->block_length, detector->window);
    const size_t in_block = index % per_block * detector->window;
    const size_t first = index / per_block * differential->block_length + in_block;
    const size_t in_frame = first + first / differential->block_length;
    const size_t sample = frame * bicmid_differential_samples(differential) + in_frame;
    block b = {.first_symbol = first,
               .symbols = bcm_min(detector->window, bcm_min(differential->block_length - in_block, symbols - first)),
               .received = detector->received + sample * floats,
               .drift = differential->drift + 2 * in_frame,
               .gains = bcm_unit_gains,
               .matched = detector->matched + 2 * (frame * (symbols + detector->windows) + first + index)};
    if (detector->gains && detector->gains_by_sample) {
        b.sample_gains = detector->gains + sample * floats;
        b.gains = b.sample_gains + b.symbols / 2 * floats;
    } else if (detector->gains) {
        b.gains = detector->gains + (frame * differential->blocks + index) * floats;
    }
    return b;
}

static double complex complex_at(const float *values, size_t index)
{
    return values[2 * index] + values[2 * index + 1] * (double complex)I;
}

/* The antennas' phases against the strongest one's do not depend on the data, so the block itself tells them. */
static void estimate_gains(const block *b, size_t antennas, double complex *gains)
{
    size_t strongest = 0;
    for (size_t r = 1; r < antennas; r++)
        strongest = bcm_energy(b->gains + 2 * r) > bcm_energy(b->gains + 2 * strongest) ? r : strongest;
    for (size_t r = 0; r < antennas; r++) {
        double complex sum = 0;
        for (size_t k = 0; r != strongest && k <= b->symbols; k++)
            sum += complex_at(b->received, k * antennas + r) * conj(complex_at(b->received, k * antennas + strongest));
        gains[r] = sqrt(bcm_energy(b->gains + 2 * r)) * (cabs(sum) > 0 ? sum / cabs(sum) : 1);
    }
}

static void match(const differential_detector *detector, const block *b)
{
    const size_t antennas = detector->base.options.antennas;
    const bool is_coherent = detector->base.options.phase == BICMID_PHASE_KNOWN;
    double complex estimates[BICMID_MAX_ANTENNAS];
    if (!is_coherent)
        estimate_gains(b, antennas, estimates);
    for (size_t k = 0; k <= b->symbols; k++) {
        const float *y = b->received + 2 * k * antennas;
        const float *gains = is_coherent && b->sample_gains ? b->sample_gains + 2 * k * antennas : b->gains;
        double complex sum = 0;
        for (size_t r = 0; r < antennas; r++)
            sum += conj(is_coherent ? complex_at(gains, r) : estimates[r]) * complex_at(y, r);
        sum *= conj(complex_at(b->drift, k)) *
               bcm_metric_scale(detector->n0, bcm_peak_energy(y, antennas), bcm_peak_energy(gains, antennas));
        b->matched[2 * k] = (float)creal(sum);
        b->matched[2 * k + 1] = (float)cimag(sum);
    }
}

/*
 * Over W symbols, a gain strays from its mean by an energy of (pi doppler)^2 W^3 / 6 in all. Where that exceeds N0, a
 * trellis would rather slip a step than put it down to noise, and iterating would add errors.
 */
static void fit_window(differential_detector *detector, float n0)
{
    const double turn = BCM_FULL_TURN / 2 * detector->doppler;
    const double steady = turn > 0 ? cbrt(6 * n0 / (turn * turn)) : INFINITY;
    detector->window = (size_t)fmax(1, fmin(steady, (double)detector->longest_window));
    const size_t symbols = detector->differential->modulation->symbols, length = detector->differential->block_length;
    detector->windows =
        symbols / length * bcm_divide_up(length, detector->window) + bcm_divide_up(symbols % length, detector->window);
}

static void load(bcm_label_detector *base, size_t frames, const float *received, const float *gains, float n0)
{
    differential_detector *detector = (differential_detector *)base;
    detector->frames = frames;
    detector->received = received;
    detector->gains = gains;
    detector->n0 = n0;
    fit_window(detector, n0);
    bcm_frame_demapper_forget(&base->demapper);
    for (size_t frame = 0; frame < frames; frame++) {
        for (size_t index = 0; index < detector->windows; index++) {
            const block b = block_at(detector, frame, index);
            match(detector, &b);
        }
    }
}

/* Writes the Bessel function's argument for each label of a block from `at` on, and returns where they end. */
static size_t pair_samples(differential_detector *detector, const block *b, size_t antenna, size_t at)
{
    const size_t antennas = detector->base.options.antennas;
    const bcm_phase_trellis *trellis = &detector->trellis;
    const double gain = sqrt(bcm_energy(b->gains + 2 * antenna));
    const double gain_energy = bcm_peak_energy(b->gains, antennas);
    for (size_t k = 0; k < b->symbols; k++) {
        const float *y = b->received + 2 * k * antennas;
        const double scale = gain * bcm_metric_scale(detector->n0, bcm_peak_energy(y, 2 * antennas), gain_energy);
        const double complex before = scale * complex_at(y, antenna) * conj(complex_at(b->drift, k));
        const double complex after = scale * complex_at(y, antennas + antenna) * conj(complex_at(b->drift, k + 1));
        const bcm_phase_steps *steps = detector->steps[b->first_symbol + k];
        for (size_t label = 0; label < 1U << steps->bits; label++, at++) {
            const double cosine = trellis->cosine[steps->of_label[label]];
            const double sine = trellis->sine[steps->of_label[label]];
            detector->real[at] = (float)(creal(after) + creal(before) * cosine - cimag(before) * sine);
            detector->imaginary[at] = (float)(cimag(after) + cimag(before) * cosine + creal(before) * sine);
        }
    }
    return at;
}

static void detect_pairs(differential_detector *detector, size_t frame, float *likelihoods)
{
    const bcm_label_detector *base = &detector->base;
    memset(likelihoods, 0, base->labels * sizeof *likelihoods);
    for (size_t antenna = 0; antenna < base->options.antennas; antenna++) {
        for (size_t index = 0, at = 0; index < detector->windows; index++) {
            const block b = block_at(detector, frame, index);
            at = pair_samples(detector, &b, antenna, at);
        }
        base->options.kernels->add_log_bessel(base->labels, detector->real, detector->imaginary, likelihoods);
    }
}

static void detect_blocks(const differential_detector *detector, size_t frame, float *likelihoods)
{
    const size_t bits = detector->differential->modulation->bits;
    const float *prior = memcpy(detector->padded, detector->priors + frame * bits, bits * sizeof *prior);
    for (size_t index = 0; index < detector->windows; index++) {
        const block b = block_at(detector, frame, index);
        const bcm_phase_steps *const *steps = detector->steps + b.first_symbol;
        detector->base.options.kernels->phase_trellis(&detector->trellis, b.symbols, steps, b.matched, prior,
                                                      likelihoods);
        for (size_t k = 0; k < b.symbols; k++) {
            prior += steps[k]->bits;
            likelihoods += 1U << steps[k]->bits;
        }
    }
}

static bool has_priors(const differential_detector *detector, size_t frame)
{
    const size_t bits = detector->differential->modulation->bits;
    for (size_t i = 0; i < bits; i++)
        if (detector->priors[frame * bits + i] != 0)
            return true;
    return false;
}

static void refine(bcm_label_detector *base, const float *prior, float *spare)
{
    differential_detector *detector = (differential_detector *)base;
    bool in_pairs[BCM_MAX_LANES] = {0};
    bcm_port_read(&detector->port, detector->frames, prior, detector->priors);
    for (size_t frame = 0; frame < detector->frames; frame++)
        in_pairs[frame] = base->options.phase == BICMID_PHASE_UNKNOWN && !has_priors(detector, frame);
    const float *label_priors = bcm_frame_demapper_label_priors(&base->demapper, prior, spare);
    if (label_priors != prior)
        bcm_port_read(&detector->port, detector->frames, label_priors, detector->priors);
    for (size_t frame = 0; frame < detector->frames; frame++) {
        if (in_pairs[frame])
            detect_pairs(detector, frame, base->likelihoods + frame * base->labels);
        else
            detect_blocks(detector, frame, base->likelihoods + frame * base->labels);
    }
    bcm_label_detector_submit(base, detector->frames);
}

static bicmid_status plan_trellis(differential_detector *detector, bcm_pool *pool)
{
    const bicmid_differential *differential = detector->differential;
    const bool is_coherent = detector->base.options.phase == BICMID_PHASE_KNOWN;
    const size_t states = bcm_max(BCM_MAX_LANES, (size_t)differential->order * (is_coherent ? 1 : BCM_PHASES_A_STEP));
    float *cosine = BCM_NEW(pool, float, states);
    float *sine = BCM_NEW(pool, float, states);
    detector->trellis =
        (bcm_phase_trellis){.states = states,
                            .cosine = cosine,
                            .sine = sine,
                            .max_log = detector->base.demapper.max_log,
                            .starts_at_zero = is_coherent,
                            .forward = bcm_pool_array(pool, detector->longest_window, states * sizeof(float)),
                            .scratch = BCM_NEW(pool, float, 3 * states + (1U << BICMID_MAX_LABEL_BITS))};
    if (!is_coherent && !detector->trellis.max_log)
        detector->trellis.forward_exponents = BCM_NEW(pool, int32_t, detector->longest_window * BCM_PHASES_A_STEP);
    BCM_TRY(bcm_pool_status(pool));
    for (size_t s = 0; s < states; s++) {
        cosine[s] = (float)cos(BCM_FULL_TURN * (double)s / (double)states);
        sine[s] = (float)sin(BCM_FULL_TURN * (double)s / (double)states);
    }
    return BICMID_OK;
}

static bicmid_status plan_steps(differential_detector *detector, bcm_pool *pool, size_t index)
{
    const bicmid_differential *differential = detector->differential;
    const bcm_stretch *stretch = &differential->modulation->stretches[index];
    const size_t labels = (size_t)1 << stretch->mapping->bits;
    bcm_phase_steps *steps = BCM_NEW(pool, bcm_phase_steps, 1);
    uint16_t *of_label = BCM_NEW(pool, uint16_t, labels);
    BCM_TRY(bcm_pool_status(pool));
    *steps = (bcm_phase_steps){stretch->mapping->bits, of_label};
    for (size_t label = 0; label < labels; label++)
        of_label[label] = (uint16_t)(bcm_differential_step(differential, index, stretch->mapping->points + 2 * label) *
                                     (detector->trellis.states / differential->order));
    for (size_t k = 0; k < stretch->symbols; k++)
        detector->steps[stretch->first_symbol + k] = steps;
    return BICMID_OK;
}

static bicmid_status build(differential_detector *detector, bcm_pool *pool)
{
    const bcm_label_options *options = &detector->base.options;
    const bicmid_modulation *modulation = detector->differential->modulation;
    const bcm_stretch *last = &modulation->stretches[modulation->stretch_count - 1];
    const size_t label_bits = last->first_bit + last->symbols * last->mapping->bits;
    BCM_TRY(bcm_port_init(&detector->port, pool, options->kernels, &detector->base.demapper.layout));
    detector->steps = BCM_NEW(pool, const bcm_phase_steps *, modulation->symbols);
    detector->priors = BCM_NEW(pool, float, options->width * modulation->bits);
    detector->padded = BCM_NEW(pool, float, label_bits);
    detector->matched = BCM_NEW(pool, float, 2 * (modulation->symbols + detector->windows) * options->width);
    if (options->phase == BICMID_PHASE_UNKNOWN) {
        detector->real = BCM_NEW(pool, float, detector->base.labels + BCM_MAX_LANES);
        detector->imaginary = BCM_NEW(pool, float, detector->base.labels + BCM_MAX_LANES);
    }
    BCM_TRY(plan_trellis(detector, pool));
    /* The padding is known zeros, except where the accumulator sends its state. */
    const size_t period = modulation->accumulator;
    for (size_t bit = modulation->bits; bit < label_bits; bit++)
        detector->padded[bit] = period && bit % period == period - 1 ? 0 : BCM_LLR_KNOWN;
    for (size_t s = 0; s < modulation->stretch_count; s++)
        BCM_TRY(plan_steps(detector, pool, s));
    return BICMID_OK;
}

bicmid_status bcm_differential_detector_create(bcm_label_detector **out, bcm_pool *pool,
                                               const bicmid_differential *differential,
                                               const bcm_label_options *options, bool gains_by_sample, size_t window,
                                               double doppler)
{
    differential_detector *detector = BCM_NEW(pool, differential_detector, 1);
    if (!detector)
        return BICMID_ERROR_MEMORY;
    *out = &detector->base;
    detector->differential = differential;
    detector->gains_by_sample = gains_by_sample;
    detector->longest_window = window ? bcm_min(window, differential->block_length) : differential->block_length;
    detector->doppler = doppler;
    /* No noise gives the most windows, for which there must be room. */
    fit_window(detector, 0);
    detector->base.samples = bicmid_differential_samples(differential) * options->antennas;
    detector->base.gains = gains_by_sample ? detector->base.samples : differential->blocks * options->antennas;
    detector->base.load = load;
    detector->base.refine = refine;
    const bicmid_modulation *by_label = NULL;
    BCM_TRY(bcm_modulation_by_label(&by_label, pool, differential->modulation));
    BCM_TRY(bcm_label_detector_init(&detector->base, pool, by_label, options));
    return build(detector, pool);
}
