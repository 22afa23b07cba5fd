/* What an EXIT chart says: its tunnel, and where iterating ends. */
#ifndef CLI_READING_H
#define CLI_READING_H

#include "report/report.h"

/* Sets the same keys for every command. `ber` is the decoder's, at each point of its curve. */
void put_chart_reading(json_t *object, const bicmid_chart *chart, double goal, const double *ber);

#endif
