/* Definitions for the tests of noncoherent detection. */
#ifndef TESTS_SUPPORT_BESSEL_H
#define TESTS_SUPPORT_BESSEL_H

#include <complex.h>

#include "support/draw.h"

#define FULL_TURN 6.28318530717958647692

/* ln I0 from its power series; far out, from its asymptotic series. */
double log_i0(double x);

/* ln(e^a + e^b), or the larger one. */
double add_logs(bicmid_metric metric, double a, double b);

double complex complex_at(const float *values, size_t index);

/* Sends samples to each antenna through gains that hold for `hold` samples, and adds noise. */
float *draw_received(dice *d, const float *sent, size_t samples, const float *gains, size_t hold, size_t antennas,
                     double n0);

/* The extrinsic LLR of one bit, by a sum over all words of `bits` bits. The first bit is the most significant. */
double llr_over_words(bicmid_metric metric, const double *likelihoods, size_t bits, const float *prior, size_t bit);

/* Modulates the bits of one word. */
void map_word(const bicmid_modulation *modulation, size_t word, float *samples);

#endif
