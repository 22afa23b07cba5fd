// A frame's modulation, and its coherent detector.
#include "gateway.h"

BCM_MEX_KIND(modulation, "bicmid.Modulation");
BCM_MEX_KIND(demodulator, "bicmid.Demodulator");

enum {
    BITS,
    SYMBOLS
}; // The sizes of a demodulator.

static const bicmid_modulation *modulation_of(bcm_mex_call *call)
{
    return bcm_mex_lookup(call, 0, "modulation", &bcm_mex_modulation_kind).pointer;
}

static void modulation_create(bcm_mex_call *call)
{
    const size_t bits = bcm_mex_size(call, 0, "bits");
    const bicmid_mapping *mapping = bcm_mex_lookup(call, 1, "mapping", &bcm_mex_mapping_kind).pointer;
    size_t count;
    void **doping = bcm_mex_lookup_all(call, 2, "Doping", &bcm_mex_mapping_kind, &count);
    const double *shares = bcm_mex_list(call, 3, "DopingShares", count);
    if (count && !shares)
        bcm_mex_fail(call, "shape", "DopingShares must have one value for each mapping of Doping");
    const unsigned period = bcm_mex_unsigned(call, 4, "Accumulator");
    bicmid_modulation *modulation;
    bcm_mex_check(call, bicmid_modulation_create(&modulation, bits, mapping, (const bicmid_mapping *const *)doping,
                                                 shares, count, period));
    bcm_mex_result_object(call, &bcm_mex_modulation_kind, (bcm_mex_object){.pointer = modulation});
}

static void modulation_sizes(bcm_mex_call *call)
{
    const bicmid_modulation *modulation = modulation_of(call);
    bcm_mex_result_double(call, 0, (double)bicmid_modulation_bits(modulation));
    bcm_mex_result_double(call, 1, (double)bicmid_modulation_symbols(modulation));
    bcm_mex_result_double(call, 2, (double)bicmid_modulation_samples(modulation));
}

static void modulation_map(bcm_mex_call *call)
{
    const bicmid_modulation *modulation = modulation_of(call);
    const bcm_mex_stream bits = bcm_mex_frames(call, 1, "bits", BCM_MEX_BITS, bicmid_modulation_bits(modulation));
    float *samples =
        bcm_mex_result_stream(call, 0, BCM_MEX_SAMPLES, bicmid_modulation_samples(modulation), bits.frames);
    bcm_mex_check(call, bicmid_modulation_map(modulation, bits.frames, bits.data, samples));
}

static void demodulator_create(bcm_mex_call *call)
{
    const bicmid_modulation *modulation = modulation_of(call);
    bicmid_demodulator *demodulator;
    bcm_mex_check(call, bicmid_demodulator_create(&demodulator, modulation, bcm_mex_metric(call, 1)));
    const bcm_mex_object object = {
        demodulator, {[BITS] = bicmid_modulation_bits(modulation), [SYMBOLS] = bicmid_modulation_symbols(modulation)}};
    bcm_mex_result_object(call, &bcm_mex_demodulator_kind, object);
}

static void demodulator_run(bcm_mex_call *call)
{
    const bcm_mex_object worker = bcm_mex_lookup(call, 0, "demodulator", &bcm_mex_demodulator_kind);
    const bcm_mex_stream y = bcm_mex_frames(call, 1, "received", BCM_MEX_SAMPLES, worker.size[SYMBOLS]);
    const float *prior = bcm_mex_optional(call, 3, "Prior", BCM_MEX_LLRS, worker.size[BITS], y.frames);
    const float *gains = bcm_mex_gains(call, 4, y.length, y.frames);
    float *extrinsic = bcm_mex_result_stream(call, 0, BCM_MEX_LLRS, worker.size[BITS], y.frames);
    if (mxGetNumberOfElements(bcm_mex_array(call, 2, "n0", false)) == 1) {
        const float n0 = bcm_mex_n0(call, 2);
        bcm_mex_check(call, bicmid_demodulator_run(worker.pointer, y.frames, y.data, gains, n0, prior, extrinsic));
    } else {
        const float *n0 = bcm_mex_matching(call, 2, "n0", BCM_MEX_VARIANCES, y.length, y.frames);
        bcm_mex_check(call,
                      bicmid_demodulator_run_varying(worker.pointer, y.frames, y.data, gains, n0, prior, extrinsic));
    }
}

const bcm_mex_command bcm_mex_modulation_commands[] = {
    {"modulation_create", modulation_create, 5}, {"modulation_sizes", modulation_sizes, 1},
    {"modulation_map", modulation_map, 2},       {"demodulator_create", demodulator_create, 2},
    {"demodulator_run", demodulator_run, 5},     {NULL, NULL, 0},
};
