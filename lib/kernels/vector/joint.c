/* Distances are taken in double precision: labels that almost tie stay apart at any SNR, and nothing overflows. */
#include <float.h>
#include <math.h>

#include "kernels/mmse.h"
#include "kernels/vector/vec.h"

BCM_MMSE_KERNELS(DECLARE_KERNEL)

enum {
    DOUBLES = LANES / 2
};

typedef double dvec __attribute__((vector_size(8 * DOUBLES)));
typedef int64_t dmask __attribute__((vector_size(8 * DOUBLES)));
typedef float narrowed __attribute__((vector_size(4 * DOUBLES)));

typedef struct {
    dvec re, im;
} complex_dvec;

INLINE dvec smaller(dvec a, dvec b)
{
#if defined(X86)
    return X86(min_pd)(a, b);
#else
    const dmask less = a < b;
    return (dvec)((less & (dmask)a) | (~less & (dmask)b));
#endif
}

/* Lanes beyond `count` repeat the first record. */
INLINE complex_dvec read_lanes(const float *stream, size_t stride, size_t count)
{
    complex_dvec value = {{0}, {0}};
    UNROLL
    for (size_t lane = 0; lane < DOUBLES; lane++) {
        value.re[lane] = stream[lane < count ? lane * stride : 0];
        value.im[lane] = stream[lane < count ? lane * stride + 1 : 1];
    }
    return value;
}

INLINE complex_dvec less_signal(complex_dvec from, complex_dvec gain, const double *point)
{
    return (complex_dvec){from.re - gain.re * point[0] + gain.im * point[1],
                          from.im - gain.re * point[1] - gain.im * point[0]};
}

/* Returns the smallest distance. */
INLINE dvec measure(const bcm_joint_labels *labels, size_t count, const float *received, const float *gains,
                    dvec *distance)
{
    const size_t transmit = labels->transmit;
    const size_t receive = labels->receive;
    complex_dvec gain[BCM_MMSE_ANTENNAS][BCM_MMSE_ANTENNAS];
    /* Row k is the sample less the signals of the antennas before k. */
    complex_dvec rest[BCM_MMSE_ANTENNAS][BCM_MMSE_ANTENNAS];
    for (size_t i = 0; i < receive; i++) {
        for (size_t k = 0; k < transmit; k++) {
            gain[k][i] = read_lanes(gains + 2 * (i * transmit + k), 2 * receive * transmit, count);
            rest[k][i] = read_lanes(received + 2 * i, 2 * receive, count);
        }
    }
    dvec nearest = (dvec){0} + HUGE_VAL;
    for (size_t label = 0; transmit > 0 && label < labels->count; label++) {
        const double *point = labels->points + 2 * label * transmit;
        const size_t last = transmit - 1;
        for (size_t k = labels->first_changed[label]; k < last; k++)
            for (size_t i = 0; i < receive; i++)
                rest[k + 1][i] = less_signal(rest[k][i], gain[k][i], point + 2 * k);
        dvec sum = {0};
        for (size_t i = 0; i < receive; i++) {
            const complex_dvec miss = less_signal(rest[last][i], gain[last][i], point + 2 * last);
            sum += miss.re * miss.re + miss.im * miss.im;
        }
        distance[label] = sum;
        nearest = smaller(sum, nearest);
    }
    return nearest;
}

void KERNEL(joint_likelihoods)(const bcm_joint_labels *labels, size_t vectors, const float *received,
                               const float *gains, float n0, float *likelihoods)
{
    const double precision = 1 / (double)(n0 > FLT_MIN ? n0 : FLT_MIN);
    const dvec largest = (dvec){0} + (double)BCM_LARGEST_DISTANCE;
    const size_t floats = 2 * (size_t)labels->receive;
    const size_t size = labels->count;
    dvec *distance = (dvec *)labels->scratch;
    for (size_t first = 0; first < vectors; first += DOUBLES) {
        const size_t count = vectors - first;
        const dvec nearest =
            measure(labels, count, received + first * floats, gains + first * floats * labels->transmit, distance);
        for (size_t label = 0; label < size; label++) {
            const narrowed value =
                __builtin_convertvector(-smaller((distance[label] - nearest) * precision, largest), narrowed);
            UNROLL
            for (size_t lane = 0; lane < DOUBLES; lane++)
                if (lane < count)
                    likelihoods[(first + lane) * size + label] = value[lane];
        }
    }
}
