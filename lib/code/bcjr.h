/* The BCJR decoder of a convolutional code: a code's whole engine, or a part of a turbo decoder. */
#ifndef BCM_CODE_BCJR_H
#define BCM_CODE_BCJR_H

#include "code/convolutional.h"

/* The engine's `coded` and `info` layouts are also those of bcm_bcjr_run(). */
bicmid_status bcm_bcjr_create_engine(bcm_engine **out, bcm_pool *pool, const bicmid_code *code,
                                     const bcm_engine_options *options);

/*
 * Decodes with a prior for the information bits. The buffers are distinct and come from bcm_slots_new(); slots without
 * a bit hold 0 on the way in, as routes leave them. No output exceeds BCM_LLR_KNOWN.
 *
 * llrs       in the coded layout
 * prior      in the information layout, or NULL
 * extrinsic  in the coded layout, or NULL
 * info       in the information layout: the posterior without the prior. It includes a systematic bit's own LLR.
 */
void bcm_bcjr_run(bcm_engine *engine, const float *llrs, const float *prior, float *extrinsic, float *info);

#endif
