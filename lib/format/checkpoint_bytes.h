/* The bytes of a checkpoint, as docs/files.md describes them. */
#ifndef BCM_FORMAT_CHECKPOINT_BYTES_H
#define BCM_FORMAT_CHECKPOINT_BYTES_H

#include <stdio.h>

#include "link/simulation.h"

typedef struct {
    uint64_t seed;
    bcm_fingerprint link;
    size_t point_count;
    bcm_point *points;
} bcm_checkpoint;

/* Errors call the file `name`. The checkpoint starts zeroed, and must be freed after a failure too. */
bicmid_status bcm_checkpoint_read(bcm_checkpoint *checkpoint, FILE *file, const char *name);
void bcm_checkpoint_free(bcm_checkpoint *checkpoint);

/* Gives the bytes, in the pool, of a checkpoint with `more` points before its own. Points without frames are left out.
 */
bicmid_status bcm_checkpoint_write(const bcm_checkpoint *checkpoint, const bcm_point *more, size_t more_count,
                                   bcm_pool *pool, uint8_t **bytes, size_t *count);

#endif
