/* The Viterbi decoder of a convolutional code. */
#ifndef BCM_CODE_VITERBI_H
#define BCM_CODE_VITERBI_H

#include "code/code.h"

bool bcm_has_viterbi(const bicmid_code *code);

/* The engine gives the likeliest codeword: its information bits as +1 and -1, and its coded bits as known. */
bicmid_status bcm_viterbi_create_engine(bcm_engine **out, bcm_pool *pool, const bicmid_code *code,
                                        const bcm_engine_options *options);

#endif
