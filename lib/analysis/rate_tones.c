/*
 * The terms of M orthogonal tones, in two nested integrals whatever M is.
 *
 * The tones' log-likelihood ratios L are independent. With F(u) = E exp(-exp(L - u)), the logarithm of a sum of their
 * exponentials, plus a Gumbel variable, has the product of their F as its distribution function. So the mean of such a
 * logarithm, or of a root, is one integral over u.
 */
#include <math.h>

#include "analysis/rate_terms.h"

enum {
    MAX_NODES = 1024
};

/* One value of a tone's sample: its ratio, and its probability in an empty tone and in the sent one. */
typedef struct {
    double llr, empty, sent;
} tone_node;

struct bcm_tones {
    unsigned bits;
    bool is_noncoherent;
    size_t count;
    tone_node nodes[MAX_NODES];
};

struct bcm_tones *bcm_tones_new(bcm_pool *pool, unsigned bits, bool is_noncoherent)
{
    struct bcm_tones *tones = BCM_NEW(pool, struct bcm_tones, 1);
    if (tones) {
        tones->bits = bits;
        tones->is_noncoherent = is_noncoherent;
    }
    return tones;
}

/* The series has no cancellation, and stays in range for the arguments below BCM_CLEAR_TONES_SNR. */
static double log_bessel_i0(double x)
{
    double term = 1, sum = 0;
    for (int k = 1; term > 1e-17 * sum; k++) {
        term *= x * x / (4.0 * k * k);
        sum += term;
    }
    return log1p(sum);
}

/* The sample is in units of the complex noise's deviation: its real part, or its magnitude with unknown phase. */
static void place_nodes(struct bcm_tones *tones, double snr)
{
    const double amplitude = sqrt(snr), step = fmin(0.125, 0.25 / amplitude), reach = 5.5;
    double empty = 0, sent = 0;
    tones->count = bcm_min((size_t)((amplitude + 2 * reach) / step), MAX_NODES);
    for (size_t i = 0; i < tones->count; i++) {
        tone_node *node = &tones->nodes[i];
        const double t = (double)i * step - reach;
        if (tones->is_noncoherent) {
            /* Nodes that crowd towards 0 keep the trapezoidal rule exact at that end. */
            const double magnitude = log1p(exp(3 * t)) / 3;
            node->llr = log_bessel_i0(2 * amplitude * magnitude) - snr;
            node->empty = magnitude * exp(-magnitude * magnitude) / (1 + exp(-3 * t));
        } else {
            node->llr = 2 * amplitude * t - snr;
            node->empty = exp(-t * t);
        }
        node->sent = node->empty * exp(node->llr);
        empty += node->empty;
        sent += node->sent;
    }
    for (size_t i = 0; i < tones->count; i++) {
        tones->nodes[i].empty /= empty;
        tones->nodes[i].sent /= sent;
    }
}

void bcm_tones_terms(struct bcm_tones *tones, double snr, double *terms)
{
    const double count = ldexp(1, (int)tones->bits), half = count / 2, step = 0.4;
    double label_equivocation = 0, bit_equivocation = 0, root_of_one = 0, root_of_half = 0;
    if (snr < BCM_CLEAR_TONES_SNR) {
        place_nodes(tones, snr);
        const double first = tones->nodes[0].llr - 4, last = tones->nodes[tones->count - 1].llr + 60;
        const int steps = (int)((last - first) / step);
        for (int k = 0; k < steps; k++) {
            const double u = first + k * step;
            double empty_above = 0, sent_below = 0;
            for (size_t i = 0; i < tones->count; i++) {
                const double gap = tones->nodes[i].llr - u;
                const double above = gap > 4 ? 1 : gap < -70 ? 0 : gap < -25 ? exp(gap) : -expm1(-exp(gap));
                empty_above += tones->nodes[i].empty * above;
                sent_below += tones->nodes[i].sent * (1 - above);
            }
            const double log_empty = log1p(-fmin(empty_above, 1 - 1e-16)), half_above = -expm1(half * log_empty);
            label_equivocation -= step * sent_below * expm1((count - 1) * log_empty);
            bit_equivocation += step * sent_below * exp((half - 1) * log_empty) * half_above;
            root_of_half += step * half_above * exp(u / 2);
        }
        /* Below the first node the distribution function is 0, and the sum is geometric. */
        root_of_half = (root_of_half + step * exp(first / 2) / expm1(step / 2)) / (2 * tgamma(0.5));
        for (size_t i = 0; i < tones->count; i++)
            root_of_one += sqrt(tones->nodes[i].empty * tones->nodes[i].sent);
    }
    terms[BCM_TERM_CM] = tones->bits - label_equivocation / log(2);
    terms[BCM_TERM_BICM] = tones->bits * (1 - bit_equivocation / log(2));
    terms[BCM_TERM_LABEL_OVERLAP] = (1 + (count - 1) * root_of_one * root_of_one) / count;
    terms[BCM_TERM_BIT_OVERLAP] = root_of_half * root_of_half / half;
}
