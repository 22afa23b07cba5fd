/* The rate of Gaussian signals from several transmit antennas: log2 det(I + snr H H^H), shared among them. */
#ifndef BCM_ANALYSIS_MIMO_RATE_H
#define BCM_ANALYSIS_MIMO_RATE_H

#include "analysis/gain_nodes.h"

/* In bits a symbol. The matrix is complex, [receive][transmit]. */
double bcm_mimo_rate(const bicmid_channel_model *model, const double *matrix, double snr);

/* For Rayleigh gains, the eigenvalues of H H^H. The weights sum to the streams that arrive over those that are sent. */
void bcm_place_eigenvalue_nodes(bcm_gain_nodes *nodes, const bicmid_channel_model *model);

#endif
