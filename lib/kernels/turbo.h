/* What a turbo decoder does between two runs of the BCJR. */
#ifndef BCM_KERNELS_TURBO_H
#define BCM_KERNELS_TURBO_H

#include <stddef.h>

#define BCM_TURBO_KERNELS(X) X(add_scaled_llrs)

/* sum = llrs + scale * messages, within BCM_LLR_KNOWN. A known bit is not scaled. `sum` may be either input. */
typedef void bcm_add_scaled_llrs_kernel(size_t rows, const float *llrs, float scale, const float *messages, float *sum);

#endif
