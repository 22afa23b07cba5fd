/* Union bounds and error floors, drawn from a bound report's JSON. */
#ifndef CLI_BOUND_CURVES_H
#define CLI_BOUND_CURVES_H

#include <jansson.h>

#include "report/figure.h"

/* Adds the bound and the floor, over Eb/N0 if `per_bit`. */
void figure_add_bound_curves(struct figure *figure, const json_t *result, bool per_bit);

#endif
