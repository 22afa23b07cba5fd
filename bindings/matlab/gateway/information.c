// The J function, model priors and mutual information.
#include "links.h"

#include <math.h>

bicmid_priors bcm_mex_priors(bcm_mex_call *call, int index)
{
    static const char *const kinds[] = {"gaussian", "erasure", NULL};
    return (bicmid_priors)bcm_mex_choice(call, index, "Priors", kinds);
}

bicmid_estimator bcm_mex_estimator(bcm_mex_call *call, int index)
{
    static const char *const estimators[] = {"histogram", "average", "magnitudes", NULL};
    return (bicmid_estimator)bcm_mex_choice(call, index, "Estimator", estimators);
}

static void apply(bcm_mex_call *call, double (*function)(double), const char *name, double most)
{
    size_t count;
    const double *arguments = bcm_mex_within(call, 0, name, 0, most, &count);
    double *values = bcm_mex_result_like(call, 0, 0);
    for (size_t i = 0; i < count; i++)
        values[i] = function(arguments[i]);
}

static void j_forward(bcm_mex_call *call)
{
    apply(call, bicmid_j, "sigma", INFINITY);
}

static void j_inverse(bcm_mex_call *call)
{
    apply(call, bicmid_j_inverse, "information", 1);
}

static void shannon_limit(bcm_mex_call *call)
{
    apply(call, bicmid_shannon_limit_db, "rate", INFINITY);
}

static void priors(bcm_mex_call *call)
{
    const bcm_mex_stream bits = bcm_mex_frames(call, 0, "bits", BCM_MEX_BITS, 0);
    const double information = *bcm_mex_exactly(call, 1, "information", 0, 1, 1);
    const bicmid_priors kind = bcm_mex_priors(call, 2);
    const uint64_t seed = bcm_mex_seed(call, 3, "Seed"), stream = bcm_mex_seed(call, 4, "Stream");
    float *llrs = bcm_mex_result_stream(call, 0, BCM_MEX_LLRS, bits.length, bits.frames);
    bcm_mex_check(call, bicmid_random_priors(seed, stream, kind, information, bits.count, bits.data, llrs));
}

static void mutual_information(bcm_mex_call *call)
{
    const bcm_mex_stream llrs = bcm_mex_frames(call, 0, "llr", BCM_MEX_LLRS, 0);
    const uint8_t *bits = bcm_mex_optional(call, 1, "bits", BCM_MEX_BITS, llrs.length, llrs.frames);
    const bicmid_estimator estimator = bcm_mex_estimator(call, 2);
    if (!bits && estimator != BICMID_ESTIMATOR_MAGNITUDES)
        bcm_mex_fail(call, "usage", "bits must be given, unless the Estimator is 'magnitudes'");
    double information;
    bcm_mex_check(call, bicmid_mutual_information(estimator, llrs.count, llrs.data, bits, &information));
    bcm_mex_result_double(call, 0, information);
}

const bcm_mex_command bcm_mex_information_commands[] = {
    {"j", j_forward, 1},
    {"j_inverse", j_inverse, 1},
    {"shannon_limit", shannon_limit, 1},
    {"priors", priors, 5},
    {"mutual_information", mutual_information, 3},
    {NULL, NULL, 0},
};
