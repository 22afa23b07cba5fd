// Mappings, the demapper and soft symbols.
#include "gateway.h"

#include <string.h>

BCM_MEX_KIND(mapping, "bicmid.Mapping");
BCM_MEX_KIND(demapper, "bicmid.Demapper");

enum {
    LABEL_BITS
}; // The sizes of a demapper.

static const bicmid_mapping *mapping_of(bcm_mex_call *call)
{
    return bcm_mex_lookup(call, 0, "mapping", &bcm_mex_mapping_kind).pointer;
}

static void mapping_create(bcm_mex_call *call)
{
    bicmid_mapping *mapping;
    if (mxIsChar(call->in[0])) {
        bcm_mex_check(call, bicmid_mapping_create_named(&mapping, bcm_mex_text(call, 0, "name")));
    } else {
        const bcm_mex_stream points = bcm_mex_frames(call, 0, "points", BCM_MEX_SAMPLES, 0);
        if (points.frames != 1)
            bcm_mex_fail(call, "shape", "points must be a vector");
        bcm_mex_check(call, bicmid_mapping_create(&mapping, points.data, points.count));
    }
    bcm_mex_result_object(call, &bcm_mex_mapping_kind, (bcm_mex_object){.pointer = mapping});
}

static void mapping_names(bcm_mex_call *call)
{
    size_t count = 0;
    while (bicmid_mapping_name(count))
        count++;
    mxArray *names = mxCreateCellMatrix((mwSize)count, 1);
    for (size_t i = 0; i < count; i++)
        mxSetCell(names, (mwIndex)i, mxCreateString(bicmid_mapping_name(i)));
    bcm_mex_result_array(call, 0, names);
}

static void mapping_sizes(bcm_mex_call *call)
{
    const bicmid_mapping *mapping = mapping_of(call);
    bcm_mex_result_double(call, 0, bicmid_mapping_label_bits(mapping));
    bcm_mex_result_double(call, 1, (double)bicmid_mapping_samples_per_symbol(mapping));
    bcm_mex_result_double(call, 2, (double)bicmid_mapping_distinct_points(mapping));
}

static void mapping_points(bcm_mex_call *call)
{
    const bicmid_mapping *mapping = mapping_of(call);
    const size_t labels = (size_t)1 << bicmid_mapping_label_bits(mapping);
    const size_t samples = bicmid_mapping_samples_per_symbol(mapping);
    memcpy(bcm_mex_result_stream(call, 0, BCM_MEX_SAMPLES, samples, labels), bicmid_mapping_points(mapping),
           2 * sizeof(float) * samples * labels);
}

static void mapping_map(bcm_mex_call *call)
{
    const bicmid_mapping *mapping = mapping_of(call);
    const size_t label_bits = bicmid_mapping_label_bits(mapping);
    const bcm_mex_stream bits = bcm_mex_groups(call, 1, "bits", BCM_MEX_BITS, label_bits);
    const size_t length = bits.length / label_bits * bicmid_mapping_samples_per_symbol(mapping);
    float *samples = bcm_mex_result_stream(call, 0, BCM_MEX_SAMPLES, length, bits.frames);
    bcm_mex_check(call, bicmid_mapping_map(mapping, bits.count / label_bits, bits.data, samples));
}

static void demapper_create(bcm_mex_call *call)
{
    const bicmid_mapping *mapping = mapping_of(call);
    bicmid_demapper *demapper;
    bcm_mex_check(call, bicmid_demapper_create(&demapper, mapping, bcm_mex_metric(call, 1)));
    bcm_mex_result_object(call, &bcm_mex_demapper_kind,
                          (bcm_mex_object){demapper, {[LABEL_BITS] = bicmid_mapping_label_bits(mapping)}});
}

static void demapper_run(bcm_mex_call *call)
{
    const bcm_mex_object demapper = bcm_mex_lookup(call, 0, "demapper", &bcm_mex_demapper_kind);
    const bcm_mex_stream y = bcm_mex_frames(call, 1, "received", BCM_MEX_SAMPLES, 0);
    const size_t bits = y.length * demapper.size[LABEL_BITS];
    const float *prior = bcm_mex_optional(call, 3, "Prior", BCM_MEX_LLRS, bits, y.frames);
    const float *gains = bcm_mex_gains(call, 4, y.length, y.frames);
    float *extrinsic = bcm_mex_result_stream(call, 0, BCM_MEX_LLRS, bits, y.frames);
    if (mxGetNumberOfElements(bcm_mex_array(call, 2, "n0", false)) == 1) {
        const float n0 = bcm_mex_n0(call, 2);
        bcm_mex_check(call, bicmid_demapper_run(demapper.pointer, y.count, y.data, gains, n0, prior, extrinsic));
    } else {
        const float *n0 = bcm_mex_optional(call, 2, "n0", BCM_MEX_VARIANCES, y.length, y.frames);
        bcm_mex_check(call,
                      bicmid_demapper_run_varying(demapper.pointer, y.count, y.data, gains, n0, prior, extrinsic));
    }
}

static void demapper_soft_symbols(bcm_mex_call *call)
{
    const bcm_mex_object demapper = bcm_mex_lookup(call, 0, "demapper", &bcm_mex_demapper_kind);
    const bcm_mex_stream prior = bcm_mex_groups(call, 1, "prior", BCM_MEX_LLRS, demapper.size[LABEL_BITS]);
    const size_t symbols = prior.length / demapper.size[LABEL_BITS];
    float *mean = bcm_mex_result_stream(call, 0, BCM_MEX_SAMPLES, symbols, prior.frames);
    float *variance = bcm_mex_result_stream(call, 1, BCM_MEX_VARIANCES, symbols, prior.frames);
    bcm_mex_check(call,
                  bicmid_demapper_soft_symbols(demapper.pointer, symbols * prior.frames, prior.data, mean, variance));
}

const bcm_mex_command bcm_mex_mapping_commands[] = {
    {"mapping_create", mapping_create, 1},
    {"mapping_names", mapping_names, 0},
    {"mapping_sizes", mapping_sizes, 1},
    {"mapping_points", mapping_points, 1},
    {"mapping_map", mapping_map, 2},
    {"demapper_create", demapper_create, 2},
    {"demapper_run", demapper_run, 5},
    {"demapper_soft_symbols", demapper_soft_symbols, 2},
    {NULL, NULL, 0},
};
