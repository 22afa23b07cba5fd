/* A running search: its progress, its time and its threads. */
#include <math.h>

#include "core/cpu.h"
#include "core/system.h"
#include "core/team.h"
#include "design/design.h"

bicmid_status bcm_search_begin(bcm_search *search, bicmid_design *design, const bicmid_link_builder *base,
                               bicmid_progress_callback progress, void *user)
{
    BCM_REQUIRE_POINTER(design);
    BCM_REQUIRE_POINTER(base);
    bcm_outcome_free(&design->result);
    *search =
        (bcm_search){.design = design, .base = base, .progress = progress, .user = user, .start_time = bcm_seconds()};
    return BICMID_OK;
}

bicmid_status bcm_search_end(const bcm_search *search, bicmid_status status)
{
    if (status != BICMID_CANCELLED || !search->out_of_time)
        return status;
    BCM_REQUIRE(search->design->result.link, "no link had passed its check after %g seconds; allow more time",
                search->design->seconds);
    return BICMID_OK;
}

void bcm_search_stage(bcm_search *search, double end)
{
    search->stage_start = search->stage_end;
    search->stage_end = fmax(end, search->stage_start);
}

double bcm_search_time_used(const bcm_search *search)
{
    return search->design->seconds > 0 ? (bcm_seconds() - search->start_time) / search->design->seconds : 0;
}

int bcm_search_report(void *context, double fraction)
{
    bcm_search *search = context;
    const double time_used = bcm_search_time_used(search);
    search->out_of_time = time_used >= 1;
    if (search->out_of_time)
        return 1;
    search->reported = fmax(
        search->reported, fmax(time_used, search->stage_start + fraction * (search->stage_end - search->stage_start)));
    if (!search->progress)
        return 0;
    const bcm_float_mode mode = bcm_float_mode_for_user();
    const int answer = search->progress(search->user, search->reported);
    bcm_float_mode_leave(mode);
    return answer;
}

unsigned bcm_search_threads(const bcm_search *search)
{
    return search ? bcm_thread_count(search->design->threads) : 1;
}

typedef struct {
    bcm_search *search;
    size_t count;
    bcm_task task;
    void *context;
    atomic_size_t next, finished;
    atomic_uint members;
} task_list;

/* `team` is NULL on the calling thread. */
static bicmid_status work_through(bcm_team *team, void *context)
{
    task_list *list = context;
    const unsigned member = atomic_fetch_add(&list->members, 1);
    bicmid_status status = BICMID_OK;
    const bcm_float_mode mode = bcm_float_mode_enter();
    while (status == BICMID_OK && !(team && bcm_team_is_stopping(team))) {
        const size_t index = atomic_fetch_add(&list->next, 1);
        if (index >= list->count)
            break;
        status = list->task(list->context, member, index);
        atomic_fetch_add(&list->finished, 1);
    }
    bcm_float_mode_leave(mode);
    return status;
}

static bool report_tasks(void *context)
{
    task_list *list = context;
    return bcm_search_report(list->search, (double)atomic_load(&list->finished) / (double)list->count) == 0;
}

bicmid_status bcm_search_each(bcm_search *search, size_t count, bcm_task task, void *context)
{
    task_list list = {.search = search, .count = count, .task = task, .context = context};
    return search
               ? bcm_team_run((unsigned)bcm_min(bcm_search_threads(search), count), work_through, report_tasks, &list)
               : work_through(NULL, &list);
}

void bcm_search_keep(bcm_search *search, bcm_outcome *outcome)
{
    bcm_outcome_free(&search->design->result);
    search->design->result = *outcome;
    *outcome = (bcm_outcome){0};
}
