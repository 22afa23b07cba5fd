/* How an irregular convolutional code shares out a frame. */
#ifndef BCM_CODE_SUBCODES_H
#define BCM_CODE_SUBCODES_H

#include "bicmid/irregular.h"
#include "core/memory.h"

/* A subcode of one input, with a zero tail. */
typedef struct {
    unsigned constraint, feedback;
    size_t outputs;
    const unsigned *generators;
    /* As for bicmid_code_create_punctured(), or NULL. */
    const uint8_t *pattern;
    size_t period;
} bcm_subcode;

/* Describes the built-in subcode of a rate. Its pattern goes into the pool. */
bicmid_status bcm_built_in_subcode(bcm_subcode *subcode, bcm_pool *pool, double rate);

bicmid_status bcm_create_subcode(bicmid_code **out, size_t info_bits, const bcm_subcode *subcode);

/* The shares are of the coded bits. */
bicmid_status bcm_create_from_subcodes(bicmid_code **out, size_t info_bits, const bcm_subcode *subcodes,
                                       const double *shares, size_t count);

#endif
