/* Several results in one figure. */
#ifndef CLI_OVERLAY_H
#define CLI_OVERLAY_H

#include <jansson.h>

#include "report/figure.h"

/* Adds an array of results from saved_results_read(), or fails if they do not share axes. */
void figure_add_overlay(struct figure *figure, const json_t *results, bool per_bit);

#endif
