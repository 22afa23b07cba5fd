/* Error-rate curves. They are drawn from a sim report's JSON, so a saved result draws like a fresh one. */
#ifndef CLI_ERROR_CURVES_H
#define CLI_ERROR_CURVES_H

#include <jansson.h>

#include "report/figure.h"

/* Adds the BER, the FER and the Shannon limit, over Eb/N0 if `per_bit`. The prefix starts each name in the legend. */
void figure_add_error_curves(struct figure *figure, const json_t *result, bool per_bit, const char *prefix,
                             unsigned colour);

#endif
