#include "support/definition.h"

double log_add(bicmid_metric metric, double a, double b)
{
    const double larger = a > b ? a : b, smaller = a > b ? b : a;
    if (metric == BICMID_METRIC_MAX_LOG || smaller <= larger - 40)
        return larger;
    return larger + log1p(exp(smaller - larger));
}

double log_weight(double llr, unsigned bit)
{
    const double support = bit ? -llr : llr;
    return support < 0 ? support : 0;
}

double log_likelihood(const observation *seen, size_t symbol, const float *point)
{
    const double re = seen->gains ? seen->gains[2 * symbol] : 1, im = seen->gains ? seen->gains[2 * symbol + 1] : 0;
    const double i = seen->received[2 * symbol] - (re * point[0] - im * point[1]);
    const double q = seen->received[2 * symbol + 1] - (re * point[1] + im * point[0]);
    return -(i * i + q * q) / seen->n0[symbol];
}

double largest_other(const float *llrs, size_t count, size_t except)
{
    double largest = 0;
    for (size_t i = 0; i < count; i++)
        if (i != except && isfinite(llrs[i]) && fabsf(llrs[i]) > largest)
            largest = fabsf(llrs[i]);
    return largest;
}

uint8_t *all_words(size_t length)
{
    uint8_t *bits = NEW(uint8_t, length << length);
    for (size_t word = 0; word < (size_t)1 << length; word++)
        for (size_t i = 0; i < length; i++)
            bits[word * length + i] = word >> (length - 1 - i) & 1;
    return bits;
}

double extrinsic_by_enumeration(const codebook *book, bicmid_metric metric, const float *prior, size_t position)
{
    double sums[2] = {-INFINITY, -INFINITY};
    for (size_t word = 0; word < book->words; word++) {
        const uint8_t *bits = book->bits + word * book->length;
        double weight = book->log_likelihoods ? book->log_likelihoods[word] : 0;
        for (size_t i = 0; i < book->length; i++)
            weight += i == position ? 0 : log_weight(prior[i], bits[i]);
        sums[bits[position]] = log_add(metric, sums[bits[position]], weight);
    }
    return sums[0] - sums[1];
}

double gaussian_tail(double x)
{
    return erfc(x / sqrt(2)) / 2;
}

size_t count_differences(const uint8_t *a, const uint8_t *b, size_t count)
{
    size_t differences = 0;
    for (size_t i = 0; i < count; i++)
        differences += a[i] != b[i];
    return differences;
}
