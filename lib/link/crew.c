#include "link/crew.h"

#include "core/status.h"

static void destroy_trial(void *trial)
{
    bcm_trial_destroy(trial);
}

bicmid_status bcm_crew_init(bcm_crew *crew, bcm_pool *pool, const bicmid_link *link, const bcm_kernels *kernels,
                            unsigned threads, size_t free_bytes)
{
    bcm_trial *first = NULL;
    const bcm_budget budget = bcm_budget_open(free_bytes);
    const bicmid_status status = bcm_trial_create(&first, link, kernels);
    const size_t each = bcm_max(bcm_budget_close(budget), 1);
    if (status == BICMID_ERROR_MEMORY)
        return bcm_fail(status, "out of memory: not even one thread has room for a frame of %zu coded bits",
                        link->code->coded_bits);
    BCM_TRY(status);
    /* Building a trial takes more for a moment, and the rest of the system needs some too. */
    const size_t fitting = budget.allowed / 5 * 4 / each;
    *crew = (bcm_crew){link, kernels, (unsigned)bcm_max(bcm_min(threads, fitting), 1), first, NULL, NULL, NULL};
    return bcm_pool_adopt(pool, destroy_trial, first);
}

static bicmid_status work_with_trial(bcm_team *team, void *context)
{
    bcm_crew *crew = context;
    bcm_trial *trial = atomic_exchange(&crew->first, NULL);
    if (trial)
        return crew->work(team, trial, crew->context);
    bicmid_status status = bcm_trial_create(&trial, crew->link, crew->kernels);
    if (status == BICMID_ERROR_MEMORY)
        return BICMID_OK; /* The other threads take its share. */
    BCM_TRY(status);
    status = crew->work(team, trial, crew->context);
    bcm_trial_destroy(trial);
    return status;
}

static bicmid_status lead_crew(bcm_team *team, void *context)
{
    const bcm_crew *crew = context;
    return crew->lead(team, crew->context);
}

bicmid_status bcm_crew_run(bcm_crew *crew, bcm_crew_job *work, bcm_team_job *lead, void *context)
{
    crew->work = work;
    crew->lead = lead;
    crew->context = context;
    return bcm_team_lead(crew->threads, work_with_trial, lead_crew, crew);
}
