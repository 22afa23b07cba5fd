#include "design/density.h"

#include <math.h>
#include <stdlib.h>

enum {
    BINS = BCM_DENSITY_BINS,
    LAST = BINS - 1
};

/* Less than this is dropped, which lets the loops skip most bins. */
#define NEGLIGIBLE_MASS 1e-12F

/* 1 - tanh^2(x / 2), up to a factor. */
static double softness(double x)
{
    const double odds = exp(-x);
    return odds / ((1 + odds) * (1 + odds));
}

bcm_bin_split bcm_density_split(double magnitude)
{
    if (magnitude >= LAST * BCM_DENSITY_STEP)
        return (bcm_bin_split){LAST - 1, 1};
    const unsigned lower = (unsigned)(magnitude / BCM_DENSITY_STEP);
    const double below = softness(lower * BCM_DENSITY_STEP);
    const double above = softness((lower + 1) * BCM_DENSITY_STEP);
    return (bcm_bin_split){(uint8_t)lower, (float)((below - softness(magnitude)) / (below - above))};
}

void bcm_density_add_mass(bcm_density *density, bcm_bin_split where, float mass)
{
    density->mass[where.lower] += mass * (1 - where.upper_share);
    density->mass[where.lower + 1] += mass * where.upper_share;
}

void bcm_density_normalize(bcm_density *density)
{
    double total = 0;
    for (int i = 0; i < BINS; i++)
        total += density->mass[i];
    for (int i = 0; i < BINS; i++)
        density->mass[i] = density->mass[i] < NEGLIGIBLE_MASS ? 0 : (float)(density->mass[i] / total);
}

void bcm_density_tables_init(bcm_density_tables *tables)
{
    double wrong[BINS];
    for (int i = 0; i < BINS; i++) {
        wrong[i] = 1 / (1 + exp(i * BCM_DENSITY_STEP));
        tables->wrong[i] = (float)wrong[i];
        tables->entropy[i] = (float)(-wrong[i] * log2(wrong[i]) - (1 - wrong[i]) * log2(1 - wrong[i]));
    }
    for (int i = 0; i < BINS; i++) {
        for (int j = 0; j < BINS; j++) {
            const double one_wrong = wrong[i] * (1 - wrong[j]) + wrong[j] * (1 - wrong[i]);
            tables->agree[i][j] = (float)(1 - one_wrong);
            tables->checked[i][j] = bcm_density_split(fmax(0, log((1 - one_wrong) / one_wrong)));
        }
    }
}

static double mean_of(const float *value, const bcm_density *density)
{
    double mean = 0;
    for (int i = 0; i < BINS; i++)
        mean += (double)density->mass[i] * value[i];
    return mean;
}

double bcm_density_entropy(const bcm_density_tables *tables, const bcm_density *density)
{
    return mean_of(tables->entropy, density);
}

double bcm_density_error_rate(const bcm_density_tables *tables, const bcm_density *density)
{
    return mean_of(tables->wrong, density);
}

bcm_density bcm_density_sum(const bcm_density_tables *tables, const bcm_density *a, const bcm_density *b)
{
    float sums[2 * BINS - 1] = {0};
    float differences[2 * BINS - 1] = {0};
    for (int i = 0; i < BINS; i++) {
        for (int j = 0; a->mass[i] > 0 && j < BINS; j++) {
            const float both = a->mass[i] * b->mass[j];
            sums[i + j] += both * tables->agree[i][j];
            differences[LAST - i + j] += both * (1 - tables->agree[i][j]);
        }
    }
    bcm_density sum = {{0}};
    for (int k = 0; k < 2 * BINS - 1; k++) {
        sum.mass[k < LAST ? k : LAST] += sums[k];
        sum.mass[abs(k - LAST)] += differences[k];
    }
    bcm_density_normalize(&sum);
    return sum;
}

bcm_density bcm_density_check(const bcm_density_tables *tables, const bcm_density *a, const bcm_density *b)
{
    bcm_density result = {{0}};
    for (int i = 0; i < BINS; i++) {
        for (int j = 0; j <= i; j++) {
            const float both = a->mass[i] * b->mass[j] + (j < i ? a->mass[j] * b->mass[i] : 0);
            if (both > 0)
                bcm_density_add_mass(&result, tables->checked[i][j], both);
        }
    }
    bcm_density_normalize(&result);
    return result;
}

bcm_density bcm_density_mix(const bcm_density *a, const bcm_density *b, double share_of_b)
{
    bcm_density mixture;
    for (int i = 0; i < BINS; i++)
        mixture.mass[i] = (float)((1 - share_of_b) * a->mass[i] + share_of_b * b->mass[i]);
    return mixture;
}

bcm_density bcm_density_gaussian(double sigma)
{
    enum {
        STEPS_A_DEVIATION = 40,
        DEVIATIONS = 7
    };
    bcm_density density = {{0}};
    for (int step = -STEPS_A_DEVIATION * DEVIATIONS; step <= STEPS_A_DEVIATION * DEVIATIONS; step++) {
        const double z = (double)step / STEPS_A_DEVIATION;
        bcm_density_add_mass(&density, bcm_density_split(fabs(sigma * (sigma / 2 + z))), (float)exp(-z * z / 2));
    }
    bcm_density_normalize(&density);
    return density;
}

void bcm_density_quantiles(const bcm_density_tables *tables, const bcm_density *density, size_t count, float *llrs)
{
    double below = 0;
    size_t filled = 0;
    for (int bin = -LAST; bin <= LAST; bin++) {
        const double wrong = tables->wrong[abs(bin)];
        const double signed_share = bin < 0 ? wrong : 1 - wrong;
        below += density->mass[abs(bin)] * (bin == 0 ? 1 : signed_share);
        const size_t end = bin == LAST ? count : (size_t)fmin((double)count, round(below * (double)count));
        while (filled < end)
            llrs[filled++] = (float)(bin * BCM_DENSITY_STEP);
    }
}
