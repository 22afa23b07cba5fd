#include "equalizer/tones.h"

#ifdef BCM_HAVE_LAPACKE
#include <complex.h>
#include <float.h>
#include <lapacke.h>
#include <math.h>
#endif

#include "bicmid/channel.h"
#include "core/status.h"

_Static_assert(BCM_MMSE_ANTENNAS == BICMID_MAX_ANTENNAS, "the kernels serve every channel");

bicmid_status bcm_check_mimo_size(unsigned transmit, unsigned receive)
{
    BCM_REQUIRE(transmit >= 1 && transmit <= BCM_MMSE_ANTENNAS, "transmit is %u, but must be from 1 to %d", transmit,
                BCM_MMSE_ANTENNAS);
    BCM_REQUIRE(receive >= 1 && receive <= BCM_MMSE_ANTENNAS, "receive is %u, but must be from 1 to %d", receive,
                BCM_MMSE_ANTENNAS);
    return BICMID_OK;
}

#ifdef BCM_HAVE_LAPACKE

enum {
    MOST_ROWS = 2 * BCM_MMSE_ANTENNAS - 1,
    MOST_COLUMNS = BCM_MMSE_ANTENNAS + 1
};

/* Results are kept below this, so that sums over many tones stay finite. */
#define LARGEST_RESULT 1e30

typedef struct {
    const bcm_mmse_tones *tones;
    size_t lanes, group, lane;
} one_tone;

/* Where a tone has its entry of a real array with `size` rows a group. */
static size_t place(const one_tone *tone, size_t size, size_t row)
{
    return (tone->group * size + row) * tone->lanes + tone->lane;
}

static double complex complex_at(const one_tone *tone, const float *rows, size_t size, size_t index)
{
    const float *real = rows + place(tone, 2 * size, 2 * index);
    return (double)real[0] + (double)real[tone->lanes] * I;
}

static double variance_of(const one_tone *tone, size_t antenna)
{
    const bcm_mmse_tones *tones = tone->tones;
    return tones->variance[place(tone, tones->shares_variance ? 0 : tones->transmit, antenna)];
}

/* The columns are the other antennas with their rows of the identity, then this antenna, then the residual. */
static void fill_matrix(const one_tone *tone, size_t antenna, double complex columns[MOST_COLUMNS][MOST_ROWS])
{
    const bcm_mmse_tones *tones = tone->tones;
    const size_t transmit = tones->transmit;
    const size_t receive = tones->receive;
    const double scale = 1 / sqrt((double)tones->n0);
    for (size_t i = 0; i < receive; i++)
        columns[transmit][i] = scale * complex_at(tone, tones->received, receive, i);
    for (size_t k = 0; k < transmit; k++) {
        const size_t column = k == antenna ? transmit - 1 : k - (k > antenna);
        const double deviation = k == antenna ? 1 : sqrt(variance_of(tone, k));
        for (size_t i = 0; i < receive; i++) {
            const double complex gain = scale * complex_at(tone, tones->gains, receive * transmit, i * transmit + k);
            columns[column][i] = gain * deviation;
            columns[transmit][i] -= gain * complex_at(tone, tones->mean, transmit, k);
        }
        if (k != antenna)
            columns[column][receive + column] = 1;
    }
}

/* The antenna's row of R holds its gain and the residual, after the filter has whitened all else. */
static void solve_antenna(const one_tone *tone, size_t antenna)
{
    const bcm_mmse_tones *tones = tone->tones;
    const size_t transmit = tones->transmit;
    const size_t last = transmit - 1;
    double complex columns[MOST_COLUMNS][MOST_ROWS] = {{0}};
    double complex reflectors[MOST_COLUMNS];
    double complex work[MOST_COLUMNS];
    fill_matrix(tone, antenna, columns);
    /* Only a negative size or more rows than MOST_ROWS could fail, and LAPACK would then stop the program. */
    LAPACKE_zgeqr2_work(LAPACK_COL_MAJOR, (lapack_int)(tones->receive + last), (lapack_int)transmit + 1, columns[0],
                        MOST_ROWS, reflectors, work);
    const double complex whitened = conj(columns[last][last]);
    const double energy = creal(whitened * conj(whitened));
    const double error = 1 / (1 + variance_of(tone, antenna) * energy);
    const double shrink = error / fmax(1, energy * error / LARGEST_RESULT);
    const double complex filtered = whitened * columns[transmit][last] * shrink;
    float *to = tones->filtered + place(tone, 2 * transmit, 2 * antenna);
    to[0] = (float)fmax(-FLT_MAX, fmin(creal(filtered), FLT_MAX));
    to[tone->lanes] = (float)fmax(-FLT_MAX, fmin(cimag(filtered), FLT_MAX));
    tones->gain[place(tone, transmit, antenna)] = (float)(energy * shrink);
    tones->error[place(tone, transmit, antenna)] = (float)error;
}

static bicmid_status solve_the_rest(const bcm_mmse_tones *tones, size_t lanes)
{
    for (size_t i = 0; i < tones->groups * lanes; i++) {
        const one_tone tone = {tones, lanes, i / lanes, i % lanes};
        if (tones->error[place(&tone, tones->transmit, 0)] < 0)
            for (size_t antenna = 0; antenna < tones->transmit; antenna++)
                solve_antenna(&tone, antenna);
    }
    return BICMID_OK;
}

#else

static bicmid_status solve_the_rest(const bcm_mmse_tones *tones, size_t lanes)
{
    (void)tones;
    (void)lanes;
    return bcm_fail(BICMID_ERROR_UNSUPPORTED, "MMSE detection above 80 dB, summed over all pairs of antennas, needs "
                                              "LAPACKE, but the library was built with BICMID_WITH_LAPACKE=OFF");
}

#endif

bicmid_status bcm_solve_tones(const bcm_kernels *kernels, const bcm_mmse_tones *tones)
{
    return kernels->mmse(tones) ? BICMID_OK : solve_the_rest(tones, kernels->lanes);
}
