/* Several results in one figure. */
#ifndef CLI_OVERLAY_H
#define CLI_OVERLAY_H

#include <jansson.h>

#include "report/figure.h"

/* What is drawn of a simulation. */
enum overlay_show {
    SHOW_BOTH,
    SHOW_BER,
    SHOW_FER,
    SHOW_DISTRIBUTION
};

struct overlay_view {
    bool per_bit;
    enum overlay_show show;
    struct number_list iterations; /* whole and rising; if there are any, their BERs replace the last one */
};

/* Adds an array of results from saved_results_read(), or fails if they do not share axes. */
void figure_add_overlay(struct figure *figure, const json_t *results, struct overlay_view view);

#endif
