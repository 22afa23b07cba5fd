/* Comparing the names that users type. Letter case never matters, whatever the locale. */
#ifndef BCM_CORE_SPELLING_H
#define BCM_CORE_SPELLING_H

#include <stdbool.h>
#include <stddef.h>

bool bcm_same_name(const char *a, const char *b);

/* Returns the name that takes the fewest edits to reach, of name(0), name(1), ... up to the first NULL. */
const char *bcm_nearest_name(const char *typed, const char *(*name)(size_t index));

#endif
