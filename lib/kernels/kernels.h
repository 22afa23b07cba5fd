/*
 * The table of vector kernels. The code in vector/ is compiled once for each instruction set.
 *
 * Kernels work on rows: `lanes` floats that are processed together. Rows are aligned, as pools give them; streams in
 * the caller's order need not be. All run between bcm_float_mode_enter() and _leave().
 */
#ifndef BCM_KERNELS_KERNELS_H
#define BCM_KERNELS_KERNELS_H

#include "kernels/bcjr.h"
#include "kernels/demap.h"
#include "kernels/fading.h"
#include "kernels/information.h"
#include "kernels/ldpc.h"
#include "kernels/meter.h"
#include "kernels/mmse.h"
#include "kernels/move.h"
#include "kernels/noise.h"
#include "kernels/orthogonal.h"
#include "kernels/phase.h"
#include "kernels/repetition.h"
#include "kernels/tones.h"
#include "kernels/turbo.h"
#include "kernels/viterbi.h"

/* Each topic lists its kernels, and declares the type bcm_NAME_kernel for each. */
#define BCM_KERNELS(X)                                                                                                 \
    BCM_BCJR_KERNELS(X)                                                                                                \
    BCM_DEMAP_KERNELS(X)                                                                                               \
    BCM_FADING_KERNELS(X)                                                                                              \
    BCM_INFORMATION_KERNELS(X)                                                                                         \
    BCM_LDPC_KERNELS(X)                                                                                                \
    BCM_METER_KERNELS(X)                                                                                               \
    BCM_MMSE_KERNELS(X)                                                                                                \
    BCM_MOVE_KERNELS(X)                                                                                                \
    BCM_NOISE_KERNELS(X)                                                                                               \
    BCM_ORTHOGONAL_KERNELS(X)                                                                                          \
    BCM_PHASE_KERNELS(X)                                                                                               \
    BCM_REPETITION_KERNELS(X)                                                                                          \
    BCM_TONES_KERNELS(X)                                                                                               \
    BCM_TURBO_KERNELS(X)                                                                                               \
    BCM_VITERBI_KERNELS(X)

typedef struct {
    unsigned lanes;
#define BCM_KERNEL_MEMBER(name) bcm_##name##_kernel *(name);
    BCM_KERNELS(BCM_KERNEL_MEMBER)
#undef BCM_KERNEL_MEMBER
} bcm_kernels;

/* The table for bcm_cpu_choose(). A worker asks once, when it is created. */
const bcm_kernels *bcm_kernels_choose(void);

#endif
