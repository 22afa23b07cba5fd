/* The plot of the predict command. */
#ifndef CLI_PREDICTION_CHART_H
#define CLI_PREDICTION_CHART_H

#include "report/figure.h"
#include "report/report.h"

/* Draws the result's curves, and the iterations that the chart predicts. */
void figure_add_prediction(struct figure *figure, const json_t *result, const bicmid_chart *chart);

#endif
