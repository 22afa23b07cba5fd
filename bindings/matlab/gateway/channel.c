// Channels. The host's object is the model; each call makes a worker for the frame length that it is given.
#include "gateway.h"

#include <float.h>

BCM_MEX_KIND(channel_model, "bicmid.Channel");

enum {
    TYPE,
    FIRST,
    SECOND,
    TRANSMIT,
    RECEIVE,
    FADES,
    DOPPLER,
    BLOCK_LENGTH,
    SEED,
    ROLLOFF
}; // The arguments of channel_create.

static void destroy_channel(void *channel)
{
    bicmid_channel_destroy(channel);
}

static bicmid_status create_paths(bcm_mex_call *call, bicmid_channel_model **out)
{
    size_t count;
    const double *powers = bcm_mex_vector(call, FIRST, "Powers", &count);
    return bicmid_channel_model_create_paths(out, bcm_mex_list(call, SECOND, "Delays", count), powers, count);
}

static bicmid_status create_fixed(bcm_mex_call *call, bicmid_channel_model **out)
{
    const bcm_mex_stream taps = bcm_mex_frames(call, FIRST, "Taps", BCM_MEX_SAMPLES, 0);
    if (taps.frames != 1)
        bcm_mex_fail(call, "shape", "Taps must be a vector");
    return bicmid_channel_model_create_fixed(out, taps.data, taps.count);
}

static bicmid_status create_plain(bcm_mex_call *call, bicmid_channel_model **out)
{
    enum {
        AWGN,
        RAYLEIGH,
        RICIAN,
        NAKAGAMI,
        FIXED,
        PATHS
    };
    static const char *const types[] = {"awgn", "rayleigh", "rician", "nakagami", "fixed", "paths", "profile", NULL};
    switch (bcm_mex_choice(call, TYPE, "type", types)) {
    case AWGN:
        return bicmid_channel_model_create_awgn(out);
    case RAYLEIGH:
        return bicmid_channel_model_create_rayleigh(out);
    case RICIAN:
        return bicmid_channel_model_create_rician(out, bcm_mex_double(call, FIRST, "K"));
    case NAKAGAMI:
        return bicmid_channel_model_create_nakagami(out, bcm_mex_double(call, FIRST, "M"));
    case FIXED:
        return create_fixed(call, out);
    case PATHS:
        return create_paths(call, out);
    default:
        return bicmid_channel_model_create_profile(out, bcm_mex_text(call, FIRST, "Name"),
                                                   bcm_mex_double(call, SECOND, "SymbolRate"));
    }
}

// Returns a model that another is about to replace, and frees it with the call.
static const bicmid_channel_model *retire(bcm_mex_call *call, bicmid_channel_model *model)
{
    bcm_mex_defer(call, model, bcm_mex_channel_model_kind.destroy);
    return model;
}

static void channel_create(bcm_mex_call *call)
{
    const unsigned transmit = bcm_mex_antennas(call, TRANSMIT, "Transmit"),
                   receive = bcm_mex_antennas(call, RECEIVE, "Receive");
    const bool has_fades = bcm_mex_given(call, FADES), has_doppler = bcm_mex_given(call, DOPPLER);
    const size_t fades = has_fades ? bcm_mex_size(call, FADES, "Fades") : 0;
    const double doppler = has_doppler ? bcm_mex_double(call, DOPPLER, "Doppler") : 0;
    const bool has_pulse = bcm_mex_given(call, ROLLOFF);
    const double rolloff = has_pulse ? bcm_mex_double(call, ROLLOFF, "Rolloff") : 0;
    // Only channel_run uses these two, but a mistake should show where it is made.
    bcm_mex_seed(call, SEED, "Seed");
    if (bcm_mex_given(call, BLOCK_LENGTH) && !bcm_mex_size(call, BLOCK_LENGTH, "BlockLength"))
        bcm_mex_fail(call, "value", "BlockLength must be at least 1");
    if (has_fades && has_doppler)
        bcm_mex_fail(call, "option", "Fades and Doppler exclude each other");
    bicmid_channel_model *model;
    bcm_mex_check(call, create_plain(call, &model));
    if (transmit > 1 || receive > 1)
        bcm_mex_check(call, bicmid_channel_model_create_with_antennas(&model, retire(call, model), transmit, receive));
    if (has_pulse)
        bcm_mex_check(call, bicmid_channel_model_create_with_pulse(&model, retire(call, model), rolloff));
    if (has_fades)
        bcm_mex_check(call, bicmid_channel_model_create_with_fades(&model, retire(call, model), fades));
    if (has_doppler)
        bcm_mex_check(call, bicmid_channel_model_create_with_doppler(&model, retire(call, model), doppler));
    bcm_mex_result_object(call, &bcm_mex_channel_model_kind, (bcm_mex_object){.pointer = model});
    bcm_mex_result_double(call, 1, (double)bicmid_channel_model_taps(model));
}

static size_t read_block_length(bcm_mex_call *call, const bicmid_channel_model *model, size_t instants)
{
    if (!bcm_mex_given(call, 3))
        return bicmid_channel_model_taps(model) == 1 ? 1 : instants;
    const size_t length = bcm_mex_size(call, 3, "BlockLength");
    if (!length || instants % length)
        bcm_mex_fail(call, "shape", "sent has %zu instants a frame, which is no multiple of BlockLength, %zu", instants,
                     length);
    return length;
}

static void channel_run(bcm_mex_call *call)
{
    const bicmid_channel_model *model = bcm_mex_lookup(call, 0, "channel", &bcm_mex_channel_model_kind).pointer;
    const size_t transmit = bicmid_channel_model_transmit(model);
    const bcm_mex_stream sent = bcm_mex_groups(call, 1, "sent", BCM_MEX_SAMPLES, transmit);
    const double n0 = bcm_mex_double(call, 2, "n0");
    if (n0 < 0 || n0 > FLT_MAX)
        bcm_mex_fail(call, "value", "n0 must be finite and not negative, not %g", n0);
    const size_t instants = sent.length / transmit, block_length = read_block_length(call, model, instants);
    const uint64_t seed = bcm_mex_seed(call, 4, "Seed"), first = bcm_mex_seed(call, 5, "Frame");

    bicmid_channel *channel;
    bcm_mex_check(call, bicmid_channel_create(&channel, model, instants / block_length, block_length));
    bcm_mex_defer(call, channel, destroy_channel);
    const size_t samples = bicmid_channel_received_samples(channel), gain_count = bicmid_channel_gains(channel);
    float *received = bcm_mex_result_stream(call, 0, BCM_MEX_SAMPLES, samples, sent.frames), *gains = NULL;
    if (gain_count)
        gains = bcm_mex_result_stream(call, 1, BCM_MEX_SAMPLES, gain_count, sent.frames);
    else
        bcm_mex_result_doubles(call, 1, 0, 0);
    for (size_t f = 0; f < sent.frames; f++)
        bcm_mex_check(call, bicmid_channel_run(channel, seed, first + f, (float)n0,
                                               (const float *)sent.data + 2 * f * sent.length,
                                               received + 2 * f * samples, gains ? gains + 2 * f * gain_count : NULL));
}

const bcm_mex_command bcm_mex_channel_commands[] = {
    {"channel_create", channel_create, 10},
    {"channel_run", channel_run, 6},
    {NULL, NULL, 0},
};
