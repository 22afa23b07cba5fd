/* Checks of the callers' streams, at vector speed. The error names the first bad value, real or complex. */
#ifndef BCM_KERNELS_SCREEN_H
#define BCM_KERNELS_SCREEN_H

#include "kernels/kernels.h"

/* These take NULL as an optional stream that is absent. */
bicmid_status bcm_check_finite(const bcm_kernels *kernels, const char *name, const float *stream, size_t count);
bicmid_status bcm_check_complex(const bcm_kernels *kernels, const char *name, const float *stream, size_t floats);
bicmid_status bcm_check_llrs(const bcm_kernels *kernels, const char *name, const float *stream, size_t count);

bicmid_status bcm_check_n0s(const float *n0, size_t count);

#endif
