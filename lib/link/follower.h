/* The side of a cluster that runs the jobs of rank 0. */
#ifndef BCM_LINK_FOLLOWER_H
#define BCM_LINK_FOLLOWER_H

#include "link/simulation.h"

bicmid_status bcm_follow(const bicmid_simulation *simulation, bicmid_progress_callback progress, void *user);

#endif
