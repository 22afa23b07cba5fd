/* The public decoder: any code's engine, between the caller's streams. */
#include "bicmid/convolutional.h"
#include "code/viterbi.h"
#include "core/cpu.h"
#include "core/status.h"
#include "kernels/screen.h"

typedef struct {
    bcm_engine *engine;
    bcm_port coded_port, info_port;
    float *llrs, *extrinsic, *info;
} ported_engine;

struct bicmid_decoder {
    bcm_pool pool;
    bicmid_code *code;
    bcm_engine_creator *create_engine;
    const bcm_kernels *kernels;
    unsigned width;
    ported_engine single, side_by_side;
};

static bicmid_status build_engine(bicmid_decoder *decoder, bicmid_metric metric, unsigned width, ported_engine *ported)
{
    bcm_pool *pool = &decoder->pool;
    const bcm_engine_options options = {.kernels = decoder->kernels, .metric = metric, .width = width};
    BCM_TRY(decoder->create_engine(&ported->engine, pool, decoder->code, &options));
    const bcm_engine *engine = ported->engine;
    BCM_TRY(bcm_port_init(&ported->coded_port, pool, decoder->kernels, &engine->coded));
    BCM_TRY(bcm_port_init(&ported->info_port, pool, decoder->kernels, &engine->info));
    ported->llrs = bcm_slots_new(pool, width, engine->coded.slots);
    ported->extrinsic = bcm_slots_new(pool, width, engine->coded.slots);
    ported->info = bcm_slots_new(pool, width, engine->info.slots);
    return bcm_pool_status(pool);
}

static bicmid_status build(bicmid_decoder *decoder, bicmid_metric metric)
{
    decoder->kernels = bcm_kernels_choose();
    decoder->width = bcm_code_width(decoder->code, decoder->kernels);
    if (decoder->width > 1)
        BCM_TRY(build_engine(decoder, metric, decoder->width, &decoder->side_by_side));
    return build_engine(decoder, metric, 1, &decoder->single);
}

static bicmid_status create(bicmid_decoder **out, const bicmid_code *code, bicmid_metric metric,
                            bcm_engine_creator *create_engine)
{
    bicmid_decoder *decoder = BCM_NEW_HANDLE(bicmid_decoder);
    if (!decoder)
        return BICMID_ERROR_MEMORY;
    decoder->code = bcm_retain(code);
    decoder->create_engine = create_engine;
    BCM_RETURN_BUILT(out, decoder, build(decoder, metric), bicmid_decoder_destroy);
}

bicmid_status bicmid_decoder_create(bicmid_decoder **out, const bicmid_code *code, bicmid_metric metric)
{
    BCM_CLEAR_OUT(out);
    BCM_REQUIRE_POINTER(code);
    BCM_TRY(bcm_check_metric(metric));
    return create(out, code, metric, code->kind->create_engine);
}

bicmid_status bicmid_decoder_create_viterbi(bicmid_decoder **out, const bicmid_code *code)
{
    BCM_CLEAR_OUT(out);
    BCM_REQUIRE_POINTER(code);
    BCM_REQUIRE(bcm_has_viterbi(code), "code is not convolutional, so it has no Viterbi decoder");
    return create(out, code, BICMID_METRIC_MAX_LOG, bcm_viterbi_create_engine);
}

void bicmid_decoder_destroy(bicmid_decoder *decoder)
{
    if (!decoder)
        return;
    bicmid_code_destroy(decoder->code);
    bcm_pool_free(&decoder->pool);
}

static void hand_out(const bcm_port *port, size_t frames, float *slots, float *stream)
{
    if (!stream)
        return;
    port->kernels->release_llrs(bcm_layout_rows(&port->layout, port->kernels), slots);
    bcm_port_read(port, frames, slots, stream);
}

static bicmid_status decode(const ported_engine *ported, size_t frames, const float *llrs, float *extrinsic,
                            float *info)
{
    bcm_port_write(&ported->coded_port, frames, llrs, ported->llrs);
    const bcm_decoding call = {ported->llrs, ported->extrinsic, ported->info, (1U << frames) - 1,
                               true,         extrinsic != NULL};
    BCM_TRY(ported->engine->run(ported->engine, &call));
    hand_out(&ported->coded_port, frames, ported->extrinsic, extrinsic);
    hand_out(&ported->info_port, frames, ported->info, info);
    return BICMID_OK;
}

bicmid_status bicmid_decoder_run(bicmid_decoder *decoder, size_t frames, const float *coded_llr, float *coded_extrinsic,
                                 float *info_llr)
{
    BCM_REQUIRE_POINTER(decoder);
    const size_t coded_bits = decoder->code->coded_bits;
    const size_t info_bits = decoder->code->info_bits;
    BCM_TRY(bcm_check_count("frames", frames, bcm_max(coded_bits, info_bits)));
    BCM_REQUIRE(coded_llr || frames == 0, "coded_llr is NULL");
    BCM_TRY(bcm_check_llrs(decoder->kernels, "coded_llr", coded_llr, frames * coded_bits));

    bicmid_status status = BICMID_OK;
    const bcm_float_mode mode = bcm_float_mode_enter();
    for (size_t done = 0; done < frames && status == BICMID_OK;) {
        const bool wide = bcm_fills_lanes(frames - done, decoder->width);
        const size_t count = wide ? bcm_min(frames - done, decoder->width) : 1;
        status = decode(wide ? &decoder->side_by_side : &decoder->single, count, coded_llr + done * coded_bits,
                        coded_extrinsic ? coded_extrinsic + done * coded_bits : NULL,
                        info_llr ? info_llr + done * info_bits : NULL);
        done += count;
    }
    bcm_float_mode_leave(mode);
    return status;
}
