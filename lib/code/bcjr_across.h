/* The BCJR decoder of one short frame of a code with many states, which then lie across the lanes. */
#ifndef BCM_CODE_BCJR_ACROSS_H
#define BCM_CODE_BCJR_ACROSS_H

#include "code/convolutional.h"

/* Whether this engine can decode the code, and faster than pieces of the frame would. */
bool bcm_bcjr_across_suits(const bcm_convolutional *code, const bcm_engine_options *options);

bicmid_status bcm_bcjr_across_create_engine(bcm_engine **out, bcm_pool *pool, const bicmid_code *code,
                                            const bcm_engine_options *options);

#endif
