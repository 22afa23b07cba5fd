#include "analysis/mimo_rate.h"

#include <complex.h>
#include <math.h>

/* The lower triangle of I + snr times the smaller of H H^H and H^H H, which have the same determinant. */
static size_t fill_gram(double complex gram[][BICMID_MAX_ANTENNAS], const bicmid_channel_model *model,
                        const double *matrix, double snr)
{
    const bool is_wide = model->transmit > model->receive;
    const size_t side = bcm_min(model->transmit, model->receive), length = bcm_max(model->transmit, model->receive);
    const size_t across = is_wide ? 2 * length : 2, along = is_wide ? 2 : 2 * side;
    for (size_t i = 0; i < side; i++) {
        for (size_t j = 0; j <= i; j++) {
            double real = 0, imaginary = 0;
            for (size_t k = 0; k < length; k++) {
                const double *a = matrix + i * across + k * along, *b = matrix + j * across + k * along;
                real += a[0] * b[0] + a[1] * b[1];
                imaginary += a[1] * b[0] - a[0] * b[1];
            }
            gram[i][j] = (i == j) + snr * real + snr * imaginary * (double complex)I;
        }
    }
    return side;
}

double bcm_mimo_rate(const bicmid_channel_model *model, const double *matrix, double snr)
{
    double complex gram[BICMID_MAX_ANTENNAS][BICMID_MAX_ANTENNAS];
    const size_t side = fill_gram(gram, model, matrix, snr);
    double determinant = 1;
    for (size_t k = 0; k < side; k++) {
        /* No pivot is below 1 but by rounding. */
        const double pivot = fmax(creal(gram[k][k]), 1);
        determinant *= pivot;
        for (size_t i = k + 1; i < side; i++)
            for (size_t j = k + 1; j <= i; j++)
                gram[i][j] -= gram[i][k] * conj(gram[j][k]) / pivot;
    }
    return log2(determinant) / model->transmit;
}

/* The summed densities of a Wishart matrix's eigenvalues: the squares of the first orthonormal Laguerre functions. */
static double eigenvalue_density(unsigned side, unsigned excess, double x)
{
    double before = 0, laguerre = 1, norm = 1 / tgamma(excess + 1.0), sum = 0;
    for (unsigned k = 0; k < side; k++) {
        sum += norm * laguerre * laguerre;
        const double next = ((2 * k + 1 + excess - x) * laguerre - (k + excess) * before) / (k + 1);
        before = laguerre;
        laguerre = next;
        norm *= (k + 1.0) / (k + 1 + excess);
    }
    return sum * pow(x, excess) * exp(-x);
}

/* The trapezoidal rule in the logarithm, from exp(-30) to exp(5). */
void bcm_place_eigenvalue_nodes(bcm_gain_nodes *nodes, const bicmid_channel_model *model)
{
    const unsigned side = (unsigned)bcm_min(model->transmit, model->receive);
    const unsigned excess = model->transmit + model->receive - 2 * side;
    const double step = 35.0 / BCM_MAX_GAIN_NODES;
    nodes->count = BCM_MAX_GAIN_NODES;
    for (size_t i = 0; i < nodes->count; i++) {
        const double x = nodes->gain[i] = exp(5 - step * (double)i);
        nodes->weight[i] = step * x * eigenvalue_density(side, excess, x) / model->transmit;
    }
}
