/* The information that really goes round the loop. */
#include <math.h>
#include <string.h>

#include "analysis/air.h"
#include "analysis/evidence.h"
#include "analysis/exit_meter.h"
#include "analysis/sent_bits.h"
#include "core/cpu.h"
#include "core/status.h"
#include "core/team.h"
#include "link/loop.h"

/* Batches add their informations as whole multiples of this, which gives the same sum in any order. */
#define UNIT 0x1p-24

typedef struct {
    double detector, decoder, errors;
} step;

typedef struct {
    const bicmid_exit_meter *meter;
    bicmid_progress_callback progress;
    void *user;
    const bcm_kernels *kernels;
    bcm_conditions conditions;
    unsigned width;
    size_t batches;
    atomic_size_t next_batch;
    /* Under the team's lock. A pass holds its change from the one before, so a stopped batch keeps its values. */
    step *changes;
    size_t passes, batches_done;
} course;

typedef struct {
    course *shared;
    bcm_team *team;
    bcm_air air;
    bcm_loop loop;
    bcm_sent_bits info, coded;
    uint8_t *interleaved;
    bcm_evidence evidence;
    step last;
    uint32_t unsettled;
    bool has_ended;
} tracker;

static double information_in(tracker *self, const float *llrs)
{
    const bicmid_estimator estimator = self->shared->meter->estimator;
    memset(&self->evidence, 0, sizeof self->evidence);
    bcm_evidence_add(&self->evidence, self->loop.kernels, estimator, self->coded.rows, llrs, self->coded.signs);
    return round(bcm_evidence_information(&self->evidence, estimator) / UNIT);
}

static bicmid_status observe(void *context, const bcm_loop *loop, const bcm_pass *pass)
{
    tracker *self = context;
    course *shared = self->shared;
    const step now = {information_in(self, loop->input), information_in(self, loop->output),
                      (double)bcm_sent_bits_errors(&self->info, loop->info)};
    bcm_team_lock(self->team);
    step *change = &shared->changes[pass->number];
    change->detector += now.detector - self->last.detector;
    change->decoder += now.decoder - self->last.decoder;
    change->errors += now.errors - self->last.errors;
    shared->passes = bcm_max(shared->passes, pass->number + 1);
    bcm_team_unlock(self->team);
    self->last = now;

    const bcm_receiver_options *options = &shared->conditions.link->receiver;
    if (options->stop == BICMID_STOP_CONVERGED)
        self->unsettled &= ~bcm_stopping_settled(&self->loop.stopping, loop->info);
    self->has_ended = !self->unsettled || pass->number + 1 == options->iterations || bcm_team_is_stopping(self->team);
    return self->has_ended ? BICMID_CANCELLED : BICMID_OK;
}

static bicmid_status track_batch(tracker *self, uint64_t first_frame)
{
    const bcm_conditions *given = &self->shared->conditions;
    const bicmid_code *code = given->link->code;
    const unsigned width = self->loop.width;
    bcm_sent_bits_draw(&self->info, given->seed, given->n0, first_frame);
    BCM_TRY(code->kind->encode(code, width, self->info.bits, self->coded.bits));
    bcm_sent_bits_lay_out(&self->info);
    bcm_sent_bits_lay_out(&self->coded);
    for (size_t lane = 0; lane < width; lane++) {
        const uint8_t *coded = self->coded.bits + lane * code->coded_bits;
        BCM_TRY(bicmid_interleave_bits(given->link->interleaver, 1, coded, self->interleaved));
        BCM_TRY(bcm_air_send(&self->air, lane, first_frame + lane, first_frame + lane, self->interleaved));
    }
    self->last = (step){0};
    self->unsettled = (1U << width) - 1;
    self->has_ended = false;
    bcm_stopping_reset(&self->loop.stopping);
    const bicmid_status status =
        bcm_loop_run(&self->loop, width, self->air.received, self->air.gains, given->n0, observe, self);
    return self->has_ended ? BICMID_OK : status;
}

static bicmid_status take_batches(tracker *self)
{
    course *shared = self->shared;
    while (!bcm_team_is_stopping(self->team)) {
        const size_t batch = atomic_fetch_add(&shared->next_batch, 1);
        if (batch >= shared->batches)
            break;
        BCM_TRY(track_batch(self, (uint64_t)batch * shared->width));
        bcm_team_lock(self->team);
        shared->batches_done++;
        bcm_team_unlock(self->team);
    }
    return BICMID_OK;
}

static bicmid_status equip(tracker *self, bcm_pool *pool)
{
    const course *shared = self->shared;
    const bicmid_link *link = shared->conditions.link;
    BCM_TRY(bcm_air_init(&self->air, pool, &shared->conditions, shared->width));
    BCM_TRY(bcm_loop_init(&self->loop, pool, shared->kernels, link, shared->width));
    /* The observer ends the run: so all lanes stay valid, and the last pass gives extrinsic LLRs too. */
    self->loop.options.stop = BICMID_STOP_NEVER;
    self->loop.options.iterations++;
    self->interleaved = BCM_NEW(pool, uint8_t, link->code->coded_bits);
    BCM_TRY(bcm_sent_bits_init(&self->info, pool, shared->kernels, &self->loop.decoder->info));
    return bcm_sent_bits_init(&self->coded, pool, shared->kernels, &self->loop.decoder->coded);
}

static bicmid_status work(bcm_team *team, void *context)
{
    bcm_pool pool = {0};
    tracker self = {.shared = context, .team = team};
    bicmid_status status = equip(&self, &pool);
    if (status == BICMID_OK) {
        const bcm_float_mode mode = bcm_float_mode_enter();
        status = take_batches(&self);
        bcm_float_mode_leave(mode);
    }
    bcm_pool_free(&pool);
    return status;
}

static bool report(void *context)
{
    const course *shared = context;
    return !shared->progress ||
           shared->progress(shared->user, (double)shared->batches_done / (double)shared->batches) == 0;
}

static void write_steps(const course *shared, double *detector, double *decoder, double *ber)
{
    const double batches = (double)shared->batches;
    const double info_bits = batches * shared->width * (double)shared->conditions.link->code->info_bits;
    step sum = {0};
    for (size_t pass = 0; pass < shared->passes; pass++) {
        sum.detector += shared->changes[pass].detector;
        sum.decoder += shared->changes[pass].decoder;
        sum.errors += shared->changes[pass].errors;
        detector[pass] = sum.detector * UNIT / batches;
        decoder[pass] = sum.decoder * UNIT / batches;
        if (ber)
            ber[pass] = sum.errors / info_bits;
    }
}

bicmid_status bicmid_exit_trajectory(const bicmid_exit_meter *meter, const bicmid_link *link, double esn0_db,
                                     const float *gains, unsigned *iterations, double *inner_ie, double *outer_ie,
                                     double *ber, bicmid_progress_callback progress, void *user)
{
    meter = bcm_exit_meter_or_default(meter);
    course shared = {.meter = meter, .progress = progress, .user = user, .kernels = bcm_kernels_choose()};
    BCM_TRY(bcm_conditions_init(&shared.conditions, link, meter->seed, esn0_db, gains));
    BCM_REQUIRE_POINTER(iterations);
    BCM_REQUIRE_POINTER(inner_ie);
    BCM_REQUIRE_POINTER(outer_ie);
    shared.width = bcm_exit_width(meter, link->code, shared.kernels);
    shared.batches = bcm_exit_batches(meter, link->code->coded_bits, shared.width);
    bcm_pool pool = {0};
    shared.changes = BCM_NEW(&pool, step, link->receiver.iterations);
    if (!shared.changes)
        return BICMID_ERROR_MEMORY;
    const unsigned threads = (unsigned)bcm_min(bcm_thread_count(meter->threads), shared.batches);
    const bicmid_status status = bcm_team_run(threads, work, report, &shared);
    *iterations = status == BICMID_OK ? (unsigned)shared.passes : 0;
    if (status == BICMID_OK)
        write_steps(&shared, inner_ie, outer_ie, ber);
    bcm_pool_free(&pool);
    return status;
}
