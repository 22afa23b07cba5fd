/* The mappings that subcarriers may get, and what a link file calls them. */
#ifndef BCM_DESIGN_SUBCARRIER_MENU_H
#define BCM_DESIGN_SUBCARRIER_MENU_H

#include "bicmid/design_subcarriers.h"
#include "core/memory.h"

typedef struct {
    size_t count;
    const bicmid_mapping *mappings[BICMID_MAX_SUBCARRIER_MAPPINGS];
    const char *names[BICMID_MAX_SUBCARRIER_MAPPINGS];
} bcm_subcarrier_menu;

/* The built-in labelings of the points of `own`, which has unit energy. They live as long as the pool. */
bicmid_status bcm_menu_of_labelings(bcm_subcarrier_menu *menu, bcm_pool *pool, const bicmid_mapping *own);

/* The caller's mappings, if they can stand in for `own`. */
bicmid_status bcm_menu_of_mappings(bcm_subcarrier_menu *menu, const bicmid_mapping *own, size_t count,
                                   const bicmid_mapping *const *mappings, const char *const *names);

#endif
