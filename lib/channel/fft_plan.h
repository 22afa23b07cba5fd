/* FFTW's plans. No other file sees FFTW. */
#ifndef BCM_CHANNEL_FFT_PLAN_H
#define BCM_CHANNEL_FFT_PLAN_H

#include "core/memory.h"

/* Forward has the negative exponent. Neither direction scales. */
typedef enum {
    BCM_FFT_FORWARD,
    BCM_FFT_BACKWARD,
    BCM_FFT_DIRECTIONS
} bcm_fft_direction;

typedef struct {
    void *plan[BCM_FFT_DIRECTIONS];
} bcm_fft_plan;

/* Refuses a build without FFTW, in the name of what needs it. */
bicmid_status bcm_require_fftw(const char *user);

/* The pool owns the plans. The two arrays show FFTW the alignment, and are not touched. */
bicmid_status bcm_fft_plan_init(bcm_fft_plan *plan, bcm_pool *pool, size_t length, float *in, float *out);

/* Whether an array is aligned as FFTW needs it. A pool's are. */
bool bcm_fft_plan_can_read(const float *array);

/* The arrays differ, and are aligned. `in` is kept. */
void bcm_fft_plan_run(const bcm_fft_plan *plan, bcm_fft_direction direction, const float *in, float *out);

#endif
