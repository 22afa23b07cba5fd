/*
 * A large matrix takes many seconds to grow, and only then shows a gap that the encoder cannot solve. The gap is in
 * proportion to the size, so a small matrix of the same degrees foretells it.
 */
#include "code/ldpc_forecast.h"

#include <math.h>

#include "code/ldpc.h"
#include "core/status.h"

enum {
    /* Enough for a forecast within a few percent. */
    SAMPLE_ENTRIES = 200000
};

/* A matrix whose forecast is this near the limit is grown, and judged by its own gap. */
#define FORECAST_ERROR 0.05

bicmid_status bcm_ldpc_forecast_gap(const bcm_growth *wanted, double *gap)
{
    double entries = 0;
    for (size_t i = 0; i < wanted->count; i++)
        entries += wanted->shares[i] * wanted->degrees[i] * (double)wanted->columns;
    const double scale = entries / SAMPLE_ENTRIES;
    *gap = 0;
    if (scale < 2 || entries > BICMID_MAX_MATRIX_ENTRIES)
        return BICMID_OK;
    bcm_growth sample = *wanted;
    sample.rows = (size_t)ceil((double)wanted->rows / scale);
    sample.columns = (size_t)ceil((double)wanted->columns / scale);
    sample.searches_briefly = true;
    for (size_t i = 0; i < wanted->count; i++)
        if (wanted->degrees[i] > sample.rows)
            return BICMID_OK;
    bicmid_matrix *matrix = NULL;
    size_t sample_gap = 0;
    BCM_TRY(bcm_grow_matrix(&matrix, &sample));
    const bicmid_status status = bcm_ldpc_measure_gap(matrix, &sample_gap);
    bicmid_matrix_destroy(matrix);
    *gap = (double)sample_gap * scale;
    return status;
}

bicmid_status bcm_ldpc_check_growth(const bcm_growth *wanted)
{
    double gap = 0;
    if (wanted->rows > BCM_LDPC_LARGEST_GAP)
        BCM_TRY(bcm_ldpc_forecast_gap(wanted, &gap));
    if (gap > (1 + FORECAST_ERROR) * BCM_LDPC_LARGEST_GAP)
        return bcm_fail(BICMID_ERROR_UNSUPPORTED,
                        "the matrix would leave about %.0f rows outside its triangular part, but the encoder solves at "
                        "most %d; use a shorter frame, or more columns of degree 2",
                        gap, BCM_LDPC_LARGEST_GAP);
    return BICMID_OK;
}
