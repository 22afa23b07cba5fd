/* The distribution of the BER over frames, in a sim report and in a figure that is drawn from one. */
#ifndef CLI_BER_DISTRIBUTION_H
#define CLI_BER_DISTRIBUTION_H

#include <bicmid/bicmid.h>
#include <jansson.h>

#include "report/figure.h"

void put_ber_distribution(json_t *row, const bicmid_simulation *simulation, size_t point, size_t frame_bits);

/* Adds a staircase for each SNR, which is named by the prefix and the SNR. Returns the first colour not used. */
unsigned figure_add_ber_distributions(struct figure *figure, const json_t *result, bool per_bit, const char *prefix,
                                      unsigned colour);

#endif
