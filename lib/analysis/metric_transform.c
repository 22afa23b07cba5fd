#include "analysis/metric_transform.h"

#include <complex.h>
#include <float.h>
#include <math.h>

const bcm_metric_density *bcm_grid_density(bcm_density_grid *grid, long index)
{
    const size_t slot = (unsigned long)index % BCM_GRID_SLOTS;
    if (!grid->slots[slot].is_filled || grid->slots[slot].index != index)
        bcm_metric_density_at(&grid->slots[slot].density, &grid->cells, exp((double)index * grid->step));
    grid->slots[slot].is_filled = true;
    grid->slots[slot].index = index;
    return &grid->slots[slot].density;
}

double bcm_fade_depth(double m)
{
    return 10 / m + 7 / sqrt(m);
}

double bcm_fade_height(double m)
{
    return log1p(15 / m + 7 / sqrt(m));
}

double bcm_fading_step(double m)
{
    return 0.7 / sqrt(fmax(m, 1));
}

/* The mode of ln(SNR) among the symbols that are mistaken for a point at this distance. */
static double mode_of_errors(double m, double snr, double distance)
{
    return -log(1 / snr + distance * distance / (4 * m));
}

/* ln(m^m exp(-m) / Gamma(m)). lgamma() would write a global sign. */
static double log_fading_scale(double m)
{
    return m < 100 ? m * log(m) - m - log(tgamma(m)) : log(m / (2 * M_PI)) / 2 - 1 / (12 * m);
}

/* The trapezoidal rule over ln(SNR), in which the integrand is smooth and falls fast at both ends. */
void bcm_mix_fading(bcm_metric_mixture *mixture, bcm_density_grid *grid, double m, double snr)
{
    const double top = mode_of_errors(m, snr, grid->cells.least) + bcm_fade_height(m);
    const double bottom = mode_of_errors(m, snr, grid->cells.least_positive) - bcm_fade_depth(m);
    mixture->count = (size_t)fmin(ceil((top - bottom) / grid->step) + 1, BCM_GRID_SLOTS);
    double largest = -INFINITY;
    for (size_t i = 0; i < mixture->count; i++) {
        const long index = lround(top / grid->step) - (long)i;
        const double fade = (double)index * grid->step - log(snr);
        mixture->parts[i] = bcm_grid_density(grid, index);
        mixture->shares[i] = m * (fade - expm1(fade)) + mixture->parts[i]->log_total;
        largest = fmax(largest, mixture->shares[i]);
    }
    double sum = 0;
    for (size_t i = 0; i < mixture->count; i++)
        sum += mixture->shares[i] = exp(mixture->shares[i] - largest);
    for (size_t i = 0; i < mixture->count; i++)
        mixture->shares[i] /= sum;
    mixture->log_total = largest + log(sum * grid->step) + log_fading_scale(m);
}

/* The transform at 1/2 + j frequency over that at 1/2, without the ties. */
static double complex transform_on_line(const bcm_metric_mixture *mixture, double frequency)
{
    double complex total = 0;
    for (size_t i = 0; i < mixture->count; i++) {
        const bcm_metric_density *part = mixture->parts[i];
        const double angle = frequency * part->spacing;
        if (angle > M_PI) /* Beyond this the bins only repeat what lower frequencies have. */
            continue;
        const double complex turn = cexp(-angle * (double complex)I);
        double complex sum = 0;
        for (int bin = BCM_DENSITY_BINS - 1; bin >= 0; bin--)
            sum = sum * turn + part->mass[bin];
        total += mixture->shares[i] * sum * cexp(angle * BCM_DENSITY_REACH * (double complex)I);
    }
    return total;
}

/* Desiderà's (3.7) along Re s = 1/2. Frequencies grow as a sinh, to resolve both the pole at 0 and a slow decay. */
void bcm_invert_transform(const bcm_metric_mixture *mixture, size_t first, size_t count, double *probabilities)
{
    static const double step = 0.08;
    double tie = 0;
    double square = 1e-12;
    for (size_t i = 0; i < mixture->count; i++) {
        tie += mixture->shares[i] * mixture->parts[i]->tie;
        square += mixture->shares[i] * mixture->parts[i]->square;
    }
    const double scale = fmin(0.5, 1 / sqrt(square * (double)(first + count)));
    const long nodes = lround(asinh(1e4 * fmax(0.5, 1 / sqrt(square)) / scale) / step);
    for (size_t i = 0; i < count; i++)
        probabilities[i] = pow(tie, (double)(first + i)) / 2;
    for (long node = 0; node < nodes; node++) {
        const double position = ((double)node + 0.5) * step;
        const double frequency = scale * sinh(position);
        const double complex kernel = step * scale * cosh(position) / M_PI / (0.5 + frequency * (double complex)I);
        const double complex value = tie + transform_on_line(mixture, frequency);
        double complex power = cabs(value) > 0 ? cpow(value, (double)first) : 0;
        for (size_t i = 0; i < count; i++) {
            probabilities[i] += creal(kernel * (power - pow(tie, (double)(first + i))));
            power *= value;
        }
    }
    for (size_t i = 0; i < count; i++)
        probabilities[i] = fmin(0.5, fmax(probabilities[i], 0) * exp((double)(first + i) * mixture->log_total));
}

double bcm_mixture_log_transform(const void *source, double s)
{
    const bcm_metric_mixture *mixture = source;
    double sum = DBL_MIN;
    for (size_t i = 0; i < mixture->count; i++) {
        const bcm_metric_density *part = mixture->parts[i];
        sum += mixture->shares[i] * part->tie;
        for (int bin = 0; bin < BCM_DENSITY_BINS; bin++)
            if (part->mass[bin] > 0)
                sum += mixture->shares[i] * part->mass[bin] * exp(fmin((0.5 - s) * bcm_bin_metric(part, bin), 600));
    }
    return mixture->log_total + log(sum);
}

/* The transform is convex, so the sign of its slope says where the least value lies. */
void bcm_saddlepoint(bcm_log_transform *transform, const void *source, size_t first, size_t count,
                     double *probabilities)
{
    static const double delta = 1e-3;
    double s = 0.5;
    double move = (0.5 - 2 * delta) / 2;
    for (int halving = 0; halving < 24; halving++) {
        s += transform(source, s + delta) > transform(source, s - delta) ? -move : move;
        move /= 2;
    }
    const double least = transform(source, s);
    const double bend = (transform(source, s + delta) + transform(source, s - delta) - 2 * least) / (delta * delta);
    for (size_t i = 0; i < count; i++) {
        const double distance = (double)(first + i);
        const double chernoff = exp(distance * least);
        /* The formula grows without limit as the variance vanishes, where half the Chernoff bound is right. */
        probabilities[i] = fmin(0.5, chernoff / fmax(2, s * sqrt(2 * M_PI * distance * fmax(bend, 0))));
    }
}
