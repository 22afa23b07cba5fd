/* EXIT curves of a code's decoder. */
#include "analysis/survey.h"
#include "code/code.h"
#include "core/status.h"

typedef struct {
    const bicmid_code *code;
    bicmid_metric metric;
    uint64_t seed;
} decoder_subject;

typedef struct {
    bcm_probe base;
    decoder_subject subject;
    bcm_engine *engine;
    bcm_sent_bits info;
    float *info_llrs;
} decoder_probe;

static bicmid_status load(bcm_probe *base, uint64_t first_frame, size_t curve)
{
    (void)curve;
    const decoder_probe *probe = (decoder_probe *)base;
    const bicmid_code *code = probe->subject.code;
    bcm_sent_bits_draw(&probe->info, probe->subject.seed, 0, first_frame);
    bcm_sent_bits_lay_out(&probe->info);
    return code->kind->encode(code, probe->engine->coded.width, probe->info.bits, base->sent.bits);
}

static bicmid_status run(bcm_probe *base, const float *prior, float *extrinsic)
{
    const decoder_probe *probe = (decoder_probe *)base;
    bcm_decoding decoding = {.llrs = prior,
                             .info = probe->info_llrs,
                             .active = (1U << probe->engine->coded.width) - 1,
                             .new_frames = true,
                             .wants_extrinsic = true};
    decoding.extrinsic = extrinsic;
    BCM_TRY(probe->engine->run(probe->engine, &decoding));
    base->errors = bcm_sent_bits_errors(&probe->info, probe->info_llrs);
    return BICMID_OK;
}

static bicmid_status create_probe(bcm_probe **out, bcm_pool *pool, const bcm_kernels *kernels, unsigned width,
                                  const void *subject)
{
    const decoder_subject *given = subject;
    decoder_probe *probe = BCM_NEW(pool, decoder_probe, 1);
    if (!probe)
        return BICMID_ERROR_MEMORY;
    *probe = (decoder_probe){.base = {.load = load, .run = run}, .subject = *given};
    *out = &probe->base;
    const bcm_engine_options options = {.kernels = kernels, .metric = given->metric, .width = width};
    BCM_TRY(given->code->kind->create_engine(&probe->engine, pool, given->code, &options));
    probe->info_llrs = bcm_slots_new(pool, width, probe->engine->info.slots);
    BCM_TRY(bcm_sent_bits_init(&probe->info, pool, kernels, &probe->engine->info));
    return bcm_sent_bits_init(&probe->base.sent, pool, kernels, &probe->engine->coded);
}

bicmid_status bicmid_exit_decoder_curve(const bicmid_exit_meter *meter, const bicmid_code *code, bicmid_metric metric,
                                        size_t count, const double *ia, double *ie, double *ber,
                                        bicmid_progress_callback progress, void *user)
{
    BCM_REQUIRE_POINTER(code);
    BCM_TRY(bcm_check_metric(metric));
    meter = bcm_exit_meter_or_default(meter);
    const bcm_kernels *kernels = bcm_kernels_choose();
    const decoder_subject subject = {code, metric, meter->seed};
    bcm_survey survey = {.meter = meter,
                         .progress = progress,
                         .user = user,
                         .kernels = kernels,
                         .width = bcm_exit_width(meter, code, kernels),
                         .frame_bits = code->coded_bits,
                         .create_probe = create_probe,
                         .subject = &subject,
                         .curves = 1,
                         .count = count,
                         .ia = ia,
                         .errors_a_frame = ber};
    survey.ie = ie;
    BCM_TRY(bcm_survey_run(&survey));
    for (size_t point = 0; ber && point < count; point++)
        ber[point] /= (double)code->info_bits;
    return BICMID_OK;
}
