/* Stored AWGN curves, ready for interpolation over the SNR. */
#ifndef BCM_ANALYSIS_CURVE_TABLE_H
#define BCM_ANALYSIS_CURVE_TABLE_H

#include "bicmid/curve_table.h"
#include "core/memory.h"

struct bicmid_curve_table {
    bcm_pool pool;
    size_t mappings, snrs, points;
    unsigned *label_bits;
    double *esn0_db, *ia;
    /* Both [mapping][snr][point]; the slopes are in bits a dB. */
    double *ie, *slopes;
};

/* Refuses all that bicmid_curve_table_create() would, but for the label bits and the curves. */
bicmid_status bcm_check_curve_grid(size_t mappings, size_t snrs, const double *esn0_db, size_t points,
                                   const double *ia);

#endif
