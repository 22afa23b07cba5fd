/* The closed forms of the six cases: Desiderà's Tables 3.1 and 3.2. */
#include <math.h>

#include "analysis/nearest_cases.h"

static const double PI = 3.14159265358979323846;
static const double SQRT_HALF = 0.70710678118654752440;

/* The density over that of one competitor, at z = (mean - LLR) / (2 sqrt(mean)). */
static double density_factor(const bcm_nearest_case *item, double z)
{
    switch (item->formation) {
    case BCM_CASE_ONE:
        return 1;
    case BCM_CASE_OPPOSITE:
        return z > 0 ? 2 : 0;
    case BCM_CASE_THREE_SIDES:
        return z > 0 ? 1 + 2 * erf(z) : 0;
    case BCM_CASE_FOUR_SIDES:
        return z > 0 ? 4 * erf(z) : 0;
    default:
        return erfc(-tan(item->angle / 2) * z);
    }
}

double bcm_nearest_cases_density(const bcm_nearest_cases *cases, double snr, double llr)
{
    double sum = 0;
    for (size_t i = 0; i < cases->count; i++) {
        const bcm_nearest_case *item = &cases->cases[i];
        const double root = item->distance * sqrt(snr);
        const double z = (root - llr / root) / 2;
        const double gaussian = exp(-z * z) / (2 * sqrt(PI) * root);
        if (gaussian > 0)
            sum += item->share * gaussian * density_factor(item, z);
    }
    return sum;
}

/*
 * The mean of erfc(x sqrt(g)), or of its square, over a Nakagami power g of mean 1. Craig's form turns both into an
 * integral of g's own transform, which the trapezoid rule takes to 1e-10 on a logarithmic axis.
 */
static double mean_erfc(double m, double x, bool squared)
{
    if (m == 0)
        return squared ? erfc(x) * erfc(x) : erfc(x);
    const double step = 0.2;
    double sum = 0;
    for (int i = -130; i <= 130; i++) {
        const double width = exp(step * i);
        const double cotangent = squared ? 1 + width : width;
        const double cosecant2 = 1 + cotangent * cotangent;
        sum += width / cosecant2 * exp(-m * log1p(x * x * cosecant2 / m));
    }
    return (squared ? 4 : 2) / PI * step * sum;
}

/* The transform over that of one competitor. On AWGN, x is s d sqrt(snr). */
static double laplace_factor(const bcm_nearest_case *item, double m, double x)
{
    if (item->formation == BCM_CASE_ONE)
        return 1;
    if (item->formation != BCM_CASE_THREE_SIDES && item->formation != BCM_CASE_FOUR_SIDES)
        return 2 - mean_erfc(m, x * sin(item->angle / 2), false);
    const double four_sides = 4 - 4 * mean_erfc(m, x * SQRT_HALF, false) + mean_erfc(m, x * SQRT_HALF, true);
    return item->formation == BCM_CASE_FOUR_SIDES ? four_sides : (four_sides + 2 - mean_erfc(m, x, false)) / 2;
}

static double log_laplace(const bcm_nearest_case *item, double m, double snr, double s)
{
    const double mean = item->distance * item->distance * snr;
    const double decay = mean * s * (1 - s);
    if (m == 0)
        return log(laplace_factor(item, m, s * sqrt(mean))) - decay;
    if (decay <= -m)
        return INFINITY;
    /* Weighted by exp(-decay g), the power g is again a Nakagami power, of a mean lower by 1 + decay / m. */
    return log(laplace_factor(item, m, s * sqrt(mean / (1 + decay / m)))) - m * log1p(decay / m);
}

static double log_sum(double a, double b)
{
    const double larger = fmax(a, b);
    return isinf(larger) ? larger : larger + log1p(exp(-fabs(a - b)));
}

double bcm_nearest_cases_log_laplace(const bcm_nearest_cases *cases, double m, double snr, double s)
{
    double sum = -INFINITY;
    for (size_t i = 0; i < cases->count; i++)
        sum = log_sum(sum, log(cases->cases[i].share) + log_laplace(&cases->cases[i], m, snr, s));
    return sum;
}

static double competitor_share(const bcm_nearest_case *item)
{
    static const double competitors[] = {
        [BCM_CASE_ONE] = 1,         [BCM_CASE_RIGHT_ANGLE] = 2, [BCM_CASE_OPPOSITE] = 2,
        [BCM_CASE_THREE_SIDES] = 3, [BCM_CASE_FOUR_SIDES] = 4,  [BCM_CASE_ANY_ANGLE] = 2};
    return item->share * competitors[item->formation];
}

static double awgn_asymptote(const bcm_nearest_cases *cases, double snr, double hamming)
{
    double nearest = INFINITY;
    for (size_t i = 0; i < cases->count; i++)
        nearest = fmin(nearest, cases->cases[i].distance);
    double neighbours = 0;
    for (size_t i = 0; i < cases->count; i++)
        if (cases->cases[i].distance < 1.001 * nearest)
            neighbours += competitor_share(&cases->cases[i]);
    const double mean = hamming * nearest * nearest * snr;
    return exp(hamming * log(neighbours) - mean / 4) / sqrt(PI * mean);
}

/* Gamma(x + 1/2) / Gamma(x + 1), without lgamma, which writes to a global. */
static double gamma_ratio(double x)
{
    return x < 150 ? tgamma(x + 0.5) / tgamma(x + 1) : exp((1 / (24 * x * x) - 1) / (8 * x)) / sqrt(x);
}

double bcm_nearest_cases_asymptotic_pep(const bcm_nearest_cases *cases, double m, double snr, unsigned hamming)
{
    if (m == 0)
        return awgn_asymptote(cases, snr, hamming);
    double log_bit = -INFINITY;
    for (size_t i = 0; i < cases->count; i++) {
        const bcm_nearest_case *item = &cases->cases[i];
        log_bit =
            log_sum(log_bit, log(competitor_share(item)) + m * log(4 * m / (item->distance * item->distance * snr)));
    }
    return gamma_ratio(m * hamming) / (2 * sqrt(PI)) * exp(hamming * log_bit);
}
