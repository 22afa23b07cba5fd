/* Seeded test inputs, from a generator that shares nothing with the library's. Arrays come from NEW(). */
#ifndef TESTS_SUPPORT_DRAW_H
#define TESTS_SUPPORT_DRAW_H

#include "support/check.h"

typedef struct {
    uint64_t state;
} dice;

double draw_uniform(dice *d);
double draw_gaussian(dice *d);
uint8_t *draw_bits(dice *d, size_t count);
float *draw_gaussians(dice *d, size_t count, double sigma);

typedef enum {
    LLRS_ZERO,
    LLRS_WEAK,
    LLRS_CONVERGED, /* right, and from 20 to 200 */
    LLRS_WRONG,     /* as large, with random signs */
    LLRS_HUGE,      /* right, and from 1e3 to 1e30 */
    LLRS_KNOWN,     /* right and infinite */
    LLRS_MIXED,     /* each of a random kind from above */
    LLR_KINDS
} llr_kind;

float *draw_llrs(dice *d, llr_kind kind, const uint8_t *bits, size_t count);

/* Symbols as a receiver gets them. */
typedef struct {
    float *received;
    float *gains; /* NULL without fading */
    float *n0;    /* one for each symbol */
} observation;

enum {
    FADING = 1,       /* Rayleigh gains, of which one in eight is zero */
    VARYING_NOISE = 2 /* noise levels up to 10 dB either side */
};

observation draw_observation(dice *d, const float *sent, size_t symbols, double esn0_db, unsigned effects);

#endif
