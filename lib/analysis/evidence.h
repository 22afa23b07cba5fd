/* What has been seen of bits and their LLRs, from which an estimator tells their mutual information. */
#ifndef BCM_ANALYSIS_EVIDENCE_H
#define BCM_ANALYSIS_EVIDENCE_H

#include "bicmid/information.h"
#include "kernels/kernels.h"

/* The counts have 32 bits. */
#define BCM_MOST_EVIDENCE UINT64_C(4000000000)

/* Starts zeroed. Merging gives the same in any order, so threads change no result. */
typedef struct {
    bcm_llr_counts histogram;
    uint64_t used;
    /* The sum of losses or entropies. Its whole nats add exactly up to 2^53, and its fractions always. */
    double nats;
    uint64_t fractions;
} bcm_evidence;

bicmid_status bcm_check_estimator(bicmid_estimator estimator);

/* Takes rows as kernels/information.h describes them. */
void bcm_evidence_add(bcm_evidence *evidence, const bcm_kernels *kernels, bicmid_estimator estimator, size_t rows,
                      const float *llrs, const float *sent);
void bcm_evidence_merge(bcm_evidence *into, const bcm_evidence *from);
double bcm_evidence_information(const bcm_evidence *evidence, bicmid_estimator estimator);

#endif
