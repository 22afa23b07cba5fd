/* Error-rate curves. They are drawn from a sim report's JSON, so a saved result draws like a fresh one. */
#ifndef CLI_ERROR_CURVES_H
#define CLI_ERROR_CURVES_H

#include <jansson.h>

#include "report/figure.h"

enum error_rates {
    RATES_BER = 1,
    RATES_FER = 2,
    RATES_BOTH = RATES_BER | RATES_FER
};

/* Adds the rates and the Shannon limit, over Eb/N0 if `per_bit`. The prefix starts each name in the legend. */
void figure_add_error_curves(struct figure *figure, const json_t *result, enum error_rates rates, bool per_bit,
                             const char *prefix, unsigned colour);

/* Adds the BER after each of these iterations, counted from 1, that the result has. Returns how many it has. */
size_t figure_add_iteration_curves(struct figure *figure, const json_t *result, struct number_list iterations,
                                   bool per_bit, const char *prefix, unsigned colour);

#endif
