#include "analysis/evidence.h"

#include <math.h>

#include "core/status.h"

#define FRACTIONS_A_NAT 0x1p30
#define LN_2 0.6931471805599453

enum {
    /* Bins are joined until they hold this many LLRs, or the root of all, so that the bias can be corrected. */
    ENOUGH_IN_A_BIN = 128
};

bicmid_status bcm_check_estimator(bicmid_estimator estimator)
{
    BCM_REQUIRE((unsigned)estimator <= BICMID_ESTIMATOR_MAGNITUDES, "estimator is %d, which is no bicmid_estimator",
                (int)estimator);
    return BICMID_OK;
}

void bcm_evidence_add(bcm_evidence *evidence, const bcm_kernels *kernels, bicmid_estimator estimator, size_t rows,
                      const float *llrs, const float *sent)
{
    if (estimator == BICMID_ESTIMATOR_HISTOGRAM) {
        kernels->count_llrs(rows, llrs, sent, &evidence->histogram);
        return;
    }
    const double nats = estimator == BICMID_ESTIMATOR_AVERAGE
                            ? kernels->sum_losses(rows, llrs, sent, &evidence->used)
                            : kernels->sum_entropies(rows, llrs, sent, &evidence->used);
    evidence->nats += floor(nats);
    evidence->fractions += (uint64_t)((nats - floor(nats)) * FRACTIONS_A_NAT);
}

void bcm_evidence_merge(bcm_evidence *into, const bcm_evidence *from)
{
    for (size_t bin = 0; bin < BCM_MAGNITUDE_BINS; bin++)
        for (int negative = 0; negative < 2; negative++)
            for (int bit = 0; bit < 2; bit++)
                into->histogram.counts[bin][negative][bit] += from->histogram.counts[bin][negative][bit];
    into->used += from->used;
    into->nats += from->nats;
    into->fractions += from->fractions;
}

/* A bin's part of the bit's entropy, in nats, with Miller and Madow's correction for the finite count. */
static double bin_entropy(const double count[2], const double total[2])
{
    if (count[0] == 0 || count[1] == 0)
        return 0;
    const double p0 = count[0] / (2 * total[0]);
    const double p1 = count[1] / (2 * total[1]);
    const double bias = (p1 / total[0] + p0 / total[1]) / (4 * (p0 + p1));
    return p0 * log1p(p1 / p0) + p1 * log1p(p0 / p1) + bias;
}

static double histogram_information(const bcm_llr_counts *histogram)
{
    double total[2] = {0, 0};
    for (size_t bin = 0; bin < BCM_MAGNITUDE_BINS; bin++)
        for (int bit = 0; bit < 2; bit++)
            total[bit] += (double)histogram->counts[bin][0][bit] + histogram->counts[bin][1][bit];
    const double all = total[0] + total[1];
    if (all == 0)
        return 0;
    const bool mirrored = total[0] == 0 || total[1] == 0;
    if (mirrored)
        total[0] = total[1] = all;

    const double enough = fmin(ENOUGH_IN_A_BIN, sqrt(total[0] + total[1]));
    double entropy = 0;
    for (int negative = 0; negative < 2; negative++) {
        double count[2] = {0, 0};
        for (size_t bin = 0; bin < BCM_MAGNITUDE_BINS; bin++) {
            const uint32_t(*counts)[2] = histogram->counts[bin];
            /* The lowest bin holds the zeros, which are their own mirror image. */
            const int image = bin == 0 ? negative : !negative;
            for (int bit = 0; bit < 2; bit++)
                count[bit] += (double)counts[negative][bit] + (mirrored ? counts[image][!bit] : 0);
            if (count[0] + count[1] >= enough || bin == 0 || bin + 1 == BCM_MAGNITUDE_BINS) {
                entropy += bin_entropy(count, total);
                count[0] = count[1] = 0;
            }
        }
    }
    return fmax(0, 1 - entropy / LN_2);
}

double bcm_evidence_information(const bcm_evidence *evidence, bicmid_estimator estimator)
{
    if (estimator == BICMID_ESTIMATOR_HISTOGRAM)
        return histogram_information(&evidence->histogram);
    if (evidence->used == 0)
        return 0;
    const double nats = evidence->nats + (double)evidence->fractions / FRACTIONS_A_NAT;
    const double information = 1 - nats / (LN_2 * (double)evidence->used);
    /* LLRs of 0 sum to ln 2 only within the rounding of floats. */
    return information < 0 && information > -1e-5 ? 0 : information;
}
