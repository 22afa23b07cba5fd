/* The trapezoidal rule in the logarithm of the power, where both the density and the rates are smooth. */
#include "analysis/gain_nodes.h"

#include <math.h>

/* ln(I_n(z) exp(-z) n! (2/z)^n): the series, and where that would overflow, Hankel's expansion. */
static double log_scaled_bessel(unsigned order, double z)
{
    double term = 1, sum = 1;
    if (z < 500) {
        for (int k = 1; term > 1e-17 * sum; k++) {
            term *= z * z / (4.0 * k * (k + (double)order));
            sum += term;
        }
        return log(sum) - z;
    }
    for (int k = 1; k < 12; k++) {
        term *= ((2.0 * k - 1) * (2.0 * k - 1) - 4.0 * order * order) / (8 * k * z);
        sum += term;
    }
    return log(sum * tgamma(order + 1.0) / (tgamma(0.5) * sqrt(2 * z))) - order * log(z / 2);
}

static double rician_log_density(const bicmid_channel_model *model, double x)
{
    const double antennas = model->receive;
    const double total = sqrt(model->k + 1) * exp(x / 2), direct = sqrt(model->k);
    return antennas * (x - (total - direct) * (total - direct)) +
           log_scaled_bessel(model->receive - 1, 2 * antennas * total * direct);
}

/* But for a constant, the log-density of x, the logarithm of the power over its mean. */
static double log_density(const bicmid_channel_model *model, double x)
{
    switch (model->kind) {
    case BCM_CHANNEL_RAYLEIGH:
    case BCM_CHANNEL_PATHS:
        return model->receive * (x - expm1(x));
    case BCM_CHANNEL_NAKAGAMI:
        return model->receive * model->m * (x - expm1(x));
    case BCM_CHANNEL_RICIAN:
        return rician_log_density(model, x);
    case BCM_CHANNEL_AWGN:
    case BCM_CHANNEL_FIXED:
    case BCM_CHANNEL_CUSTOM:
        break;
    }
    return x == 0 ? 0 : -INFINITY;
}

/* The squared mean of the power over its variance. */
static double steadiness(const bicmid_channel_model *model)
{
    switch (model->kind) {
    case BCM_CHANNEL_RAYLEIGH:
    case BCM_CHANNEL_PATHS:
        return model->receive;
    case BCM_CHANNEL_NAKAGAMI:
        return model->receive * model->m;
    case BCM_CHANNEL_RICIAN:
        return model->receive * (model->k + 1) / (2 - 1 / (model->k + 1));
    case BCM_CHANNEL_AWGN:
    case BCM_CHANNEL_FIXED:
    case BCM_CHANNEL_CUSTOM:
        break;
    }
    return INFINITY;
}

void bcm_place_gain_nodes(bcm_gain_nodes *nodes, const bicmid_channel_model *model)
{
    nodes->count = 1;
    nodes->gain[0] = model->receive;
    nodes->weight[0] = 1;
    if (steadiness(model) > 1e10)
        return;
    const double step = fmin(0.125, 0.4 / sqrt(steadiness(model))), at_mean = log_density(model, 0);
    double sum = 1;
    for (int side = 1; side >= -1; side -= 2) {
        double weight = 1;
        for (int i = 1; weight > 1e-13 && nodes->count < BCM_MAX_GAIN_NODES; i++) {
            const double x = side * i * step;
            weight = exp(log_density(model, x) - at_mean);
            nodes->gain[nodes->count] = model->receive * exp(x);
            nodes->weight[nodes->count++] = weight;
            sum += weight;
        }
    }
    for (size_t i = 0; i < nodes->count; i++)
        nodes->weight[i] /= sum;
}
