/* The MMSE filter of each tone of a MIMO channel, at any SNR. */
#ifndef BCM_EQUALIZER_TONES_H
#define BCM_EQUALIZER_TONES_H

#include "bicmid/common.h"
#include "kernels/kernels.h"

bicmid_status bcm_check_mimo_size(unsigned transmit, unsigned receive);

/*
 * Runs the vector kernel, and then LAPACKE in double precision on the tones beyond the kernel's reach. A build
 * without LAPACKE refuses those as unsupported. All inputs are finite, and so are the results.
 */
bicmid_status bcm_solve_tones(const bcm_kernels *kernels, const bcm_mmse_tones *tones);

#endif
