#include "analysis/rate_table.h"

#include <math.h>

#include "core/status.h"

/* Six nodes enter a value. Node 2 is at BCM_LINEAR_SNR, and the step in the SNR's logarithm is about 0.5 dB. */
enum {
    STENCIL = 6,
    NODES_BELOW = 2
};
static const double STEP = 0.125;

static void release_mapping(void *mapping)
{
    bicmid_mapping_destroy(mapping);
}

bicmid_status bcm_term_table_init(bcm_term_table *table, bcm_pool *pool, const bicmid_mapping *mapping,
                                  bool is_noncoherent)
{
    BCM_TRY(bcm_pool_adopt(pool, release_mapping, bcm_retain(mapping)));
    BCM_TRY(bcm_term_source_init(&table->source, pool, mapping, is_noncoherent));
    table->count = (size_t)(log(table->source.clear_snr / BCM_LINEAR_SNR) / STEP) + STENCIL + 1;
    table->nodes = BCM_NEW(pool, double, table->count *BCM_TERMS);
    BCM_TRY(bcm_pool_status(pool));
    for (size_t i = 0; i < table->count * BCM_TERMS; i++)
        table->nodes[i] = NAN;
    return BICMID_OK;
}

static double node_value(const bcm_term_table *table, bcm_term term, size_t node)
{
    double *terms = table->nodes + node * BCM_TERMS;
    if (isnan(terms[term]))
        bcm_compute_terms(&table->source, BCM_LINEAR_SNR * exp(STEP * ((double)node - NODES_BELOW)), term, terms);
    return terms[term];
}

double bcm_term_at(const bcm_term_table *table, bcm_term term, double snr)
{
    if (snr >= table->source.clear_snr)
        return node_value(table, term, table->count - 1);
    if (snr <= BCM_LINEAR_SNR) {
        const double silent = term >= BCM_TERM_LABEL_OVERLAP;
        return silent + (node_value(table, term, NODES_BELOW) - silent) * snr / BCM_LINEAR_SNR;
    }
    const double place = log(snr / BCM_LINEAR_SNR) / STEP;
    const size_t first = (size_t)place;
    /* Lagrange's polynomial through the nodes at -2 to 3. */
    const double x = place - (double)first;
    const double outer = (x + 2) * (x - 3), middle = (x + 1) * (x - 2), inner = x * (x - 1);
    const double weights[STENCIL] = {-middle * inner * (x - 3),      5 * outer * inner * (x - 2),
                                     -10 * outer * middle * (x - 1), 10 * outer * middle * x,
                                     -5 * outer * inner * (x + 1),   middle * inner * (x + 2)};
    double sum = 0;
    for (size_t i = 0; i < STENCIL; i++)
        sum += weights[i] * node_value(table, term, first + i);
    return sum / 120;
}

void bcm_term_table_fill(const bcm_term_table *table, bcm_term term)
{
    for (size_t node = 0; node < table->count; node++)
        node_value(table, term, node);
}
