// A mapping's distances, and the density of its LLRs.
#include "links.h"

#include <float.h>

static const bicmid_mapping *mapping_of(bcm_mex_call *call)
{
    return bcm_mex_lookup(call, 0, "mapping", &bcm_mex_mapping_kind).pointer;
}

static void mapping_properties(bcm_mex_call *call)
{
    const bicmid_mapping *mapping = mapping_of(call);
    double before, after;
    size_t count;
    bcm_mex_check(call, bicmid_mapping_harmonic_means(mapping, &before, &after));
    bcm_mex_check(call, bicmid_mapping_spectrum(mapping, 0, NULL, NULL, NULL, &count));
    bcm_mex_put(call, "harmonic_before", before);
    bcm_mex_put(call, "harmonic_after", after);
    double *distance2 = bcm_mex_put_matrix(call, "distance2", count, 1);
    double *without_prior = bcm_mex_put_matrix(call, "without_prior", count, 1);
    double *with_prior = bcm_mex_put_matrix(call, "with_prior", count, 1);
    bcm_mex_check(call, bicmid_mapping_spectrum(mapping, count, distance2, without_prior, with_prior, &count));
}

static void llr_density(bcm_mex_call *call)
{
    const bicmid_mapping *mapping = mapping_of(call);
    const double esn0 = bcm_mex_esn0(call, 1);
    size_t count;
    const double *llr = bcm_mex_doubles(call, 2, "llr", &count);
    bcm_mex_check(call, bicmid_mapping_llr_density(mapping, esn0, count, llr, bcm_mex_result_like(call, 0, 2)));
}

static void llr_histogram(bcm_mex_call *call)
{
    const bicmid_mapping *mapping = mapping_of(call);
    const double esn0 = bcm_mex_esn0(call, 1);
    const double *range = bcm_mex_exactly(call, 2, "range", -DBL_MAX, DBL_MAX, 2);
    if (range[0] >= range[1])
        bcm_mex_fail(call, "value", "range must rise, as [low high]");
    const size_t bins = bcm_mex_count(call, 3, "Bins", 1, 1000000);
    const size_t symbols = bcm_mex_count(call, 4, "Symbols", 1, 1000000000);
    const uint64_t seed = bcm_mex_seed(call, 5, "Seed");
    double *density = bcm_mex_result_doubles(call, 0, bins, 1), *centres = bcm_mex_result_doubles(call, 1, bins, 1);
    bcm_mex_check(call, bicmid_mapping_llr_histogram(mapping, esn0, seed, symbols, range[0], range[1], bins, density,
                                                     bcm_mex_progress, NULL));
    for (size_t i = 0; i < bins; i++)
        centres[i] = range[0] + (range[1] - range[0]) * ((double)i + 0.5) / (double)bins;
}

const bcm_mex_command bcm_mex_mapping_analysis_commands[] = {
    {"mapping_properties", mapping_properties, 1},
    {"llr_density", llr_density, 3},
    {"llr_histogram", llr_histogram, 6},
    {NULL, NULL, 0},
};
