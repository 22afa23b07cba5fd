/* The life of a model, flat fading, and models derived from others. */
#include "channel/model.h"

#include <math.h>
#include <string.h>

#include "core/status.h"

bicmid_status bcm_channel_model_new(bicmid_channel_model **out, bcm_channel_kind kind, size_t taps)
{
    *out = BCM_NEW_HANDLE(bicmid_channel_model);
    if (!*out)
        return BICMID_ERROR_MEMORY;
    (*out)->kind = kind;
    (*out)->taps = taps;
    (*out)->transmit = (*out)->receive = 1;
    return BICMID_OK;
}

void bicmid_channel_model_destroy(bicmid_channel_model *model)
{
    while (bcm_release(model)) {
        bicmid_channel_model *origin = model->origin;
        if (model->custom.release)
            model->custom.release(model->custom.user);
        bcm_pool_free(&model->shared.pool);
        model = origin;
    }
}

bicmid_status bicmid_channel_model_create_awgn(bicmid_channel_model **out)
{
    BCM_CLEAR_OUT(out);
    return bcm_channel_model_new(out, BCM_CHANNEL_AWGN, 0);
}

bicmid_status bicmid_channel_model_create_rayleigh(bicmid_channel_model **out)
{
    BCM_CLEAR_OUT(out);
    return bcm_channel_model_new(out, BCM_CHANNEL_RAYLEIGH, 1);
}

bicmid_status bicmid_channel_model_create_rician(bicmid_channel_model **out, double k)
{
    BCM_CLEAR_OUT(out);
    BCM_REQUIRE(k >= 0 && isfinite(k), "k is %g, but it must be finite and not negative", k);
    BCM_TRY(bcm_channel_model_new(out, BCM_CHANNEL_RICIAN, 1));
    (*out)->k = k;
    return BICMID_OK;
}

bicmid_status bicmid_channel_model_create_nakagami(bicmid_channel_model **out, double m)
{
    BCM_CLEAR_OUT(out);
    BCM_REQUIRE(m >= 0.5 && isfinite(m), "m is %g, but it must be finite and at least 0.5", m);
    BCM_TRY(bcm_channel_model_new(out, BCM_CHANNEL_NAKAGAMI, 1));
    (*out)->m = m;
    return BICMID_OK;
}

bicmid_status bcm_check_channel_antennas(unsigned transmit, unsigned receive)
{
    BCM_REQUIRE(transmit >= 1 && transmit <= BICMID_MAX_ANTENNAS, "transmit is %u, but it must be from 1 to %d",
                transmit, BICMID_MAX_ANTENNAS);
    BCM_REQUIRE(receive >= 1 && receive <= BICMID_MAX_ANTENNAS, "receive is %u, but it must be from 1 to %d", receive,
                BICMID_MAX_ANTENNAS);
    return BICMID_OK;
}

bicmid_status bcm_channel_model_derive(bicmid_channel_model **out, const bicmid_channel_model *model)
{
    BCM_REQUIRE(model->kind != BCM_CHANNEL_CUSTOM, "a custom channel sets its own antennas and fades");
    BCM_TRY(bcm_channel_model_new(out, model->kind, model->taps));
    /* All but the head, in which other threads may be counting the owners of the model. */
    const size_t head = sizeof model->shared;
    memcpy((char *)*out + head, (const char *)model + head, sizeof *model - head);
    (*out)->origin = bcm_retain(model);
    return BICMID_OK;
}

bicmid_status bicmid_channel_model_create_with_antennas(bicmid_channel_model **out, const bicmid_channel_model *model,
                                                        unsigned transmit, unsigned receive)
{
    BCM_CLEAR_OUT(out);
    BCM_REQUIRE_POINTER(model);
    BCM_TRY(bcm_check_channel_antennas(transmit, receive));
    BCM_REQUIRE(model->kind != BCM_CHANNEL_AWGN || transmit == 1,
                "on AWGN every gain is 1, so no receiver could tell %u transmit antennas apart; use a fading channel",
                transmit);
    BCM_TRY(bcm_channel_model_derive(out, model));
    (*out)->transmit = transmit;
    (*out)->receive = receive;
    if (model->kind == BCM_CHANNEL_AWGN)
        (*out)->taps = receive > 1;
    return BICMID_OK;
}

bicmid_status bicmid_channel_model_create_with_fades(bicmid_channel_model **out, const bicmid_channel_model *model,
                                                     size_t fades)
{
    BCM_CLEAR_OUT(out);
    BCM_REQUIRE_POINTER(model);
    BCM_REQUIRE(fades >= 1 && fades <= BICMID_MAX_FRAME_BITS, "fades is %zu, but it must be from 1 to %d", fades,
                BICMID_MAX_FRAME_BITS);
    BCM_REQUIRE(model->kind != BCM_CHANNEL_AWGN, "AWGN does not fade");
    BCM_REQUIRE(model->kind != BCM_CHANNEL_FIXED, "fixed taps do not fade");
    BCM_TRY(bcm_channel_model_derive(out, model));
    (*out)->fades = fades;
    (*out)->has_doppler = false;
    (*out)->doppler = 0;
    return BICMID_OK;
}

bicmid_status bicmid_channel_model_create_with_doppler(bicmid_channel_model **out, const bicmid_channel_model *model,
                                                       double doppler)
{
    BCM_CLEAR_OUT(out);
    BCM_REQUIRE_POINTER(model);
    BCM_REQUIRE(doppler >= 0 && doppler <= 0.5, "doppler is %g times the symbol rate, but it must be from 0 to 0.5",
                doppler);
    BCM_REQUIRE(model->kind == BCM_CHANNEL_RAYLEIGH || model->kind == BCM_CHANNEL_PATHS,
                "Doppler needs Rayleigh fading, flat or with several paths");
    BCM_TRY(bcm_channel_model_derive(out, model));
    (*out)->has_doppler = doppler > 0;
    (*out)->doppler = doppler;
    (*out)->fades = doppler > 0 ? 0 : 1;
    return BICMID_OK;
}

unsigned bicmid_channel_model_transmit(const bicmid_channel_model *model)
{
    return model ? model->transmit : 0;
}

unsigned bicmid_channel_model_receive(const bicmid_channel_model *model)
{
    return model ? model->receive : 0;
}

size_t bicmid_channel_model_taps(const bicmid_channel_model *model)
{
    return model ? model->taps : 0;
}
