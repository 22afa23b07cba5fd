#include "analysis/rate_terms.h"

#include <math.h>

#include "core/status.h"
#include "mapping/mapping.h"

bicmid_status bcm_term_source_init(bcm_term_source *source, bcm_pool *pool, const bicmid_mapping *mapping,
                                   bool is_noncoherent)
{
    *source = (bcm_term_source){.mapping = mapping, .clear_snr = BCM_CLEAR_TONES_SNR};
    if (mapping->dimensions > 1) {
        source->tones = bcm_tones_new(pool, mapping->bits, is_noncoherent);
    } else {
        bool has_energy = false;
        for (size_t i = 0; i < (size_t)2 << mapping->bits; i++)
            has_energy = has_energy || mapping->points[i] != 0;
        BCM_REQUIRE(has_energy, "every point of the mapping is 0, so it cannot be scaled to unit energy");
        source->plane = bcm_plane_new(pool, mapping);
        BCM_TRY(bcm_pool_status(pool));
        source->clear_snr = fmin(fmax(100 / bcm_plane_least_distance2(source->plane), 1), BCM_NOISELESS_SNR);
    }
    return bcm_pool_status(pool);
}

void bcm_compute_terms(const bcm_term_source *source, double snr, bcm_term wanted, double *terms)
{
    const double usable = fmin(fmax(snr, BCM_LINEAR_SNR), BCM_NOISELESS_SNR);
    double found[BCM_TERMS] = {NAN, NAN, NAN, NAN};
    if (source->tones)
        bcm_tones_terms(source->tones, usable, found);
    else
        bcm_plane_terms(source->plane, usable, wanted, found);
    for (int term = 0; term < BCM_TERMS; term++) {
        const double silent = term >= BCM_TERM_LABEL_OVERLAP;
        if (!isnan(found[term]))
            terms[term] = snr < usable ? silent + (found[term] - silent) * snr / usable : found[term];
    }
}

bicmid_status bcm_check_limit(bicmid_limit limit)
{
    BCM_REQUIRE((unsigned)limit <= BICMID_LIMIT_BICM_CUTOFF, "limit is %d, which is no bicmid_limit", (int)limit);
    return BICMID_OK;
}

bcm_term bcm_term_of(bicmid_limit limit)
{
    return (bcm_term)(limit - BICMID_LIMIT_CM);
}

double bcm_rate_from_term(bicmid_limit limit, unsigned bits, double term)
{
    double rate = term;
    if (limit == BICMID_LIMIT_CM_CUTOFF)
        rate = -log2(term);
    else if (limit == BICMID_LIMIT_BICM_CUTOFF)
        rate = bits * (1 - log2(1 + term));
    return rate > 0 ? fmin(rate, bits) : 0;
}

double bcm_gaussian_rate(double snr, unsigned dimensions)
{
    return dimensions * log1p(snr / dimensions) / log(2);
}

bicmid_status bcm_check_rate(double rate, bicmid_limit limit, double most)
{
    static const char *const names[] = {"Gaussian capacity", "coded-modulation capacity", "BICM capacity",
                                        "coded-modulation cutoff rate", "BICM cutoff rate"};
    BCM_REQUIRE(rate > 0 && isfinite(rate), "the rate is %g, but must be positive and finite", rate);
    BCM_REQUIRE(rate < most - 1e-9, "a rate of %.10g bits a symbol cannot be carried: the %s stays below %.6g", rate,
                names[limit], most);
    return BICMID_OK;
}

bicmid_status bcm_invert_rate(double (*rate_at)(void *context, double snr), void *context, bicmid_limit limit,
                              double rate, double *esn0_db)
{
    const double most = rate_at(context, BCM_NOISELESS_SNR);
    BCM_TRY(bcm_check_rate(rate, limit, most));

    double low = -300, high = 10 * log10(BCM_NOISELESS_SNR);
    double below = rate_at(context, pow(10, low / 10)) - rate, above = most - rate;
    BCM_REQUIRE(below < 0, "a rate of %g bits a symbol is too small: it needs less than %g dB", rate, low);
    /* Halving finds the slope, on which false position (the Illinois form) is much faster. */
    int last_side = 0;
    for (int step = 0; step < 100 && high - low > 1e-7; step++) {
        const bool is_near = high - low < 4;
        const double db = is_near ? (low * above - high * below) / (above - below) : (low + high) / 2;
        const double excess = rate_at(context, pow(10, db / 10)) - rate;
        const int side = excess < 0 ? -1 : 1;
        const double damping = is_near && side == last_side ? 0.5 : 1;
        if (fabs(excess) <= 1e-12 * rate) {
            low = high = db;
        } else if (side < 0) {
            low = db;
            below = excess;
            above *= damping;
        } else {
            high = db;
            above = excess;
            below *= damping;
        }
        last_side = side;
    }
    *esn0_db = (low + high) / 2;
    return BICMID_OK;
}
