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
