/*
 * The distribution of true LLRs, and what nodes and checks make of it. A true LLR of magnitude x is wrong with
 * probability 1 / (1 + e^x), so the magnitudes say everything.
 */
#ifndef BCM_DESIGN_DENSITY_H
#define BCM_DESIGN_DENSITY_H

#include <stddef.h>
#include <stdint.h>

enum {
    BCM_DENSITY_BINS = 73
};
#define BCM_DENSITY_STEP 0.25

/* The probability of each magnitude 0, STEP, 2 STEP, ... The last stands for all above it too. */
typedef struct {
    float mass[BCM_DENSITY_BINS];
} bcm_density;

/* A magnitude between two bins, and the share of it that goes to the upper one. */
typedef struct {
    uint8_t lower;
    float upper_share;
} bcm_bin_split;

typedef struct {
    float wrong[BCM_DENSITY_BINS];
    float entropy[BCM_DENSITY_BINS];
    /* For two magnitudes: the probability that their signs agree, and the magnitude of their box-plus. */
    float agree[BCM_DENSITY_BINS][BCM_DENSITY_BINS];
    bcm_bin_split checked[BCM_DENSITY_BINS][BCM_DENSITY_BINS];
} bcm_density_tables;

void bcm_density_tables_init(bcm_density_tables *tables);

/* Keeps the mean of tanh^2(L / 2), and so the information of small LLRs, however coarse the bins. */
bcm_bin_split bcm_density_split(double magnitude);
void bcm_density_add_mass(bcm_density *density, bcm_bin_split where, float mass);
void bcm_density_normalize(bcm_density *density);

/* 1 - the mutual information, which keeps its digits near the end of a chart. */
double bcm_density_entropy(const bcm_density_tables *tables, const bcm_density *density);
double bcm_density_error_rate(const bcm_density_tables *tables, const bcm_density *density);

/* Of the sum, and of the box-plus, of two independent LLRs. */
bcm_density bcm_density_sum(const bcm_density_tables *tables, const bcm_density *a, const bcm_density *b);
bcm_density bcm_density_check(const bcm_density_tables *tables, const bcm_density *a, const bcm_density *b);

bcm_density bcm_density_mix(const bcm_density *a, const bcm_density *b, double share_of_b);
bcm_density bcm_density_gaussian(double sigma);

/* Fills a table with the signed LLRs of a sent 0, each as often as it occurs. */
void bcm_density_quantiles(const bcm_density_tables *tables, const bcm_density *density, size_t count, float *llrs);

#endif
