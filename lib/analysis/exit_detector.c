/* EXIT curves of a link's detector. */
#include "analysis/air.h"
#include "analysis/survey.h"
#include "code/code.h"
#include "core/status.h"
#include "link/detector.h"

typedef struct {
    bcm_conditions conditions;
    bool one_draw_a_curve;
} detector_subject;

typedef struct {
    bcm_probe base;
    bcm_air air;
    bcm_detector *detector;
    bool one_draw_a_curve;
} detector_probe;

static bicmid_status load(bcm_probe *base, uint64_t first_frame, size_t curve)
{
    const detector_probe *probe = (detector_probe *)base;
    const bcm_air *air = &probe->air;
    const bcm_layout *layout = &probe->detector->layout;
    bcm_sent_bits_draw(&base->sent, air->conditions.seed, air->conditions.n0, first_frame);
    for (size_t lane = 0; lane < layout->width; lane++) {
        const uint64_t frame = first_frame + lane;
        BCM_TRY(bcm_air_send(air, lane, frame, probe->one_draw_a_curve ? curve : frame,
                             base->sent.bits + lane * layout->bits));
    }
    return probe->detector->load(probe->detector, layout->width, air->received, air->gains, air->conditions.n0);
}

static bicmid_status run(bcm_probe *base, const float *prior, float *extrinsic)
{
    const bcm_air *air = &((detector_probe *)base)->air;
    bcm_detector *detector = ((detector_probe *)base)->detector;
    if (detector->remembers) {
        /* Forget the last point, and let a run at this one stand for the loop's pass before. */
        BCM_TRY(detector->load(detector, detector->layout.width, air->received, air->gains, air->conditions.n0));
        BCM_TRY(bcm_detector_run(detector, prior, extrinsic));
    }
    return bcm_detector_run(detector, prior, extrinsic);
}

static bicmid_status create_probe(bcm_probe **out, bcm_pool *pool, const bcm_kernels *kernels, unsigned width,
                                  const void *subject)
{
    const detector_subject *given = subject;
    detector_probe *probe = BCM_NEW(pool, detector_probe, 1);
    if (!probe)
        return BICMID_ERROR_MEMORY;
    *probe = (detector_probe){.base = {.load = load, .run = run}, .one_draw_a_curve = given->one_draw_a_curve};
    *out = &probe->base;
    BCM_TRY(bcm_air_init(&probe->air, pool, &given->conditions, width));
    BCM_TRY(bcm_detector_create(&probe->detector, pool, kernels, given->conditions.link, width));
    return bcm_sent_bits_init(&probe->base.sent, pool, kernels, &probe->detector->layout);
}

static bicmid_status measure(const bicmid_exit_meter *meter, const detector_subject *subject, size_t curves,
                             size_t count, const double *ia, double *ie, bicmid_progress_callback progress, void *user)
{
    const bcm_kernels *kernels = bcm_kernels_choose();
    const bicmid_code *code = subject->conditions.link->code;
    bcm_survey survey = {.meter = meter,
                         .progress = progress,
                         .user = user,
                         .kernels = kernels,
                         .width = bcm_exit_width(meter, code, kernels),
                         .frame_bits = code->coded_bits,
                         .create_probe = create_probe,
                         .subject = subject,
                         .curves = curves,
                         .count = count,
                         .ia = ia};
    survey.ie = ie;
    return bcm_survey_run(&survey);
}

bicmid_status bicmid_exit_detector_curve(const bicmid_exit_meter *meter, const bicmid_link *link, double esn0_db,
                                         const float *gains, size_t count, const double *ia, double *ie,
                                         bicmid_progress_callback progress, void *user)
{
    meter = bcm_exit_meter_or_default(meter);
    detector_subject subject = {.one_draw_a_curve = false};
    BCM_TRY(bcm_conditions_init(&subject.conditions, link, meter->seed, esn0_db, gains));
    return measure(meter, &subject, 1, count, ia, ie, progress, user);
}

bicmid_status bicmid_exit_draw_curves(const bicmid_exit_meter *meter, const bicmid_link *link, double esn0_db,
                                      size_t draws, size_t count, const double *ia, double *curves,
                                      bicmid_progress_callback progress, void *user)
{
    meter = bcm_exit_meter_or_default(meter);
    detector_subject subject = {.one_draw_a_curve = true};
    BCM_TRY(bcm_conditions_init(&subject.conditions, link, meter->seed, esn0_db, NULL));
    return measure(meter, &subject, draws, count, ia, curves, progress, user);
}
