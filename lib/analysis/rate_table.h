/* A mapping's terms at any SNR, interpolated between nodes that are computed when they are first needed. */
#ifndef BCM_ANALYSIS_RATE_TABLE_H
#define BCM_ANALYSIS_RATE_TABLE_H

#include "analysis/rate_terms.h"

typedef struct {
    bcm_term_source source;
    size_t count;
    /* [node][term], NaN until computed. */
    double *nodes;
} bcm_term_table;

/* The pool keeps the mapping alive. */
bicmid_status bcm_term_table_init(bcm_term_table *table, bcm_pool *pool, const bicmid_mapping *mapping,
                                  bool is_noncoherent);

double bcm_term_at(const bcm_term_table *table, bcm_term term, double snr);

/* Computes every node of a term. After that, threads can share the table for it. */
void bcm_term_table_fill(const bcm_term_table *table, bcm_term term);

#endif
