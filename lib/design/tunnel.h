/* The Gaussian EXIT chart as a linear program sees it: the detector's curve, and what a decoder must give back. */
#ifndef BCM_DESIGN_TUNNEL_H
#define BCM_DESIGN_TUNNEL_H

#include <stddef.h>

enum {
    BCM_MOST_TUNNEL_POINTS = 48
};

typedef struct {
    size_t points;
    /* The horizontal gap between the curves, and how far from 1 they may meet. */
    double gap, end;
    /* Near the end, each pass must cut the missing information by this factor. At least 1. */
    double end_widening;
} bcm_tunnel_shape;

typedef struct {
    bcm_tunnel_shape shape;
    /* The detector's input and output, and the decoder's least output. */
    double ia[BCM_MOST_TUNNEL_POINTS], ie[BCM_MOST_TUNNEL_POINTS], needed[BCM_MOST_TUNNEL_POINTS];
} bcm_tunnel;

/* Places the points, closer together at both ends. The detector's curve is left at 0. */
void bcm_tunnel_init(bcm_tunnel *tunnel, const bcm_tunnel_shape *shape);

/* What a part whose output at a point is `output` costs in a row of a bcm_mixture, whose limit is then 1. */
static inline double bcm_tunnel_cost(const bcm_tunnel *tunnel, size_t point, double output)
{
    return (1 - output) / (1 - tunnel->needed[point]);
}

#endif
