/*
 * The max-log LLR of a bit when only the nearest points with the other bit value compete (Desiderà, section 3.3).
 * The LLR is signed so that positive is right. The mapping counts with unit energy, and `snr` is Es/N0 as a ratio.
 */
#ifndef BCM_ANALYSIS_NEAREST_CASES_H
#define BCM_ANALYSIS_NEAREST_CASES_H

#include "bicmid/mapping.h"
#include "core/memory.h"

/* How the competitors lie around the sent point, under Desiderà's numbers. */
typedef enum {
    BCM_CASE_ONE = 1,
    BCM_CASE_RIGHT_ANGLE,
    BCM_CASE_OPPOSITE,
    BCM_CASE_THREE_SIDES,
    BCM_CASE_FOUR_SIDES,
    BCM_CASE_ANY_ANGLE
} bcm_formation;

typedef struct {
    bcm_formation formation;
    double distance;
    double angle; /* between two competitors, in radians; 0 for other numbers of them */
    double share; /* of all pairs of a label and a bit */
} bcm_nearest_case;

typedef struct {
    bcm_nearest_case *cases;
    size_t count;
} bcm_nearest_cases;

/* The cases live in the pool. BICMID_ERROR_ARGUMENT names the label and bit that fit none of the six. */
bicmid_status bcm_nearest_cases_init(bcm_nearest_cases *out, bcm_pool *pool, const bicmid_mapping *mapping);

/* The LLR's density on AWGN. */
double bcm_nearest_cases_density(const bcm_nearest_cases *cases, double snr, double llr);

/*
 * ln E[exp(-s LLR)] for s >= 0, in Nakagami-m fading, or on AWGN if m is 0. It is finite for s up to 1, and infinite
 * where the mean diverges. Its minimum, the saddlepoint, is at s = 1/2 if every bit has one competitor, else below.
 */
double bcm_nearest_cases_log_laplace(const bcm_nearest_cases *cases, double m, double snr, double s);

/* The high-SNR form, (3.18) or (3.19), of the probability that `hamming` LLRs have a negative sum. It may exceed 1. */
double bcm_nearest_cases_asymptotic_pep(const bcm_nearest_cases *cases, double m, double snr, unsigned hamming);

#endif
