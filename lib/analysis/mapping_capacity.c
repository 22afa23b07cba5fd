/* The limits of one mapping on the AWGN channel. */
#include <math.h>

#include "analysis/rate_terms.h"
#include "core/status.h"
#include "link/simulation.h"
#include "mapping/mapping.h"

typedef struct {
    bcm_pool pool;
    bcm_term_source source;
    bicmid_limit limit;
} question;

static bicmid_status ask(question *asked, const bicmid_mapping *mapping, bicmid_limit limit)
{
    BCM_REQUIRE_POINTER(mapping);
    BCM_TRY(bcm_check_limit(limit));
    asked->limit = limit;
    return bcm_term_source_init(&asked->source, &asked->pool, mapping, false);
}

static double rate_at(void *context, double snr)
{
    const question *asked = context;
    const bicmid_mapping *mapping = asked->source.mapping;
    if (asked->limit == BICMID_LIMIT_GAUSSIAN)
        return bcm_gaussian_rate(snr, mapping->dimensions);
    double terms[BCM_TERMS] = {0};
    const bcm_term term = bcm_term_of(asked->limit);
    bcm_compute_terms(&asked->source, snr, term, terms);
    return bcm_rate_from_term(asked->limit, mapping->bits, terms[term]);
}

bicmid_status bicmid_mapping_capacity(const bicmid_mapping *mapping, bicmid_limit limit, double esn0_db, double *rate)
{
    BCM_REQUIRE_POINTER(rate);
    BCM_TRY(bcm_check_snr(esn0_db));
    question asked = {0};
    const bicmid_status status = ask(&asked, mapping, limit);
    if (status == BICMID_OK)
        *rate = rate_at(&asked, pow(10, esn0_db / 10));
    bcm_pool_free(&asked.pool);
    return status;
}

bicmid_status bicmid_mapping_capacity_inverse(const bicmid_mapping *mapping, bicmid_limit limit, double rate,
                                              double *esn0_db)
{
    BCM_REQUIRE_POINTER(esn0_db);
    question asked = {0};
    bicmid_status status = ask(&asked, mapping, limit);
    if (status == BICMID_OK)
        status = bcm_invert_rate(rate_at, &asked, limit, rate, esn0_db);
    bcm_pool_free(&asked.pool);
    return status;
}
