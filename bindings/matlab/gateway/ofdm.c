// OFDM.
#include "gateway.h"

BCM_MEX_KIND(ofdm, "bicmid.Ofdm");

enum {
    SUBCARRIERS,
    INSTANTS
}; // Of a block, without and with its prefix.

typedef bicmid_status transform(bicmid_ofdm *, size_t, unsigned, const float *, float *);

static void ofdm_create(bcm_mex_call *call)
{
    const size_t subcarriers = bcm_mex_size(call, 0, "subcarriers"), prefix = bcm_mex_size(call, 1, "prefix");
    bicmid_ofdm *ofdm;
    bcm_mex_check(call, bicmid_ofdm_create(&ofdm, subcarriers, prefix));
    bcm_mex_result_object(call, &bcm_mex_ofdm_kind,
                          (bcm_mex_object){ofdm, {[SUBCARRIERS] = subcarriers, [INSTANTS] = subcarriers + prefix}});
}

static void convert(bcm_mex_call *call, const char *name, int from, int to, transform *run)
{
    const bcm_mex_object ofdm = bcm_mex_lookup(call, 0, "ofdm", &bcm_mex_ofdm_kind);
    const unsigned antennas = bcm_mex_antennas(call, 2, "Antennas");
    const bcm_mex_stream input = bcm_mex_groups(call, 1, name, BCM_MEX_SAMPLES, ofdm.size[from] * antennas);
    const size_t blocks = input.length / (ofdm.size[from] * antennas);
    const size_t length = bcm_mex_product(call, blocks * antennas, ofdm.size[to]);
    float *output = bcm_mex_result_stream(call, 0, BCM_MEX_SAMPLES, length, input.frames);
    bcm_mex_check(call, run(ofdm.pointer, blocks * input.frames, antennas, input.data, output));
}

static void ofdm_modulate(bcm_mex_call *call)
{
    convert(call, "symbols", SUBCARRIERS, INSTANTS, bicmid_ofdm_modulate);
}

static void ofdm_demodulate(bcm_mex_call *call)
{
    convert(call, "samples", INSTANTS, SUBCARRIERS, bicmid_ofdm_demodulate);
}

static void ofdm_response(bcm_mex_call *call)
{
    const bcm_mex_object ofdm = bcm_mex_lookup(call, 0, "ofdm", &bcm_mex_ofdm_kind);
    const unsigned pairs = bcm_mex_antennas(call, 3, "Transmit") * bcm_mex_antennas(call, 4, "Receive");
    const bcm_mex_stream input = bcm_mex_groups(call, 1, "response", BCM_MEX_SAMPLES, pairs);
    const size_t all_taps = input.length / pairs,
                 taps = bcm_mex_given(call, 2) ? bcm_mex_size(call, 2, "Taps") : all_taps;
    if (!taps || all_taps % taps)
        bcm_mex_fail(call, "shape", "response has %zu taps a frame, which is no multiple of Taps, %zu", all_taps, taps);
    const size_t blocks = all_taps / taps, length = bcm_mex_product(call, blocks * pairs, ofdm.size[SUBCARRIERS]);
    float *gains = bcm_mex_result_stream(call, 0, BCM_MEX_SAMPLES, length, input.frames);
    bcm_mex_check(call, bicmid_ofdm_response(ofdm.pointer, blocks * input.frames, taps, pairs, input.data, gains));
}

static void fast_fft_length(bcm_mex_call *call)
{
    bcm_mex_result_double(call, 0, (double)bicmid_fast_fft_length(bcm_mex_size(call, 0, "least")));
}

const bcm_mex_command bcm_mex_ofdm_commands[] = {
    {"ofdm_create", ofdm_create, 2},         {"ofdm_modulate", ofdm_modulate, 3},
    {"ofdm_demodulate", ofdm_demodulate, 3}, {"ofdm_response", ofdm_response, 5},
    {"fast_fft_length", fast_fft_length, 1}, {NULL, NULL, 0},
};
