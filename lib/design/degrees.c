#include "design/finish.h"

static bicmid_status design_degrees(bcm_search *search, bcm_pool *pool)
{
    BCM_REQUIRE(search->base->mapping, "the base link has no mapping to design a code for");
    bcm_targets targets;
    const bcm_inner inner = {.builder = search->base};
    BCM_TRY(bcm_targets_init(&targets, pool, search, search->base->mapping));
    BCM_TRY(bcm_finish_roughly(search, &targets, &inner, 0.15));
    return bcm_finish(search, &targets, &inner, 1);
}

bicmid_status bicmid_design_degrees(bicmid_design *design, const bicmid_link_builder *base,
                                    bicmid_progress_callback progress, void *user)
{
    bcm_search search;
    BCM_TRY(bcm_search_begin(&search, design, base, progress, user));
    bcm_pool pool = {0};
    const bicmid_status status = design_degrees(&search, &pool);
    bcm_pool_free(&pool);
    return bcm_search_end(&search, status);
}
