/* Operations across the lanes of a vector. */
#ifndef BCM_KERNELS_VECTOR_LANES_H
#define BCM_KERNELS_VECTOR_LANES_H

#include "kernels/vector/vec.h"

/* Patterns for SHUFFLE(). */
#define EVERY_SECOND(lane, x) (2 * (lane) + (x))
#define ZIPPED(lane, x) ((lane) % 2 * LANES + (lane) / 2 + (x))
#define PARTNER(lane, distance) ((lane) ^ ((distance) % LANES))

/* Both leave the result in every lane. */
INLINE vec largest_lane(vec x)
{
    x = vmax(x, SHUFFLE(x, x, PARTNER, 1));
    x = vmax(x, SHUFFLE(x, x, PARTNER, 2));
#if LANES > 4
    x = vmax(x, SHUFFLE(x, x, PARTNER, 4));
#endif
#if LANES > 8
    x = vmax(x, SHUFFLE(x, x, PARTNER, 8));
#endif
    return x;
}

INLINE vec sum_of_lanes(vec x)
{
    x += SHUFFLE(x, x, PARTNER, 1);
    x += SHUFFLE(x, x, PARTNER, 2);
#if LANES > 4
    x += SHUFFLE(x, x, PARTNER, 4);
#endif
#if LANES > 8
    x += SHUFFLE(x, x, PARTNER, 8);
#endif
    return x;
}

#endif
