/* Tells links apart by what they do, however they were described. Checkpoints hold these, so they must never change. */
#ifndef BCM_LINK_FINGERPRINT_H
#define BCM_LINK_FINGERPRINT_H

#include "link/link.h"

enum bcm_link_part {
    BCM_PART_CODE,
    BCM_PART_INTERLEAVER,
    BCM_PART_CHANNEL,
    BCM_PART_MAPPING,
    BCM_PART_WAVEFORM,
    BCM_PART_RECEIVER,
    BCM_PARTS
};

typedef struct {
    uint64_t parts[BCM_PARTS];
} bcm_fingerprint;

bicmid_status bcm_fingerprint_of(const bicmid_link *link, bcm_fingerprint *fingerprint);

/* Names the first part that differs, or returns NULL. */
const char *bcm_fingerprint_difference(const bcm_fingerprint *a, const bcm_fingerprint *b);

#endif
