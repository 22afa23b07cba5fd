/* A mapping and a power for each subcarrier. */
#ifndef BCM_LINK_LOADING_H
#define BCM_LINK_LOADING_H

#include "link/link.h"

/*
 * Gives the link a modulation with one stretch for each distinct mapping, its framing, and the tones that its vectors
 * go to.
 */
bicmid_status bcm_plan_loading(bicmid_link *link, const bicmid_link_builder *builder);

#endif
