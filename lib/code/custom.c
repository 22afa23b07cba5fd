/* The caller's own code. What its callbacks write is checked like any other input. */
#include "bicmid/custom_code.h"

#include <string.h>

#include "code/code.h"
#include "core/cpu.h"
#include "core/status.h"
#include "kernels/screen.h"

typedef struct {
    bicmid_code base;
    bicmid_encode_callback encode;
    bicmid_decode_callback decode;
    bicmid_create_state_callback create_state;
    bicmid_destroy_state_callback destroy_state;
    bicmid_release_callback release;
    void *user;
} custom_code;

typedef struct {
    bcm_engine base;
    const bcm_kernels *kernels;
    custom_code *code;
    bicmid_metric metric;
    unsigned pass;
    void *state;
    float *llrs;
} custom_engine;

static bicmid_status check_result(const char *callback, int result)
{
    if (result != 0)
        return bcm_fail(BICMID_ERROR_CALLBACK, "the code's %s callback returned %d", callback, result);
    return BICMID_OK;
}

static bicmid_status check_output(const char *callback, bicmid_status status)
{
    if (status != BICMID_OK)
        return bcm_fail(BICMID_ERROR_CALLBACK, "after the code's %s callback, %s", callback, bicmid_last_error());
    return BICMID_OK;
}

static bicmid_status encode_frames(const bicmid_code *base, size_t frames, const uint8_t *info, uint8_t *coded)
{
    const custom_code *code = (const custom_code *)base;
    for (size_t frame = 0; frame < frames; frame++, info += base->info_bits, coded += base->coded_bits) {
        const bcm_float_mode mode = bcm_float_mode_for_user();
        const int result = code->encode(code->user, info, coded);
        bcm_float_mode_leave(mode);
        BCM_TRY(check_result("encode", result));
        BCM_TRY(check_output("encode", bcm_check_bits("coded", coded, base->coded_bits)));
    }
    return BICMID_OK;
}

static bicmid_status take_llrs(const bcm_kernels *kernels, const char *name, const bcm_layout *layout, float *llrs)
{
    BCM_TRY(check_output("decode", bcm_check_llrs(kernels, name, llrs, layout->bits)));
    kernels->limit_llrs(bcm_layout_rows(layout, kernels), llrs);
    return BICMID_OK;
}

static bicmid_status run_engine(bcm_engine *base, const bcm_decoding *call)
{
    custom_engine *engine = (custom_engine *)base;
    const custom_code *code = engine->code;
    engine->pass = call->new_frames ? 0 : engine->pass + 1;
    memcpy(engine->llrs, call->llrs, base->coded.bits * sizeof(float));
    engine->kernels->release_llrs(bcm_layout_rows(&base->coded, engine->kernels), engine->llrs);
    /* An output that the callback leaves alone must not feed the loop its own old values. */
    memset(call->extrinsic, 0, base->coded.bits * sizeof(float));
    memset(call->info, 0, base->info.bits * sizeof(float));

    const bcm_float_mode mode = bcm_float_mode_for_user();
    const int result = code->decode(code->user, engine->state, engine->metric, engine->pass, engine->llrs,
                                    call->extrinsic, call->info);
    bcm_float_mode_leave(mode);
    BCM_TRY(check_result("decode", result));
    BCM_TRY(take_llrs(engine->kernels, "coded_extrinsic", &base->coded, call->extrinsic));
    return take_llrs(engine->kernels, "info_llr", &base->info, call->info);
}

/* The engine holds the code, because a worker may let go of it before freeing its pool. */
static void release_engine(void *object)
{
    const custom_engine *engine = object;
    custom_code *code = engine->code;
    if (engine->state && code->destroy_state)
        code->destroy_state(code->user, engine->state);
    bicmid_code_destroy(&code->base);
}

static bicmid_status create_engine(bcm_engine **out, bcm_pool *pool, const bicmid_code *code,
                                   const bcm_engine_options *options)
{
    custom_engine *engine = BCM_NEW(pool, custom_engine, 1);
    float *llrs = bcm_slots_new(pool, 1, code->coded_bits);
    if (!engine || !llrs)
        return BICMID_ERROR_MEMORY;
    *engine = (custom_engine){.base = {.coded = bcm_layout_in_order(1, code->coded_bits),
                                       .info = bcm_layout_in_order(1, code->info_bits),
                                       .run = run_engine},
                              .kernels = options->kernels,
                              .code = bcm_retain(code),
                              .metric = options->metric,
                              .llrs = llrs};
    BCM_TRY(bcm_pool_adopt(pool, release_engine, engine));
    if (engine->code->create_state) {
        const bcm_float_mode mode = bcm_float_mode_for_user();
        engine->state = engine->code->create_state(engine->code->user);
        bcm_float_mode_leave(mode);
        if (!engine->state)
            return bcm_fail(BICMID_ERROR_CALLBACK, "the code's create_state callback returned NULL");
    }
    *out = &engine->base;
    return BICMID_OK;
}

static void release_user(bicmid_code *base)
{
    const custom_code *code = (const custom_code *)base;
    if (code->release)
        code->release(code->user);
}

static const bcm_code_kind custom_kind = {
    .encode = encode_frames, .create_engine = create_engine, .release = release_user};

bicmid_status bicmid_code_create_custom(bicmid_code **out, size_t info_bits, size_t coded_bits,
                                        bicmid_encode_callback encode, bicmid_decode_callback decode,
                                        bicmid_create_state_callback create_state,
                                        bicmid_destroy_state_callback destroy_state, bicmid_release_callback release,
                                        void *user)
{
    BCM_CLEAR_OUT(out);
    BCM_TRY(bcm_check_info_bits(info_bits));
    BCM_REQUIRE(coded_bits > 0, "coded_bits is 0, but a frame has at least one coded bit");
    BCM_TRY(bcm_check_coded_bits((double)coded_bits));
    BCM_REQUIRE_POINTER(encode);
    BCM_REQUIRE_POINTER(decode);
    BCM_REQUIRE(create_state || !destroy_state, "destroy_state is given, but create_state is NULL");
    custom_code *code = bcm_code_new(sizeof *code, &custom_kind);
    if (!code)
        return BICMID_ERROR_MEMORY;
    code->base.info_bits = info_bits;
    code->base.coded_bits = coded_bits;
    code->encode = encode;
    code->decode = decode;
    code->create_state = create_state;
    code->destroy_state = destroy_state;
    code->release = release;
    code->user = user;
    *out = &code->base;
    return BICMID_OK;
}
