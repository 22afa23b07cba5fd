#include "analysis/survey.h"

#include <string.h>

#include "analysis/evidence.h"
#include "analysis/priors.h"
#include "core/cpu.h"
#include "core/status.h"
#include "core/team.h"

typedef struct {
    bcm_evidence evidence;
    uint64_t errors;
} point_tally;

/* A task is a whole curve if there are several. Else it is one batch of frames, at one slice of the points. */
typedef struct {
    const bcm_survey *survey;
    size_t batches, slices, tasks;
    bcm_prior_model *models;
    point_tally *totals;
    atomic_size_t next_task, runs_done;
} campaign;

typedef struct {
    campaign *shared;
    bcm_team *team;
    bcm_probe *probe;
    float *noise, *prior, *extrinsic;
    point_tally *tallies;
} surveyor;

static bicmid_status measure_batch(const surveyor *self, size_t curve, size_t batch, size_t slice)
{
    campaign *shared = self->shared;
    const bcm_survey *survey = shared->survey;
    const bcm_sent_bits *sent = &self->probe->sent;
    const uint64_t first_frame = ((uint64_t)curve * shared->batches + batch) * survey->width;
    BCM_TRY(self->probe->load(self->probe, first_frame, curve));
    bcm_sent_bits_lay_out(sent);
    bcm_sent_bits_noise(sent, survey->meter->seed, first_frame, self->noise);
    for (size_t point = slice; point < survey->count && !bcm_team_is_stopping(self->team); point += shared->slices) {
        point_tally *tally = &self->tallies[point];
        bcm_make_priors(survey->kernels, shared->models[point], sent->rows, sent->signs, self->noise, self->prior);
        BCM_TRY(self->probe->run(self->probe, self->prior, self->extrinsic));
        tally->errors += self->probe->errors;
        bcm_evidence_add(&tally->evidence, survey->kernels, survey->meter->estimator, sent->rows, self->extrinsic,
                         sent->signs);
        atomic_fetch_add(&shared->runs_done, 1);
    }
    return BICMID_OK;
}

static void write_curve(const bcm_survey *survey, size_t curve, const point_tally *tallies)
{
    for (size_t point = 0; point < survey->count; point++)
        survey->ie[curve * survey->count + point] =
            bcm_evidence_information(&tallies[point].evidence, survey->meter->estimator);
}

static bicmid_status measure_curve(const surveyor *self, size_t curve)
{
    const bcm_survey *survey = self->shared->survey;
    for (size_t batch = 0; batch < self->shared->batches && !bcm_team_is_stopping(self->team); batch++)
        BCM_TRY(measure_batch(self, curve, batch, 0));
    write_curve(survey, curve, self->tallies);
    memset(self->tallies, 0, survey->count * sizeof *self->tallies);
    return BICMID_OK;
}

static bicmid_status take_tasks(const surveyor *self)
{
    campaign *shared = self->shared;
    while (!bcm_team_is_stopping(self->team)) {
        const size_t task = atomic_fetch_add(&shared->next_task, 1);
        if (task >= shared->tasks)
            break;
        BCM_TRY(shared->survey->curves > 1 ? measure_curve(self, task)
                                           : measure_batch(self, 0, task / shared->slices, task % shared->slices));
    }
    bcm_team_lock(self->team);
    for (size_t point = 0; point < shared->survey->count; point++) {
        bcm_evidence_merge(&shared->totals[point].evidence, &self->tallies[point].evidence);
        shared->totals[point].errors += self->tallies[point].errors;
    }
    bcm_team_unlock(self->team);
    return BICMID_OK;
}

static bicmid_status equip(surveyor *self, bcm_pool *pool)
{
    const bcm_survey *survey = self->shared->survey;
    BCM_TRY(survey->create_probe(&self->probe, pool, survey->kernels, survey->width, survey->subject));
    const size_t slots = self->probe->sent.port.layout.slots;
    self->noise = bcm_slots_new(pool, survey->width, slots);
    self->prior = bcm_slots_new(pool, survey->width, slots);
    self->extrinsic = bcm_slots_new(pool, survey->width, slots);
    self->tallies = BCM_NEW(pool, point_tally, survey->count);
    return bcm_pool_status(pool);
}

static bicmid_status work(bcm_team *team, void *context)
{
    bcm_pool pool = {0};
    surveyor self = {.shared = context, .team = team};
    bicmid_status status = equip(&self, &pool);
    if (status == BICMID_OK) {
        const bcm_float_mode mode = bcm_float_mode_enter();
        status = take_tasks(&self);
        bcm_float_mode_leave(mode);
    }
    bcm_pool_free(&pool);
    return status;
}

static bool report(void *context)
{
    campaign *shared = context;
    const bcm_survey *survey = shared->survey;
    const double runs = (double)survey->curves * (double)shared->batches * (double)survey->count;
    return !survey->progress || survey->progress(survey->user, (double)atomic_load(&shared->runs_done) / runs) == 0;
}

static bicmid_status run_campaign(const bcm_survey *survey, bcm_pool *pool)
{
    const size_t threads = bcm_thread_count(survey->meter->threads);
    campaign shared = {.survey = survey,
                       .batches = bcm_exit_batches(survey->meter, survey->frame_bits, survey->width),
                       .slices = 1,
                       .tasks = survey->curves,
                       .models = BCM_NEW(pool, bcm_prior_model, survey->count),
                       .totals = BCM_NEW(pool, point_tally, survey->count)};
    BCM_TRY(bcm_pool_status(pool));
    if (survey->curves == 1) {
        shared.slices = bcm_min(survey->count, bcm_divide_up(threads, shared.batches));
        shared.tasks = shared.batches * shared.slices;
    }
    for (size_t point = 0; point < survey->count; point++)
        shared.models[point] = bcm_prior_model_for(survey->meter->priors, survey->ia[point]);
    BCM_TRY(bcm_team_run((unsigned)bcm_min(threads, shared.tasks), work, report, &shared));
    if (survey->curves == 1)
        write_curve(survey, 0, shared.totals);
    for (size_t point = 0; survey->errors_a_frame && point < survey->count; point++)
        survey->errors_a_frame[point] = (double)shared.totals[point].errors / ((double)shared.batches * survey->width);
    return BICMID_OK;
}

bicmid_status bcm_survey_run(const bcm_survey *survey)
{
    BCM_REQUIRE(survey->count <= BICMID_MAX_EXIT_POINTS, "count is %zu, but a curve has at most %d points",
                survey->count, BICMID_MAX_EXIT_POINTS);
    if (survey->count == 0 || survey->curves == 0)
        return BICMID_OK;
    BCM_TRY(bcm_check_count("draws", survey->curves, 2 * survey->count));
    BCM_REQUIRE(survey->ia, "ia is NULL");
    BCM_REQUIRE(survey->ie, "the array for the extrinsic informations is NULL");
    for (size_t point = 0; point < survey->count; point++)
        BCM_REQUIRE(survey->ia[point] >= 0 && survey->ia[point] <= 1,
                    "ia[%zu] is %g, but an information must be from 0 to 1", point, survey->ia[point]);
    bcm_pool pool = {0};
    const bicmid_status status = run_campaign(survey, &pool);
    bcm_pool_free(&pool);
    return status;
}
