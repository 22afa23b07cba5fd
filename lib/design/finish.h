/* From a chosen inner half to a checked link: designs its code with a margin, and widens that until the check passes.
 */
#ifndef BCM_DESIGN_FINISH_H
#define BCM_DESIGN_FINISH_H

#include "design/targets.h"

typedef struct {
    /* All but the code, the interleaver and the iterations. */
    const bicmid_link_builder *builder;
    /* Writes the keys in which it differs from the base. May be NULL. */
    void (*write_keys)(const void *context, bcm_outcome *outcome);
    const void *context;
} bcm_inner;

/* The same with shorter frames and less care, so that a search that is cut short has a result. It may keep none. */
bicmid_status bcm_finish_roughly(bcm_search *search, const bcm_targets *targets, const bcm_inner *inner,
                                 double progress_end);

/* Keeps the link as the design's result if it is the best so far. Fails, with the reason, if there is still none. */
bicmid_status bcm_finish(bcm_search *search, const bcm_targets *targets, const bcm_inner *inner, double progress_end);

#endif
