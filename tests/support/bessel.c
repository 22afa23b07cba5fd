#include "support/bessel.h"

double log_i0(double x)
{
    if (x > 300)
        return x - log(FULL_TURN * x) / 2 + log1p(1 / (8 * x) + 9 / (128 * x * x));
    double sum = 1;
    double term = 1;
    for (int k = 1; term > 1e-17 * sum; k++) {
        term *= x * x / (4.0 * k * k);
        sum += term;
    }
    return log(sum);
}

double add_logs(bicmid_metric metric, double a, double b)
{
    const double larger = fmax(a, b);
    return metric == BICMID_METRIC_MAX_LOG || isinf(larger) ? larger : larger + log1p(exp(-fabs(a - b)));
}

double complex complex_at(const float *values, size_t index)
{
    return values[2 * index] + values[2 * index + 1] * (double complex)I;
}

float *draw_received(dice *d, const float *sent, size_t samples, const float *gains, size_t hold, size_t antennas,
                     double n0)
{
    float *received = draw_gaussians(d, 2 * samples * antennas, sqrt(n0 / 2));
    for (size_t i = 0; i < samples * antennas; i++) {
        const size_t k = i / antennas;
        const double complex y = complex_at(sent, k) * complex_at(gains, k / hold * antennas + i % antennas);
        received[2 * i] += (float)creal(y);
        received[2 * i + 1] += (float)cimag(y);
    }
    return received;
}

double llr_over_words(bicmid_metric metric, const double *likelihoods, size_t bits, const float *prior, size_t bit)
{
    double sums[2] = {-INFINITY, -INFINITY};
    for (size_t word = 0; word < (size_t)1 << bits; word++) {
        double term = likelihoods[word];
        for (size_t j = 0; prior && j < bits; j++)
            term += j == bit ? 0 : fmin(0, word >> (bits - 1 - j) & 1 ? -prior[j] : prior[j]);
        double *sum = &sums[word >> (bits - 1 - bit) & 1];
        *sum = add_logs(metric, *sum, term);
    }
    return sums[0] - sums[1];
}

void map_word(const bicmid_modulation *modulation, size_t word, float *samples)
{
    uint8_t bits[32];
    const size_t count = bicmid_modulation_bits(modulation);
    for (size_t j = 0; j < count; j++)
        bits[j] = word >> (count - 1 - j) & 1;
    assert_ok(bicmid_modulation_map(modulation, 1, bits, samples));
}
