/* A mapping's points with their labels, as a figure. */
#ifndef CLI_CONSTELLATION_H
#define CLI_CONSTELLATION_H

#include "report/figure.h"

/* `points` holds I and Q of each label. Labels are in binary if they fit, else in decimal, else left out. */
void figure_add_constellation(struct figure *figure, const double *points, unsigned bits);

#endif
