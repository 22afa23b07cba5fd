/* The subcodes of an irregular code, which its design also reads. */
#ifndef BCM_FORMAT_CODE_IRREGULAR_H
#define BCM_FORMAT_CODE_IRREGULAR_H

#include "code/subcodes.h"
#include "format/reader.h"

/* Reads code.subcodes. The list lives in the reader's pool. */
bicmid_status bcm_get_subcodes(bcm_reader *reader, bcm_subcode **subcodes, size_t *count);

#endif
