/* A simulation's counts as the table of a report. */
#ifndef CLI_ERROR_RATES_H
#define CLI_ERROR_RATES_H

#include "report/report.h"

/* Adds points[], with a row for each SNR that has frames. */
void report_error_rates(struct report *report, const bicmid_simulation *simulation, const bicmid_link *link);

#endif
