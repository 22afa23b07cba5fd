/* Draws the result of the exit command. */
#ifndef CLI_EXIT_CHART_H
#define CLI_EXIT_CHART_H

#include <jansson.h>

#include "report/figure.h"

void figure_set_chart_axes(struct figure *figure);

/* Adds both curves, and the spread and the trajectory if the result has them. The name may be "". */
void figure_add_exit_chart(struct figure *figure, const json_t *result, const char *name, unsigned colour);

#endif
