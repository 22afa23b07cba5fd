#include "design/tunnel.h"

#include <math.h>

void bcm_tunnel_init(bcm_tunnel *tunnel, const bcm_tunnel_shape *shape)
{
    const size_t last = shape->points - 1;
    *tunnel = (bcm_tunnel){.shape = *shape};
    for (size_t i = 0; i < last; i++) {
        const double ia =
            fmin(pow(sin(acos(0) * (double)i / (double)last), 2), 1 - shape->end * (double)(last - i + 1));
        const double missing = 1 - fmax(ia, 0);
        const double end_gap = missing * (1 - 1 / shape->end_widening) * pow(1 - missing, 8);
        tunnel->ia[i] = 1 - missing;
        tunnel->needed[i] = tunnel->ia[i] + fmax(fmin(shape->gap, missing / 4), end_gap);
    }
    tunnel->ia[last] = 1 - shape->end;
    tunnel->needed[last] = 1 - shape->end / shape->end_widening;
}

static void destroy_meter(void *meter)
{
    bicmid_exit_meter_destroy(meter);
}

bicmid_status bcm_search_meter(bicmid_exit_meter **out, bcm_pool *pool, bcm_search *search, uint64_t bits)
{
    BCM_TRY(bicmid_exit_meter_create(out));
    BCM_TRY(bcm_pool_adopt(pool, destroy_meter, *out));
    BCM_TRY(bicmid_exit_meter_set_seed(*out, search->design->seed));
    BCM_TRY(bicmid_exit_meter_set_threads(*out, search->design->threads));
    BCM_TRY(bicmid_exit_meter_set_bits(*out, bits));
    return bicmid_exit_meter_set_estimator(*out, BICMID_ESTIMATOR_MAGNITUDES);
}

double bcm_interpolate(size_t count, const double *x, const double *y, double at)
{
    if (at <= x[0])
        return y[0];
    for (size_t i = 1; i < count; i++)
        if (at < x[i])
            return y[i - 1] + (y[i] - y[i - 1]) * (at - x[i - 1]) / (x[i] - x[i - 1]);
    return y[count - 1];
}
