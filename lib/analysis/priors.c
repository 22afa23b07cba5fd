#include "analysis/priors.h"

#include <math.h>

#include "core/status.h"

bicmid_status bcm_check_priors(bicmid_priors kind)
{
    BCM_REQUIRE((unsigned)kind <= BICMID_PRIORS_ERASURE, "the kind of priors is %d, which is no bicmid_priors",
                (int)kind);
    return BICMID_OK;
}

/* The noise never reaches the ends of this bisection, so 0 and 1 come out exactly. */
static double gaussian_quantile(double probability)
{
    double quantile = 0;
    for (int halvings = 0; halvings < 32; halvings++)
        quantile += ldexp(erfc(-quantile / sqrt(2)) / 2 < probability ? 8 : -8, -halvings);
    return quantile;
}

bcm_prior_model bcm_prior_model_for(bicmid_priors kind, double information)
{
    if (kind == BICMID_PRIORS_ERASURE || information == 1)
        return (bcm_prior_model){BICMID_PRIORS_ERASURE, (float)gaussian_quantile(information)};
    return (bcm_prior_model){BICMID_PRIORS_GAUSSIAN, (float)bicmid_j_inverse(information)};
}

void bcm_make_priors(const bcm_kernels *kernels, bcm_prior_model model, size_t rows, const float *sent,
                     const float *noise, float *priors)
{
    if (model.kind == BICMID_PRIORS_ERASURE)
        kernels->erasure_priors(rows, sent, noise, model.level, priors);
    else
        kernels->gaussian_priors(rows, sent, noise, model.level * model.level / 2, model.level, priors);
}

void bcm_write_signs(size_t count, const uint8_t *restrict bits, float *restrict signs)
{
    for (size_t i = 0; i < count; i++)
        signs[i] = (float)(1 - 2 * bits[i]);
}
