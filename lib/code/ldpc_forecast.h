/* The encoder's gap of a matrix that has not been grown yet. The degrees and shares must be valid. */
#ifndef BCM_CODE_LDPC_FORECAST_H
#define BCM_CODE_LDPC_FORECAST_H

#include "code/edge_growth.h"

/* Gives 0 if the matrix is small or over the limit of ones, or if a small one cannot have its degrees. */
bicmid_status bcm_ldpc_forecast_gap(const bcm_growth *wanted, double *gap);

/* Refuses a matrix whose forecast is more than the encoder solves. */
bicmid_status bcm_ldpc_check_growth(const bcm_growth *wanted);

#endif
