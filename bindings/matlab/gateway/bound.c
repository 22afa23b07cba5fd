// Distance spectra of codes, and union bounds.
#include "links.h"

#include <math.h>

BCM_MEX_DESTROYER(bound)

static size_t terms_of(bcm_mex_call *call, int index)
{
    return bcm_mex_count(call, index, "Terms", 1, BICMID_MAX_SPECTRUM_TERMS);
}

static void code_spectrum(bcm_mex_call *call)
{
    const bicmid_code *code = bcm_mex_code_of(call, 0);
    const size_t terms = terms_of(call, 2);
    double distances[BICMID_MAX_SPECTRUM_TERMS], paths[BICMID_MAX_SPECTRUM_TERMS], weights[BICMID_MAX_SPECTRUM_TERMS];
    size_t free_distance, info_bits, occurring = 0;
    bcm_mex_check(call, bicmid_code_spectrum(code, terms, &free_distance, paths, weights, &info_bits));
    for (size_t i = 0; i < terms; i++) {
        if (paths[i] == 0)
            continue;
        distances[occurring] = (double)(free_distance + i);
        paths[occurring] = paths[i];
        weights[occurring++] = weights[i];
    }
    bcm_mex_put(call, "free_distance", (double)free_distance);
    bcm_mex_put_column(call, "distance", distances, occurring);
    bcm_mex_put_column(call, "paths", paths, occurring);
    bcm_mex_put_column(call, "info_weight", weights, occurring);
    bcm_mex_put(call, "spectrum_info_bits", (double)info_bits);
}

static bicmid_bound *bound_of(bcm_mex_call *call, bicmid_bound_prior prior, size_t terms)
{
    bicmid_bound *bound;
    bcm_mex_check(call, bicmid_bound_create(&bound, bcm_mex_link(call, 0), prior, terms));
    bcm_mex_defer(call, bound, destroy_bound);
    return bound;
}

static bicmid_bound_method method_of(bcm_mex_call *call, const bicmid_bound *bound)
{
    static const char *const names[] = {"inversion", "saddlepoint", "closed-form", "asymptotic", "truncated", NULL};
    return bcm_mex_given(call, 2) ? (bicmid_bound_method)bcm_mex_choice(call, 2, "Method", names)
                                  : bicmid_bound_default_method(bound);
}

static void union_bound(bcm_mex_call *call)
{
    size_t count;
    const double *esn0 = bcm_mex_snrs(call, 1, "esn0", &count);
    bicmid_bound *plain = bound_of(call, BICMID_BOUND_NO_PRIOR, terms_of(call, 3));
    bicmid_bound *fed_back = bound_of(call, BICMID_BOUND_PERFECT_PRIOR, terms_of(call, 3));
    const bicmid_bound_method method = method_of(call, plain);
    const double offset = 10 * log10(bicmid_link_efficiency(bcm_mex_link(call, 0)));
    bcm_mex_put_column(call, "esn0_db", esn0, count);
    double *ebn0 = bcm_mex_put_matrix(call, "ebn0_db", count, 1);
    double *ber = bcm_mex_put_matrix(call, "ber", count, 1);
    double *floor_ber = bcm_mex_put_matrix(call, "floor", count, 1);
    for (size_t i = 0; i < count; i++) {
        if (bcm_mex_progress(NULL, 0))
            bcm_mex_fail(call, "cancelled", "interrupted");
        ebn0[i] = esn0[i] - offset;
        bcm_mex_check(call, bicmid_bound_ber(plain, method, esn0[i], &ber[i]));
        bcm_mex_check(call, bicmid_bound_ber(fed_back, bicmid_bound_default_method(fed_back), esn0[i], &floor_ber[i]));
    }
}

static void pairwise_error(bcm_mex_call *call)
{
    static const char *const priors[] = {"none", "perfect", NULL};
    size_t count;
    const double *esn0 = bcm_mex_snrs(call, 1, "esn0", &count);
    const size_t distance = bcm_mex_size(call, 3, "distance");
    bicmid_bound *bound = bound_of(call, (bicmid_bound_prior)bcm_mex_choice(call, 4, "Prior", priors), 1);
    const bicmid_bound_method method = method_of(call, bound);
    double *probability = bcm_mex_result_like(call, 0, 1);
    for (size_t i = 0; i < count; i++)
        bcm_mex_check(call, bicmid_bound_pairwise(bound, method, esn0[i], distance, &probability[i]));
}

const bcm_mex_command bcm_mex_bound_commands[] = {
    {"code_spectrum", code_spectrum, 3},
    {"bound", union_bound, 4},
    {"pairwise_error", pairwise_error, 5},
    {NULL, NULL, 0},
};
