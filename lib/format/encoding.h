/* Text that was saved as UTF-16 or UTF-32. */
#ifndef BCM_FORMAT_ENCODING_H
#define BCM_FORMAT_ENCODING_H

#include "core/memory.h"

/* Replaces text by a copy in the pool, which a zero byte follows. Only wide text changes. Errors call it `name`. */
bicmid_status bcm_copy_as_utf8(bcm_pool *pool, const char *name, char **bytes, size_t *size);

#endif
