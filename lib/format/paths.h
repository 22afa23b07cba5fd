/* Making the paths in a value absolute, so that settings mean the same from any directory. */
#ifndef BCM_FORMAT_PATHS_H
#define BCM_FORMAT_PATHS_H

#include "core/memory.h"

/* A relative path starts at the folder of `file`, or at the working directory if that is NULL. */
bicmid_status bcm_resolve_path(bcm_pool *pool, const char *path, const char *file, const char **resolved);

/* Rewrites a list of mappings, which it changes, with each path resolved and quoted. An empty list gives NULL. */
bicmid_status bcm_resolve_mapping_list(bcm_pool *pool, char *list, const char *file, const char **resolved);

#endif
