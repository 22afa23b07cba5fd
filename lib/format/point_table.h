/* Files of complex values, one on each line: constellations and taps. */
#ifndef BCM_FORMAT_POINT_TABLE_H
#define BCM_FORMAT_POINT_TABLE_H

#include "format/table.h"

typedef enum {
    BCM_CONSTELLATION,
    BCM_TAPS /* These may also stand in a single row, and no rule on their number shows that one is lost. */
} bcm_point_kind;

typedef struct {
    bcm_table table;
    float *points; /* I and Q of each, in the pool. */
    size_t count;
} bcm_point_table;

bicmid_status bcm_point_table_read(bcm_point_table *out, bcm_pool *pool, const char *path, bcm_point_kind kind);

#endif
