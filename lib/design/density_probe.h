/* Measures the LLR density that a link's real detector gives for a density of priors. */
#ifndef BCM_DESIGN_DENSITY_PROBE_H
#define BCM_DESIGN_DENSITY_PROBE_H

#include "design/density.h"
#include "link/link.h"

typedef struct bcm_density_probe bcm_density_probe;

/* The channel's gains depend on the seed and the draw; the bits, the noise and the priors also on the repeat. */
typedef struct {
    uint64_t seed, draw, repeat;
    float n0;
} bcm_probe_frame;

/* The builder's link with `bits` bits and no code, which is all that a probe needs. */
bicmid_status bcm_probe_link_create(bicmid_link **out, const bicmid_link_builder *builder, size_t bits);
bicmid_status bcm_probe_link_in_pool(bicmid_link **out, bcm_pool *pool, const bicmid_link_builder *builder,
                                     size_t bits);

/* The probe lives in the pool, whose owner keeps the link and the tables alive. */
bicmid_status bcm_density_probe_create(bcm_density_probe **out, bcm_pool *pool, const bicmid_link *link,
                                       const bcm_density_tables *tables);

/* Runs in the kernels' floating-point mode. The frame is sent again only if it is not the last one. */
bicmid_status bcm_density_probe_run(bcm_density_probe *probe, const bcm_probe_frame *frame, const bcm_density *prior,
                                    bcm_density *extrinsic);

#endif
