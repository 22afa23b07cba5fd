/* Model priors, made from the sent bits and Gaussian noise, which can serve any number of informations. */
#ifndef BCM_ANALYSIS_PRIORS_H
#define BCM_ANALYSIS_PRIORS_H

#include "bicmid/information.h"
#include "kernels/kernels.h"

typedef struct {
    bicmid_priors kind;
    /* The sigma of Gaussian priors, or the noise below which a bit is not erased. */
    float level;
} bcm_prior_model;

bicmid_status bcm_check_priors(bicmid_priors kind);

/* For an information from 0 to 1. */
bcm_prior_model bcm_prior_model_for(bicmid_priors kind, double information);

/* Takes rows as kernels/information.h describes them. Known bits get BCM_LLR_KNOWN. */
void bcm_make_priors(const bcm_kernels *kernels, bcm_prior_model model, size_t rows, const float *sent,
                     const float *noise, float *priors);

/* Writes +1 for each 0 and -1 for each 1. */
void bcm_write_signs(size_t count, const uint8_t *bits, float *signs);

#endif
