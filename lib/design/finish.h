/* From a chosen inner half to a checked link: designs its code on real densities, with a margin that it widens. */
#ifndef BCM_DESIGN_FINISH_H
#define BCM_DESIGN_FINISH_H

#include "design/attempt.h"

/* Keeps the link as the design's result if it is the best so far. Fails, with the reason, if there is still none. */
bicmid_status bcm_finish(bcm_search *search, const bcm_targets *targets, const bcm_inner *inner, double progress_end);

/* The same with shorter frames and less care, so that a search that is cut short has a result. It may keep none. */
bicmid_status bcm_finish_roughly(bcm_search *search, const bcm_targets *targets, const bcm_inner *inner,
                                 double progress_end);

#endif
